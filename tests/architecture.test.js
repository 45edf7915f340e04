import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { REPOSITORY, readTree } from './support/project.js';

// Each folder may import from those after it.
const LAYERS = [
  'index.ts',
  'cli',
  'lsp',
  'report',
  'upgrade',
  'engine',
  'junit',
  'rules',
  'suite',
  'phpunit',
  'php',
  'js',
  'annotations',
  'text',
  'util',
];
const sources = Object.entries(readTree(join(REPOSITORY, 'src')));
const layerOf = (path) => LAYERS.indexOf(path.split('/')[0]);

it('has imports that point one way', () => {
  const upward = sources.flatMap(([path, text]) =>
    [...text.matchAll(/from '(\.[^']*\.js)'/g)]
      .map(([, target]) => join(dirname(path), target))
      .filter((target) => layerOf(path) < 0 || layerOf(target) < layerOf(path))
      .map((target) => `${path} → ${target}`),
  );
  expect(upward).toEqual([]);
});

it('knows ts-morph only in js/', () => {
  const users = sources.filter(([, text]) => text.includes("'ts-morph'")).map(([path]) => dirname(path));
  expect(new Set(users)).toEqual(new Set(['js']));
});

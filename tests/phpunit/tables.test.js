// The tables of what PHPUnit renamed, removed and closed, against the releases themselves.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { finalSince } from '../../src/phpunit/final-methods.ts';
import { REMOVALS, REMOVED_CLASSES } from '../../src/phpunit/removals.ts';
import { RENAMES } from '../../src/phpunit/renames.ts';
import { Version } from '../../src/phpunit/version.ts';
import { runPhp } from '../support/phpunit.js';
import { createProject, REPOSITORY } from '../support/project.js';

const INSPECT = `<?php
require "$argv[1]/autoload.php";
$methods = fn ($class, $filter = null) => array_map(fn ($m) => strtolower($m->name), (new ReflectionClass($class))->getMethods($filter));
echo json_encode([
  'version' => PHPUnit\\Runner\\Version::id(),
  'methods' => $methods(PHPUnit\\Framework\\TestCase::class, 3),
  'final' => $methods(PHPUnit\\Framework\\TestCase::class, ReflectionMethod::IS_FINAL),
  'builder' => $methods(PHPUnit\\Framework\\MockObject\\MockBuilder::class, 1),
  'classes' => array_map('strtolower', array_keys(require "$argv[1]/composer/autoload_classmap.php")),
]);`;

describe.each([9, 10, 11, 12, 13])('PHPUnit %i', (major) => {
  const vendor = join(REPOSITORY, `.cache/phpunit/${major}/vendor`);
  const real = JSON.parse(runPhp(createProject({ 'inspect.php': INSPECT }), major, ['inspect.php', vendor]).stdout);
  const version = new Version(...real.version.split('.').map(Number));

  it('has a removed method or class until the table says', () => {
    const has = (key, { isOnBuilder }) => (isOnBuilder ? real.builder : real.methods).includes(key);
    expect(REMOVALS.filter(([key, row]) => has(key, row) && version.atLeast(row.gone)).map(([key]) => key)).toEqual([]);
    const isDue = (row) => version.atLeast(row.deprecated) && version.below(row.gone);
    expect(REMOVALS.filter(([key, row]) => !has(key, row) && isDue(row)).map(([key]) => key)).toEqual([]);
    expect(
      [...REMOVED_CLASSES].filter(([key, { gone }]) => real.classes.includes(key) === version.atLeast(gone)),
    ).toEqual([]);
  });

  it('has each new name', () => {
    const due = [...RENAMES.values()].filter(({ needs }) => version.atLeast(needs));
    expect(due.filter(({ to }) => !real.methods.includes(to.toLowerCase()))).toEqual([]);
  });

  it('has no open method that the table calls final', () => {
    expect(real.methods.filter((key) => finalSince(key, version) && !real.final.includes(key))).toEqual([]);
  });
});

// The API model against the releases themselves, and the hand-kept tables against the model.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadModel, pack, publicPart, releaseFor, textOf, unpack } from '../../scripts/model/format.js';
import { reflect } from '../../scripts/model/reflect.js';
import { rules } from '../../src/index.ts';
import { classOn, fieldOn, functionOn, methodOn } from '../../src/phpunit/model/index.ts';
import { HANDLING_RULES } from '../../src/phpunit/removals.ts';
import { RENAMES, SUCCESSORS } from '../../src/phpunit/renames.ts';
import { Version } from '../../src/phpunit/version.ts';
import { REPOSITORY } from '../support/project.js';

const model = loadModel();
const recorded = unpack(model);

function lookUp(owner, declaration, version) {
  const [, method, field] = /(\w+)\(|(\$\w+|(?<=const )\w+)/.exec(declaration) ?? [];
  if (owner.endsWith('\\')) return functionOn(owner + method, version);
  if (method) return methodOn(owner, method, version);
  return field ? fieldOn(owner, field, version) : classOn(owner, version);
}

describe.each([5, 7, 8, 9, 10, 11, 12, 13])('the installed PHPUnit %i', (major) => {
  const { version: installed, api } = reflect(join(REPOSITORY, `.cache/phpunit/${major}/vendor`));

  it('is as the model says', () => {
    const [real, known] = [api, releaseFor(recorded, installed)].map((release) => new Set(publicPart(release)));
    const differences = {
      missing: [...real].filter((line) => !known.has(line)),
      surplus: [...known].filter((line) => !real.has(line)),
    };
    expect(differences, `The model is stale. Run: npm run model -- ${installed}`).toEqual({ missing: [], surplus: [] });
  });

  it('has each declaration found by the queries', () => {
    const version = Version.parse(installed);
    // Where a class has both names, the queries answer for the underscore one.
    const owners = Object.keys(api).filter((name) => name.endsWith('\\') || classOn(name, version)?.name === name);
    const misread = publicPart(Object.fromEntries(owners.map((name) => [name, api[name]]))).filter((line) => {
      const owner = line.slice(0, line.indexOf(' '));
      const found = lookUp(owner, line.slice(owner.length), version);
      const flags = line.split('(')[0];
      return (
        !found ||
        found.isFinal !== flags.includes(' final ') ||
        (found.isStatic ?? false) !== flags.includes(' static ') ||
        (found.kind === 'method' && found.parameters.length !== line.split('$').length - 1)
      );
    });
    expect(misread).toEqual([]);
    expect(owners.length).toBeGreaterThan(Object.keys(api).length * 0.9);
  });
});

it('loses nothing when it is unpacked and packed again', () => {
  expect(textOf(pack(recorded)) === textOf(model)).toBe(true);
});

it('has tables that name only methods which some release has, and rules that exist', () => {
  const text = textOf(model).toLowerCase();
  const names = [
    ...[...RENAMES].flatMap(([old, { to }]) => [old, to]),
    ...[...SUCCESSORS].flatMap(([old, successors]) => [old, ...successors.flatMap((code) => code.split('()->'))]),
    ...HANDLING_RULES.keys(),
  ];
  expect(names.filter((name) => !text.includes(` ${name.toLowerCase()}(`))).toEqual([]);
  expect(rules.map(({ id }) => id)).toEqual(expect.arrayContaining([...HANDLING_RULES.values()]));
});

// The table of PHP's own classes, held against the PHP versions that the tests run on.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { installPhpFor } from '../../scripts/install.js';
import { builtinClass } from '../../src/php/builtin-classes.ts';
import { REPOSITORY } from '../support/project.js';

const reflect = (major) =>
  Object.entries(JSON.parse(execFileSync(installPhpFor(major), [join(REPOSITORY, 'scripts/builtin-classes.php')])));
const methodsOf = (name) =>
  [name, ...builtinClass(name).supertypes].flatMap((type) => builtinClass(type).methods.map((method) => method.name));
const unlisted = (classes) =>
  classes.flatMap(([name, { methods }]) =>
    methods.flatMap((row) => (methodsOf(name).includes(row.split(':')[0]) ? [] : `${name}::${row}`)),
  );

it('has every class and method of the newest PHP', () => {
  const classes = reflect(13);
  expect(classes.filter(([name]) => !builtinClass(name))).toEqual([]);
  expect(unlisted(classes)).toEqual([]);
});

it('has the methods that PHP 8.2 gives those classes, but for those dropped since', () => {
  const shared = reflect(11).filter(([name]) => builtinClass(name));
  expect(shared.length).toBeGreaterThan(150);
  expect(unlisted(shared).filter((method) => !/::(__sleep|__wakeup|getFeature)\b/.test(method))).toEqual([]);
});

it('tells what a double has to know of a method', () => {
  expect(builtinClass('\\pdo').methods.find(({ name }) => name === 'prepare')).toEqual({
    name: 'prepare',
    visibility: 'public',
    isAbstract: false,
    isFinal: false,
    isStatic: false,
    parameterCount: 2,
    hasDefaults: true,
    returnType: 'PDOStatement|false',
  });
  expect(builtinClass('constructor')).toBeUndefined();
});

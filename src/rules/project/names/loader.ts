import { basename } from 'node:path';
import type { PhpFile } from '../../../php/file.js';
import { type ClassLike, hasModifier, isConcrete } from '../../../php/outline.js';
import type { Suite } from '../../../suite/suite.js';

/** What PHPUnit makes of a file that it collects. */
export interface Loading {
  /** The class that it takes from 10 on: the first test case whose name ends like the file's. */
  chosen?: ClassLike;
  /** The class that the file is named after. Up to 9 it hid all others. */
  namesake?: ClassLike;
  /** The classes that have tests to run. */
  runnable: ClassLike[];
}

/** A file's name up to its first dot. */
export const stemOf = (path: string): string => basename(path).replace(/\..*/s, '');

export const hasSuiteMethod = ({ methods }: ClassLike): boolean =>
  methods.some((method) => method.key === 'suite' && hasModifier(method, 'static'));

export function loadingOf(file: PhpFile, { tests, hierarchy }: Suite): Loading {
  const stem = stemOf(file.path);
  const cases = tests.classesIn(file).filter(isConcrete);
  return {
    chosen: cases.find(({ name }) => name.toLowerCase().endsWith(stem.toLowerCase())),
    namesake: file.classes.find(({ name }) => `_${name}`.endsWith(`_${stem}`)),
    runnable: cases.filter((type) => tests.runBy(type).length > 0 || !hierarchy.isInReach(type)),
  };
}

/** Whether a file can be seen to give PHPUnit no test, on any version. */
export function givesNoTest(file: PhpFile, suite: Suite): boolean {
  const { chosen, namesake, runnable } = loadingOf(file, suite);
  const isPest = file.topLevel.calls.some(
    ({ receiver, key }) => !receiver && /^(it|test|describe|uses|arch)$/.test(key),
  );
  if (isPest || (chosen && runnable.includes(chosen))) return false;
  const mayRun = (type: ClassLike): boolean =>
    runnable.includes(type) || hasSuiteMethod(type) || (isConcrete(type) && suite.tests.standingOf(type) === 'unknown');
  return !(namesake ? [namesake] : file.classes).some(mayRun);
}

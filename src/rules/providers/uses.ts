import type { PhpFile } from '../../php/file.js';
import type { ClassLike, Method } from '../../php/outline.js';
import { providersOf } from '../../suite/metadata.js';
import type { Provider } from '../../suite/providers.js';
import type { Suite } from '../../suite/suite.js';
import { flatMapped } from '../../util/collections.js';

export const DATA_PROVIDER = /dataProvider/i;

export interface ProvidedTest {
  test: Method;
  runner: ClassLike;
  providers: Provider[];
}

/** A file's tests that have providers, once for each class that `runnersOf` gives. */
export function providedTests(file: PhpFile, suite: Suite, runnersOf: (test: Method) => ClassLike[]): ProvidedTest[] {
  return flatMapped(
    suite.tests.declaredIn(file).filter((test) => providersOf(test).length > 0),
    (test) => runnersOf(test).map((runner) => ({ test, runner, providers: suite.providers.of(test, runner) })),
  );
}

/** All classes that run a test, and its own: a library's abstract test has its subclasses elsewhere. */
export const everyHost =
  (suite: Suite) =>
  (test: Method): ClassLike[] => [...new Set([test.owner, ...suite.tests.runnersOf(test)])];

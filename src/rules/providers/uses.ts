import type { PhpFile } from '../../php/file.js';
import type { ClassLike, Method } from '../../php/outline.js';
import type { DataSets } from '../../suite/data-sets/reader.js';
import { type ProviderUse, providersOf } from '../../suite/metadata.js';
import type { Provider } from '../../suite/providers.js';
import type { Suite } from '../../suite/suite.js';
import { flatMapped, isDefined } from '../../util/collections.js';
import { Memo } from '../../util/memo.js';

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

/** A test with one of its providers, whose name may lead to another method in each class that runs the test. */
export interface Feed {
  test: Method;
  use: ProviderUse;
  providers: Provider[];
  methods: Method[];
}

const feedsByTest = new Memo<Method, Feed[]>();

export function feedsOf(test: Method, suite: Suite): Feed[] {
  const uses = providersOf(test);
  if (uses.length === 0) return [];
  return feedsByTest.get(suite, test, () => {
    // Its own class counts too: a library's abstract test has its subclasses elsewhere.
    const byHost = [...new Set([test.owner, ...suite.tests.runnersOf(test)])].map((host) =>
      suite.providers.of(test, host),
    );
    return uses.map((use, place) => {
      const providers = byHost.map((all) => all[place]).filter(isDefined);
      return { test, use, providers, methods: [...new Set(providers.map(({ method }) => method).filter(isDefined))] };
    });
  });
}

export const feedsIn = (file: PhpFile, suite: Suite): Feed[] =>
  flatMapped(suite.tests.declaredIn(file), (test) => feedsOf(test, suite));

/** What each of a feed's providers with a body gives. */
export const dataOf = ({ providers }: Feed, suite: Suite): DataSets[] => [
  ...new Set(providers.filter(({ method }) => method?.braces).map((provider) => suite.providers.dataSets(provider))),
];

/** The other tests of its class and that one's relatives which take their sets from the same provider. */
export const sharersOf = ({ test, methods }: Feed, suite: Suite): Method[] =>
  flatMapped(suite.hierarchy.relativesOf(test.owner), (type) => type.methods).filter(
    (other) =>
      other !== test && providersOf(other).some((use) => methods.some(({ key }) => key === use.method.toLowerCase())),
  );

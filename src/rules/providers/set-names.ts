import source from '../../../stand-ins/DataSets.php';
import { quote } from '../../php/literals.js';
import { classScope } from '../../php/outline.js';
import { ancestors, hasKeyword, type Node } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import type { DataSet } from '../../suite/data-sets/reader.js';
import type { Suite } from '../../suite/suite.js';
import { freeName } from '../../text/words.js';
import { groupBy } from '../../util/collections.js';
import { removeAttribute } from '../metadata/attributes.js';
import { type Check, type Context, type Diagnostic, type Fix, notice, safeFix } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';
import { isCallable } from './by-position.js';
import { attributeOf, mentionsOf } from './use-edits.js';
import { DATA_PROVIDER, dataOf, type Feed, feedsOf } from './uses.js';
import { joinWords, providerWord, receiverOf, wrap } from './wrapper.js';

export const setNames: Check = {
  kinds: {
    'data-set-name-twice': 'Two data sets of a test have the same name, which is now an error.',
    'data-set-name-empty': 'The name of a data set is empty, which is now an error.',
  },
  triggers: DATA_PROVIDER,

  *php(file, context) {
    for (const test of context.suite.tests.declaredIn(file)) {
      const feeds = feedsOf(test, context.suite);
      yield* repeatedNames(feeds, context);
      if (context.target.to.atLeast('13')) for (const feed of feeds) yield* emptyNames(feed, context.suite);
    }
  },
};

const branchOf = (node: Node): Node | undefined =>
  ancestors(node).find(({ parent }) => hasKeyword(parent, 'if', 'switch'));

/** An array keeps one entry of each name, but a generator hands out both. */
function yieldedTwice(sets: DataSet[]): string | undefined {
  const named = groupBy(
    sets.filter(({ name, yieldedBy }) => name !== undefined && yieldedBy),
    ({ name }) => name,
  );
  return [...named.values()].find(([first, ...others]) =>
    others.some(
      ({ yieldedBy }) =>
        yieldedBy &&
        first?.yieldedBy &&
        yieldedBy !== first.yieldedBy &&
        branchOf(yieldedBy) === branchOf(first.yieldedBy),
    ),
  )?.[0]?.name;
}

/** The first name that two providers share in some class that runs the test. */
function providedTwice(feeds: Feed[], suite: Suite): string | undefined {
  for (let host = 0; feeds.length > 1 && host < (feeds[0]?.providers.length ?? 0); host++) {
    const names = feeds.flatMap(({ providers }) => {
      const provider = providers[host];
      return provider ? [...new Set(suite.providers.dataSets(provider).shapes.flatMap(({ name }) => name ?? []))] : [];
    });
    const repeated = [...groupBy(names, (name) => name)].find(([, { length }]) => length > 1);
    if (repeated) return repeated[0];
  }
  return undefined;
}

function* repeatedNames(feeds: Feed[], context: Context): Generator<Diagnostic> {
  const { suite, target } = context;
  const kind = 'data-set-name-twice';
  for (const feed of mayPredate(target, '8') ? feeds : []) {
    const name = dataOf(feed, suite)
      .map(({ shapes }) => yieldedTwice(shapes))
      .find((found) => found !== undefined);
    if (name !== undefined)
      yield {
        at: feed.use.at,
        kind,
        message: `${feed.use.method}() yields two data sets named "${name}". PHPUnit 7 ran the later one, but from 8 that makes ${feed.test.name}() an error. Rename or remove one.`,
        fix: keepLast([feed], context),
      };
  }
  const name = target.attributes && providedTwice(feeds, suite);
  if (feeds[0] && name !== undefined)
    yield {
      at: feeds[0].use.at,
      kind,
      message: `Two providers of ${feeds[0].test.name}() have a data set named "${name}". PHPUnit 9 ran the later one, but from 10 that is an error. Rename or remove one.`,
      fix: keepLast(feeds, context),
    };
}

/** One provider in place of these, in which the later set of a name wins again. */
function keepLast(feeds: Feed[], context: Context): Fix | undefined {
  const { suite } = context;
  const [first, ...others] = feeds;
  const removable = others.flatMap((feed) => (mentionsOf(feed).length === 1 ? (attributeOf(feed) ?? []) : []));
  const isReady = ({ methods, use }: Feed): boolean =>
    methods.every(isCallable) && (others.length === 0 || use.className === undefined);
  if (!first || removable.length < others.length || !feeds.every(isReady)) return undefined;
  const calls = feeds.map((feed) => `${receiverOf(feed, suite)}::${feed.use.method}()`);
  const name =
    others.length > 0 ? joinWords('sets', 'of', first.test.name) : joinWords(providerWord(first), 'by', 'name');
  const wrapper = wrap(first, name, [`return self::lastDataSetOfEachName(${calls.join(', ')});`], suite);
  const removals = removable.map((attribute) => removeAttribute(first.test, attribute));
  return (
    wrapper &&
    withStandIns(source, ['lastDataSetOfEachName'], classScope(wrapper.home), context, [...wrapper.edits, ...removals])
  );
}

function* emptyNames(feed: Feed, suite: Suite): Generator<Diagnostic> {
  const sets = dataOf(feed, suite).flatMap(({ shapes }) => shapes);
  const edits = sets.flatMap(({ name, key, scope }) => {
    if (name !== '' || !key) return [];
    return scope.file.replace(key, quote(freeName('empty', (candidate) => sets.some((set) => set.name === candidate))));
  });
  if (edits.length === 0) return;
  const kind = 'data-set-name-empty';
  const message = `A data set of ${feed.use.method}() is named "", which from PHPUnit 13 makes ${feed.test.name}() an error. Give it a name.`;
  yield { at: feed.use.at, kind, message, fix: safeFix(edits) };
  yield {
    ...notice(
      feed.test.nameRange,
      `PHPUnit 13 refuses "" as the name of a data set, so that set of ${feed.test.name}() runs under another name.`,
    ),
    kind,
  };
}

import { commentsKept } from '../../php/code-edits.js';
import type { Method } from '../../php/outline.js';
import { mayPredate } from '../../phpunit/version.js';
import type { DataSet, DataSets } from '../../suite/data-sets/reader.js';
import { dependenciesOf } from '../../suite/metadata.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { isInPackage } from '../../util/paths.js';
import {
  type Check,
  type Context,
  completeFix,
  type Diagnostic,
  type Fix,
  notice,
  safeFix,
  unsafeFix,
} from '../rule.js';
import { isCalledElsewhere, valuesAtExits, valuesInWrapper } from './by-position.js';
import { adoptKeys } from './rename-parameters.js';
import { DATA_PROVIDER, dataOf, type Feed, feedsIn } from './uses.js';

/** Up to this many lines, taking the keys off is the plainest change. */
const FEW_LINES = 10;

export const namedValues: Check = {
  kinds: {
    'data-set-keys': 'The string keys in a data set become named arguments, and do not match the parameters.',
    'data-set-keys-unseen': 'Data sets that cannot be read without running their provider may have string keys.',
    'data-set-keys-reordered': 'The keys in a data set name the parameters in another order.',
  },
  triggers: DATA_PROVIDER,

  *php(file, context) {
    const { suite, target } = context;
    if (!target.attributes?.atLeast('10.5') || !mayPredate(target, '11')) return;
    for (const feed of feedsIn(file, suite)) {
      const data = dataOf(feed, suite);
      const misbound = data.flatMap(({ shapes }) => shapes.filter((set) => bindsDifferently(set, feed.test)));
      if (misbound.length > 0) yield* rebind(feed, data, misbound, context);
      else if (
        data.some((sets) =>
          context.evidence.showed(feed.test, 'unfit-keys')
            ? sets.couldHideKeys
            : sets.mayHideKeys() && !isOnEleven(context),
        )
      )
        yield unseen(feed, context);
    }
  },
};

/** Nothing but the command suggests that the suite is older. */
const isOnEleven = ({ target }: Context): boolean => !target.from && target.required?.atLeast('11') === true;

// A dependency's value is passed by position, which PHP refuses after a named argument.
const takesDependency = (test: Method): boolean => dependenciesOf(test).some(({ member }) => member !== 'class');

function bindsDifferently({ keys }: DataSet, test: Method): boolean {
  const firstNamed = keys.findIndex((key) => key !== undefined);
  const isOwn = (key: string | undefined, place: number): boolean =>
    `$${key}` === test.parameters[place]?.name && !test.parameters[place]?.isVariadic;
  return (
    firstNamed >= 0 && (takesDependency(test) || keys.some((key, place) => place >= firstNamed && !isOwn(key, place)))
  );
}

/** Whether PHP would take a set as named arguments of a test. */
function worksByName({ keys }: DataSet, test: Method): boolean {
  const firstNamed = keys.findIndex((key) => key !== undefined);
  const named = keys.slice(firstNamed).map((key) => key && `$${key}`);
  const open = test.parameters.slice(firstNamed);
  return (
    !takesDependency(test) &&
    named.every((name) => name && open.some((parameter) => parameter.name === name || parameter.isVariadic)) &&
    open.every(({ name, defaultValue, isVariadic }) => defaultValue || isVariadic || named.includes(name))
  );
}

function unseen(feed: Feed, { suite, evidence }: Context): Diagnostic {
  const { test, use } = feed;
  const atExits = valuesAtExits(feed, suite);
  const edits = readsItsSet(test, suite) ? undefined : (atExits ?? valuesInWrapper(feed, suite));
  if (evidence.showed(test, 'unfit-keys'))
    return {
      at: use.at,
      kind: 'data-set-keys',
      message: `A run showed that the string keys in the data sets of ${use.method}() do not match the parameters of ${test.name}(), as they must from PHPUnit 11. Wrap each set in array_values().`,
      fix: edits && (atExits ? safeFix(edits) : completeFix(edits)),
    };
  return {
    at: use.at,
    kind: 'data-set-keys-unseen',
    severity: 'notice',
    message: `The data sets of ${use.method}() cannot all be read, and may have string keys. From PHPUnit 11 those must be the names of the parameters of ${test.name}(): check that, or wrap each set in array_values().`,
    fix: edits && completeFix(edits),
  };
}

function* rebind(feed: Feed, data: DataSets[], misbound: DataSet[], context: Context): Generator<Diagnostic> {
  const { test, use } = feed;
  const { target } = context;
  const kind = 'data-set-keys-reordered';
  const mayBeMeant = !target.from && misbound.every((set) => worksByName(set, test));
  if (mayBeMeant && isOnEleven(context)) {
    const message = `The keys in the data sets of ${use.method}() bind by name from PHPUnit 11, and did by position before. If ${test.name}() last ran before 11, pass --from.`;
    if (!use.isAttribute) yield { ...notice(use.at, message), kind };
    return;
  }
  const fix = chooseFix(feed, data, misbound, context);
  const isUnsure = mayBeMeant && use.isAttribute;
  const advice = isUnsure
    ? 'Pass --from to say that the suite last ran before 11.'
    : fix?.safety === 'safe' && !fix.needsComplete
      ? 'Remove the keys, or rename the parameters.'
      : 'Other code may read the keys: rename the parameters, or wrap each set in array_values().';
  yield {
    at: use.at,
    kind: 'data-set-keys',
    severity: target.to.atLeast('11') && !isUnsure ? 'error' : 'warning',
    message: `From PHPUnit 11 the string keys in the data sets of ${use.method}() are named arguments, and they do not match the parameters of ${test.name}() in order. ${advice}`,
    fix: fix && isUnsure ? unsafeFix(fix.edits) : fix,
  };
  if (mayBeMeant && !isUnsure)
    yield {
      ...notice(
        test.nameRange,
        `The data sets of ${test.name}() stay bound by position, as before PHPUnit 11. If their keys were meant as names, reorder the values.`,
      ),
      kind,
    };
}

/** The smallest change that keeps the values in their places. */
function chooseFix(feed: Feed, data: DataSets[], misbound: DataSet[], { suite, complete }: Context): Fix | undefined {
  const renaming = takesDependency(feed.test) ? undefined : adoptKeys(feed.test, suite);
  if (readsItsSet(feed.test, suite)) return renaming && safeFix(renaming);
  const isWrittenOut = ({ written }: DataSet): boolean => written !== undefined && !isInPackage(written.file.path);
  const canRemove =
    misbound.every(isWrittenOut) &&
    !data.some((sets) => sets.mayHideKeys() || sets.looksInside() || isCalledElsewhere(sets, suite));
  const removal = canRemove ? misbound.flatMap(removeKeys) : undefined;
  const lines = new Set(
    misbound.flatMap(({ written }) => written?.literal.items.map(({ start }) => written.file.lineOf(start)) ?? []),
  );
  if (removal && lines.size <= Math.max(FEW_LINES, renaming?.length ?? 0)) return safeFix(removal);
  if (renaming) return safeFix(renaming);
  const atExits = valuesAtExits(feed, suite);
  if (atExits && (!removal || atExits.length <= FEW_LINES)) return safeFix(atExits);
  const wrapped = removal && !complete ? undefined : valuesInWrapper(feed, suite);
  return wrapped ? completeFix(wrapped) : removal && safeFix(removal);
}

/** Whether a test, or a helper that may run for it, asks PHPUnit for its data set. */
function readsItsSet(test: Method, suite: Suite): boolean {
  const asks = /providedData\s*\(/i;
  return suite.hierarchy
    .relativesOf(test.owner)
    .some(
      ({ file, methods }) =>
        asks.test(file.text) &&
        methods.some((method) => file.bodyMatches(method, asks) && (method === test || !suite.tests.isTest(method))),
    );
}

function removeKeys({ written }: DataSet): Edit[] {
  if (!written) return [];
  const { literal, file } = written;
  return literal.items.flatMap(({ key, value }) => {
    const range = key && { start: key.start, end: value.start };
    return range ? file.replace(range, commentsKept(file, range).replace(/^ (.*[^\s])$/, '$1 ')) : [];
  });
}

import { commentsKept } from '../../php/code-edits.js';
import { callsIn, type PhpFile } from '../../php/file.js';
import { stringValue } from '../../php/literals.js';
import type { Method } from '../../php/outline.js';
import type { Item } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import { dependenciesOf } from '../../suite/metadata.js';
import type { DataSet, DataSets, Provider } from '../../suite/providers.js';
import type { Edit, Range } from '../../text/source-text.js';
import { flatMapped, groupBy, isDefined } from '../../util/collections.js';
import { type Context, type Diagnostic, notice, type Rule, safeFix, unsafeFix } from '../rule.js';
import { DATA_PROVIDER, everyHost, type ProvidedTest, providedTests } from './uses.js';

export const providerKeys: Rule = {
  id: 'provider-keys',
  summary: 'Keeps data sets bound by position where PHPUnit 11 would read their keys as parameter names.',
  severity: 'error',
  fix: 'safe',
  since: 'attributes',
  triggers: DATA_PROVIDER,

  *php(file, context) {
    for (const provided of providedTests(file, context.suite, everyHost(context.suite))) {
      for (const provider of provided.providers)
        if (provider.method?.braces) yield* checkProvider(provided.test, provider, provider.method, context);
      yield* checkAllSets(provided, context);
    }
  },
};

/** PHP turns a numeric key into a position. */
const nameOf = (item: Item): string | undefined => stringValue(item.key)?.replace(/^\d+$/, '') || undefined;

function bindsDifferently({ values: { items } }: DataSet, test: Method): boolean {
  const firstNamed = items.findIndex(nameOf);
  if (firstNamed < 0) return false;
  // A dependency's value is passed by position, which PHP refuses after a named argument.
  if (dependenciesOf(test).some(({ member }) => member !== 'class')) return true;
  return items.some(
    (item, position) =>
      position >= firstNamed &&
      (`$${nameOf(item)}` !== test.parameters[position]?.name || test.parameters[position]?.isVariadic),
  );
}

function removeKeys({ values, holder: { file } }: DataSet): Edit[] {
  return values.items.flatMap(({ key, value }) => {
    const range = key && { start: key.start, end: value.start };
    return range ? file.replace(range, commentsKept(file, range).replace(/^ (.*[^\s])$/, '$1 ')) : [];
  });
}

function* checkProvider(test: Method, provider: Provider, method: Method, context: Context): Generator<Diagnostic> {
  const { suite, target } = context;
  const data = suite.providers.dataSets(provider);
  const { at } = provider.use;
  const name = `${method.name}()`;
  if (callsIn(method, /markTestSkipped/i).length > 0) {
    yield {
      at,
      message: `${name} calls markTestSkipped(), which from PHPUnit 10 makes the test an error. Use a Requires attribute, or skip in the test.`,
    };
  }
  if (target.attributes?.below('10.5') || !mayPredate(target, '11')) return;
  const hasComputedKey = data.sets.some(({ values }) =>
    values.items.some(({ key }) => key && key.kind !== 'number' && stringValue(key) === undefined),
  );
  if ((!data.isComplete || hasComputedKey) && test.parameters.length > 0) {
    yield {
      at,
      severity: 'notice',
      message: `Not all data sets of ${name} can be seen without running it. From PHPUnit 11, string keys inside a set must be the names of the parameters of ${test.name}(): check that, or wrap each set in array_values().`,
    };
  }
  const misbound = data.sets.filter((set) => bindsDifferently(set, test));
  if (misbound.length > 0) yield* rebind(test, provider, data, misbound, context);
}

function* rebind(
  test: Method,
  { use, method }: Provider,
  data: DataSets,
  misbound: DataSet[],
  { suite, target }: Context,
): Generator<Diagnostic> {
  const message = `From PHPUnit 11 the string keys in the data sets of ${method?.name}() are named arguments, and they do not match the parameters of ${test.name}() in order. Remove the keys.`;
  const keysOf = ({ values }: DataSet): string[] =>
    values.items.flatMap((item) => (item.key ? (stringValue(item.key) ?? '') : []));
  const isPlain = misbound.every((set) => new Set(keysOf(set)).size === keysOf(set).length);
  const isReadElsewhere = data.holders.some((holder) =>
    suite.callers.of(holder).some((caller) => !data.holders.includes(caller)),
  );
  const isIndexed = misbound.some((set) =>
    keysOf(set).some((key) => set.holder.file.slice(set.holder).includes(`['${key}']`)),
  );
  // A suite that is already on 11 may use names in another order on purpose.
  const mayBeMeant =
    !target.from &&
    misbound.some((set) => keysOf(set).every((key) => test.parameters.some(({ name }) => name === `$${key}`)));
  const edits = misbound.flatMap(removeKeys);
  const severity = target.to.atLeast('11') ? 'error' : 'warning';
  if (!isPlain) yield { at: use.at, severity, message };
  else if (isReadElsewhere || isIndexed)
    yield { at: use.at, severity, message: `${message} Other code may read them.`, fix: unsafeFix(edits) };
  else if (mayBeMeant && use.isAttribute)
    yield {
      at: use.at,
      severity,
      message: `${message} Pass --from to say that the suite last ran before 11.`,
      fix: unsafeFix(edits),
    };
  else {
    yield { at: use.at, severity, message, fix: safeFix(edits) };
    if (mayBeMeant)
      yield notice(
        test.nameRange,
        `The data sets of ${test.name}() stay bound by position, as before PHPUnit 11. If their keys were meant as names, reorder the values.`,
      );
  }
}

function* checkAllSets({ test, providers }: ProvidedTest, { suite, target }: Context): Generator<Diagnostic> {
  const all = providers.map((provider) => suite.providers.dataSets(provider));
  const at: Range = providers[0]?.use.at ?? test.nameRange;
  const sets = flatMapped(all, (data) => data.sets);
  const skips = providers.some(({ method }) => method && callsIn(method, /markTestSkipped/i).length > 0);
  if (sets.length === 0 && all.every((data) => data.isComplete) && !skips) {
    yield {
      at,
      message: `${test.name}() has no data sets. PHPUnit 9 skipped it, but from 10 that is an error. Add a set, or remove the test.`,
    };
  }
  const names = flatMapped(all, (data) => [...new Set(data.sets.map((set) => set.name).filter(isDefined))]);
  for (const [name, uses] of groupBy(names, (each) => each)) {
    if (uses.length > 1)
      yield {
        at,
        message: `Two providers of ${test.name}() have a data set named "${name}". PHPUnit 9 ran the later one, but from 10 that is an error. Rename or remove one.`,
      };
  }
  if (target.to.atLeast('12.2') && hasSurplus(sets, test, test.file)) {
    yield {
      at,
      message: `A data set has more values than ${test.name}() has parameters, for which PHPUnit 12.2 and later fail the run. Add the parameters, or remove the values.`,
    };
  }
}

function hasSurplus(sets: DataSet[], test: Method, file: PhpFile): boolean {
  const isWaived =
    test.parameters.at(-1)?.isVariadic ||
    test.attributes.some((attribute) => /validateArgumentCount|false/.test(file.slice(attribute)));
  return !isWaived && sets.some(({ values }) => values.items.length > test.parameters.length);
}

import source from '../../../stand-ins/DataSets.php';
import { bodyOf, callsIn } from '../../php/file.js';
import { stringValue } from '../../php/literals.js';
import { withoutRoot } from '../../php/namespace.js';
import { classScope } from '../../php/outline.js';
import {
  ancestors,
  hasKeyword,
  isLoop,
  isOperation,
  isWord,
  isYield,
  type Node,
  ownNodes,
  unwrap,
} from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import type { DataSets } from '../../suite/data-sets/reader.js';
import { argumentsOf, attributesNamed, hasMetadata } from '../../suite/metadata.js';
import { addAttribute } from '../metadata/add-attribute.js';
import { type Check, type Context, type Diagnostic, type Fix, safeFix } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';
import { isCallable } from './by-position.js';
import { addOption, optionOf } from './use-edits.js';
import { DATA_PROVIDER, dataOf, type Feed, feedsOf } from './uses.js';
import { joinWords, providerWord, receiverOf, wrap } from './wrapper.js';

const SKIPS = /markTest(Skipped|Incomplete)/i;
const REQUIREMENTS = new Map([
  ['extension_loaded', 'RequiresPhpExtension'],
  ['function_exists', 'RequiresFunction'],
]);

export const emptyProvider: Check = {
  kinds: {
    'provider-skips': 'A data provider skips its test, which is now an error.',
    'provider-empty': 'A data provider has no sets, always or on some machines, which is now an error.',
  },
  triggers: DATA_PROVIDER,

  *php(file, context) {
    for (const test of context.target.attributes ? context.suite.tests.declaredIn(file) : []) {
      const feeds = feedsOf(test, context.suite);
      const skipping = feeds.filter((feed) => dataOf(feed, context.suite).some(skips));
      for (const feed of skipping) yield* checkSkipping(feed, context);
      if (skipping.length === 0) yield* checkEmpty(feeds, context);
    }
  },
};

/** A wrapper that catches the skip has its stand-in's name in its body. */
const isGuarded = ({ holders: [provider] }: DataSets): boolean =>
  provider?.file.bodyMatches(provider, /dataSetsOrSkip/) === true;

const skips = (data: DataSets): boolean =>
  !isGuarded(data) &&
  data.holders.some((holder) =>
    callsIn(holder, SKIPS).some((call) => !ancestors(call).some(({ kind }) => kind === 'closure')),
  );

function* checkSkipping(feed: Feed, context: Context): Generator<Diagnostic> {
  const required = requirementFor(feed, context);
  if (required?.edits.length === 0) return;
  yield {
    at: feed.use.at,
    kind: 'provider-skips',
    message: `${feed.use.method}() skips its test, which from PHPUnit 10 makes that an error. Use a Requires attribute, or skip in the test.`,
    fix: required ?? skipAsBefore(feed, context),
  };
}

function* checkEmpty(feeds: Feed[], context: Context): Generator<Diagnostic> {
  const { suite, target } = context;
  const [feed] = feeds;
  if (!feed || optionOf(feed, 'skipWhenEmpty', 1) !== undefined) return;
  const all = (holds: (data: DataSets) => boolean): boolean =>
    feeds.every((each) => dataOf(each, suite).some((data) => holds(data) && !isGuarded(data)));
  const isEmpty = ({ shapes, isKnown }: DataSets): boolean => isKnown && shapes.length === 0;
  // An abstract class may leave its provider empty for its subclasses to fill.
  const isRun = (data: DataSets): boolean =>
    feeds.some(({ test, providers }) =>
      providers.some(
        (provider) =>
          suite.providers.dataSets(provider) === data &&
          provider.host &&
          (provider.use.className !== undefined || suite.tests.runnersOf(test).includes(provider.host)),
      ),
    );
  const isAlways = all((data) => isEmpty(data) && isRun(data));
  const { test } = feed;
  const hasRequirement = [test, test.owner].some(
    (place) => hasMetadata(place, 'requires') || attributesNamed(place, /^Requires/i).length > 0,
  );
  const isSometimes = context.evidence.showed(test, 'no-data-sets')
    ? all(() => true)
    : !hasRequirement && all((data) => !isEmpty(data) && mayBeEmpty(data));
  if (!isAlways && !(isSometimes && mayPredate(target, '10'))) return;

  const hasOption = target.to.atLeast('13.2') && !target.keepAnnotations;
  const option = hasOption ? addOption(feed, 'skipWhenEmpty', 'true') : undefined;
  const fix = hasOption ? option && safeFix(option) : (requirementFor(feed, context) ?? skipAsBefore(feed, context));
  yield {
    at: feed.use.at,
    kind: 'provider-empty',
    severity: isAlways ? 'error' : 'warning',
    effect: 'loses-tests',
    message: isAlways
      ? `${test.name}() has no data sets. PHPUnit 9 skipped it, but from 10 that is an error. Add a set, or remove the test.`
      : `${feed.use.method}() has no data sets under some condition. PHPUnit 9 then skipped ${test.name}(), but from 10 that is an error. Use a Requires attribute, or skip in the test.`,
    fix,
  };
}

/** Whether a node is in an `if` without `else` that is no filter in a loop. */
function isOptional(node: Node): boolean {
  const above = ancestors(node);
  return above.some(
    (one, place) => hasKeyword(one, 'if') && one.children.length % 2 === 0 && !above.slice(place).some(isLoop),
  );
}

function mayBeEmpty({ holders: [provider], shapes, isKnown }: DataSets): boolean {
  const block = provider && bodyOf(provider)?.block;
  if (!block || !provider.file.bodyMatches(provider, /\bif\b|\?/)) return false;
  const nodes = ownNodes(block);
  const firstYield = nodes.find(isYield)?.start;
  const isNothing = (value: Node | undefined): boolean =>
    !value ||
    isWord(value, 'null') ||
    (value.kind === 'array' && value.items.length === 0) ||
    (isOperation(value, '?:') && value.children.slice(-2).some(isNothing));
  const returns = nodes.filter((node) => hasKeyword(node, 'return'));
  const leavesEarly = returns.some(({ start, children: [value] }) =>
    firstYield === undefined ? isNothing(value) : start < firstYield,
  );
  return (
    leavesEarly ||
    (isKnown && (firstYield !== undefined || returns.length === 1) && shapes.every(({ at }) => isOptional(at)))
  );
}

/** The attribute that says what a provider's opening `if (!extension_loaded(…))` does. PHPUnit then never calls it. */
function requirementFor({ test, methods: [provider, other] }: Feed, context: Context): Fix | undefined {
  const [guard, ...rest] = (provider && bodyOf(provider)?.block.children) ?? [];
  const [condition, branch, otherwise] = hasKeyword(guard, 'if') ? (guard?.children ?? []) : [];
  const negation = condition && unwrap(condition);
  const call = isOperation(negation, '!') ? negation.children[0] : undefined;
  if (!provider || other || otherwise || !branch || call?.kind !== 'call' || call.receiver) return undefined;
  const [name, value] = [REQUIREMENTS.get(withoutRoot(call.key)), stringValue(call.args[0]?.value)];
  const leaves = /^\{?\s*(return\s*(\[\]|array\(\))?|\S+markTestSkipped\(.*\));\s*\}?$/s.test(
    provider.file.slice(branch),
  );
  const isAlone =
    feedsOf(test, context.suite).length === 1 && !rest.some((node) => SKIPS.test(provider.file.slice(node)));
  if (!name || !value || !leaves || !isAlone || context.target.attributes?.below('10.5.36')) return undefined;
  const isOnClass = attributesNamed(test.owner, new RegExp(`^${name}$`)).some(
    (own) => argumentsOf(own, test.owner)[0] === value,
  );
  const edits = isOnClass ? [] : addAttribute(test, name, context, { args: [value] });
  return edits && safeFix(edits);
}

function skipAsBefore(feed: Feed, context: Context): Fix | undefined {
  const { suite, target } = context;
  if (target.keepAnnotations || feedsOf(feed.test, suite).length > 1 || !feed.methods.every(isCallable))
    return undefined;
  const body = [`return self::dataSetsOrSkip(static fn () => ${receiverOf(feed, suite)}::${feed.use.method}());`];
  const wrapper = wrap(feed, joinWords(providerWord(feed), 'or', 'skip'), body, suite);
  return wrapper && withStandIns(source, ['dataSetsOrSkip'], classScope(wrapper.home), context, wrapper.edits);
}

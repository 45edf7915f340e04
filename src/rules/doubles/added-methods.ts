import source from '../../../stand-ins/DoubledMethods.php';
import { replaceLink } from '../../php/code-edits.js';
import type { Call } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import { shapeOf } from '../../suite/class-shape.js';
import type { Edit } from '../../text/source-text.js';
import { isDefined } from '../../util/collections.js';
import { callPattern } from '../api/rename-call.js';
import { leftToPerson, REMOVED_API } from '../lifetime.js';
import { type Context, completeFix, type Diagnostic, type Fix, type Rule, safeFix } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';
import { type Builder, builderAt, classGivenBy } from './builder.js';
import { asCreateMock, dropLink, headOf, nameList, passThrough } from './builder-edits.js';
import { builderChain, fullMock, SKIP_ORIGINALS } from './builder-links.js';
import { declareChild } from './declared-type.js';
import { LISTS_METHODS, listsEverything, methodList, missingFrom } from './method-list.js';

const LIFETIME = { deprecated: '11', gone: '12' };
const ADD_METHODS = callPattern('addMethods');
const PARTIAL = callPattern('createPartialMock');
/** From here `createPartialMock()` warns of a method that does not exist, and `addMethods()` is there for it. */
const PARTIAL_WARNS = '8.3';

export const addedMethods: Rule = {
  id: 'added-methods',
  summary: 'Declares a type for the methods that a double has and its class lacks.',
  severity: 'error',
  fix: 'safe',
  since: PARTIAL_WARNS,
  alsoReports: [REMOVED_API],
  triggers: callPattern('addMethods', 'createPartialMock'),
  kinds: {
    'add-methods': 'A builder adds methods to a class with addMethods().',
    'partial-mock-method': 'createPartialMock() lists a method that the class lacks.',
  },

  *php(file, context) {
    const { suite, target } = context;
    for (const call of target.to.atLeast(LIFETIME.deprecated) ? file.callsMatching(ADD_METHODS) : []) {
      const builder = builderAt(call, suite);
      if (!builder) continue;
      const fix = withDeclaredChild(builder, context) ?? addAtRunTime(call, builder, context);
      const advice = 'Double an interface or class that declares these methods.';
      yield { ...leftToPerson(call, LIFETIME, target, advice, fix), kind: 'add-methods' };
    }
    for (const call of mayPredate(target, '10') ? suite.calls.toPhpunitIn(file, PARTIAL) : [])
      yield* checkPartial(call, context);
  },
};

/** Makes a whole chain double a child of its class, which has all the methods that the chain lists. */
export function withDeclaredChild(builder: Builder, context: Context): Fix | undefined {
  const { start, shape, isWhole } = builder;
  const [first, ...others] = builder.links.filter(({ key }) => LISTS_METHODS.test(key));
  const [type] = start?.args ?? [];
  if (!isWhole || !shape || !first || !type) return undefined;
  const { scope } = first;
  const lists = [first, ...others].map((link) =>
    link.key === 'setmethodsexcept' ? undefined : methodList(link.args[0]?.value, scope, context.suite),
  );
  if (!lists.every(isDefined) || lists.some(({ mayBeEmpty }) => mayBeEmpty)) return undefined;
  const names = [...new Set(lists.flatMap((list) => list.names))];
  const missing = missingFrom(shape, names);
  // addMethods() refused a method that exists, and onlyMethods() one that does not.
  const isRefused = [first, ...others].some(({ key }, position) =>
    lists[position]?.names.some((name) => key === (missing.includes(name) ? 'onlymethods' : 'addmethods')),
  );
  const isFixed = lists.every((list) => list.isFixed);
  const child = isRefused || !isFixed ? undefined : declareChild(shape, missing, scope, context);
  if (!child) return undefined;

  const areWritten = [first, ...others].every(({ args }) => args[0]?.value.kind === 'array');
  const rename = (link: Call): Edit => scope.file.replace(link.nameRange, 'onlyMethods');
  const whole =
    areWritten && listsEverything(shape, names) && asCreateMock(builder, [first, ...others], context, child.reference);
  const relisted =
    areWritten && others.length > 0
      ? [replaceLink(first, [`onlyMethods(${nameList(names, first)})`]), ...others.map(dropLink)]
      : [first, ...others].map(rename);
  return completeFix([
    ...(whole ? [whole] : [scope.file.replace(type.value, child.reference), ...relisted]),
    ...child.edits,
  ]);
}

/** Replaces a link that lists methods with a stand-in, which takes any list. */
export function listAtRunTime(call: Call, builder: Builder, context: Context, list?: string): Fix | undefined {
  const { file } = call.scope;
  const isFirst = builder.links.find(({ key }) => LISTS_METHODS.test(key)) === call;
  // Around the head of the chain it reads best, but lists must keep their order.
  const receiver = isFirst ? headOf(builder) : call.receiver;
  const given = list ?? (call.args[0] ? file.slice(call.args[0].value) : 'null');
  const edits = receiver && [...passThrough(receiver, 'withMethods', call, given), replaceLink(call, [])];
  return edits && withStandIns(source, ['withMethods'], call.scope, context, edits);
}

/** An empty list made `addMethods()` double nothing. */
function addAtRunTime(call: Call, builder: Builder, context: Context): Fix | undefined {
  const value = call.args[0]?.value;
  if (!value) return undefined;
  const code = call.scope.file.slice(value);
  const mayBeEmpty = methodList(value, call.scope, context.suite)?.mayBeEmpty ?? true;
  return listAtRunTime(
    call,
    builder,
    context,
    mayBeEmpty ? `${value.kind === 'operation' ? `(${code})` : code} ?: null` : code,
  );
}

function* checkPartial(call: Call, context: Context): Generator<Diagnostic> {
  const { suite, target } = context;
  const { scope } = call;
  const [type, list] = call.args;
  const shape = shapeOf(classGivenBy(type?.value, scope, suite), scope.file, suite);
  const listed = methodList(list?.value, scope, suite);
  const missing = missingFrom(shape, listed?.names ?? []);
  if (!type || !list || !listed || !shape?.isWhole || missing.length === 0) return;
  if (target.to.below('10') && !mayPredate(target, PARTIAL_WARNS)) return;

  const hasAddMethods = target.to.below(context.complete ? LIFETIME.deprecated : LIFETIME.gone);
  const child = hasAddMethods || !listed.isFixed ? undefined : declareChild(shape, missing, scope, context);
  const { file } = scope;
  const isFull = list.value.kind === 'array' && listsEverything(shape, listed.names);
  const full = isFull ? fullMock(call, SKIP_ORIGINALS, shape, context, child?.reference) : undefined;
  const links = [...SKIP_ORIGINALS, `setMethods(${file.slice(list.value)})`];
  const chain = listed.mayBeEmpty ? undefined : builderChain(call, links);
  const edits = child ? [full ?? file.replace(type.value, child.reference), ...child.edits] : chain && [chain];
  yield {
    at: call.nameRange,
    kind: 'partial-mock-method',
    severity: target.to.atLeast('10') ? 'error' : 'warning',
    message: `${shape.name} has no ${missing.join('(), ')}(). createPartialMock() warns of that from PHPUnit ${PARTIAL_WARNS}, and throws from 10. Double a type that declares it.`,
    fix: edits && (hasAddMethods ? safeFix : completeFix)(edits),
  };
}

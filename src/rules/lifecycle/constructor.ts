import { removeFromDoc } from '../../annotations/remove-tags.js';
import { replaceStatement } from '../../php/code-edits.js';
import { bodyOf, callsIn } from '../../php/file.js';
import { removeMember, removeStatement } from '../../php/member-edits.js';
import { type ClassLike, hasModifier, type Method } from '../../php/outline.js';
import {
  type Call,
  descendants,
  hasKeyword,
  isOperation,
  isVariable,
  isWord,
  type Node,
  statementOf,
} from '../../php/syntax.js';
import { methodOn } from '../../phpunit/model/index.js';
import { TEST_CASE } from '../../phpunit/names.js';
import { mayPredate } from '../../phpunit/version.js';
import { hasMetadata, providersOf } from '../../suite/metadata.js';
import type { Suite } from '../../suite/suite.js';
import { prependStatements } from '../../text/blocks.js';
import { contains, type Edit } from '../../text/source-text.js';
import { isDefined } from '../../util/collections.js';
import { addAttribute } from '../metadata/add-attribute.js';
import { type Check, type Context, completeFix, type Diagnostic, notice, safeFix } from '../rule.js';
import { propertiesTouched, setsUpPhpunit } from './state.js';

export const REMOVED_EXTENSION = 'removed-extension';
const PROMOTED = /^(public|protected|private|readonly)\b/i;
const FINAL = "From PHPUnit 12.0.3, TestCase's constructor is final, so this class does not load.";
/** What gives a hook each argument that PHPUnit used to give the constructor. */
const ARGUMENTS = ['name', 'providedData', 'dataName'];
const FOUND = { rule: REMOVED_EXTENSION, kind: 'test-constructor' };

export const testConstructor: Check = {
  kinds: {
    [FOUND.kind]: "A test class's constructor gets only the test's name from PHPUnit 10, and cannot exist from 12.",
  },
  triggers: /function\s+__construct\b/i,

  *php(file, context) {
    for (const method of file.methods)
      if (method.key === '__construct' && context.suite.tests.isTestClass(method.owner)) yield* check(method, context);
  },
};

const parentCallIn = (method: Method): Call | undefined =>
  callsIn(method, /__construct/i).find((call) => isWord(call.receiver, 'parent'));

/** The positions of the parameters that serve more than the call to the parent. */
function parametersUsed(method: Method): number[] {
  const [block, relay] = [bodyOf(method)?.block, parentCallIn(method)];
  const nodes = (block ? descendants(block) : []).filter((node) => !relay || !contains(relay, node.start));
  const isNamed = (name: string, node: Node): boolean =>
    isVariable(node, name) || (node.kind === 'string' && node.text.includes(name));
  return method.parameters.flatMap((parameter, position) =>
    PROMOTED.test(method.file.slice(parameter)) || nodes.some((node) => isNamed(parameter.name, node))
      ? [position]
      : [],
  );
}

function faultOf(method: Method, { target }: Context): string | undefined {
  if (methodOn(TEST_CASE, method.key, target.to)?.isFinal) return FINAL;
  if (!mayPredate(target, '10')) return undefined;
  if (!parentCallIn(method)?.args.length)
    return "From PHPUnit 10 a constructor must pass the test's name to its parent, or no test of the class runs.";
  const [, data] = method.parameters;
  const needsData = data && (!(data.defaultValue || data.isVariadic) || parametersUsed(method).some((at) => at > 0));
  return needsData ? "From PHPUnit 10 a constructor gets the test's name, but not its data set." : undefined;
}

function* check(method: Method, context: Context): Generator<Diagnostic> {
  const fault = faultOf(method, context);
  if (!fault || context.suite.calls.isGuarded(method, method)) return;
  const at = method.nameRange;
  const effect = fault === FINAL ? 'stops-run' : undefined;
  const statements = workOf(method);
  const family = context.suite.hierarchy.relativesOf(method.owner);
  const all = family.flatMap((type) => type.methods.filter(({ key }) => key === method.key));
  if (statements.length === 0 && isMovable(method, context.suite)) {
    yield {
      at,
      ...FOUND,
      effect,
      message: `${fault} Remove it: it does nothing else.`,
      fix: safeFix([removeMember(method)]),
    };
    return;
  }
  // A subclass's constructor may build on its parent's, so they move together.
  const moves = all.map((one) => (isMovable(one, context.suite) ? moveToHook(one, family, all, context) : undefined));
  const edits = moves.every(isDefined) ? moves.flat() : passName(method, context);
  yield { at, ...FOUND, effect, message: `${fault} Move the work to setUp().`, fix: edits && completeFix(edits) };
  if (context.complete && moves.every(isDefined) && !statements.every(setsOwnState))
    yield {
      ...notice(at, 'The work of this constructor now runs before each test, no longer while the suite is loaded.'),
      ...FOUND,
    };
  if (
    context.complete &&
    moves.every(isDefined) &&
    parametersUsed(method).includes(0) &&
    mayPredate(context.target, '10')
  )
    yield {
      ...notice(at, "This code now gets each test's name. Up to PHPUnit 9 it got one only for a data set."),
      ...FOUND,
    };
}

function workOf(method: Method): Node[] {
  const relay = parentCallIn(method);
  return (bodyOf(method)?.block.children ?? []).filter((statement) => !relay || statement !== statementOf(relay));
}

function setsOwnState(statement: Node): boolean {
  const [expression] = statement.children;
  let target = hasKeyword(statement, '') && isOperation(expression, '=') ? expression.children[0] : undefined;
  while (isOperation(target, '[]')) target = target.children[0];
  return target?.kind === 'variable' || (target?.kind === 'member' && isVariable(target.receiver, '$this'));
}

/** Whether a parameter is one that only PHPUnit fills, as its relay to the parent shows. */
function isFromPhpunit({ file, parameters }: Method, position: number, relay: Call | undefined): boolean {
  const parameter = parameters[position];
  return (
    parameter !== undefined &&
    position < ARGUMENTS.length &&
    !parameter.isVariadic &&
    !PROMOTED.test(file.slice(parameter)) &&
    isVariable(relay?.args[position]?.value, parameter.name)
  );
}

function isMovable(method: Method, { hierarchy }: Suite): boolean {
  const body = bodyOf(method);
  const relay = parentCallIn(method);
  const parent = hierarchy.parentOf(method.owner);
  // A class's own constructor would have replaced a trait's.
  const isOnlyConstructor = hierarchy
    .relativesOf(method.owner)
    .every((type) => type.methods.every((other) => other === method || other.key !== method.key));
  const hasOwnParent = parent !== undefined && hierarchy.findMethod(parent, method.key) !== undefined;
  const isRelayPlain = relay
    ? statementOf(relay)?.parent === body?.block &&
      relay.args.every(({ value }, at) => isVariable(value, method.parameters[at]?.name ?? '') || !hasOwnParent)
    : !hasOwnParent;
  return (
    body?.unparsed === 0 &&
    (method.owner.kind === 'class' || isOnlyConstructor) &&
    isRelayPlain &&
    parametersUsed(method).every((at) => isFromPhpunit(method, at, relay)) &&
    !descendants(body.block).some(setsUpPhpunit)
  );
}

function moveToHook(method: Method, family: ClassLike[], constructors: Method[], context: Context): Edit[] | undefined {
  const { suite, target } = context;
  const { file, owner } = method;
  if (workOf(method).length === 0) return [removeMember(method)];
  const methods = family.flatMap((type) => type.methods);
  // A subclass's constructor may hand on what this one has set up.
  const served = constructors.filter((other) => suite.hierarchy.lineage(other.owner).types.includes(owner));
  const readers = [...new Set(served.flatMap((other) => providersReading(other, methods, suite)))];
  const hasHooks = methods.some((other) => hasMetadata(other, 'before'));
  const canBeSetUp =
    constructors.length + readers.length === 1 &&
    !hasHooks &&
    family.every((type) => suite.hierarchy.isInReach(type) && !suite.hierarchy.findMethod(type, 'setUp'));
  const name = canBeSetUp ? 'setUp' : initializerOf(method);
  const removing = method.tags.filter((tag) => /^(param|inheritdoc)$/i.test(tag.name));
  if (!canBeSetUp && (target.keepAnnotations || (hasHooks && target.to.below('11.3')))) return undefined;
  if (readers.some((reader) => !suite.hierarchy.lineage(reader.owner).types.includes(owner))) return undefined;
  const head = canBeSetUp
    ? removeFromDoc(file, method, removing)
    : addAttribute(method, 'Before', context, { args: hasHooks ? [{ code: 'priority: 1' }] : [], removing });
  const relay = parentCallIn(method);
  const statement = relay && statementOf(relay);
  const fetched = parametersUsed(method).map((at) => `${method.parameters[at]?.name} = $this->${ARGUMENTS[at]}();`);
  if (fetched.length > 0 && (target.keepAnnotations || statement !== bodyOf(method)?.block.children[0]))
    return undefined;
  return (
    head && [
      ...head,
      file.replace({ start: method.signatureStart, end: method.parametersEnd }, `protected function ${name}(): void`),
      ...(statement
        ? [fetched.length > 0 ? replaceStatement(file, statement, fetched) : removeStatement(file, statement)]
        : []),
      ...readers.flatMap((reader) => initializeIn(reader, constructors, suite)),
    ]
  );
}

const initializerOf = ({ owner }: Method): string => `initialize${owner.name}`;

/** Providers run before any hook. */
function initializeIn({ file, braces, owner }: Method, constructors: Method[], { hierarchy }: Suite): Edit[] {
  const calls = hierarchy
    .lineage(owner)
    .types.flatMap((type) => constructors.filter((one) => one.owner === type && workOf(one).length > 0))
    .map((one) => `$this->${initializerOf(one)}();`);
  return braces ? prependStatements(file, braces, calls.reverse()) : [];
}

/** The providers that need the constructor's state. One that is called on a `new` object serves a static provider. */
function providersReading(method: Method, methods: Method[], suite: Suite): Method[] {
  const state = propertiesTouched(method, method.owner, suite);
  const isOnNew = ({ receiver }: Call): boolean =>
    receiver !== undefined && descendants(receiver).some(({ kind }) => kind === 'new');
  const keys = new Set([
    ...methods.flatMap(providersOf).map((use) => use.method.toLowerCase()),
    ...methods
      .flatMap((one) => (hasModifier(one, 'static') ? (bodyOf(one)?.calls.filter(isOnNew) ?? []) : []))
      .map(({ key }) => key),
  ]);
  return methods.filter(
    (one) =>
      keys.has(one.key) &&
      !hasModifier(one, 'static') &&
      [...propertiesTouched(one, one.owner, suite)].some((name) => state.has(name)),
  );
}

/** Up to 11, a constructor that cannot move can at least pass the name on. */
function passName(method: Method, { target }: Context): Edit[] | undefined {
  const { file, parameters, nameRange, parametersEnd } = method;
  const relay = parentCallIn(method);
  if (target.to.atLeast('12.0.3') || parameters.length > 0 || !relay || file.bodyMatches(method, /\$arguments\b/))
    return undefined;
  return [
    file.replace({ start: nameRange.end, end: parametersEnd }, '(...$arguments)'),
    file.replace(relay.parentheses, '(...$arguments)'),
  ];
}

import { removeFromDoc } from '../../annotations/remove-tags.js';
import { bodyOf, callsIn } from '../../php/file.js';
import { referToClass } from '../../php/import-edits.js';
import { removeMember, removeStatement } from '../../php/member-edits.js';
import type { Method } from '../../php/outline.js';
import {
  type Call,
  descendants,
  hasKeyword,
  isOperation,
  isVariable,
  isWord,
  type Node,
  ownNodes,
} from '../../php/syntax.js';
import { closedSince, describeClosed } from '../../phpunit/closed-methods.js';
import { methodOn } from '../../phpunit/model/index.js';
import { ATTRIBUTES, TEST_CASE } from '../../phpunit/names.js';
import type { Edit } from '../../text/source-text.js';
import { addAttribute } from '../metadata/add-attribute.js';
import { type Check, type Context, completeFix, type Diagnostic, notice, safeFix } from '../rule.js';
import { REMOVED_EXTENSION } from './constructor.js';
import { setsUpPhpunit } from './state.js';

const FOUND = { rule: REMOVED_EXTENSION, kind: 'run-override' };
const INVOKER = 'invokeTestMethod';

/** The hooks that run where the code before and after the call to the parent did. */
const hooksOf = ({ key }: Method): [string, string] =>
  key === 'runtest' ? ['PreCondition', 'PostCondition'] : ['Before', 'After'];

/** An override that calls its parent once, whatever happens. */
interface Wrapper {
  before: Node[];
  /** The call, and the `return` of its result. */
  relay: Node[];
  after: Node[];
}

/** Reports only what it can fix. The rule for removed extension points names the rest. */
export const runOverride: Check = {
  kinds: { [FOUND.kind]: 'An override of run(), runBare() or runTest() can go, or become a hook.' },
  triggers: /function\s+run(Bare|Test)?\s*\(/i,

  *php(file, context) {
    const { suite, target } = context;
    for (const method of file.methods) {
      const since = closedSince(method.key, target.to);
      if (!since || !suite.tests.isTestClass(method.owner)) continue;
      if (!suite.calls.isGuarded(method, method)) yield* replace(method, since, context);
    }
  },
};

function* replace(method: Method, since: string, context: Context): Generator<Diagnostic> {
  const at = method.nameRange;
  const hooks = hooksOf(method);
  const message = describeClosed(method.name, since);
  const relays = callsIn(method, /\brun/i).filter((call) => call.key === method.key && isWord(call.receiver, 'parent'));
  const wrapper = relays.length === 1 ? readWrapper(method, relays[0] as Call) : undefined;
  if (wrapper && wrapper.before.length + wrapper.after.length === 0) {
    yield {
      at,
      ...FOUND,
      message: `${message} Remove this one, which only forwards.`,
      fix: safeFix([removeMember(method)]),
    };
    return;
  }
  if (context.target.keepAnnotations) return;
  const canInvoke = method.key === 'runtest' && relays.length > 0 && methodOn(TEST_CASE, INVOKER, context.target.to);
  const edits = canInvoke ? asInvoker(method, relays) : wrapper && asHooks(method, wrapper, hooks, context);
  if (!edits) return;
  const place = canInvoke ? `${INVOKER}()` : `${hooks.join(' and ')} hooks`;
  yield { at, ...FOUND, message: `${message} Move the work to ${place}.`, fix: completeFix(edits) };
  const change = canInvoke
    ? 'An exception that a test expects now passes through this code.'
    : 'It runs close to where it did, but check what depends on the order.';
  if (context.complete)
    yield { ...notice(at, `The work of ${method.name}() has moved to ${place}. ${change}`), ...FOUND };
}

function readWrapper(method: Method, call: Call): Wrapper | undefined {
  const statements = bodyOf(method)?.block.children ?? [];
  const holder = isOperation(call.parent, '=') ? call.parent : call;
  const place = statements.findIndex((one) => hasKeyword(one, '', 'return') && one.children[0] === holder);
  const [statement, last] = [statements[place], statements.at(-1)];
  if (!statement || !last) return undefined;
  const result = holder.children[0];
  const returnsIt =
    holder !== call &&
    result?.kind === 'variable' &&
    hasKeyword(last, 'return') &&
    isVariable(last.children[0], result.name);
  const [before, after] = [statements.slice(0, place), statements.slice(place + 1, returnsIt ? -1 : undefined)];
  const variablesOf = (nodes: Node[]): string[] =>
    nodes.flatMap((node) => method.file.slice(node).match(/(?<!::)\$(?!this\b|_[A-Z]|GLOBALS)\w+/g) ?? []);
  const handed = [...method.parameters.map(({ name }) => name), ...variablesOf([statement])];
  const isSelfContained =
    !variablesOf(before).some((name) => handed.includes(name)) &&
    !variablesOf(after).some((name) => handed.includes(name) || variablesOf(before).includes(name)) &&
    ![...before, ...after].some(
      (node) => ownNodes(node).some((one) => hasKeyword(one, 'return')) || descendants(node).some(setsUpPhpunit),
    );
  return isSelfContained ? { before, relay: returnsIt ? [statement, last] : [statement], after } : undefined;
}

const signatureOf = ({ signatureStart, returnType, parametersEnd }: Method): { start: number; end: number } => ({
  start: signatureStart,
  end: returnType?.end ?? parametersEnd,
});

const staleTags = ({ tags }: Method): Method['tags'] =>
  tags.filter(({ name }) => /^(param|return|inheritdoc)$/i.test(name));

function asHooks(
  method: Method,
  { before, relay, after }: Wrapper,
  [early, late]: [string, string],
  context: Context,
): Edit[] | undefined {
  const { file, namespace, owner, braces } = method;
  const signature = (hook: string): string => `protected function run${hook}Of${owner.name}(): void`;
  const first = before.length > 0 ? early : late;
  const attribute = addAttribute(method, first, context, { removing: staleTags(method) });
  const [call, ...rest] = relay;
  if (!attribute || !call || !braces) return undefined;
  const edits = [
    ...attribute,
    file.replace(signatureOf(method), signature(first)),
    ...rest.map((one) => removeStatement(file, one)),
  ];
  const [lastBefore, firstAfter] = [before.at(-1), after[0]];
  if (!lastBefore || !firstAfter) return [...edits, removeStatement(file, call)];

  // The method is cut in two where it called its parent. Comments there would be lost.
  const gap = { start: lastBefore.end, end: firstAfter.start };
  if (file.scan(gap).comments.length > 0) return undefined;
  const name = referToClass(file, namespace, ATTRIBUTES + late, (other) =>
    context.suite.project.hasClassFile(other, file),
  );
  const eol = file.eolAt(call.start);
  const line = eol + file.indentAt(method.signatureStart);
  const opening = file.startsLine(braces.start) ? `${line}{` : ' {';
  const text = `${line}}${eol}${line}#[${name.text}]${line}${signature(late)}${opening}${eol}${file.indentAt(call.start)}`;
  return [...edits, ...name.edits, file.replace(gap, text)];
}

function asInvoker(method: Method, relays: Call[]): Edit[] | undefined {
  const { file } = method;
  const block = bodyOf(method)?.block;
  const last = block?.children.at(-1);
  // Inside a closure the new parameters would have to be captured.
  const nodes = block ? ownNodes(block) : [];
  if (
    !last ||
    !relays.every((call) => nodes.includes(call)) ||
    file.bodyMatches(method, /\$(methodName|testArguments)\b/)
  )
    return undefined;
  const eol = file.eolAt(last.end);
  const ends = hasKeyword(last, 'return') || isOperation(last.children[0], 'throw');
  return [
    ...removeFromDoc(file, method, staleTags(method)),
    file.replace(signatureOf(method), `protected function ${INVOKER}(string $methodName, array $testArguments): mixed`),
    ...relays.map((call) =>
      file.replace({ start: call.nameRange.start, end: call.end }, `${INVOKER}($methodName, $testArguments)`),
    ),
    ...nodes
      .filter((node) => hasKeyword(node, 'return') && node.children.length === 0)
      .map((node) => file.replace(node, 'return null;')),
    ...(ends ? [] : [file.insert(last.end, `${eol}${eol}${file.indentAt(last.start)}return null;`)]),
  ];
}

import { bodyOf, type PhpFile } from '../../../php/file.js';
import { shortName } from '../../../php/namespace.js';
import type { ClassLike, Method } from '../../../php/outline.js';
import { ancestors, type Call, hasKeyword, isOnSelf, isOperation, isWord, type Node } from '../../../php/syntax.js';
import { hasMetadata } from '../../../suite/metadata.js';
import type { Suite } from '../../../suite/suite.js';

export const HANDLER_WORDS = /error_?handler|exception_?handler|error_reporting|trigger_error|[>:]register\(\)/i;

/** The calls that are followed out of a test class. To follow all would parse most of the project. */
export const MAY_TOUCH_HANDLERS = /handl|regist|install|enable|restor/i;
const MAX_DEPTH = 4;

/** A call that a run may come to. */
export interface Reached {
  call: Call;
  /** Whether no condition, loop or closure stands on the way. */
  isSure: boolean;
  /** Whether it stands behind a flag that lets only a first call through. That counts as no condition. */
  isOnce: boolean;
}

export const functionOf = (call: Call): string => (call.receiver ? '' : shortName(call.key));

/** Whether a node runs whenever its parent does. */
const runsWithParent = (node: Node, parent: Node): boolean =>
  ['block', 'try', 'item', 'call'].includes(parent.kind) ||
  hasKeyword(parent, '', 'return') ||
  isOperation(parent, '=', '@', '()', '!', '===', '!==') ||
  ((hasKeyword(parent, 'if') || isOperation(parent, '&&', '||', '??', '?:')) && parent.children[0] === node);

/** `if (!$this->isRegistered) { … }`, where the branch sets the flag. */
function isOnceGuard(node: Node, { scope: { file } }: Call): boolean {
  const [condition, branch, other] = hasKeyword(node, 'if') ? node.children : [];
  const flag = isOperation(condition, '!') ? condition.children[0] : undefined;
  return flag?.kind === 'member' && !!branch && !other && file.slice(branch).includes(`${file.slice(flag)} = true`);
}

const isUnconditional = (call: Call): boolean =>
  [call, ...ancestors(call)].every(
    (node) => !node.parent || runsWithParent(node, node.parent) || isOnceGuard(node.parent, call),
  );

function calleeOf(call: Call, host: ClassLike | undefined, { hierarchy, types }: Suite): Method | undefined {
  const { receiver, scope } = call;
  if (!receiver) return undefined;
  if (isOnSelf(call)) {
    const type = isWord(receiver, 'parent') ? scope.owner && hierarchy.parentOf(scope.owner) : (host ?? scope.owner);
    return type && hierarchy.findMethod(type, call.key);
  }
  const type = MAY_TOUCH_HANDLERS.test(call.name)
    ? hierarchy.find(types.classOf(receiver, scope), scope.file)
    : undefined;
  const callee = type && hierarchy.findMethod(type, call.key);
  return callee && HANDLER_WORDS.test(callee.file.text) ? callee : undefined;
}

/** A call, and those that it leads to in the test's helpers and in tested code that deals with handlers. */
export function reachedFrom(call: Call, suite: Suite, host?: ClassLike, path: readonly Method[] = []): Reached[] {
  const isSure = isUnconditional(call);
  const isOnce = ancestors(call).some((node) => isOnceGuard(node, call));
  const callee = path.length < MAX_DEPTH ? calleeOf(call, host, suite) : undefined;
  const inner =
    callee && !path.includes(callee)
      ? (bodyOf(callee)?.calls ?? []).flatMap((next) =>
          reachedFrom(next, suite, isOnSelf(call) ? host : undefined, [...path, callee]),
        )
      : [];
  return [
    { call, isSure, isOnce },
    ...inner.map((one) => ({ call: one.call, isSure: isSure && one.isSure, isOnce: isOnce || one.isOnce })),
  ];
}

/** All that a test and the fixtures around it come to. */
export function reachedInRun(test: Method, suite: Suite): Reached[] {
  const [host = test.owner] = suite.tests.hostsOf(test);
  const fixtures = [...suite.hierarchy.methodsOf(host).values()]
    .map(({ method }) => method)
    .filter((one) => /^(setup|teardown)$/.test(one.key) || hasMetadata(one, 'before') || hasMetadata(one, 'after'));
  return [test, ...fixtures]
    .flatMap((method) => bodyOf(method)?.calls ?? [])
    .flatMap((call) => reachedFrom(call, suite, host));
}

/** The calls in a file's test classes that deal with handlers themselves, or lead to tested code that may. */
export function handlerCallsIn(file: PhpFile, { tests }: Suite): Call[] {
  // It doubles PHP's functions in the tested code's namespace, so they never reach PHP.
  if (/\bfunction\s+(set_(error|exception)_handler|error_reporting)\s*\(/i.test(file.text)) return [];
  return file
    .callsMatching(new RegExp(`${MAY_TOUCH_HANDLERS.source}|error_reporting`, 'i'))
    .filter((call) => !isOnSelf(call) && call.scope.method && tests.isTestClass(call.scope.method.owner));
}

/** The tests that a method runs for. What runs once for a class is outside any test. */
export function testsServedBy(method: Method, { tests, callers }: Suite): Method[] {
  if (tests.isTest(method)) return [method];
  const isForClass =
    method.key.endsWith('class') || hasMetadata(method, 'beforeClass') || hasMetadata(method, 'afterClass');
  return isForClass ? [] : callers.testsUsing(method);
}

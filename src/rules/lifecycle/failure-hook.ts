import { replaceStatement } from '../../php/code-edits.js';
import { bodyOf } from '../../php/file.js';
import { setReturnType } from '../../php/member-edits.js';
import { withoutRoot } from '../../php/namespace.js';
import type { Method } from '../../php/outline.js';
import { hasKeyword, isOperation, isWord, type Node, ownNodes } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import type { Edit } from '../../text/source-text.js';
import { isInert } from '../exceptions/throwing.js';
import { type Check, type Context, completeFix, type Diagnostic, notice, safeFix } from '../rule.js';

const kind = 'failure-hook';

export const failureHook: Check = {
  kinds: { [kind]: 'onNotSuccessfulTest() needs a new signature, and cannot change an outcome from PHPUnit 10.' },
  triggers: /function\s+onNotSuccessfulTest/i,

  *php(file, context) {
    const { tests, calls } = context.suite;
    for (const method of file.allClasses.flatMap((type) => type.methods))
      if (method.key === 'onnotsuccessfultest' && tests.isTestClass(method.owner) && !calls.isGuarded(method, method))
        yield* mend(method, context);
  },
};

const throws = (expression: Node | undefined): boolean =>
  isOperation(expression, 'throw') ||
  (expression?.kind === 'call' &&
    (isWord(expression.receiver, 'parent') || /^(fail|marktest\w+)$/.test(expression.key)));

/** Whether no way leads past the end of a statement or block. */
function leaves(node: Node | undefined): boolean {
  if (node?.kind === 'block') return leaves(node.children.at(-1));
  if (node && hasKeyword(node, 'if'))
    return (
      node.children.length % 2 === 1 &&
      node.children.every((child, at, all) => (at % 2 === 0 && at < all.length - 1) || leaves(child))
    );
  return hasKeyword(node, 'return') || (hasKeyword(node, '') && throws(node?.children[0]));
}

function* mend(method: Method, { target, complete }: Context): Generator<Diagnostic> {
  const { file, namespace, nameRange: at } = method;
  const wanted = target.to.atLeast('10') ? 'never' : 'void';
  const [{ type, name: failure } = { name: undefined, type: undefined }] = method.parameters;
  const isThrowable = !type || withoutRoot(namespace.resolve(type.text)).toLowerCase() === 'throwable';
  const edits: Edit[] = isThrowable ? [] : [file.replace(type, '\\Throwable')];
  if (![wanted, 'never'].includes(method.returnType?.text.toLowerCase() ?? ''))
    edits.push(setReturnType(method, wanted));
  if (edits.length === 0) return;

  const block = bodyOf(method)?.block;
  const returns = block ? ownNodes(block).filter((node) => hasKeyword(node, 'return')) : [];
  const rethrow = `throw ${failure};`;
  for (const statement of returns) {
    const [value] = statement.children;
    const effects = value && !isInert(value) ? [`${file.slice(value)};`] : [];
    const exit = throws(value) ? [] : [wanted === 'never' ? rethrow : 'return;'];
    edits.push(replaceStatement(file, statement, [...effects, ...exit]));
  }
  const message = `PHPUnit ${target.to} needs onNotSuccessfulTest(\\Throwable $t): ${wanted}, or the class does not load.`;
  if (wanted === 'void' || !block || (leaves(block) && returns.every(({ children }) => throws(children[0])))) {
    yield { at, kind, message, fix: safeFix(edits) };
    const change = "From PHPUnit 10, what onNotSuccessfulTest() throws no longer changes a test's outcome.";
    if (wanted === 'never' && mayPredate(target, '10')) yield { ...notice(at, change), kind, effect: 'review' };
    return;
  }
  const last = block.children.at(-1);
  if (!leaves(block)) {
    const eol = file.eolAt(block.start);
    const indent = last ? file.indentAt(last.start) : file.indentAt(block.start) + file.indentUnit;
    edits.push(file.insert(last?.end ?? block.start + 1, (last ? eol : '') + eol + indent + rethrow));
  }
  yield {
    at,
    kind,
    message: `${message} It can no longer change a test's outcome: make it always throw, and move that logic into the tests.`,
    fix: failure ? completeFix(edits) : undefined,
  };
  const loss =
    'onNotSuccessfulTest() now always throws, as it must from PHPUnit 10. Tests whose failure it swallowed will fail.';
  if (complete && failure) yield { ...notice(at, loss), kind, severity: 'warning', effect: 'loses-tests' };
}

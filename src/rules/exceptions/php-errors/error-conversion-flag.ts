import { replaceStatement } from '../../../php/code-edits.js';
import { bodyOf, type PhpFile } from '../../../php/file.js';
import { removeMember } from '../../../php/member-edits.js';
import { type Method, type Scope, scopeOf } from '../../../php/outline.js';
import {
  callOf,
  descendants,
  hasKeyword,
  isOperation,
  isWord,
  type Member,
  type Node,
  statementOf,
} from '../../../php/syntax.js';
import type { Suite } from '../../../suite/suite.js';
import type { Edit } from '../../../text/source-text.js';
import { escapeRegExp } from '../../../text/words.js';
import { type Context, type Diagnostic, type Rule, safeFix } from '../../rule.js';
import { sortOfNode } from './error-classes.js';

const FLAG = /::\s*\$enabled\b/;

/** The flags that switched off PHPUnit's exceptions for PHP's warnings, notices and deprecations. */
export const errorConversionFlag: Rule = {
  id: 'error-conversion-flag',
  summary: 'Removes statements such as PHPUnit_Framework_Error_Warning::$enabled = false.',
  severity: 'error',
  fix: 'safe',
  since: '8',
  triggers: FLAG,

  *php(file, context) {
    const methods = file.methods.filter((method) => file.bodyMatches(method, FLAG));
    for (const method of methods) yield* check(bodyOf(method)?.block, scopeOf(method), context);
    yield* check(file.topLevel.block, { file, namespace: file.namespaceAt(file.text.length) }, context);
  },
};

function* check(body: Node | undefined, scope: Scope, { suite, target }: Context): Generator<Diagnostic> {
  const { file, method } = scope;
  const flags = (body ? descendants(body) : []).filter(
    (node): node is Member => node.kind === 'member' && node.name === '$enabled' && !!sortOfNode(node.receiver, scope),
  );
  const [first] = flags;
  if (!body || !first) return;
  const assignedTo = (flag: Member): Node | undefined =>
    isOperation(flag.parent, '=') && flag.parent.children[0] === flag ? flag.parent.children[1] : undefined;
  // Until 10 the errors are still thrown, and nothing in a test can prevent that.
  const isNeeded = target.to.below('10') && flags.some((flag) => isWord(assignedTo(flag), 'false'));
  const doomed = new Set<Node>();
  const edits: Edit[] = [];
  for (const flag of flags) {
    const statement = isOperation(flag.parent, '=') ? statementOf(flag.parent) : undefined;
    if (statement && (assignedTo(flag) || isOnlyRestored(flag.parent?.children[0] ?? flag, file)))
      doomed.add(statement);
    else edits.push(file.replace(flag, 'true'));
  }
  const isRemovable = !isNeeded && flags.every((flag) => !assignedTo(flag) || statementOf(flag.parent ?? flag));
  const advice = isNeeded
    ? 'Silence the call that raises the error with @, or install an error handler around it.'
    : 'Remove the statement.';
  const removal =
    method && isLeftIdle(method, body, doomed, suite)
      ? [removeMember(method)]
      : [...edits, ...removeAll(body, doomed, file)];
  yield {
    at: first,
    message: `The $enabled flags of PHPUnit's error classes are gone from 8, so this ends the test with an error. ${advice}`,
    fix: isRemovable ? safeFix(removal) : undefined,
  };
}

/** Whether a variable or property only carries the flag's old value back to it. */
function isOnlyRestored(holder: Node, file: PhpFile): boolean {
  const others = file.text.replace(new RegExp(`\\$enabled\\s*=[^;]*;|[^;{}]*=[^;=]*${FLAG.source}`, 'g'), '');
  return !new RegExp(`${escapeRegExp(file.slice(holder))}(?!\\w)`).test(others);
}

/** Whether nothing is left of a statement once the doomed ones go. Its condition may only ask for versions. */
function isEmptied(node: Node, doomed: ReadonlySet<Node>): boolean {
  const [condition, branch, other] = node.children;
  if (node.kind === 'block') return node.children.length > 0 && node.children.every((one) => isEmptied(one, doomed));
  if (!hasKeyword(node, 'if') || !condition || !branch || other) return doomed.has(node);
  const onlyAsks = descendants(condition).every((part) =>
    part.kind === 'call'
      ? /^\\?(version_compare|defined|phpversion|\w+_(exists|loaded))$/.test(part.key)
      : !isOperation(part, '='),
  );
  return onlyAsks && isEmptied(branch, doomed);
}

const removeAll = (node: Node, doomed: ReadonlySet<Node>, file: PhpFile): Edit[] =>
  node.children.flatMap((child) =>
    child.kind === 'statement' && isEmptied(child, doomed)
      ? [replaceStatement(file, child, [])]
      : removeAll(child, doomed, file),
  );

/** Whether a fixture method will do no more than its parent's does. */
function isLeftIdle(method: Method, body: Node, doomed: ReadonlySet<Node>, { hierarchy }: Suite): boolean {
  const rest = body.children.filter((statement) => !isEmptied(statement, doomed));
  const forwards = (statement: Node): boolean => {
    const call = callOf(statement) ?? (hasKeyword(statement, 'return') ? statement.children[0] : undefined);
    return call?.kind === 'call' && call.key === method.key && isWord(call.receiver, 'parent');
  };
  const hidesParent =
    hierarchy.declarationsOf(method.owner, method.key).length > 1 || !hierarchy.isInReach(method.owner);
  return (
    /^(setup(beforeclass)?|teardown(afterclass)?)$/.test(method.key) &&
    method.owner.kind === 'class' &&
    (rest.length === 0 ? !hidesParent : rest.length === 1 && rest.every(forwards))
  );
}

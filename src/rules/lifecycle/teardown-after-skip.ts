import { guarded } from '../../php/code-edits.js';
import { bodyOf, type PhpFile } from '../../php/file.js';
import { type ClassLike, type Field, hasModifier, type Method } from '../../php/outline.js';
import {
  ancestors,
  type Call,
  descendants,
  hasKeyword,
  isOnSelf,
  isOperation,
  isWord,
  type Node,
  ownNodes,
} from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import { calleeOf } from '../../suite/origins.js';
import type { Suite } from '../../suite/suite.js';
import { insertStatements, startWithComments } from '../../text/blocks.js';
import { uniqueBy } from '../../util/collections.js';
import type { TearDownFault } from '../evidence.js';
import { type Diagnostic, type Fix, type Rule, safeFix } from '../rule.js';
import { assignedProperty, ownProperty } from './state.js';

const SINCE = '11.5.32';
const REFUSE_NULL = /^\\?(count|[a-z]*_?close(dir)?)$/;
const MOST_LEVELS = 4;
const IS_SKIPPED = '$this->status()->isSkipped()';
const SKIP = Symbol('skip');

export const teardownAfterSkip: Rule = {
  id: 'teardown-after-skip',
  summary: 'Guards a tearDown() that uses what setUp() never got to set, because it skipped the test.',
  severity: 'error',
  fix: 'safe',
  since: SINCE,
  triggers: /function\s+tearDown\s*\(/i,

  *php(file, { suite, target, evidence }) {
    if (!mayPredate(target, SINCE)) return;
    for (const method of file.methods) {
      if (method.key !== 'teardown') continue;
      const faults = uniqueBy(evidence.faultsAfterSkip(method), ({ statement }) => statement);
      for (const fault of faults) yield* checkFault(fault, method, suite);
      if (faults.length === 0 && file.bodyMatches(method, /\$this\s*->/) && suite.tests.isTestClass(method.owner))
        yield* check(method, suite);
    }
  },
};

function* check(tearDown: Method, suite: Suite): Generator<Diagnostic> {
  for (const statement of bodyOf(tearDown)?.block.children ?? []) {
    // From here on, the method may be looking out for itself.
    if (ownNodes(statement).some((node) => hasKeyword(node, 'return'))) return;
    const use = usesThatThrowIfUnset(statement, tearDown, suite).find((node) =>
      isLeftUnset(ownProperty(node) ?? '', tearDown.owner, suite),
    );
    if (!use) continue;
    yield reportUnset(use, statement, tearDown);
    return;
  }
}

function* checkFault(
  { statement, isAboutUnset }: TearDownFault,
  tearDown: Method,
  suite: Suite,
): Generator<Diagnostic> {
  const { file } = tearDown;
  const statements = bodyOf(tearDown)?.block.children ?? [];
  const previous = statements[statements.indexOf(statement) - 1];
  const isGuardedBy = (condition: string): boolean =>
    previous !== undefined && file.slice(previous).includes(condition);
  if (isGuardedBy(IS_SKIPPED)) return;
  const [use] = isAboutUnset ? usesThatThrowIfUnset(statement, tearDown, suite) : [];
  if (use && !isGuardedBy(isUnset(use, file))) yield reportUnset(use, statement, tearDown);
  if (use) return;
  yield {
    at: statement,
    message: `A run showed that tearDown() throws here in a skipped test. From PHPUnit ${SINCE} that turns the skip into an error. Return early if the test is skipped.`,
    fix: returnBefore(statement, IS_SKIPPED, file),
  };
}

const isUnset = (use: Node, file: PhpFile): string => `!isset(${file.slice(use)})`;

const reportUnset = (use: Node, statement: Node, { file }: Method): Diagnostic => ({
  at: use,
  message: `Where setUp() skips a test, ${file.slice(use)} is not set and tearDown() throws. From PHPUnit ${SINCE} that turns the skip into an error. Return early if it is not set.`,
  fix: returnBefore(statement, isUnset(use, file), file),
});

function returnBefore(statement: Node, condition: string, file: PhpFile): Fix {
  const guard = guarded(condition, ['return;']).map((line) => line.replace('\t', file.indentUnit));
  const edit = insertStatements(file, startWithComments(file, statement.start), guard);
  const gap = file.startsLine(statement.start) ? file.eolAt(statement.start) : '';
  return safeFix([{ ...edit, text: edit.text.replace(/[ \t]*$/, (indent) => gap + indent) }]);
}

function usesThatThrowIfUnset(statement: Node, { owner }: Method, suite: Suite): Node[] {
  const fields = suite.hierarchy.lineage(owner).types.flatMap(({ properties }) => properties);
  return (hasKeyword(statement, '', 'foreach') ? ownNodes(statement) : []).filter((node) => {
    const field = fields.find(({ name }) => name === ownProperty(node));
    return field !== undefined && throwsIfUnset(node, field, statement);
  });
}

function throwsIfUnset(use: Node, field: Field, statement: Node): boolean {
  const { parent } = use;
  const above = ancestors(use);
  const isOptional = (node: Node): boolean =>
    node.kind === 'block' ||
    isOperation(node, '?:', '??', '&&', '||', 'and', 'or') ||
    (node.kind === 'call' && /^(isset|unset|empty)$/.test(node.key));
  if (hasModifier(field, 'static') || (field.value && !isWord(field.value, 'null'))) return false;
  if (above.slice(0, above.indexOf(statement)).some(isOptional)) return false;
  if (field.type && !/^\?|\b(null|mixed)\b/i.test(field.type.text))
    return !(isOperation(parent, '=') && parent.children[0] === use);
  const taker = parent?.kind === 'item' ? parent.parent : parent;
  if (taker?.kind !== 'call') return false;
  return taker.receiver === use
    ? !taker.scope.file.text.slice(use.end, taker.nameRange.start).includes('?')
    : !taker.receiver && REFUSE_NULL.test(taker.key);
}

/** Whether a skip is how the property comes to be unset: setUp() may skip before it sets it, and no test resets it. */
function isLeftUnset(name: string, owner: ClassLike, suite: Suite): boolean {
  const { hierarchy } = suite;
  const skipsFirst = (host: ClassLike): boolean => {
    const setUp = hierarchy.findMethod(host, 'setUp');
    const events = setUp ? eventsOf(setUp, host, suite, MOST_LEVELS) : [];
    return events.includes(SKIP) && events.indexOf(SKIP) < events.indexOf(name);
  };
  const reset = new RegExp(`unset\\s*\\([^;]*->${name.slice(1)}\\b|->${name.slice(1)}\\s*=\\s*null\\b`, 'i');
  const hosts = [owner, ...hierarchy.heirsOf(owner)];
  return (
    hosts.some(skipsFirst) &&
    !hosts.some((host) => suite.tests.runBy(host).some(({ method }) => method.file.bodyMatches(method, reset)))
  );
}

/** The properties that a method sets and the places where it may skip, in the order in which they run. */
function eventsOf(method: Method, host: ClassLike | undefined, suite: Suite, levels: number): (string | typeof SKIP)[] {
  const block = levels > 0 ? bodyOf(method)?.block : undefined;
  const inside = (call: Call): (string | typeof SKIP)[] => {
    const type = isWord(call.receiver, 'parent') ? suite.hierarchy.parentOf(method.owner) : host;
    const isOwn = type !== undefined && isOnSelf(call);
    // A helper of another class skips through the test that it is handed, or statically.
    const mayHelp = isOnSelf(call) || (call.isStatic && call.parent?.kind === 'statement');
    const callee = isOwn ? suite.hierarchy.findMethod(type, call.key) : mayHelp ? calleeOf(call, suite) : undefined;
    return callee ? eventsOf(callee, isOwn ? host : undefined, suite, levels - 1) : [];
  };
  return (block ? descendants(block) : [])
    .toSorted((a, b) => a.end - b.end || b.start - a.start)
    .flatMap((node) => {
      if (node.kind === 'call') return node.key === 'marktestskipped' ? [SKIP] : inside(node);
      return (host && assignedProperty(node)) || [];
    });
}

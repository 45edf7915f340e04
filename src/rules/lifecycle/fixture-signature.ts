import { replaceStatement } from '../../php/code-edits.js';
import { bodyOf } from '../../php/file.js';
import { withoutRoot } from '../../php/namespace.js';
import type { Method } from '../../php/outline.js';
import { callOf, hasKeyword, isOperation, isWord, isYield, type Node, ownNodes } from '../../php/syntax.js';
import { FIXTURE_METHODS } from '../../phpunit/names.js';
import { mayPredate, type Target } from '../../phpunit/version.js';
import type { Edit } from '../../text/source-text.js';
import { flatMapped } from '../../util/collections.js';
import { isInert } from '../exceptions/throwing.js';
import { type Context, type Diagnostic, notice, type Rule, safeFix } from '../rule.js';

export const fixtureSignature: Rule = {
  id: 'fixture-signature',
  summary: 'Gives setUp() and the other fixture methods the signature that the target demands.',
  severity: 'error',
  fix: 'safe',
  effect: 'stops-run',
  since: '8',
  kinds: {
    'fixture-return-type': 'A fixture method must be declared `: void` from PHPUnit 8.',
    'failure-hook': 'onNotSuccessfulTest() needs a new signature, and cannot change an outcome from PHPUnit 10.',
  },
  triggers: /function\s+(setUp|tearDown|assertP(re|ost)Conditions|onNotSuccessfulTest)/i,

  *php(file, context) {
    for (const method of flatMapped(file.allClasses, (type) => type.methods)) {
      const { key } = method;
      if (
        FIXTURE_METHODS.has(key) &&
        !/^(void|never)$/i.test(method.returnType?.text ?? '') &&
        isFixture(method, context)
      )
        yield { ...addVoid(method, context), kind: 'fixture-return-type' };
      if (key === 'onnotsuccessfultest' && context.suite.tests.isTestClass(method.owner))
        for (const found of mendFailureHook(method, context.target)) yield { ...found, kind: 'failure-hook' };
    }
  },
};

/** An interface's declaration counts where test classes implement it. */
function isFixture({ owner }: Method, { suite }: Context): boolean {
  if (owner.kind !== 'interface') return suite.tests.isTestClass(owner);
  const implementers = suite.hierarchy.heirsOf(owner).filter((heir) => heir.kind === 'class');
  return implementers.length > 0 && implementers.every((heir) => suite.tests.isTestClass(heir));
}

function setReturnType({ file, returnType, parametersEnd }: Method, type: string): Edit {
  return returnType ? file.replace(returnType, type) : file.insert(parametersEnd, `: ${type}`);
}

function addVoid(method: Method, { suite }: Context): Diagnostic {
  const at = method.nameRange;
  const message = `From PHPUnit 8, ${method.name}() must be declared ": void", or the class does not load.`;
  const body = method.file.bodyMatches(method, /return|yield/i) ? bodyOf(method) : undefined;
  const nodes = body ? ownNodes(body.block) : [];
  const returns = nodes.filter((node) => hasKeyword(node, 'return') && node.children.length > 0);
  const hidesReturn = nodes.some(
    (node) => hasKeyword(node, 'unparsed') && /\breturn\s*[^\s;]/i.test(method.file.slice(node)),
  );
  const isValueUsed =
    returns.length > 0 &&
    suite.callers
      .of(method)
      .some((caller) =>
        bodyOf(caller)?.calls.some((call) => call.key === method.key && !hasKeyword(call.parent, '', 'return')),
      );
  if (nodes.some(isYield) || hidesReturn || isValueUsed)
    return { at, message: `${message} First move the value that it hands back to a method or property of its own.` };
  return {
    at,
    message,
    fix: safeFix([setReturnType(method, 'void'), ...returns.map((statement) => dropValue(statement, method))]),
  };
}

/** `return value;` keeps the value's effects, and keeps returning unless the method ends there anyway. */
function dropValue(statement: Node, { file }: Method): Edit {
  const value = statement.children[0] as Node;
  const isLast = !statement.parent?.parent && statement.parent?.children.at(-1) === statement;
  const effects = isInert(value) || value.kind === 'member' ? [] : [`${file.slice(value)};`];
  const edit = replaceStatement(file, statement, isLast ? effects : [...effects, 'return;']);
  if (edit.text !== '') return edit;
  const blankLineAbove = /\n([ \t]*\r?\n)$/.exec(file.text.slice(Math.max(0, edit.start - 200), edit.start))?.[1] ?? '';
  return { ...edit, start: edit.start - blankLineAbove.length };
}

function* mendFailureHook(method: Method, target: Target): Generator<Diagnostic> {
  const { file, namespace, nameRange: at } = method;
  const wanted = target.to.atLeast('10') ? 'never' : 'void';
  const type = method.parameters[0]?.type;
  const edits =
    type && withoutRoot(namespace.resolve(type.text)).toLowerCase() !== 'throwable'
      ? [file.replace(type, '\\Throwable')]
      : [];
  if (![wanted, 'never'].includes(method.returnType?.text.toLowerCase() ?? ''))
    edits.push(setReturnType(method, wanted));
  if (edits.length === 0) return;

  const block = bodyOf(method)?.block;
  const last = block?.children.at(-1);
  const rethrows = (expression: Node | undefined): boolean =>
    isOperation(expression, 'throw') || (expression?.kind === 'call' && isWord(expression.receiver, 'parent'));
  const returns = block ? ownNodes(block).filter((node) => hasKeyword(node, 'return')) : [];
  const alwaysThrows = rethrows(callOf(last) ?? last?.children[0]) && returns.every((statement) => statement === last);
  const message = `PHPUnit ${target.to} needs onNotSuccessfulTest(\\Throwable $t): ${wanted}, or the class does not load.`;
  if (wanted === 'never' && !alwaysThrows) {
    yield {
      at,
      message: `${message} It can no longer change a test's outcome: make it always throw, and move that logic into the tests.`,
    };
    return;
  }
  yield {
    at,
    message,
    fix: safeFix([
      ...edits,
      ...returns.filter((statement) => statement.children.length > 0).map((statement) => dropValue(statement, method)),
    ]),
  };
  if (wanted === 'never' && mayPredate(target, '10'))
    yield {
      ...notice(at, "From PHPUnit 10, what onNotSuccessfulTest() throws no longer changes a test's outcome."),
      effect: 'review',
    };
}

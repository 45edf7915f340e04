import { replaceStatement } from '../../php/code-edits.js';
import { bodyOf } from '../../php/file.js';
import { setReturnType } from '../../php/member-edits.js';
import type { Method } from '../../php/outline.js';
import { hasKeyword, isYield, type Node, ownNodes } from '../../php/syntax.js';
import { FIXTURE_METHODS } from '../../phpunit/names.js';
import type { Edit } from '../../text/source-text.js';
import { flatMapped } from '../../util/collections.js';
import { isInert } from '../exceptions/throwing.js';
import { type Context, type Diagnostic, type Rule, safeFix } from '../rule.js';
import { failureHook } from './failure-hook.js';

export const fixtureSignature: Rule = {
  id: 'fixture-signature',
  summary: 'Gives setUp() and the other fixture methods the signature that the target demands.',
  severity: 'error',
  fix: 'safe',
  effect: 'stops-run',
  since: '8',
  kinds: {
    'fixture-return-type': 'A fixture method must be declared `: void` from PHPUnit 8.',
  },
  triggers: /function\s+(setUp|tearDown|assertP(re|ost)Conditions)/i,

  checks: [failureHook],

  *php(file, context) {
    for (const method of flatMapped(file.allClasses, (type) => type.methods)) {
      const lacksVoid = FIXTURE_METHODS.has(method.key) && !/^(void|never)$/i.test(method.returnType?.text ?? '');
      if (lacksVoid && isFixture(method, context) && !context.suite.calls.isGuarded(method, method))
        yield { ...addVoid(method, context), kind: 'fixture-return-type' };
    }
  },
};

/** An interface's declaration counts where test classes implement it. */
function isFixture({ owner }: Method, { suite }: Context): boolean {
  if (owner.kind !== 'interface') return suite.tests.isTestClass(owner);
  const implementers = suite.hierarchy.heirsOf(owner).filter((heir) => heir.kind === 'class');
  return implementers.length > 0 && implementers.every((heir) => suite.tests.isTestClass(heir));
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

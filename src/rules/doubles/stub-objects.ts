import { referToClass } from '../../php/import-edits.js';
import type { Scope } from '../../php/outline.js';
import { descendants, isVariable, type Node } from '../../php/syntax.js';
import { oldestOf } from '../../phpunit/version.js';
import type { Edit } from '../../text/source-text.js';
import { isInert } from '../exceptions/throwing.js';
import type { Context } from '../rule.js';

/** The classes whose instances the removed factory methods returned. They are internal, but every release has them. */
export const STUB_CLASSES = new Map([
  ['returnvalue', 'ReturnStub'],
  ['returnvaluemap', 'ReturnValueMap'],
  ['returnargument', 'ReturnArgument'],
  ['returncallback', 'ReturnCallback'],
  ['returnself', 'ReturnSelf'],
  ['onconsecutivecalls', 'ConsecutiveCalls'],
]);

/** `new` and the name of a stub class, with the import that this needs. */
export function newStub(name: string, { file, namespace }: Scope, { suite }: Context): { text: string; edits: Edit[] } {
  const { text, edits } = referToClass(file, namespace, `PHPUnit\\Framework\\MockObject\\Stub\\${name}`, (other) =>
    suite.project.hasClassFile(other, file),
  );
  return { text: `new ${text}`, edits };
}

/** The head of an arrow function that yields a value, if evaluating it later comes to the same. */
export function callbackHead(value: Node, { target }: Context): string | undefined {
  if (!isInert(value) || oldestOf(target).below('10')) return undefined;
  return descendants(value).some((node) => isVariable(node, '$this')) ? 'fn () => ' : 'static fn () => ';
}

import { calleePrefix } from '../../php/code-edits.js';
import { stringValue } from '../../php/literals.js';
import type { Field } from '../../php/outline.js';
import type { Call, Node } from '../../php/syntax.js';
import { ASSERT } from '../../phpunit/names.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';

/** Puts text around an expression. Other fixes can still change its inside. */
export function surround(call: Call, node: Node, before: string, after: string): Edit[] {
  const { file } = call.scope;
  return [file.insert(node.start, before), file.insert(node.end, after)];
}

/** An expression in a form that `->` may follow. */
export function asReceiver(call: Call, node: Node): string {
  const text = call.scope.file.slice(node);
  const isBare = ['variable', 'call', 'member'].includes(node.kind) || /^(\[\]|\(\))$/.test(operatorOf(node));
  return isBare ? text : `(${text})`;
}

const operatorOf = (node: Node): string => (node.kind === 'operation' ? node.operator : '');

/** How to reach another of PHPUnit's assertions or constraints from where this one is called. */
export const assertPrefix = (call: Call): string => (call.receiver ? calleePrefix(call) : `\\${ASSERT}::`);

/** The declaration of the property that two arguments name: an object, and a string. */
export function propertyRead(
  { scope }: Call,
  holder: Node,
  name: Node,
  { hierarchy, types }: Suite,
): Field | undefined {
  const type = holder.kind === 'name' ? undefined : hierarchy.find(types.classOf(holder, scope), scope.file);
  const fields = (type ? hierarchy.lineage(type).types : []).flatMap(({ properties }) => properties);
  return fields.find((field) => field.name === `$${stringValue(name)}`);
}

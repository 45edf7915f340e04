import { guarded, type Lines } from '../../php/code-edits.js';
import { concatenated, stringValue } from '../../php/literals.js';
import { ancestors, type Call, hasKeyword, isWord, type Node } from '../../php/syntax.js';
import { assignedValue } from '../../php/variables.js';
import { findClassConstant } from '../../suite/constants.js';
import type { Suite } from '../../suite/suite.js';
import { isAlways } from '../../suite/types.js';
import { freeName } from '../../text/words.js';

/** One argument of `setExpectedException()`, and the values of it that set no expectation. */
export interface Slot {
  method: string;
  value: Node;
  skipsEmpty: boolean;
  /** The variable to hold it, where it has to be tested and may only be computed once. */
  variable: string;
  comments: string[];
}

export const isNeverSet = ({ value, skipsEmpty }: Slot): boolean =>
  isWord(value, 'null') || (skipsEmpty && stringValue(value) === '');

function isNonEmpty(node: Node, call: Call, suite: Suite): boolean {
  const value = assignedValue(node, call.scope);
  if (value.kind === 'member' && value.isStatic) {
    const constant = findClassConstant(
      suite.hierarchy,
      suite.types.classOf(value.receiver, call.scope),
      value.name,
      call.scope.file,
    );
    return value.name === 'class' || (typeof constant !== 'string' && Boolean(stringValue(constant.value)));
  }
  if (value.kind === 'call' && /^\\?sprintf$/.test(value.key))
    return /^[^%]|[^%]{4}/.test(stringValue(value.args[0]?.value) ?? '');
  return concatenated(value).some(
    (part) => part.kind === 'string' && (stringValue(part) ?? /^"[^${]/.exec(part.text)?.[0]),
  );
}

/** Whether an `if` around the call has already ruled out null. */
function isCheckedAbove(code: string, call: Call): boolean {
  const checks = [code, `null!==${code}`, `${code}!==null`, `isset(${code})`, `!empty(${code})`, `!is_null(${code})`];
  return [call, ...ancestors(call)].some((node) => {
    const condition =
      hasKeyword(node.parent, 'if') && node.parent?.children[1] === node ? node.parent.children[0] : undefined;
    return (
      condition !== undefined &&
      checks.includes(call.scope.file.slice(condition).replace(/\s/g, '').replace('NULL', 'null'))
    );
  });
}

/** The call for a slot, with `then` after it, under a guard where the value may be one that sets nothing. */
export function slotLines(slot: Slot, call: Call, prefix: string, suite: Suite, then: Lines = []): Lines {
  const { file, method } = call.scope;
  const { value } = slot;
  const code = file.slice(value);
  const isConstant =
    value.kind === 'name' || (value.kind === 'member' && value.isStatic && !value.name.startsWith('$'));
  const mayBeNull =
    !isConstant &&
    !isCheckedAbove(code, call) &&
    !isAlways(suite.types.of(value, call.scope), (name) => name !== 'null');
  const mayBeEmpty = slot.skipsEmpty && !isNonEmpty(value, call, suite);
  const statement = (argument: string): string => [`${prefix}${slot.method}(${argument});`, ...slot.comments].join(' ');
  if (!mayBeNull && !mayBeEmpty) return [statement(code), ...then];

  const isPlain = isConstant || /^[$\w[\]'>-]+$/.test(code);
  const name = isPlain ? code : freeName(slot.variable, (candidate) => file.slice(method ?? call).includes(candidate));
  const condition = [mayBeNull && `${name} !== null`, mayBeEmpty && `${name} !== ''`].filter(Boolean).join(' && ');
  return [...(isPlain ? [] : [`${name} = ${code};`]), ...guarded(condition, [statement(name), ...then])];
}

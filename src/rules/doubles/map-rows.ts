import type { Scope } from '../../php/outline.js';
import type { Node } from '../../php/syntax.js';
import { assignedValue } from '../../php/variables.js';
import type { MethodShape } from '../../suite/class-shape.js';

/** The rows of a value map, if it is written out. */
export function rowsOf(map: Node | undefined, scope: Scope): Node[] | undefined {
  const list = map && assignedValue(map, scope);
  if (list?.kind !== 'array' || list.items.some(({ isSpread }) => isSpread)) return undefined;
  return list.items.map(({ value }) => assignedValue(value, scope));
}

/** How many arguments a row stands for. */
export const argumentCount = (row: Node): number | undefined =>
  row.kind === 'array' && !row.items.some(({ isSpread }) => isSpread) ? row.items.length - 1 : undefined;

/** A row that `willReturnMap()` cannot count. It used to be passed over. */
export const isNoRow = (row: Node): boolean => ['string', 'number', 'new', 'closure'].includes(row.kind);

/** A row that `willReturnMap()` fills up with default values, or cuts. */
export const isResized = (row: Node, { hasDefaults, parameterCount }: MethodShape): boolean =>
  hasDefaults && (argumentCount(row) ?? parameterCount) !== parameterCount;

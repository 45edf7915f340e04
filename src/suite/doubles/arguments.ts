import type { Parameter } from '../../php/outline.js';
import type { Call } from '../../php/syntax.js';
import { elementsOf, type List, union, type Value } from './values.js';

/** What a parameter is given. Nothing, where it is left to its default. */
export type Arguments = (parameter: Parameter, position: number) => Value | undefined;

/** `values` are those of the call's arguments, in order. */
export function argumentsOf({ args }: Call, values: Value[]): Arguments {
  const items: List['items'][number][] = [];
  for (const [index, { isSpread, label }] of args.entries()) {
    const value = values[index] ?? [];
    for (const part of isSpread ? spread(value) : [value]) {
      const isPlaced = part !== undefined && items.every(({ key }) => key !== undefined);
      items.push({ key: label ?? (isPlaced ? `${items.length}` : undefined), value: part ?? elementsOf(value) });
    }
  }
  return ({ name, isVariadic }, position) => {
    const given = items.filter(({ key }) =>
      isVariadic ? !(Number(key) < position) : [undefined, `${position}`, name.slice(1)].includes(key),
    );
    if (isVariadic) return [{ kind: 'list', items: given.map(({ value }) => ({ value })) }];
    return given.length > 0 ? union(...given.map(({ value }) => value)) : undefined;
  };
}

/** The elements of a list in order, or one that is undefined where their order cannot be known. */
function spread([list, other]: Value): (Value | undefined)[] {
  const isOrdered = list?.kind === 'list' && !other && list.items.every(({ key }, position) => key === `${position}`);
  return isOrdered ? list.items.map(({ value }) => value) : [undefined];
}

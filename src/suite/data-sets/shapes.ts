import type { PhpFile } from '../../php/file.js';
import { integerValue, stringValue } from '../../php/literals.js';
import { withoutRoot } from '../../php/namespace.js';
import type { Scope } from '../../php/outline.js';
import {
  type ArrayLiteral,
  ancestors,
  type Call,
  hasKeyword,
  isLoop,
  isOperation,
  isYield,
  type Node,
  ownNodes,
  returnedValues,
  unwrap,
  type Variable,
} from '../../php/syntax.js';
import { isDefined } from '../../util/collections.js';
import type { Placed, ValueTracer } from './values.js';

/** What is known of the values in a data set. */
export interface Shape {
  /** The string key of each value, if it has one. */
  keys: (string | undefined)[];
  /** Set where it may have more values, none with a string key. */
  isOpen?: boolean;
  /** The array that it is written as, if nothing changes that. */
  written?: { literal: ArrayLiteral; file: PhpFile };
}

const POSITIONAL: Shape = { keys: [], isOpen: true };
const RETURNS_LIST = /^(array_values|array_keys|explode|preg_split|str_split|str_getcsv|fgetcsv|range|func_get_args)$/;
const MOST_DEPTH = 20;
const MOST_VARIANTS = 10_000;

/** PHP turns a numeric key into a position. */
export const keyName = (key: Node | undefined): string | undefined => {
  const text = stringValue(key);
  return text === undefined || /^(0|-?[1-9]\d*)$/.test(text) ? undefined : text;
};

const isComputed = (key: Node | undefined): boolean =>
  key !== undefined && key.kind !== 'number' && stringValue(key) === undefined;

/** As `array_merge()` does it: a string key that comes again keeps its first place. */
const merged = (a: Shape, b: Shape): Shape => ({
  keys: [...a.keys, ...b.keys.filter((key) => key === undefined || !a.keys.includes(key))],
  isOpen: a.isOpen || b.isOpen,
});

/** Works out the shapes that an expression may have as a data set. */
export class ShapeReader {
  /** Above zero inside `array_values()`. */
  hidesKeys = 0;
  private readonly active = new Set<Node>();

  constructor(
    private readonly tracer: ValueTracer,
    /** The shapes of the sets in a list. */
    private readonly shapesIn: (list: Placed) => Shape[],
    private readonly giveUp: (node: Node) => void,
  ) {}

  read(expression: Node, scope: Scope): Shape[] {
    const node = unwrap(expression);
    if (this.active.has(node)) return [];
    this.active.add(node);
    const shapes = this.active.size > MOST_DEPTH ? undefined : this.readKnown(node, scope);
    this.active.delete(node);
    if (!shapes) this.giveUp(node);
    return shapes ?? [];
  }

  private readKnown(node: Node, scope: Scope): Shape[] | undefined {
    if (node.kind === 'array') return this.readLiteral(node, scope);
    if (node.kind === 'variable') return this.readVariable(node, scope);
    if (node.kind === 'call') return this.readCall(node, scope);
    if (isOperation(node, '?:')) return node.children.slice(-2).flatMap((branch) => this.read(branch, scope));
    const field = node.kind === 'member' ? this.tracer.fieldValue(node, scope) : undefined;
    return field && this.read(field.node, field.scope);
  }

  private readLiteral(literal: ArrayLiteral, scope: Scope): Shape[] | undefined {
    const { items } = literal;
    if (items.some(({ key }) => isComputed(key))) return undefined;
    if (items.some(({ isSpread }) => isSpread))
      return this.join(
        items.map(({ key, value, isSpread }) => (isSpread ? this.read(value, scope) : [{ keys: [keyName(key)] }])),
      );
    const keys = items.map(({ key }) => keyName(key));
    const distinct = keys.filter((key, place) => key === undefined || keys.indexOf(key) === place);
    return [distinct.length === keys.length ? { keys, written: { literal, file: scope.file } } : { keys: distinct }];
  }

  private readVariable(variable: Variable, scope: Scope): Shape[] | undefined {
    const writes = this.tracer.writesOf(variable, scope);
    let shapes: Shape[] = [];
    for (const write of writes) {
      if (write.kind === 'assign') shapes.push(...this.read(write.value, scope));
      else if (write.kind === 'element' && !isComputed(write.key)) {
        const position = integerValue(write.key) ?? Number.POSITIVE_INFINITY;
        const isOpen =
          !write.key && ancestors(write.node).some((above) => isLoop(above) && !ancestors(variable).includes(above));
        const added = { keys: isOpen ? [] : [keyName(write.key)], isOpen };
        shapes = shapes.map((shape) => (position < shape.keys.length ? shape : merged(shape, added)));
        this.tracer.usesKeys = true;
      } else {
        const [list, item] = write.kind === 'unknown' && hasKeyword(write.node, 'foreach') ? write.node.children : [];
        if (!list || item?.kind !== 'item' || item.value.kind !== 'variable' || item.value.name !== variable.name)
          return undefined;
        shapes.push(...this.shapesIn({ node: list, scope }));
      }
    }
    if (writes.every(({ kind }) => kind === 'element')) return undefined;
    if (!this.tracer.isCut(variable, scope)) return shapes;
    return shapes.some(({ keys }) => keys.some(isDefined)) ? undefined : [POSITIONAL];
  }

  private readCall(call: Call, scope: Scope): Shape[] | undefined {
    const name = call.receiver ? '' : withoutRoot(call.key);
    const [first] = call.args;
    if (call.args.some(({ isSpread }) => isSpread)) return undefined;
    if (name === 'array_merge') return this.join(call.args.map(({ value }) => this.read(value, scope)));
    if (name === 'array_values' && first) return this.positional(() => this.read(first.value, scope));
    if (RETURNS_LIST.test(name)) return [POSITIONAL];
    const body = this.tracer.enter(this.tracer.calleeOf(call));
    if (!body || ownNodes(body.node).some(isYield)) return undefined;
    return returnedValues(body.node).flatMap((value) => this.read(value, body.scope));
  }

  /** The shapes after `array_values()`. Whatever could not be read has no keys either. */
  positional(read: () => Shape[]): Shape[] {
    this.hidesKeys++;
    const shapes = read().map(({ keys, isOpen }) => ({ keys: keys.map(() => undefined), isOpen }));
    this.hidesKeys--;
    return shapes.length > 0 ? shapes : [POSITIONAL];
  }

  private join(parts: Shape[][]): Shape[] | undefined {
    this.tracer.usesKeys = true;
    if (parts.reduce((count, { length }) => count * length, 1) > MOST_VARIANTS) return undefined;
    return parts.reduce(
      (heads, tails) =>
        heads.flatMap((head) => (tails.length > 0 ? tails : [POSITIONAL]).map((tail) => merged(head, tail))),
      [{ keys: [] }],
    );
  }
}

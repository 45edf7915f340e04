import { bodyOf } from '../../php/file.js';
import { stringValue } from '../../php/literals.js';
import { withoutRoot } from '../../php/namespace.js';
import type { ClassLike, Method, Scope } from '../../php/outline.js';
import {
  type ArrayLiteral,
  type Call,
  descendants,
  isOnSelf,
  isOperation,
  isWord,
  isYield,
  type Node,
  ownNodes,
  returnedValues,
  unwrap,
} from '../../php/syntax.js';
import type { Hierarchy } from '../hierarchy.js';
import { keyName, type Shape, ShapeReader } from './shapes.js';
import { type Placed, resultsOf, ValueTracer } from './values.js';

export interface DataSet extends Shape {
  name?: string;
  /** The key that names it. */
  key?: Node;
  /** The expression that puts it in the list. */
  at: Node;
  scope: Scope;
  /** The innermost `yield` that it passes. */
  yieldedBy?: Node;
}

export interface DataSets {
  /** The sets whose shape is known, written out or computed. */
  shapes: DataSet[];
  /** Whether those are all. */
  isKnown: boolean;
  /** The sets that are written out. */
  sets: { values: ArrayLiteral }[];
  /** Whether those are all. */
  isComplete: boolean;
  /** Whether sets that are not known could have string keys. */
  couldHideKeys: boolean;
  /** Whether something suggests that they do. */
  mayHideKeys(): boolean;
  /** Whether the provider's own code may read the keys inside its sets. */
  looksInside(): boolean;
  /** The provider, and the methods that it gets sets from. */
  holders: Method[];
}

const MOST_STEPS = 200;
const KEEPS_SETS = /^(array_values|array_filter|array_reverse|array_slice|array_unique|iterator_to_array)$/;
/** The helpers that `--complete` writes around a provider. */
const PASSES_SETS_ON = /^(datasetsorskip|lastdatasetofeachname)$/;
const MAKES_KEYS =
  /json_decode|parse_ini|yaml|unserialize|compact\s*\(|array_combine|get_object_vars|simplexml|\b(require|include)(_once)?\b/i;

/** An object, or what a method makes of its arguments: the keys of an array in there are not those of a set. */
const isValue = (node: Node): boolean =>
  node.kind === 'new' || (node.kind === 'call' && node.receiver !== undefined && !isOnSelf(node));

/** Reads the data sets of a provider without running it. */
export class DataSetReader {
  private readonly tracer: ValueTracer;
  private readonly shapes: ShapeReader;
  private readonly active = new Set<Node>();
  /** What could not be followed, and may have keys. */
  private readonly unseen: Node[] = [];
  private isKnown = true;
  private steps = 0;

  constructor(hierarchy: Hierarchy, host: ClassLike) {
    this.tracer = new ValueTracer(hierarchy, host);
    this.shapes = new ShapeReader(
      this.tracer,
      ({ node, scope }) => this.readList(node, scope),
      (node) => this.giveUp(node),
    );
  }

  read(provider: Method): DataSets {
    const found = this.readBody(this.tracer.enter(provider));
    const shapes = found ?? [];
    const isKnown = this.isKnown && found !== undefined;
    const sets = shapes.flatMap(({ written }) => (written ? { values: written.literal } : []));
    return {
      shapes,
      isKnown,
      sets,
      isComplete: isKnown && sets.length === shapes.length,
      holders: this.tracer.holders,
      couldHideKeys: !found || this.unseen.length > 0,
      mayHideKeys: () => this.mayHideKeys(shapes),
      looksInside: () => this.tracer.looksInside(),
    };
  }

  private giveUp(node: Node): [] {
    this.isKnown = false;
    if (this.shapes.hidesKeys === 0) this.unseen.push(node);
    return [];
  }

  private readBody(body: Placed | undefined): DataSet[] | undefined {
    if (!body) return undefined;
    const { node, scope } = body;
    const yields = /yield/i.test(scope.file.slice(node)) ? ownNodes(node).filter(isYield) : [];
    if (yields.length === 0) return returnedValues(node).flatMap((value) => this.readList(value, scope));
    return yields.flatMap((yieldedBy) => {
      const [given] = yieldedBy.children;
      if (!given) return [];
      const sets = given.kind === 'item' ? this.readSet(given.key, given.value, scope) : this.readList(given, scope);
      return sets.map((set) => ({ yieldedBy, ...set }));
    });
  }

  private readSet(key: Node | undefined, at: Node, scope: Scope): DataSet[] {
    return this.shapes
      .read(at, scope)
      .map(({ keys, isOpen, written }) => ({ keys, isOpen, written, name: keyName(key), key, at, scope }));
  }

  private readList(expression: Node, scope: Scope): DataSet[] {
    const node = unwrap(expression);
    if (this.active.has(node)) return [];
    this.active.add(node);
    const sets = this.steps++ < MOST_STEPS ? this.readKnownList(node, scope) : undefined;
    this.active.delete(node);
    return sets ?? this.giveUp(node);
  }

  private readKnownList(node: Node, scope: Scope): DataSet[] | undefined {
    const all = (lists: readonly Node[]): DataSet[] => lists.flatMap((list) => this.readList(list, scope));
    if (node.kind === 'call') return this.readCall(node, scope);
    if (node.kind === 'array')
      return node.items.flatMap(({ key, value, isSpread }) =>
        isSpread ? all([value]) : this.readSet(key, value, scope),
      );
    if (isOperation(node, '+', '?:')) return all(node.children.slice(-2));
    if (isWord(node, 'null')) return [];
    if (node.kind === 'new' && isWord(node.type, 'arrayiterator', 'arrayobject'))
      return all(node.children[1]?.children ?? []);
    if (node.kind === 'closure') return all(resultsOf(node));
    if (node.kind === 'member') {
      const field = this.tracer.fieldValue(node, scope);
      return field && this.readList(field.node, field.scope);
    }
    const writes = node.kind === 'variable' && !this.tracer.isCut(node, scope) ? this.tracer.writesOf(node, scope) : [];
    if (writes.length === 0) return undefined;
    const sets = writes.flatMap((write) => {
      if (write.kind === 'assign') return all([write.value]);
      if (write.kind === 'element') return this.readSet(write.key, write.value, scope);
      return write.kind === 'unknown' && isOperation(write.node, '+=')
        ? all(write.node.children.slice(1))
        : this.giveUp(node);
    });
    if (node.kind !== 'variable' || !this.tracer.hasSetsChanged(node, scope)) return sets;
    this.giveUp(node);
    return sets.map((set) => ({ ...set, isOpen: true, written: undefined }));
  }

  private readCall(call: Call, scope: Scope): DataSet[] | undefined {
    const name = call.receiver ? '' : withoutRoot(call.key);
    const lists = call.args.map(({ value }) => value);
    const [first, second] = lists;
    if (call.args.some(({ isSpread }) => isSpread)) return undefined;
    if (name === 'array_merge' || PASSES_SETS_ON.test(call.key)) return this.unnamedIf(name === '', lists, scope);
    if (first && KEEPS_SETS.test(name)) {
      this.tracer.usesKeys ||= second?.kind === 'closure';
      return this.unnamedIf(true, [first], scope);
    }
    if (name !== 'array_map' || !first || !second) return this.readCallee(this.tracer.calleeOf(call));
    if (first.kind === 'closure') return resultsOf(first).flatMap((value) => this.readSet(undefined, value, scope));
    if (stringValue(first) !== 'array_values') return undefined;
    return this.shapes.positional(() => this.readList(second, scope)).map((shape) => ({ ...shape, at: call, scope }));
  }

  private readCallee(callee: Method | undefined): DataSet[] | undefined {
    if (!callee || callee.braces) return this.readBody(this.tracer.enter(callee));
    // An abstract one is read in each class that implements it.
    this.isKnown = false;
    return [];
  }

  /** For what drops names, or settles those that come twice. */
  private unnamedIf(isUnnamed: boolean, lists: Node[], scope: Scope): DataSet[] {
    const sets = lists.flatMap((list) => this.readList(list, scope));
    return isUnnamed ? sets.map((set) => ({ ...set, name: undefined, key: undefined })) : sets;
  }

  private mayHideKeys(known: DataSet[]): boolean {
    if (this.unseen.length === 0) return false;
    // Sets that come whole from other code may look like anything.
    if (this.unseen.some((node) => node.kind === 'call' && node.receiver)) return true;
    const accounted = new Set<Node | undefined>(known.flatMap(({ written, key }) => [written?.literal, key]));
    const isStringKey = (node: Node): boolean => {
      const isWrite = isOperation(node, '[]') && isOperation(node.parent, '=') && node.parent.children[0] === node;
      const key = node.kind === 'item' ? node.key : isWrite ? node.children[1] : undefined;
      return !accounted.has(key) && keyName(key) !== undefined;
    };
    return (
      this.unseen.some((node) => node.kind === 'array') ||
      this.tracer.holders.some((holder) => {
        const block = bodyOf(holder)?.block;
        const nodes = block ? descendants(block, (node) => accounted.has(node) || isValue(node)) : [];
        return holder.file.bodyMatches(holder, MAKES_KEYS) || nodes.some(isStringKey);
      })
    );
  }
}

import { bodyOf } from '../php/file.js';
import { stringValue } from '../php/literals.js';
import { withoutRoot } from '../php/namespace.js';
import { type ClassLike, type Method, scopeOf } from '../php/outline.js';
import {
  type ArrayLiteral,
  type Call,
  isOnSelf,
  isOperation,
  isWord,
  isYield,
  type Node,
  ownNodes,
  returnedValues,
  unwrap,
} from '../php/syntax.js';
import { assignedValue, writesReaching } from '../php/variables.js';
import { cached } from '../util/collections.js';
import type { Hierarchy } from './hierarchy.js';
import { type ProviderUse, providersOf } from './metadata.js';

export interface Provider {
  use: ProviderUse;
  /** The class it is looked up in, if that is in reach. */
  host?: ClassLike;
  method?: Method;
}

export interface DataSet {
  name?: string;
  values: ArrayLiteral;
  /** The provider, or a method it gets sets from. */
  holder: Method;
}

export interface DataSets {
  sets: DataSet[];
  /** Whether these are all of them. */
  isComplete: boolean;
  holders: Method[];
}

const MAX_STEPS = 50;

/** Data providers, and the sets that can be read from them without running them. */
export class Providers {
  private readonly read = new WeakMap<Node, Map<ClassLike, DataSets>>();

  constructor(private readonly hierarchy: Hierarchy) {}

  /** The providers of a test when `runner` runs it. */
  of(test: Method, runner: ClassLike): Provider[] {
    return providersOf(test).map((use) => {
      const host = use.className === undefined ? runner : this.hierarchy.find(use.className, test.file);
      return { use, host, method: host && this.hierarchy.findMethod(host, use.method) };
    });
  }

  dataSets({ method, host }: Provider): DataSets {
    const block = method && bodyOf(method)?.block;
    if (!block || !host) return { sets: [], isComplete: false, holders: [] };
    return cached(
      cached(this.read, block, () => new Map()),
      host,
      () => new DataSetReader(this.hierarchy, host).readMethod(method),
    );
  }
}

class DataSetReader implements DataSets {
  readonly sets: DataSet[] = [];
  readonly holders: Method[] = [];
  isComplete = true;
  private readonly seen = new Set<Node>();
  private depth = 0;

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly host: ClassLike,
  ) {}

  readMethod(method: Method | undefined): this {
    const body = method && bodyOf(method);
    if (!body || body.unparsed > 0) this.isComplete = false;
    if (!body || this.holders.includes(method)) return this;
    this.holders.push(method);
    const yields = method.file.bodyMatches(method, /yield/i) ? ownNodes(body.block).filter(isYield) : [];
    for (const {
      children: [given],
    } of yields) {
      if (given?.kind === 'item') this.readSet(given.key, given.value, method);
      else this.readList(given, method);
    }
    if (yields.length === 0) for (const value of returnedValues(body.block)) this.readList(value, method);
    return this;
  }

  private readList(expression: Node | undefined, holder: Method): void {
    const node = expression && unwrap(expression);
    if (node && this.seen.has(node)) return;
    if (node) this.seen.add(node);
    this.depth++;
    if (!node || this.depth > MAX_STEPS || !this.readKnownList(node, holder)) this.isComplete = false;
    this.depth--;
  }

  private readKnownList(node: Node, holder: Method): boolean {
    if (node.kind === 'call') return this.readCall(node, holder);
    if (node.kind === 'array') {
      for (const item of node.items) {
        if (item.isSpread) this.readList(item.value, holder);
        else this.readSet(item.key, item.value, holder);
      }
    } else if (node.kind === 'variable') {
      const writes = writesReaching(node, scopeOf(holder));
      for (const write of writes) {
        if (write.kind === 'assign') this.readList(write.value, holder);
        else if (write.kind === 'element') this.readSet(write.key, write.value, holder);
        else this.isComplete = false;
      }
      return writes.length > 0;
    } else if (isOperation(node, '+', '?:')) for (const part of node.children.slice(-2)) this.readList(part, holder);
    else if (node.kind === 'new' && isWord(node.type, 'arrayiterator', 'arrayobject'))
      this.readList(node.children[1]?.children[0], holder);
    else return false;
    return true;
  }

  private readCall(call: Call, holder: Method): boolean {
    const first = call.args[0]?.value;
    const key = call.receiver ? '' : withoutRoot(call.key);
    if (isOnSelf(call)) {
      const searched = isWord(call.receiver, 'parent') ? this.hierarchy.parentOf(holder.owner) : this.host;
      this.readMethod(searched && this.hierarchy.findMethod(searched, call.key));
    } else if (key === 'array_merge' && !call.args.some((item) => item.isSpread))
      for (const { value } of call.args) this.readList(value, holder);
    else if (key === 'array_map' && first?.kind === 'closure') {
      for (const value of first.isArrow ? first.children.slice(-1) : returnedValues(first))
        this.readSet(undefined, value, holder);
    } else return false;
    return true;
  }

  private readSet(key: Node | undefined, value: Node, holder: Method): void {
    const values = unwrap(assignedValue(value, scopeOf(holder)));
    const name = stringValue(key);
    if (values.kind === 'array' && !values.items.some((item) => item.isSpread))
      this.sets.push({ name: /^\d+$/.test(name ?? '') ? undefined : name, values, holder });
    else this.isComplete = false;
  }
}

import { bodyOf, callsIn } from '../php/file.js';
import { type ClassLike, classScope, type Method, type Parameter, type Scope, scopeOf } from '../php/outline.js';
import {
  descendants,
  isOnSelf,
  isOperation,
  isVariable,
  isWord,
  type Member,
  type Node,
  returnedValues,
} from '../php/syntax.js';
import { writesReaching } from '../php/variables.js';
import { flatMapped, reachable } from '../util/collections.js';
import { Memo } from '../util/memo.js';
import type { Hierarchy } from './hierarchy.js';
import type { Origin } from './origins.js';

const assignments = new Memo<Method, Map<string, Node[]>>();

const isOwnProperty = ({ receiver, isStatic }: Member): boolean =>
  isStatic ? isWord(receiver, 'self', 'static') : isVariable(receiver, '$this');

/** Where objects come from, through variables, properties, the project's own methods, and their parameters. */
export class ObjectSources {
  constructor(private readonly hierarchy: Hierarchy) {}

  /**
   * The expressions that may have made a value. One that cannot be followed is its own origin.
   * `stepOver` lets the search go on through an expression, such as a link of a fluent chain.
   */
  of(node: Node, scope: Scope, stepOver?: (node: Node) => Node | undefined): Origin[] {
    const scopes = new Map([[node, scope]]);
    const ends: Origin[] = [];
    reachable([node], (current) => {
      const here = { node: current, scope: scopes.get(current) as Scope };
      const inner = stepOver?.(current);
      const sources = inner ? [{ node: inner, scope: here.scope }] : this.sourcesOf(here);
      if (sources.length === 0) ends.push(here);
      for (const source of sources) scopes.set(source.node, source.scope);
      return sources.map((source) => source.node).filter((source) => !isWord(source, 'null'));
    });
    return ends;
  }

  private sourcesOf({ node, scope }: Origin): Origin[] {
    const here = (nodes: readonly Node[]): Origin[] => nodes.map((source) => ({ node: source, scope }));
    if (node.kind === 'operation' && ['()', '=', 'clone'].includes(node.operator)) return here(node.children.slice(-1));
    if (isOperation(node, '?:', '??')) return here(node.children.slice(-2));
    if (node.kind === 'member')
      return scope.owner && isOwnProperty(node) ? this.assignedTo(node.name, scope.owner) : [];
    if (node.kind === 'call') {
      const { receiver } = node;
      const named = receiver?.kind === 'name' ? scope.namespace.resolve(receiver.name) : undefined;
      const type = isOnSelf(node) ? scope.owner : this.hierarchy.find(named, scope.file);
      const helper = type && this.hierarchy.findMethod(type, node.key);
      const block = helper && bodyOf(helper)?.block;
      return block ? returnedValues(block).map((value) => ({ node: value, scope: scopeOf(helper) })) : [];
    }
    if (node.kind !== 'variable' || node.name === '$this') return [];
    const sources = writesReaching(node, scope).map((write) => {
      if (write.kind === 'assign') return here([write.value]);
      return write.kind === 'parameter' && write.isMethod && scope.method
        ? this.passedFor(write.parameter, scope.method)
        : [];
    });
    return sources.some((values) => values.length === 0) ? [] : sources.flat();
  }

  private assignedTo(name: string, owner: ClassLike): Origin[] {
    const word = name.replace('$', '');
    const types = owner.kind === 'trait' ? this.hierarchy.relativesOf(owner) : this.hierarchy.lineage(owner).types;
    return flatMapped(types, (type) => [
      ...type.properties.flatMap(({ name: own, value }) =>
        own === `$${word}` && value ? { node: value, scope: classScope(type) } : [],
      ),
      ...type.methods
        .filter(({ braces, file }) => braces && file.slice(braces).includes(word))
        .flatMap((method) =>
          (assignments.get(method.file, method, assignmentsIn).get(name) ?? []).map((node) => ({
            node,
            scope: scopeOf(method),
          })),
        ),
    ]);
  }

  private passedFor(parameter: Parameter, method: Method): Origin[] {
    const position = method.parameters.indexOf(parameter);
    const name = new RegExp(`\\b${method.name}\\b`, 'i');
    return flatMapped(this.hierarchy.relativesOf(method.owner), (type) => type.methods)
      .flatMap((caller) => callsIn(caller, name).filter(isOnSelf))
      .flatMap(({ args, scope }) => {
        const argument = args.find(({ label }) => `$${label}` === parameter.name) ?? args[position];
        return argument ? { node: argument.value, scope } : [];
      });
  }
}

/** The values that a method gives the properties of its own object or class. */
function assignmentsIn(method: Method): Map<string, Node[]> {
  const values = new Map<string, Node[]>();
  const block = bodyOf(method)?.block;
  for (const node of block ? descendants(block) : []) {
    const [target, value] = isOperation(node, '=', '??=') ? node.children : [];
    if (target?.kind === 'member' && isOwnProperty(target) && value)
      values.set(target.name, [...(values.get(target.name) ?? []), value]);
  }
  return values;
}

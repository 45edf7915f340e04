import { bodyOf } from '../../php/file.js';
import { classNamed } from '../../php/literals.js';
import { type ClassLike, classScope, type Method, type Scope, scopeOf } from '../../php/outline.js';
import {
  type Call,
  descendants,
  hasKeyword,
  isOperation,
  isVariable,
  isWord,
  type Member,
  type Node,
  returnedValues,
  unwrap,
  type Variable,
} from '../../php/syntax.js';
import { type Write, writesReaching } from '../../php/variables.js';
import type { Hierarchy } from '../hierarchy.js';

/** An expression, with the place that gives its names their meaning. */
export interface Placed {
  node: Node;
  scope: Scope;
}

const CHANGES_IN_PLACE = /^\\?(unset|array_pop|array_shift)$/;

/** The variable that `$a['b'][]` is an element of, from the inside out. */
function outermostIndex(variable: Node): Node {
  let node = variable;
  while (isOperation(node.parent, '[]') && node.parent.children[0] === node) node = node.parent;
  return node;
}

/** Follows the expressions of a provider to where they get their values, and remembers the way. */
export class ValueTracer {
  /** The provider, and the methods that it gets sets from. */
  readonly holders: Method[] = [];
  /** Set where a set is built from another or lives in a field, so that its keys may mean something to other code. */
  usesKeys = false;
  private readonly followed = new Set<Variable>();

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly host: ClassLike,
  ) {}

  /** The body of a method, if all of it can be read. */
  enter(method: Method | undefined): Placed | undefined {
    const body = method && bodyOf(method);
    if (!body) return undefined;
    if (!this.holders.includes(method)) this.holders.push(method);
    return body.unparsed > 0 ? undefined : { node: body.block, scope: scopeOf(method) };
  }

  calleeOf({ receiver, key, scope }: Call): Method | undefined {
    const inner = receiver && unwrap(receiver);
    const type = this.typeOf(inner?.kind === 'new' ? inner.type : inner, scope);
    return type && this.hierarchy.findMethod(type, key);
  }

  /** What a constant holds, or a property that is never assigned. */
  fieldValue(member: Member, scope: Scope): Placed | undefined {
    const type = this.typeOf(member.receiver, scope);
    const types = type ? this.hierarchy.ancestry(type).types : [];
    const name = member.isStatic ? member.name : `$${member.name}`;
    const field = types.flatMap((above) => [...above.constants, ...above.properties]).find((own) => own.name === name);
    const assignment = new RegExp(`(::\\$|->)${name.replace(/\W/g, '')}\\s*(\\[[^;=]*\\])?\\s*[+?]*=[^=>]`);
    if (!field?.value || types.some(({ file }) => assignment.test(file.text))) return undefined;
    this.usesKeys = true;
    return { node: field.value, scope: classScope(field.owner) };
  }

  writesOf(variable: Variable, scope: Scope): Write[] {
    this.followed.add(variable);
    return writesReaching(variable, scope);
  }

  /** Whether something takes elements out of a variable. */
  isCut(variable: Variable, scope: Scope): boolean {
    return this.usesOf(variable.name, scope).some((use) => {
      const user = outermostIndex(use).parent?.parent;
      return user?.kind === 'call' && !user.receiver && CHANGES_IN_PLACE.test(user.key);
    });
  }

  /** Whether the sets in a variable are changed in place: through a reference, or as in `$sets[$name][] = …`. */
  hasSetsChanged(variable: Variable, scope: Scope): boolean {
    return this.usesOf(variable.name, scope).some((use) => {
      const target = outermostIndex(use);
      const { parent } = target;
      if (target !== use) return target !== use.parent && isOperation(parent, '=') && parent.children[0] === target;
      const [list, item] = hasKeyword(parent, 'foreach') ? (parent?.children ?? []) : [];
      const user = parent?.parent;
      return list === use && item
        ? scope.file.slice(item).includes('&')
        : user?.kind === 'call' && /^\\?array_walk$/.test(user.key);
    });
  }

  /** Whether code does more with a variable that holds sets than fill it and hand it on. */
  looksInside(): boolean {
    const names = new Set([...this.followed].map(({ name }) => name));
    const isFilled = (use: Variable): boolean => {
      const target = outermostIndex(use);
      const { parent } = target;
      return (isOperation(parent, '=') && parent.children[0] === target) || hasKeyword(parent?.parent, 'foreach');
    };
    return (
      this.usesKeys ||
      this.holders.some((holder) =>
        [...names].some((name) =>
          this.usesOf(name, scopeOf(holder)).some((use) => !this.followed.has(use) && !isFilled(use)),
        ),
      )
    );
  }

  private usesOf(name: string, { method }: Scope): Variable[] {
    const block = method && bodyOf(method)?.block;
    return block ? descendants(block).filter((node): node is Variable => isVariable(node, name)) : [];
  }

  private typeOf(node: Node | undefined, scope: Scope): ClassLike | undefined {
    if (isWord(node, 'parent')) return scope.owner && this.hierarchy.parentOf(scope.owner);
    if (!isVariable(node, '$this') && !isWord(node, 'self', 'static'))
      return this.hierarchy.find(classNamed(node, scope), scope.file);
    const isOwn = scope.owner && this.hierarchy.lineage(this.host).types.includes(scope.owner);
    const isLate = !isWord(node, 'self') || scope.owner?.kind === 'trait';
    return isOwn && isLate ? this.host : scope.owner;
  }
}

/** What a closure hands back. */
export const resultsOf = (closure: Node): Node[] =>
  closure.kind === 'closure' && closure.isArrow ? closure.children.slice(-1) : returnedValues(closure);

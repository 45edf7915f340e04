import { builtinMethodType, FUNCTION_TYPES, SUBJECT_POSITIONS } from '../php/builtins.js';
import { bodyOf } from '../php/file.js';
import { classNamed } from '../php/literals.js';
import { withoutRoot } from '../php/namespace.js';
import {
  type ClassLike,
  classScope,
  type Field,
  hasModifier,
  type Method,
  type Scope,
  scopeOf,
} from '../php/outline.js';
import {
  type Call,
  descendants,
  hasKeyword,
  isOperation,
  isVariable,
  isWord,
  isYield,
  type Member,
  type Node,
  type Operation,
  ownNodes,
  returnedValues,
  type Variable,
} from '../php/syntax.js';
import { type Write, writesReaching } from '../php/variables.js';
import { cached, isDefined } from '../util/collections.js';
import { findClassConstant } from './constants.js';
import type { Hierarchy } from './hierarchy.js';
import { hintedType, type Type } from './type-hints.js';

const MAX_DEPTH = 30;

const CASTS = new Map([
  ['(string)', 'string'],
  ['(int)', 'int'],
  ['(integer)', 'int'],
  ['(float)', 'float'],
  ['(bool)', 'bool'],
  ['(array)', 'array'],
  ['(object)', '\\'],
  ['.', 'string'],
  ['.=', 'string'],
]);

const union = (types: (Type | undefined)[]): Type | undefined =>
  types.length > 0 && types.every(isDefined) ? [...new Set(types.flat())] : undefined;

/** The alternatives that stand for a value, not for its absence. */
export const present = (type: Type | undefined): Type =>
  type?.filter((name) => name !== 'null' && name !== 'false') ?? [];

export function isAlways(type: Type | undefined, test: (name: string) => boolean): boolean {
  return type !== undefined && type.length > 0 && type.every(test);
}

export const isClassType = (name: string): boolean => name.startsWith('\\');
export const isArrayType = (name: string): boolean => name === 'array' || name.endsWith('[]');

/** Nothing enforces a doc type. Where it says string and the code shows an array, or the reverse, the code counts. */
export function unlessRefuted(documented: Type, shown: () => (Type | undefined)[]): Type | undefined {
  const isString = (name: string): boolean => name === 'string';
  const stated = present(documented);
  const refutes = isAlways(stated, isString) ? isArrayType : isAlways(stated, isArrayType) ? isString : undefined;
  if (!refutes) return documented;
  const types = shown();
  return types.some((type) => isAlways(present(type), refutes)) ? union(types) : documented;
}

/** What an expression evaluates to, as far as the code says so. Undefined where it does not. */
export class Types {
  private readonly known = new WeakMap<Node, Type | undefined>();
  private readonly properties = new WeakMap<ClassLike, Map<string, Type | undefined>>();
  private depth = 0;

  constructor(private readonly hierarchy: Hierarchy) {}

  of(node: Node | undefined, scope: Scope): Type | undefined {
    if (!node || this.known.has(node) || this.depth > MAX_DEPTH) return node && this.known.get(node);
    // A value that depends on itself is unknown.
    this.known.set(node, undefined);
    this.depth++;
    try {
      this.known.set(node, this.infer(node, scope));
    } finally {
      this.depth--;
    }
    return this.known.get(node);
  }

  /** The one class that an expression is an instance of, or that a name before `::` stands for. */
  classOf(node: Node | undefined, scope: Scope): string | undefined {
    if (node?.kind === 'name') return classNamed(node, scope);
    const [only, other] = present(this.of(node, scope)).filter((name) => !name.includes('MockObject'));
    return only && !other && isClassType(only) ? only.slice(1) : undefined;
  }

  /** The declared type of a property, or its documented one as far as the classes of `lineage` bear it out. */
  statedTypeOf(field: Field, lineage = this.hierarchy.lineage(field.owner).types): Type | undefined {
    const hinted = hintedType(field.type?.text, field.doc, 'var', classScope(field.owner));
    return hinted && !field.type ? unlessRefuted(hinted, () => this.assignedTo(field, lineage)) : hinted;
  }

  private infer(node: Node, scope: Scope): Type | undefined {
    switch (node.kind) {
      case 'string':
        return ['string'];
      case 'number':
        return [/^(0x|[\d_]+$)/i.test(node.text) ? 'int' : 'float'];
      case 'name':
        if (isWord(node, 'null', 'true', 'false')) return [isWord(node, 'null') ? 'null' : 'bool'];
        return /^\\?(__(FILE|DIR|CLASS|METHOD|FUNCTION|NAMESPACE)__|PHP_(EOL|OS|VERSION)|DIRECTORY_SEPARATOR)$/.test(
          node.name,
        )
          ? ['string']
          : undefined;
      case 'array': {
        const [element, other] =
          union(node.items.map((item) => (item.isSpread ? undefined : this.of(item.value, scope)))) ?? [];
        return [!other && (element === 'string' || element === 'int') ? `${element}[]` : 'array'];
      }
      case 'new':
        return [`\\${classNamed(node.type, scope) ?? ''}`];
      case 'closure':
        return ['\\Closure'];
      case 'variable':
        return this.ofVariable(node, scope);
      case 'operation':
        return this.ofOperation(node, scope);
      case 'call':
        return node.receiver ? this.ofMethodCall(node) : this.ofFunctionCall(node);
      case 'member':
        return this.ofMember(node, scope);
      default:
        return undefined;
    }
  }

  private ofOperation({ operator, children }: Operation, scope: Scope): Type | undefined {
    const cast = CASTS.get(operator);
    if (cast) return [cast];
    if (['()', '@', '=', 'clone'].includes(operator)) return this.of(children.at(-1), scope);
    if (operator === '?:' || operator === '??')
      return union(children.slice(-2).map((branch) => this.of(branch, scope)));
    if (operator === '-' && children.length === 1 && children[0]?.kind === 'number') return this.of(children[0], scope);
    const list = operator === '[]' ? present(this.of(children[0], scope)) : [];
    return isAlways(list, (name) => name.endsWith('[]')) ? list.map((name) => name.slice(0, -2)) : undefined;
  }

  private ofVariable(variable: Variable, scope: Scope): Type | undefined {
    if (variable.name === '$this') return scope.owner && [`\\${scope.owner.fullName}`];
    const writes = writesReaching(variable, scope);
    const type = union(writes.filter((write) => write.kind !== 'element').map((write) => this.ofWrite(write, scope)));
    return writes.some((write) => write.kind === 'element')
      ? type?.map((name) => (isArrayType(name) || name === 'null' ? 'array' : name))
      : type;
  }

  private ofWrite(write: Write, scope: Scope): Type | undefined {
    if (write.kind === 'assign') return this.of(write.value, scope);
    if (write.kind === 'append') return ['string'];
    if (write.kind === 'catch') return write.types.length === 1 ? [`\\${write.types[0]}`] : ['\\Throwable'];
    if (write.kind !== 'parameter') return undefined;
    const { type, name, defaultValue, isVariadic } = write.parameter;
    if (isVariadic) return ['array'];
    const hinted = hintedType(type?.text, write.isMethod ? scope.method?.doc : undefined, 'param', scope, name);
    // Nothing enforces a doc type, and data sets often hold a null that it does not mention.
    return hinted && (isWord(defaultValue, 'null') || !type) ? [...hinted, 'null'] : hinted;
  }

  private ofFunctionCall({ key, args, scope }: Call): Type | undefined {
    if (scope.namespace.importOf(key, 'function')?.name.includes('\\')) return undefined;
    const subject = SUBJECT_POSITIONS.get(withoutRoot(key));
    if (subject !== undefined)
      return this.of(args[subject]?.value, scope)?.map((name) => (isArrayType(name) ? 'string[]' : 'string'));
    const type = FUNCTION_TYPES.get(withoutRoot(key));
    return type ? [type] : undefined;
  }

  private ofMethodCall({ receiver, key, scope }: Call): Type | undefined {
    if (key === '__tostring') return ['string'];
    const className = this.classOf(receiver, scope);
    if (className === undefined) return undefined;
    const type = className === scope.owner?.fullName ? scope.owner : this.hierarchy.find(className, scope.file);
    const declarations = type ? this.hierarchy.declarationsOf(type, key) : [];
    for (const method of declarations) {
      const hinted = hintedType(method.returnType?.text, method.doc, 'return', scopeOf(method));
      if (hinted) return method.returnType ? hinted : unlessRefuted(hinted, () => this.returnedBy(method));
    }
    if (declarations[0]) return this.ofReturns(declarations[0]);
    const builtin = (type ? this.hierarchy.ancestry(type).outside : [className])
      .map((name) => builtinMethodType(name, key))
      .find(isDefined);
    return builtin ? [builtin] : undefined;
  }

  /** What a method without a stated type returns, if no other can run in its place. */
  private ofReturns(method: Method): Type | undefined {
    const body =
      hasModifier(method, 'private', 'final') || hasModifier(method.owner, 'final') ? bodyOf(method) : undefined;
    if (!body || body.unparsed > 0 || ownNodes(body.block).some(isYield)) return undefined;
    const type = union(this.returnedBy(method));
    return type && (hasKeyword(body.block.children.at(-1), 'return') ? type : [...type, 'null']);
  }

  private returnedBy(method: Method): (Type | undefined)[] {
    const block = bodyOf(method)?.block;
    return block ? returnedValues(block).map((value) => this.of(value, scopeOf(method))) : [];
  }

  private ofMember({ receiver, name, isStatic }: Member, scope: Scope): Type | undefined {
    const className = this.classOf(receiver, scope);
    if (isStatic && name.toLowerCase() === 'class') return ['string'];
    if (isStatic && !name.startsWith('$')) {
      const constant = findClassConstant(this.hierarchy, className, name, scope.file);
      if (typeof constant === 'string') return undefined;
      return constant.owner.kind === 'enum' ? ['\\'] : this.of(constant.value, classScope(constant.owner));
    }
    const owner = this.hierarchy.find(className, scope.file);
    const property = isStatic ? name : `$${name}`;
    return (
      owner &&
      cached(
        cached(this.properties, owner, () => new Map()),
        property,
        () => this.ofProperty(owner, property),
      )
    );
  }

  private ofProperty(owner: ClassLike, name: string): Type | undefined {
    const { types } = this.hierarchy.lineage(owner);
    const field = types.flatMap((type) => type.properties).find((property) => property.name === name);
    const stated = field && this.statedTypeOf(field, types);
    if (stated || !field || !this.hierarchy.isInReach(owner)) return stated;
    // Elements may be added anywhere.
    return union(this.assignedTo(field, types))?.map((type) => (isArrayType(type) ? 'array' : type));
  }

  private assignedTo({ name, value, owner }: Field, lineage: readonly ClassLike[]): (Type | undefined)[] {
    const assigned = lineage
      .flatMap((type) => type.methods)
      .flatMap((method) => {
        const body =
          method.braces && method.file.slice(method.braces).includes(name.slice(1)) ? bodyOf(method) : undefined;
        return (body ? descendants(body.block) : [])
          .filter((node) => assignsProperty(node, name))
          .map((node) => this.of(node, scopeOf(method)));
      });
    return value ? [this.of(value, classScope(owner)), ...assigned] : assigned;
  }
}

function assignsProperty(node: Node, name: string): boolean {
  const target = isOperation(node, '=') ? node.children[0] : undefined;
  return (
    target?.kind === 'member' &&
    (target.isStatic ? target.name === name : isVariable(target.receiver, '$this') && `$${target.name}` === name)
  );
}

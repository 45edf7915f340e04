import { builtinClass, type Signature } from '../php/builtin-classes.js';
import type { PhpFile } from '../php/file.js';
import { sameName, withoutRoot } from '../php/namespace.js';
import { type ClassLike, hasModifier, type Method } from '../php/outline.js';
import { Memo } from '../util/memo.js';
import type { Suite } from './suite.js';

export interface MethodShape extends Signature {
  /** Absent for one of PHP's own. */
  declaration?: Method;
}

/** A class as reflection would show it, be it the project's, a package's or PHP's own. */
export interface ClassShape {
  name: string;
  kind: ClassLike['kind'];
  isAbstract: boolean;
  isFinal: boolean;
  isReadonly: boolean;
  /** Whether all its parents, traits and interfaces can be seen. Else it may have more methods and supertypes. */
  isWhole: boolean;
  supertypes: string[];
  /** By name in lower case, inherited ones included. */
  methods: ReadonlyMap<string, MethodShape>;
}

const shapes = new Memo<ClassLike | string, ClassShape | undefined>();

export function shapeOf(name: string | undefined, near: PhpFile, suite: Suite): ClassShape | undefined {
  if (name === undefined) return undefined;
  const type = suite.hierarchy.find(name, near);
  return shapes.get(suite, type ?? name, () => (type ? declaredShape(type, suite) : builtinShape(withoutRoot(name))));
}

/** Whether an instance of `name` is one of `supertype`. Nothing, where that cannot be seen. */
export function isSubtype(name: string, supertype: string, near: PhpFile, suite: Suite): boolean | undefined {
  if (sameName(name, supertype)) return true;
  const shape = shapeOf(name, near, suite);
  return shape?.supertypes.some((other) => sameName(other, supertype)) || (shape?.isWhole ? false : undefined);
}

function builtinShape(name: string): ClassShape | undefined {
  const type = builtinClass(name);
  if (!type) return undefined;
  return {
    name,
    kind: type.kind === 'interface' ? 'interface' : 'class',
    isAbstract: type.kind === 'abstract',
    isFinal: type.kind === 'final',
    isReadonly: false,
    isWhole: true,
    supertypes: type.supertypes,
    methods: methodTable([name, ...type.supertypes].flatMap((above) => builtinClass(above)?.methods ?? [])),
  };
}

function declaredShape(type: ClassLike, { hierarchy }: Suite): ClassShape {
  const { types, outside } = hierarchy.ancestry(type);
  const builtins = outside.flatMap((name) => builtinShape(name) ?? []);
  const inherited = (kind: ClassShape['kind']): MethodShape[] =>
    builtins.flatMap((above) => (above.kind === kind ? [...above.methods.values()] : []));
  const promised = types.flatMap((above) => (above.kind === 'interface' ? above.methods : []));
  const methods = methodTable([
    ...[...hierarchy.methodsOf(type).values()].map(({ name, method }) => methodShape(method, name)),
    ...inherited('class'),
    ...promised.map((method) => methodShape(method, method.name)),
    ...inherited('interface'),
  ]);
  return {
    name: type.fullName,
    kind: type.kind,
    isAbstract: hasModifier(type, 'abstract'),
    isFinal: hasModifier(type, 'final'),
    isReadonly: hasModifier(type, 'readonly'),
    isWhole: builtins.length === outside.length,
    supertypes: [
      ...types.slice(1).map((above) => above.fullName),
      ...outside,
      ...builtins.flatMap((above) => above.supertypes),
      ...(methods.has('__tostring') ? ['Stringable'] : []),
    ],
    methods,
  };
}

/** The first of each name counts. */
function methodTable(methods: MethodShape[]): Map<string, MethodShape> {
  const table = new Map<string, MethodShape>();
  for (const method of methods) if (!table.has(method.name.toLowerCase())) table.set(method.name.toLowerCase(), method);
  return table;
}

const methodShape = (method: Method, name: string): MethodShape => ({
  name,
  visibility: hasModifier(method, 'private') ? 'private' : hasModifier(method, 'protected') ? 'protected' : 'public',
  isAbstract: !method.braces,
  isFinal: hasModifier(method, 'final'),
  isStatic: hasModifier(method, 'static'),
  parameterCount: method.parameters.length,
  hasDefaults: method.parameters.some(({ defaultValue }) => defaultValue),
  returnType: method.returnType?.text,
  declaration: method,
});

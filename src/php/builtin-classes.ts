import ROWS from './builtin-classes.json' with { type: 'json' };
import { withoutRoot } from './namespace.js';

/** What a subclass or a double has to know of a method. */
export interface Signature {
  name: string;
  visibility: 'public' | 'protected' | 'private';
  isAbstract: boolean;
  isFinal: boolean;
  isStatic: boolean;
  parameterCount: number;
  hasDefaults: boolean;
  /** As it is written. For PHP's own methods, a tentative one counts. */
  returnType?: string;
}

export interface BuiltinClass {
  kind: 'class' | 'abstract' | 'final' | 'interface';
  /** All its parents, nearest first, then all its interfaces. */
  supertypes: string[];
  /** Those that it declares itself. */
  methods: Signature[];
}

// Written by scripts/builtin-classes.js. A row is `kind,Supertype,… name:<parameters><flags>:<return type> …`.
const rows: Readonly<Record<string, string>> = ROWS;
const keyOf = (name: string): string => withoutRoot(name).toLowerCase();

/** Whether PHP or one of its bundled extensions declares a class or interface. */
export const isBuiltinClass = (name: string): boolean => Object.hasOwn(rows, keyOf(name));

export function builtinClass(name: string): BuiltinClass | undefined {
  if (!isBuiltinClass(name)) return undefined;
  const [head = '', ...methods] = rows[keyOf(name)]?.split(' ') ?? [];
  const [kind, ...supertypes] = head.split(',');
  return { kind: kind as BuiltinClass['kind'], supertypes, methods: methods.map(readSignature) };
}

function readSignature(text: string): Signature {
  const [name = '', flags = '', returnType] = text.split(':');
  return {
    name,
    visibility: flags.includes('i') ? 'private' : flags.includes('o') ? 'protected' : 'public',
    isAbstract: flags.includes('a'),
    isFinal: flags.includes('f'),
    isStatic: flags.includes('s'),
    parameterCount: Number.parseInt(flags, 10),
    hasDefaults: flags.includes('d'),
    returnType,
  };
}

import type { Tag } from '../annotations/tags.js';
import type { NamedRange } from '../text/parsed-file.js';
import type { Comment, Range } from '../text/source-text.js';
import type { PhpFile } from './file.js';
import type { Namespace } from './namespace.js';
import type { Block, Call, Item, Node } from './syntax.js';

/** Where a piece of code stands. */
export interface Scope {
  file: PhpFile;
  namespace: Namespace;
  owner?: ClassLike;
  method?: Method;
}

export interface Attribute extends Range {
  /** Fully qualified. */
  name: string;
  args: Item[];
  /** Where its `#[` stands. */
  groupStart: number;
}

export interface Modifier extends Range {
  name: string;
}

export interface TypeHint extends Range {
  text: string;
}

export interface Declaration extends NamedRange {
  name: string;
  nameRange: Range;
  file: PhpFile;
  namespace: Namespace;
  comments: Comment[];
  /** The comment that reflection would return. */
  doc?: Comment;
  tags: Tag[];
  attributes: Attribute[];
  modifiers: Modifier[];
  /** Where the modifiers start, after any attributes. */
  signatureStart: number;
}

export interface Parameter extends Range {
  /** With its `$`. */
  name: string;
  type?: TypeHint;
  defaultValue?: Node;
  isVariadic: boolean;
}

export interface Method extends Declaration {
  kind: 'method';
  /** The name in lower case, as PHP compares it. */
  key: string;
  owner: ClassLike;
  /** Where the word `function` stands. */
  keywordStart: number;
  parameters: Parameter[];
  parametersEnd: number;
  returnType?: TypeHint;
  /** Absent if it is abstract. */
  braces?: Range;
}

/** A property or constant. */
export interface Field {
  name: string;
  nameRange: Range;
  owner: ClassLike;
  doc?: Comment;
  modifiers: Modifier[];
  type?: TypeHint;
  value?: Node;
}

/** Where a trait is named in a `use`. */
export interface TraitUse extends Range {
  name: string;
  /** Shared by the traits of one `use`. */
  statement: Range;
}

/** `Trait::method as alias` or `Trait::method insteadof Other`. */
export interface TraitRule {
  trait?: string;
  method: string;
  alias?: string;
  isPreferred: boolean;
}

/** All class names in here are fully qualified, without a leading backslash. */
export interface ClassLike extends Declaration {
  kind: 'class' | 'trait' | 'interface' | 'enum';
  /** Empty for an anonymous class. */
  fullName: string;
  parent?: string;
  interfaces: string[];
  traits: string[];
  traitUses: TraitUse[];
  traitRules: TraitRule[];
  methods: Method[];
  properties: Field[];
  constants: Field[];
  braces: Range;
}

/** A parsed method body, or all the code of a file outside its classes. */
export interface Code {
  block: Block;
  calls: Call[];
  classes: ClassLike[];
  unparsed: number;
}

export const hasModifier = (declaration: { modifiers: Modifier[] }, ...names: string[]): boolean =>
  declaration.modifiers.some((modifier) => names.includes(modifier.name));

export const isHiding = ({ name }: Modifier): boolean => name === 'private' || name === 'protected';

export const isPublic = (declaration: { modifiers: Modifier[] }): boolean => !declaration.modifiers.some(isHiding);

export const isConcrete = (type: ClassLike): boolean => type.kind === 'class' && !hasModifier(type, 'abstract');

export const scopeOf = (method: Method): Scope => ({
  file: method.file,
  namespace: method.namespace,
  owner: method.owner,
  method,
});

export const classScope = (owner: ClassLike): Scope => ({ file: owner.file, namespace: owner.namespace, owner });

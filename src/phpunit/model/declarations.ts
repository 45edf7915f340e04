import type { Version } from '../version.js';

/** The releases in which a fact holds. `until` is the first in which it does not. */
export interface Span {
  since: string;
  until?: string;
}

export const holdsOn = ({ since, until }: Span, version: Version): boolean =>
  version.atLeast(since) && (until === undefined || version.below(until));

interface Declared extends Span {
  name: string;
  isInternal: boolean;
  /** Its doc comment says so. */
  isDeprecated: boolean;
  isFinal: boolean;
  isAbstract: boolean;
}

/** Class names are fully qualified, without a leading backslash. */
export interface ApiClass extends Declared {
  kind: 'class' | 'interface' | 'trait' | 'enum';
  isReadonly: boolean;
  parent?: string;
  interfaces: string[];
}

export interface ApiParameter {
  /** With its `$`. */
  name: string;
  type?: string;
  isOptional: boolean;
  isVariadic: boolean;
  isByReference: boolean;
  /** As PHP code. Absent for a text or an object. */
  defaultValue?: string;
}

/** A method or function, a property (named with its `$`), or a constant. */
export interface ApiMember extends Declared {
  kind: 'method' | 'property' | 'constant';
  /** The class that declares it. */
  owner: string;
  visibility: 'public' | 'protected' | 'private';
  isStatic: boolean;
  /** It is deprecated, and PHPUnit says so when it is called. */
  warns: boolean;
  parameters: ApiParameter[];
  returnType?: string;
}

const MEMBER = /^([a-z ]* |)(\$?\w+)(?:\((.*)\)(?::(.+))?)?$/;
const HEAD = /^([a-z ]* |)(class|interface|trait|enum)(?: extends (\S+))?(?: implements (\S+))?$/;
const PARAMETER = /^(?:(\S+) )?(&)?(\.\.\.)?(\$\w+)(?:=(.*))?$/;

/** Reads one line of the model, whose form scripts/model/format.js describes. */
export function readDeclaration(line: string, owner: string): ApiClass | ApiMember {
  const blank = line.indexOf(' ');
  const [since = '', until] = line.slice(0, blank).split('-');
  const text = line.slice(blank + 1);
  const head = HEAD.exec(text);
  const [, modifiers = '', name = '', first, second] = head ?? MEMBER.exec(text) ?? [];
  const has = (modifier: string): boolean => modifiers.includes(modifier);
  const common = {
    since,
    until: until || undefined,
    isInternal: has('internal'),
    isDeprecated: has('deprecated'),
    isFinal: has('final'),
    isAbstract: has('abstract'),
  };
  if (head) {
    const kind = name as ApiClass['kind'];
    return {
      ...common,
      kind,
      name: owner,
      isReadonly: has('readonly'),
      parent: first,
      interfaces: second?.split(',') ?? [],
    };
  }
  return {
    ...common,
    kind: first !== undefined ? 'method' : has('const') ? 'constant' : 'property',
    name,
    owner,
    visibility: has('private') ? 'private' : has('protected') ? 'protected' : 'public',
    isStatic: has('static'),
    warns: has('warns'),
    parameters: first ? first.split(',').map(readParameter) : [],
    returnType: second,
  };
}

function readParameter(text: string): ApiParameter {
  const [, type, reference, dots, name = '', value] = PARAMETER.exec(text) ?? [];
  return {
    name,
    type,
    isOptional: dots !== undefined || value !== undefined,
    isVariadic: dots !== undefined,
    isByReference: reference !== undefined,
    defaultValue: value === '?' ? undefined : value,
  };
}

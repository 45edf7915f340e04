import { classNamed, integerValue, quote, stringValue } from '../../php/literals.js';
import { withoutRoot } from '../../php/namespace.js';
import { type Scope, scopeOf } from '../../php/outline.js';
import { type Call, isVariable, isWord, type Node } from '../../php/syntax.js';
import { assignedValue } from '../../php/variables.js';
import { isSubtype, type MethodShape } from '../../suite/class-shape.js';
import { setupsAt } from '../../suite/doubles/flow.js';
import type { Suite } from '../../suite/suite.js';
import { isArrayType, isClassType } from '../../suite/types.js';
import type { Edit } from '../../text/source-text.js';
import { isDefined } from '../../util/collections.js';
import { classCreatedBy } from './builder.js';

const KEYWORD = /^(mixed|void|never|null|bool|true|false|int|float|string|array|iterable|callable|object)$/i;
const SCALAR = /^(bool|true|false|int|float|string)$/;

/** A method's return type as alternatives, each an intersection. Classes have a leading backslash. */
function alternativesOf({ returnType = 'mixed', declaration }: MethodShape): string[][] {
  const resolve = (name: string): string => {
    if (KEYWORD.test(name)) return name.toLowerCase();
    if (!declaration) return `\\${name}`;
    const { owner, namespace } = scopeOf(declaration);
    if (/^parent$/i.test(name)) return `\\${owner?.parent}`;
    return `\\${/^(self|static)$/i.test(name) ? owner?.fullName : namespace.resolve(name)}`;
  };
  const plain = returnType.replace(/[\s()]/g, '').replace(/^\?/, 'null|');
  return plain.split('|').map((alternative) => alternative.split('&').map(resolve));
}

export const mayReturnType = (method: MethodShape, ...names: string[]): boolean =>
  alternativesOf(method).some(([name = '']) => names.includes(name));

export const isVoid = (method: MethodShape): boolean => mayReturnType(method, 'void');

/** `isExact`: the value is written out, so no doc type can be wrong about it and it is of no subclass. */
function typeOf(value: Node, link: Call, suite: Suite): { names?: readonly string[]; isExact: boolean } {
  const { scope } = link;
  const source = assignedValue(value, scope);
  if (isWord(source, 'true', 'false')) return { names: [isWord(source, 'true') ? 'true' : 'false'], isExact: true };
  if (source.kind === 'new' && !isWord(source.type, 'static'))
    return { names: [`\\${classNamed(source.type, scope) ?? ''}`], isExact: true };
  const doubled = doubledTypes(source, link, suite);
  if (doubled) return { names: doubled.map((name) => `\\${withoutRoot(name)}`), isExact: true };
  const isExact = ['string', 'number', 'array', 'closure', 'name', 'operation'].includes(source.kind);
  return { names: suite.types.of(value, scope), isExact };
}

/** The classes that a returned value is a double of, if it is always a double. */
function doubledTypes(source: Node, link: Call, suite: Suite): string[] | undefined {
  const created = source.kind === 'call' ? classCreatedBy(source, suite) : undefined;
  if (created) return [created];
  const isHeld = (source.kind === 'member' || source.kind === 'call') && isVariable(source.receiver, '$this');
  const results = isHeld && link.args.length === 1 ? setupsAt(link, suite).flatMap((setup) => setup.results) : [];
  const types = results.map((thing) => (thing.kind === 'double' ? thing.type : undefined));
  return types.length > 0 && types.every(isDefined) ? types : undefined;
}

type Verdict = boolean | undefined;

const all = (verdicts: Verdict[]): Verdict =>
  verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
const some = (verdicts: Verdict[]): Verdict =>
  verdicts.includes(true) ? true : verdicts.includes(undefined) ? undefined : false;

function accepts(declared: string, given: string, scope: Scope, suite: Suite): Verdict {
  if (declared === 'mixed' || declared === given) return true;
  if (declared === 'callable')
    return given === '\\Closure' || (SCALAR.test(given) && given !== 'string' ? false : undefined);
  if (given === 'iterable') return undefined;
  if (isArrayType(given)) return declared === 'array' || declared === 'iterable';
  if (given === 'bool') return declared === 'true' || declared === 'false' ? undefined : false;
  if (!isClassType(given)) return declared === 'bool' && (given === 'true' || given === 'false');
  if (declared === 'object') return true;
  const wanted = declared === 'iterable' ? '\\Traversable' : declared;
  if (!isClassType(wanted)) return false;
  return given === '\\' || wanted === '\\static' ? undefined : isSubtype(given.slice(1), wanted, scope.file, suite);
}

/** Whether `willReturn()` takes a value that `link` gives for a method. Nothing, where that cannot be seen. */
export function fitsReturnType(value: Node, method: MethodShape, link: Call, suite: Suite): Verdict {
  if (mayReturnType(method, 'mixed')) return true;
  if (mayReturnType(method, 'void', 'never')) return false;
  const { names, isExact } = typeOf(value, link, suite);
  const verdicts = (names ?? []).map((given) =>
    some(alternativesOf(method).map((parts) => all(parts.map((part) => accepts(part, given, link.scope, suite))))),
  );
  const [first] = verdicts;
  return verdicts.every((verdict) => verdict === first) && (first || isExact) ? first : undefined;
}

/**
 * Makes a value what PHP made of it on its way out of the method. An int always became a float. Other scalars were
 * converted only while doubles had no strict types, which `wasLoose` says.
 */
export function coerce(
  value: Node,
  method: MethodShape,
  link: Call,
  suite: Suite,
  wasLoose: boolean,
): Edit[] | undefined {
  const [given = '', other] = typeOf(value, link, suite).names ?? [];
  const scalars = alternativesOf(method).flatMap(([name = '']) => (SCALAR.test(name) ? name : []));
  if (other || !SCALAR.test(given) || scalars.includes(given)) return undefined;
  const [wanted] =
    given === 'int' && scalars.includes('float') ? ['float'] : wasLoose && scalars.length === 1 ? scalars : [];
  if (wanted === undefined || wanted === 'true' || wanted === 'false') return undefined;

  const { file } = link.scope;
  const literal = convertedLiteral(value, wanted);
  if (literal !== undefined) return [file.replace(value, literal)];
  // A cast takes any string for a number, and any float for an int. A return type does not.
  if ((given === 'string' && wanted !== 'bool') || (given === 'float' && wanted === 'int')) return undefined;
  return value.kind === 'operation'
    ? [file.insert(value.start, `(${wanted}) (`), file.insert(value.end, ')')]
    : [file.insert(value.start, `(${wanted}) `)];
}

function convertedLiteral(value: Node, wanted: string): string | undefined {
  const text = value.kind === 'number' && integerValue(value) !== undefined ? value.text : stringValue(value);
  if (text === undefined) return undefined;
  if (wanted === 'bool') return String(text !== '' && text !== '0');
  if (wanted === 'string') return quote(text);
  if (/^(0|[1-9]\d{0,14})$/.test(text)) return wanted === 'float' ? `${text}.0` : text;
  return wanted === 'float' && /^\d+\.\d+$/.test(text) ? text : undefined;
}

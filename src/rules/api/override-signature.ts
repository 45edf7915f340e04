import { replaceStatement } from '../../php/code-edits.js';
import { bodyOf } from '../../php/file.js';
import { shortName } from '../../php/namespace.js';
import { hasModifier, isHiding, type Method, type Parameter, scopeOf, type TypeHint } from '../../php/outline.js';
import { callOf, hasKeyword, isOperation, isWord, isYield, type Node, ownNodes } from '../../php/syntax.js';
import type { ApiMember, ApiParameter } from '../../phpunit/model/index.js';
import { isSubtype } from '../../suite/class-shape.js';
import type { Suite } from '../../suite/suite.js';
import { isAlways } from '../../suite/types.js';
import { indentInside } from '../../text/blocks.js';
import type { Edit } from '../../text/source-text.js';
import { isDefined } from '../../util/collections.js';
import { isInert } from '../exceptions/throwing.js';

const KEYWORD = /^(array|bool|callable|false|float|int|iterable|mixed|never|null|object|static|string|true|void)$/i;
const BOOLEAN_OPERATORS = /^(!|&&|\|\||and|or|xor|instanceof|[!=]==?|<>|[<>]=?|\(bool(ean)?\))$/;

/** What a method without a return type handed back by ending, as its caller read it. */
const EMPTY_VALUES: Record<string, string> = { bool: 'false', string: "''", int: '0', array: '[]', mixed: 'null' };

const parameterCode = (
  { type, name, isVariadic, isByReference, isOptional, defaultValue = 'null' }: ApiParameter,
  spell: (type: string) => string,
): string =>
  `${type ? `${spell(type)} ` : ''}${isByReference ? '&' : ''}${isVariadic ? '...' : ''}${name}${isOptional && !isVariadic ? ` = ${defaultValue}` : ''}`;

const spelling =
  (spellClass: (name: string) => string) =>
  (type: string): string =>
    type.replace(/[\w\\]+/g, (name) => (KEYWORD.test(name) ? name : spellClass(name)));

export function signatureOf({ isStatic, name, parameters, returnType }: ApiMember): string {
  const spell = spelling(shortName);
  const list = parameters.map((parameter) => parameterCode(parameter, spell)).join(', ');
  return `${isStatic ? 'static ' : ''}${name}(${list})${returnType ? `: ${spell(returnType)}` : ''}`;
}

/** The edits that make PHP accept a method in place of PHPUnit's. None if it does already, nothing if it takes a person. */
export function fitSignature(method: Method, original: ApiMember, suite: Suite): Edit[] | undefined {
  const { file, parameters } = method;
  if (original.isStatic !== hasModifier(method, 'static')) return undefined;
  const hiding = method.modifiers.find((modifier) => isHiding(modifier) && modifier.name !== original.visibility);
  const spell = spelling((name) => method.namespace.spell(name));
  const isVariadic = parameters.at(-1)?.isVariadic === true;
  const added = isVariadic
    ? []
    : original.parameters.slice(parameters.length).map((parameter) => parameterCode(parameter, spell));
  const parts = [
    hiding ? [file.replace(hiding, original.visibility)] : [],
    ...parameters.map((parameter, place) => fitParameter(parameter, original.parameters[place], method, suite)),
    added.length > 0
      ? [
          file.insert(
            parameters.at(-1)?.end ?? method.parametersEnd - 1,
            (parameters.length > 0 ? ', ' : '') + added.join(', '),
          ),
        ]
      : [],
    fitResult(method, original.returnType, spell, suite),
  ];
  return parts.every(isDefined) ? parts.flat() : undefined;
}

const alternativesOf = (type: string): string[] => type.replace('?', 'null|').split('|');

const declared = ({ text }: TypeHint, { namespace, owner }: Method): string[] =>
  alternativesOf(text).map((part) => {
    const name = part.trim();
    return KEYWORD.test(name) ? name.toLowerCase() : /^self$/i.test(name) ? owner.fullName : namespace.resolve(name);
  });

/** What cannot be seen is taken to fit. */
function accepts(wide: string[], narrow: string[], { file }: Method, suite: Suite): boolean {
  const fits = (name: string, other: string): boolean =>
    name.toLowerCase() === other.toLowerCase() ||
    name === 'never' ||
    (other === 'mixed' && name !== 'void') ||
    ['array iterable', 'false bool', 'true bool'].includes(`${name} ${other}`) ||
    (name === 'static' && !KEYWORD.test(other)) ||
    (!KEYWORD.test(name) &&
      (KEYWORD.test(other)
        ? /^(object|iterable|callable)$/.test(other)
        : isSubtype(name, other, file, suite) !== false));
  return narrow.every((name) => wide.some((other) => fits(name, other)));
}

function fitParameter(
  parameter: Parameter,
  original: ApiParameter | undefined,
  method: Method,
  suite: Suite,
): Edit[] | undefined {
  const { type, defaultValue, isVariadic } = parameter;
  const { file } = method;
  if (isVariadic || !original) return isVariadic || defaultValue ? [] : undefined;
  const edits =
    original.isOptional && !defaultValue ? [file.insert(parameter.end, ` = ${original.defaultValue ?? 'null'}`)] : [];
  const own = type && [...declared(type, method), ...(isWord(defaultValue, 'null') ? ['null'] : [])];
  // Without a type it takes whatever PHPUnit passes, on every version.
  return type && own && !accepts(own, alternativesOf(original.type ?? 'mixed'), method, suite)
    ? [file.replace({ start: type.start, end: file.skipBlanks(type.end) }, ''), ...edits]
    : edits;
}

function fitResult(
  method: Method,
  wanted: string | undefined,
  spell: (type: string) => string,
  suite: Suite,
): Edit[] | undefined {
  const { file, returnType, parametersEnd, braces } = method;
  if (!wanted || (returnType && accepts(alternativesOf(wanted), declared(returnType, method), method, suite)))
    return [];
  const head = returnType ? file.replace(returnType, spell(wanted)) : file.insert(parametersEnd, `: ${spell(wanted)}`);
  const body = bodyOf(method);
  if (!body || !braces) return [head];
  const nodes = ownNodes(body.block);
  if (body.unparsed > 0 || nodes.some(isYield)) return undefined;
  const returns = nodes.filter((node) => hasKeyword(node, 'return'));
  const last = body.block.children.at(-1);
  if (wanted === 'void' || wanted === 'never') {
    const callsParent = (node: Node | undefined): boolean => node?.kind === 'call' && isWord(node.receiver, 'parent');
    const alwaysThrows =
      returns.every((statement) => statement === last) &&
      (isOperation(last?.children[0], 'throw') || callsParent(last?.children[0]));
    if (wanted === 'never' && !alwaysThrows) return undefined;
    const dropped = returns.flatMap((statement) => {
      const [value] = statement.children;
      const lines = [
        ...(value && !isInert(value) ? [`${file.slice(value)};`] : []),
        ...(statement === last ? [] : ['return;']),
      ];
      return value ? replaceStatement(file, statement, lines) : [];
    });
    return [head, ...dropped];
  }
  const empty = wanted.startsWith('?') ? 'null' : EMPTY_VALUES[wanted];
  const edits = returns.map((statement) => {
    const [value] = statement.children;
    if (!value || isWord(value, 'null'))
      return empty === undefined ? undefined : [replaceStatement(file, statement, [`return ${empty};`])];
    return /^(bool|string)$/.test(wanted) ? cast(value, wanted, method, suite) : [];
  });
  if (!ends(last) && empty !== undefined) {
    const gap = file.eolAt(braces.start) + indentInside(file, braces);
    const isOneLine = file.lineOf(braces.start) === file.lineOf(braces.end);
    const blank = isOneLine ? ' ' : last ? file.eolAt(braces.start) + gap : gap;
    edits.push([file.insert(last?.end ?? braces.start + 1, `${blank}return ${empty};`)]);
  }
  return edits.every(isDefined) ? [head, ...edits.flat().filter((edit) => edit.text !== file.slice(edit))] : undefined;
}

/** Whether no way leads past a statement. */
function ends(statement: Node | undefined): boolean {
  if (statement?.kind === 'block') return ends(statement.children.at(-1));
  if (statement?.kind === 'try') return [statement.body, ...statement.catches.map(({ body }) => body)].every(ends);
  const { children = [] } = statement ?? {};
  if (hasKeyword(statement, 'if'))
    return (
      children.length % 2 === 1 &&
      children.every((child, place) => (place % 2 === 0 && place < children.length - 1) || ends(child))
    );
  return hasKeyword(statement, 'return') || isOperation(children[0], 'throw') || callOf(statement)?.key === 'fail';
}

/** PHPUnit read any value as a truth value or text. With a declared type, null and objects would be errors. */
function cast(value: Node, type: string, method: Method, suite: Suite): Edit[] {
  const { file } = method;
  const isPlain =
    isAlways(suite.types.of(value, scopeOf(method)), (name) => name === type) ||
    (value.kind === 'call' &&
      (isWord(value.receiver, 'parent') ||
        (type === 'string' ? /string|export|description/ : /^(is|has|in_|matches)|exists$/).test(value.key))) ||
    (type === 'bool' && value.kind === 'operation' && BOOLEAN_OPERATORS.test(value.operator));
  if (isPlain) return [];
  const needsBrackets = value.kind === 'operation' && !['()', '[]'].includes(value.operator);
  return [
    file.insert(value.start, `(${type}) ${needsBrackets ? '(' : ''}`),
    ...(needsBrackets ? [file.insert(value.end, ')')] : []),
  ];
}

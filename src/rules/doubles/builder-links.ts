import { booleanValue, stringValue } from '../../php/literals.js';
import { type Call, isWord, type Node } from '../../php/syntax.js';
import type { ClassShape } from '../../suite/class-shape.js';
import type { Edit } from '../../text/source-text.js';
import { isDefined } from '../../util/collections.js';
import type { Context } from '../rule.js';
import { meansCreateMock } from './builder-edits.js';

/** The builder calls that stand for one argument of an old factory method. Nothing, where they cannot be known. */
type Option = (value: Node, code: string) => string[] | undefined;

export const isEmptyList = (value: Node | undefined): boolean => value?.kind === 'array' && value.items.length === 0;

const flag =
  (usual: boolean, link: string): Option =>
  (value) => {
    const given = booleanValue(value);
    return given === undefined ? undefined : given === usual ? [] : [link];
  };

/** By the name of the parameter. */
const OPTIONS: Record<string, Option> = {
  methods: (value, code) => (isEmptyList(value) ? [] : [`setMethods(${code})`]),
  mockedMethods: () => [],
  arguments: (value, code) => (isEmptyList(value) ? [] : [`setConstructorArgs(${code})`]),
  mockClassName: (value, code) =>
    stringValue(value) === '' || isWord(value, 'null', 'false') ? [] : [`setMockClassName(${code})`],
  callOriginalConstructor: flag(true, 'disableOriginalConstructor()'),
  callOriginalClone: flag(true, 'disableOriginalClone()'),
  callAutoload: flag(true, 'disableAutoload()'),
  cloneArguments: flag(false, 'enableArgumentCloning()'),
  callOriginalMethods: flag(false, 'enableProxyingToOriginalMethods()'),
  proxyTarget: (value, code) => (isWord(value, 'null') ? [] : [`setProxyTarget(${code})`]),
};

export const SKIP_ORIGINALS = ['disableOriginalConstructor()', 'disableOriginalClone()'];

/** The arguments after the class, by the names in `parameters`. Nothing, if one cannot be placed. */
export function optionsOf({ args }: Call, parameters: readonly string[]): Map<string, Node> | undefined {
  const [type, ...rest] = args;
  const entries = rest.map(({ label, value }, position): [string, Node] => [
    label ?? parameters[position] ?? '',
    value,
  ]);
  const isPlaced = entries.every(([name]) => parameters.includes(name)) && !args.some(({ isSpread }) => isSpread);
  return type && isPlaced && !parameters.includes(type.label ?? '') ? new Map(entries) : undefined;
}

/** The links that do what those arguments did. Nothing, where a flag is computed. */
export function linksFor(options: Map<string, Node>, { scope: { file } }: Call): string[] | undefined {
  const links = [...options].map(([name, value]) => OPTIONS[name]?.(value, file.slice(value)));
  return links.every(isDefined) ? links.flat() : undefined;
}

/** Makes a factory call a builder chain for its first argument. */
export function builderChain(call: Call, links: string[], last = 'getMock()'): Edit | undefined {
  const { file } = call.scope;
  const [type] = call.args;
  if (!type) return undefined;
  const eol = file.eolAt(call.start) + file.indentAt(call.start) + file.indentUnit;
  const comments = file
    .scan(call.parentheses)
    .comments.filter(({ start }) => !call.args.some((item) => item.start < start && start < item.end));
  const parts = [
    `getMockBuilder(${file.slice(type.value)})`,
    ...comments.map(({ text }) => text),
    ...[...links, last].map((link) => `->${link}`),
  ];
  return file.replace({ start: call.nameRange.start, end: call.end }, parts.join(parts.length > 2 ? eol : ''));
}

/** Makes a factory call `createMock()`, if a builder with these links means that. `other` is code for another class. */
export function fullMock(
  call: Call,
  links: string[],
  shape: ClassShape | undefined,
  context: Context,
  other?: string,
): Edit | undefined {
  const { file } = call.scope;
  const [type] = call.args;
  const keys = links.map((link) => link.slice(0, link.indexOf('(')).toLowerCase());
  if (!type || !meansCreateMock(keys, shape, call, context) || file.scan(call.parentheses).comments.length > 0)
    return undefined;
  return file.replace({ start: call.nameRange.start, end: call.end }, `createMock(${other ?? file.slice(type.value)})`);
}

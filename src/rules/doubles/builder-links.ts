import { booleanValue, stringValue } from '../../php/literals.js';
import { type Call, isWord, type Node } from '../../php/syntax.js';

/** The builder calls that stand for one argument of an old factory method. Nothing, where they cannot be known. */
export type Option = (value: Node, code: string) => string[] | undefined;

const isEmptyList = (value: Node): boolean => value.kind === 'array' && value.items.length === 0;

const flag =
  (usual: boolean, link: string): Option =>
  (value) => {
    const given = booleanValue(value);
    return given === undefined ? undefined : given === usual ? [] : [link];
  };

export const OPTIONS = {
  methods: (value, code) => (isEmptyList(value) ? [] : [`setMethods(${code})`]),
  constructorArguments: (value, code) => (isEmptyList(value) ? [] : [`setConstructorArgs(${code})`]),
  className: (value, code) =>
    stringValue(value) === '' || isWord(value, 'null', 'false') ? [] : [`setMockClassName(${code})`],
  callsConstructor: flag(true, 'disableOriginalConstructor()'),
  callsClone: flag(true, 'disableOriginalClone()'),
  autoloads: flag(true, 'disableAutoload()'),
  clonesArguments: flag(false, 'enableArgumentCloning()'),
  callsOriginals: flag(false, 'enableProxyingToOriginalMethods()'),
  proxyTarget: (value, code) => (isWord(value, 'null') ? [] : [`setProxyTarget(${code})`]),
} satisfies Record<string, Option>;

/** The code from a factory call's name on, as a builder chain. `options` are for the arguments after the class. */
export function builderChain(call: Call, options: Option[], extraLinks: string[] = []): string | undefined {
  const { file } = call.scope;
  const [type, ...rest] = call.args;
  const links = rest.map((item, position) => options[position]?.(item.value, file.slice(item)));
  if (!type || links.includes(undefined) || call.args.some((item) => item.isSpread || item.label)) return undefined;
  const all = [...links.flatMap((link) => link ?? []), ...extraLinks, 'getMock()'];
  const eol = file.eolAt(call.start) + file.indentAt(call.start) + file.indentUnit;
  const comments = file
    .scan(call.parentheses)
    .comments.filter(({ start }) => !call.args.some((item) => item.start < start && start < item.end));
  const separator = all.length > 1 || comments.length > 0 ? eol : '';
  return [
    `getMockBuilder(${file.slice(type)})`,
    ...comments.map(({ text }) => text),
    ...all.map((link) => `->${link}`),
  ].join(separator);
}

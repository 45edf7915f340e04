import { replaceLink } from '../../php/code-edits.js';
import { quote } from '../../php/literals.js';
import { type Call, chainOf, isVariable, type Node, ownNodes, statementOf } from '../../php/syntax.js';
import type { ClassShape } from '../../suite/class-shape.js';
import type { Edit } from '../../text/source-text.js';
import type { Context } from '../rule.js';
import type { Builder } from './builder.js';

const MAX_LINE_LENGTH = 120;

/** Links that leave a builder as it starts out, in lower case. */
export const RESTATES_DEFAULT =
  /^(enableautoload|disableargumentcloning|disableproxyingtooriginalmethods|(dis)?allowmockingunknowntypes)$/;

/** Takes a link out of its chain, or the statement that it is. */
export function dropLink(call: Call): Edit {
  const statement = chainOf(call).length === 1 ? statementOf(call) : undefined;
  return statement?.parent?.kind === 'block' ? call.scope.file.remove(statement) : replaceLink(call, []);
}

/** An array of names for the link that replaces `call`: on one line, if that leaves the line short. */
export function nameList(names: string[], { scope: { file }, nameRange }: Call): string {
  const items = names.map(quote);
  const indent = file.indentAt(nameRange.start);
  const flat = `[${items.join(', ')}]`;
  if (`${indent}${file.indentUnit}->onlyMethods(${flat})`.length <= MAX_LINE_LENGTH) return flat;
  const lineBreak = file.eolAt(nameRange.start) + indent;
  return `[${items.map((item) => `${lineBreak}${file.indentUnit}${item},`).join('')}${lineBreak}]`;
}

/** Whether writing an expression a second time changes nothing. */
export const isRepeatable = (node: Node): boolean =>
  ownNodes(node).every(({ kind }) => ['string', 'name', 'variable', 'member'].includes(kind));

/**
 * Whether `createMock()` gives what a builder with these links gives, which doubles all methods. It also skips the
 * constructor and `__clone()`, and wants the type to exist.
 */
export function meansCreateMock(keys: string[], shape: ClassShape | undefined, call: Call, context: Context): boolean {
  const { suite, target } = context;
  const { owner } = call.scope;
  const skips = (link: string, method: string): boolean =>
    keys.includes(link) || shape?.kind === 'interface' || (shape?.isWhole === true && !shape.methods.has(method));
  return (
    target.to.atLeast('5.4') &&
    isVariable(call.receiver, '$this') &&
    !(owner && suite.hierarchy.findMethod(owner, 'createMock')) &&
    keys.every((key) => /^disableoriginal(constructor|clone)$/.test(key) || RESTATES_DEFAULT.test(key)) &&
    (shape !== undefined || keys.includes('disallowmockingunknowntypes')) &&
    skips('disableoriginalconstructor', '__construct') &&
    skips('disableoriginalclone', '__clone')
  );
}

/** Makes a whole chain `createMock()`, if it means that without the links in `gone`. `type` is code for another class. */
export function asCreateMock(builder: Builder, gone: Call[], context: Context, type?: string): Edit | undefined {
  const { start, links, isWhole, shape } = builder;
  const last = links.at(-1);
  const [argument] = start?.args ?? [];
  if (!isWhole || !start?.receiver || !last || !argument || (last.key !== 'getmock' && !gone.includes(last)))
    return undefined;
  const { file } = start.scope;
  const range = { start: start.receiver.end, end: last.end };
  const keys = links.filter((link) => link !== last && !gone.includes(link)).map(({ key }) => key);
  if (!meansCreateMock(keys, shape, start, context) || file.scan(range).comments.length > 0) return undefined;
  return file.replace(range, `->createMock(${type ?? file.slice(argument.value)})`);
}

/** Hands the builder that `receiver` evaluates to through a stand-in. A long call gets a line for each argument. */
export function passThrough(receiver: Node, standIn: string, { scope: { file } }: Call, argument?: string): Edit[] {
  const head = receiver.kind === 'call' && isVariable(receiver.receiver, '$this') ? receiver : undefined;
  const gap = head?.receiver && { start: head.receiver.end, end: head.nameRange.start };
  const joining = gap && /^\s+->$/.test(file.slice(gap)) ? [file.replace(gap, '->')] : [];
  const code = file.slice(receiver).replace(/^\$this\s+->/, '$this->');
  const column = receiver.start - file.lineStart(receiver.start);
  const isLong = column + `self::${standIn}(${code}, ${argument})`.length > MAX_LINE_LENGTH;
  const isSpread = argument !== undefined && isLong && !(code + argument).includes('\n');
  const outer = isSpread ? file.eolAt(receiver.start) + file.indentAt(receiver.start) : '';
  const inner = isSpread ? outer + file.indentUnit : '';
  return [
    file.insert(receiver.start, `self::${standIn}(${inner}`),
    ...joining,
    file.insert(receiver.end, argument ? `,${inner || ' '}${argument}${outer})` : ')'),
  ];
}

/** The expression that gives the builder to the first of its links. */
export const headOf = ({ links }: Builder): Node | undefined => links[0]?.receiver;

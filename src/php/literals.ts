import { isClassName, type Namespace } from './namespace.js';
import type { Scope } from './outline.js';
import { isOperation, isWord, type Literal, type Node, unwrap } from './syntax.js';

const ESCAPES: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  e: '\x1b',
  f: '\f',
  '\\': '\\',
  $: '$',
  '"': '"',
};

/** A literal with no more escapes than PHP needs. */
export function quote(text: string): string {
  return `'${text.replace(/\\(?=[\\']|$)|'/g, '\\$&')}'`;
}

/** A literal that stays on one line and is plain ASCII, so that it means the same in a file of any encoding. */
function quoteAscii(text: string): string {
  if (/^[ -~]*$/.test(text)) return quote(text);
  const escaped = text.replace(/[^ -~]|["$\\]/gu, (char) => {
    const letter = Object.keys(ESCAPES).find((key) => ESCAPES[key] === char);
    return letter ? `\\${letter}` : `\\u{${char.codePointAt(0)?.toString(16)}}`;
  });
  return `"${escaped}"`;
}

/** `Foo::class`, or a string where the text is no class name. */
export const classReference = (name: string, namespace: Namespace): string =>
  isClassName(name) ? `${namespace.spell(name)}::class` : quote(name);

/** Whether a string has variables in it. */
export const isInterpolated = ({ text }: Literal): boolean =>
  !/^(b?'|<<<[ \t]*')/i.test(text) && /\$[A-Za-z_{\x80-\uffff]|\{\$/.test(text.replace(/\\[\s\S]/g, ''));

function literalValue(literal: Literal): string | undefined {
  const text = literal.text.replace(/^b/i, '');
  if (text.startsWith("'")) return text.slice(1, -1).replace(/\\([\\'])/g, '$1');
  // Numeric escapes make bytes, which have no one reading as text.
  if (!text.startsWith('"') || isInterpolated(literal) || /\\(\d|x[\da-f]|u\{)/i.test(text)) return undefined;
  return text.slice(1, -1).replace(/\\(.)/g, (written, letter: string) => ESCAPES[letter] ?? written);
}

/** The operands of `a . b . c`, or the expression itself. */
export function concatenated(node: Node): Node[] {
  const parts: Node[] = [];
  let left = unwrap(node);
  while (isOperation(left, '.') && left.children.length === 2) {
    parts.push(left.children[1] as Node);
    left = unwrap(left.children[0] as Node);
  }
  return [left, ...parts.reverse()];
}

/** The value of quoted strings, alone or joined. */
export function stringValue(node: Node | undefined): string | undefined {
  if (!node) return undefined;
  const values = concatenated(node).map((part) => (part.kind === 'string' ? literalValue(part) : undefined));
  return values.includes(undefined) ? undefined : values.join('');
}

export function integerValue(node: Node | undefined): number | undefined {
  return node?.kind === 'number' && /^(0|[1-9]\d*)$/.test(node.text) ? Number(node.text) : undefined;
}

/** Whether a literal is truthy. */
export function booleanValue(node: Node): boolean | undefined {
  if (isWord(node, 'true', 'false', 'null')) return isWord(node, 'true');
  return node.kind === 'number' ? Number(node.text) !== 0 : undefined;
}

/** The values of an array literal that holds only plain strings. */
export function stringList(node: Node | undefined): string[] | undefined {
  if (node?.kind !== 'array') return undefined;
  const values = node.items.flatMap((item) => (item.isSpread ? [] : (stringValue(item.value) ?? [])));
  return values.length === node.items.length ? values : undefined;
}

/** The class that a name stands for before `::` or after `new`. */
export function classNamed(node: Node | undefined, scope: Scope): string | undefined {
  if (node?.kind !== 'name') return undefined;
  if (isWord(node, 'self', 'static')) return scope.owner?.fullName;
  return isWord(node, 'parent') ? scope.owner?.parent : scope.namespace.resolve(node.name);
}

/** The class that `Foo::class` or a string names, as the value has it. Also `__NAMESPACE__ . '\Foo'` and the like. */
export function classValue(node: Node | undefined, scope: Scope): string | undefined {
  if (!node) return undefined;
  const parts = concatenated(node).map((part) => namePart(part, scope));
  return parts.includes(undefined) ? undefined : parts.join('');
}

function namePart(node: Node, scope: Scope): string | undefined {
  if (node.kind === 'string') return literalValue(node);
  if (node.kind === 'member')
    return node.isStatic && node.name.toLowerCase() === 'class' ? classNamed(node.receiver, scope) : undefined;
  if (isWord(node, '__namespace__')) return scope.namespace.name;
  return isWord(node, '__class__') && scope.owner?.kind === 'class' ? scope.owner.fullName || undefined : undefined;
}

const JSON_SYMBOLS: Record<string, string> = { '{': '[', '}': ']', ':': ' => ', ',': ', ' };

/** The PHP literal for what `json_decode($json, true)` returns. Works on tokens, since JavaScript cannot tell 1.0 from 1. */
export function jsonToPhp(json: string): string | undefined {
  try {
    JSON.parse(json);
  } catch {
    return undefined;
  }
  return json.replace(/"(?:[^"\\]|\\.)*"|[{}:,]|\s+/g, (token) => {
    if (!token.startsWith('"')) return JSON_SYMBOLS[token] ?? '';
    const value: string = JSON.parse(token);
    return /\\[bfnrtu]/.test(token.replaceAll('\\\\', '')) ? quoteAscii(value) : quote(value);
  });
}

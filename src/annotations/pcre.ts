export interface Pcre {
  source: string;
  flags: string;
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** Splits `/source/flags` as PHP does. Returns why not, where PHP refuses. */
export function splitPattern(pattern: string): Pcre | string {
  const text = pattern.replace(/^[ \t\n\r\v\f]+/, '');
  const open = text[0];
  if (open === undefined) return 'it is empty';
  if (/[A-Za-z\d\\]/.test(open)) return 'it has no delimiters';
  const close = CLOSERS[open] ?? open;
  let depth = 1;
  for (let at = 1; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === close && --depth === 0) {
      const flags = text.slice(at + 1).replace(/[ \r\n]/g, '');
      const unknown = /[^imsxADSUXJunr]/.exec(flags)?.[0];
      return unknown
        ? `"${unknown}" follows the closing ${close}, and is no modifier`
        : { source: text.slice(1, at), flags };
    } else if (text[at] === open) depth++;
  }
  return `it has no closing ${close}`;
}

const TOKEN =
  /\\Q[\s\S]*?(?:\\E|$)|\\c[\s\S]|\\[pPxoNgk]\{[^{}]*\}|\\[\s\S]?|\(\?#[^)]*\)?|\{\d{1,9}(?:,\d{0,9})?\}|\[:\^?[a-z]{1,9}:\]|[\s\S]/y;
// Verbs, callouts and option switches change what the rest means. Such a pattern gets the benefit of the doubt.
const BEYOND_CHECKING = /\(\*|\(\?C|\(\?[a-zA-Z^-]{0,9}x|\[\[:[<>]:\]\]/;

/** Why PCRE refuses a pattern. It knows the common faults, and says nothing where it is not sure. */
export function patternFault(pattern: string): string | undefined {
  const parts = splitPattern(pattern);
  if (typeof parts === 'string') return parts;
  if (BEYOND_CHECKING.test(parts.source) || parts.flags.includes('x')) return undefined;
  const tokens: string[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(parts.source); match; match = TOKEN.exec(parts.source)) tokens.push(match[0]);
  const unknownEscape = tokens.find((token) => /^\\[FLlUu]$/.test(token));
  return unknownEscape ? `PCRE has no escape ${unknownEscape}` : structureFault(tokens);
}

function structureFault(tokens: string[]): string | undefined {
  let depth = 0;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at] ?? '';
    const previous = tokens[at - 1];
    if (token === '[') {
      const end = classEnd(tokens, at);
      if (typeof end === 'string') return end;
      at = end;
    } else if (token === '(') depth++;
    else if (token === ')' && --depth < 0) return 'a ")" closes no group';
    else if (
      /^[*+?]$/.test(token) &&
      (previous === undefined || previous === '|' || (previous === '(' && token !== '?'))
    )
      return `"${token}" has nothing to repeat`;
    const [, least, most] = /^\{(\d+),(\d+)\}$/.exec(token) ?? [];
    if (Number(least) > Number(most)) return `the numbers in ${token} are out of order`;
  }
  return depth > 0 ? 'a "(" is never closed' : undefined;
}

function classEnd(tokens: string[], open: number): number | string {
  const first = tokens[open + 1] === '^' ? open + 2 : open + 1;
  for (let at = first; at < tokens.length; at++) {
    const [low = '', dash, high = ''] = tokens.slice(at, at + 3);
    // In a class `(?#` starts no comment, so the tokens from here on are wrong: stop checking.
    if (low.startsWith('(?#')) return Number.POSITIVE_INFINITY;
    if (low === ']' && at > first) return at;
    if (dash !== '-' || high === ']') continue;
    const isPlain =
      /^\w\w$/.test(low + high) && !tokens.slice(Math.max(first, at - 3), at).some((token) => token.startsWith('\\'));
    if (isPlain && low > high) return `the range ${low}-${high} is out of order`;
    at += 2;
  }
  return 'a "[" is never closed';
}

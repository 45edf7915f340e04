import { type Comment, type Range, SourceError } from '../text/source-text.js';

export const MAX_NESTING = 500;

export class NestingError extends SourceError {
  constructor(offset: number) {
    super(`nested deeper than the limit of ${MAX_NESTING} levels`, offset);
  }
}

export interface Token extends Range {
  kind: 'name' | 'variable' | 'number' | 'string' | 'symbol' | 'end';
  text: string;
  /** What the grammar matches on: a symbol, or in lower case a name that could be a keyword. Else empty. */
  key: string;
}

const NUMBER = /0[xob][\da-f_]+|(?:\d[\d_]*(?:\.(?!\.\.)[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?/iy;
const OPERATOR =
  /<=>|===|!==|\*\*=|\.\.\.|<<=|>>=|\?\?=|\?->|->|=>|::|\+\+|--|&&|\|\||\|>|\?\?|<<|>>|<>|\*\*|#\[|[-+*/.%&|^<>=!]=|[\s\S]/y;
const OPEN_TAG = /<\?(?:php\b|=|(?=\s))/gi;
const HEREDOC = /<<<[ \t]*(["']?)([A-Za-z_\x80-\uffff][\w\x80-\uffff]*)\1\r?\n/y;
const LINE_COMMENT_END = /[\r\n]|\?>/g;
// Passes over code, plain strings and line comments in one go. The bound keeps the matcher's stack small.
const UP_TO_BRACE = /(?:[^{}'"`#/<?]+|'[^'\\]*'|"[^"\\{]*"|\/\/[^\r\n?]*[\r\n]){0,500}/y;
const BRACKET_OR_HIDING_PLACE = /[,()[\]{}'"`#]|\/(?=[/*])|<(?=<<)|\?(?=>)/g;
const INDENT = /[ \t]*/y;

const LONGEST_KEYWORD = '__halt_compiler'.length;

const codesOf = (characters: string): number[] => [...characters].map((character) => character.charCodeAt(0));
const [BACKSLASH, SLASH, HASH, SINGLE_QUOTE, OPEN_BRACE, DOLLAR, DOT, LETTER_B] = codesOf("\\/#'{$.b");

// What each character can be a part of. The loops over all code look it up here, which is far faster than a call.
const [LETTER, DIGIT, SEPARATOR, PUNCTUATION, QUOTE] = [1, 2, 4, 8, 16];
const ROLES = new Uint8Array(0x10000).fill(LETTER, 128);
for (const [role, characters] of [
  [LETTER, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz'],
  [DIGIT, '0123456789'],
  [SEPARATOR, '\\'],
  [PUNCTUATION, '(),;[]{}'],
  [QUOTE, '\'"`'],
] as const)
  for (const code of codesOf(characters)) ROLES[code] = role;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Where the next match ends, or 0. Unlike `matchAt` it allocates nothing, which counts in the loops over all code. */
function endOfMatch(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/** Cuts PHP source into tokens, one at a time. */
export class Lexer {
  private stringDepth = 0;

  constructor(
    private readonly text: string,
    public offset: number,
    private readonly onComment?: (comment: Comment) => void,
  ) {}

  /** Where code starts, after any HTML, shebang or byte-order mark. */
  static codeStart(text: string, offset = 0): number {
    const tag = matchAt(OPEN_TAG, text, offset);
    return tag ? tag.index + tag[0].length : text.length;
  }

  next(): Token {
    const { text } = this;
    const start = this.skipTrivia();
    if (start >= text.length) return this.token('end', start, start);
    const code = text.charCodeAt(start);
    const role = ROLES[code];
    if (role === PUNCTUATION) return this.token('symbol', start, start + 1);
    if (role === QUOTE) return this.token('string', start, this.stringEnd(start));
    const nextRole = start + 1 < text.length ? ROLES[text.charCodeAt(start + 1)] : 0;

    if (code === DOLLAR && nextRole === LETTER)
      return this.token('variable', start, this.endOfRun(start + 1, LETTER | DIGIT));
    const prefixedEnd = (code | 32) === LETTER_B && text[start + 1] !== '`' ? this.stringEnd(start + 1) : 0;
    if (prefixedEnd > start + 1) return this.token('string', start, prefixedEnd);
    if (role === LETTER || (role === SEPARATOR && nextRole === LETTER))
      return this.token('name', start, this.endOfRun(start, LETTER | DIGIT | SEPARATOR));
    if (role === DIGIT || (code === DOT && nextRole === DIGIT))
      return this.token('number', start, endOfMatch(NUMBER, text, start));
    const end = endOfMatch(OPERATOR, text, start);
    const heredocEnd = text[start] === '<' ? this.heredocEnd(start) : start;
    if (heredocEnd > start) return this.token('string', start, heredocEnd);
    if (text[start] !== '?' || text[start + 1] !== '>') return this.token('symbol', start, end);
    this.offset = Lexer.codeStart(text, start);
    return { kind: 'symbol', text: '?>', key: ';', start, end: start + 2 };
  }

  /** The offset after the brace that closes the one at `open`. Makes no tokens, which is what keeps outlines cheap. */
  closingBrace(open: number): number {
    const { text } = this;
    let depth = 0;
    for (let at = open; at < text.length; at = endOfMatch(UP_TO_BRACE, text, at)) {
      const found = text[at];
      if (found === '{' && ++depth > MAX_NESTING) throw new NestingError(at);
      if (found === '}' && --depth === 0) return at + 1;
      if (found === '{' || found === '}') at++;
      else at = found === '?' && text[at + 1] === '>' ? Lexer.codeStart(text, at) : this.pastHidingPlace(at);
    }
    throw new SourceError('this "{" is never closed', open);
  }

  /** How many commas stand directly inside the brackets that open next. Like `closingBrace`, it makes no tokens. */
  countCommas(): number {
    let [depth, commas] = [0, 0];
    for (;;) {
      const at = endOfMatch(BRACKET_OR_HIDING_PLACE, this.text, this.offset) - 1;
      const found = this.text[at] ?? '?';
      if (found === '?') throw new SourceError('these brackets are never closed');
      this.offset = this.pastHidingPlace(at);
      if ('([{'.includes(found)) depth++;
      else if (')]}'.includes(found) && --depth <= 0) return commas;
      else if (found === ',' && depth === 1) commas++;
    }
  }

  /** After the comment or string that starts here, else after this character. */
  private pastHidingPlace(at: number): number {
    return Math.max(at + 1, this.commentEnd(at), this.stringEnd(at));
  }

  private token(kind: Token['kind'], start: number, end: number): Token {
    const text = this.text.slice(start, end);
    this.offset = end;
    const mayBeKeyword = kind === 'name' && end - start <= LONGEST_KEYWORD;
    return { kind, text, key: kind === 'symbol' ? text : mayBeKeyword ? text.toLowerCase() : '', start, end };
  }

  private endOfRun(start: number, roles: number): number {
    const { text } = this;
    let at = start;
    while (at < text.length && (ROLES[text.charCodeAt(at)] as number) & roles) at++;
    return at;
  }

  private skipTrivia(): number {
    const { text } = this;
    let at = this.offset;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      const end = code <= 32 ? at + 1 : code === SLASH || code === HASH ? this.commentEnd(at) : at;
      if (end === at) break;
      if (code > 32) this.onComment?.({ start: at, end, text: text.slice(at, end) });
      at = end;
    }
    return at;
  }

  /** `start` itself if no comment starts there. */
  private commentEnd(start: number): number {
    const { text } = this;
    const first = text.charCodeAt(start);
    if (first !== SLASH && first !== HASH) return start;
    const second = text[start + 1];
    if (first === HASH ? second !== '[' : second === '/')
      return matchAt(LINE_COMMENT_END, text, start)?.index ?? text.length;
    if (first === HASH || second !== '*') return start;
    const close = text.indexOf('*/', start + 2);
    if (close < 0) throw new SourceError('this comment is never closed', start);
    return close + 2;
  }

  /** `start` itself if no string starts there. */
  private stringEnd(start: number): number {
    const { text } = this;
    const quote = text[start];
    if (quote === '<') return this.heredocEnd(start);
    if (quote !== "'" && quote !== '"' && quote !== '`') return start;
    const closer = text.charCodeAt(start);
    for (let at = start + 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === closer) return at + 1;
      if (code === BACKSLASH) at++;
      else if (
        code === OPEN_BRACE &&
        closer !== SINGLE_QUOTE &&
        (text[at + 1] === '$' || (text[at - 1] === '$' && text[at - 2] !== '\\'))
      )
        at = this.interpolationEnd(at) - 1;
    }
    throw new SourceError('this string is never closed', start);
  }

  private interpolationEnd(open: number): number {
    if (++this.stringDepth > MAX_NESTING) throw new NestingError(open);
    const end = this.closingBrace(open);
    this.stringDepth--;
    return end;
  }

  private heredocEnd(start: number): number {
    const [opening, , label] = matchAt(HEREDOC, this.text, start) ?? [];
    if (!opening || !label) return start;
    for (let line = start + opening.length; line > 0; line = this.text.indexOf('\n', line) + 1) {
      const at = endOfMatch(INDENT, this.text, line);
      if (this.text.startsWith(label, at) && this.endOfRun(at, LETTER | DIGIT) === at + label.length)
        return at + label.length;
    }
    throw new SourceError(`this heredoc is never closed by ${label}`, start);
  }
}

/** False only if no call in `code` whose name matches has this many arguments. Far cheaper than parsing it. */
export function mayPassArguments(code: string, name: RegExp, count: number): boolean {
  const lexer = new Lexer(code, 0);
  try {
    for (const { index } of code.matchAll(new RegExp(name, `${name.flags}g`))) {
      // One match inside another's brackets, or inside a string, is for the parser to sort out.
      if (index < lexer.offset) return true;
      lexer.offset = index;
      if (lexer.countCommas() >= count - 1) return true;
    }
    return false;
  } catch (error) {
    if (error instanceof SourceError) return true;
    throw error;
  }
}

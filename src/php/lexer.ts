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
  /** What the grammar matches on: a symbol, or a name in lower case. Empty for other tokens. */
  key: string;
}

const NUMBER = /0[xob][\da-f_]+|(?:\d[\d_]*(?:\.(?!\.\.)[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?/iy;
const OPERATOR =
  /<=>|===|!==|\*\*=|\.\.\.|<<=|>>=|\?\?=|\?->|->|=>|::|\+\+|--|&&|\|\||\|>|\?\?|<<|>>|<>|\*\*|#\[|[-+*/.%&|^<>=!]=|[\s\S]/y;
const OPEN_TAG = /<\?(?:php\b|=|(?=\s))/gi;
const HEREDOC = /<<<[ \t]*(["']?)([A-Za-z_\x80-\uffff][\w\x80-\uffff]*)\1\r?\n/y;
const LINE_COMMENT_END = /[\r\n]|\?>/g;
const BRACE_OR_HIDING_PLACE = /[{}'"`#]|\/[/*]|<<<|\?>/g;
const INDENT = /[ \t]*/y;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code >= 128;
const BACKSLASH = 92;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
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
    const following = text.charCodeAt(start + 1);

    if (code === 36 && isLetter(following)) return this.token('variable', start, this.wordEnd(start + 1, false));
    if ((code | 32) === 98 && (following === 39 || following === 34))
      return this.token('string', start, this.stringEnd(start + 1));
    if (isLetter(code) || (code === BACKSLASH && isLetter(following)))
      return this.token('name', start, this.wordEnd(start, true));
    if (isDigit(code) || (code === 46 && isDigit(following)))
      return this.token('number', start, start + (matchAt(NUMBER, text, start)?.[0].length ?? 1));
    const char = text.charAt(start);
    if ('(),;[]{}'.includes(char)) return this.token('symbol', start, start + 1);
    const stringEnd = this.stringEnd(start);
    if (stringEnd > start) return this.token('string', start, stringEnd);
    if (text.startsWith('?>', start)) {
      this.offset = Lexer.codeStart(text, start);
      return { kind: 'symbol', text: '?>', key: ';', start, end: start + 2 };
    }
    return this.token('symbol', start, start + (matchAt(OPERATOR, text, start)?.[0].length ?? 1));
  }

  /** The offset after the brace that closes the one at `open`. Makes no tokens, which is what keeps outlines cheap. */
  closingBrace(open: number): number {
    let depth = 0;
    for (let at = open; ; ) {
      const found = matchAt(BRACE_OR_HIDING_PLACE, this.text, at);
      if (!found) throw new SourceError('this "{" is never closed', open);
      at = found.index;
      if (found[0] === '{' && ++depth > MAX_NESTING) throw new NestingError(at);
      if (found[0] === '}' && --depth === 0) return at + 1;
      at =
        found[0] === '?>' ? Lexer.codeStart(this.text, at) : Math.max(at + 1, this.commentEnd(at), this.stringEnd(at));
    }
  }

  private token(kind: Token['kind'], start: number, end: number): Token {
    const text = this.text.slice(start, end);
    this.offset = end;
    return { kind, text, key: kind === 'symbol' ? text : kind === 'name' ? text.toLowerCase() : '', start, end };
  }

  private wordEnd(start: number, isQualified: boolean): number {
    for (let at = start; ; at++) {
      const code = this.text.charCodeAt(at);
      if (!isLetter(code) && !isDigit(code) && !(isQualified && code === BACKSLASH)) return at;
    }
  }

  private skipTrivia(): number {
    for (let at = this.offset; ; ) {
      while (this.text.charCodeAt(at) <= 32) at++;
      const end = this.commentEnd(at);
      if (end === at) return at;
      this.onComment?.({ start: at, end, text: this.text.slice(at, end) });
      at = end;
    }
  }

  /** `start` itself if no comment starts there. */
  private commentEnd(start: number): number {
    const { text } = this;
    const first = text[start];
    if (first !== '/' && first !== '#') return start;
    const second = text[start + 1];
    if (first === '#' ? second !== '[' : second === '/')
      return matchAt(LINE_COMMENT_END, text, start)?.index ?? text.length;
    if (first === '#' || second !== '*') return start;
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
    for (let at = start + 1; at < text.length; at++) {
      const char = text[at];
      if (char === quote) return at + 1;
      if (char === '\\') at++;
      else if (
        char === '{' &&
        quote !== "'" &&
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
      const at = line + (matchAt(INDENT, this.text, line)?.[0].length ?? 0);
      if (this.text.startsWith(label, at) && this.wordEnd(at, false) === at + label.length) return at + label.length;
    }
    throw new SourceError(`this heredoc is never closed by ${label}`, start);
  }
}

import { type Comment, type Range, SourceError } from '../../text/source-text.js';
import { Lexer, MAX_NESTING, NestingError, type Token } from '../lexer.js';
import type { ClassLike, Scope } from '../outline.js';
import type { Call } from '../syntax.js';

/** The parser's place in the tokens, and what it has collected on the way. */
export class Cursor {
  token: Token;
  /** Where the last consumed token ended. */
  lastEnd: number;
  readonly calls: Call[] = [];
  readonly classes: ClassLike[] = [];
  unparsed = 0;
  /** Inside a function, a statement that does not parse is passed over. Outside, it is an error. */
  functionDepth = 0;
  private comments: Comment[] = [];
  depth = 0;
  private readonly lexer: Lexer;

  constructor(
    public scope: Scope,
    offset: number,
  ) {
    this.lexer = new Lexer(scope.file.text, offset, (comment) => this.comments.push(comment));
    this.lastEnd = offset;
    this.token = this.lexer.next();
  }

  at(key: string): boolean {
    return this.token.key === key;
  }

  atKind(kind: Token['kind']): boolean {
    return this.token.kind === kind;
  }

  peek(distance = 1): Token {
    const lexer = new Lexer(this.scope.file.text, this.lexer.offset);
    for (let skipped = 1; skipped < distance; skipped++) lexer.next();
    return lexer.next();
  }

  advance(): Token {
    const { token } = this;
    // PHP forgets a doc comment at every closing brace.
    if (token.key === '}') this.comments = [];
    this.lastEnd = token.end;
    this.token = this.lexer.next();
    return token;
  }

  accept(key: string): boolean {
    if (this.token.key !== key) return false;
    this.advance();
    return true;
  }

  expect(key: string): Token {
    return this.token.key === key ? this.advance() : this.fail(`"${key}"`);
  }

  expectKind(kind: Token['kind']): Token {
    return this.token.kind === kind ? this.advance() : this.fail(`a ${kind}`);
  }

  fail(expected: string): never {
    const found = this.atKind('end') ? 'the end of the file' : JSON.stringify(this.token.text.slice(0, 30));
    throw new SourceError(`syntax error: expected ${expected}, found ${found}`, this.token.start);
  }

  /** Items separated by commas, up to and including `close`. */
  list<T>(close: string, parseItem: (cursor: Cursor) => T): T[] {
    let items: T[] = [];
    while (this.token.key !== close) {
      if (this.accept(',')) continue;
      const item = parseItem(this);
      // Most lists are short, and `push` would reserve room for 16 more.
      if (items.length < 2) items = items.length === 0 ? [item] : [items[0] as T, item];
      else items.push(item);
      if (this.token.key !== ',') break;
    }
    this.expect(close);
    return items;
  }

  descend(): void {
    if (++this.depth > MAX_NESTING) throw new NestingError(this.token.start);
  }

  nested<T>(parse: () => T): T {
    const { depth } = this;
    this.descend();
    try {
      return parse();
    } finally {
      this.depth = depth;
    }
  }

  /** The comments before the current token that no declaration has taken yet. */
  takeComments(): Comment[] {
    const { comments } = this;
    this.comments = [];
    return comments;
  }

  /** Passes over a pair of braces without parsing what they hold. */
  skipBraces(): Range {
    if (!this.at('{')) this.fail('"{"');
    const { start } = this.token;
    const end = this.lexer.closingBrace(start);
    this.moveTo(end);
    return { start, end };
  }

  moveTo(offset: number): void {
    this.comments = [];
    this.lexer.offset = offset;
    this.lastEnd = offset;
    this.token = this.lexer.next();
  }
}

import { ParsedFile } from '../text/parsed-file.js';
import { type Comment, contains, lastAtOrBefore, type Range } from '../text/source-text.js';
import { cached, flatMapped } from '../util/collections.js';
import { Lexer, mayPassArguments, type Token } from './lexer.js';
import { Namespace, sameName } from './namespace.js';
import { type ClassLike, type Code, type Method, scopeOf } from './outline.js';
import { Cursor } from './parser/cursor.js';
import { parseFunctionBody, parseStatements } from './parser/statements.js';
import { type Block, type Call, descendants, hasKeyword, type Node } from './syntax.js';

const codeOf = (cursor: Cursor, block: Block): Code => ({
  block,
  calls: cursor.calls,
  classes: cursor.classes,
  unparsed: cursor.unparsed,
});

const startOf = ({ start }: Range): number => start;

function itemAt<T extends Range>(sorted: readonly T[], offset: number): T | undefined {
  const index = lastAtOrBefore(sorted, offset, startOf);
  const item = index < 0 ? undefined : sorted[index];
  return item && contains(item, offset) ? item : undefined;
}

/** A PHP file. Its outline is parsed at once, a method's body when someone asks for it. */
export class PhpFile extends ParsedFile {
  readonly namespaces: Namespace[];
  readonly classes: ClassLike[];
  readonly methods: Method[];
  readonly topLevel: Code;
  private bodies = new Map<Method, Code>();

  /** @throws SourceError if the outline does not parse */
  constructor(path: string, text: string) {
    super(path, text);
    const namespace = new Namespace('', Lexer.codeStart(text));
    this.namespaces = [namespace];
    const cursor = new Cursor({ file: this, namespace }, namespace.start);
    this.topLevel = codeOf(cursor, parseStatements(cursor));
    if (!cursor.atKind('end')) cursor.fail('a statement');
    this.classes = this.topLevel.classes;
    this.methods = flatMapped(this.classes, (type) => type.methods);
  }

  /** Also the classes declared inside methods, which are mostly anonymous. */
  get allClasses(): ClassLike[] {
    const inner = this.bodiesMatching(/\bclass\b[\s(]/i).flatMap((code) => code.classes);
    return [...this.classes, ...inner];
  }

  body(method: Method): Code | undefined {
    const { braces } = method;
    if (!braces) return undefined;
    return cached(this.bodies, method, () => {
      const cursor = new Cursor(scopeOf(method), braces.start);
      return codeOf(cursor, parseFunctionBody(cursor));
    });
  }

  bodyMatches(method: Method, pattern: RegExp): boolean {
    return method.braces !== undefined && pattern.test(this.slice(method.braces));
  }

  /** The calls whose name holds a match of `pattern`. Only bodies whose text holds one are parsed. */
  callsMatching(pattern: RegExp, leastArguments = 0): Call[] {
    const calls: Call[] = [];
    for (const code of [this.topLevel, ...this.bodiesMatching(pattern, leastArguments)])
      for (const call of code.calls)
        if (call.args.length >= leastArguments && pattern.test(call.name)) calls.push(call);
    return calls;
  }

  private bodiesMatching(pattern: RegExp, leastArguments = 0): Code[] {
    const bodies: Code[] = [];
    const methods = pattern.test(this.text) ? [...this.methods] : [];
    for (const method of methods) {
      const mayHoldOne =
        this.bodyMatches(method, pattern) &&
        (leastArguments === 0 || mayPassArguments(this.slice(method.braces ?? method), pattern, leastArguments));
      const body = mayHoldOne ? this.body(method) : undefined;
      if (!body) continue;
      bodies.push(body);
      for (const inner of body.classes) methods.push(...inner.methods);
    }
    return bodies;
  }

  /** Whether it declares a function, outside any class, under this full name. */
  declaresFunction(name: string): boolean {
    return descendants(this.topLevel.block).some((node) => {
      const declared = node.kind === 'closure' ? /^function\s+&?(\w+)/i.exec(this.slice(node))?.[1] : undefined;
      return declared !== undefined && sameName(this.namespaceAt(node.start).qualify(declared), name);
    });
  }

  namespaceAt(offset: number): Namespace {
    return this.namespaces[Math.max(0, lastAtOrBefore(this.namespaces, offset, startOf))] as Namespace;
  }

  declarationAt(offset: number): ClassLike | Method | undefined {
    const type = itemAt(this.classes, offset);
    return (type && itemAt(type.methods, offset)) ?? type;
  }

  /** The tokens and comments of a range that starts and ends between tokens. */
  scan(range: Range = { start: Lexer.codeStart(this.text), end: this.text.length }): {
    tokens: Token[];
    comments: Comment[];
  } {
    const tokens: Token[] = [];
    const comments: Comment[] = [];
    const lexer = new Lexer(this.text, range.start, (comment) => comment.start < range.end && comments.push(comment));
    for (let token = lexer.next(); token.start < range.end && token.key !== '__halt_compiler'; token = lexer.next())
      tokens.push(token);
    return { tokens, comments };
  }

  allComments(): Comment[] {
    return this.scan().comments;
  }

  /** The statements that were passed over, in the code that has been asked for so far. */
  unparsedSoFar(): Node[] {
    return [this.topLevel, ...this.bodies.values()]
      .filter((code) => code.unparsed > 0)
      .flatMap((code) => descendants(code.block).filter((node) => hasKeyword(node, 'unparsed')));
  }

  countUnparsed(ranges: readonly Range[]): number {
    const touched = new Set<Method>();
    for (const { start, end } of ranges) {
      const method = this.declarationAt(start);
      if (method?.kind === 'method' && end > (method.braces?.start ?? end)) touched.add(method);
    }
    return [...touched].reduce((sum, method) => sum + (this.body(method)?.unparsed ?? 0), this.topLevel.unparsed);
  }

  override release(): void {
    super.release();
    this.bodies = new Map();
  }
}

export const bodyOf = (method: Method): Code | undefined => method.file.body(method);

/** The calls in a method whose name holds a match of `pattern`. */
export function callsIn(method: Method, pattern: RegExp): Call[] {
  return method.file.bodyMatches(method, pattern)
    ? (bodyOf(method)?.calls.filter((call) => pattern.test(call.name)) ?? [])
    : [];
}

import type { ArrowFunction, CallExpression, FunctionExpression, MethodDeclaration, Node, SourceFile } from 'ts-morph';
import { isDocComment, readTags, type Tag, tagsNamed } from '../annotations/tags.js';
import { type NamedRange, ParsedFile } from '../text/parsed-file.js';
import { type Comment, contains, lastAtOrBefore, type Range } from '../text/source-text.js';
import { classChain, type JsClass } from './classes.js';
import { callbackOf, statementOf, TestCalls, titleOf } from './test-calls.js';
import { commentsIn, morph, parseScript, rangeOf } from './ts-morph.js';

export interface JsTest extends NamedRange {
  /** The method's name, or the title. */
  name: string;
  nameRange: Range;
  hasComputedName: boolean;
  /** The class, or the titles of the `describe` blocks around it. */
  group: string;
  isMethod: boolean;
  /** The classes above a method's own, as far as this file names them. */
  baseNames: string[];
  comments: Comment[];
  doc?: Comment;
  tags: Tag[];
  /** Absent where the test is given by reference, or not at all. */
  callback?: ArrowFunction | FunctionExpression | MethodDeclaration;
  call?: CallExpression;
  owner?: JsClass;
}

const TAGS = /@(expectedException|depends)\b/;

/** A JavaScript or TypeScript file, and the tests in it. */
export class JsFile extends ParsedFile {
  readonly source: SourceFile;
  /** In source order. */
  readonly tests: JsTest[] = [];
  readonly calls: TestCalls;
  private readonly classes: (NamedRange & { node: JsClass })[] = [];

  /** @throws SourceError on a syntax error */
  constructor(
    path: string,
    text: string,
    readonly readFile: (path: string) => string | undefined,
  ) {
    super(path, text);
    this.source = parseScript(path, text);
    this.calls = new TestCalls(this.source, (statement) =>
      TAGS.test(text.slice(statement.getPos(), statement.getStart())),
    );
    for (const call of this.calls.all) this.addCall(call);
    const { ClassDeclaration, ClassExpression } = morph().SyntaxKind;
    for (const kind of [ClassDeclaration, ClassExpression] as const)
      for (const type of this.source.getDescendantsOfKind(kind)) this.addClass(type);
    this.tests.sort((a, b) => a.start - b.start);
    this.classes.sort((a, b) => a.start - b.start);
  }

  get isTypeScript(): boolean {
    return /tsx?$/i.test(this.path);
  }

  declaresClass(name: string): boolean {
    return this.classes.some((type) => type.label === name);
  }

  /** Whether a test's class can be seen to have no method of this name. */
  seesAllMethodsOf(test: JsTest, name: string): boolean {
    const chain = test.owner && classChain(this, test.owner);
    return chain?.isComplete === true && !chain.members.has(name);
  }

  declarationAt(offset: number): NamedRange | undefined {
    return this.testAt(offset) ?? this.classes.findLast((type) => contains(type, offset));
  }

  /** The innermost one. */
  testAt(offset: number): JsTest | undefined {
    for (let index = lastAtOrBefore(this.tests, offset, ({ start }) => start); index >= 0; index--) {
      const test = this.tests[index] as JsTest;
      if (contains(test, offset)) return test;
    }
    return undefined;
  }

  allComments(): Comment[] {
    return commentsIn(this.source).map((range) => ({ ...range, text: this.slice(range) }));
  }

  countUnparsed(): number {
    return 0;
  }

  private commentsOf(ranges: ReturnType<Node['getLeadingCommentRanges']>): Comment[] {
    return ranges.map((range) => ({
      start: range.getPos(),
      end: range.getEnd(),
      text: this.text.slice(range.getPos(), range.getEnd()),
    }));
  }

  private documented(node: Node): Pick<JsTest, 'comments' | 'doc' | 'tags' | 'start' | 'end' | 'headStart'> {
    // TypeScript counts a comment as trailing what stands before it on the line, even a `{`.
    const { ts } = morph();
    const sameLine =
      node.getPos() === 0
        ? []
        : (ts.getTrailingCommentRanges(this.text, node.getPos()) ?? []).map(({ pos, end }) => ({
            start: pos,
            end,
            text: this.text.slice(pos, end),
          }));
    const comments = [...sameLine.filter(isDocComment), ...this.commentsOf(node.getLeadingCommentRanges())];
    const doc = comments.findLast(isDocComment);
    return {
      comments,
      doc,
      tags: readTags(doc),
      start: comments[0]?.start ?? node.getStart(),
      end: node.getEnd(),
      headStart: node.getStart(),
    };
  }

  private addClass(owner: JsClass): void {
    const group = owner.getName() ?? 'class';
    this.classes.push({ ...this.documented(owner), label: group, node: owner });
    const baseNames: string[] = [];
    for (
      let base = owner.getExtends();
      base && !baseNames.includes(base.getExpression().getText());
      base = this.source.getClass(base.getExpression().getText())?.getExtends()
    ) {
      baseNames.push(base.getExpression().getText());
    }
    const isTestClass =
      [group, ...baseNames].some((name) => /Test|Spec|Suite/.test(name)) ||
      /(^|[\\/._-])(tests?|specs?|__tests__)[\\/.]/.test(this.path);
    for (const method of isTestClass ? owner.getMethods() : []) {
      const documented = this.documented(method);
      const name = method.getName();
      const isMarked =
        name.startsWith('test') ||
        tagsNamed(documented.tags, 'test').length > 0 ||
        method.getDecorator('test') !== undefined;
      if (!isMarked || method.isStatic() || !method.hasBody() || method.getScope() !== 'public') continue;
      this.tests.push({
        ...documented,
        name,
        nameRange: rangeOf(method.getNameNode()),
        hasComputedName: false,
        label: `${group}::${name}`,
        group,
        isMethod: true,
        baseNames,
        callback: method,
        owner,
      });
    }
  }

  private addCall(call: CallExpression): void {
    const statement = statementOf(call);
    const [title] = call.getArguments();
    if (!title || !statement) return;
    const titles = this.calls
      .groupsAround(call)
      .flatMap((group) => titleOf(group) ?? group.getArguments()[0]?.getText() ?? []);
    const name = titleOf(call) ?? title.getText().split('\n', 1)[0] ?? '';
    this.tests.push({
      ...this.documented(statement),
      name,
      nameRange: rangeOf(title),
      hasComputedName: titleOf(call) === undefined,
      label: [...titles, name].join(' > '),
      group: titles.join(' > '),
      isMethod: false,
      baseNames: [],
      call,
      callback: callbackOf(call),
    });
  }
}

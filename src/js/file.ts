import type {
  ArrowFunction,
  CallExpression,
  ClassDeclaration,
  ClassExpression,
  FunctionExpression,
  MethodDeclaration,
  Node,
  SourceFile,
} from 'ts-morph';
import { isDocComment, readTags, type Tag, tagsNamed } from '../annotations/tags.js';
import { type NamedRange, ParsedFile } from '../text/parsed-file.js';
import { type Comment, contains, type Range } from '../text/source-text.js';
import { classChain } from './classes.js';
import { morph, parseScript, rangeOf } from './ts-morph.js';

export type JsClass = ClassDeclaration | ClassExpression;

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

const TEST_FUNCTIONS = /^(it|test|fit|xit|xtest|specify)$/;
const GROUP_FUNCTIONS = /^(describe|fdescribe|xdescribe|context|suite)$/;
const MODIFIERS = /^(only|skip|each|for|concurrent|sequential|failing|fails|todo|skipIf|runIf)$/;

/** The function that `it.only.each(…)(…)` starts with. */
function rootName(call: CallExpression): string {
  const { Node } = morph();
  let callee: Node = call.getExpression();
  for (;;) {
    if (Node.isCallExpression(callee)) callee = callee.getExpression();
    else if (Node.isTaggedTemplateExpression(callee)) callee = callee.getTag();
    else if (Node.isPropertyAccessExpression(callee) && MODIFIERS.test(callee.getName()))
      callee = callee.getExpression();
    // A subtest of node:test, or a call through a namespace import.
    else if (Node.isPropertyAccessExpression(callee) && call.getArguments().length > 1) return callee.getName();
    else return Node.isIdentifier(callee) ? callee.getText() : '';
  }
}

function titleOf(call: CallExpression): string | undefined {
  const { Node } = morph();
  const [title] = call.getArguments();
  return Node.isStringLiteral(title) || Node.isNoSubstitutionTemplateLiteral(title)
    ? title.getLiteralText()
    : undefined;
}

/** A JavaScript or TypeScript file, and the tests in it. */
export class JsFile extends ParsedFile {
  readonly source: SourceFile;
  readonly tests: JsTest[] = [];
  private readonly classes: (NamedRange & { node: JsClass })[] = [];

  /** @throws SourceError on a syntax error */
  constructor(
    path: string,
    text: string,
    readonly readFile: (path: string) => string | undefined,
  ) {
    super(path, text);
    this.source = parseScript(path, text);
    const { Node } = morph();
    this.source.forEachDescendant((node) => {
      if (Node.isClassDeclaration(node) || Node.isClassExpression(node)) this.addClass(node);
      else if (Node.isCallExpression(node) && TEST_FUNCTIONS.test(rootName(node))) this.addCall(node);
    });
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
    return (
      this.tests.findLast((test) => contains(test, offset)) ?? this.classes.findLast((type) => contains(type, offset))
    );
  }

  allComments(): Comment[] {
    const starts = new Map<number, Comment>();
    for (const node of [this.source, ...this.source.getDescendants()]) {
      for (const comment of [
        ...this.commentsOf(node.getLeadingCommentRanges()),
        ...this.commentsOf(node.getTrailingCommentRanges()),
      ])
        starts.set(comment.start, comment);
    }
    return [...starts.values()];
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
    const { Node } = morph();
    const parent = call.getParent();
    const statement = Node.isAwaitExpression(parent) ? parent.getParent() : parent;
    const [title] = call.getArguments();
    if (!title || !Node.isExpressionStatement(statement)) return;
    const titles = call
      .getAncestors()
      .reverse()
      .flatMap((above) =>
        Node.isCallExpression(above) && GROUP_FUNCTIONS.test(rootName(above))
          ? (titleOf(above) ?? above.getArguments()[0]?.getText() ?? [])
          : [],
      );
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
      callback: call
        .getArguments()
        .find((argument) => Node.isArrowFunction(argument) || Node.isFunctionExpression(argument)),
    });
  }
}

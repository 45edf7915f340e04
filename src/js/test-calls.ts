import type { CallExpression, Node, SourceFile } from 'ts-morph';
import { importBindings } from './imports.js';
import { morph } from './ts-morph.js';

const TEST_FUNCTIONS = ['it', 'test', 'fit', 'xit', 'xtest', 'specify'];
const GROUP_FUNCTIONS = ['describe', 'fdescribe', 'xdescribe', 'context', 'suite'];
const MODIFIERS = /^(only|skip|each|for|concurrent|sequential|failing|fails|todo|skipIf|runIf|extend)$/;

/** The function that `it.only.each(…)` starts with. `owner.member` counts as `member` where `isMember` allows. */
function rootOf(expression: Node, isMember: boolean): string {
  const { Node } = morph();
  let callee = expression;
  for (;;) {
    if (Node.isCallExpression(callee) || Node.isParenthesizedExpression(callee) || Node.isAsExpression(callee))
      callee = callee.getExpression();
    else if (Node.isTaggedTemplateExpression(callee)) callee = callee.getTag();
    else if (Node.isConditionalExpression(callee)) callee = callee.getWhenTrue();
    else if (Node.isPropertyAccessExpression(callee) && MODIFIERS.test(callee.getName()))
      callee = callee.getExpression();
    else if (Node.isPropertyAccessExpression(callee)) return isMember ? callee.getName() : '';
    else return Node.isIdentifier(callee) ? callee.getText() : '';
  }
}

/** With a title and a function, a member is a subtest of node:test, or a call through a namespace import. */
const calleeOf = (call: CallExpression): string => rootOf(call.getExpression(), call.getArguments().length > 1);

export function titleOf(call: CallExpression): string | undefined {
  const { Node } = morph();
  const [title] = call.getArguments();
  return Node.isStringLiteral(title) || Node.isNoSubstitutionTemplateLiteral(title)
    ? title.getLiteralText()
    : undefined;
}

export function callbackOf(call: CallExpression) {
  const { Node } = morph();
  return call.getArguments().find((argument) => Node.isArrowFunction(argument) || Node.isFunctionExpression(argument));
}

/** The statement that consists of this call alone, awaited or not. */
export function statementOf(call: CallExpression): Node | undefined {
  const { Node } = morph();
  const parent = call.getParent();
  const statement = Node.isAwaitExpression(parent) ? parent.getParent() : parent;
  return Node.isExpressionStatement(statement) ? statement : undefined;
}

/** `functions`, and the other names that imports and variables give them. */
function withAliases(functions: string[], source: SourceFile): Set<string> {
  const names = new Set(functions);
  for (const { imported, local } of importBindings(source)) if (functions.includes(imported)) names.add(local);
  for (const variable of source.getDescendantsOfKind(morph().SyntaxKind.VariableDeclaration)) {
    const value = variable.getInitializer();
    if (value && names.has(rootOf(value, false))) names.add(variable.getName());
  }
  return names;
}

/** Which calls of a file declare tests, and which group them. */
export class TestCalls {
  readonly all: CallExpression[];
  private readonly groupNames: Set<string>;

  /** A function from elsewhere counts as `test` if one of its calls `isTagged`, looks like a test, and holds none. */
  constructor(source: SourceFile, isTagged: (statement: Node) => boolean) {
    const { CallExpression } = morph().SyntaxKind;
    const names = withAliases(TEST_FUNCTIONS, source);
    this.groupNames = withAliases(GROUP_FUNCTIONS, source);
    const isTitled = (call: CallExpression): boolean => titleOf(call) !== undefined && callbackOf(call) !== undefined;
    const calls = source.getDescendantsOfKind(CallExpression).flatMap((call) => {
      const statement = statementOf(call);
      return statement && call.getArguments().length > 0 ? { call, statement, name: calleeOf(call) } : [];
    });
    for (const { call, statement, name } of calls) {
      if (name === '' || names.has(name) || this.groupNames.has(name) || /^(before|after)/.test(name)) continue;
      if (isTitled(call) && isTagged(statement) && !call.getDescendantsOfKind(CallExpression).some(isTitled))
        names.add(name);
    }
    this.all = calls.filter(({ name }) => names.has(name)).map(({ call }) => call);
  }

  /** The `describe` blocks around a node, outermost first. */
  groupsAround(node: Node): CallExpression[] {
    const { Node } = morph();
    return node
      .getAncestors()
      .reverse()
      .filter((above): above is CallExpression => Node.isCallExpression(above) && this.groupNames.has(calleeOf(above)));
  }
}

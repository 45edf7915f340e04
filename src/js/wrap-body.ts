import type { Node } from 'ts-morph';
import { indentInside, movableLineStarts } from '../text/blocks.js';
import type { Edit } from '../text/source-text.js';
import type { JsFile, JsTest } from './file.js';
import { styleOf } from './style.js';
import type { Wrapper } from './throw-assertions.js';
import { morph, rangeOf } from './ts-morph.js';

export type Callback = NonNullable<JsTest['callback']>;

/** Whether the test may end by a promise or a `return`. Then only an awaited function around it sees every way to throw. */
export function needsAsync(callback: Callback): boolean {
  const { Node } = morph();
  const body = callback.getBody();
  if (callback.isAsync() || !body) return true;
  if (!Node.isBlock(body)) return mayBePromise(body);
  let returns = false;
  body.forEachDescendant((node, traversal) => {
    if (Node.isFunctionLikeDeclaration(node) || Node.isFunctionExpression(node)) traversal.skip();
    returns ||= Node.isReturnStatement(node);
  });
  return returns;
}

function mayBePromise(expression: Node): boolean {
  const { Node } = morph();
  if (Node.isNewExpression(expression)) return /Promise/.test(expression.getExpression().getText());
  if (!Node.isCallExpression(expression)) return true;
  const callee = expression.getExpression();
  const declaration = callee.getSymbol()?.getValueDeclaration();
  const local = Node.isVariableDeclaration(declaration) ? declaration.getInitializer() : declaration;
  if (!Node.isFunctionDeclaration(local) && !Node.isArrowFunction(local) && !Node.isFunctionExpression(local))
    return !/^(JSON\.parse|BigInt|decodeURI(Component)?)$/.test(callee.getText());
  return local.isAsync() || /\breturn\b/.test(local.getText()) || !Node.isBlock(local.getBody());
}

export function makeAsync(file: JsFile, callback: Callback): Edit[] {
  if (callback.isAsync()) return [];
  const start = morph().Node.isMethodDeclaration(callback) ? callback.getNameNode().getStart() : callback.getStart();
  const returnType = callback.getReturnTypeNode();
  return [file.insert(start, 'async '), ...(returnType ? [file.replace(rangeOf(returnType), 'Promise<void>')] : [])];
}

/** Puts a wrapper around a test's body, and indents the body but for the text of multi-line literals. */
export function wrapBody(file: JsFile, body: Node, wrapper: Wrapper, isAsync: boolean): Edit[] {
  const { Node } = morph();
  const range = rangeOf(body);
  const isBlock = Node.isBlock(body);
  const eol = file.eolAt(range.start);
  const outer = file.indentAt(isBlock ? range.start : (body.getParent() ?? body).getStart());
  const inner = isBlock ? indentInside(file, range) : outer + file.indentUnit;
  const unit = inner.slice(outer.length);
  const lines = (code: string[]): string => code.map((line) => eol + inner + line.replace(/^\t/, unit)).join('');
  const literals = body
    .getDescendants()
    .filter((node) => /Template(Head|Middle|Tail|Literal)$|^StringLiteral$/.test(node.getKindName()))
    .map(rangeOf);

  if (!isBlock) {
    const { end } = styleOf(file);
    const arrowEnd = body.getPos();
    const comments = file.text.slice(arrowEnd, range.start).trim();
    const shift = file.startsLine(range.start) ? unit : unit + unit;
    return [
      file.replace(
        { start: arrowEnd, end: range.start },
        ` {${comments && ` ${comments}`}${lines(wrapper.before)}${eol}${inner}${unit}${isAsync ? 'await ' : ''}${isAsync && isLoose(body) ? '(' : ''}`,
      ),
      ...movableLineStarts(file, range, literals).map((start) => file.insert(start, shift)),
      file.insert(range.end, `${isAsync && isLoose(body) ? ')' : ''}${end}${lines(wrapper.after)}${eol}${outer}}`),
    ];
  }
  const [open, close] = [range.start + 1, range.end - 1];
  if (file.skipBlanks(open) === close)
    return [file.replace({ start: open, end: close }, lines([...wrapper.before, ...wrapper.after]) + eol + outer)];
  const closeStart = file.skipBlanksBack(close);
  const isCloseAlone = file.startsLine(close);
  return [
    file.endsLine(open)
      ? file.insert(file.lineEnd(open), lines(wrapper.before))
      : file.replace({ start: open, end: file.skipBlanks(open) }, lines(wrapper.before) + eol + inner + unit),
    ...movableLineStarts(file, range, literals)
      .filter((start) => !isCloseAlone || start < closeStart)
      .map((start) => file.insert(start, unit)),
    isCloseAlone
      ? file.insert(closeStart, lines(wrapper.after).slice(eol.length) + eol)
      : file.replace({ start: closeStart, end: close }, lines(wrapper.after) + eol + outer),
  ];
}

/** Whether `await` would take only a part of the expression. */
function isLoose(expression: Node): boolean {
  const { Node } = morph();
  return (
    Node.isBinaryExpression(expression) || Node.isConditionalExpression(expression) || Node.isArrowFunction(expression)
  );
}

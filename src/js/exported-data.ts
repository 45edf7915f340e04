import type { Node } from 'ts-morph';
import { isRecord } from '../util/json.js';
import { morph, parseScript } from './ts-morph.js';

/** The object that a settings script exports, if it consists of literals alone and so can be read without running it. */
export function exportedData(path: string, text: string): Record<string, unknown> | undefined {
  const { Node } = morph();
  const source = parseScript(path, text);
  const code = source
    .getStatements()
    .filter(
      (node) => !Node.isImportDeclaration(node) && !Node.isVariableStatement(node) && !/^['"]use /.test(node.getText()),
    );
  const [statement] = code;
  const assigned = Node.isExpressionStatement(statement) ? statement.getExpression() : undefined;
  const exported = Node.isExportAssignment(statement)
    ? statement.getExpression()
    : Node.isBinaryExpression(assigned) && assigned.getLeft().getText() === 'module.exports'
      ? assigned.getRight()
      : undefined;
  const named = Node.isIdentifier(exported)
    ? source.getVariableDeclaration(exported.getText())?.getInitializer()
    : exported;
  const data = code.length === 1 ? literalValue(named) : undefined;
  return isRecord(data) ? data : undefined;
}

function literalValue(node: Node | undefined): unknown {
  const { Node } = morph();
  if (Node.isSatisfiesExpression(node) || Node.isAsExpression(node)) return literalValue(node.getExpression());
  if (
    Node.isStringLiteral(node) ||
    Node.isNumericLiteral(node) ||
    Node.isTrueLiteral(node) ||
    Node.isFalseLiteral(node)
  )
    return node.getLiteralValue();
  if (Node.isArrayLiteralExpression(node)) {
    const values = node.getElements().map(literalValue);
    return values.includes(undefined) ? undefined : values;
  }
  if (!Node.isObjectLiteralExpression(node)) return undefined;
  const entries = node
    .getProperties()
    .map((property) =>
      Node.isPropertyAssignment(property)
        ? [property.getName().replace(/^['"]|['"]$/g, ''), literalValue(property.getInitializer())]
        : [],
    );
  return entries.some(([, value]) => value === undefined) ? undefined : Object.fromEntries(entries);
}

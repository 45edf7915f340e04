import { cached } from '../util/collections.js';
import type { JsFile } from './file.js';
import { morph } from './ts-morph.js';

export interface Style {
  /** A string literal in the file's kind of quotes. */
  quote(text: string): string;
  /** A semicolon, or nothing. */
  end: string;
}

const styles = new WeakMap<JsFile, Style>();

/** How most of a file is written. */
export function styleOf(file: JsFile): Style {
  return cached(styles, file, () => {
    const { SyntaxKind } = morph();
    const mostly = (answers: boolean[]): boolean => answers.filter(Boolean).length * 2 > answers.length;
    const mark = mostly(
      file.source.getDescendantsOfKind(SyntaxKind.StringLiteral).map((node) => node.getText().startsWith('"')),
    )
      ? '"'
      : "'";
    const statements = (
      [SyntaxKind.ExpressionStatement, SyntaxKind.VariableStatement, SyntaxKind.ImportDeclaration] as const
    ).flatMap((kind) => file.source.getDescendantsOfKind(kind).map((node) => file.text[node.getEnd() - 1] !== ';'));
    return {
      quote: (text) =>
        mark + text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`).replaceAll('\r', '\\r') + mark,
      end: mostly(statements) ? '' : ';',
    };
  });
}

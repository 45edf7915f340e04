import type { Node, SourceFile } from 'ts-morph';
import { lazily } from '../text/load.js';
import { type Range, SourceError } from '../text/source-text.js';

export const morph = lazily<typeof import('ts-morph')>('ts-morph');

export const JS_EXTENSION = /\.([cm]?[jt]s|[jt]sx)$/i;

export const rangeOf = (node: Node): Range => ({ start: node.getStart(), end: node.getEnd() });

/** @throws SourceError on a syntax error */
export function parseScript(path: string, text: string): SourceFile {
  const { Project, ts } = morph();
  const project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    compilerOptions: {
      allowJs: true,
      noLib: true,
      noResolve: true,
      jsx: ts.JsxEmit.Preserve,
      target: ts.ScriptTarget.Latest,
    },
  });
  // ts-morph would drop a byte-order mark, and every offset with it.
  const source = project.createSourceFile(
    `/file${JS_EXTENSION.exec(path)?.[0].toLowerCase()}`,
    text.replace(/^\uFEFF/, ' '),
  );
  // Codes 8000 to 8999 only object to type syntax in a JavaScript file, which Flow and Babel allow.
  const fault = project
    .getProgram()
    .getSyntacticDiagnostics(source)
    .find((diagnostic) => Math.floor(diagnostic.getCode() / 1000) !== 8);
  if (fault)
    throw new SourceError(
      `syntax error: ${ts.flattenDiagnosticMessageText(fault.compilerObject.messageText, ' ')}`,
      fault.getStart(),
    );
  return source;
}

import type { ts as compiler, Node, SourceFile } from 'ts-morph';
import { type Range, SourceError } from '../text/source-text.js';
import { lazily } from '../util/load.js';

export const morph = lazily<typeof import('ts-morph')>('ts-morph');

export const JS_EXTENSION = /\.([cm]?[jt]s|[jt]sx)$/i;

export const rangeOf = (node: Node): Range => ({ start: node.getStart(), end: node.getEnd() });

/**
 * The text with the same offsets, and without two things that the parser mishandles. It would drop a byte-order mark,
 * and it never returns from a doc comment that ends in a hyphen, closed or not.
 */
const defused = (text: string): string => `${text.replace(/^\uFEFF/, ' ').replace(/-(?=\*\/)/g, '_')}\n\n\n`;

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
  const source = project.createSourceFile(`/file${JS_EXTENSION.exec(path)?.[0].toLowerCase()}`, defused(text));
  // Codes 8000 to 8999 only object to type syntax in a JavaScript file, which Flow and Babel allow.
  const fault = project
    .getProgram()
    .getSyntacticDiagnostics(source)
    .find((diagnostic) => Math.floor(diagnostic.getCode() / 1000) !== 8);
  if (fault)
    throw new SourceError(
      `syntax error: ${ts.flattenDiagnosticMessageText(fault.compilerObject.messageText, ' ')}`,
      Math.min(fault.getStart() ?? 0, text.length),
    );
  return source;
}

/** In source order. Works on the compiler's own nodes: ts-morph would wrap every token. */
export function commentsIn({ compilerNode: source }: SourceFile): Range[] {
  const { ts } = morph();
  const ends = new Map<number, number>();
  const note = (start: number, end: number): void => void ends.set(start, end);
  const pending: compiler.Node[] = [source];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (ts.isJSDoc(node) || ts.isJsxText(node)) continue;
    if (ts.isToken(node)) {
      ts.forEachTrailingCommentRange(source.text, node.pos, note);
      ts.forEachLeadingCommentRange(source.text, node.pos, note);
    } else for (const child of node.getChildren(source)) pending.push(child);
  }
  return [...ends].map(([start, end]) => ({ start, end })).sort((a, b) => a.start - b.start);
}

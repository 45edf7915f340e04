import { fileURLToPath, pathToFileURL } from 'node:url';
import type { CodeAction, Diagnostic, Position, Range, TextEdit } from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { migrateSource } from '../engine/migrate.js';
import { quickFix } from '../engine/quick-fix.js';
import type { Finding } from '../engine/results.js';
import type { RunOptions } from '../engine/settings/options.js';
import { SourceText, splitLines } from '../text/source-text.js';

export const FIX_ALL = 'source.fixAll.testshift';

export interface Editor {
  options: RunOptions;
  /** The texts of the open files, by path. */
  texts(): ReadonlyMap<string, string>;
}

/** What an action needs to work out its edit. Without a finding, it fixes all. */
interface Pending {
  uri: string;
  finding?: Pick<Finding, 'kind' | 'line' | 'column'>;
}

/** The actions for the findings on some lines. The edits of fixes are left to `withEdit`. */
export function actionsFor(
  document: TextDocument,
  { start, end }: Range,
  found: { finding: Finding; diagnostic: Diagnostic }[],
): CodeAction[] {
  const { uri } = document;
  const here = found.filter(
    ({ finding: { line, rule } }) => start.line < line && line <= end.line + 1 && rule !== 'file-error',
  );
  const actions = here.flatMap(({ finding: { kind, line, column, fix }, diagnostic }): CodeAction[] => {
    const common = { kind: 'quickfix', diagnostics: [diagnostic] };
    const data: Pending = { uri, finding: { kind, line, column } };
    const title = `Fix ${kind}${fix === 'unsafe' ? ' (may change what the test does)' : ''}`;
    const ignore = (directive: string, where: string): CodeAction[] => {
      const edit = suppression(document, diagnostic.range.start, `${directive} ${kind}`);
      return edit ? [{ ...common, title: `Ignore ${kind} ${where}`, edit: { changes: { [uri]: [edit] } } }] : [];
    };
    return [
      ...(fix ? [{ ...common, title, isPreferred: fix === 'safe', data }] : []),
      ...ignore('testshift-ignore', 'here'),
      ...ignore('testshift-ignore-file', 'in this file'),
    ];
  });
  const canFixAll = found.some(({ finding }) => finding.fix === 'safe');
  return [
    ...actions,
    ...(canFixAll ? [{ title: 'Apply all safe fixes of testshift', kind: FIX_ALL, data: { uri } }] : []),
  ];
}

export async function withEdit(action: CodeAction, { options, texts }: Editor): Promise<CodeAction> {
  if (!action.data) return action;
  const { uri, finding }: Pending = action.data;
  const path = fileURLToPath(uri);
  const open = texts();
  const before = open.get(path) ?? '';
  const changes = finding
    ? quickFix(path, finding, { ...options, texts: open })
    : [{ path, before, after: (await migrateSource(before, { ...options, path, unsafe: false })).output }];
  const edits = changes
    .filter((change) => change.before !== change.after)
    .map((change) => [
      change.path === path ? uri : pathToFileURL(change.path).href,
      [changedLines(change.before, change.after)],
    ]);
  return edits.length > 0 ? { ...action, edit: { changes: Object.fromEntries(edits) } } : action;
}

/** One edit from the first line that differs to the last. */
function changedLines(before: string, after: string): TextEdit {
  const [old, now] = [splitLines(before), splitLines(after)];
  let [first, common] = [0, 0];
  while (first < Math.min(old.length, now.length) && old[first] === now[first]) first++;
  while (first + common < Math.min(old.length, now.length) && old.at(-1 - common) === now.at(-1 - common)) common++;
  const end =
    common === 0 && !before.endsWith('\n')
      ? { line: old.length - 1, character: old.at(-1)?.length ?? 0 }
      : { line: old.length - common, character: 0 };
  return {
    range: { start: { line: first, character: 0 }, end },
    newText: now.slice(first, now.length - common).join(''),
  };
}

/** A comment above the finding's line, or above the doc block that it is in. JSON has no comments. */
function suppression(document: TextDocument, position: Position, directive: string): TextEdit | undefined {
  if (document.uri.endsWith('.json')) return undefined;
  const source = new SourceText(document.uri, document.getText());
  const offset = document.offsetAt(position);
  const isXml = /\.xml(\.dist)?$/.test(document.uri);
  const [opener, closer] = isXml ? ['<', '>'] : ['/**', '*/'];
  const opening = source.text.lastIndexOf(opener, offset);
  const anchor = opening > source.text.lastIndexOf(closer, offset - 1) ? opening : offset;
  const start = document.positionAt(source.lineStart(anchor));
  const comment = isXml ? `<!-- ${directive} -->` : `// ${directive}`;
  return { range: { start, end: start }, newText: source.indentAt(anchor) + comment + source.eolAt(anchor) };
}

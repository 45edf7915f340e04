import { fileURLToPath } from 'node:url';
import type { CodeAction, Diagnostic } from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { causeOf } from '../engine/errors.js';
import { lintSource } from '../engine/lint.js';
import type { Finding } from '../engine/results.js';
import type { RunOptions } from '../engine/settings/options.js';
import { isSupportedName } from '../engine/single-source.js';
import { findingsAndErrors } from '../report/all-findings.js';
import { lazily } from '../util/load.js';
import { actionsFor, type Editor, FIX_ALL, withEdit } from './actions.js';

const protocol = lazily<typeof import('vscode-languageserver/node')>('vscode-languageserver/node');
const textDocument = lazily<typeof import('vscode-languageserver-textdocument')>('vscode-languageserver-textdocument');

const SEVERITIES = { error: 1, warning: 2, notice: 3 } as const;
// Long enough to let a word be typed.
const PAUSE_MS = 200;

const pathOf = ({ uri }: TextDocument): string | undefined =>
  uri.startsWith('file:') ? fileURLToPath(uri) : undefined;

function toDiagnostic(finding: Finding, document: TextDocument): Diagnostic {
  const start = { line: finding.line - 1, character: finding.column - 1 };
  const rest = document.getText({ start, end: { line: finding.line, character: 0 } });
  const end = { ...start, character: start.character + (/^[@$\\<"']?[\w\\]*/.exec(rest)?.[0].length || 1) };
  const message = finding.needsComplete
    ? `${finding.message} "testshift migrate --complete" fixes this.`
    : finding.message;
  return {
    range: { start, end },
    severity: SEVERITIES[finding.severity],
    code: finding.kind,
    source: 'testshift',
    message,
  };
}

/** A language server on standard input and output. It writes no file: all changes go through the editor. */
export function serve(options: RunOptions): void {
  const connection = protocol().createConnection(process.stdin, process.stdout);
  const documents = new (protocol().TextDocuments)(textDocument().TextDocument);
  const pauses = new Map<string, NodeJS.Timeout>();
  const editor: Editor = {
    options,
    texts: () =>
      new Map(documents.all().flatMap((open) => (pathOf(open) ? [[pathOf(open) as string, open.getText()]] : []))),
  };
  let resolvesEdits = false;
  let lastTrouble: string | undefined;

  async function check(document: TextDocument): Promise<{ finding: Finding; diagnostic: Diagnostic }[]> {
    const path = pathOf(document);
    if (!path || !isSupportedName(path)) return [];
    try {
      const result = await lintSource(document.getText(), { ...options, path });
      return findingsAndErrors(result).map((finding) => ({ finding, diagnostic: toDiagnostic(finding, document) }));
    } catch (error) {
      // Wrong settings would be reported anew on each key.
      if (lastTrouble !== causeOf(error))
        connection.sendNotification('window/showMessage', { type: 1, message: `testshift: ${causeOf(error)}` });
      lastTrouble = causeOf(error);
      return [];
    }
  }

  function schedule(document: TextDocument): void {
    const { uri } = document;
    const publish = async (): Promise<void> => {
      const { version } = document;
      const diagnostics = (await check(document)).map(({ diagnostic }) => diagnostic);
      if (documents.get(uri)?.version === version) await connection.sendDiagnostics({ uri, version, diagnostics });
    };
    clearTimeout(pauses.get(uri));
    pauses.set(uri, setTimeout(publish, pauses.has(uri) ? PAUSE_MS : 0));
  }

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    const root = workspaceFolders?.[0]?.uri ?? rootUri;
    if (root?.startsWith('file:')) options.cwd = fileURLToPath(root);
    resolvesEdits = capabilities.textDocument?.codeAction?.resolveSupport?.properties.includes('edit') ?? false;
    return {
      serverInfo: { name: 'testshift' },
      capabilities: {
        textDocumentSync: { openClose: true, change: protocol().TextDocumentSyncKind.Incremental, save: true },
        codeActionProvider: { codeActionKinds: ['quickfix', FIX_ALL], resolveProvider: true },
      },
    };
  });
  documents.onDidChangeContent(({ document }) => schedule(document));
  // What was saved may be a parent of the others.
  documents.onDidSave(() => documents.all().forEach(schedule));
  documents.onDidClose(({ document: { uri } }) => {
    clearTimeout(pauses.get(uri));
    pauses.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  connection.onCodeAction(async ({ textDocument: { uri }, range, context: { only } }) => {
    const document = documents.get(uri);
    if (!document) return [];
    const isWanted = ({ kind = '' }: CodeAction): boolean =>
      only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
    const actions = actionsFor(document, range, await check(document)).filter(isWanted);
    if (resolvesEdits) return actions;
    // A fix searches the whole project, so it is worked out only when it is chosen, if the editor allows that.
    const resolved = await Promise.all(actions.map((action) => withEdit(action, editor)));
    return resolved.filter(({ edit }) => edit);
  });
  connection.onCodeActionResolve((action) => withEdit(action, editor));

  documents.listen(connection);
  connection.listen();
}

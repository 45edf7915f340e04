import { basename, dirname, join, sep } from 'node:path';
import { PhpFile } from '../../../php/file.js';
import type { Token } from '../../../php/lexer.js';
import { sameName, shortName } from '../../../php/namespace.js';
import type { ClassLike } from '../../../php/outline.js';
import { filesMentioning, wordPattern } from '../../../suite/mentions.js';
import { isInTestFolder } from '../../../suite/test-files.js';
import type { Workspace } from '../../../suite/workspace.js';
import { contains, type Edit, type Range } from '../../../text/source-text.js';
import { stemOf } from './loader.js';

/** A place that holds the short name of a class, or the name of a file. */
export interface Mention extends Range {
  file: PhpFile;
}

export interface References {
  certain: Mention[];
  /** The files whose code needs the class. */
  users: PhpFile[];
  /** Some text may or may not mean it. */
  isInDoubt: boolean;
}

function phpFilesWith(word: string, near: string, workspace: Workspace): PhpFile[] | undefined {
  const paths = filesMentioning(word, workspace.phpFilesUnder(workspace.rootOf(near)), workspace);
  const files = paths.map((path) => workspace.parsed(path));
  return files.every((file) => file instanceof PhpFile) ? files : undefined;
}

/** Takes the name of a class or of a file. A data file that holds it, and is not among those edited, pins it. */
export const isNamedInData = (name: string, near: string, workspace: Workspace, edited: Edit[] = []): boolean =>
  filesMentioning(stemOf(name), workspace.dataFilesUnder(workspace.rootOf(near)), workspace).some(
    (path) => !edited.some((edit) => edit.path === path) && wordPattern(name, '').test(workspace.skim(path)),
  );

/** Each place of a word in a string or comment, with the names and backslashes that lead up to it. */
function* occurrences(word: string, { text, start }: Range & { text: string }) {
  for (const { index } of text.matchAll(wordPattern(word, 'g'))) {
    const qualifier = /[\w\x80-\uffff\\]*$/.exec(text.slice(Math.max(0, index - 300), index))?.[0] ?? '';
    yield {
      range: { start: start + index, end: start + index + word.length },
      written: (qualifier + word).replace(/\\+/g, '\\'),
      before: text.slice(0, index - qualifier.length),
      after: text.slice(index + word.length),
    };
  }
}

const NO_CLASS_AFTER = /^(\??->|::|function|const|namespace)$/;

function mentionsInCode(type: ClassLike, file: PhpFile, tokens: Token[]): Range[] {
  const imports = file.namespaces.flatMap((namespace) => namespace.imports);
  const isOurs = (token: Token, index: number): boolean => {
    if (token.kind !== 'name' || !sameName(shortName(token.text), type.name)) return false;
    if (imports.some(({ statement }) => contains(statement, token.start)))
      return imports.some(
        ({ kind, name, nameRange }) =>
          kind === 'class' && sameName(name, type.fullName) && contains(nameRange, token.start),
      );
    const namespace = file.namespaceAt(token.start);
    return !NO_CLASS_AFTER.test(tokens[index - 1]?.key ?? '') && sameName(namespace.resolve(token.text), type.fullName);
  };
  return tokens.filter(isOurs).map(({ end }) => ({ start: end - type.name.length, end }));
}

export function referencesTo(type: ClassLike, workspace: Workspace): References {
  const files = phpFilesWith(type.name, type.file.path, workspace);
  const references: References = { certain: [], users: [], isInDoubt: files === undefined };
  for (const file of files ?? [type.file]) {
    // Fixtures repeat names. A file that declares a class of this name means its own.
    if (file !== type.file && file.classes.some(({ fullName }) => sameName(fullName, type.fullName))) continue;
    const { tokens, comments } = file.scan();
    const ranges = mentionsInCode(type, file, tokens);
    for (const token of tokens.filter(({ kind }) => kind === 'string')) {
      for (const { range, written, before, after } of occurrences(type.name, token)) {
        if (/^\.\w/.test(after)) continue;
        const isWhole = type.namespace.name !== '' || (/^["']$/.test(before) && /^["':]/.test(after));
        // A serialized object also holds the length of the name.
        if (sameName(written, type.fullName) && isWhole && !/\d:\\?"$/.test(before)) ranges.push(range);
        else if (`\\${type.fullName}`.endsWith(`\\${written.replace(/^\\/, '')}`)) references.isInDoubt = true;
      }
    }
    if (ranges.length > 0 && file !== type.file) references.users.push(file);
    for (const comment of comments) {
      const namespace = file.namespaceAt(comment.start);
      for (const { range, written, after } of occurrences(type.name, comment)) {
        const isOurs = sameName(written, type.fullName) || sameName(namespace.resolve(written), type.fullName);
        // A class may be called Test, which prose is full of.
        if (isOurs && !/^\.\w/.test(after) && !/^tests?$/i.test(written)) ranges.push(range);
      }
    }
    references.certain.push(...ranges.map((range) => ({ ...range, file })));
  }
  return references;
}

const LOADING = /\b(require|include)(_once)?\b|__DIR__|__FILE__/i;

/** The strings that name a file, as in a `require`. */
export function referencesToFile(path: string, workspace: Workspace): References {
  const name = basename(path);
  const files = phpFilesWith(stemOf(path), path, workspace);
  const references: References = { certain: [], users: [], isInDoubt: files === undefined };
  for (const file of files?.filter(({ text }) => text.includes(name)) ?? []) {
    for (const token of file.scan().tokens.filter(({ kind }) => kind === 'string')) {
      const isPath = LOADING.test(file.text.slice(file.lineStart(token.start), token.start));
      for (const { range, before } of occurrences(name, token)) {
        const written = (/[\w./-]*$/.exec(before)?.[0] ?? '') + name;
        const beside = join(dirname(file.path), written);
        const meant = isPath && workspace.exists(beside) ? [beside] : filesEndingIn(written, path, workspace);
        if (!meant.includes(path)) continue;
        if (meant.length > 1) {
          // A name such as widgets.php mostly means the product's file.
          references.isInDoubt ||= /test/i.test(written) || (isPath && isInTestFolder(file.path, workspace));
          continue;
        }
        references.certain.push({ ...range, file });
        if (isPath) references.users.push(file);
      }
    }
  }
  return references;
}

function filesEndingIn(written: string, near: string, workspace: Workspace): string[] {
  const tail = sep + join(written.replace(/^(\.*\/)+/, ''));
  return workspace.phpFilesUnder(workspace.rootOf(near)).filter((path) => path.endsWith(tail));
}

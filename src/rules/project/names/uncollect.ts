import { basename, dirname } from 'node:path';
import { PhpFile } from '../../../php/file.js';
import { quote } from '../../../php/literals.js';
import { ancestors, isClosure } from '../../../php/syntax.js';
import { collects, matches } from '../../../phpunit/test-suites.js';
import { escapeXml } from '../../../phpunit/xml.js';
import { appendTo, removeElement } from '../../../phpunit/xml-edits.js';
import { filesMentioning } from '../../../suite/mentions.js';
import { bootstrapsFor, isAutoloaded } from '../../../suite/package-layout.js';
import { configurationsAbove } from '../../../suite/test-files.js';
import type { Workspace } from '../../../suite/workspace.js';
import type { Edit } from '../../../text/source-text.js';
import { portablePath } from '../../../util/paths.js';
import type { Context } from '../../rule.js';
import { referencesTo, referencesToFile } from './references.js';

/** The edits that take a file out of every suite. None, if no configuration has it. */
export const exclusionsOf = (path: string, workspace: Workspace): Edit[] =>
  configurationsAbove(path, workspace).flatMap((configuration) =>
    configuration.suites
      .filter((suite) => collects(suite, path))
      .flatMap(({ element, files, directories }) => {
        const listed = files
          .filter((file) => file.path === path)
          .map((file) => removeElement(configuration, file.element));
        const directory = directories.find((candidate) => matches(candidate, path));
        if (!directory) return listed;
        const dot = directory.element.text.startsWith('./') ? './' : '';
        const text = escapeXml(dot + portablePath(dirname(configuration.path), path));
        return [...listed, appendTo(configuration, element, [`<exclude>${text}</exclude>`])];
      }),
  );

export function requireIn(user: PhpFile, path: string): Edit {
  const start = user.classes[0]?.start ?? user.text.length;
  const eol = user.eolAt(start);
  const statement = `require_once __DIR__ . ${quote(`/${portablePath(dirname(user.path), path)}`)};`;
  return user.insert(start, statement + eol + eol + user.indentAt(start), statement);
}

/**
 * PHPUnit loads each file that it collects, and tests may rest on that. These edits load a file, which will be at
 * `path`, wherever it is needed. Nothing, if that cannot be told.
 */
export function keepLoaded(file: PhpFile, path: string, { suite: { project }, complete }: Context): Edit[] | undefined {
  const { workspace } = project;
  if (!complete || bootstrapsFor(file.path, workspace).some((text) => text.includes(basename(file.path)))) return [];
  const found = file.classes.filter((type) => isAutoloaded(type, project));
  const lost = file.classes.filter((type) => !found.includes(type));
  if (lost.length === 0 && found.length > 0) return [];
  const requirers = referencesToFile(file.path, workspace).users;
  if (file.classes.length === 0 && requirers.length > 0) return [];
  if (file.classes.length === 0 && hasEffects(file)) return undefined;
  const served = new Set([...requirers, ...found.flatMap((type) => referencesTo(type, workspace).users)]);
  const users = new Set([
    ...lost.flatMap((type) => referencesTo(type, workspace).users),
    ...callersOfFunctions(file, workspace),
  ]);
  const needy = [...users].filter((user) => !served.has(user));
  return needy.every(({ classes }) => classes.length > 0) ? needy.map((user) => requireIn(user, path)) : undefined;
}

const FUNCTION = /\bfunction\s+&?(\w+)/g;

/** Whether loading it does more than return data, or declare global functions. Those in a namespace may hide PHP's. */
const hasEffects = (file: PhpFile): boolean =>
  file.topLevel.calls.some((call) => !ancestors(call).some(isClosure)) ||
  /\bconst\s+\w/.test(file.text) ||
  (/\bfunction\s+\w/.test(file.text) && file.namespaces.some(({ name }) => name !== ''));

function callersOfFunctions(file: PhpFile, workspace: Workspace): PhpFile[] {
  const others = workspace.phpFilesUnder(workspace.rootOf(file.path)).filter((path) => path !== file.path);
  const names = file.classes.length === 0 ? [...file.text.matchAll(FUNCTION)].map(([, name = '']) => name) : [];
  return names
    .flatMap((name) => filesMentioning(name, others, workspace))
    .map((path) => workspace.parsed(path))
    .filter((user) => user instanceof PhpFile);
}

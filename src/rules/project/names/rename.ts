import { basename, dirname, join } from 'node:path';
import type { ClassLike } from '../../../php/outline.js';
import type { Edit } from '../../../text/source-text.js';
import { type Context, completeFix, type Fix } from '../../rule.js';
import { stemOf } from './loader.js';
import { isNamedInData, type References, referencesTo, referencesToFile } from './references.js';

export const withStem = (path: string, stem: string): string =>
  join(dirname(path), stem + basename(path).slice(stemOf(path).length));

const editsFor = ({ certain }: References, text: string): Edit[] =>
  certain.map(({ file, start, end }) => file.replace({ start, end }, text));

/** Nothing, if the name is taken somewhere, or not every reference can be told. */
export function renameClass(type: ClassLike, name: string, { suite, complete }: Context): Edit[] | undefined {
  const isTakenIn = ({ namespaces, classes }: ClassLike['file']): boolean =>
    namespaces.some((namespace) => namespace.importOf(name)) || classes.some((other) => other.name === name);
  if (isTakenIn(type.file) || suite.hierarchy.find(type.namespace.qualify(name), type.file)) return undefined;
  // The search reads the whole project, which only a run that makes the fix can afford.
  if (!complete) return [type.file.replace(type.nameRange, name)];
  const references = referencesTo(type, suite.project.workspace);
  const isHidden = references.users.some((file) =>
    file.namespaces.some(
      (namespace) =>
        namespace.resolve(type.name) === type.fullName &&
        (isTakenIn(file) || suite.hierarchy.find(namespace.qualify(name), file)),
    ),
  );
  return references.isInDoubt || isHidden ? undefined : editsFor(references, name);
}

/** A fix that makes `edits` too. Nothing, if the path is taken, or not every reference can be told. */
export function renameFile(
  from: string,
  to: string,
  { suite, complete }: Context,
  edits: Edit[] = [],
): Fix | undefined {
  const { workspace } = suite.project;
  if (workspace.exists(to) || (complete && isNamedInData(basename(from), from, workspace, edits))) return undefined;
  const references = complete ? referencesToFile(from, workspace) : undefined;
  if (references?.isInDoubt) return undefined;
  return completeFix([...edits, ...(references ? editsFor(references, basename(to)) : [])], {
    renames: [{ from, to }],
  });
}

import type { Fix } from '../../rules/rule.js';
import type { ParsedFile } from '../../text/parsed-file.js';
import { isInPackage } from '../../util/paths.js';
import type { Session } from '../session.js';
import { isSuppressed } from '../suppressions.js';

/** The files that a fix edits, creates or renames, by the paths that they have before it. */
export const pathsOf = ({ edits, creates = [], renames = [] }: Fix): string[] => [
  ...new Set([...[...edits, ...creates].map(({ path }) => path), ...renames.map(({ from }) => from)]),
];

const newPathsOf = ({ creates = [], renames = [] }: Fix): string[] => [
  ...creates.map(({ path }) => path),
  ...renames.map(({ to }) => to),
];

/** Why a fix must not be made, as a sentence. A fix is all or nothing, so one place that is off limits is enough. */
export function findObstacle(fix: Fix, names: string[], own: ParsedFile, session: Session): string | undefined {
  const { store } = session;
  const newPaths = newPathsOf(fix);
  const taken = newPaths.find((path) => store.exists(path) || store.storage.exists(path));
  if (taken) return `The fix needs the name ${session.nameOf(taken)}, which is taken.`;

  for (const path of session.isMigrating ? [...pathsOf(fix), ...newPaths] : []) {
    if (session.includes(path) || (fix.needsComplete && session.isOurs(path, own.path))) continue;
    const remedy = isInPackage(path) ? ', which belongs to an installed package' : ' too: include that file in the run';
    return `The fix has to change ${session.nameOf(path)}${remedy}.`;
  }
  for (const { path, start } of fix.edits) {
    const file = path === own.path ? own : store.parsed(path);
    if (file && isSuppressed(names, file, start))
      return `The fix has to change a part of ${session.nameOf(path)} that is marked testshift-ignore.`;
  }
  return undefined;
}

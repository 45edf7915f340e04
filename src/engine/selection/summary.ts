import { basename, dirname } from 'node:path';
import { MANIFEST_NAME } from '../../phpunit/manifest.js';
import { groupBy, uniqueBy } from '../../util/collections.js';
import { isPhpName } from '../files/storage.js';
import type { Session } from '../session.js';
import { adviseOn, type Migration } from './advice.js';
import { type NextSteps, nextStepsFor } from './next-steps.js';

/** The PHPUnit version that some of the files were checked for. */
export interface TargetSummary extends NextSteps {
  to: string;
  reason: string;
  from: string | null;
  keepAnnotations: boolean;
}

export interface SelectionSummary {
  /** What the run did not use or could not see, and advice on its target. */
  notes: string[];
  targets: TargetSummary[];
  filesChecked: number;
}

/** What a run looked at. */
export function summarizeSelection(session: Session, migration?: Migration): SelectionSummary {
  const { settings, project } = session;
  const files = [...session.files].filter((path) => basename(path) !== MANIFEST_NAME);
  const groups = groupBy(files.filter(isPhpName), (path) => settings.forFile(path));
  const targets = [...groups].map(([resolved, paths]) => {
    const { to, reason, from, keepAnnotations } = resolved.target;
    const hasConfiguration = paths.some((path) => project.configurationPath(dirname(path)));
    const steps = nextStepsFor(resolved, hasConfiguration, session);
    return { to: String(to), reason, from: from?.toString() ?? null, keepAnnotations, ...steps };
  });
  const notes = [...session.notes, ...adviseOn(session, groups, migration)];
  return { notes, targets: uniqueBy(targets, (summary) => JSON.stringify(summary)), filesChecked: files.length };
}

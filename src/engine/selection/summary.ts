import { uniqueBy } from '../../util/collections.js';
import { PHP_EXTENSION } from '../files/storage.js';
import type { Session } from '../session.js';
import { nextSteps } from '../settings/target.js';

/** The PHPUnit version that some of the files were checked for. */
export interface TargetSummary {
  to: string;
  reason: string;
  from: string | null;
  keepAnnotations: boolean;
  /** Steps outside the test files, which testshift does not take itself. */
  nextSteps: string[];
}

export interface SelectionSummary {
  /** What the run did not use, and why. */
  notes: string[];
  targets: TargetSummary[];
  filesChecked: number;
}

/** What a run looked at. */
export function summarizeSelection({ files, settings, notes }: Session): SelectionSummary {
  const sources = [...files].filter((path) => PHP_EXTENSION.test(path));
  const targets = [...new Set(sources.map((path) => settings.forFile(path).target))].map((target) => ({
    to: String(target.to),
    reason: target.reason,
    from: target.from?.toString() ?? null,
    keepAnnotations: target.keepAnnotations,
    nextSteps: nextSteps(target),
  }));
  return { notes, targets: uniqueBy(targets, (summary) => JSON.stringify(summary)), filesChecked: files.size };
}

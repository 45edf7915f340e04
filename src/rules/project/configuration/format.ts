import { Configuration } from '../../../phpunit/configuration.js';
import { oldestOf, type Target } from '../../../phpunit/version.js';
import type { Edit } from '../../../text/source-text.js';
import { isDefined } from '../../../util/collections.js';
import { lazily } from '../../../util/load.js';
import { type Check, completeFix } from '../../rule.js';
import {
  bridgeVersion,
  changedMeanings,
  coverageCache,
  droppedAttributes,
  executionOrder,
  namelessSuite,
  schemaLocation,
  toleratedWarnings,
  unknownAttributes,
} from './attributes.js';
import { coverageAttributes, coverageLists, logs, whitelist } from './coverage.js';
import { droppedElements, emptySections, nestedExclusion } from './elements.js';
import type { Step } from './step.js';

const diff = lazily<typeof import('diff')>('diff');

const STEPS: readonly Step[] = [
  toleratedWarnings,
  droppedAttributes,
  unknownAttributes,
  nestedExclusion,
  coverageCache,
  changedMeanings,
  executionOrder,
  namelessSuite,
  bridgeVersion,
  droppedElements,
  coverageAttributes,
  whitelist,
  coverageLists,
  logs,
  emptySections,
];

const MOST_NAMED = 4;

export const outdatedFormat: Check = {
  kinds: { 'outdated-setting': 'phpunit.xml has settings that the target has dropped, renamed or reads differently.' },

  *configuration(file, { target }) {
    const version = oldestOf(target);
    const [first] = STEPS.map((step) => step(file, version, target))
      .filter(isDefined)
      .sort((a, b) => a.at.start - b.at.start);
    if (!first || file.root.name !== 'phpunit') return;
    const { text, labels } = bringUpToDate(file, target);
    const rest = labels.length > MOST_NAMED ? ` and ${labels.length - MOST_NAMED} more` : '';
    yield {
      at: first.at,
      kind: 'outdated-setting',
      severity: target.isUpgrading ? 'warning' : 'notice',
      message: `PHPUnit ${version} ignores, deprecates or reads differently: ${labels.slice(0, MOST_NAMED).join(', ')}${rest}. Bring the file up to date, as migrate --complete does.`,
      fix: completeFix(changedLines(file, text)),
    };
  },
};

/** Steps build on each other's results, so the file is read anew after each. */
function bringUpToDate(start: Configuration, target: Target): { text: string; labels: string[] } {
  const version = oldestOf(target);
  const labels = new Set<string>();
  let file = start;
  for (const step of [...STEPS, schemaLocation]) {
    for (let update = step(file, version, target); update; update = step(file, version, target)) {
      if (step !== schemaLocation && (step !== emptySections || labels.size === 0)) labels.add(update.label);
      const text = update.edits
        .toSorted((a, b) => b.start - a.start || b.end - a.end)
        .reduce((done, edit) => done.slice(0, edit.start) + edit.text + done.slice(edit.end), file.text);
      file = new Configuration(file.path, text);
    }
  }
  return { text: file.text, labels: [...labels] };
}

function changedLines(file: Configuration, text: string): Edit[] {
  const edits: Edit[] = [];
  let offset = 0;
  for (const { value, added, removed } of diff().diffLines(file.text, text)) {
    const start = offset;
    if (!added) offset += value.length;
    if (!added && !removed) continue;
    const joined = edits.at(-1)?.end === start ? edits.pop() : undefined;
    edits.push(
      file.replace({ start: joined?.start ?? start, end: offset }, (joined?.text ?? '') + (added ? value : '')),
    );
  }
  return edits;
}

import { type JsonMember, membersOf } from '../../phpunit/json-members.js';
import type { Manifest } from '../../phpunit/manifest.js';
import { PROPHECY, type Requirement, sectionOf } from '../../phpunit/packages.js';
import { requirementsFor } from '../../suite/requirements.js';
import type { Edit } from '../../text/source-text.js';
import { completeFix, type Diagnostic, type Rule } from '../rule.js';
import { composerScripts } from './composer-scripts.js';

export const composerRequirement: Rule = {
  id: 'composer-requirement',
  summary: 'Finds requirements and scripts in composer.json that do not fit the target.',
  severity: 'warning',
  effect: 'stops-run',
  checks: [composerScripts],

  *manifest(file, { suite, target }) {
    const requirements = requirementsFor(file.path, file.data, target, suite.project.workspace);
    const pins = requirements.flatMap(({ name, constraint }) => (constraint === undefined ? [name] : []));
    for (const requirement of requirements) yield* describe(file, requirement, pins, `PHPUnit ${target.to}`);
  },
};

function* describe(
  file: Manifest,
  { name, constraint }: Requirement,
  pins: string[],
  phpunit: string,
): Generator<Diagnostic> {
  const sections = membersOf(file.text, { start: 0, end: file.text.length });
  const section = sections.find(({ key }) => key === (sectionOf(file.data, name) ?? 'require-dev'));
  const members = section ? membersOf(file.text, section.value) : [];
  const old = members.find(({ key }) => key === name);
  if (old && constraint === undefined) {
    const [before, after] = [-1, 1].map((step) => members[members.indexOf(old) + step]);
    // Pins at the end each take the comma before them, so that their edits do not overlap.
    const isAtEnd = members.slice(members.indexOf(old)).every(({ key }) => pins.includes(key));
    const range =
      after && !isAtEnd ? { start: old.start, end: after.start } : { start: before?.end ?? old.start, end: old.end };
    yield {
      at: old,
      message: `${name} is a part of PHPUnit, and this requirement keeps Composer from installing ${phpunit}. Remove it.`,
      fix: completeFix([file.replace(range, '')]),
    };
    return;
  }
  if (old) {
    yield {
      at: old,
      message: `${name} is required as ${file.slice(old.value)}, which does not fit ${phpunit}. Require "${constraint}".`,
      fix: completeFix([file.replace(old.value, JSON.stringify(constraint))]),
    };
    return;
  }
  const anchor = section ?? sections.find(({ key }) => key === 'require') ?? sections.at(-1);
  if (!anchor) return;
  const colon = file.text.slice(anchor.keyEnd, anchor.value.start);
  const entry = `"${name}"${colon}"${constraint}"`;
  const edit =
    members.length > 0
      ? insertSorted(file, members, name, entry)
      : section
        ? file.replace(section.value, objectOf(file, section, entry))
        : file.insert(anchor.end, `,${gapBefore(file, anchor)}"require-dev"${colon}${objectOf(file, anchor, entry)}`);
  const reason = name === PROPHECY ? `Tests call prophesize(), which needs ${name}` : `Nothing installs ${name}`;
  yield {
    at: anchor,
    message: `${reason} for ${phpunit}. Add it to require-dev as "${constraint}".`,
    fix: completeFix([edit]),
  };
}

const gapBefore = (file: Manifest, { start }: JsonMember): string =>
  file.startsLine(start) ? file.eolAt(start) + file.indentAt(start) : ' ';

function objectOf(file: Manifest, peer: JsonMember, entry: string): string {
  const gap = gapBefore(file, peer);
  return `{${gap}${gap === ' ' ? '' : file.indentAt(peer.start)}${entry}${gap}}`;
}

/** Before the first package that sorts after it. `php` and extensions stay on top. */
function insertSorted(file: Manifest, members: JsonMember[], name: string, entry: string): Edit {
  const next = members.find(({ key }) => key.includes('/') && key > name);
  if (next) return file.insert(next.start, `${entry},${gapBefore(file, next)}`, name);
  const last = members.at(-1) as JsonMember;
  return file.insert(last.end, `,${gapBefore(file, last)}${entry}`, name);
}

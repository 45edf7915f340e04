import type { Finding } from '../engine/results.js';
import type { Effect } from '../rules/rule.js';
import { compareText, counted } from '../text/words.js';
import { groupBy } from '../util/collections.js';

/** The findings of one kind. */
export interface Group {
  kind: string;
  severity: Finding['severity'];
  /** The message that most of them have. Those findings come first. */
  message: string;
  findings: Finding[];
}

/** The findings that have one effect on a run. */
export interface Section {
  effect: Effect;
  title: string;
  groups: Group[];
}

const SEVERITIES: Finding['severity'][] = ['error', 'warning', 'notice'];

/** The gravest first. */
const TITLES: Record<Effect, (findings: Finding[]) => string> = {
  'stops-run': () => 'Stops the whole run',
  'loses-tests': (findings) =>
    `Loses ${countTests(findings) === 0 ? 'tests' : `up to ${counted(countTests(findings), 'test')}`}`,
  'exit-code': () => 'May change the exit code',
  review: () => 'Worth a look',
  unrelated: () => 'Faults on any version',
};

/** Test methods: data sets and heirs multiply them. */
const countTests = (findings: Finding[]): number =>
  new Set(findings.flatMap(({ concerns, test }) => concerns ?? (test?.includes('::') ? test : []))).size;

/** A message without the list of tests that the engine added to it. */
const explanationOf = ({ message, concerns }: Finding): string =>
  concerns ? message.replace(/ This concerns .*$/, '') : message;

function groupOf(findings: Finding[]): Group {
  const alike = [...groupBy(findings, explanationOf)].sort(([, a], [, b]) => b.length - a.length);
  const { kind, severity } = findings[0] as Finding;
  return { kind, severity, message: alike[0]?.[0] ?? '', findings: alike.flatMap(([, same]) => same) };
}

/** By kind, the group that bears on most tests first. */
export function groupsOf(findings: Finding[]): Group[] {
  return [...groupBy(findings, ({ kind, severity }) => `${kind} ${severity}`).values()]
    .map((same) => ({ group: groupOf(same), weight: Math.max(countTests(same), same.length) }))
    .sort(
      (a, b) =>
        SEVERITIES.indexOf(a.group.severity) - SEVERITIES.indexOf(b.group.severity) ||
        b.weight - a.weight ||
        compareText(a.group.kind, b.group.kind),
    )
    .map(({ group }) => group);
}

export function sectionsOf(findings: Finding[]): Section[] {
  const byEffect = groupBy(findings, ({ effect }) => effect);
  return (Object.keys(TITLES) as Effect[]).flatMap((effect) => {
    const same = byEffect.get(effect);
    return same ? { effect, title: TITLES[effect](same), groups: groupsOf(same) } : [];
  });
}

export const countSeverities = (findings: Finding[]): string =>
  SEVERITIES.map((severity) =>
    counted(findings.filter((finding) => finding.severity === severity).length, severity),
  ).join(', ');

/** What fixes all of a group, or some. */
export function remedyFor({ findings }: Group): string | undefined {
  const remedies = [...groupBy(findings, remedyOf)].filter(([remedy]) => remedy);
  const parts = remedies.map(
    ([remedy, same]) =>
      `${remedy} fixes ${same.length < findings.length ? same.length : findings.length > 1 ? 'these' : 'this'}`,
  );
  return parts.length > 0 ? parts.join('; ') : undefined;
}

export const remedyOf = ({ fix, needsComplete }: Finding): string | undefined =>
  needsComplete ? 'migrate --complete' : fix === 'unsafe' ? 'migrate --unsafe' : fix ? 'migrate' : undefined;

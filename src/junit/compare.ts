import { compareText } from '../text/words.js';
import { groupBy } from '../util/collections.js';
import { AbsentTests, pairSkippedMethods } from './absent-tests.js';
import { type Entry, pairBy, type Unpaired } from './entry.js';
import { EntryStore } from './entry-store.js';
import type { Issue } from './events.js';
import { messageIn } from './failure.js';
import { classOf, detached, fileNameOf, gistOf, methodIdOf } from './names.js';
import type { IdleClasses, Outcome, TestCase } from './read-log.js';
import { findRenamedClasses, type RenamedClass } from './renamed-classes.js';

export type DifferenceKind =
  'vanished' | 'now-fails' | 'now-skipped' | 'now-passes' | 'no-assertions' | 'now-runs' | 'new';

export interface Difference {
  kind: DifferenceKind;
  /** Its name in the second log, if it is there. */
  test: string;
  before: Outcome | null;
  after: Outcome | null;
  /** The first line of the failure, if the test fails now. With an event log, also why it is skipped or gone. */
  message: string | null;
}

/** A test that still passes, but may prove less. */
export interface Weakening {
  kind: 'now-risky' | 'fewer-assertions';
  test: string;
  message: string | null;
}

export interface Comparison {
  /** Whether every test of the first log kept its outcome. New tests, and skipped ones that now pass, do not count. */
  passed: boolean;
  testsBefore: number;
  testsAfter: number;
  unchanged: number;
  differences: Difference[];
  /** These are among the unchanged. */
  weakened: Weakening[];
  renamedClasses: RenamedClass[];
}

export const isRegression = (kind: DifferenceKind): boolean => kind !== 'new' && kind !== 'now-runs';

function kindOf(before: Entry, after: Entry): DifferenceKind | undefined {
  if (before.outcome === after.outcome)
    return after.outcome === 'passed' && before.assertions && after.assertions === 0 ? 'no-assertions' : undefined;
  if (after.outcome === 'passed') return before.outcome === 'failed' ? 'now-passes' : 'now-runs';
  return after.outcome === 'failed' ? 'now-fails' : 'now-skipped';
}

const byTest = (a: { test: string }, b: { test: string }): number => compareText(a.test, b.test);

/** Takes the tests of the first log, then those of the second. It forgets a test as soon as it has seen it in both. */
export class LogComparer {
  private readonly earlier = new EntryStore();
  private readonly unpaired: Unpaired = { before: [], after: [] };
  private readonly fileNames = new Map<string, string>();
  private readonly sharedClasses = new Set<string>();
  private readonly issues: Map<string, Issue[]>;
  private readonly riskyBefore: Set<string>;
  private readonly counts = { testsBefore: 0, testsAfter: 0, unchanged: 0 };
  private readonly differences: Difference[] = [];
  private readonly weakened: Weakening[] = [];
  private isReworded = false;

  constructor(issuesBefore: Issue[], issuesAfter: Issue[]) {
    this.riskyBefore = new Set(issuesBefore.filter(({ type }) => type === 'risky').map(({ subject }) => subject));
    this.issues = groupBy(issuesAfter, ({ subject }) => subject);
  }

  addBefore(testCase: TestCase): void {
    this.counts.testsBefore++;
    this.earlier.add(this.entryOf(testCase, null));
  }

  addAfter(testCase: TestCase): void {
    this.counts.testsAfter++;
    const { id, outcome, details, risk } = testCase;
    const text = outcome === 'failed' ? details : risk;
    const entry = this.entryOf(testCase, text ? messageIn(text, testCase) : null);
    const old = this.earlier.take(id);
    if (!old) this.unpaired.after.push({ ...entry, id: detached(id) });
    else {
      this.sharedClasses.add(classOf(old.id));
      this.judge(old, { ...entry, id: old.id });
    }
  }

  finish(idleClasses: IdleClasses): Comparison {
    const { unpaired, differences } = this;
    unpaired.before = this.earlier.takeAll();
    const renamedClasses = this.followRenames();
    const loosely = (id: string): string => classOf(id) + gistOf(id.slice(classOf(id).length + '::'.length));
    for (const pair of this.isReworded ? pairBy(unpaired, loosely) : []) this.judge(...pair);
    for (const pair of pairSkippedMethods(unpaired)) this.judge(...pair);

    const absent = new AbsentTests(unpaired.before, idleClasses, this.issues);
    for (const old of unpaired.before) {
      const { outcome, message } = absent.fateOf(old);
      if (outcome) this.judge(old, { ...old, outcome, message });
      else differences.push({ kind: 'vanished', test: old.id, before: old.outcome, after: null, message });
    }
    for (const { id, outcome, message } of unpaired.after)
      differences.push({
        kind: 'new',
        test: id,
        before: null,
        after: outcome,
        message: outcome === 'failed' ? message : null,
      });
    return {
      passed: !differences.some(({ kind }) => isRegression(kind)),
      ...this.counts,
      differences: differences.sort(byTest),
      weakened: this.weakened.sort(byTest),
      renamedClasses,
    };
  }

  private followRenames(): RenamedClass[] {
    const { unpaired } = this;
    const renamedClasses = findRenamedClasses(unpaired, this.sharedClasses);
    const newNames = new Map(renamedClasses.map(({ from, to }) => [from, to]));
    const renamed = (id: string): string => {
      const name = newNames.get(classOf(id));
      return name === undefined ? id : name + id.slice(classOf(id).length);
    };
    if (newNames.size > 0) for (const pair of pairBy(unpaired, renamed, (id) => id)) this.judge(...pair);
    for (const old of unpaired.before) old.id = renamed(old.id);
    return renamedClasses;
  }

  private entryOf({ id, outcome, assertions, file, risk, isReworded }: TestCase, message: string | null): Entry {
    this.isReworded ||= isReworded === true;
    if (file !== undefined && !this.fileNames.has(file)) this.fileNames.set(detached(file), detached(fileNameOf(file)));
    const fileName = file && this.fileNames.get(file);
    return { id, outcome, assertions, fileName, isRisky: risk !== undefined, message };
  }

  private judge(old: Entry, current: Entry): void {
    const { id: test, outcome } = current;
    const reason = (type: Issue['type']): string | undefined =>
      (this.issues.get(test) ?? this.issues.get(methodIdOf(test)))?.find((issue) => issue.type === type)?.message;
    const kind = kindOf(old, current);
    if (kind) {
      const message = outcome === 'passed' ? null : (current.message ?? reason('skipped')) || null;
      this.differences.push({ kind, test, before: old.outcome, after: outcome, message });
      return;
    }
    this.counts.unchanged++;
    if (outcome !== 'passed') return;
    const risk = current.isRisky ? current.message : reason('risky');
    const wasRisky = old.isRisky || this.riskyBefore.has(old.id);
    if (risk !== undefined && !wasRisky) this.weakened.push({ kind: 'now-risky', test, message: risk });
    if ((current.assertions ?? Number.POSITIVE_INFINITY) < (old.assertions ?? 0))
      this.weakened.push({
        kind: 'fewer-assertions',
        test,
        message: `${old.assertions} before, ${current.assertions} now`,
      });
  }
}

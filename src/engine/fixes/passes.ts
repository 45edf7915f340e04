import { setImmediate } from 'node:timers/promises';
import type { Evidence, Fix } from '../../rules/rule.js';
import { cached, flatMapped, groupBy, reachable, uniqueBy } from '../../text/collections.js';
import { Checker, type Located } from '../check.js';
import { type Recorded, record } from '../findings.js';
import type { Session } from '../session.js';
import { applyFixes } from './apply.js';

const MAX_PASSES = 10;
// Memory holds the trees of one batch and its relatives. Those of so few files are gone before V8 has to move them.
const LEAST_BATCH_SIZE = 10;

export interface Outcome {
  fixed: Recorded[];
  left: Recorded[];
  /** The changed files, in sets that have to be written together. */
  groups: string[][];
}

interface PassOptions {
  evidence?: Evidence;
  /** With 0, nothing is fixed. */
  maxPasses?: number;
}

/** Checks and fixes in memory until nothing is left to fix. Overlapping fixes wait for the next pass. */
export async function runPasses(session: Session, options: PassOptions): Promise<Outcome> {
  const { onProgress, signal } = session.options;
  const run = new Run(session, options);
  const paths = [...session.files];
  for (let done = 0, size = LEAST_BATCH_SIZE; done < paths.length; ) {
    const batch = paths.slice(done, done + size);
    run.finish(batch);
    // Each batch looks at its relatives anew. Growing with their number keeps a large family of classes linear.
    size = Math.max(LEAST_BATCH_SIZE, session.store.countTreesInUse() - batch.length);
    session.store.trim(new Set(batch));
    done += batch.length;
    onProgress?.(done, paths.length);
    // Lets the spinner turn and Ctrl-C through.
    await setImmediate();
    signal?.throwIfAborted();
  }
  return run.outcome();
}

class Run {
  private readonly fixed: Recorded[] = [];
  private readonly left = new Map<string, Recorded[]>();
  private readonly lasting: Recorded[] = [];
  private readonly partners = new Map<string, Set<string>>();

  constructor(
    private readonly session: Session,
    private readonly options: PassOptions,
  ) {}

  finish(batch: string[]): void {
    const latest = new Map<string, Located[]>();
    let pending = batch.filter((path) => !this.left.has(path));
    for (let pass = 0; pending.length > 0; pass++) {
      const mayFix = pass < (this.options.maxPasses ?? MAX_PASSES);
      const found = this.check(pending, latest, mayFix);
      for (const located of found) if (located.outlastsFix) this.lasting.push(record(located));
      pending = mayFix
        ? this.fix(
            found.filter((located) => this.isWanted(located)),
            latest,
          )
        : [];
    }
    for (const [path, found] of latest)
      this.left.set(path, found.filter((located) => !located.outlastsFix).map(record));
  }

  outcome(): Outcome {
    // Each pass finds these anew. Those of the first that had any are the ones to keep.
    const repeats = groupBy(this.lasting, ({ path, rule, test, message }) => [path, rule, test, message].join('\0'));
    const lasting = [...repeats.values()].flatMap((all) =>
      uniqueBy(
        all.filter(({ step }) => step === all[0]?.step),
        ({ offset }) => offset,
      ),
    );
    return {
      fixed: this.fixed,
      left: [...[...this.left.values()].flat(), ...lasting],
      groups: groupsOf(this.partners),
    };
  }

  /** A file that a fix reaches into joins the batch, so that its own findings are seen before it changes. */
  private check(paths: string[], latest: Map<string, Located[]>, mayFix: boolean): Located[] {
    const checker = new Checker(this.session, this.options.evidence);
    const seen = new Set<Fix | undefined>();
    const checked = reachable(paths, (path) => {
      const found = checker.check(path, latest.get(path));
      latest.set(path, found);
      const fresh = found.filter(
        (located) => mayFix && this.isWanted(located) && !seen.has(located.fix) && seen.add(located.fix),
      );
      return flatMapped(fresh, ({ fix }) => pathsOf(fix)).filter((other) => !latest.has(other));
    });
    return flatMapped(checked, (path) => latest.get(path) ?? []);
  }

  /** Returns the files to check again. */
  private fix(wanted: Located[], latest: Map<string, Located[]>): string[] {
    const taken = applyFixes(new Set(wanted.map(({ fix }) => fix as Fix)), this.session);
    if (taken.size === 0) return [];
    for (const located of wanted) if (taken.has(located.fix as Fix)) this.fixed.push(record(located));
    const next = new Set(wanted.map(({ path }) => path));
    for (const paths of [...taken].map(pathsOf)) {
      for (const path of paths) {
        next.add(path);
        cached(this.partners, path, () => new Set()).add(paths[0] as string);
        cached(this.partners, paths[0] as string, () => new Set()).add(path);
      }
    }
    for (const path of next) latest.set(path, latest.get(path)?.filter(({ fix }) => !taken.has(fix as Fix)) ?? []);
    return [...next];
  }

  private isWanted({ fix, path }: Located): boolean {
    return fix !== undefined && (fix.safety === 'safe' || this.session.settings.forFile(path).unsafe === true);
  }
}

const pathsOf = (fix: Fix | undefined): string[] => [...new Set(fix?.edits.map(({ path }) => path))];

function groupsOf(partners: Map<string, Set<string>>): string[][] {
  const seen = new Set<string>();
  return [...partners.keys()].sort().flatMap((start) => {
    if (seen.has(start)) return [];
    const group = reachable([start], (path) => partners.get(path) ?? []);
    for (const path of group) seen.add(path);
    return [group];
  });
}

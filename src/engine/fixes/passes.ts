import { setImmediate } from 'node:timers/promises';
import type { Evidence } from '../../rules/evidence.js';
import type { Fix } from '../../rules/rule.js';
import { detached } from '../../text/words.js';
import { cached, flatMapped, reachable } from '../../util/collections.js';
import { Checker, type Located } from '../check.js';
import { record } from '../findings.js';
import type { Session } from '../session.js';
import { applyFixes } from './apply.js';
import type { Ledger } from './ledger.js';
import { createPatch } from './patch.js';

const MAX_PASSES = 10;
// Memory holds the trees of one batch and its relatives. Those of so few files are gone before V8 has to move them.
const LEAST_BATCH_SIZE = 4;

export interface PassOptions {
  evidence?: Evidence;
  /** With 0, nothing is fixed. */
  maxPasses?: number;
  /** All patches will be asked for, so each batch makes its own. */
  wantsPatches?: boolean;
  /** Called after each batch, with the number of its files. */
  onBatch?: (count: number) => void;
}

/** Checks and fixes in memory until nothing is left to fix. Overlapping fixes wait for the next pass. */
export class Passes {
  /** The most files that one pass of the last batch knew the relatives of. */
  private filesInView = 0;

  /** A file with a fix that reaches beyond `bounds` is left unfinished. */
  constructor(
    private readonly session: Session,
    private readonly ledger: Ledger,
    private readonly bounds: ReadonlySet<string>,
    private readonly options: PassOptions,
  ) {}

  async finish(paths: readonly string[]): Promise<void> {
    for (let done = 0, size = LEAST_BATCH_SIZE; done < paths.length; ) {
      const batch = paths.slice(done, done + size);
      this.finishBatch(batch);
      // Each batch looks at its relatives anew. Growing with their number keeps a large family of classes linear.
      size = Math.max(LEAST_BATCH_SIZE, this.filesInView - batch.length);
      for (const path of batch) if (this.ledger.partners.has(path)) this.putAway(path);
      this.session.store.trim(new Set(batch));
      done += batch.length;
      this.options.onBatch?.(batch.length);
      // Lets the spinner turn, and Ctrl-C and the messages of other processes through.
      await setImmediate();
      this.session.options.signal?.throwIfAborted();
    }
  }

  private finishBatch(batch: string[]): void {
    const { left, lasting } = this.ledger;
    const { maxPasses = MAX_PASSES } = this.options;
    const latest = new Map<string, Located[]>();
    let pending = batch.filter((path) => !left.has(path));
    this.filesInView = 0;
    for (let pass = 0; pending.length > 0; pass++) {
      const found = this.check(pending, latest, pass < maxPasses);
      for (const located of found) if (located.outlastsFix) lasting.push(record(located));
      pending = pass < maxPasses ? this.fix(found, latest) : [];
    }
    for (const [path, found] of latest) {
      if (maxPasses > 0 && found.some((located) => this.isWanted(located) && !this.isInBounds(located)))
        left.delete(path);
      else left.set(path, found.filter((located) => !located.outlastsFix).map(record));
    }
  }

  /** Like its tree, a file's new text is cheapest to free at once. */
  private putAway(path: string): void {
    const { session, ledger, options } = this;
    const document = session.store.open(path);
    if (options.wantsPatches) ledger.patches.set(path, detached(createPatch(session.nameOf(path), document.history)));
    document.history = document.history.compacted();
  }

  /** A file that a fix reaches into joins the batch, so that its own findings are seen before it changes. */
  private check(paths: string[], latest: Map<string, Located[]>, mayFix: boolean): Located[] {
    const checker = new Checker(this.session, this.options.evidence);
    const seen = new Set<Fix | undefined>();
    const checked = reachable(paths, (path) => {
      const found = checker.check(path);
      latest.set(path, found);
      const fresh = found.filter(
        (located) => mayFix && this.mayApply(located) && !seen.has(located.fix) && seen.add(located.fix),
      );
      return flatMapped(fresh, ({ fix }) => pathsOf(fix)).filter((other) => !latest.has(other));
    });
    this.filesInView = Math.max(this.filesInView, checker.suite.hierarchy.countFilesInView());
    return flatMapped(checked, (path) => latest.get(path) ?? []);
  }

  /** Returns the files to check again. */
  private fix(found: Located[], latest: Map<string, Located[]>): string[] {
    const { fixed, partners, patches } = this.ledger;
    const wanted = found.filter((located) => this.mayApply(located));
    const taken = applyFixes(new Set(wanted.map(({ fix }) => fix as Fix)), this.session);
    if (taken.size === 0) return [];
    for (const located of wanted) if (taken.has(located.fix as Fix)) fixed.push(record(located));
    const next = new Set(wanted.map(({ path }) => path));
    for (const paths of [...taken].map(pathsOf)) {
      for (const path of paths) {
        next.add(path);
        patches.delete(path);
        cached(partners, path, () => new Set()).add(paths[0] as string);
        cached(partners, paths[0] as string, () => new Set()).add(path);
      }
    }
    for (const path of next) latest.set(path, latest.get(path)?.filter(({ fix }) => !taken.has(fix as Fix)) ?? []);
    return [...next];
  }

  private mayApply(located: Located): boolean {
    return this.isWanted(located) && this.isInBounds(located);
  }

  private isWanted({ fix, path }: Located): boolean {
    return fix !== undefined && (fix.safety === 'safe' || this.session.settings.forFile(path).unsafe === true);
  }

  /** The checker has already held every fix to the files of the run. */
  private isInBounds({ fix }: Located): boolean {
    return this.bounds === this.session.files || (fix?.edits ?? []).every(({ path }) => this.bounds.has(path));
  }
}

const pathsOf = (fix: Fix | undefined): string[] => [...new Set(fix?.edits.map(({ path }) => path))];

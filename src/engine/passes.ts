import { setImmediate } from 'node:timers/promises';
import type { Evidence } from '../rules/evidence.js';
import type { Fix } from '../rules/rule.js';
import { cached, flatMapped, reachable } from '../util/collections.js';
import { Checker, type PendingFinding } from './checker.js';
import type { Document } from './files/document.js';
import { applyFixes } from './fixes/apply.js';
import { pathsOf } from './fixes/obstacles.js';
import { OutsideFaults } from './outside-faults.js';
import type { Session } from './session.js';

const MAX_PASSES = 50;
// Memory holds the trees of one batch and its relatives. Those of so few files are gone before V8 has to move them.
const LEAST_BATCH_SIZE = 4;

/** What the passes have found and done in one file. */
export interface FileState {
  /** The findings on its present text. */
  left: PendingFinding[];
  fixed: PendingFinding[];
  /** The notices of all passes that stay although their fix is applied. */
  lasting: PendingFinding[];
  /** The files that share a fix with it. */
  linked: Set<Document>;
  /** It has a fix that reaches beyond its chunk. */
  isDeferred: boolean;
  /** How many passes had something to fix in it. */
  passes: number;
}

export interface PassOptions {
  evidence?: Evidence;
  /** Apply no fix. */
  reportOnly?: boolean;
  /** The only files that may be changed, if not all of the run. */
  chunk?: ReadonlySet<string>;
  /** Called after each batch, with the number of its files. */
  onBatch?: (count: number) => void;
}

/** Checks and fixes in memory. A changed file is checked again by all rules, until a pass has nothing to fix in it. */
export class Passes {
  readonly states = new Map<Document, FileState>();
  /** Every path that was checked, with or without a finding. */
  readonly checked = new Set<string>();
  private readonly outsideFaults = new OutsideFaults();
  private fixCount = 0;

  constructor(
    private readonly session: Session,
    private readonly options: PassOptions,
  ) {}

  /** Takes each file through its passes, a few at a time. */
  async sweep(paths: readonly string[]): Promise<void> {
    const { store, options } = this.session;
    for (let done = 0, size = LEAST_BATCH_SIZE; done < paths.length; ) {
      const batch = paths.slice(done, done + size);
      const filesInView = this.finish(batch.map((path) => store.presentPath(path)));
      // Each batch looks at its relatives anew. Growing with their number keeps a large family of classes linear.
      size = Math.max(LEAST_BATCH_SIZE, filesInView - batch.length);
      store.trees.endBatch(new Set(batch));
      done += batch.length;
      this.options.onBatch?.(batch.length);
      // Lets the spinner turn, and Ctrl-C and the messages of other processes through.
      await setImmediate();
      options.signal?.throwIfAborted();
    }
  }

  /** A fix in one file can give work to a relative that is done, so this sweeps until nothing changes. */
  async sweepUntilStable(paths: readonly string[]): Promise<void> {
    const { store } = this.session;
    for (let next = paths; ; next = [...new Set([...this.checked].map((path) => store.presentPath(path)))]) {
      const before = this.fixCount;
      await this.sweep(next);
      if (this.fixCount === before || this.checked.size === 1) return;
    }
  }

  /** Returns the most files that one pass looked at. */
  private finish(batch: string[]): number {
    let filesInView = 0;
    for (let pending = batch; pending.length > 0; ) {
      const checker = new Checker(this.session, this.outsideFaults, this.options.evidence);
      const fixable = this.check(pending, checker);
      filesInView = Math.max(filesInView, checker.suite.hierarchy.countFilesInView());
      pending = this.fix(fixable);
    }
    return filesInView;
  }

  /** A file that a fix reaches into joins the pass, so that its own findings are seen before it changes. */
  private check(paths: string[], checker: Checker): PendingFinding[] {
    const { session, options } = this;
    const fixable: PendingFinding[] = [];
    const reached = new Map<Fix, string[]>();
    reachable(paths, (path) => {
      const found = checker.check(path);
      this.checked.add(path);
      const document = found[0]?.document ?? session.store.opened(path);
      if (!document || (found.length === 0 && !this.states.has(document))) return [];
      const state = this.stateOf(document);
      // Without their fixes, which would keep whole trees alive.
      const kept = found.map((finding) => ({ ...finding, fix: undefined }));
      state.left = kept.filter(({ outlastsFix }) => !outlastsFix);
      for (const finding of kept) if (finding.outlastsFix) state.lasting.push(finding);

      return flatMapped(options.reportOnly ? [] : found, (finding) => {
        if (!finding.fix) return [];
        const isNew = !reached.has(finding.fix);
        const touched = cached(reached, finding.fix, pathsOf);
        const isInChunk = touched.every((other) => options.chunk?.has(other) ?? true);
        if (isInChunk) fixable.push(finding);
        else state.isDeferred = true;
        return isInChunk && isNew ? touched.filter((other) => session.includes(other)) : [];
      });
    });
    return fixable;
  }

  /** Returns the files to check again. */
  private fix(fixable: PendingFinding[]): string[] {
    const { session } = this;
    const applied = applyFixes(new Set(fixable.map(({ fix }) => fix as Fix)), session);
    if (applied.size === 0) return [];
    this.fixCount += applied.size;
    const next = new Set(fixable.map(({ document }) => document));
    for (const finding of fixable) {
      const changed = applied.get(finding.fix as Fix);
      if (!changed) continue;
      const state = this.stateOf(finding.document);
      state.fixed.push({ ...finding, fix: undefined });
      for (const document of changed) {
        next.add(document);
        state.linked.add(document);
        this.stateOf(document).linked.add(finding.document);
      }
    }
    for (const { document, about } of new Map(fixable.map((finding) => [finding.document, finding])).values()) {
      if (++this.stateOf(document).passes === MAX_PASSES)
        session.fail(document.path, 'was left as it is', `the fixes of ${about.rule} never end (please report this)`);
    }
    return [...next].map(({ path }) => path).filter((path) => session.includes(path));
  }

  private stateOf(document: Document): FileState {
    return cached(this.states, document, () => ({
      left: [],
      fixed: [],
      lasting: [],
      linked: new Set(),
      isDeferred: false,
      passes: 0,
    }));
  }
}

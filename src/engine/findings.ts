import type { Safety } from '../rules/rule.js';
import { SourceText } from '../text/source-text.js';
import { detached } from '../text/words.js';
import { groupBy, uniqueBy } from '../util/collections.js';
import type { Located } from './check.js';
import { byPlace, type Finding } from './results.js';
import type { Session } from './session.js';

/** What is kept of a finding once its batch is done. */
export interface Recorded extends Omit<Located, 'fix' | 'source' | 'outlastsFix'> {
  safety?: Safety;
  /** One of the files that its fix edits. */
  fixPath?: string;
}

export function record(located: Located): Recorded {
  const { rule, severity, message, path, offset, step, test, isInTest, fix, oncePerRun } = located;
  return {
    rule,
    severity,
    message: detached(message),
    path,
    offset,
    step,
    test: test && detached(test),
    isInTest,
    oncePerRun,
    safety: fix?.safety,
    fixPath: fix?.edits[0]?.path,
  };
}

/** Gives findings their lines, in the text before the edits or after them. */
export class Placer {
  private current?: { path: string; text: SourceText };
  private readonly places = new WeakMap<Finding, { path: string; offset: number }>();

  constructor(
    private readonly session: Session,
    private readonly isEdited: (path: string) => boolean = () => false,
  ) {}

  place(all: readonly Recorded[]): Finding[] {
    const placed = [...groupBy(all, ({ path }) => path).values()]
      .flat()
      .map((recorded) => ({ recorded, finding: this.toFinding(recorded) }))
      .sort((a, b) => byPlace(a.finding, b.finding));
    return uniqueBy(placed, ({ recorded, finding }) => (recorded.oncePerRun ? recorded.message : finding)).map(
      ({ finding }) => finding,
    );
  }

  readonly sourceLine = (finding: Finding): string => {
    const place = this.places.get(finding);
    if (!place) return '';
    const text = this.textOf(place.path);
    return text.slice({ start: text.lineStart(place.offset), end: text.lineEnd(place.offset) });
  };

  private textOf(path: string): SourceText {
    if (this.current?.path !== path) {
      const { history } = this.session.store.visit(path);
      const text = this.isEdited(path) ? new SourceText(path, history.text) : history.first;
      this.current = { path, text };
    }
    return this.current.text;
  }

  private toFinding({ rule, severity, message, path, offset: found, step, test, safety }: Recorded): Finding {
    const text = this.textOf(path);
    const { history } = this.session.store.open(path);
    const offset = this.isEdited(path)
      ? text.skipBlanks(history.forward(found, step, 'start'))
      : history.backward(found, step, 'start');
    const mark = text.lineOf(offset) === 1 && text.text.startsWith('\uFEFF') ? 1 : 0;
    const finding = {
      rule,
      severity,
      message,
      file: this.session.nameOf(path),
      line: text.lineOf(offset),
      column: Math.max(1, offset - text.lineStart(offset) + 1 - mark),
      test,
      fix: safety ?? null,
    };
    this.places.set(finding, { path, offset });
    return finding;
  }
}

import { cached, uniqueBy } from '../text/collections.js';
import { SourceText } from '../text/source-text.js';
import type { Located } from './check.js';
import { byPlace, type Finding } from './results.js';
import type { Session } from './session.js';

/** Gives findings their lines, in the text before the edits or after them. */
export class Placer {
  private readonly texts = new Map<string, SourceText>();
  private readonly lines = new WeakMap<Finding, { text: SourceText; offset: number }>();

  constructor(
    private readonly session: Session,
    private readonly isEdited: (path: string) => boolean = () => false,
  ) {}

  place(all: readonly Located[]): Finding[] {
    const placed = all
      .map((located) => ({ located, finding: this.toFinding(located) }))
      .sort((a, b) => byPlace(a.finding, b.finding));
    return uniqueBy(placed, ({ located, finding }) => (located.oncePerRun ? located.message : finding)).map(
      ({ finding }) => finding,
    );
  }

  readonly sourceLine = (finding: Finding): string => {
    const { text, offset = 0 } = this.lines.get(finding) ?? {};
    return text?.slice({ start: text.lineStart(offset), end: text.lineEnd(offset) }) ?? '';
  };

  private toFinding({ rule, severity, message, path, offset: found, step, test, fix }: Located): Finding {
    const { history } = this.session.store.open(path);
    const isEdited = this.isEdited(path);
    const text = cached(
      this.texts,
      path,
      () => new SourceText(this.session.nameOf(path), isEdited ? history.text : history.original),
    );
    const offset = isEdited
      ? text.skipBlanks(history.forward(found, step, 'start'))
      : history.backward(found, step, 'start');
    const mark = text.lineOf(offset) === 1 && text.text.startsWith('\uFEFF') ? 1 : 0;
    const finding = {
      rule,
      severity,
      message,
      file: text.path,
      line: text.lineOf(offset),
      column: Math.max(1, offset - text.lineStart(offset) + 1 - mark),
      test,
      fix: fix?.safety ?? null,
    };
    this.lines.set(finding, { text, offset });
    return finding;
  }
}

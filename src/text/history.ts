import { flatMapped } from '../util/collections.js';
import { type Edit, lastAtOrBefore, type Range, SourceText, splitLines } from './source-text.js';
import { compareText } from './words.js';

/** One edit, as the range it replaced and the range its text took. */
interface Move {
  before: Range;
  after: Range;
  text: string;
}

/** The edits of one step, in order. */
type Round = Omit<Edit, 'path'>[];

type Time = 'before' | 'after';
type Side = 'start' | 'end';

/** The texts that a file went through, so that a place in one can be found in another. */
export class History {
  private constructor(
    /** Shared by all steps, so that its lines are found once. */
    readonly first: SourceText,
    private readonly steps: Move[][],
    readonly text: string,
  ) {}

  static of(text: string): History {
    return new History(new SourceText('', text), [], text);
  }

  get original(): string {
    return this.first.text;
  }

  get length(): number {
    return this.steps.length;
  }

  /** The edits must not overlap. */
  apply(edits: Round): History {
    const sorted = flatMapped(edits, (edit) => narrowed(edit, this.text)).sort(
      (a, b) => a.start - b.start || a.end - b.end || compareText(a.order ?? '', b.order ?? ''),
    );
    const moves = movesOf(sorted);
    return new History(this.first, [...this.steps, moves], moved(this.text, moves));
  }

  /** Where a place in the text after `step` steps is now. `side` picks an end where an edit touched it. */
  forward(offset: number, step: number, side: Side): number {
    return this.steps.slice(step).reduce((at, moves) => translate(moves, at, 'before', 'after', side), offset);
  }

  /** Where a place in the text after `step` steps was in the original. */
  backward(offset: number, step: number, side: Side): number {
    return this.steps.slice(0, step).reduceRight((at, moves) => translate(moves, at, 'after', 'before', side), offset);
  }

  /** Ranges of the original, outside which nothing changed. */
  touchedRanges(): Range[] {
    return flatMapped(this.steps.entries(), ([step, moves]) =>
      moves.map(({ before }) => ({
        start: this.backward(before.start, step, 'start'),
        end: this.backward(before.end, step, 'end'),
      })),
    ).sort((a, b) => a.start - b.start);
  }

  /** The ranges that the last step replaced, or wrote. */
  lastRanges(when: Time): Range[] {
    return (this.steps.at(-1) ?? []).map((move) => move[when]);
  }
}

function movesOf(sorted: Round): Move[] {
  let shift = 0;
  return sorted.map(({ start, end, text }) => {
    const after = { start: start + shift, end: start + shift + text.length };
    shift += text.length - (end - start);
    return { text, before: { start, end }, after };
  });
}

function moved(source: string, moves: Move[]): string {
  const parts: string[] = [];
  let copied = 0;
  for (const { before, text } of moves) {
    parts.push(source.slice(copied, before.start), text);
    copied = before.end;
  }
  parts.push(source.slice(copied));
  return parts.join('');
}

/** An edit that only drops lines, as the deletions themselves, so that places in the lines that stay are kept. */
function narrowed(edit: Round[number], source: string): Round {
  if (edit.start === edit.end || !edit.text.includes('\n')) return [edit];
  const kept = splitLines(edit.text);
  const deletions: Round = [];
  let [start, found] = [edit.start, 0];
  for (const line of splitLines(source.slice(edit.start, edit.end))) {
    if (line === kept[found]) found++;
    else deletions.push({ start, end: start + line.length, text: '' });
    start += line.length;
  }
  return found === kept.length ? deletions : [edit];
}

function translate(moves: Move[], offset: number, from: Time, to: Time, side: Side): number {
  const move = moves[lastAtOrBefore(moves, side === 'end' ? offset : offset - 1, (candidate) => candidate[from].start)];
  if (!move) return offset;
  return offset < move[from].end ? move[to][side] : offset - move[from].end + move[to].end;
}

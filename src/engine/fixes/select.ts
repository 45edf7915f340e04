import type { Fix } from '../../rules/rule.js';
import type { Edit } from '../../text/source-text.js';
import { cached } from '../../util/collections.js';

const [FREE, POINT, EDGE, INSIDE] = [0, 1, 2, 3];

/** The edits chosen for one file, and the text that they have claimed. */
class Claims {
  readonly edits: Edit[] = [];
  private readonly byStart = new Map<number, Edit[]>();
  private readonly insertions = new Map<number, Edit>();
  /** For each character: free, free but for an insertion before it, the first of a replaced range, or a later one. */
  private readonly marks: Uint8Array;

  constructor(length: number) {
    this.marks = new Uint8Array(length + 1);
  }

  allows(edit: Edit): boolean {
    const { start, end } = edit;
    if (this.has(edit)) return true;
    if (start === end) {
      const other = this.insertions.get(start);
      return this.marks[start] !== INSIDE && (!other || (other.order !== undefined && edit.order !== undefined));
    }
    for (let at = start; at < end; at++)
      if (this.marks[at] !== FREE && (at > start || this.marks[at] !== POINT)) return false;
    return true;
  }

  /** Identical edits merge, as when two fixes need one import. */
  add(edit: Edit): void {
    if (this.has(edit)) return;
    cached(this.byStart, edit.start, () => []).push(edit);
    this.edits.push(edit);
    const { start, end } = edit;
    if (start === end) this.insertions.set(start, edit);
    this.marks.fill(INSIDE, start, end);
    this.marks[start] = start < end ? EDGE : this.marks[start] || POINT;
  }

  private has({ start, end, text, order }: Edit): boolean {
    const others = this.byStart.get(start) ?? [];
    return others.some((other) => other.end === end && other.order === order && other.text === text);
  }
}

export interface Selection {
  taken: Set<Fix>;
  edits: Map<string, Edit[]>;
  /** The first text of each new file. */
  creates: Map<string, string>;
  /** The new path for each old one. */
  renames: Map<string, string>;
}

/** Takes fixes in order, leaving out each that overlaps one already taken or wants the same name for another file. */
export function selectFixes(fixes: Iterable<Fix>, lengthOf: (path: string) => number): Selection {
  const claims = new Map<string, Claims>();
  const taken = new Set<Fix>();
  const creates = new Map<string, string>();
  const renames = new Map<string, string>();
  const isFree = (path: string): boolean => !creates.has(path) && ![...renames.values()].includes(path);
  for (const fix of fixes) {
    const { creates: ownCreates = [], renames: ownRenames = [] } = fix;
    const claimsOf = (path: string): Claims => {
      const created = ownCreates.find((file) => file.path === path);
      // A file that is not created after all must leave no length behind.
      if (created && !creates.has(path)) return new Claims(created.text.length);
      return cached(claims, path, () => new Claims(creates.get(path)?.length ?? lengthOf(path)));
    };
    const fits =
      ownCreates.every(({ path, text }) => creates.get(path) === text || isFree(path)) &&
      ownRenames.every(({ from, to }) => renames.get(from) === to || (!renames.has(from) && isFree(to))) &&
      fix.edits.every((edit) => claimsOf(edit.path).allows(edit));
    if (!fits) continue;
    for (const { path, text } of ownCreates) creates.set(path, text);
    for (const { from, to } of ownRenames) renames.set(from, to);
    for (const edit of fix.edits) claimsOf(edit.path).add(edit);
    taken.add(fix);
  }
  const edited = [...claims].filter(([, { edits }]) => edits.length > 0);
  return { taken, edits: new Map(edited.map(([path, { edits }]) => [path, edits])), creates, renames };
}

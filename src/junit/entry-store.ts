import { cached } from '../util/collections.js';
import type { Entry } from './entry.js';
import { detached } from './names.js';

const MAX_BATCH = 1000;

type Row = [name: string, Entry['outcome'], assertions: number | null, fileName: string | null, isRisky: 0 | 1];

/** A test's class, or its outermost JavaScript suite. */
const groupOf = (id: string): string => id.slice(0, Math.max(0, id.search(/::| > /)));

/** The first log's tests. Each class stays packed in a string until it is asked for: as objects they take ten times the memory. */
export class EntryStore {
  private readonly packed = new Map<string, string[]>();
  /** Tests of one name are taken in the order of the log. */
  private readonly unpacked = new Map<string, Entry[]>();
  private batch: Row[] = [];
  private group = '';

  add({ id, outcome, assertions, fileName, isRisky }: Entry): void {
    const group = groupOf(id);
    if (group !== this.group || this.batch.length === MAX_BATCH) {
      this.pack();
      this.group = detached(group);
    }
    this.batch.push([id.slice(group.length), outcome, assertions ?? null, fileName ?? null, isRisky ? 1 : 0]);
  }

  take(id: string): Entry | undefined {
    this.pack();
    for (const entry of this.unpack(groupOf(id))) cached(this.unpacked, entry.id, () => []).push(entry);
    const entries = this.unpacked.get(id);
    if (entries?.length === 1) this.unpacked.delete(id);
    return entries?.shift();
  }

  takeAll(): Entry[] {
    this.pack();
    return [...[...this.unpacked.values()].flat(), ...[...this.packed.keys()].flatMap((group) => this.unpack(group))];
  }

  private pack(): void {
    if (this.batch.length === 0) return;
    cached(this.packed, this.group, () => []).push(JSON.stringify(this.batch));
    this.batch = [];
  }

  private unpack(group: string): Entry[] {
    const batches = this.packed.get(group) ?? [];
    const prefix = batches.length > 0 ? detached(group) : '';
    this.packed.delete(group);
    return batches
      .flatMap((batch) => JSON.parse(batch) as Row[])
      .map(([name, outcome, assertions, fileName, isRisky]) => ({
        id: prefix + name,
        outcome,
        assertions: assertions ?? undefined,
        fileName: fileName ?? undefined,
        isRisky: isRisky === 1,
        message: null,
      }));
  }
}

export class Stock {
  private readonly counts = new Map<string, number>();

  add(name: string, count: number): void {
    if (count < 1) throw new RangeError('The count must be positive.');
    this.counts.set(name, (this.counts.get(name) ?? 0) + count);
  }

  async reserve(name: string): Promise<void> {
    if (!this.counts.get(name)) throw new Error(`${name} is sold out.`);
  }
}

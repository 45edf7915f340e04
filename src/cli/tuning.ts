import { getHeapStatistics, setFlagsFromString } from 'node:v8';

const SMALL_HEAP_BYTES = 80 * 1024 * 1024;

/** Sets V8 up for a short run and a small heap. */
export function tuneEngine(): void {
  // A run is over before inlining has earned back the time that it takes to compile.
  setFlagsFromString('--no-turbo-inlining');
  // With a process on each core, no core is free to optimize code that is only warm. Later Nodes lack the flag.
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=1000000');
  // Nor is one free to help the collector, which would wait for it.
  setFlagsFromString('--no-parallel-scavenge');
  limitHeapGrowth();
}

/**
 * V8 would let the heap grow to four times what is in use. That spares a small heap many collections, and is too much
 * for a large one. A run over one huge file never gets to a timer, so the limit is the rule and is lifted by exception.
 */
function limitHeapGrowth(): void {
  const allow = (percent: number): void => setFlagsFromString(`--heap-growing-percent=${percent}`);
  allow(25);
  const timer = setInterval(() => {
    const isSmall = getHeapStatistics().used_heap_size < SMALL_HEAP_BYTES;
    allow(isSmall ? 200 : 25);
    if (!isSmall) clearInterval(timer);
  }, 100).unref();
}

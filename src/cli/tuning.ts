import { setFlagsFromString } from 'node:v8';

/** Sets V8 up for a short run and a small heap. */
export function tuneEngine(): void {
  // A run is over before inlining has earned back the time that it takes to compile.
  setFlagsFromString('--no-turbo-inlining');
  // With a process on each core, no core is free to optimize code that is only warm. Later Nodes lack the flag.
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=500000');
  // V8 would let the heap grow to four times what is in use.
  setFlagsFromString('--heap-growing-percent=25');
}

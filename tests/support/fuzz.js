/** Seeds until the time is up. FUZZ_SEED repeats a run from its first seed, and FUZZ_SECONDS sets its length. */
export function* fuzzRounds() {
  const end = Date.now() + Number(process.env.FUZZ_SECONDS ?? 120) * 1000;
  for (let seed = Number(process.env.FUZZ_SEED ?? Date.now() % 1e9); Date.now() < end; seed++) yield seed;
}

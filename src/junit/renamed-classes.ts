import { cached, groupBy } from '../util/collections.js';
import type { Entry, Unpaired } from './entry.js';
import { classOf, methodIdOf } from './names.js';

export interface RenamedClass {
  from: string;
  to: string;
}

interface TestClass {
  name: string;
  /** Its short name, without the words that a rename adds or drops. */
  stem: string;
  methods: Set<string>;
  fileNames: Set<string | undefined>;
}

/**
 * Finds the classes that only the first log has and that the second has under another name. `shared` are in both.
 * Where two fit equally well neither is taken, since a wrong guess would hide lost tests.
 */
export function findRenamedClasses({ before, after }: Unpaired, shared: ReadonlySet<string>): RenamedClass[] {
  const [gone, come] = [classesOf(before, shared), classesOf(after, shared)];
  const byMethod = new Map<string, TestClass[]>();
  for (const type of come.values())
    for (const method of gone.has(type.name) ? [] : type.methods) cached(byMethod, method, () => []).push(type);
  const matches = [...gone.values()].flatMap((old) => {
    const methods = come.has(old.name) ? [] : [...old.methods];
    const candidates = [...new Set(methods.flatMap((method) => byMethod.get(method) ?? []))];
    return best(candidates.map((type) => ({ from: old.name, to: type.name, likeness: likeness(old, type) })));
  });
  return [...groupBy(matches, ({ to }) => to).values()].flatMap(best).map(({ from, to }) => ({ from, to }));
}

function best<T extends { likeness: number }>(matches: T[]): T[] {
  const [first, second] = matches.sort((a, b) => b.likeness - a.likeness);
  return first && first.likeness > (second?.likeness ?? 0) ? [first] : [];
}

function likeness(old: TestClass, type: TestClass): number {
  const common = [...old.methods].filter((method) => type.methods.has(method)).length;
  const share = common / Math.max(old.methods.size, type.methods.size);
  const hasSameFile = [...old.fileNames].some((name) => name !== undefined && type.fileNames.has(name));
  const ties = Number(hasSameFile) + Number(old.stem === type.stem);
  // One method name in common proves nothing: many classes have a testConstructor().
  const fits = ties > 0 ? share >= 0.5 : share === 1 && common > 1;
  return fits ? ties + share : 0;
}

function classesOf(entries: Entry[], shared: ReadonlySet<string>): Map<string, TestClass> {
  const classes = new Map<string, TestClass>();
  for (const { id, fileName } of entries) {
    const name = classOf(id);
    if (name === '' || shared.has(name)) continue;
    const type = cached(classes, name, () => ({
      name,
      stem: name.replace(/^.*\\|_|test(case|s)?/gi, '').toLowerCase(),
      methods: new Set<string>(),
      fileNames: new Set<string | undefined>(),
    }));
    type.methods.add(methodIdOf(id).slice(name.length));
    type.fileNames.add(fileName);
  }
  return classes;
}

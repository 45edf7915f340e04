import { type Tag, tagsNamed } from './tags.js';

export type Cloning = 'deep' | 'shallow';

/** What a test says that it depends on. */
export interface DependsTarget {
  /** Absent where the target is in the test's own class. */
  className?: string;
  /** A method, or `class` for a whole class. */
  member: string;
  cloning?: Cloning;
}

const CLONINGS = new Map<string, Cloning>([
  ['clone', 'deep'],
  ['shallowClone', 'shallow'],
]);

/** As in PHPUnit 9, all before the first blank is an option, known or not. */
export function readDependsValue(value: string): DependsTarget {
  const blank = value.indexOf(' ');
  const target = value.slice(blank + 1);
  const cloning = blank < 0 ? undefined : CLONINGS.get(value.slice(0, blank));
  const [first = '', second] = target.split('::');
  return second === undefined ? { member: first, cloning } : { className: first, member: second, cloning };
}

export const spellTarget = ({ className, member }: DependsTarget): string =>
  className === undefined ? member : `${className}::${member}`;

export const dependsTags = (tags: readonly Tag[]): Tag[] => tagsNamed(tags, 'depends');

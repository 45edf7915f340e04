import type { ClassLike } from '../php/outline.js';
import { isPhpunitClass } from '../phpunit/names.js';
import type { Target } from '../phpunit/version.js';
import { isDefined } from '../util/collections.js';
import { type FrameworkRow, frameworkOf, kinOf } from './frameworks-table.js';
import type { Hierarchy } from './hierarchy.js';

/** The frameworks that a class builds on, installed or not. A trait has those of its users. */
function frameworksOf(type: ClassLike, hierarchy: Hierarchy): FrameworkRow[] {
  const hosts = type.kind === 'trait' ? [type, ...hierarchy.heirsOf(type)] : [type];
  const names = hosts.flatMap((host) => {
    const { types, outside } = hierarchy.lineage(host);
    return [...types.map(({ fullName }) => fullName), ...outside];
  });
  return [...new Set(names.map((name) => frameworkOf(name) ?? kinOf(name)).filter(isDefined))];
}

/** The parents and traits of a type that nothing is known about. Any of them may declare any method. */
export const unknownSourcesOf = (type: ClassLike, hierarchy: Hierarchy): string[] =>
  hierarchy.lineage(type).outside.filter((name) => !isPhpunitClass(name) && !frameworkOf(name));

/** Whether a framework whose source is out of reach gives a type its own method under one of PHPUnit's names. */
export function suppliedMethod(type: ClassLike, name: string, hierarchy: Hierarchy): 'static' | 'instance' | undefined {
  const key = name.toLowerCase();
  for (const source of hierarchy.lineage(type).outside) {
    const methods = frameworkOf(source)?.methods?.toLowerCase().split(' ') ?? [];
    if (methods.includes(key)) return 'instance';
    if (methods.includes(`::${key}`)) return 'static';
  }
  return undefined;
}

/** The tags that have to stay in a type's doc comments: those of the settings, and those that its frameworks read. */
export const keptTagsOf = (type: ClassLike, hierarchy: Hierarchy, { keepTags }: Target): readonly string[] => [
  ...keepTags,
  ...frameworksOf(type, hierarchy).flatMap(({ tags = [] }) => tags),
];

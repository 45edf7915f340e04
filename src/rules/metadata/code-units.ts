import { splitWords, type Tag } from '../../annotations/tags.js';
import { isBuiltinClass } from '../../php/builtins.js';
import { isClassName, vendorOf, withoutRoot } from '../../php/namespace.js';
import type { ClassLike } from '../../php/outline.js';
import { isPhpunitClass } from '../../phpunit/names.js';
import type { Suite } from '../../suite/suite.js';
import { effectiveTags } from './dead-tags.js';

/** What a `@covers` or `@uses` names. */
export interface CodeUnit {
  tag: Tag;
  /** As PHPUnit read it, with the default class. */
  written: string;
  /** Absent for a function. */
  className?: string;
  /** A method or function. Absent for a whole class. */
  member?: string;
  /** The class that declares it, if that is in reach. */
  type?: ClassLike;
  /** `unseen`: it may exist out of reach. `missing`: it does not exist, or holds no code that could be covered. */
  standing: 'found' | 'unseen' | 'missing';
  /** It had a selector such as `<public>`, which no attribute has. */
  isWidened?: boolean;
}

/** The units of these tags as `runner` reads them, which takes in its default class. */
export function codeUnitsOf(tags: Tag[], runner: ClassLike, suite: Suite): CodeUnit[] {
  const classTags = effectiveTags(runner, suite);
  const units = tags.flatMap((tag) => {
    const name = (splitWords(tag.value)[0] ?? '').replace(/\(\)$/, '');
    const prefix = name.startsWith('::') && classTags.find((other) => other.name === `${tag.name}DefaultClass`)?.value;
    return readUnits(tag, (splitWords(prefix || '')[0] ?? '') + name, runner, suite);
  });
  const found = units.flatMap(({ type }) => type?.fullName ?? []);
  // A framework's base class that cannot be seen shows that there is more code than we have.
  const seesAll = found.length > 0 && suite.hierarchy.lineage(runner).outside.every(isPhpunitClass);
  const isNowhere = ({ className, member = '' }: CodeUnit): boolean => {
    const name = className ?? member;
    const isNextToFound = vendorOf(name) !== '' && found.some((other) => vendorOf(other) === vendorOf(name));
    return (
      seesAll ||
      isNextToFound ||
      (vendorOf(name) !== '' && className !== undefined && suite.project.hasAutoloadFolder(name, runner.file))
    );
  };
  return units.map((unit) =>
    unit.standing === 'unseen' && !unit.type && isNowhere(unit) ? { ...unit, standing: 'missing' } : unit,
  );
}

function readUnits(tag: Tag, written: string, runner: ClassLike, suite: Suite): CodeUnit[] {
  const { hierarchy } = suite;
  const [head = '', member] = written.split('::');
  const name = head.replace(/<extended>$/, '');
  const base = { tag, written };
  if (head === '' && member) {
    const standing = isFunction(withoutRoot(member), runner, suite) ? 'found' : 'unseen';
    return [{ ...base, member: withoutRoot(member), standing }];
  }
  if (!isClassName(name) || isBuiltinClass(withoutRoot(name))) return [{ ...base, standing: 'missing' }];
  const type = hierarchy.find(name, runner.file);
  // PHPUnit knew nothing of imports and namespaces here.
  if (!type && !name.includes('\\') && hierarchy.find(runner.namespace.resolve(name), runner.file))
    return [{ ...base, standing: 'missing' }];
  if (!type && member === undefined && isFunction(withoutRoot(name), runner, suite))
    return [{ ...base, member: withoutRoot(name), standing: 'found' }];

  const isSelector = member?.startsWith('<');
  const method = isSelector ? undefined : member;
  if (!type) {
    const isWidened = isSelector || name !== head;
    return [{ ...base, className: withoutRoot(name), member: method, standing: 'unseen', isWidened }];
  }
  const within = (owner: ClassLike, more?: Partial<CodeUnit>): CodeUnit => ({
    ...base,
    className: owner.fullName,
    type: owner,
    standing: owner.kind === 'interface' ? 'missing' : 'found',
    ...more,
  });
  if (name !== head)
    return hierarchy
      .lineage(type)
      .types.flatMap((above) => (above.kind === 'trait' && above !== type ? [] : within(above)));
  if (!method) return [within(type, { isWidened: isSelector })];
  // From 12 a method is found only under the class that declares it.
  const declared = hierarchy.findMethod(type, method);
  if (declared) return [within(declared.owner, { member: declared.name })];
  const isSeenWhole = hierarchy.lineage(type).outside.every(isBuiltinClass);
  return [within(type, { member: method, standing: isSeenWhole ? 'missing' : 'unseen' })];
}

const isFunction = (name: string, near: ClassLike, suite: Suite): boolean =>
  /(^|\\)[a-z_]\w*$/.test(name) &&
  suite.project.filesThat('definesFunction', name, near.file).some((file) => file.declaresFunction(name));

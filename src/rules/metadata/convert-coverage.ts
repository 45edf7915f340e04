import { splitWords, type Tag } from '../../annotations/tags.js';
import { isClassName, withoutRoot } from '../../php/namespace.js';
import type { ClassLike } from '../../php/outline.js';
import type { Version } from '../../phpunit/version.js';
import type { Suite } from '../../suite/suite.js';
import { capitalized } from '../../text/words.js';
import { attribute } from './attributes.js';
import type { Conversion } from './conversion.js';
import { effectiveTags } from './dead-tags.js';

/** Where a tag's first word ends. Prose after it was never read, and stays. */
export const firstWordEnd = (tag: Tag): number =>
  tag.value.includes('@') ? tag.end : tag.end - tag.value.length + (splitWords(tag.value)[0]?.length ?? 0);

/** Adds the attribute for a `@covers` or `@uses` as `runner` reads it, which takes in that class's default. */
export function addCoverage(tag: Tag, runner: ClassLike, conversion: Conversion, version: Version, suite: Suite): void {
  const kind = capitalized(tag.name);
  const written = (splitWords(tag.value)[0] ?? '').replace(/\(\)$/, '');
  const defaults = written.startsWith('::')
    ? effectiveTags(runner, suite).filter(({ name }) => name === `${tag.name}DefaultClass`)
    : [];
  const target = (splitWords(defaults[0]?.value ?? '')[0] ?? '') + written;
  const [unit = '', member] = target.split('::');
  const className = unit.replace(/<extended>$/, '');
  const add = (name: string, ...args: Parameters<typeof attribute>[2][]): unknown =>
    conversion.attributes.push(attribute(tag, kind + name, ...args));

  if (unit === '' && member) add('Function', withoutRoot(member));
  else if (!isClassName(className))
    conversion.losses.push(`@${tag.name} ${tag.value} names nothing that can be covered.`);
  else if (member === undefined && isFunction(className, runner, suite)) add('Function', withoutRoot(className));
  else if (member && !member.startsWith('<') && version.atLeast('11.1')) add('Method', { className }, member);
  else {
    const type = suite.hierarchy.find(className, runner.file);
    const hasTraitForm = version.atLeast('11.2') && !(version.atLeast('11.4') && version.below('11.5.4'));
    add(type?.kind === 'trait' && hasTraitForm ? 'Trait' : 'Class', { className });
    if (member !== undefined || unit !== className)
      conversion.notes.push(
        `PHPUnit ${version} has no attribute for @${tag.name} ${target}, so the whole class is named instead.`,
      );
    if (type?.kind === 'interface' && tag.name === 'covers')
      conversion.notes.push(
        `${className} is an interface, which PHPUnit refuses to cover: name a class that implements it.`,
      );
  }
}

function isFunction(name: string, near: ClassLike, suite: Suite): boolean {
  return (
    /(^|\\)[a-z_]\w*$/.test(name) &&
    !suite.hierarchy.find(name, near.file) &&
    suite.project.filesThat('definesFunction', name, near.file).some((file) => file.declaresFunction(name))
  );
}

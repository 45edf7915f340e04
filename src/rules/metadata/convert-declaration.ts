import { readRequirement } from '../../annotations/requires.js';
import { type Tag, tagsNamed } from '../../annotations/tags.js';
import { type ClassLike, isConcrete, type Method } from '../../php/outline.js';
import { mayPredate, type Target, type Version } from '../../phpunit/version.js';
import { attributesNamed, hasMetadata } from '../../suite/metadata.js';
import type { Suite } from '../../suite/suite.js';
import { capitalized } from '../../text/words.js';
import { Memo } from '../../util/memo.js';
import { isInPackage } from '../../util/paths.js';
import { attribute } from './attributes.js';
import { Conversion } from './conversion.js';
import { convertCoverage } from './convert-coverage.js';
import { copyClassDependencies } from './convert-depends.js';
import { slotOf } from './convert-requires.js';
import { convertTag, type Site } from './convert-tags.js';
import { type Annotated, effectiveTags, isCoverageTag, isFilteredAuthor, liveTags, sizeOf } from './dead-tags.js';

/** A doc block's conversion, and the other declarations that must be converted with it. */
export interface Converted {
  conversion: Conversion;
  links: Annotated[];
}

export function convertDeclaration(declaration: Annotated, version: Version, target: Target, suite: Suite): Converted {
  const site: Site = {
    declaration,
    tags: effectiveTags(declaration, suite),
    conversion: new Conversion(),
    version,
    target,
    suite,
  };
  const { conversion } = site;
  const links =
    declaration.kind === 'method'
      ? convertMethod(declaration, site)
      : declaration.kind === 'trait'
        ? convertTrait(declaration, site)
        : convertClass(declaration, site);
  keepAuthorGroups(site);
  return { conversion, links: links.filter(({ file }) => !isInPackage(file.path)) };
}

const hasClassDependencies = (type: ClassLike, suite: Suite): boolean => suite.dependencies.ofClass(type).length > 0;
const movesToClass = (tag: Tag): boolean => isCoverageTag(tag) || sizeOf(tag) !== undefined;

/** PHPUnit never reads attributes on a trait, so its tags only leave: the classes that use it collect them. */
function convertTrait(trait: ClassLike, site: Site): Annotated[] {
  const { conversion, tags, suite } = site;
  if (tags.length === 0) return [];
  for (const tag of tags) convertTag(tag, site);
  for (const list of [conversion.attributes, conversion.notes, conversion.losses]) list.length = 0;
  const users = suite.hierarchy
    .childrenOf(trait)
    .filter((user) => user.kind === 'class' && suite.tests.isTestClass(user));
  if (users.length === 0)
    conversion.obstacles.push(
      'PHPUnit reads no attribute on a trait, and no class in reach uses this one. Put the attributes on the classes that do.',
    );
  return users;
}

function convertClass(type: ClassLike, site: Site): Annotated[] {
  const { conversion, suite } = site;
  const coverage = convertCoverage(type, site);
  for (const tag of site.tags) {
    convertTag(tag, site);
    conversion.attributes.push(...coverage.filter((wanted) => wanted.tag === tag));
  }
  conversion.attributes.push(...coverage.filter(({ tag }) => !tag || !site.tags.includes(tag)));

  for (const tag of liveTags(type, suite)) if (!site.tags.includes(tag)) conversion.take(tag);

  const traits = suite.hierarchy.traitsOf(type).filter((trait) => liveTags(trait, suite).length > 0);
  if (!isConcrete(type)) return traits;
  const tests = suite.tests.runBy(type).map(({ method }) => method);
  const moving = tests.flatMap((test) =>
    liveTags(test, suite)
      .filter(movesToClass)
      .map((tag) => ({ test, tag })),
  );
  const sized = moving.find(({ tag }) => sizeOf(tag));
  if (sized && sharedSize(type, suite))
    conversion.attributes.push(attribute(sized.tag, capitalized(sharedSize(type, suite) ?? '')));
  return [...traits, ...(hasClassDependencies(type, suite) ? tests : moving.map(({ test }) => test))];
}

const sharedSizes = new Memo<ClassLike, string | undefined>();

/** The size that all tests of a class have, by their own tag or the class's. */
function sharedSize(type: ClassLike, suite: Suite): string | undefined {
  return sharedSizes.get(suite, type, () => {
    const ofClass =
      effectiveTags(type, suite).map(sizeOf).find(Boolean) ??
      ['small', 'medium', 'large'].find((size) => hasMetadata(type, size));
    const sizes = new Set(
      suite.tests.runBy(type).map(({ method }) => liveTags(method, suite).map(sizeOf).find(Boolean) ?? ofClass),
    );
    if (ofClass) sizes.add(ofClass);
    return sizes.size === 1 ? [...sizes][0] : undefined;
  });
}

function convertMethod(method: Method, site: Site): Annotated[] {
  const { conversion, tags, suite } = site;
  const hosts = suite.tests.isTest(method) ? suite.tests.hostsOf(method) : [];
  const dependent = hosts.find((host) => hasClassDependencies(host, suite));
  if (dependent)
    copyClassDependencies(
      method,
      effectiveTags(dependent, suite).filter(({ name }) => name === 'depends'),
      conversion,
      suite,
    );
  for (const tag of tags) convertTag(tag, site);
  noteDoubledRequirements(hosts, site);
  if (attributesNamed(method).length > 0 && site.target.from?.atLeast('10') && tags.length > 0) {
    conversion.notes.push(
      'An attribute hid these annotations from PHPUnit. As attributes they take effect: run the test.',
    );
  }
  if (!dependent && !tags.some(movesToClass)) return [];
  const runners = suite.tests.runnersOf(method);
  moveCoverage(runners, site);
  moveSize(runners, site);
  return runners;
}

function moveCoverage(runners: ClassLike[], { tags, conversion }: Site): void {
  if (!tags.some(({ name }) => name === 'covers')) return;
  const excluded = runners.find((runner) => attributesNamed(runner, /^CoversNothing$/i).length > 0);
  if (runners.length === 0)
    conversion.losses.push(
      'Coverage attributes go on classes, and no class in reach runs this test: add them to those that do.',
    );
  else if (excluded)
    conversion.losses.push(
      `${excluded.name} covers nothing, and no attribute lets one method overrule that: move the test to a class of its own.`,
    );
}

function moveSize(runners: ClassLike[], { tags, conversion, version, suite }: Site): void {
  const tag = tags.find(sizeOf);
  const size = tag && sizeOf(tag);
  if (!tag || !size || (runners.length > 0 && runners.every((runner) => sharedSize(runner, suite) === size))) return;
  if (version.below('11')) conversion.attributes.push(attribute(tag, 'Group', size));
  else
    conversion.losses.push(
      `From PHPUnit 11 only a class has a size, and not all tests of this one are ${size}: move the test to a class with #[${capitalized(size)}].`,
    );
}

function noteDoubledRequirements(hosts: ClassLike[], { tags, conversion, target }: Site): void {
  const slots = (from: readonly Tag[]): Map<string, string> =>
    new Map(
      tagsNamed(from, 'requires').flatMap((tag) => {
        const requirement = readRequirement(tag.value);
        return requirement ? [[slotOf(requirement), tag.value] as const] : [];
      }),
    );
  for (const [slot, value] of mayPredate(target, '10') ? slots(tags) : []) {
    if (hosts.some((host) => (slots(host.tags).get(slot) ?? value) !== value)) {
      conversion.notes.push(
        `In PHPUnit 9 this test's @requires ${slot} replaced its class's. From 10 both must hold, so it may now be skipped.`,
      );
    }
  }
}

function keepAuthorGroups({ declaration, conversion, suite }: Site): void {
  const tags = declaration.kind === 'trait' ? [] : declaration.tags;
  for (const tag of tags.filter((own) => isFilteredAuthor(own, declaration.file, suite))) {
    conversion.tags.push(tag);
    conversion.attributes.push(attribute(tag, 'Group', tag.value));
  }
}

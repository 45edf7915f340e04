import type { Tag } from '../../annotations/tags.js';
import { withoutRoot } from '../../php/namespace.js';
import { type ClassLike, isConcrete } from '../../php/outline.js';
import { mayPredate, type Version } from '../../phpunit/version.js';
import { argumentsOf, attributesNamed, hasMetadata } from '../../suite/metadata.js';
import { capitalized } from '../../text/words.js';
import { groupBy, uniqueBy } from '../../util/collections.js';
import { attribute, type Wanted } from './attributes.js';
import { type CodeUnit, codeUnitsOf } from './code-units.js';
import type { Site } from './convert-tags.js';
import { isCoverageTag, liveTags } from './dead-tags.js';

/** More methods of one class than this are written as that class. */
const MOST_METHODS = 4;

const isCovers = ({ name }: Tag): boolean => name === 'covers';
const keyOf = (className = '', member?: string): string => `${withoutRoot(className)}::${member ?? ''}`.toLowerCase();
const unitKey = ({ className, member }: CodeUnit): string => keyOf(className, member);

/**
 * The coverage attributes of a class, for its own tags and those of its tests. A test could name its own targets, but
 * an attribute holds for the whole class, so the class gets what lets every test cover at least what it did.
 */
export function convertCoverage(type: ClassLike, site: Site): Wanted[] {
  const { conversion, version, suite } = site;
  const tests = isConcrete(type) ? suite.tests.runBy(type).map(({ method }) => method) : [];
  const counted = tests.filter((test) => !hasMetadata(test, 'coversNothing'));
  const ofTests = counted.map((test) => liveTags(test, suite).filter(isCoverageTag));
  const ofClass = site.tags.filter(isCoverageTag);
  const nothing = site.tags.find(({ name }) => name === 'coversNothing');
  const testsCover = ofTests.flat().some(isCovers);
  if (nothing && !testsCover) return [attribute(nothing, 'CoversNothing')];
  if (ofClass.length + ofTests.flat().length === 0 || attributesNamed(type, /^CoversNothing$/i).length > 0) return [];

  const all = codeUnitsOf([...ofClass, ...ofTests.flat()], type, suite);
  const missing = all.filter(({ tag, standing }) => standing === 'missing' && isCovers(tag));
  const mayNameNothing = attributesNamed(type, /^Covers/i).length === 0 && !needsMetadata(type, site);
  const isLimited = nothing !== undefined || ofClass.some(isCovers);
  // Up to 9, a test with a target that PHPUnit could not find covered all that it ran, like one without any.
  const wasVoid = missing.length > 0 && mayPredate(site.target, '10');
  const coversAll = mayNameNothing && (wasVoid || (!isLimited && ofTests.some((tags) => !tags.some(isCovers))));
  const units = coversAll ? all.filter(({ tag }) => !isCovers(tag) && ofClass.includes(tag)) : all;
  const covered = simplify(
    units.filter(({ tag }) => isCovers(tag)),
    presentKeys(type, 'Covers'),
    version,
  );
  const known = [...presentKeys(type, 'Covers'), ...covered.map(unitKey), ...presentKeys(type, 'Uses')];
  const used = simplify(
    units.filter(({ tag }) => !isCovers(tag)),
    known,
    version,
  );

  const lists = new Set(
    ofTests.map((tags) =>
      String(
        tags
          .filter(isCovers)
          .map(({ value }) => value)
          .sort(),
      ),
    ),
  );
  const widened = covered.find((unit) => unit.isWidened);
  if (missing[0])
    conversion.coverageNote = `@covers ${missing[0].written} names nothing that can be covered${coversAll ? `, so PHPUnit counted all that the test ran. To keep that, ${type.name} gets no Covers attribute: add the right ones.` : ', and gets no attribute.'}`;
  else if (coversAll && testsCover)
    conversion.coverageNote = `Coverage attributes hold for a whole class, and some tests of ${type.name} have no @covers. So that they still count, the tags of the others are dropped.`;
  else if (!coversAll && lists.size > 1)
    conversion.coverageNote = `Coverage attributes hold for a whole class, so each test of ${type.name} now covers what any of them named.`;
  else if (widened) conversion.coverageNote = `${type.name} now covers the whole class in place of ${widened.written}.`;
  return [...covered, ...used].map((unit) => attributeFor(unit, version));
}

/** With this setting a test that names nothing covers nothing, and is risky. */
function needsMetadata({ file }: ClassLike, { suite }: Site): boolean {
  const options = suite.project.configurationFor(file)?.options ?? {};
  return options.forceCoversAnnotation === 'true' || options.requireCoverageMetadata === 'true';
}

const presentKeys = (type: ClassLike, verb: string): string[] =>
  attributesNamed(type, new RegExp(`^${verb}(Class|Trait|Method|Function)$`, 'i')).map((present) => {
    const [first, second] = argumentsOf(present, type);
    return /Function$/i.test(present.name) ? keyOf('', first) : keyOf(first, second);
  });

/** The fewest units that hold all of these, less what the `known` keys hold already. */
function simplify(all: CodeUnit[], known: string[], version: Version): CodeUnit[] {
  const valid = all.filter(({ standing }) => standing !== 'missing');
  const units = uniqueBy(valid, unitKey);
  const byClass = groupBy(units, ({ className }) => keyOf(className));
  const widened = units.map((unit) => {
    const peers = byClass.get(keyOf(unit.className)) ?? [];
    const whole = peers.find(({ member }) => member === undefined);
    if (!unit.className || whole) return (unit.className && whole) || unit;
    const isAll = peers.length > 1 && peers.length === unit.type?.methods.length;
    const staysMethod = version.atLeast('11.1') && peers.length <= MOST_METHODS && !isAll;
    return staysMethod ? unit : { ...unit, member: undefined, isWidened: !isAll };
  });
  const isKnown = (unit: CodeUnit): boolean =>
    known.includes(unitKey(unit)) || (unit.className !== undefined && known.includes(keyOf(unit.className)));
  return uniqueBy(widened, unitKey).filter((unit) => !isKnown(unit));
}

/** CoversTrait and UsesTrait came with 11.2, and were deprecated for a few releases. */
export const hasTraitAttributes = (version: Version): boolean =>
  version.atLeast('11.2') && !(version.atLeast('11.4') && version.below('11.5.4'));

function attributeFor({ tag, className, member, type }: CodeUnit, version: Version): Wanted {
  const verb = capitalized(tag.name);
  if (className === undefined) return attribute(tag, `${verb}Function`, member ?? '');
  if (member) return attribute(tag, `${verb}Method`, { className }, member);
  return attribute(tag, verb + (type?.kind === 'trait' && hasTraitAttributes(version) ? 'Trait' : 'Class'), {
    className,
  });
}

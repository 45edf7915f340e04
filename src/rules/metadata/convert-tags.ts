import { FIXTURE_OF_HOOK, HOOK_TAGS } from '../../annotations/catalogue.js';
import { splitWords, type Tag } from '../../annotations/tags.js';
import { isConcrete } from '../../php/outline.js';
import type { Target, Version } from '../../phpunit/version.js';
import type { Suite } from '../../suite/suite.js';
import { capitalized } from '../../text/words.js';
import { attribute } from './attributes.js';
import type { Conversion } from './conversion.js';
import { convertDataProvider, convertTestWith } from './convert-data-sets.js';
import { convertDepends } from './convert-depends.js';
import { convertRequires } from './convert-requires.js';
import { type Annotated, isCoverageTag, sizeOf } from './dead-tags.js';

export interface Site {
  declaration: Annotated;
  /** All tags that are converted together. */
  tags: Tag[];
  conversion: Conversion;
  /** The version whose attributes are written. */
  version: Version;
  target: Target;
  suite: Suite;
}

const MARKERS = new Set([...HOOK_TAGS, 'test', 'runInSeparateProcess', 'runTestsInSeparateProcesses']);
const SWITCHES = new Map([
  ['backupGlobals', 'BackupGlobals'],
  ['backupStaticAttributes', 'BackupStaticProperties'],
  ['backupStaticProperties', 'BackupStaticProperties'],
  ['preserveGlobalState', 'PreserveGlobalState'],
]);
const READ_FROM_10 = /^(backupStaticProperties|exclude)/;

/** Converts one tag. Coverage, and a size on a method, are only taken here: the class collects them. */
export function convertTag(tag: Tag, site: Site): void {
  const { declaration, conversion, target } = site;
  const { name, value } = tag;
  const size = sizeOf(tag);
  const isOnMethod = declaration.kind === 'method';
  if (READ_FROM_10.test(name) && !target.from?.atLeast('10'))
    conversion.notes.push(`PHPUnit 9 did not read @${name}. From 10 it takes effect.`);

  const oddity = whyRefused(tag, site);
  if (oddity) {
    conversion[name === 'group' || name === 'ticket' ? 'take' : 'takeName'](tag);
    conversion.notes.push(oddity);
  } else if (size)
    conversion[name === 'group' ? 'take' : 'takeName'](tag, isOnMethod ? [] : [attribute(tag, capitalized(size))]);
  else if (MARKERS.has(name)) conversion.takeName(tag, [attribute(tag, capitalized(name))]);
  else if (SWITCHES.has(name)) convertSwitch(tag, site);
  else if (name === 'group' || name === 'ticket' || name === 'testdox')
    conversion.take(
      tag,
      value === '' ? [] : [attribute(tag, name === 'testdox' ? 'TestDox' : capitalized(name), value)],
    );
  else if (name === 'depends') convertDepends(tag, conversion, isOnMethod);
  else if (name === 'dataProvider') convertDataProvider(tag, conversion);
  else if (name === 'testWith' && isOnMethod) convertTestWith(tag, declaration, conversion);
  else if (name === 'requires') convertRequires(tag, site.tags, conversion);
  else if (isCoverageTag(tag)) conversion.take(tag, [], firstWordEnd(tag));
  else convertOddity(tag, site);
}

/** Why the target would complain of the attribute for a tag that changed no outcome, so that it gets none. */
function whyRefused(tag: Tag, { declaration, version }: Site): string | undefined {
  if (version.atLeast('12.5.33') && FIXTURE_OF_HOOK.get(tag.name.toLowerCase()) === declaration.name.toLowerCase())
    return `PHPUnit ${version} refuses a hook attribute on ${declaration.name}(), so @${tag.name} is dropped. The method runs once now, not twice.`;
  const isGroup = tag.name === 'group' || tag.name === 'ticket' || sizeOf(tag) !== undefined;
  return isGroup && version.atLeast('13.4') && declaration.kind === 'class' && !isConcrete(declaration)
    ? `No test inherited @${tag.name} from the abstract ${declaration.name}, and PHPUnit 13.4 deprecates the attribute there, so it gets none.`
    : undefined;
}

/** Where a tag's first word ends. Prose after it was never read, and stays. */
const firstWordEnd = (tag: Tag): number =>
  tag.value.includes('@') ? tag.end : tag.end - tag.value.length + (splitWords(tag.value)[0]?.length ?? 0);

function convertSwitch(tag: Tag, { conversion, target }: Site): void {
  const isKnown = tag.value === 'enabled' || tag.value === 'disabled';
  const takesEffect = isKnown || target.from?.atLeast('10');
  conversion.take(
    tag,
    takesEffect ? [attribute(tag, SWITCHES.get(tag.name) ?? '', { code: String(tag.value === 'enabled') })] : [],
  );
  if (!takesEffect)
    conversion.notes.push(
      `@${tag.name} says neither "enabled" nor "disabled", so PHPUnit 9 ignored it, and it is dropped.`,
    );
}

function convertOddity(tag: Tag, { declaration, tags, conversion, version, target }: Site): void {
  const isOnMethod = declaration.kind === 'method';
  switch (tag.name) {
    case 'doesNotPerformAssertions': {
      const wasIgnored = !isOnMethod && target.from?.below('10');
      conversion.takeName(tag, wasIgnored ? [] : [attribute(tag, 'DoesNotPerformAssertions')]);
      if (wasIgnored)
        conversion.notes.push(
          'PHPUnit 9 ignored @doesNotPerformAssertions on a class, so it is dropped. Put the attribute on the tests that assert nothing.',
        );
      else if (!isOnMethod && !target.from)
        conversion.notes.push(
          'PHPUnit 9 ignored @doesNotPerformAssertions on a class. From 10 it makes each test that does assert risky.',
        );
      break;
    }
    case 'coversNothing': {
      const isUnsupported = isOnMethod && version.atLeast('12.3') && version.below('13.3');
      conversion.takeName(tag, isUnsupported || !isOnMethod ? [] : [attribute(tag, 'CoversNothing')]);
      if (isUnsupported)
        conversion.losses.push(
          `PHPUnit ${version} does not support CoversNothing on a method: move the test to a class that has it.`,
        );
      break;
    }
    case 'runClassInSeparateProcess':
      conversion.takeName(tag, [
        attribute(tag, version.below('12.4') ? 'RunClassInSeparateProcess' : 'RunTestsInSeparateProcesses'),
      ]);
      if (version.atLeast('12.4'))
        conversion.notes.push(
          'RunClassInSeparateProcess is deprecated from PHPUnit 12.4, so each test gets a process of its own instead.',
        );
      break;
    case 'coversDefaultClass':
    case 'usesDefaultClass':
      if (tags.find((other) => other.name === tag.name) === tag) conversion.take(tag, [], firstWordEnd(tag));
      else conversion.refuse(tag, `PHPUnit refuses a second @${tag.name}. Keep one.`);
      break;
    case 'excludeGlobalVariableFromBackup':
      conversion.take(tag, [attribute(tag, 'ExcludeGlobalVariableFromBackup', tag.value)]);
      break;
    case 'excludeStaticPropertyFromBackup': {
      const [className = '', property, surplus] = splitWords(tag.value);
      if (property && !surplus)
        conversion.take(tag, [attribute(tag, 'ExcludeStaticPropertyFromBackup', { className }, property)]);
      else conversion.refuse(tag, `@${tag.name} needs exactly a class and a property. Correct it.`);
    }
  }
}

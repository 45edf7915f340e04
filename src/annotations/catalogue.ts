import { nearest, words } from '../text/words.js';
import { cached } from '../util/collections.js';
import { EXCEPTION_TAGS } from './expected-exception.js';

export type Level = 'class' | 'method';

export const HOOK_TAGS = words('before after beforeClass afterClass preCondition postCondition');
/** The method that PHPUnit calls at each hook's time anyway. In lower case. */
export const FIXTURE_OF_HOOK = new Map([
  ['before', 'setup'],
  ['after', 'teardown'],
  ['beforeclass', 'setupbeforeclass'],
  ['afterclass', 'teardownafterclass'],
  ['precondition', 'assertpreconditions'],
  ['postcondition', 'assertpostconditions'],
]);
export const SIZE_TAGS = words('small medium large');

const ON_BOTH = words(`depends group ticket testdox doesNotPerformAssertions backupGlobals backupStaticAttributes
  backupStaticProperties preserveGlobalState covers uses coversNothing requires`);
const ON_METHODS = words(
  'test dataProvider testWith runInSeparateProcess excludeGlobalVariableFromBackup excludeStaticPropertyFromBackup',
);
const ON_CLASSES = words('runTestsInSeparateProcesses runClassInSeparateProcess coversDefaultClass usesDefaultClass');

/** The tags that attributes replace, by where PHPUnit read them. */
export const METADATA_TAGS: Record<Level, ReadonlySet<string>> = {
  class: new Set([...ON_BOTH, ...SIZE_TAGS, ...ON_CLASSES]),
  method: new Set([...ON_BOTH, ...SIZE_TAGS, ...HOOK_TAGS, ...ON_METHODS]),
};

export const PHPUNIT_TAGS: ReadonlySet<string> = new Set([
  ...METADATA_TAGS.class,
  ...METADATA_TAGS.method,
  ...EXCEPTION_TAGS,
]);

// Real tags of other tools that are a letter or two from one of PHPUnit's.
const LOOKALIKES = new Set(words('require required requiresPhp tickets dependsOn expectedExceptions'));

const guesses = new Map<string, string | undefined>();

/** The PHPUnit tag that `name` is a slip for. Short names are near too many words, so there only case counts. */
export function intendedTag(name: string): string | undefined {
  if (PHPUNIT_TAGS.has(name) || LOOKALIKES.has(name)) return undefined;
  // Without its blank, the message's first word runs into the tag.
  const inside = EXCEPTION_TAGS.findLast(
    (tag) => tag !== 'expectedException' && name.startsWith(tag) && /^[a-z]+$/.test(name.slice(tag.length)),
  );
  const guess = cached(guesses, name, () => nearest(name, PHPUNIT_TAGS, name.length >= 15 ? 3 : 2)) ?? inside;
  if (!guess || guess.length >= 12) return guess;
  return nearest(name, [guess], guess.length >= 6 ? 1 : 0);
}

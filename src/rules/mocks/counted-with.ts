import { tagsNamed } from '../../annotations/tags.js';
import { callsIn } from '../../php/file.js';
import type { Method } from '../../php/outline.js';
import { mayPredate } from '../../phpunit/version.js';
import { runsThrough } from '../../suite/doubles/runs.js';
import { isArgumentRule } from '../../suite/doubles/setups.js';
import { attributesNamed, hasMetadata } from '../../suite/metadata.js';
import { prependStatements } from '../../text/blocks.js';
import { callPattern } from '../api/rename-call.js';
import { type Check, type Fix, safeFix } from '../rule.js';
import { ANY } from './any-count.js';
import { checksNothing } from './argument-rules.js';

const TAG = 'doesNotPerformAssertions';
const COUNTING = 'addToAssertionCount(1)';

export const countedWith: Check = {
  kinds: {
    'with-counts-as-assertion': 'A test says that it asserts nothing, but its with() now counts as an assertion.',
  },
  triggers: /expectNotToPerformAssertions|doesNotPerformAssertions/i,

  *php(file, { suite, target }) {
    // Later such a with() gets a count, which is an assertion whether it is called or not.
    if (!['11', ANY.deprecated, '13'].some((release) => target.to.atLeast(release) && mayPredate(target, release)))
      return;
    for (const test of suite.tests.declaredIn(file)) {
      const [call] = callsIn(test, callPattern('expectNotToPerformAssertions'));
      if (!call && !hasMetadata(test, TAG) && !hasMetadata(test.owner, TAG)) continue;
      const checksArguments = [...runsThrough(test, suite)].some(({ setups }) =>
        setups.some(({ links }) => links.some((link) => isArgumentRule(link) && !checksNothing(link))),
      );
      if (!checksArguments) continue;
      yield {
        at: call?.nameRange ?? test.nameRange,
        kind: 'with-counts-as-assertion',
        severity: 'warning',
        message: `From PHPUnit 11 with() counts as an assertion, so this test, which says that it performs none, is risky. Call $this->${COUNTING} instead, which holds whether or not the double is called.`,
        fix: call
          ? safeFix([file.replace({ start: call.nameRange.start, end: call.end }, COUNTING)])
          : replaceAttribute(test),
      };
    }
  },
};

/** An annotation has to become an attribute first. */
function replaceAttribute(test: Method): Fix | undefined {
  const { file, braces, owner } = test;
  const [attribute] = attributesNamed(test, /^DoesNotPerformAssertions$/i);
  if (!attribute || !braces || tagsNamed(test.tags, TAG).length > 0 || hasMetadata(owner, TAG)) return undefined;
  const group = { start: attribute.groupStart, end: file.skipBlanks(attribute.end) + 1 };
  if (!/^#\[[^,]*\]$/.test(file.slice(group))) return undefined;
  return safeFix([file.remove(group), ...prependStatements(file, braces, [`$this->${COUNTING};`])]);
}

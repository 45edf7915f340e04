import type { Method } from '../../php/outline.js';
import { dependenciesOf, inlineSetSizes, providersOf } from '../../suite/metadata.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit, Range } from '../../text/source-text.js';
import { counted } from '../../text/words.js';
import { type Check, type Diagnostic, safeFix } from '../rule.js';
import { addParameters } from './rename-parameters.js';
import { addOption, optionOf } from './use-edits.js';
import { dataOf, type Feed, feedsOf, sharersOf } from './uses.js';

const OPTION = 'validateArgumentCount';

export const surplusValues: Check = {
  kinds: { 'surplus-values': 'A data set has more values than its test has parameters.' },
  triggers: /dataProvider|testWith/i,

  *php(file, { suite, target, evidence }) {
    if (target.to.below('12.2')) return;
    const hasOption = target.to.atLeast('12.4') && !target.keepAnnotations;
    for (const test of suite.tests.declaredIn(file).filter(({ parameters }) => !parameters.at(-1)?.isVariadic)) {
      const room = test.parameters.length;
      const variadic = (): Edit[] | undefined => addParameters(test, ['...$unused'], suite);
      if (providersOf(test).length === 0 && inlineSetSizes(test).some((size = 0) => size > room))
        yield surplus(test, test.nameRange, variadic());
      for (const feed of feedsOf(test, suite)) {
        if (optionOf(feed, OPTION, 0) === undefined && mostValues(feed, suite, evidence.surplusValueCount(test)) > room)
          yield surplus(test, feed.use.at, hasOption ? addOption(feed, OPTION, 'false') : variadic());
      }
    }
  },
};

const surplus = (test: Method, at: Range, edits: Edit[] | undefined): Diagnostic => ({
  at,
  kind: 'surplus-values',
  effect: 'exit-code',
  message: `A data set has more values than the ${counted(test.parameters.length, 'parameter')} of ${test.name}(), for which PHPUnit 12.2 and later fail the run. Add the parameters, or remove the values.`,
  fix: edits && safeFix(edits),
});

const requiredOf = (test: Method): number =>
  test.parameters.findLastIndex(({ defaultValue, isVariadic }) => !defaultValue && !isVariadic) +
  1 -
  dependenciesOf(test).length;

/** How many values the largest set can be shown to have. */
function mostValues(feed: Feed, suite: Suite, logged = 0): number {
  const data = dataOf(feed, suite);
  const shapes = data.flatMap((sets) => sets.shapes);
  const seen = shapes.reduce((most, { keys }) => Math.max(most, keys.length), 0);
  if (data.length > 0 && data.every(({ isKnown }) => isKnown) && !shapes.some(({ isOpen }) => isOpen)) return seen;
  // A set that cannot be read has a value, and as many as any other test needs of it.
  return Math.max(seen, 1, logged, ...sharersOf(feed, suite).map(requiredOf));
}

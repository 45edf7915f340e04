import { quote } from '../../php/literals.js';
import type { Method } from '../../php/outline.js';
import { oldestOf } from '../../phpunit/version.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { type Context, completeFix, type Fix } from '../rule.js';
import { familyOf, StaticPlan } from './make-static.js';
import type { Feed } from './uses.js';
import { joinWords, providerWord, receiverOf, wrap } from './wrapper.js';

/** Whether a method may use the value of a parameter. */
export const reads = (method: Method, parameter: string): boolean =>
  method.file.bodyMatches(
    method,
    new RegExp(`\\$\\{?${parameter.slice(1)}\\b|func_(get|num)_arg|compact\\s*\\(|get_defined_vars`),
  );

/** Gives each test a static provider that calls its old one as PHPUnit 9 did. */
export function wrapAll(feeds: Feed[], context: Context): Fix | undefined {
  const edits = feeds.map((feed) => wrapOne(feed, context));
  return edits.includes(undefined) ? undefined : completeFix(edits.flatMap((own) => own ?? []));
}

function wrapOne(feed: Feed, { suite, target }: Context): Edit[] | undefined {
  const { test, use, providers } = feed;
  const methods = [...new Set(feed.methods.flatMap((method) => [...familyOf(method, suite)]))];
  const plans = feed.methods.map((method) => StaticPlan.for(method, suite, oldestOf(target)));
  const isStatic = feed.methods.every((method, place) => !plans[place]?.obstacleFor(method) && !plans[place]?.doubt);
  const takesName = methods.some((method) => method.parameters[0] && reads(method, method.parameters[0].name));
  const needsArgument = methods.some(({ parameters: [first] }) => first && !first.defaultValue && !first.isVariadic);

  const receiver = receiverOf(feed, suite);
  const isTestCase = providers.every(({ host }) => !host || suite.tests.isTestClass(host));
  const object = isStatic ? `${receiver}::` : `(new ${receiver}(${isTestCase ? quote(use.method) : ''}))->`;
  const argument = takesName ? quote(test.name) : needsArgument ? "''" : '';
  const word = providerWord(feed);
  const name = takesName ? joinWords(word, 'for', test.name) : nameFor(word, test, suite);
  const wrapper = wrap(feed, name, [`return ${object}${use.method}(${argument});`], suite);
  return wrapper && [...wrapper.edits, ...(isStatic ? plans.flatMap(({ fix }) => fix.edits) : [])];
}

const subjectOf = (name: string): string =>
  name.replace(/^(get|test|provider?|dataProvider|data)(_|(?=[A-Z]))/, '').replace(/_?(data_?)?provider$/i, '');

/** `provideRows` for `getRows` or `rowsProvider`, unless another method would lead to that name too. */
function nameFor(provider: string, test: Method, suite: Suite): string {
  const subject = subjectOf(provider);
  const rivals = suite.hierarchy
    .relativesOf(test.owner)
    .flatMap(({ methods }) => methods)
    .filter((method) => method.name !== provider && !suite.tests.isTest(method));
  const name = joinWords('provide', subject);
  const isFree =
    subject !== '' &&
    name !== provider &&
    !rivals.some((rival) => subjectOf(rival.name).toLowerCase() === subject.toLowerCase());
  return isFree ? name : joinWords(provider, 'statically');
}

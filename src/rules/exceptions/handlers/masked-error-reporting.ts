import { callsIn } from '../../../php/file.js';
import { stringValue } from '../../../php/literals.js';
import type { Method } from '../../../php/outline.js';
import { type Call, descendants, isOperation, isVariable, type Node, unwrap } from '../../../php/syntax.js';
import { mayPredate } from '../../../phpunit/version.js';
import { hasMetadata } from '../../../suite/metadata.js';
import type { Suite } from '../../../suite/suite.js';
import { isFixtureOrHook } from '../../../suite/tests.js';
import { groupBy, isDefined } from '../../../util/collections.js';
import { addAttribute } from '../../metadata/add-attribute.js';
import { completeFix, type Rule, safeFix } from '../../rule.js';
import { sets } from './balance.js';
import { functionOf, HANDLER_WORDS, handlerCallsIn, reachedFrom, reachedInRun, testsServedBy } from './reach.js';
import { callsIntoHandlers } from './tested-code.js';

const ATTRIBUTE = 'WithoutErrorHandler';
/** The function, or a method that wraps it. */
const READS_LEVEL = /error_reporting|getErrorReporting/i;

export const maskedErrorReporting: Rule = {
  id: 'masked-error-reporting',
  summary: 'Gives #[WithoutErrorHandler] to tests that ask error_reporting() whether an error counts.',
  severity: 'error',
  fix: 'safe',
  since: '10.5',
  triggers: new RegExp(`${HANDLER_WORDS.source}|expectException\\b`, 'i'),

  *php(file, context) {
    const { suite, target } = context;
    if (!mayPredate(target, '10')) return;
    const sites = [
      ...handlerCallsIn(file, suite).filter((call) => leadsToLevelCheck(call, suite)),
      // Reading the classes that a test names costs more than a hook may spend.
      ...(context.isMigrating
        ? callsIntoHandlers(file, suite, (method) => callsIn(method, READS_LEVEL).some(checksLevel))
        : []),
    ];
    for (const [method, [site]] of groupBy(sites, ({ scope }) => scope.method as Method)) {
      const tests = testsServedBy(method, suite).filter(
        (test) => !hasMetadata(test, ATTRIBUTE) && isMasked(test, suite),
      );
      if (!site || tests.length === 0) continue;
      const edits = tests.map((test) =>
        needsPhpunitsHandler(test) ? undefined : addAttribute(test, ATTRIBUTE, context),
      );
      // For a fixture that is an attribute on every test of the class, which a plain run should not spring on anyone.
      const makeFix = isFixtureOrHook(method) ? completeFix : safeFix;
      const asker = functionOf(site) ? 'this check takes' : `the handler behind ${site.name}() takes`;
      const isFatal = tests.some((test) => test.file.bodyMatches(test, /E_USER_ERROR/));
      yield {
        at: site.nameRange,
        message: `From PHPUnit 10 error_reporting() holds only fatal levels during a test, so ${asker} every error for a silenced one${isFatal ? ', and an E_USER_ERROR that is passed on ends the whole run' : ''}. Give the test #[${ATTRIBUTE}].`,
        effect: isFatal ? 'stops-run' : undefined,
        fix: edits.every(isDefined) ? makeFix(edits.flat()) : undefined,
      };
    }
  },
};

/** `$level & error_reporting()`, but not `error_reporting() & ~$level`, which only makes a new level. */
function isTestedForLevel(node: Node): boolean {
  const outer = isOperation(node.parent, '()') ? node.parent : node;
  return (
    isOperation(outer.parent, '&') &&
    outer.parent.children.length === 2 &&
    !outer.parent.children.some((operand) => isOperation(unwrap(operand), '~'))
  );
}

function checksLevel(call: Call): boolean {
  if (!READS_LEVEL.test(call.name) || call.args.length > 0) return false;
  const holder = isOperation(call.parent, '=') ? call.parent.children[0] : undefined;
  const block = call.parent?.parent?.parent;
  if (holder?.kind !== 'variable' || !block) return isTestedForLevel(call);
  return descendants(block).some((node) => isVariable(node, holder.name) && isTestedForLevel(node));
}

/** It checks the level, or installs a handler from a class that does. */
function leadsToLevelCheck(site: Call, suite: Suite): boolean {
  if (functionOf(site)) return checksLevel(site);
  const reached = reachedFrom(site, suite).slice(1);
  const installs = reached.some((one) => one.isSure && sets(one, 'error'));
  const files = new Set(installs ? reached.map(({ call }) => call.scope.file) : []);
  const calls = [...reached.map(({ call }) => call), ...[...files].flatMap((file) => file.callsMatching(READS_LEVEL))];
  return calls.some(checksLevel);
}

/** A test that sets a level of its own has lifted the mask. One that only puts a saved level back has not. */
const isMasked = (test: Method, suite: Suite): boolean =>
  !reachedInRun(test, suite).some(({ call }) => {
    const [first, second] = call.args.map(({ value }) => value);
    const isIni = /^\\?ini_?set$/.test(call.key) && stringValue(first) === 'error_reporting';
    const level = isIni ? second : functionOf(call) === 'error_reporting' ? first : undefined;
    const isInTest = call.scope.owner !== undefined && suite.tests.isTestClass(call.scope.owner);
    return isInTest && level !== undefined && !/\$|error_reporting/.test(call.scope.file.slice(level));
  });

/** Only PHPUnit's own handler collects the deprecations that a test expects. */
const needsPhpunitsHandler = (test: Method): boolean =>
  hasMetadata(test, 'expectedDeprecation') ||
  test.file.bodyMatches(test, /expect(User)?Deprecation(Message\w*)?\([^)]/i);

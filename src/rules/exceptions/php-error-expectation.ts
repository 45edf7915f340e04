import { withoutRoot } from '../../php/namespace.js';
import { namespacedName } from '../../phpunit/names.js';
import type { Range } from '../../text/source-text.js';
import type { Diagnostic, Rule } from '../rule.js';
import { annotatedExpectation, EXPECTATION_CALL, expectedClass } from './expectations.js';

const RECIPE =
  'Call set_error_handler(static function ($level, $message) { throw new \\ErrorException($message, $level, $level); }), expect \\ErrorException, and call restore_error_handler() in a finally block.';

const isErrorClass = (name: string | undefined): boolean =>
  /^PHPUnit\\Framework\\Error\\(Error|Warning|Notice|Deprecated)$/i.test(namespacedName(withoutRoot(name ?? '')));

export const phpErrorExpectation: Rule = {
  id: 'php-error-expectation',
  summary: 'Finds tests that expect PHP warnings, notices or deprecations as exceptions.',
  severity: 'error',
  since: '9',
  triggers: /expect(Warning|Notice|Error|Deprecation)|Framework[\\_]+Error/i,

  *php(file, { suite, target: { to } }) {
    const report = (at: Range, what: string): Diagnostic => ({
      at,
      severity: to.atLeast('10') ? 'error' : 'warning',
      message: `${to.atLeast('10') ? `PHPUnit 10 no longer turns PHP errors into exceptions, so a test that uses ${what} fails` : `PHPUnit ${to} ends a test that uses ${what} with a warning, and 10 fails it`}. ${RECIPE}`,
    });
    for (const method of suite.tests.declaredIn(file)) {
      const expected = annotatedExpectation(method, suite);
      if (expected && isErrorClass(expected.className))
        yield report(expected.classTag, withoutRoot(expected.className));
    }
    const reported = new Set<unknown>();
    for (const call of file.callsMatching(EXPECTATION_CALL)) {
      const isShortcut = /^expect(warning|notice|error|deprecation)(message(matches)?)?$/.test(call.key);
      const isAffected = isShortcut
        ? to.atLeast('9.6') && suite.calls.toPhpunit(call) === 'certain'
        : isErrorClass(expectedClass(call));
      if (!isAffected || reported.has(call.scope.method)) continue;
      reported.add(call.scope.method);
      yield report(call.nameRange, isShortcut ? `${call.name}()` : (expectedClass(call) ?? ''));
    }
  },
};

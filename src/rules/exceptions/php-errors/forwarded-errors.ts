import { guarded, replaceStatement } from '../../../php/code-edits.js';
import { classNamed } from '../../../php/literals.js';
import { type Call, hasKeyword, positionalArguments, statementOf } from '../../../php/syntax.js';
import { namespacedName } from '../../../phpunit/names.js';
import { oldestOf } from '../../../phpunit/version.js';
import { callPattern } from '../../api/rename-call.js';
import { type Check, completeFix } from '../../rule.js';

const FORWARDS = callPattern('handleError');
const HANDLER = /^PHPUnit\\Util\\ErrorHandler$/i;

export const forwardedErrors: Check = {
  kinds: { 'forwarded-php-error': "An error handler passes errors on to PHPUnit's own, which cannot be called now." },
  triggers: /ErrorHandler\s*::\s*handleError\b/i,

  *php(file, { suite, target }) {
    // Below 10, tests may still expect the classes that PHPUnit's handler threw.
    if (oldestOf(target).below('10') || suite.project.configurationFor(file)?.ignoresPhpErrors) return;
    for (const call of file.callsMatching(FORWARDS)) {
      if (!HANDLER.test(namespacedName(classNamed(call.receiver, call.scope) ?? ''))) continue;
      const isReturned = hasKeyword(call.parent, 'return');
      const statement = isReturned ? call.parent : statementOf(call);
      const throwing = throwingLines(call);
      if (!statement || !throwing) continue;
      yield {
        at: call.receiver ?? call,
        kind: 'forwarded-php-error',
        message:
          "PHPUnit's ErrorHandler::handleError() is gone, so the first error that reaches this call is fatal. Throw an ErrorException for the warnings and notices that are not silenced.",
        fix: completeFix([
          replaceStatement(file, statement, [...throwing, ...(isReturned ? ['', 'return false;'] : [])]),
        ]),
      };
    }
  },
};

/** Deprecations are left to PHP, as from PHPUnit 10: a newer PHP raises them while it loads the classes. */
function throwingLines(call: Call): string[] | undefined {
  const values = positionalArguments(call)?.slice(0, 4) ?? [];
  if (values.length < 4 || values.some(({ kind }) => kind !== 'variable')) return undefined;
  const [level, message, path, line] = values.map((value) => call.scope.file.slice(value));
  return guarded(`error_reporting() & ${level} && !(${level} & (\\E_DEPRECATED | \\E_USER_DEPRECATED))`, [
    `throw new \\ErrorException(${message}, ${level}, ${level}, ${path}, ${line});`,
  ]);
}

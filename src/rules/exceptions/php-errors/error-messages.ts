import { renameCall } from '../../api/rename-call.js';
import { replaced } from '../../lifetime.js';
import { type Check, safeFix } from '../../rule.js';
import { messageMethod, patternMethod } from '../expectations.js';

const MESSAGE_CALL = /\bexpect(Warning|Notice|Error|Deprecation)Message(Matches)?\b/i;

/** They only ever passed their argument on, so they worked beside an ordinary exception too. */
export const errorMessages: Check = {
  kinds: { 'php-error-message': 'expectErrorMessage() and its kin are gone. They were expectExceptionMessage().' },
  triggers: MESSAGE_CALL,

  *php(file, { suite, target }) {
    for (const call of target.to.atLeast('9.6') ? suite.calls.toPhpunitIn(file, MESSAGE_CALL) : []) {
      if (call.args.length !== 1) continue;
      const name = call.key.endsWith('matches') ? patternMethod(target) : messageMethod(target);
      const fix = safeFix(renameCall(call, name, target));
      yield {
        ...replaced(call, { deprecated: '9.6', gone: '10' }, target, `${name}()`, fix),
        kind: 'php-error-message',
        severity: target.to.atLeast('10') ? 'error' : 'warning',
      };
    }
  },
};

import { replaceStatement } from '../../php/code-edits.js';
import { callsIn } from '../../php/file.js';
import { statementOf } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import { callPattern } from '../api/rename-call.js';
import { isInert } from '../exceptions/throwing.js';
import { type Check, safeFix } from '../rule.js';

const EXPECTS_OUTPUT = callPattern('expectOutput(String|Regex)');
const KIND = 'replaced-output-expectation';

export const outputExpectations: Check = {
  kinds: {
    [KIND]: 'A second expectation on output replaced the first. PHPUnit 12.5 warns of it, and 13.3 checks both.',
  },
  triggers: EXPECTS_OUTPUT,

  *php(file, { suite, target }) {
    if (target.to.below('12.5.29') || !mayPredate(target, '12.5.29')) return;
    for (const method of file.methods) {
      const calls = callsIn(method, EXPECTS_OUTPUT).filter(
        (call) => statementOf(call) && !statementOf(call)?.parent?.parent && suite.calls.toPhpunit(call),
      );
      // A pattern took the place of a string, whichever came first.
      const checked = calls.findLast((call) => call.key.endsWith('regex')) ?? calls.at(-1);
      const mayEndEarly = /expect(ed)?Exception|\breturn\b/i.test(file.slice(method) + (method.doc?.text ?? ''));
      for (const call of calls.filter((one) => one !== checked)) {
        const statement = statementOf(call);
        const isRemovable = statement && !mayEndEarly && call.args.every(isInert);
        yield {
          at: call.nameRange,
          kind: KIND,
          severity: 'warning',
          message: `This ${call.name}() was never checked, since another takes its place. PHPUnit ${target.to} ${target.to.atLeast('13.3') ? 'checks both' : 'warns of that, and exits with 1'}. Remove it, or join the two.`,
          fix: isRemovable ? safeFix([replaceStatement(file, statement, [])]) : undefined,
        };
      }
    }
  },
};

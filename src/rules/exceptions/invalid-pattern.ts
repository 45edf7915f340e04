import { patternFault } from '../../annotations/pcre.js';
import { stringValue } from '../../php/literals.js';
import { definedClassConstant } from '../../suite/constants.js';
import type { Range } from '../../text/source-text.js';
import type { Diagnostic, Rule } from '../rule.js';
import { annotatedExpectation } from './expectations.js';

const PATTERN_CALL =
  /expect(Exception|Warning|Notice|Error|Deprecation|UserDeprecation)Message(Matches|RegExp)|setExpectedExceptionRegExp/i;

export const invalidPattern: Rule = {
  id: 'invalid-pattern',
  summary: 'Finds message patterns that PCRE refuses.',
  severity: 'error',
  effect: 'unrelated',
  triggers: /MessageRegExp|MessageMatches|setExpectedExceptionRegExp/i,

  *php(file, { suite }) {
    for (const method of suite.tests.declaredIn(file)) {
      const tag = annotatedExpectation(method, suite)?.patternTag;
      if (tag && definedClassConstant(suite.hierarchy, tag.value, file) === 'absent') yield* check(tag.value, tag);
    }
    for (const call of suite.calls.toPhpunitIn(file, PATTERN_CALL)) {
      const argument = call.args[call.key.startsWith('set') ? 1 : 0];
      if (argument) yield* check(stringValue(argument.value), argument);
    }
  },
};

function check(pattern: string | undefined, at: Range): Diagnostic[] {
  const fault = pattern ? patternFault(pattern) : undefined;
  if (!fault) return [];
  return [
    {
      at,
      message: `PCRE refuses this pattern: ${fault}. The test errors when the exception comes. Write it as /pattern/flags, or expect plain text with expectExceptionMessage().`,
    },
  ];
}

import type { Departure } from '../../annotations/expected-exception.js';
import { notice, type Rule } from '../rule.js';
import { annotatedExpectation } from './expectations.js';

const MAY_FAIL = 'so the test may start to fail: run it.';

const EXPLANATIONS: Record<Departure, string> = {
  'pattern-beside-message': `PHPUnit 5.7 to 8.5 did not check a pattern beside a message. As calls both are checked, ${MAY_FAIL}`,
  'blank-after-class': `A blank after the class name made PHPUnit ignore @expectedExceptionMessage. As a call it is checked, ${MAY_FAIL}`,
  sentence:
    'A sentence after the class name made PHPUnit ignore the whole annotation. As calls, the class is expected with that sentence as its message, so the outcome may change: run the test.',
  'two-words':
    'PHPUnit took the two words after the class name as message and code. As a call they are one message, so the outcome may change: run the test.',
  'empty-code':
    'An empty code, or a blank after the inline message, made PHPUnit expect the code "", which no exception has. The calls leave that out, so the test may start to pass.',
  'tags-on-one-line':
    'PHPUnit did not read the tags that follow the class name on its line. As calls they are checked, so the outcome may change: run the test.',
};

export const unenforcedExpectation: Rule = {
  id: 'unenforced-expectation',
  summary: 'Names tests whose exception tags PHPUnit did not enforce as written, and which are converted as meant.',
  severity: 'notice',
  triggers: /@expectedException/,

  *php(file, { suite }) {
    for (const method of file.methods) {
      const departures = annotatedExpectation(method, suite)?.departures ?? [];
      if (departures.length > 0 && suite.tests.isTest(method))
        yield* departures.map((departure) => notice(method.nameRange, EXPLANATIONS[departure]));
    }
  },
};

import { quote, stringValue } from '../../php/literals.js';
import { descendants } from '../../php/syntax.js';
import { lastKnown, methodOn, sinceWhen } from '../../phpunit/model/index.js';
import { TEST_CASE } from '../../phpunit/names.js';
import { methodAdvice } from '../../phpunit/removals.js';
import { RENAMES } from '../../phpunit/renames.js';
import { mayPredate, oldestOf, type Version } from '../../phpunit/version.js';
import { type Check, safeFix } from '../rule.js';

const ASSERTION_NAME = /['"]assert[A-Z]\w+['"]/;
const CALLS_BY_NAME = /(->|::)\s*(\$\w+|\{[^}]*\})\s*\(|call_user_func|\[\s*(\$this|[\w\\]+::class)\s*,/;
const ASKS = /_exists|is_callable|hasMethod/;

export const methodNames: Check = {
  kinds: { 'assertion-by-name': 'An assertion that is gone is called through its name in a string.' },
  triggers: ASSERTION_NAME,

  *php(file, { suite, target }) {
    const { to } = target;
    if (!CALLS_BY_NAME.test(file.text)) return;
    for (const method of suite.tests.classesIn(file).flatMap(({ methods }) => methods)) {
      const isPlain = file.bodyMatches(method, ASSERTION_NAME) && !file.bodyMatches(method, ASKS);
      const body = isPlain ? file.body(method)?.block : undefined;
      for (const node of body ? descendants(body) : []) {
        const name = node.kind === 'string' && ASSERTION_NAME.test(node.text) ? (stringValue(node) ?? '') : '';
        const on = (version: Version): unknown => methodOn(TEST_CASE, name, version);
        const gone = name && !on(to) && lastKnown(to, on) ? sinceWhen(to, (version) => !on(version)) : undefined;
        if (!gone || !mayPredate(target, gone) || suite.calls.isGuarded(node, method)) continue;
        if (suite.hierarchy.findMethod(method.owner, name)) continue;
        const successor = RENAMES.get(name.toLowerCase())?.to;
        const isKnown = successor && methodOn(TEST_CASE, successor, oldestOf(target));
        yield {
          at: node,
          kind: 'assertion-by-name',
          message: `${name}() is gone from PHPUnit ${gone}. ${successor ? `Use ${successor}().` : methodAdvice(name.toLowerCase())}`,
          fix: isKnown ? safeFix([file.replace(node, quote(successor))]) : undefined,
        };
      }
    }
  },
};

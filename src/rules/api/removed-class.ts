import type { PhpFile } from '../../php/file.js';
import { shortName } from '../../php/namespace.js';
import { namespacedName } from '../../phpunit/names.js';
import { REMOVED_CLASSES } from '../../phpunit/removals.js';
import { oldestOf } from '../../phpunit/version.js';
import { REMOVED_API } from '../lifetime.js';
import { type Rule, safeFix } from '../rule.js';
import { isCheckedFor } from './class-check.js';

const NAMES = [...REMOVED_CLASSES.keys()].map(shortName).join('|');
const FAILURE_TEXT = /^\s*::\s*exceptionToString\b/i;

export const removedClass: Rule = {
  id: 'removed-class',
  summary: "Finds uses of PHPUnit's classes that the target no longer has, and replaces exceptionToString().",
  severity: 'error',
  fix: 'safe',
  since: '9',
  alsoReports: [REMOVED_API],
  triggers: new RegExp(`PHPUnit[\\\\_](?:[\\w\\\\]{0,30}[\\\\_](?:${NAMES})\\b|[\\w\\\\]{0,30}\\{)`, 'i'),

  *php(file, { target }) {
    for (const token of classMentions(file)) {
      const name = namespacedName(file.namespaceAt(token.start).resolve(token.text));
      const removal = REMOVED_CLASSES.get(name.toLowerCase());
      if (!removal || target.to.below(removal.gone) || isCheckedFor(shortName(token.text), file)) continue;
      const message = `${name} is gone from PHPUnit ${removal.gone}.`;
      const method = FAILURE_TEXT.exec(file.text.slice(token.end, token.end + 100))?.[0];
      if (method && oldestOf(target).atLeast('10')) {
        const call = { start: token.start, end: token.end + method.length };
        const fix = safeFix([file.replace(call, '\\PHPUnit\\Util\\ThrowableToStringMapper::map')]);
        yield { at: token, message: `${message} Use ThrowableToStringMapper::map().`, fix };
      } else yield { at: token, rule: REMOVED_API, message: `${message} ${removal.advice}` };
    }
  },
};

/** The places where PHP has to load the class. An import, a type or `instanceof` loads nothing. */
function classMentions(file: PhpFile): { text: string; start: number; end: number }[] {
  const { tokens } = file.scan();
  return tokens.filter(
    ({ kind }, index) =>
      kind === 'name' &&
      (/^(new|extends|implements)$/.test(tokens[index - 1]?.key ?? '') || tokens[index + 1]?.key === '::'),
  );
}

import { hasClass, nextRelease, sinceWhen } from '../../phpunit/model/index.js';
import { successorOf } from '../../phpunit/moved-classes.js';
import { oldestOf, type Version } from '../../phpunit/version.js';
import { type Rule, safeFix } from '../rule.js';
import { isCheckedFor } from './class-check.js';
import { classesNamedIn, importsOf, mentionsOf } from './class-mentions.js';
import { renameClass } from './rename-class.js';

export const namespacedClass: Rule = {
  id: 'namespaced-class',
  summary: "Replaces PHPUnit's underscore class names, which went in 6.",
  severity: 'error',
  effect: 'stops-run',
  fix: 'safe',
  triggers: /PHPUnit_/i,

  *php(file, { suite, target }) {
    const { to } = target;
    const names = classesNamedIn(file).filter((name) => !name.includes('\\') && !isCheckedFor(name, file));
    const mentions = mentionsOf(names, file, suite);
    for (const old of names) {
      const name = successorOf(old, to);
      // On 6 the namespaced MockObject is only a part of the old one.
      if (!name || !hasClass(name, oldestOf(target)) || (/_MockObject$/i.test(old) && to.below('7'))) continue;
      const own = mentions.filter((mention) => mention.name === old);
      const edits = renameClass(old, name, own, file, suite);
      const lacks = (on: Version): boolean => !hasClass(old, on);
      const message = `${old} is gone from PHPUnit ${sinceWhen(to, lacks) ?? nextRelease(to, lacks)}. Use ${name}.`;
      const at = importsOf(file).find((imported) => imported.name === old)?.nameRange ?? own[0];
      if (at && edits.length > 0) yield { at, message, fix: safeFix(edits) };
    }
  },
};

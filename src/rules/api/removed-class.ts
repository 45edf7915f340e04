import type { PhpFile } from '../../php/file.js';
import { sameName, shortName } from '../../php/namespace.js';
import type { ClassLike } from '../../php/outline.js';
import { classOn, hasClass, isKnownClass, lastKnown, sinceWhen } from '../../phpunit/model/index.js';
import { nameOn, successorOf } from '../../phpunit/moved-classes.js';
import { namespacedName } from '../../phpunit/names.js';
import { classAdvice } from '../../phpunit/removals.js';
import { mayPredate, oldestOf, type Version } from '../../phpunit/version.js';
import { contains } from '../../text/source-text.js';
import { REMOVED_API } from '../lifetime.js';
import { type Context, type Diagnostic, type Rule, safeFix } from '../rule.js';
import { classAlias } from './class-alias.js';
import { isCheckedFor } from './class-check.js';
import { classesNamedIn, type Mention, mentionsOf, type Role } from './class-mentions.js';
import { renameClass } from './rename-class.js';

const FAILURE_TEXT = /^\s*::\s*exceptionToString\b/i;
const LISTENER = /(TestListener|Hook)$/;
const PHP_ERROR = /^PHPUnit\\Framework\\Error\\/i;
const STUB = 'PHPUnit\\Framework\\MockObject\\Stub';

const CONSEQUENCES: Partial<Record<Role, string>> = {
  type: ', so no value has this type',
  catch: ', so this catches nothing',
  instanceof: ', so this is never true',
  attribute: ', so the attribute does nothing',
};

export const removedClass: Rule = {
  id: 'removed-class',
  summary: "Finds uses of PHPUnit's classes that the target no longer has, and replaces those that only moved.",
  severity: 'error',
  fix: 'safe',
  since: '6',
  alsoReports: [REMOVED_API],
  kinds: {
    'moved-class': 'A class of PHPUnit has another name on the target.',
    'class-gone': 'A class of PHPUnit is gone, and none takes its place.',
  },
  triggers: /PHPUnit[\\_]/i,
  checks: [classAlias],

  *php(file, context) {
    const { suite, target } = context;
    const wasThere = (name: string): unknown => lastKnown(target.to, (on) => hasClass(name, on));
    const names = classesNamedIn(file).filter(
      (name) =>
        (hasClass(name, target.to) ? isOldStub(name, file, target.to) : wasThere(name)) &&
        !isCheckedFor(shortName(name), file),
    );
    const mentions = mentionsOf(names, file, suite);
    for (const old of names) {
      const own = mentions.filter((mention) => mention.name === old);
      const name = sameName(old, STUB) ? `${STUB}\\Stub` : successorOf(old, target.to);
      if (!name || !hasClass(name, oldestOf(target))) yield* own.flatMap((mention) => report(mention, file, context));
      // Underscore names have a rule of their own.
      else if (old.includes('\\') && own.some(({ role }) => role !== 'doc'))
        yield {
          at: own.find(({ role }) => role !== 'doc') as Mention,
          kind: 'moved-class',
          message: `On PHPUnit ${target.to}, ${old} is called ${name}.`,
          fix: safeFix(renameClass(old, name, own, file, suite)),
        };
    }
  },
};

/** Up to 8.2 this was the interface of what `will()` takes. The name went to the doubles that `createStub()` makes. */
const isOldStub = (name: string, file: PhpFile, to: Version): boolean =>
  sameName(name, STUB) &&
  hasClass(`${STUB}\\Stub`, to) &&
  file.allClasses.some(
    ({ interfaces, methods }) => interfaces.includes(name) && methods.some(({ key }) => key === 'invoke'),
  );

function report(mention: Mention, file: PhpFile, { target }: Context): Diagnostic[] {
  const { name, role, start, end } = mention;
  const gone = sinceWhen(target.to, (on) => !classOn(name, on)) ?? `${target.to}`;
  // What loads nothing does no harm in a suite that passes without the class.
  if (role === 'doc' || (role !== 'loads' && !mayPredate(target, gone)) || isExplained(mention, file, target.to))
    return [];
  const message = `${name} is gone from PHPUnit ${gone}${CONSEQUENCES[role] ?? ''}.`;
  const method = FAILURE_TEXT.exec(file.text.slice(end, end + 100))?.[0];
  if (method && oldestOf(target).atLeast('10')) {
    const call = { start, end: end + method.length };
    const fix = safeFix([file.replace(call, '\\PHPUnit\\Util\\ThrowableToStringMapper::map')]);
    return [{ at: mention, kind: 'moved-class', message: `${message} Use ThrowableToStringMapper::map().`, fix }];
  }
  const successor = successorOf(name, target.to);
  const advice = successor
    ? `It is ${successor} there, which not every version that the tests must run on has.`
    : classAdvice(namespacedName(name));
  return [
    {
      at: mention,
      rule: REMOVED_API,
      kind: 'class-gone',
      severity: role === 'attribute' ? 'warning' : 'error',
      message: `${message} ${advice}`,
      isFallback: true,
    },
  ];
}

/** Whether another finding covers it: that on a listener, on an expected PHP error, or on the parent of its class. */
function isExplained({ name, role, start }: Mention, file: PhpFile, to: Version): boolean {
  if (PHP_ERROR.test(namespacedName(name))) return role === 'name' || role === 'string';
  const lostParents = ({ parent, interfaces }: ClassLike): string[] =>
    [parent ?? '', ...interfaces].filter((above) => isKnownClass(above) && !nameOn(above, to));
  const type = file.classes.find((candidate) => contains(candidate, start));
  if (!type || lostParents(type).length === 0) return false;
  return contains(type.braces, start) || LISTENER.test(name);
}

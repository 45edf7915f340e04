import { bodyOf, type PhpFile } from '../../php/file.js';
import { shortName } from '../../php/namespace.js';
import { descendants, type Literal } from '../../php/syntax.js';
import { mayPredate, oldestOf } from '../../phpunit/version.js';
import { createsStub } from '../../suite/doubles/setups.js';
import type { Suite } from '../../suite/suite.js';
import { type Check, type Diagnostic, notice, safeFix } from '../rule.js';
import { classCreatedBy } from './builder.js';

const RENAMED_FROM = '10.4';
const OLD_PREFIX = /\bMock_[A-Za-z\\.[%]/;
const OLD_NAME = /\bMock_(\w*)/g;
const MESSAGE = `From PHPUnit ${RENAMED_FROM}, the classes of doubles are no longer named Mock_…, but MockObject_… or TestStub_….`;

export const expectedClassName: Check = {
  kinds: { 'expected-mock-name': 'A test expects the class name that a double used to have.' },
  triggers: /\bMock_/,

  *php(file, { suite, target }): Generator<Diagnostic> {
    if (target.to.below(RENAMED_FROM) || !mayPredate(target, RENAMED_FROM)) return;
    for (const method of suite.tests.classesIn(file).flatMap(({ methods }) => methods)) {
      const body = file.bodyMatches(method, OLD_PREFIX) ? bodyOf(method) : undefined;
      for (const node of body ? descendants(body.block) : []) {
        if (node.kind !== 'string' || !OLD_PREFIX.test(node.text) || isGivenName(node, file, suite)) continue;
        const text = oldestOf(target).atLeast(RENAMED_FROM) ? renamed(node, file, suite) : undefined;
        const found = text
          ? { at: node, message: MESSAGE, fix: safeFix([file.replace(node, text)]) }
          : notice(node, MESSAGE);
        yield { ...found, kind: 'expected-mock-name' };
      }
    }
  },
};

/** A name that the test chose for a double, or that one of the project's classes has. */
function isGivenName({ text }: Literal, file: PhpFile, { hierarchy }: Suite): boolean {
  const [name = ''] = text.match(OLD_NAME) ?? [];
  return (
    hierarchy.find(name, file) !== undefined ||
    new RegExp(`(setMockClassName\\s*\\(\\s*['"]|\\b(class|new) +)${name}\\b`, 'i').test(file.text)
  );
}

/** Nothing, unless the file shows for each name whether it is that of a mock or of a stub. */
function renamed({ text }: Literal, file: PhpFile, suite: Suite): string | undefined {
  const creations = file.callsMatching(/mock|stub/i).flatMap((call) => {
    const type = classCreatedBy(call, suite);
    return type ? { name: shortName(type), prefix: createsStub(call) ? 'TestStub' : 'MockObject' } : [];
  });
  const result = text.replace(OLD_NAME, (whole, rest: string) => {
    const fitting = creations.filter(({ name }) => rest === '' || `${rest}_`.startsWith(`${name}_`));
    const [prefix, other] = new Set(fitting.map((creation) => creation.prefix));
    return prefix && !other ? `${prefix}_${rest}` : whole;
  });
  return OLD_PREFIX.test(result) ? undefined : result;
}

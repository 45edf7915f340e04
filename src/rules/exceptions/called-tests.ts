import type { ExpectedException } from '../../annotations/expected-exception.js';
import { bodyOf } from '../../php/file.js';
import type { Method } from '../../php/outline.js';
import { type Call, isOnSelf, isWord, returnedValues } from '../../php/syntax.js';
import type { Suite } from '../../suite/suite.js';
import { indentInside } from '../../text/blocks.js';
import type { Edit } from '../../text/source-text.js';
import { capitalized, freeName } from '../../text/words.js';
import { annotatedExpectation } from './expectations.js';

/** The edits that leave a test with these statements and a call to its former body. */
export type Split = (statements: string[]) => Edit[];

/** The methods that a call on `$this`, `self` or `parent` can end in. */
function targetsOf({ receiver, key, scope: { owner } }: Call, { hierarchy }: Suite): Set<Method | undefined> {
  if (!owner) return new Set();
  const start = isWord(receiver, 'parent') ? hierarchy.parentOf(owner) : owner;
  const types = isWord(receiver, 'parent', 'self') ? [start] : [owner, ...hierarchy.heirsOf(owner)];
  return new Set(types.map((type) => type && hierarchy.findMethod(type, key)));
}

const callsTo = (test: Method, suite: Suite): Call[] =>
  suite.callers
    .of(test)
    .flatMap((caller) => bodyOf(caller)?.calls ?? [])
    .filter((call) => isOnSelf(call) && targetsOf(call, suite).has(test));

/** An annotation held for its own test alone. As a call it would also hold for these, or overwrite what they expect. */
export function callersExpectingOtherwise(test: Method, expected: ExpectedException, suite: Suite): Method[] {
  const callers = new Set(callsTo(test, suite).flatMap(({ scope }) => scope.method ?? []));
  return [...callers].filter((caller) => {
    const own = annotatedExpectation(caller, suite);
    const slots = ['className', 'message', 'pattern', 'code'] as const;
    return slots.some((slot) => expected[slot] !== undefined && expected[slot] !== own?.[slot]);
  });
}

/** Makes a helper of a test's body, and sends its callers there. The body's lines stay as they are. */
export function splitTest(test: Method, suite: Suite): Split | undefined {
  const { file, owner, braces, parameters } = test;
  const calls = callsTo(test, suite);
  const body = bodyOf(test);
  const knowsItsName = file.bodyMatches(test, /__(FUNCTION|METHOD)__|func_(get|num)_arg/i);
  if (!braces || !body || knowsItsName || calls.some((call) => targetsOf(call, suite).size > 1)) return undefined;

  const relatives = suite.hierarchy.relativesOf(owner);
  const name = freeName(`do${capitalized(test.name)}`, (candidate) =>
    relatives.some((type) => suite.hierarchy.findMethod(type, candidate)),
  );
  const passed = parameters.map((parameter) => (parameter.isVariadic ? '...' : '') + parameter.name).join(', ');
  const forward = `${returnedValues(body.block).length > 0 ? 'return ' : ''}$this->${name}(${passed});`;
  const eol = file.eolAt(braces.start);
  const [inner, outer] = [eol + indentInside(file, braces), eol + file.indentAt(test.signatureStart)];
  const signature = file.text.slice(test.nameRange.end, braces.start);
  return (statements) => [
    file.insert(
      braces.start,
      `{${[...statements, forward].map((line) => inner + line).join('')}${outer}}${eol}${outer}protected function ${name}${signature}`,
    ),
    ...calls.map((call) => call.scope.file.replace(call.nameRange, name)),
  ];
}

import source from '../../../stand-ins/Assertions.php';
import { removeArguments } from '../../php/code-edits.js';
import { booleanValue, stringValue } from '../../php/literals.js';
import { shortName } from '../../php/namespace.js';
import { type Call, type Node, positionalArguments } from '../../php/syntax.js';
import { assignedValue } from '../../php/variables.js';
import { mayPredate, type Target } from '../../phpunit/version.js';
import type { Type } from '../../suite/type-hints.js';
import { isAlways, isClassType } from '../../suite/types.js';
import type { Edit } from '../../text/source-text.js';
import { callPattern, renameCall } from '../api/rename-call.js';
import { REMOVED_API } from '../lifetime.js';
import { type Context, type Diagnostic, type Fix, type Rule, safeFix, unsafeFix } from '../rule.js';
import { assertPrefix } from './arguments.js';
import { haystackType, wasHandedOver } from './haystack.js';
import { redirect } from './stand-in-call.js';

const CONTAINS = callPattern('assert(Not)?Contains');
const [MESSAGE, IGNORE_CASE, OBJECTS_BY_IDENTITY, OTHERS_BY_IDENTITY] = [2, 3, 4, 5];

export const assertContains: Rule = {
  id: 'assert-contains',
  summary: 'Keeps assertContains() working on strings, and loose on arrays, past PHPUnit 8.',
  severity: 'error',
  fix: 'safe',
  since: '8',
  alsoReports: [REMOVED_API],
  kinds: {
    'string-haystack': 'assertContains() refuses a string from PHPUnit 9.',
    'loose-contains': 'assertContains() compares strictly from PHPUnit 9.',
    'contains-options': 'assertContains() has no arguments after the message from PHPUnit 9.',
    'unknown-haystack': 'Whether assertContains() searches a string cannot be seen.',
    'unknown-needle':
      'Whether assertContains() looks for an object, which it always compared strictly, cannot be seen.',
  },
  triggers: CONTAINS,

  *php(file, context) {
    const { suite, target, evidence } = context;
    for (const call of suite.calls.toPhpunitIn(file, CONTAINS)) {
      const values = positionalArguments(call);
      if (!values?.[0] || !values[1]) continue;
      const haystack = haystackType(call, values[0], values[1], suite);
      if (isAlways(haystack, (name) => name === 'string') || evidence.failedAt(call, 'string-haystack'))
        yield onString(call, values, context);
      else if (isAlways(haystack, (name) => name !== 'string')) yield* onIterable(call, values, haystack, context);
      else if (target.to.atLeast('9') && mayPredate(target, '9')) {
        yield {
          at: call.nameRange,
          rule: REMOVED_API,
          kind: 'unknown-haystack',
          fix: decideAtRunTime(call, values, context),
          severity: target.from ? 'warning' : 'notice',
          message: `From PHPUnit 9, ${call.name}() refuses a string and compares strictly, and the type of this haystack cannot be seen. For a string use ${stringMethod(call)}(), for loose comparison ${shortName(call.name)}Equals(). A failing run's log tells: pass it with --evidence.`,
        };
      }
    }
  },
};

/** Only for a suite that is known to have relied on the old behaviour: the stand-in is looser than PHPUnit 9. */
function decideAtRunTime(call: Call, values: Node[], context: Context): Fix | undefined {
  const name = /assertnot/.test(call.key) ? 'assertHaystackNotContains' : 'assertHaystackContains';
  const isOld = context.target.from?.below('9') ?? values.length > IGNORE_CASE;
  return isOld && context.target.to.atLeast('9') ? redirect(call, source, name, context) : undefined;
}

const stringMethod = (call: Call): string =>
  /assertnot/.test(call.key) ? 'assertStringNotContainsString' : 'assertStringContainsString';

const dropOptions = (call: Call, values: Node[]): Edit[] =>
  removeArguments(
    call,
    (position) =>
      position > MESSAGE ||
      (position === MESSAGE && values.length > IGNORE_CASE && stringValue(values[MESSAGE]) === ''),
  );

const flagAt = (values: Node[], position: number, fallback: boolean): boolean | undefined =>
  values[position] ? booleanValue(values[position]) : fallback;

function onString(call: Call, values: Node[], context: Context): Diagnostic {
  const { target } = context;
  const kind = 'string-haystack';
  const ignoresCase = flagAt(values, IGNORE_CASE, false);
  const name = stringMethod(call) + (ignoresCase ? 'IgnoringCase' : '');
  const message = `From PHPUnit 9, ${call.name}() refuses a string.`;
  if (ignoresCase === undefined)
    return {
      at: call.nameRange,
      rule: REMOVED_API,
      kind,
      fix: decideAtRunTime(call, values, context),
      message: `${message} Choose between ${name}() and ${name}IgnoringCase().`,
    };
  return {
    at: call.nameRange,
    kind,
    message: `${message} Use ${name}().`,
    fix: safeFix([...renameCall(call, name, target), ...dropOptions(call, values)]),
  };
}

function* onIterable(call: Call, values: Node[], haystack: Type, context: Context): Generator<Diagnostic> {
  const { suite, target } = context;
  const at = call.nameRange;
  const hasOptions = values.length > IGNORE_CASE;
  if (target.to.below('8.1') || (!hasOptions && (target.to.below('9') || !mayPredate(target, '9')))) return;
  const needle = suite.types.of(values[0], call.scope);
  const [objectsStrict, othersStrict] = [
    flagAt(values, OBJECTS_BY_IDENTITY, true),
    flagAt(values, OTHERS_BY_IDENTITY, false),
  ];
  const needleKinds = isAlways(needle, isClassType)
    ? [objectsStrict]
    : isAlways(needle, (name) => !isClassType(name)) || (!needle && holdsOnlyScalars(haystack))
      ? [othersStrict]
      : [objectsStrict, othersStrict];
  const wasStrict = needleKinds.every((isStrict) => isStrict === true) || comparesAlike(call, values, needle, haystack);
  const looseName = `${shortName(call.name)}Equals`;
  const loosen = [...renameCall(call, looseName, target), ...dropOptions(call, values)];
  const message = `From PHPUnit 9, ${call.name}() always compares strictly.`;

  if (wasStrict) {
    // Without its options the call would pass for an old, loose one, and be loosened by the next run.
    const staysStrict = isAlways(needle, isClassType) || comparesAlike(call, values, needle, haystack);
    if (hasOptions && (staysStrict || target.to.atLeast('9')))
      yield {
        at,
        kind: 'contains-options',
        message: `${message} Remove the arguments after the message.`,
        fix: safeFix([...(staysStrict ? [] : asConstraint(call, values, target)), ...dropOptions(call, values)]),
      };
  } else if (!needleKinds.every((isStrict) => isStrict === false)) {
    if (!hasOptions && wasHandedOver(values[0] as Node, call)) return;
    const standIn = decideAtRunTime(call, values, context);
    yield {
      at,
      rule: REMOVED_API,
      kind: 'unknown-needle',
      severity: hasOptions ? 'warning' : 'notice',
      message: `${message} Before, it did so only for objects, and this needle's type cannot be seen. If it is no object, use ${looseName}().`,
      fix: (context.complete && standIn) || unsafeFix(loosen),
    };
  } else if (target.from?.below('9'))
    yield {
      at,
      kind: 'loose-contains',
      message: `${message} Use ${looseName}(), which compares loosely as before.`,
      fix: safeFix(loosen),
    };
  else
    yield {
      at,
      kind: 'loose-contains',
      severity: 'notice',
      oncePerRun: true,
      message:
        'From PHPUnit 9, assertContains() and assertNotContains() always compare strictly, here and elsewhere. If the suite last passed on 8 or earlier, pass --from to keep them loose.',
    };
}

function asConstraint(call: Call, values: Node[], target: Target): Edit[] {
  const { file } = call.scope;
  const [needle, haystack] = values as [Node, Node];
  const prefix = assertPrefix(call);
  const constraint = `${prefix}containsIdentical(${file.slice(needle)})`;
  return [
    ...renameCall(call, 'assertThat', target),
    file.replace(needle, file.slice(haystack)),
    file.replace(haystack, /assertnot/.test(call.key) ? `${prefix}logicalNot(${constraint})` : constraint),
  ];
}

/** A test that looks among such values looks for no object. */
const holdsOnlyScalars = (haystack: Type): boolean => isAlways(haystack, (name) => /^(int|string)\[\]$/.test(name));

/** Whether `==` and `===` agree: integers among integers, or text that is no number among strings. */
function comparesAlike(call: Call, [value]: Node[], needle: Type | undefined, haystack: Type): boolean {
  if (isAlways(needle, (name) => name === 'int')) return isAlways(haystack, (name) => name === 'int[]');
  const text = value && stringValue(assignedValue(value, call.scope));
  const isNoNumber =
    (text !== undefined && Number.isNaN(Number(text))) || (value?.kind === 'member' && value.name === 'class');
  return isNoNumber && isAlways(haystack, (name) => name === 'string[]');
}

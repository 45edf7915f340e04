import { calleePrefix, removeArguments } from '../../php/code-edits.js';
import { booleanValue } from '../../php/literals.js';
import { shortName } from '../../php/namespace.js';
import { type Call, isOnSelf, type Node, positionalArguments } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import { isAlways, isClassType } from '../../suite/types.js';
import { type Check, type Context, type Diagnostic, notice, safeFix } from '../rule.js';
import { callPattern, renameCall } from './rename-call.js';

const EQUAL_TO = callPattern('equalTo');
const CONTAINS = /(\$this\s*->|::|[(,=]|\\)\s*contains\s*\(/i;
const KIND = 'constraint-options';

/** The suffix of the method that replaces each option of `equalTo()`, by position. The depth had no effect. */
const SUFFIXES = [undefined, 'WithDelta', undefined, 'Canonicalizing', 'IgnoringCase'];

export const constraintOptions: Check = {
  kinds: { [KIND]: 'PHPUnit 9 has constraints of their own for the options of equalTo() and contains().' },
  triggers: /\b(equalTo|contains)\s*\(/i,

  *php(file, context) {
    const { suite, target } = context;
    if (target.to.below('9')) return;
    for (const call of mayPredate(target, '9') ? file.callsMatching(EQUAL_TO, 2) : []) {
      const values = positionalArguments(call);
      if (values && suite.calls.toPhpunit(call)) yield* replaceEqualTo(call, values, context);
    }
    for (const call of CONTAINS.test(file.text) ? file.callsMatching(callPattern('contains')) : []) {
      const values = isOnSelf(call) || call.isStatic || !call.receiver ? positionalArguments(call) : undefined;
      const found = values && suite.calls.toPhpunit(call) === 'certain' && replaceContains(call, values, context);
      if (found) yield found;
    }
  },
};

function* replaceEqualTo(call: Call, values: Node[], { target }: Context): Generator<Diagnostic> {
  const at = call.nameRange;
  const used = values.flatMap((value, position) => {
    const suffix = SUFFIXES[position];
    return suffix && booleanValue(value) !== false ? { name: `equalTo${suffix}`, value, position } : [];
  });
  const [option, second] = used;
  const message = `From PHPUnit 9, ${shortName(call.name)}() silently ignores all but its first argument.`;
  if (option && (second || (option.position > 1 && booleanValue(option.value) === undefined))) {
    const names = used.map(({ name }) => `${name}()`).join(', ');
    yield { at, kind: KIND, message: `${message} Use callback(), or choose among ${names}.` };
    return;
  }
  const kept = option?.position === 1 ? 2 : 1;
  const edits = [
    ...(option ? renameCall(call, option.name, target) : []),
    ...removeArguments(call, (position) => position >= kept),
  ];
  yield {
    at,
    kind: KIND,
    message: `${message} ${option ? `Use ${option.name}().` : 'Remove the others.'}`,
    fix: safeFix(edits),
  };
  if (option && !target.from)
    yield {
      ...notice(
        at,
        `${option.name}() compares as PHPUnit 8 did. If the suite last ran on 9 or later, that is looser than before.`,
      ),
      kind: KIND,
    };
}

/** By default it compared objects by identity, and all else loosely. Two flags said otherwise. */
function replaceContains(call: Call, [needle, ...flags]: Node[], { suite, target }: Context): Diagnostic {
  const found = { at: call.nameRange, kind: KIND };
  const message = 'contains() is gone from PHPUnit 9.';
  const [forObjects, forOthers] = [true, false].map((usual, place) =>
    flags[place] ? booleanValue(flags[place]) : usual,
  );
  const type = suite.types.of(needle, call.scope);
  const isIdentical =
    forObjects === forOthers || isAlways(type, isClassType)
      ? forObjects
      : isAlways(type, (name) => !isClassType(name) && name !== 'iterable')
        ? forOthers
        : undefined;
  if (isIdentical !== undefined) {
    const name = isIdentical ? 'containsIdentical' : 'containsEqual';
    const edits = [...renameCall(call, name, target), ...removeArguments(call, (position) => position > 0)];
    return { ...found, message: `${message} Use ${name}().`, fix: safeFix(edits) };
  }
  const advice = `${message} Use containsIdentical() for an object, and containsEqual() for other values.`;
  if (needle?.kind !== 'variable' || flags.length > 0 || !call.receiver || call.parent?.kind !== 'item')
    return { ...found, message: advice };
  const [prefix, value] = [calleePrefix(call), needle.name];
  const choice = `is_object(${value}) ? ${prefix}containsIdentical(${value}) : ${prefix}containsEqual(${value})`;
  return { ...found, message: advice, fix: safeFix([call.scope.file.replace(call, choice)]) };
}

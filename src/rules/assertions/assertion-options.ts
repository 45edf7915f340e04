import { removeArguments } from '../../php/code-edits.js';
import { booleanValue, stringValue } from '../../php/literals.js';
import { shortName } from '../../php/namespace.js';
import { type Call, isWord, type Node, positionalArguments } from '../../php/syntax.js';
import type { Target } from '../../phpunit/version.js';
import type { Edit } from '../../text/source-text.js';
import { callPattern, renameCall } from '../api/rename-call.js';
import { REMOVED_API } from '../lifetime.js';
import { type Diagnostic, notice, type Rule, safeFix, unsafeFix } from '../rule.js';

const EQUALS = callPattern('assert(Not)?Equals', 'assertFile(Not)?Equals', 'assertString(Not)?EqualsFile');
const MESSAGE = 2;

/** The suffix of the method that replaces each option, by position. The depth had no effect. */
const OF_VALUES = [undefined, undefined, undefined, 'WithDelta', undefined, 'Canonicalizing', 'IgnoringCase'];
const OF_FILES = [undefined, undefined, undefined, 'Canonicalizing', 'IgnoringCase'];

export const assertionOptions: Rule = {
  id: 'assertion-options',
  summary: 'Replaces the optional arguments of assertEquals() and its kin, which PHPUnit 9 silently drops.',
  severity: 'error',
  fix: 'safe',
  since: '8',
  alsoReports: [REMOVED_API],
  triggers: EQUALS,

  *php(file, { suite, target }) {
    for (const call of file.callsMatching(EQUALS, MESSAGE + 2)) {
      const isOfValues = /^assert(not)?equals$/.test(shortName(call.key));
      const values = positionalArguments(call);
      if (values && (isOfValues || target.to.atLeast('8.5')) && suite.calls.toPhpunit(call))
        yield* replace(call, values, isOfValues ? OF_VALUES : OF_FILES, target);
    }
  },
};

function* replace(call: Call, values: Node[], suffixes: (string | undefined)[], target: Target): Generator<Diagnostic> {
  const at = call.nameRange;
  const name = shortName(call.name);
  const used = values.flatMap((value, position) => {
    const suffix = suffixes[position];
    return suffix && booleanValue(value) !== false ? { suffix, value } : [];
  });
  const [option, second] = used;
  const message = `From PHPUnit 9, ${name}() silently ignores its arguments after the message.`;
  if (option && (second || (option.suffix !== 'WithDelta' && booleanValue(option.value) === undefined))) {
    yield {
      at,
      rule: REMOVED_API,
      message: `${message} No single method takes ${second ? 'these options together' : 'a computed option'}: normalise both values first, or choose among ${used.map(({ suffix }) => `${name}${suffix}()`).join(', ')}.`,
    };
    return;
  }
  const edits = [
    ...(option ? renameCall(call, name + option.suffix, target) : []),
    ...rearrange(call, values, option?.suffix === 'WithDelta'),
  ];
  if (option && target.from?.atLeast('9')) {
    yield {
      at,
      message: `${message} ${name}${option.suffix}() would compare as written, which is looser than it is now.`,
      fix: unsafeFix(edits),
    };
    return;
  }
  yield {
    at,
    message: `${message} ${option ? `Use ${name}${option.suffix}().` : 'Remove them.'}`,
    fix: safeFix(edits),
  };
  if (option && !target.from)
    yield notice(
      at,
      `${name}${option.suffix}() compares as PHPUnit 8 did. If the suite last ran on 9 or later, that is looser than before.`,
    );
}

function rearrange(call: Call, values: Node[], hasDelta: boolean): Edit[] {
  const { file } = call.scope;
  const [message, delta] = values.slice(MESSAGE) as [Node, Node];
  const hasMessage = stringValue(message) !== '' && !isWord(message, 'null');
  if (!hasDelta)
    return removeArguments(call, (position) => position > MESSAGE || (position === MESSAGE && !hasMessage));
  if (!hasMessage) return removeArguments(call, (position) => position === MESSAGE || position > MESSAGE + 1);
  return [
    file.replace(message, file.slice(delta)),
    file.replace(delta, file.slice(message)),
    ...removeArguments(call, (position) => position > MESSAGE + 1),
  ];
}

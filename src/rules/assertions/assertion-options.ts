import source from '../../../stand-ins/Comparisons.php';
import { removeArguments } from '../../php/code-edits.js';
import { bodyOf } from '../../php/file.js';
import { booleanValue, stringValue } from '../../php/literals.js';
import { shortName } from '../../php/namespace.js';
import {
  type Call,
  descendants,
  isOperation,
  isVariable,
  isWord,
  type Node,
  positionalArguments,
} from '../../php/syntax.js';
import type { Edit } from '../../text/source-text.js';
import { callPattern, renameCall } from '../api/rename-call.js';
import { REMOVED_API } from '../lifetime.js';
import { type Context, type Diagnostic, notice, type Rule, safeFix, unsafeFix } from '../rule.js';
import { redirect } from './stand-in-call.js';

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
  kinds: {
    'equality-option': 'An argument after the message has an assertion of its own now.',
    'combined-options': 'No single assertion takes these options together, or a computed one.',
  },
  triggers: EQUALS,

  *php(file, context) {
    const { suite, target } = context;
    for (const call of file.callsMatching(EQUALS, MESSAGE + 2)) {
      const isOfValues = /^assert(not)?equals$/.test(shortName(call.key));
      const values = positionalArguments(call)?.map((value) => withoutLabel(value, call));
      if (values && (isOfValues || target.to.atLeast('8.5')) && suite.calls.toPhpunit(call))
        yield* replace(call, values, isOfValues ? OF_VALUES : OF_FILES, context);
    }
  },
};

/** `$canonicalize = true` as an argument, where the variable is only there to name it. */
function withoutLabel(value: Node, { scope: { method } }: Call): Node {
  const [label, given] = isOperation(value, '=') ? value.children : [];
  const block = method && bodyOf(method)?.block;
  if (label?.kind !== 'variable' || !given || !block) return value;
  const isWritten = (use: Node): boolean => isOperation(use.parent, '=') && use.parent.children[0] === use;
  return descendants(block).every((node) => !isVariable(node, label.name) || isWritten(node)) ? given : value;
}

function* replace(
  call: Call,
  values: Node[],
  suffixes: (string | undefined)[],
  context: Context,
): Generator<Diagnostic> {
  const { target } = context;
  const kind = 'equality-option';
  const at = call.nameRange;
  const name = shortName(call.name);
  const used = values.flatMap((value, position) => {
    const suffix = suffixes[position];
    return suffix && booleanValue(value) !== false ? { suffix, value } : [];
  });
  const [option, second] = used;
  const message = `From PHPUnit 9, ${name}() silently ignores its arguments after the message.`;
  if (option && (second || (option.suffix !== 'WithDelta' && booleanValue(option.value) === undefined))) {
    const isFixable = suffixes === OF_VALUES && !target.from?.atLeast('9');
    const standIn = call.key.includes('assertnot') ? 'assertNotEqualsWithOptions' : 'assertEqualsWithOptions';
    yield {
      at,
      rule: REMOVED_API,
      kind: 'combined-options',
      fix: isFixable ? redirect(call, source, standIn, context) : undefined,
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
      kind,
      message: `${message} ${name}${option.suffix}() would compare as written, which is looser than it is now.`,
      fix: unsafeFix(edits),
    };
    return;
  }
  yield {
    at,
    kind,
    message: `${message} ${option ? `Use ${name}${option.suffix}().` : 'Remove them.'}`,
    fix: safeFix(edits),
  };
  if (option && !target.from)
    yield {
      kind,
      ...notice(
        at,
        `${name}${option.suffix}() compares as PHPUnit 8 did. If the suite last ran on 9 or later, that is looser than before.`,
      ),
    };
}

function rearrange(call: Call, values: Node[], hasDelta: boolean): Edit[] {
  const { file } = call.scope;
  const [message, delta] = values.slice(MESSAGE) as [Node, Node];
  const hasMessage = stringValue(message) !== '' && !isWord(message, 'null');
  if (!hasDelta)
    return removeArguments(call, (position) => position > MESSAGE || (position === MESSAGE && !hasMessage));
  if (!hasMessage) return removeArguments(call, (position) => position === MESSAGE || position > MESSAGE + 1);
  return [
    file.replace(call.args[MESSAGE] ?? message, file.slice(delta)),
    file.replace(call.args[MESSAGE + 1] ?? delta, file.slice(message)),
    ...removeArguments(call, (position) => position > MESSAGE + 1),
  ];
}

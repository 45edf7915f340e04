import { removeArguments } from '../../php/code-edits.js';
import { shortName } from '../../php/namespace.js';
import { type Call, isWord, type Node } from '../../php/syntax.js';
import { writesReaching } from '../../php/variables.js';
import { methodOn } from '../../phpunit/model/index.js';
import { TEST_CASE } from '../../phpunit/names.js';
import type { Suite } from '../../suite/suite.js';
import { isAlways, isArrayType } from '../../suite/types.js';
import type { Edit } from '../../text/source-text.js';
import { type Check, safeFix } from '../rule.js';
import { surround } from './arguments.js';

const ASSERTION = /\b(assert[A-Z]|markTest)/i;
const KIND = 'message-type';

export const messageType: Check = {
  kinds: { [KIND]: "An assertion's message must be a string from PHPUnit 7." },
  triggers: ASSERTION,

  *php(file, { suite, target }) {
    if (!target.from?.below('7')) return;
    for (const call of file.callsMatching(ASSERTION)) {
      const last = call.args.at(-1);
      const parameter = methodOn(TEST_CASE, shortName(call.key), target.to)?.parameters[call.args.length - 1];
      if (!last || last.label || last.isSpread || parameter?.name !== '$message') continue;
      const remedy = remedyFor(last.value, call, suite);
      if (remedy && suite.calls.toPhpunit(call))
        yield {
          at: call.nameRange,
          kind: KIND,
          message: `From PHPUnit 7, ${shortName(call.name)}() throws a TypeError if its message is no string. ${remedy.advice}`,
          fix: safeFix(remedy.edits),
        };
    }
  },
};

function remedyFor(message: Node, call: Call, { types }: Suite): { advice: string; edits: Edit[] } | undefined {
  const { scope, args } = call;
  if (isWord(message, 'null'))
    return { advice: 'Leave the null out.', edits: removeArguments(call, (position) => position === args.length - 1) };
  if (isAlways(types.of(message, scope), isArrayType))
    return { advice: 'Pass the array through print_r().', edits: surround(call, message, 'print_r(', ', true)') };
  const defaultsToNull =
    message.kind === 'variable' &&
    writesReaching(message, scope).some(
      (write) => write.kind === 'parameter' && isWord(write.parameter.defaultValue, 'null'),
    );
  return defaultsToNull
    ? { advice: 'This one may be null: cast it.', edits: [scope.file.insert(message.start, '(string) ')] }
    : undefined;
}

import { removeArguments } from '../../php/code-edits.js';
import { shortName } from '../../php/namespace.js';
import { type Call, isWord, type Node } from '../../php/syntax.js';
import { writesReaching } from '../../php/variables.js';
import { methodOn } from '../../phpunit/model/index.js';
import { TEST_CASE } from '../../phpunit/names.js';
import { type Check, safeFix } from '../rule.js';

const ASSERTION = /^(assert|fail$|markTest)/i;
const KIND = 'null-message';

export const messageType: Check = {
  kinds: { [KIND]: "An assertion's message must be a string from PHPUnit 7." },
  triggers: /\bnull\s*\)|=\s*null\s*,/i,

  *php(file, { suite, target }) {
    if (!target.from?.below('7')) return;
    for (const method of file.methods.filter((one) => /null/i.test(file.slice(one)))) {
      for (const call of file.body(method)?.calls ?? []) {
        const last = call.args.at(-1);
        if (!last || last.label || !ASSERTION.test(shortName(call.key)) || !mayBeNull(last.value, call)) continue;
        const position = call.args.length - 1;
        const parameter = methodOn(TEST_CASE, shortName(call.key), target.to)?.parameters[position];
        if (parameter?.name !== '$message' || parameter.type !== 'string' || !suite.calls.toPhpunit(call)) continue;
        const isLiteral = last.value.kind === 'name';
        yield {
          at: call.nameRange,
          kind: KIND,
          message: `From PHPUnit 7, ${shortName(call.name)}() throws a TypeError if its message is null. ${isLiteral ? 'Leave it out' : 'Cast it to a string'}.`,
          fix: safeFix(
            isLiteral ? removeArguments(call, (at) => at === position) : [file.insert(last.start, '(string) ')],
          ),
        };
      }
    }
  },
};

const mayBeNull = (value: Node, { scope }: Call): boolean =>
  value.kind === 'variable'
    ? writesReaching(value, scope).some(
        (write) => write.kind === 'parameter' && isWord(write.parameter.defaultValue, 'null'),
      )
    : isWord(value, 'null');

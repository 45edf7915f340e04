import { quote, stringValue } from '../../php/literals.js';
import type { Parameter } from '../../php/outline.js';
import { isWord, type Node } from '../../php/syntax.js';
import { type Check, safeFix } from '../rule.js';
import { isCalledElsewhere } from './by-position.js';
import { DATA_PROVIDER, dataOf, feedsIn, sharersOf } from './uses.js';

const scalarTypeOf = (parameter: Parameter | undefined): string | undefined =>
  /^\??(string|int|float|bool)$/.exec(parameter?.type?.text.toLowerCase() ?? '')?.[1];

/** The literal that PHP made of a value for a parameter of this type, where it had to convert it. */
function coerced(value: Node, type: string | undefined): string | undefined {
  const text = stringValue(value);
  const number = /^(0|[1-9]\d{0,13})(\.\d{0,6}[1-9])?$/.exec(value.kind === 'number' ? value.text : (text ?? ''))?.[0];
  const truth = isWord(value, 'true', 'false') ? isWord(value, 'true') : undefined;
  if (type === 'string' && text === undefined)
    return truth === undefined ? number && quote(number) : quote(truth ? '1' : '');
  if (type === 'bool' && (number ?? text) !== undefined) return String(!/^0?$/.test(number ?? text ?? ''));
  if (type !== 'int' && type !== 'float') return undefined;
  if (truth !== undefined) return String(Number(truth));
  return text !== undefined && (type === 'float' || !text.includes('.')) ? number : undefined;
}

export const valueTypes: Check = {
  kinds: { 'data-set-type': 'A value in a data set is no longer converted to the type of its parameter.' },
  triggers: DATA_PROVIDER,

  *php(file, { suite, target }) {
    for (const feed of target.from?.below('8') ? feedsIn(file, suite) : []) {
      const { test, use } = feed;
      if (!test.parameters.some(scalarTypeOf)) continue;
      const data = dataOf(feed, suite);
      const changes = data
        .flatMap(({ shapes }) => shapes.flatMap(({ written }) => written ?? []))
        .flatMap(({ literal, file: home }) =>
          literal.items.flatMap(({ value }, place) => {
            const code = coerced(value, scalarTypeOf(test.parameters[place]));
            return code === undefined ? [] : { place, written: home.slice(value), edit: home.replace(value, code) };
          }),
        );
      const [first] = changes;
      if (!first) continue;
      const agree = sharersOf(feed, suite).every(({ parameters }) =>
        changes.every(
          ({ place }) => !parameters[place] || scalarTypeOf(parameters[place]) === scalarTypeOf(test.parameters[place]),
        ),
      );
      const isOwn = agree && !data.some((sets) => sets.looksInside() || isCalledElsewhere(sets, suite));
      yield {
        at: use.at,
        kind: 'data-set-type',
        message: `From PHPUnit 8 tests are called with strict types, so ${first.written.slice(0, 40)} in ${use.method}() is no longer converted for ${test.parameters[first.place]?.name} of ${test.name}(), which errors. Write the value in that type.`,
        fix: isOwn ? safeFix(changes.map(({ edit }) => edit)) : undefined,
      };
    }
  },
};

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PatternSieve } from '../src/text/pattern-sieve.ts';

const WORDS = ['alpha', 'Bravo_1', 'charlie', 'ab', 'zalpha'];
const word = fc.constantFrom(...WORDS);
const quantifier = fc.constantFrom('', '', '', '?', '*', '{0,2}', '{1}');
const { source } = fc.letrec((tie) => ({
  source: fc.array(tie('sequence'), { minLength: 1, maxLength: 2 }).map((sequences) => sequences.join('|')),
  sequence: fc.array(tie('piece'), { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join('')),
  piece: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: fc.tuple(word, quantifier).map((parts) => parts.join('')) },
    fc.constantFrom('\\b', '\\s*', '\\(', '[(|alpha]', '\\x61lpha', '.'),
    fc.tuple(fc.constantFrom('(', '(?:'), tie('source'), fc.constant(')'), quantifier).map((parts) => parts.join('')),
    fc.tuple(fc.constantFrom('(?=', '(?!', '(?<=', '(?<!'), tie('source')).map((parts) => `${parts.join('')})`),
  ),
}));
const patterns = fc.array(
  fc.tuple(source, fc.constantFrom('', 'i')).map((parts) => new RegExp(...parts)),
  { minLength: 8, maxLength: 12 },
);
const text = fc
  .array(fc.oneof(word, fc.constantFrom(' ', '(', 'ALPHA', 'alph', 'charli', 'é')), { maxLength: 8 })
  .map((parts) => parts.join(''));

it('lets every pattern through that matches', () =>
  fc.assert(
    fc.property(patterns, text, (all, sample) => {
      const candidates = new PatternSieve(new Set(all)).candidatesFor(sample);
      expect(all.filter((pattern) => pattern.test(sample) && !candidates.has(pattern))).toEqual([]);
    }),
    { seed: 1, numRuns: 500 },
  ));

it('holds back the patterns whose words are not there', () => {
  const all = ['alpha', 'bravo', 'charlie', 'delta', 'foxtrot', 'hotel'].map((name) => new RegExp(`${name}\\(`, 'i'));
  expect([...new PatternSieve(new Set(all)).candidatesFor('$this->DELTA();')]).toEqual([all[3]]);
});

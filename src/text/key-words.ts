const ESCAPE = /\\(?:[ux][\da-fA-F]+|c.|k<\w+>|\d+|[\s\S])/;
const CHARACTER_CLASS = /\[(?:\\.|[^\]\\])*\]/;
const GROUP_START = /\((?:\?(?:<\w+>|<?[:=!]))?/;
const QUANTIFIER = /[?*+]+|\{\d[\d,]*\}\??/;
const PIECE = new RegExp(
  `(\\w+(?![?*+{])|${ESCAPE.source}|${CHARACTER_CLASS.source}|${GROUP_START.source}|[\\s\\S])(${QUANTIFIER.source})?`,
  'g',
);

/**
 * Words of which every match of a pattern holds at least one, or nothing if there are none that long. Of each
 * alternative it takes the last, since names mostly start alike.
 */
export function keyWordsOf(pattern: RegExp, leastLength: number): string[] | undefined {
  const pieces = pattern.source.matchAll(PIECE);
  const readGroup = (): string[] | undefined => {
    const alternatives: (string[] | undefined)[] = [];
    let words: string[] | undefined;
    for (let piece = pieces.next().value; piece; piece = pieces.next().value) {
      const { 1: atom = '', 2: quantifier } = piece;
      if (atom === ')') {
        if (quantifier) return undefined;
        break;
      }
      if (atom === '|') {
        alternatives.push(words);
        words = undefined;
      } else if (atom.startsWith('(')) {
        const inner = readGroup();
        if (!atom.endsWith('!')) words = inner ?? words;
      } else if (/^\w/.test(atom) && atom.length >= leastLength && !quantifier) words = [atom];
    }
    alternatives.push(words);
    return alternatives.includes(undefined) ? undefined : alternatives.flatMap((each) => each ?? []);
  };
  // Unicode mode has a syntax and letter cases of its own.
  return /[uv]/.test(pattern.flags) ? undefined : readGroup();
}

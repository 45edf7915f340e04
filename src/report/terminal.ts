export type Colour = 'red' | 'green' | 'yellow' | 'cyan' | 'bold' | 'dim';
export type Paint = (colour: Colour, text: string) => string;

const CODES: Record<Colour, number> = { red: 31, green: 32, yellow: 33, cyan: 36, bold: 1, dim: 2 };

export const plain: Paint = (_colour, text) => text;
export const coloured: Paint = (colour, text) => `\x1b[${CODES[colour]}m${text}\x1b[0m`;

/** Users' text with its control characters spelt out, so that it can neither move the cursor nor start a line. */
export const printable = (text: string): string =>
  text.replace(/(?!\t)[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (char) =>
    char === '\n' ? '\\n' : `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );

export function paintPatch(patch: string, paint: Paint): string {
  const colourOf = (line: string): Colour | undefined =>
    /^(diff |--- "?a\/|\+\+\+ "?b\/)/.test(line)
      ? 'bold'
      : ({ '+': 'green', '-': 'red', '@': 'cyan' } as const)[line.charAt(0)];
  return patch.replace(/[^\r\n]+/g, (line) => {
    const colour = colourOf(line);
    return colour ? paint(colour, printable(line)) : printable(line);
  });
}

import { escapeRegExp } from '../../../text/words.js';

/** What each placeholder of `assertStringMatchesFormat()` stands for. The bridge compares messages with that. */
const PLACEHOLDERS: Record<string, string> = {
  '%%': '%',
  '%s': '.+',
  '%S': '.*',
  '%a': '(?s:.+)',
  '%A': '(?s:.*)',
  '%c': '.',
  '%w': '\\s*',
  '%d': '\\d+',
  '%i': '[+-]?\\d+',
  '%x': '[[:xdigit:]]+',
  '%f': '[+-]?[\\d.]+(?:[Ee][+-]?\\d+)?',
  '%e': '[\\/\\\\]',
};

export const PLACEHOLDER = new RegExp(Object.keys(PLACEHOLDERS).join('|'));

/** The bridge puts this before the message of a deprecation that was raised without `@`. */
const UNSILENCED = 'Unsilenced deprecation: ';

/** The method of PHPUnit that expects what the bridge did for this format, and the text to give it. */
export function expectationFor(format: string): { method: string; text: string } {
  const message = format.startsWith(UNSILENCED) ? format.slice(UNSILENCED.length) : format;
  const pieces = message.split(new RegExp(`(${PLACEHOLDER.source})`));
  if (pieces.every((piece) => piece === '%%' || !Object.hasOwn(PLACEHOLDERS, piece)))
    return { method: 'expectUserDeprecationMessage', text: message.replaceAll('%%', '%') };
  const source = pieces.map((piece, index) => (index % 2 ? PLACEHOLDERS[piece] : escapeRegExp(piece))).join('');
  const pattern = `/^${source}$/`.replace('/^(?s:.*)', '/').replace('(?s:.*)$/', '/');
  return { method: 'expectUserDeprecationMessageMatches', text: pattern };
}

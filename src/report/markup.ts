import { printable } from './terminal.js';

/** Text for XML or HTML, in content or in an attribute. XML has no way to hold most control characters. */
export function escapeMarkup(text: string): string {
  return printable(text.replace(/[&<>"'\t\n\r]/g, (char) => ENTITIES[char] ?? `&#${char.charCodeAt(0)};`)).replace(
    /[\ufffe\uffff]/g,
    '\ufffd',
  );
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

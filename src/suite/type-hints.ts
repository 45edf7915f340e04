import type { Declaration, Scope } from '../php/outline.js';
import type { Comment } from '../text/source-text.js';
import { lazily } from '../util/load.js';

const commentParser = lazily<typeof import('comment-parser')>('comment-parser');

/** The alternatives that a value may be: `string`, `null`, `array`, `int[]`, or a class with a leading backslash. */
export type Type = readonly string[];

const MAX_TYPE_LENGTH = 1000;

const SCALARS = new Map(
  Object.entries({
    string: 'string',
    'non-empty-string': 'string',
    'class-string': 'string',
    int: 'int',
    integer: 'int',
    float: 'float',
    double: 'float',
    bool: 'bool',
    boolean: 'bool',
    true: 'bool',
    false: 'false',
    null: 'null',
    void: 'null',
    array: 'array',
    list: 'array',
    iterable: 'iterable',
    object: '\\',
  }),
);

/** Reads a declared or documented type. Nothing, if any alternative could be anything. */
function readType(text: string | undefined, scope: Scope): Type | undefined {
  if (!text || text.length > MAX_TYPE_LENGTH) return undefined;
  const plain = text
    .replace(/\b(?:array|list)<(?:\w+, ?)?(string|int)>/g, '$1[]')
    .replace(/<.*>|\{.*\}/, '')
    .replace(/^\?/, 'null|');
  const alternatives = plain.split('|').map((part) => {
    const name = part.trim();
    const key = name.toLowerCase();
    if (name.endsWith('[]')) return /^(string|int)\[\]$/.test(key) ? key : 'array';
    if (/^(self|static|\$this)$/.test(key)) return `\\${scope.owner?.fullName}`;
    return SCALARS.get(key) ?? (/^[\\A-Z][\w\\]+$/.test(name) ? `\\${scope.namespace.resolve(name)}` : undefined);
  });
  return alternatives.every((alternative) => alternative !== undefined) ? alternatives : undefined;
}

/** The type of a `@return`, `@var` or `@param`. PHPDoc writes it where JSDoc writes the name. */
function documentedType(doc: Comment | undefined, tagName: string, variable?: string): string | undefined {
  if (!doc?.text.includes(`@${tagName}`)) return undefined;
  const { parse, tokenizers } = commentParser();
  const tags = parse(doc.text, { tokenizers: [tokenizers.tag(), tokenizers.description()] })[0]?.tags ?? [];
  for (const { description } of tags.filter(({ tag }) => tag === tagName)) {
    const [type, name] = description.replace(/, /g, ',').split(/\s+/);
    if (variable === undefined || name === variable) return type;
  }
  return undefined;
}

/** Prefers the declared type, unless the documented one says what an array holds. */
export function hintedType(
  declared: string | undefined,
  doc: Declaration['doc'],
  tagName: string,
  scope: Scope,
  variable?: string,
): Type | undefined {
  const type = readType(declared, scope);
  return type && !type.includes('array') ? type : (readType(documentedType(doc, tagName, variable), scope) ?? type);
}

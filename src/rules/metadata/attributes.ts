import type { Tag } from '../../annotations/tags.js';
import { type Reference, referToClass } from '../../php/import-edits.js';
import { classReference, quote } from '../../php/literals.js';
import { shortName, withoutRoot } from '../../php/namespace.js';
import type { Attribute, ClassLike, Declaration, Method } from '../../php/outline.js';
import { ATTRIBUTES } from '../../phpunit/names.js';
import { argumentsOf, attributesNamed } from '../../suite/metadata.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { groupBy, uniqueBy } from '../../util/collections.js';

export type Argument = { text: string } | { className: string } | { code: string };

/** An attribute that a declaration should have. */
export interface Wanted {
  name: string;
  args: Argument[];
  /** The annotation that it replaces. */
  tag?: Tag;
}

export const attribute = (tag: Tag | undefined, name: string, ...args: (Argument | string)[]): Wanted => ({
  tag,
  name,
  args: args.map((argument) => (typeof argument === 'string' ? { text: argument } : argument)),
});

const REPEATABLE =
  /^(Depends|DataProvider|TestWith|Group|Ticket|Covers(?!Nothing)|Uses|Exclude|Requires(PhpExtension|Function|Method|Setting))/i;
const YIELDS_DATA_SETS = /^(DataProvider|TestWith)/i;

/** Equal for attributes of which a declaration needs only one. */
function identity(name: string, values: (string | undefined)[]): string {
  const family = name
    .replace(/Using\w+Clone$/i, '')
    .replace(/^(Small|Medium|Large)$/i, 'size')
    .toLowerCase();
  if (!REPEATABLE.test(name)) return family;
  const compared = /^TestWith/i.test(name)
    ? values.map((code) => code?.replace(/[\s'"]|,(?=\s*\])/g, ''))
    : values.map((value) => value && withoutRoot(value));
  return JSON.stringify([family.replace('json', ''), /^RequiresPhpExtension$/i.test(name) ? compared[0] : compared]);
}

export const wantedIdentity = ({ name, args }: Wanted): string =>
  identity(
    name,
    args.map((argument) => Object.values(argument)[0]),
  );

function presentIdentity(present: Attribute, declaration: ClassLike | Method): string {
  const name = shortName(present.name);
  const first = present.args[0]?.value;
  const owner = declaration.kind === 'method' ? declaration.owner : declaration;
  return identity(
    name,
    /^TestWith/i.test(name) && first ? [declaration.file.slice(first)] : argumentsOf(present, owner),
  );
}

/** The wanted attributes that are not there yet, each with the place that keeps the tags' order. */
export function missingAttributes(
  declaration: ClassLike | Method,
  wanted: Wanted[],
): { wanted: Wanted; offset: number }[] {
  const present = attributesNamed(declaration);
  if (present.length === 0 && wanted.length < 2)
    return wanted.map((one) => ({ wanted: one, offset: declaration.signatureStart }));
  const unclaimed = groupBy(present, (candidate) => presentIdentity(candidate, declaration));
  const rows = wanted.filter(({ name }) => name === 'TestWith');
  // Rows can be spelt in too many ways to match them all, so a full set of them counts as the same.
  const hasAllRows = attributesNamed(declaration, /^TestWith/i).length >= rows.length;
  const distinct = uniqueBy(wanted, (one) => (YIELDS_DATA_SETS.test(one.name) ? one : wantedIdentity(one))).filter(
    (one) => !(hasAllRows && one.name === 'TestWith'),
  );
  const twins = distinct.map((one) => unclaimed.get(wantedIdentity(one))?.shift());
  return distinct.flatMap((one, index) => {
    if (twins[index]) return [];
    const follower = present.length > 0 ? twins.slice(index).find(Boolean) : undefined;
    return { wanted: one, offset: follower?.groupStart ?? declaration.signatureStart };
  });
}

/** An attribute without its brackets. */
export function attributeCode(declaration: Declaration, { name, args }: Wanted, suite: Suite): Reference {
  const { file, namespace } = declaration;
  const reference = referToClass(file, namespace, ATTRIBUTES + name, (other) =>
    suite.project.hasClassFile(other, file),
  );
  const code = args.map((argument) =>
    'text' in argument
      ? quote(argument.text)
      : 'code' in argument
        ? argument.code
        : classReference(argument.className, namespace),
  );
  return { text: `${reference.text}${code.length > 0 ? `(${code.join(', ')})` : ''}`, edits: reference.edits };
}

/** Each attribute gets a line of its own: PHP 7 reads it as a comment up to the line's end. */
export function addAttributes(declaration: ClassLike | Method, wanted: Wanted[], suite: Suite, order = ''): Edit[] {
  const { file } = declaration;
  return [...groupBy(missingAttributes(declaration, wanted), ({ offset }) => offset)].flatMap(([offset, group]) => {
    const references = group.map((missing) => attributeCode(declaration, missing.wanted, suite));
    const lines = references.map(({ text }) => `#[${text}]${file.eolAt(offset)}${file.indentAt(offset)}`);
    return [file.insert(offset, lines.join(''), order), ...references.flatMap(({ edits }) => edits)];
  });
}

/** Takes one attribute off a declaration, with its brackets if it has them to itself. */
export function removeAttribute({ file, attributes }: Declaration, removed: Attribute): Edit {
  const group = attributes.filter(({ groupStart }) => groupStart === removed.groupStart);
  const [previous, next] = [-1, 1].map((step) => group[group.indexOf(removed) + step]);
  if (next) return file.replace({ start: removed.start, end: next.start }, '');
  if (previous) return file.replace({ start: previous.end, end: removed.end }, '');
  return file.remove({ start: removed.groupStart, end: file.text.indexOf(']', removed.end) + 1 });
}

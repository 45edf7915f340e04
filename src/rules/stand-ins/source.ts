import { PhpFile } from '../../php/file.js';
import type { Import } from '../../php/namespace.js';
import type { ClassLike, Field, Method } from '../../php/outline.js';
import { cached, reachable } from '../../util/collections.js';

/** A method, property or constant of one of the traits in `stand-ins/`. */
export interface Member {
  /** A property's has its `$`. */
  name: string;
  isMethod: boolean;
  /** PHPUnit calls it, to clean up what others left in a property. */
  isHook: boolean;
  /** With its comments, and with a tab for each level of indentation. */
  lines: string[];
  /** The imports that it needs. */
  imports: Import[];
}

const MENTION = /(?:\$this->|self::|static::)\$?(\w+)|'(\w+)'/g;

const parsed = new Map<string, Member[]>();

function readMembers(source: string): Member[] {
  const file = new PhpFile('stand-in.php', source);
  const trait = file.classes[0] as ClassLike;
  const member = (name: string, start: number, end: number, method?: Method): Member => {
    const text = file.text.slice(file.lineStart(start), end);
    const lines = text
      .split(/\r?\n/)
      .map((line) => line.slice(4).replace(/^( {4})+/, (blanks) => '\t'.repeat(blanks.length / 4)));
    const imports = trait.namespace.imports.filter(({ alias }) => text.search(aliasPattern(alias)) >= 0);
    const isHook =
      method?.attributes.some((attribute) => /\\(Before|After|P\w+Condition)/.test(attribute.name)) ?? false;
    return { name, isMethod: method !== undefined, isHook, lines, imports };
  };
  const field = ({ name, nameRange, doc, value }: Field): Member =>
    member(name, (doc ?? nameRange).start, file.text.indexOf(';', (value ?? nameRange).end) + 1);
  return [
    ...[...trait.constants, ...trait.properties].map(field),
    ...trait.methods.map((method) => member(method.name, method.start, method.end, method)),
  ];
}

/** Where an imported name is used as one: not as a word in a sentence, which has a blank on both sides. */
export const aliasPattern = (alias: string): RegExp =>
  new RegExp(
    `(?<![\\w$\\\\>@'"]|::)${alias}(?=::|\\(|\\]|\\||\\[|<| \\$| &|\\.\\.\\.| \\.\\.\\.)|(?<=(?:new |instanceof |extends |implements |\\): \\??|catch \\(|\\||@return |@throws |@var ))${alias}\\b(?!\\\\)`,
    'g',
  );

/** The members of these names, and all that they need. */
export function membersFor(source: string, names: readonly string[]): Member[] {
  const all = cached(parsed, source, readMembers);
  const mentionedBy = ({ lines }: Member): Member[] => {
    const words = new Set([...lines.join('\n').matchAll(MENTION)].map(([, word, quoted]) => word ?? quoted));
    return all.filter(({ name }) => words.has(name.replace('$', '')));
  };
  const wanted = names.map((name) => {
    const found = all.find((member) => member.name.toLowerCase() === name.toLowerCase());
    if (!found) throw new Error(`there is no stand-in ${name}`);
    return found;
  });
  const needed = reachable(wanted, (member) => [
    ...mentionedBy(member),
    ...(member.isMethod ? [] : all.filter((hook) => hook.isHook && mentionedBy(hook).includes(member))),
  ]);
  return all.filter((member) => needed.includes(member));
}

import type { PhpFile } from '../../php/file.js';
import type { Token } from '../../php/lexer.js';
import { stringValue } from '../../php/literals.js';
import { type Import, withoutRoot } from '../../php/namespace.js';
import { isKnownClass } from '../../phpunit/model/index.js';
import type { Suite } from '../../suite/suite.js';
import { contains, type Range } from '../../text/source-text.js';
import { flatMapped } from '../../util/collections.js';
import { Memo } from '../../util/memo.js';

/** `loads`: PHP needs the class there. `name` is `X::class`, and `string` a name that is passed to PHPUnit. */
export type Role = 'loads' | 'type' | 'catch' | 'instanceof' | 'name' | 'string' | 'attribute' | 'doc';

/** A place that names one of PHPUnit's classes. */
export interface Mention extends Range {
  /** Fully qualified. */
  name: string;
  role: Role;
}

const FULL_NAME = /\bPHPUnit[\\_][\w\\]+/gi;
const DOC_TYPE =
  /@(?:\w+-)?(?:var|param|return|throws|property|property-read|method|mixin|see|uses|covers)[ \t][^\n]*/g;
const TAKES_CLASS_NAME =
  /expectException\b|setExpectedException|assert(Not)?InstanceOf|isInstanceOf|OnlyInstancesOf|getMock|createMock|createStub/i;

const named = new Memo<PhpFile, string[]>();

export const importsOf = (file: PhpFile): Import[] =>
  flatMapped(file.namespaces, ({ imports }) => imports).filter(({ kind }) => kind === 'class');

/** The classes of PHPUnit that a file may name. It reads the text, which is far cheaper than finding the mentions. */
export function classesNamedIn(file: PhpFile): string[] {
  return named.get(file, file, () => {
    const imported = importsOf(file).filter(({ name }) => /^PHPUnit(?![a-z])/i.test(name));
    const below = flatMapped(imported, ({ name, alias }) =>
      file.text.includes(`${alias}\\`)
        ? [...file.text.matchAll(new RegExp(`\\b${alias}(\\\\[\\w\\\\]+)`, 'g'))].map(([, rest]) => name + rest)
        : [],
    );
    const written = (file.text.match(FULL_NAME) ?? []).map((name) => name.replaceAll('\\\\', '\\'));
    return [...new Set([...imported.map(({ name }) => name), ...below, ...written])].filter(isKnownClass);
  });
}

/** Where code and doc types name these classes, imports aside. Code for other versions of PHPUnit is left out. */
export function mentionsOf(names: readonly string[], file: PhpFile, suite: Suite): Mention[] {
  const wanted = new Map(
    names
      .filter((name) => !file.classes.some((type) => type.fullName === name))
      .map((name) => [name.toLowerCase(), name]),
  );
  if (wanted.size === 0) return [];
  const mentions: Mention[] = [];
  const add = ({ start, end }: Range, fullName: string, role: Role | undefined): void => {
    const name = wanted.get(fullName.toLowerCase());
    if (name && role) mentions.push({ start, end, name, role });
  };
  const { tokens, comments } = file.scan();
  const imports = importsOf(file);
  tokens.forEach((token, index) => {
    const name = token.kind === 'name' ? file.namespaceAt(token.start).resolve(token.text) : '';
    if (wanted.has(name.toLowerCase()) && !imports.some(({ statement }) => contains(statement, token.start)))
      add(token, name, roleOf(tokens, index));
  });
  for (const comment of comments)
    for (const tag of comment.text.matchAll(DOC_TYPE))
      for (const { 0: text, index } of tag[0].matchAll(/(?<![\w\\$])\\?[A-Z][\w\\]*/g)) {
        const start = comment.start + tag.index + index;
        // A doc type often lacks the backslash that code would need.
        const name = /^\\?PHPUnit[\\_]/.test(text) ? withoutRoot(text) : file.namespaceAt(start).resolve(text);
        add({ start, end: start + text.length }, name, 'doc');
      }
  for (const call of /['"]\\*PHPUnit/i.test(file.text) ? suite.calls.toPhpunitIn(file, TAKES_CLASS_NAME) : []) {
    const value = call.args[0]?.value;
    if (value) add(value, withoutRoot(stringValue(value) ?? ''), 'string');
  }
  return mentions.filter((mention) => !suite.calls.isGuarded(mention, { file })).sort((a, b) => a.start - b.start);
}

function roleOf(tokens: Token[], index: number): Role | undefined {
  const keyAt = (place: number): string => tokens[place]?.key ?? '';
  const [before, after] = [keyAt(index - 1), keyAt(index + 1)];
  if (/^(\??->|::|function|const|as|namespace|case)$/.test(before) && after !== '::') return undefined;
  if (after === '::') return keyAt(index + 2) === 'class' ? 'name' : 'loads';
  // The first of a list says what the list is for.
  let first = index;
  while (/^[,|]$/.test(keyAt(first - 1)) && tokens[first - 2]?.kind === 'name') first -= 2;
  const opener = keyAt(first - 1);
  if (before === 'new' || /^(extends|implements|use)$/.test(opener)) return 'loads';
  if (before === 'instanceof') return 'instanceof';
  if (opener === '#[') return 'attribute';
  if (opener === '(' && keyAt(first - 2) === 'catch') return 'catch';
  return after === '(' || after === ':' ? undefined : 'type';
}

import type { PhpFile } from '../../php/file.js';
import type { Token } from '../../php/lexer.js';
import { classReference, stringValue } from '../../php/literals.js';
import { shortName, withoutRoot } from '../../php/namespace.js';
import { isPhpunitClass, namespacedName } from '../../phpunit/names.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { groupBy } from '../../util/collections.js';
import { type Rule, safeFix } from '../rule.js';
import { isCheckedFor } from './class-check.js';

const TAKES_CLASS_NAME =
  /expectException$|setExpectedException|assert(Not)?InstanceOf|isInstanceOf|OnlyInstancesOf|getMock|createMock|createStub/i;
const DOC_TYPE = /@(?:var|param|return|throws|property|property-read|method|mixin|see|uses|covers)[ \t][^\n]*/g;

interface Mention {
  name: string;
  edit: Edit;
}

export const namespacedClass: Rule = {
  id: 'namespaced-class',
  summary: "Replaces PHPUnit's underscore class names, which went in 6.",
  severity: 'error',
  fix: 'safe',
  triggers: /PHPUnit_(Framework|Util|Runner|TextUI)_/i,

  *php(file, { suite, target }) {
    const isStillThere = (name: string): boolean => /_MockObject_/i.test(name) && target.to.below('7');
    const mentions = [...inCode(file), ...inStrings(file, suite)].filter(
      ({ name }) => !isStillThere(name) && !isDeclaredHere(name, file),
    );
    for (const [name, group] of groupBy(mentions, (mention) => mention.name)) {
      const edits = group.map(({ edit }) => edit).sort((a, b) => a.start - b.start);
      const message = `${name} is gone from PHPUnit ${/_MockObject_/i.test(name) ? 8 : 6}. Use ${namespacedName(name)}.`;
      if (edits[0] && !isCheckedFor(name, file)) yield { at: edits[0], message, fix: safeFix(edits) };
    }
  },
};

const isOldName = (name: string): boolean => isPhpunitClass(name) && /^\w+$/.test(name);

const isDeclaredHere = (name: string, file: PhpFile): boolean => file.classes.some((type) => type.fullName === name);

function* inCode(file: PhpFile): Generator<Mention> {
  const { tokens, comments } = file.scan();
  const isClassPosition = (index: number): boolean =>
    !/^(\??->|::|function|const|as)$/.test(tokens[index - 1]?.key ?? '');
  const written: Pick<Token, 'text' | 'start' | 'end'>[] = tokens.filter(
    (token, index) => token.kind === 'name' && /^\\?phpunit_/i.test(token.text) && isClassPosition(index),
  );
  const documented = comments.flatMap((comment) =>
    [...comment.text.matchAll(DOC_TYPE)].flatMap((tag) =>
      [...tag[0].matchAll(/(?<![\w\\])\\?PHPUnit_\w+/g)].map(({ 0: text, index }) => ({
        text,
        start: comment.start + tag.index + index,
        end: comment.start + tag.index + index + text.length,
      })),
    ),
  );
  for (const token of [...written, ...documented]) {
    const namespace = file.namespaceAt(token.start);
    const name = withoutRoot(token.text);
    const imported = namespace.importOf(name);
    const isImport = namespace.imports.some(({ nameRange }) => nameRange.start === token.start);
    // A doc type often lacks the backslash that code would need.
    if (!isOldName(name) || !(isImport || documented.includes(token) || namespace.resolve(token.text) === name))
      continue;
    const fresh = namespacedName(name);
    const alias = imported && (isShortNameFree(file, shortName(fresh), tokens) ? shortName(fresh) : name);
    if (isImport)
      yield {
        name,
        edit: file.replace(
          token,
          alias === name && imported?.nameRange.start === token.start ? `${fresh} as ${name}` : fresh,
        ),
      };
    else if (!alias || token.text.startsWith('\\'))
      yield {
        name,
        edit: file.replace(
          token,
          namespace
            .spell(fresh)
            .replace(/^\\/, namespace.name === '' && token.text === name && !documented.includes(token) ? '' : '\\'),
        ),
      };
    else if (alias !== name) yield { name, edit: file.replace(token, alias) };
  }
}

const isShortNameFree = (file: PhpFile, short: string, tokens: Token[]): boolean =>
  !tokens.some(({ kind, text }) => kind === 'name' && text.toLowerCase() === short.toLowerCase()) &&
  !file.namespaces.some((namespace) => namespace.importOf(short));

function* inStrings(file: PhpFile, suite: Suite): Generator<Mention> {
  for (const call of suite.calls
    .toPhpunitIn(file, new RegExp(TAKES_CLASS_NAME.source.replace('$', ''), 'i'))
    .filter(({ name }) => TAKES_CLASS_NAME.test(name))) {
    const value = call.args[0]?.value;
    const name = withoutRoot(stringValue(value) ?? '');
    if (value && isOldName(name))
      yield { name, edit: file.replace(value, classReference(namespacedName(name), call.scope.namespace)) };
  }
}

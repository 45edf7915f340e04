import { appendDeclaration, type Lines } from '../../php/code-edits.js';
import type { PhpFile } from '../../php/file.js';
import { sameName, shortName } from '../../php/namespace.js';
import type { Scope } from '../../php/outline.js';
import type { ClassShape } from '../../suite/class-shape.js';
import { contains, type Edit } from '../../text/source-text.js';
import { capitalized, freeName } from '../../text/words.js';
import { cached } from '../../util/collections.js';
import { Memo } from '../../util/memo.js';
import type { Context } from '../rule.js';

export interface DeclaredType {
  /** `Name::class`. */
  reference: string;
  edits: Edit[];
}

const MOST_METHODS_IN_NAME = 2;
const MAX_NAME_LENGTH = 48;
const REQUIRES_EXTENSION = /(?:@requires extension +|(?:RequiresPhpExtension|extension_loaded)\s*\(\s*['"])(\w+)/gi;
const QUESTION = /(_exists\s*\(|@requires |Requires\w+\().*/gi;
const NAME = /([\w\\]+)(::class\b)?/gi;
const IDENTIFIER = /^[A-Za-z_]\w*$/;

/** The names given out in this pass, by the code that they stand for. */
const givenNames = new Memo<PhpFile, Map<string, string>>();

/** Whether a file's tests may be skipped for want of a class. Declaring a child of it would then end the run. */
export function isOptional(className: string, { file: { text }, namespace }: Scope): boolean {
  const asked = (text.match(QUESTION) ?? []).flatMap((line) => [...line.matchAll(NAME)]);
  const extensions = [...text.matchAll(REQUIRES_EXTENSION)].map(([, extension = '']) => extension.toLowerCase());
  return (
    extensions.some((extension) => className.toLowerCase().startsWith(extension)) ||
    asked.some(([, name = '', isConstant]) =>
      isConstant ? sameName(namespace.resolve(name), className) : sameName(shortName(name), shortName(className)),
    )
  );
}

/**
 * Declares a type at the end of the test's file, where no autoloader has to find it. Its name starts with that of the
 * test class, since another file of the namespace may need the same type.
 */
export function declareType(
  purpose: string,
  code: (name: string) => Lines,
  { file, namespace, method }: Scope,
  { suite }: Context,
): DeclaredType | undefined {
  const neighbours = file.classes.filter((type) => type.namespace === namespace);
  const owner = neighbours.find((type) => method && contains(type, method.start));
  const last = neighbours.at(-1);
  if (!owner || !last) return undefined;
  const squeezed = (text: string): string => text.replace(/\s+/g, '');
  const present = neighbours.find((type) => squeezed(file.slice(type)) === squeezed(code(type.name).join('')));
  if (present) return { reference: `${present.name}::class`, edits: [] };

  const given = givenNames.get(suite, file, () => new Map());
  const isTaken = (name: string): boolean =>
    [...given.values(), ...neighbours.map((type) => type.name)].some((other) => sameName(other, name)) ||
    namespace.importOf(name) !== undefined ||
    suite.project.hasClassFile(namespace.qualify(name), file);
  const isLong = owner.name.length + purpose.length > MAX_NAME_LENGTH;
  const ending = isLong ? purpose.replace(/(?<=.)(With|And)[A-Z].*/, '') : purpose;
  const wanted = owner.name + ending.replace(/Test(Case)?$/, '$&Double');
  const name = cached(given, `${namespace.name} ${code('').join()}`, () => freeName(wanted, isTaken));
  return { reference: `${name}::class`, edits: [appendDeclaration(last, code(name))] };
}

/** A child of `base` with further methods. Like those that a builder added, they declare no parameters. */
export function declareChild(
  base: ClassShape,
  methods: string[],
  scope: Scope,
  context: Context,
): DeclaredType | undefined {
  const isExtendable = base.isWhole && !base.isFinal && (base.kind === 'class' || base.kind === 'interface');
  if (!isExtendable || isOptional(base.name, scope) || !methods.every((name) => IDENTIFIER.test(name)))
    return undefined;
  const isInterface = base.kind === 'interface';
  const keyword = isInterface
    ? 'interface'
    : `${base.isAbstract ? 'abstract ' : ''}${base.isReadonly ? 'readonly ' : ''}class`;
  const members = methods.flatMap((name, position) => [
    ...(position > 0 ? [''] : []),
    ...(isInterface ? [`\tpublic function ${name}();`] : [`\tpublic function ${name}()`, '\t{', '\t}']),
  ]);
  const parent = scope.namespace.spell(base.name);
  return declareType(
    purposeOf(base, methods),
    (name) => [`${keyword} ${name} extends ${parent}`, '{', ...members, '}'],
    scope,
    context,
  );
}

function purposeOf(base: ClassShape, methods: string[]): string {
  const named = methods.map((name) => (name === '__invoke' ? 'Callable' : capitalized(name.replace(/^_+/, ''))));
  const isFew = methods.length <= MOST_METHODS_IN_NAME;
  if (sameName(base.name, 'stdClass')) return isFew ? named.join('And') : 'Object';
  return shortName(base.name) + (isFew ? `With${named.join('And')}` : 'WithMoreMethods');
}

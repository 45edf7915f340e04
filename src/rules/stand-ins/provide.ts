import { dirname } from 'node:path';
import { appendMethod } from '../../php/code-edits.js';
import { PhpFile } from '../../php/file.js';
import { type Reference, referToClass } from '../../php/import-edits.js';
import { quote } from '../../php/literals.js';
import type { ClassLike, Method, Scope } from '../../php/outline.js';
import { addTraitUse } from '../../php/trait-edits.js';
import type { Suite } from '../../suite/suite.js';
import { indentInside } from '../../text/blocks.js';
import { History } from '../../text/history.js';
import type { Edit } from '../../text/source-text.js';
import { uniqueBy } from '../../util/collections.js';
import { Memo } from '../../util/memo.js';
import { portablePath } from '../../util/paths.js';
import { type Context, completeFix, type Fix } from '../rule.js';
import { aliasPattern, type Member, membersFor } from './source.js';
import { emptySupportFile, SUPPORT_TRAIT, type SupportFile, supportFileFor } from './support-file.js';

const supportFiles = new Memo<string, SupportFile>();
const provided = new Memo<ClassLike, Map<string, Fix | undefined>>();

/**
 * A complete fix that makes `edits`, and gives the class of `scope` these methods of a trait in `stand-ins/`. Nothing,
 * if there is no class, or if its family has methods of such a name.
 */
export function withStandIns(
  source: string,
  names: readonly string[],
  { owner }: Scope,
  { suite }: Context,
  edits: Edit[] = [],
): Fix | undefined {
  if (!owner || owner.kind === 'interface') return undefined;
  const known = provided.get(suite, owner, () => new Map());
  const key = names.join();
  if (!known.has(key)) known.set(key, provide(membersFor(source, names), owner, suite));
  const fix = known.get(key);
  return fix && { ...fix, edits: [...edits, ...fix.edits] };
}

function provide(members: Member[], owner: ClassLike, suite: Suite): Fix | undefined {
  const { file } = owner;
  const { project, hierarchy } = suite;
  const support = supportFiles.get(suite, dirname(file.path), () =>
    supportFileFor(file, project.workspace, project.filesNamedAfter(SUPPORT_TRAIT, file)),
  );
  const refer = (place: ClassLike, name: string): Reference =>
    referToClass(place.file, place.namespace, name, (other) => project.hasClassFile(other, file));
  if (support.isShipped(file.path)) return completeFix(addMembers(owner, members, refer));

  const parsed = project.workspace.parsed(support.path);
  const trait = parsed instanceof PhpFile ? parsed.classes.find(({ name }) => name === SUPPORT_TRAIT) : undefined;
  if (hasClash(owner, members, trait, support, suite)) return undefined;
  const use = trait && hierarchy.lineage(owner).types.includes(trait) ? [] : useSupport(owner, support, refer);
  if (trait) return completeFix([...use, ...addMembers(trait, members, refer)]);

  const empty = new PhpFile(support.path, emptySupportFile(support));
  const edits = addMembers(empty.classes[0] as ClassLike, members, refer);
  const { text } = History.of(empty.text).apply(uniqueBy(edits, (edit) => JSON.stringify(edit)));
  return completeFix(use, { creates: [{ path: support.path, text: text.replace(/^\{\n\n/m, '{\n') }] });
}

/** A trait's method would override an inherited one, a subclass's may not fit it, and a class's own would hide it. */
function hasClash(
  owner: ClassLike,
  members: Member[],
  trait: ClassLike | undefined,
  { isShipped }: SupportFile,
  { hierarchy }: Suite,
): boolean {
  const isCopy = (method: Method): boolean =>
    isShipped(method.file.path) &&
    members.some(({ lines }) =>
      lines.some((line) => line.includes(`function ${method.name}(`) && method.file.text.includes(line)),
    );
  const declares = (type: ClassLike, keys: string[]): boolean =>
    type !== trait &&
    type.name !== SUPPORT_TRAIT &&
    type.methods.some((method) => keys.includes(method.key) && !isCopy(method));
  const clashes = (user: ClassLike, keys: string[]): boolean =>
    keys.length > 0 && hierarchy.relativesOf(user).some((type) => type !== user && declares(type, keys));
  const present = trait?.methods.map(({ key }) => key) ?? [];
  const added = members
    .filter(({ isMethod }) => isMethod)
    .map(({ name }) => name.toLowerCase())
    .filter((key) => !present.includes(key));
  const hidesOne = ({ key, doc }: Method): boolean =>
    members.some(({ name, lines }) => name.toLowerCase() === key && !(doc && lines[0]?.includes(doc.text)));
  return (
    (owner !== trait && owner.methods.some(hidesOne)) ||
    clashes(owner, [...present, ...added]) ||
    (added.length > 0 && trait !== undefined && hierarchy.childrenOf(trait).some((user) => clashes(user, added)))
  );
}

type Refer = (place: ClassLike, name: string) => Reference;

function useSupport(owner: ClassLike, { path, namespace, isAutoloaded }: SupportFile, refer: Refer): Edit[] {
  const { file } = owner;
  const { text, edits } = refer(owner, namespace === '' ? SUPPORT_TRAIT : `${namespace}\\${SUPPORT_TRAIT}`);
  const use = [...edits, ...addTraitUse(owner, text)];
  if (isAutoloaded || file.text.includes(`${SUPPORT_TRAIT}.php`)) return use;
  const first = file.classes[0] ?? owner;
  const eol = file.eolAt(first.start);
  const statement = `require_once __DIR__ . ${quote(`/${portablePath(dirname(file.path), path)}`)};`;
  const start = first.doc?.start ?? first.headStart;
  return [...use, file.insert(start, statement + eol + eol + file.indentAt(start), ' before attributes')];
}

/** Adds those that a class or trait lacks: methods at its end, the rest before its first method. */
function addMembers(type: ClassLike, members: Member[], refer: Refer): Edit[] {
  const { file } = type;
  const present = new Set(
    [...type.methods, ...type.properties, ...type.constants].map(({ name }) => name.toLowerCase()),
  );
  return members
    .filter(({ name }) => !present.has(name.toLowerCase()))
    .flatMap(({ name, lines, imports, isMethod }) => {
      const references = imports.map((imported) => ({ alias: imported.alias, ...refer(type, imported.name) }));
      const code = lines.map((line) =>
        references.reduce((text, reference) => text.replace(aliasPattern(reference.alias), () => reference.text), line),
      );
      const start = type.methods[0]?.start;
      const gap = file.eolAt(type.braces.start) + indentInside(file, type.braces);
      const edit =
        isMethod || start === undefined
          ? { ...appendMethod(type, code), order: `${isMethod ? 'method' : 'field'} ${name}` }
          : file.insert(start, code.join(gap).replaceAll('\t', file.indentUnit) + file.eolAt(start) + gap, name);
      return [edit, ...references.flatMap(({ edits }) => edits)];
    });
}

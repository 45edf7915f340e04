import { isBuiltinClass } from '../../php/builtins.js';
import type { PhpFile } from '../../php/file.js';
import { type Reference, referToClass, removeImports } from '../../php/import-edits.js';
import { type Namespace, sameName, shortName } from '../../php/namespace.js';
import type { Scope } from '../../php/outline.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { groupBy } from '../../util/collections.js';
import { Memo } from '../../util/memo.js';
import type { Mention } from './class-mentions.js';

const claimed = new Memo<string, string>();

/** Imports a class unless its short name is that of one of PHP's, or of another that this round of fixes imports. */
export function referToPhpunit(name: string, { file, namespace }: Scope, suite: Suite): Reference {
  const short = shortName(name);
  const isTaken = isBuiltinClass(short) || claimed.get(file, short, () => name) !== name;
  return referToClass(file, namespace, name, (other) => isTaken || suite.project.hasClassFile(other, file));
}

/** Makes a file's imports and mentions of one class name another. */
export function renameClass(old: string, name: string, mentions: Mention[], file: PhpFile, suite: Suite): Edit[] {
  const byNamespace = groupBy(mentions, ({ start }) => file.namespaceAt(start));
  return file.namespaces.flatMap((namespace) => {
    const own = byNamespace.get(namespace) ?? [];
    const { text, edits } = referenceIn(namespace, old, name, own, file, suite);
    const renamed = own.map((mention) => file.replace(mention, mention.role === 'string' ? `${text}::class` : text));
    return [...edits, ...renamed.filter((edit) => edit.text !== file.slice(edit))];
  });
}

function referenceIn(
  namespace: Namespace,
  old: string,
  name: string,
  mentions: Mention[],
  file: PhpFile,
  suite: Suite,
): Reference {
  const short = shortName(name);
  const fresh = referToPhpunit(name, { file, namespace }, suite);
  const imported = namespace.imports.find(({ kind, name: own }) => kind === 'class' && sameName(own, old));
  if (!imported) {
    // Doc types alone are no reason for an import.
    return mentions.every(({ role }) => role === 'doc') ? { text: namespace.spell(name), edits: [] } : fresh;
  }
  const { statement, alias } = imported;
  // What is left of a shared `use` goes when its last mention has.
  if (namespace.imports.some((other) => other !== imported && other.statement === statement))
    return { text: namespace.spell(name), edits: [] };
  if (namespace.imports.some((other) => sameName(other.name, name)))
    return { ...fresh, edits: removeImports(file, namespace, [imported]) };
  const use = (as: string): Reference => ({
    text: as,
    edits: [file.replace(statement, `use ${name}${as === short ? '' : ` as ${as}`};`)],
  });
  if (alias === short || alias !== shortName(old)) return use(alias);
  return fresh.text === short ? use(short) : { text: `\\${name}`, edits: removeImports(file, namespace, [imported]) };
}

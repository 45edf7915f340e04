import { PhpFile } from '../../php/file.js';
import { isImportUsed, removeImports } from '../../php/import-edits.js';
import type { ParsedFile } from '../../text/parsed-file.js';
import type { Edit } from '../../text/source-text.js';

/** Removes the imports whose last use these edits took out of `oldText`. Those that were unused before stay. */
export function orphanedImports(file: ParsedFile, oldText: string, edits: Edit[]): Edit[] {
  if (!(file instanceof PhpFile)) return [];
  const removed = edits.map(({ start, end }) => oldText.slice(start, end)).join('\n');
  const words = new Set(removed.toLowerCase().match(/(?<![\w\\$@])[\w\x80-\uffff]+/g));
  return file.namespaces.flatMap((namespace) =>
    removeImports(
      file,
      namespace,
      namespace.imports.filter(
        (imported) => words.has(imported.alias.toLowerCase()) && !isImportUsed(file, namespace, imported),
      ),
    ),
  );
}

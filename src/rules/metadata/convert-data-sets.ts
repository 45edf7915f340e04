import { readProviderValue, readTestWithRows } from '../../annotations/data-sets.js';
import { type Tag, tagsNamed } from '../../annotations/tags.js';
import { jsonToPhp } from '../../php/literals.js';
import type { Method } from '../../php/outline.js';
import { providersOf } from '../../suite/metadata.js';
import { attribute } from './attributes.js';
import type { Conversion } from './conversion.js';

export function convertDataProvider(tag: Tag, conversion: Conversion): void {
  const provider = readProviderValue(tag.value);
  if (!provider) return;
  const { className, method, rest } = provider;
  const wanted =
    className === undefined
      ? attribute(tag, 'DataProvider', method)
      : attribute(tag, 'DataProviderExternal', { className }, method);
  conversion.take(tag, [wanted], /^[ \t][^@]*\w[^@]*$/.test(rest) ? tag.end - rest.length : tag.end);
}

export function convertTestWith(tag: Tag, method: Method, conversion: Conversion): void {
  const rows = method.doc ? readTestWithRows(method.doc, tag) : [];
  const literals = rows.flatMap((row) => jsonToPhp(row.json) ?? []);
  const isFirst = tagsNamed(method.tags, 'testWith')[0] === tag;
  const isUsed = isFirst && providersOf(method).length === 0;
  if (isUsed && (rows.length === 0 || literals.length < rows.length)) {
    conversion.refuse(tag, 'A @testWith row is not a JSON array on one line, so the test errors. Correct it.');
    return;
  }
  conversion.take(tag, isUsed ? literals.map((code) => attribute(tag, 'TestWith', { code })) : []);
  conversion.removed.push(...rows.filter((row) => row.start >= tag.end).map((row) => ({ ...row, tag })));
  if (!isUsed)
    conversion.notes.push(
      `A @testWith is dropped: PHPUnit never ran its rows, since ${isFirst ? 'the data provider wins' : 'only the first such tag is read'}.`,
    );
  if (isUsed && !method.file.text.slice(rows.at(-1)?.end, method.doc?.end).includes('\n')) {
    conversion.notes.push(
      'PHPUnit could not read a @testWith row on the line that closes the comment. As an attribute it works, so the test starts to run.',
    );
  }
}

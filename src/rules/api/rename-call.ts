import { isInStandIn } from '../../php/code-edits.js';
import { addImport } from '../../php/import-edits.js';
import { shortName } from '../../php/namespace.js';
import type { Call } from '../../php/syntax.js';
import type { Target } from '../../phpunit/version.js';
import type { Edit } from '../../text/source-text.js';

/** Makes a call to one of PHPUnit's methods or functions go to another. */
export function renameCall(call: Call, name: string, { to }: Target): Edit[] {
  const { file, namespace } = call.scope;
  const rename = (text: string): Edit => file.replace(call.nameRange, text);
  if (isInStandIn(call, name)) return [file.replace({ start: call.start, end: call.nameRange.end }, `parent::${name}`)];
  if (call.receiver) return [rename(name)];
  const fullName = `PHPUnit\\Framework\\${name}`;
  const imported = namespace.importOf(call.name, 'function')?.name;
  const isGlobal = !(imported ?? call.name.replace(/^\\/, '')).includes('\\');
  // The functions moved into PHPUnit's namespace in 9.
  if (isGlobal && to.below('9'))
    return [rename(imported ? `\\${name}` : call.name.slice(0, -shortName(call.name).length) + name)];
  if (call.name.includes('\\') && !isGlobal) return [rename(call.name.slice(0, -shortName(call.name).length) + name)];
  const present = namespace.importOf(name, 'function');
  if (present) return [rename(present.name === fullName ? name : `\\${fullName}`)];
  return [rename(name), ...addImport(file, namespace, fullName, 'function')];
}

/** Matches calls by whole name, with or without a namespace, and the text that holds them. */
export const callPattern = (...names: string[]): RegExp => new RegExp(`\\b(?:${names.join('|')})\\b`, 'i');

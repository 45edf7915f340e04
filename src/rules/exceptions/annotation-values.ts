import { integerCode } from '../../annotations/expected-exception.js';
import { BUILTIN_CODE } from '../../php/builtins.js';
import type { PhpFile } from '../../php/file.js';
import { quote, stringValue } from '../../php/literals.js';
import { withoutRoot } from '../../php/namespace.js';
import type { Method } from '../../php/outline.js';
import { definedClassConstant, findGlobalConstant } from '../../suite/constants.js';
import type { Suite } from '../../suite/suite.js';

const SQL_STATE = /^(?=.*\d)[A-Z\d]{5}$/;
const CONSTANT_NAME = /^\\?[A-Za-z_]\w*(\\[A-Za-z_]\w*)*$/;
const WRITTEN_LIKE_A_CONSTANT = /(^|\\)[A-Z][A-Z\d_]*$/;

/** Decides at run time, as PHPUnit did, for a constant that may be out of reach. */
const constantOrText = (text: string, cast = ''): string =>
  `\\defined(${quote(text)}) ? ${cast}\\constant(${quote(text)}) : ${quote(text)}`;

/** Whether the second word after the class is a code, and not the end of a two-word message. */
export function looksLikeCode(word: string, file: PhpFile, suite: Suite): boolean {
  if (integerCode(word) !== undefined || SQL_STATE.test(word)) return true;
  if (word.includes('::'))
    return (
      definedClassConstant(suite.hierarchy, word, file) !== 'absent' &&
      (WRITTEN_LIKE_A_CONSTANT.test(word.split('::')[1] ?? '') ||
        typeof definedClassConstant(suite.hierarchy, word, file) !== 'string')
    );
  if (!CONSTANT_NAME.test(word) || !WRITTEN_LIKE_A_CONSTANT.test(word)) return false;
  return word.includes('_') || findGlobalConstant(suite.project, word, file) !== undefined;
}

function spellClassConstant(text: string, method: Method): string {
  const [className = '', name] = text.split('::');
  return `${method.namespace.spell(className)}::${name}`;
}

/** The argument for a message or pattern tag. Nothing, for a constant that is empty and so checked nothing. */
export function textArgument(text: string, method: Method, suite: Suite): string | undefined {
  const constant = definedClassConstant(suite.hierarchy, text, method.file);
  if (constant === 'absent') return quote(text);
  if (constant === 'unknown') return constantOrText(text, '(string) ');
  if (stringValue(constant.value) === '') return undefined;
  return (constant.value?.kind === 'number' ? '(string) ' : '') + spellClassConstant(text, method);
}

export function codeArgument(text: string, method: Method, suite: Suite): string {
  const integer = integerCode(text);
  if (integer !== undefined) return integer;
  if (text.includes('::')) {
    const constant = definedClassConstant(suite.hierarchy, text, method.file);
    if (typeof constant === 'string') return constant === 'absent' ? quote(text) : constantOrText(text);
    return (
      (integerCode(stringValue(constant.value) ?? '') === undefined ? '' : '(int) ') + spellClassConstant(text, method)
    );
  }
  if (!CONSTANT_NAME.test(text)) return quote(text);
  const name = withoutRoot(text);
  const spelt = method.namespace.name === '' ? name : `\\${name}`;
  if (BUILTIN_CODE.test(name)) return spelt;
  const value = findGlobalConstant(suite.project, name, method.file);
  if (value) return (value.kind === 'number' && /^\d+$/.test(value.text) ? '' : '(int) ') + spelt;
  // An extension or a library may define it.
  return WRITTEN_LIKE_A_CONSTANT.test(name) && !SQL_STATE.test(name) ? constantOrText(text, '(int) ') : quote(text);
}

export function mayBeNumberConstant(text: string | undefined, method: Method, suite: Suite): boolean {
  const constant = definedClassConstant(suite.hierarchy, text ?? '', method.file);
  return typeof constant === 'string' ? constant === 'unknown' : stringValue(constant.value) === undefined;
}

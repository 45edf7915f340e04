import { readTestWithRows } from '../../annotations/data-sets.js';
import { isExceptionTag } from '../../annotations/expected-exception.js';
import { isRead, type Tag } from '../../annotations/tags.js';
import { appendMethod, type Lines } from '../../php/code-edits.js';
import { bodyOf } from '../../php/file.js';
import { type ClassLike, hasModifier, type Method, type Parameter } from '../../php/outline.js';
import { returnedValues } from '../../php/syntax.js';
import type { NamedMethod } from '../../suite/hierarchy.js';
import type { Suite } from '../../suite/suite.js';
import { completeFix, type Fix } from '../rule.js';
import { isMetadataTag } from './dead-tags.js';

const PLAIN_TYPE = /^\??(void|array|bool|int|float|string|iterable|mixed|object|callable|static)$/i;
const PLAIN_VALUE = /^(null|true|false|-?[\d.]+|'[^'\n]*'|\[\]|array\(\))$/i;

/**
 * Overrides the tests that a class inherits from a file that must not change. Each override repeats the annotations
 * and calls its parent, so the other rules can then convert it like any test.
 */
export function overrideTests(type: ClassLike, tests: NamedMethod[], suite: Suite): Fix | undefined {
  const parent = suite.hierarchy.parentOf(type);
  const overrides = tests.map(({ name, method }) =>
    parent && suite.hierarchy.findMethod(parent, name) === method ? overrideOf(name, method) : undefined,
  );
  return overrides.includes(undefined)
    ? undefined
    : completeFix(overrides.flatMap((lines) => (lines ? appendMethod(type, lines) : [])));
}

function overrideOf(name: string, test: Method): Lines | undefined {
  const { file, parameters, returnType } = test;
  const isPlain = ({ defaultValue, isVariadic }: Parameter): boolean =>
    !isVariadic && (!defaultValue || PLAIN_VALUE.test(file.slice(defaultValue)));
  const block = bodyOf(test)?.block;
  if (!block || hasModifier(test, 'final', 'static') || test.attributes.length > 0 || !parameters.every(isPlain))
    return undefined;

  // An override may leave out the types of its parameters, and so needs none of the parent's imports.
  const declared = parameters.map(({ name, defaultValue }) =>
    defaultValue ? `${name} = ${file.slice(defaultValue)}` : name,
  );
  const returned =
    returnType &&
    (PLAIN_TYPE.test(returnType.text)
      ? returnType.text
      : returnType.text.replace(/[\w\\]+/g, (word) =>
          /^(null|false)$/i.test(word) || PLAIN_TYPE.test(word) ? word : `\\${test.namespace.resolve(word)}`,
        ));
  const call = `parent::${name}(${parameters.map((parameter) => parameter.name).join(', ')});`;
  const tags = test.tags.filter((tag) => isRead(tag) && (isMetadataTag(tag) || isExceptionTag(tag)));
  return [
    '/**',
    ...tags.flatMap((tag) => spell(tag, test)).map((line) => ` * ${line}`),
    ' */',
    `public function ${name}(${declared.join(', ')})${returned ? `: ${returned}` : ''}`,
    '{',
    `\t${returnedValues(block).length > 0 ? 'return ' : ''}${call}`,
    '}',
  ];
}

const spell = (tag: Tag, { doc, file }: Method): string[] =>
  tag.name === 'testWith' && doc
    ? ['@testWith', ...readTestWithRows(doc, tag).map(({ json }) => json)]
    : [file.slice(tag)];

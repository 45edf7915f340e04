import { intendedTag, METADATA_TAGS, PHPUNIT_TAGS } from '../../annotations/catalogue.js';
import { type ExpectedException, isExceptionTag, readExpectedException } from '../../annotations/expected-exception.js';
import type { Documented } from '../../annotations/remove-tags.js';
import { isDocComment, isRead, readTags, type Tag } from '../../annotations/tags.js';
import { hasModifier, isPublic } from '../../php/outline.js';
import { attributesNamed } from '../../suite/metadata.js';
import type { Suite } from '../../suite/suite.js';
import { annotatedExpectation } from '../exceptions/expectations.js';
import { type Context, completeFix, type Diagnostic, type Rule } from '../rule.js';
import { strayJsTags } from '../syntax/stray-js-tags.js';
import { missingAttributes } from './attributes.js';
import { convertDeclaration } from './convert-declaration.js';
import { type Annotated, isMetadataTag, whyDead } from './dead-tags.js';
import { isKept } from './kept-tags.js';

const FIRST_COUNTS = new Set(['testdox', 'testWith', 'backupGlobals', 'backupStaticAttributes', 'preserveGlobalState']);

const ignored = (tag: Tag, why: string, advice: string, outlastsFix = false): Diagnostic => ({
  at: tag.nameRange,
  message: `@${tag.name} has no effect: ${why}. ${advice}`,
  outlastsFix,
});

export const ignoredAnnotation: Rule = {
  id: 'ignored-annotation',
  summary: 'Finds metadata that never took effect.',
  severity: 'warning',
  kinds: { 'tag-in-prose': 'PHPUnit 11 takes a word in a sentence for metadata.' },
  checks: [strayJsTags],
  triggers:
    /\*[ \t]*@(?!param\b|return\b|var\b|author\b|throws\b|see\b|inheritdoc\b)[a-z]| @(group|covers|uses|depends|dataProvider)\b/i,

  *php(file, context) {
    const { suite } = context;
    for (const declaration of suite.tests.declarationsIn(file)) {
      if (declaration.comments.length === 0) continue;
      yield* inOtherComments(declaration, declaration.tags);
      yield* misspelt(declaration.tags, (name) => declaration.namespace.importOf(name) !== undefined);
      yield* exceptionTags(
        declaration.tags,
        declaration.kind === 'method' ? annotatedExpectation(declaration, suite) : undefined,
        whyNoTest(declaration, suite),
      );
      yield* metadataTags(declaration, context);
      yield* hiddenByAttribute(declaration, context);
      yield* inProse(declaration, context);
    }
  },

  *js(file) {
    const isOurs = ({ message }: Diagnostic): boolean => /@(expectedException|depends)/.test(message);
    for (const test of file.tests) {
      yield* [
        ...inOtherComments(test, test.tags),
        ...misspelt(test.tags, () => false),
        ...exceptionTags(test.tags, readExpectedException(test.tags)),
      ].filter(isOurs);
    }
  },
};

function* inOtherComments({ doc, comments }: Documented, live: Tag[]): Generator<Diagnostic> {
  // A comment with code in it is a test that was switched off on purpose.
  for (const comment of comments.filter(
    (other) => other !== doc && other.text.startsWith('/*') && !/\bfunction\s+\w+\s*\(|[;{]\s*$/m.test(other.text),
  )) {
    for (const tag of readTags(comment)) {
      if (
        !tag.leadsLine ||
        !isRead(tag) ||
        !PHPUNIT_TAGS.has(tag.name) ||
        live.some(({ name, value }) => name === tag.name && value === tag.value)
      )
        continue;
      if (isDocComment(comment))
        yield ignored(tag, 'only the last doc block before a declaration is read', 'Move it there, or remove it.');
      else
        yield ignored(
          tag,
          'the comment does not open with "/**" and a blank',
          'Make it a doc block, or remove the tag.',
        );
    }
  }
}

function* misspelt(tags: Tag[], isImported: (name: string) => boolean): Generator<Diagnostic> {
  for (const tag of tags) {
    const isPhpunits = PHPUNIT_TAGS.has(tag.name);
    // `@Group("a")` and `@Test\Foo` are annotations in Doctrine's style.
    const isForeign = /^[A-Z]/.test(tag.name) && (isImported(tag.name) || (tag.isGlued && /^[(\\]/.test(tag.value)));
    const meant = tag.leadsLine && !isForeign ? intendedTag(tag.name) : undefined;
    if (meant) yield ignored(tag, 'PHPUnit has no such tag', `Did you mean @${meant}?`);
    else if (isPhpunits && tag.leadsLine && tag.isGlued)
      yield ignored(tag, 'no blank follows its name', `Did you mean @${tag.name} and a blank?`);
    else if (
      isPhpunits &&
      !isRead(tag) &&
      !tag.isGlued &&
      tag.host &&
      PHPUNIT_TAGS.has(tag.host.name) &&
      !isExceptionTag(tag.host) &&
      tag.host.name !== 'testdox' &&
      tag.host.name !== 'testWith'
    ) {
      yield ignored(
        tag,
        `PHPUnit reads it as a part of the @${tag.host.name} before it`,
        'Give it a line of its own.',
        true,
      );
    }
  }
}

function whyNoTest(declaration: Annotated, suite: Suite): string | undefined {
  if (declaration.kind !== 'method') return `PHPUnit does not read it on a ${declaration.kind}`;
  if (!declaration.braces) return 'an abstract method does not pass its doc block on';
  return suite.tests.isTest(declaration) ? undefined : `${declaration.name}() is not a test`;
}

function* exceptionTags(
  all: Tag[],
  expected: ExpectedException | undefined,
  misplacement?: string,
): Generator<Diagnostic> {
  const tags = all.filter((tag) => isExceptionTag(tag) && isRead(tag) && tag.leadsLine);
  if (misplacement)
    yield* tags.map((tag) => ignored(tag, misplacement, 'Expect the exception in a test, or remove the tag.'));
  else if (expected)
    yield* expected.overruled.map((tag) =>
      ignored(
        tag,
        'another tag, or the text after the class name, overrules it',
        'It goes when that one becomes a call.',
        true,
      ),
    );
  else
    yield* tags.map((tag) =>
      ignored(
        tag,
        tag.name === 'expectedException' ? 'no class name follows it' : 'the test has no @expectedException',
        'Name the class, or remove the tag.',
      ),
    );
}

function* metadataTags(declaration: Annotated, context: Context): Generator<Diagnostic> {
  const { suite, target } = context;
  const seen = new Set<string>();
  for (const tag of declaration.tags.filter(
    (candidate) => candidate.leadsLine && isRead(candidate) && isMetadataTag(candidate),
  )) {
    const why = whyDead(tag, declaration, suite);
    // phpDocumentor has a @uses too, and on a helper these harm nothing until PHPUnit 11 calls them deprecated.
    const isHarmless = why?.endsWith('is not a test') && target.to.major !== 11;
    const method = declaration.kind === 'method' ? declaration : undefined;
    if (why && isKept(tag, declaration, context)) continue;
    if (why && !isHarmless) yield ignored(tag, why, 'Correct it, or remove it.');
    else if (FIRST_COUNTS.has(tag.name) && seen.has(tag.name))
      yield ignored(tag, 'only the first one is read', 'Remove it.', true);
    else if (method && tag.name === 'test' && !isPublic(method))
      yield ignored(tag, 'the method is not public', 'Make it public, or remove the tag.', true);
    else if (method && /^(before|after)Class$/.test(tag.name) && !hasModifier(method, 'static'))
      yield ignored(tag, 'the method is not static', 'Make it static, or remove the tag.', true);
    seen.add(tag.name);
  }
}

function* inProse(declaration: Annotated, { suite, target }: Context): Generator<Diagnostic> {
  if (target.to.major !== 11 || declaration.kind !== 'method' || declaration.attributes.length > 0) return;
  for (const tag of declaration.tags) {
    if (tag.leadsLine || !isRead(tag) || !METADATA_TAGS.method.has(tag.name) || !whyDead(tag, declaration, suite))
      continue;
    yield {
      at: tag.nameRange,
      kind: 'tag-in-prose',
      severity: 'notice',
      message: `PHPUnit 11 takes @${tag.name} in this sentence for metadata, and reports a deprecation. Put it in backticks.`,
      fix: completeFix([declaration.file.replace(tag.nameRange, `\`@${tag.name}\``)]),
    };
  }
}

function* hiddenByAttribute(declaration: Annotated, { suite, target }: Context): Generator<Diagnostic> {
  if (!target.attributes || declaration.tags.length === 0 || attributesNamed(declaration).length === 0) return;
  const { conversion } = convertDeclaration(declaration, target.attributes, target, suite);
  const hidden = new Set(missingAttributes(declaration, conversion.attributes).map(({ wanted }) => wanted.tag));
  for (const tag of declaration.tags.filter(
    (own) => hidden.has(own) && own.name !== 'testWith' && own.name !== 'author',
  )) {
    yield ignored(
      tag,
      'from PHPUnit 10, one attribute hides all annotations beside it',
      'Make it an attribute too; migrate does.',
    );
  }
}

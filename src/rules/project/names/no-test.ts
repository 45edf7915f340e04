import { dirname } from 'node:path';
import { tagsNamed } from '../../../annotations/tags.js';
import { PhpFile } from '../../../php/file.js';
import { type ClassLike, hasModifier } from '../../../php/outline.js';
import { DEFAULT_SUFFIX } from '../../../phpunit/test-suites.js';
import { isShipped } from '../../../suite/package-layout.js';
import { collectionOf, configurationsAbove, isInTestFolder } from '../../../suite/test-files.js';
import { type Check, type Context, completeFix, type Diagnostic, type Fix } from '../../rule.js';
import { isInBroadDirectory } from './broad-directory.js';
import { givesNoTest, loadingOf, stemOf } from './loader.js';
import { isNamedInData } from './references.js';
import { renameClass, renameFile, withStem } from './rename.js';
import { exclusionsOf, keepLoaded } from './uncollect.js';

export const collectedWithoutTest: Check = {
  kinds: {
    'abstract-test-file': 'An abstract class is in a file that PHPUnit collects.',
    'helper-test-file': 'A class that is no test case is in a file that PHPUnit collects.',
    'empty-test-file': 'A test case without tests is in a file that PHPUnit collects.',
  },
  triggers: /\b(?:class|trait|interface|enum|extends)\s+[\w\\]*test/i,

  *php(file, context) {
    const { suite, target } = context;
    const { workspace } = suite.project;
    if (!/test/i.test(stemOf(file.path)) || !givesNoTest(file, suite)) return;
    const { namesake, chosen } = loadingOf(file, suite);
    const type = chosen ?? namesake ?? file.classes[0];
    const isCase = type?.kind === 'class' && suite.tests.isTestClass(type);
    const isAbstract = isCase && hasModifier(type, 'abstract');
    if (target.to.below(isAbstract ? '9.6' : '10') || isInBroadDirectory(file.path, workspace)) return;
    const collection = collectionOf(file.path, workspace);
    if (collection !== 'configured' && !(collection === 'by-name' && (isCase || liesAmongTests(file, context)))) return;
    if (isCase) yield isAbstract ? abstractCase(type, context) : emptyCase(type, context);
    else yield helper(file, type, context);
  },
};

/** Without a suite to say so, a LabTest may be a part of the product. */
function liesAmongTests({ path }: PhpFile, { suite }: Context): boolean {
  const { workspace } = suite.project;
  const holdsTests = (other: string): boolean => {
    const file = other.endsWith(DEFAULT_SUFFIX) ? workspace.parsed(other) : undefined;
    return file instanceof PhpFile && suite.tests.classesIn(file).length > 0;
  };
  return (
    configurationsAbove(path, workspace).length === 0 &&
    (isInTestFolder(path, workspace) || workspace.phpFilesIn(dirname(path)).some(holdsTests))
  );
}

const caseEndings = (name: string): string[] =>
  name.endsWith('Test') ? ['Case', 'Base'] : name.endsWith('test') ? ['case', '_base'] : ['Base'];

function abstractCase(type: ClassLike, context: Context): Diagnostic {
  const { name, file } = type;
  const endings = caseEndings(name);
  return {
    at: type.nameRange,
    kind: 'abstract-test-file',
    severity: context.target.to.atLeast('10') ? 'error' : 'warning',
    effect: 'exit-code',
    message: `PHPUnit 9.6 warns about an abstract class named *Test, and 10 fails the run for it. Rename the class to ${name}${endings[0]}, and its file to ${stemOf(file.path)}${endings[0]}.php.`,
    fix: renameAway(type, endings, context) ?? exclude(file, context),
  };
}

function emptyCase(type: ClassLike, context: Context): Diagnostic {
  const isBase = context.suite.hierarchy.childrenOf(type).length > 0;
  const advice = isBase ? 'Give this base class a name that is not collected.' : 'Give it a test, or delete it.';
  return {
    at: type.nameRange,
    kind: 'empty-test-file',
    severity: 'warning',
    message: `${type.name} has no test, and from PHPUnit 10 that fails the run. ${advice}`,
    // An excluded placeholder would not run the first test that someone writes in it.
    fix: isBase ? (renameAway(type, caseEndings(type.name), context) ?? exclude(type.file, context)) : undefined,
  };
}

const HELPER_ENDINGS: Record<ClassLike['kind'], string[]> = {
  class: ['Helper', 'Fixture'],
  trait: ['Trait'],
  interface: ['Interface'],
  enum: ['Enum'],
};

const helper = (file: PhpFile, type: ClassLike | undefined, context: Context): Diagnostic => ({
  at: type?.nameRange ?? { start: 0, end: 0 },
  kind: 'helper-test-file',
  severity: 'warning',
  message: `PHPUnit collects this file, and from 10 it fails the run because ${type ? `${type.name} is no test case` : 'there is no test case in it'}. Rename it, or exclude it in phpunit.xml.`,
  fix: (type && renameAway(type, HELPER_ENDINGS[type.kind], context)) ?? exclude(file, context),
});

/** Gives a class and its file an ending that is not collected, unless something out of reach may know the name. */
function renameAway(type: ClassLike, endings: string[], context: Context): Fix | undefined {
  const { file, name } = type;
  const { workspace } = context.suite.project;
  const stem = stemOf(file.path);
  const isPublic = isShipped(file.path, workspace) || tagsNamed(type.tags, 'api').length > 0;
  if (isPublic || !name.endsWith(stem) || (context.complete && isNamedInData(name, file.path, workspace)))
    return undefined;
  for (const ending of endings) {
    const path = withStem(file.path, stem + ending);
    const edits =
      collectionOf(path, workspace) === 'configured' ? undefined : renameClass(type, name + ending, context);
    const loads = edits && keepLoaded(file, path, context);
    const fix = edits && loads && renameFile(file.path, path, context, [...edits, ...loads]);
    if (fix) return fix;
  }
  return undefined;
}

function exclude(file: PhpFile, context: Context): Fix | undefined {
  const edits = exclusionsOf(file.path, context.suite.project.workspace);
  const loads = edits.length > 0 ? keepLoaded(file, file.path, context) : undefined;
  return loads && completeFix([...edits, ...loads]);
}

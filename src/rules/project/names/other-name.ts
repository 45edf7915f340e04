import type { PhpFile } from '../../../php/file.js';
import type { ClassLike } from '../../../php/outline.js';
import { mayPredate } from '../../../phpunit/version.js';
import { isShipped } from '../../../suite/package-layout.js';
import { collectionOf } from '../../../suite/test-files.js';
import { type Check, type Context, completeFix, type Diagnostic, type Fix } from '../../rule.js';
import { keepCollected } from './keep-collected.js';
import { hasSuiteMethod, loadingOf, stemOf } from './loader.js';
import { moveOut } from './move-out.js';
import { renameClass, renameFile, withStem } from './rename.js';

const IDENTIFIER = /^[A-Za-z_]\w*$/;

export const otherName: Check = {
  kinds: {
    'class-unlike-file': 'A test class is not the one that its file is named after, so its tests vanish.',
    'shadowed-test-class': "Another test case ends in the file's name and comes first, so PHPUnit runs that one.",
    'unrun-test-class': 'A second test class in a file never runs, on any version.',
    'suite-method': 'A static suite() method is no longer called.',
  },
  triggers: /\bextends\b|\bfunction\s+suite\b/i,

  *php(file, context) {
    const found = file.classes.length > 0 ? [...faultsIn(file, context)] : [];
    // Asked last, since nearly every file is in order and this reads phpunit.xml.
    if (found.length > 0 && isCollected(file.path, context)) for (const describe of found) yield describe();
  },
};

const isCollected = (path: string, { suite }: Context): boolean =>
  /^(configured|by-name)$/.test(collectionOf(path, suite.project.workspace));

function* faultsIn(file: PhpFile, context: Context): Generator<() => Diagnostic> {
  const { suite, target } = context;
  const { chosen, namesake, runnable } = loadingOf(file, suite);
  const withTests = runnable.filter((type) => suite.tests.runBy(type).length > 0);
  if (target.to.atLeast('10') && mayPredate(target, '10'))
    for (const type of (namesake ? [namesake] : file.classes).filter(hasSuiteMethod)) yield () => suiteMethod(type);
  if (!namesake) {
    const lost = withTests.filter((type) => type !== chosen);
    // The first gets the file only once the others have moved out: afterwards they would pass for never having run.
    const [first, ...others] = lost;
    for (const type of chosen ? lost : others) yield () => unlikeFile(type, false, context);
    if (first && !chosen)
      yield () => ({ ...unlikeFile(first, true, context), ...(others.length > 0 && { fix: undefined }) });
  } else if (chosen && chosen !== namesake && runnable.includes(namesake)) {
    if (target.to.atLeast('10')) yield () => shadowed(namesake, chosen, context);
  } else {
    // A test case next to the file's own may be a fixture for it, and is then named like one.
    for (const type of withTests)
      if (type !== namesake && type !== chosen && /Test$|_test(case)?$/.test(type.name)) yield () => unrun(type);
  }
}

const suiteMethod = ({ name, nameRange }: ClassLike): Diagnostic => ({
  at: nameRange,
  kind: 'suite-method',
  message: `From PHPUnit 10, ${name}::suite() is not called, so the tests that it puts together do not run that way. List them in a <testsuite> of phpunit.xml.`,
});

const unrun = ({ name, nameRange }: ClassLike): Diagnostic => ({
  at: nameRange,
  kind: 'unrun-test-class',
  severity: 'notice',
  effect: 'unrelated',
  message: `PHPUnit only runs the class that a file is named after, so the tests of ${name} never run. If they should, move it to ${name}.php.`,
});

function shadowed(own: ClassLike, other: ClassLike, context: Context): Diagnostic {
  const edits = renameClass(other, `${other.name}Fixture`, context);
  return {
    at: own.nameRange,
    kind: 'shadowed-test-class',
    message: `From PHPUnit 10 the first class whose name ends like the file's is run. That is ${other.name}, so the tests of ${own.name} vanish. Rename ${other.name}.`,
    fix: edits && completeFix(edits),
  };
}

function unlikeFile(type: ClassLike, keepsFile: boolean, context: Context): Diagnostic {
  const { name, file } = type;
  const stem = stemOf(file.path);
  // Under PSR-0 a file has the last part of the name.
  const last = type.namespace.name === '' && /_[A-Z]\w*[a-z]Tests?$/.test(name) ? name.replace(/.*_/, '') : name;
  const path = withStem(file.path, last);
  const isFree = isCollected(path, context) && !context.suite.project.workspace.exists(path);
  // The tests keep their names where the file can follow the class.
  const follow = (): Fix | undefined =>
    renameFile(file.path, path, context, keepCollected(file.path, path, context.suite.project.workspace));
  const isListed = context.suite.project
    .configurationFor(file)
    ?.suites.some(({ files }) => files.some((entry) => entry.path === file.path));
  const rename = (): Fix | undefined =>
    (isFree || isListed ? follow() : undefined) ??
    nameAfterFile(type, name.slice(0, -last.length) + stem, context) ??
    (collectionOf(file.path, context.suite.project.workspace) === 'configured' ? follow() : undefined);
  const fix = keepsFile ? rename() : isFree ? moveOut(type, path) : undefined;
  return {
    at: type.nameRange,
    kind: 'class-unlike-file',
    severity: context.target.to.atLeast('10') ? 'error' : 'warning',
    message: `PHPUnit 10 and later only run the class that a file is named after, so the tests of ${name} vanish. Move it to ${name}.php${IDENTIFIER.test(stem) ? `, or rename it to ${stem}` : ''}.`,
    fix,
  };
}

function nameAfterFile(type: ClassLike, name: string, context: Context): Fix | undefined {
  const isFree = IDENTIFIER.test(name) && !isShipped(type.file.path, context.suite.project.workspace);
  const edits = isFree ? renameClass(type, name, context) : undefined;
  return edits && completeFix(edits);
}

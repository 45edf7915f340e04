import { replaceStatement } from '../../../php/code-edits.js';
import { booleanValue, classValue, stringList } from '../../../php/literals.js';
import { type ClassLike, classScope, type Field, isConcrete } from '../../../php/outline.js';
import { isWord } from '../../../php/syntax.js';
import { mayPredate } from '../../../phpunit/version.js';
import type { Suite } from '../../../suite/suite.js';
import type { Edit } from '../../../text/source-text.js';
import { isInPackage } from '../../../util/paths.js';
import { type Check, type Context, completeFix, safeFix } from '../../rule.js';
import { addAttribute } from '../add-attribute.js';
import type { Argument } from '../attributes.js';
import { ATTRIBUTE_FOR, isIsolatedClass, isIsolatedTest, ownSettings, type Setting, settingOf } from './settings.js';

/** The arguments of each attribute that is needed. */
type Arguments = (Argument | string)[][];

export const isolationProperties: Check = {
  kinds: { 'isolation-property': 'A property asks for isolation or a backup, and the target does not read it.' },
  triggers: /(\$|->(set)?)(backupGlobals|backupStaticAttributes|preserveGlobalState|runTestInSeparateProcess)/i,

  *php(file, context) {
    const { suite, target } = context;
    for (const setting of target.to.atLeast('10') ? suite.tests.classesIn(file).flatMap(ownSettings) : []) {
      const name = ATTRIBUTE_FOR.get(setting.name) ?? '';
      // On a suite that already runs on 10 the property has no effect, and an attribute would give it one.
      const edits = mayPredate(target, '10') ? convert(setting, name, context) : undefined;
      if (edits?.length === 0) continue;
      yield {
        at: setting.at,
        kind: 'isolation-property',
        message: `PHPUnit 10 and later do not read ${setting.name}. Put #[${name}] on each test class that needs it, and remove the ${setting.field ? 'property' : 'statement'}.`,
        fix: edits && (edits.every(({ path }) => context.isInRun(path)) ? safeFix(edits) : completeFix(edits)),
      };
    }
  },
};

/** No class inherits an attribute, so each that has the setting gets its own. */
function convert(setting: Setting, name: string, context: Context): Edit[] | undefined {
  const { suite, target } = context;
  const { owner, field, statement } = setting;
  const classes = [owner, ...suite.hierarchy.heirsOf(owner)].filter(
    (type) => isConcrete(type) && !isInPackage(type.file.path),
  );
  // The subclasses of a library's base class are out of sight.
  if ((classes.length === 0 && !isWord(setting.value, 'false', 'null')) || isUsedOtherwise(setting, suite))
    return undefined;
  const additions = classes
    .filter((type) => settingOf(type, setting.name, suite) === setting)
    .flatMap((runner) =>
      (argumentsFor(setting, name, runner, suite) ?? [undefined]).map(
        (args) => args && addAttribute(runner, name, context, { args }),
      ),
    );
  const removal = target.keepAnnotations
    ? []
    : field
      ? removeProperty(field)
      : statement && [replaceStatement(owner.file, statement, [])];
  return removal && !additions.includes(undefined)
    ? [...additions.flatMap((edits) => edits ?? []), ...removal]
    : undefined;
}

/** Whether code reads the property, or sets it under a condition. */
function isUsedOtherwise({ owner, name }: Setting, suite: Suite): boolean {
  const use = new RegExp(`->(set)?${name.slice(1)}\\b`, 'gi');
  return suite.hierarchy.relativesOf(owner).some((type) => {
    const statements = ownSettings(type).filter((other) => other.name === name && other.statement);
    return (type.file.slice(type.braces).match(use)?.length ?? 0) > statements.length;
  });
}

function argumentsFor({ value, owner }: Setting, name: string, runner: ClassLike, suite: Suite): Arguments | undefined {
  if (!value || isWord(value, 'null')) return [];
  if (name === 'ExcludeGlobalVariableFromBackup') return stringList(value)?.map((variable) => [variable]);
  if (name === 'ExcludeStaticPropertyFromBackup') {
    const lists = (value.kind === 'array' ? value.items : [undefined]).map((item) => {
      const className = classValue(item?.key, classScope(owner));
      return className === undefined
        ? undefined
        : stringList(item?.value)?.map((property) => [{ className }, property]);
    });
    return lists.includes(undefined) ? undefined : lists.flatMap((list) => list ?? []);
  }
  const isOn = booleanValue(value);
  if (isOn === undefined) return undefined;
  if (name === 'RunTestsInSeparateProcesses') return isOn ? [[]] : [];
  const options = suite.project.configurationFor(runner.file)?.options ?? {};
  const settings =
    name === 'BackupGlobals'
      ? [options.backupGlobals]
      : [options.backupStaticAttributes, options.backupStaticProperties];
  const matters =
    name === 'PreserveGlobalState'
      ? options.processIsolation === 'true' ||
        isIsolatedClass(runner, suite) ||
        suite.tests.runBy(runner).some(({ method }) => isIsolatedTest(method))
      : isOn || settings.includes('true');
  return matters ? [[{ code: String(isOn) }]] : [];
}

/** Removes a property that has its statement to itself, and the empty line that would be left over. */
function removeProperty({ owner, modifiers, doc, nameRange, value }: Field): Edit[] | undefined {
  const { file } = owner;
  const semicolon = file.skipBlanks((value ?? nameRange).end);
  const isAlone = owner.properties.filter((other) => other.modifiers === modifiers).length === 1;
  if (!modifiers[0] || !isAlone || file.text[semicolon] !== ';') return undefined;
  const start = Math.min(doc?.start ?? modifiers[0].start, modifiers[0].start);
  const comment = /^[ \t]*\/\/.*/.exec(file.text.slice(semicolon + 1, file.lineEnd(semicolon)))?.[0] ?? '';
  const removal = file.remove({ start, end: semicolon + 1 + comment.length });
  const followsGap = /(\{|\n)[ \t\r]*\n$/.test(file.text.slice(Math.max(0, removal.start - 80), removal.start));
  const isBeforeGap = file.startsLine(removal.end) && file.endsLine(removal.end);
  return [followsGap && isBeforeGap ? { ...removal, end: file.nextLineStart(removal.end) } : removal];
}

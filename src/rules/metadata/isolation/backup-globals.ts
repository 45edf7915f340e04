import { type ClassLike, isConcrete } from '../../../php/outline.js';
import { hasClassMetadata } from '../../../suite/metadata.js';
import type { Edit } from '../../../text/source-text.js';
import { isInPackage } from '../../../util/paths.js';
import { completeFix, type Rule } from '../../rule.js';
import { addAttribute } from '../add-attribute.js';
import { settingOf } from './settings.js';

const GLOBAL = String.raw`\$(?:GLOBALS|_(?:GET|POST|COOKIE|FILES|ENV|SERVER|REQUEST))\b`;
const WRITES_GLOBAL = new RegExp(
  String.raw`(${GLOBAL})(?:\[[^;=]*\])?\s*[.+]?=[^=>]|\bunset\s*\(\s*(${GLOBAL})|^\s*global\s+(\$\w+)`,
  'm',
);

export const backupGlobals: Rule = {
  id: 'backup-globals',
  summary: 'Finds tests that change global variables, which PHPUnit 6 and later no longer restore by default.',
  severity: 'warning',
  effect: 'review',
  fix: 'safe',
  triggers: /\bextends\b/,

  *php(file, context) {
    const { suite, target } = context;
    if (!target.from?.below('6')) return;
    for (const type of suite.tests.classesIn(file).filter(isConcrete)) {
      const sources = suite.hierarchy.lineage(type).types.filter((above) => !isInPackage(above.file.path));
      const [, ...names] =
        sources.map((above) => WRITES_GLOBAL.exec(above.file.slice(above.braces))).find(Boolean) ?? [];
      const name = names.find(Boolean);
      if (!name || hasClassMetadata(type, 'backupGlobals', suite.hierarchy) || settingOf(type, '$backupGlobals', suite))
        continue;
      if (suite.project.configurationFor(file)?.options.backupGlobals !== undefined) continue;
      const edits =
        target.to.below('10') || target.keepAnnotations
          ? [addTag(type, '@backupGlobals enabled')]
          : addAttribute(type, 'BackupGlobals', context, { args: [{ code: 'true' }] });
      yield {
        at: type.nameRange,
        message: `${type.name} changes ${name}. PHPUnit 5 restored global variables after each test, but from 6 later tests see the change. Turn on backupGlobals for the class, or restore the value in tearDown().`,
        fix: edits && completeFix(edits),
      };
    }
  },
};

function addTag({ file, doc, headStart }: ClassLike, tag: string): Edit {
  const newLine = file.eolAt(headStart) + file.indentAt(headStart);
  if (!doc) return file.insert(headStart, ['/**', ` * ${tag}`, ' */', ''].join(newLine));
  const body = doc.text.includes('\n') ? doc.text.slice(0, -2) : `/**${newLine} *${doc.text.slice(3, -2)}`;
  return file.replace(doc, [body.replace(/[ \t\r\n]+$/, ''), ` * ${tag}`, ' */'].join(newLine));
}

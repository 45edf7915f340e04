import { membersOf } from '../../phpunit/json-members.js';
import { oldestOf, type Version } from '../../phpunit/version.js';
import { type Check, completeFix } from '../rule.js';

const STRING = /"(?:[^"\\]|\\.)*"/g;
/** From the program's name to the end of its command. */
const COMMAND = /(?<=phpunit(?:\.phar)?) (?:(?!&&)[^;|])*/g;

type Row = [since: string, option: RegExp, replace: (option: string, ...parts: string[]) => string];

const ROWS: readonly Row[] = [
  ['9.3', / --whitelist(?=[ =])/g, () => ' --coverage-filter'],
  ['10', / (?:--verbose|-v|--no-interaction|--disallow-resource-usage)(?= |"|$)/g, () => ''],
  [
    '11.1',
    / (--(?:exclude-)?group[ =])([\w-]+(?:,[\w-]+)+)(?= |"|$)/g,
    (_, flag = '', names = '') => names.replace(/,?([\w-]+)/g, ` ${flag}$1`),
  ],
  ['13', / --dont-report-useless-tests\b/g, () => ' --do-not-report-useless-tests'],
];

const updated = (command: string, version: Version): string =>
  ROWS.reduce(
    (text, [since, option, replace]) => (version.atLeast(since) ? text.replace(option, replace) : text),
    command,
  );

export const composerScripts: Check = {
  kinds: { 'script-option': 'A Composer script gives PHPUnit an option that is gone, or that it reads differently.' },

  *manifest(file, { target }) {
    const version = oldestOf(target);
    const scripts = membersOf(file.text, { start: 0, end: file.text.length }).find(({ key }) => key === 'scripts');
    for (const { 0: script, index } of scripts ? file.slice(scripts.value).matchAll(STRING) : []) {
      const text = script.replace(COMMAND, (command) => updated(command, version));
      const start = (scripts?.value.start ?? 0) + index;
      const at = { start, end: start + script.length };
      if (text !== script)
        yield {
          at,
          kind: 'script-option',
          message: `PHPUnit ${version} does not take these options as they are. Write ${text}.`,
          fix: completeFix([file.replace(at, text)]),
        };
    }
  },
};

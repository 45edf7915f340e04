import type { Command } from 'commander';
import manual from '../../docs/rules.md?raw';
import { UsageError } from '../engine/errors.js';
import { type RuleInfo, rules } from '../engine/rules.js';
import { explainUnknownRule } from '../engine/settings/settings-file.js';
import { examples } from './shared-options.js';

const describeFix = ({ fix }: RuleInfo): string => (fix ? `${fix} fix` : 'no fix');

const indented = (lines: string[]): string => lines.map((line) => `    ${line}`.trimEnd()).join('\n');

/** The example of the manual, which is made from a fixture. */
function exampleOf(id: string): string {
  const section = manual.split('\n## ').find((part) => part.startsWith(`${id}\n`)) ?? '';
  const [, language, code = ''] = /^```(\w+)\n([\s\S]*?)\n```$/m.exec(section) ?? [];
  const lines = code.split('\n');
  if (language !== 'diff') return language ? `It reports:\n\n${indented(lines)}\n` : '';
  const without = (sign: string): string =>
    indented(lines.filter((line) => line[0] !== sign).map((line) => (line === '@@' ? '…' : line.slice(1))));
  return `Before:\n\n${without('+')}\n\nAfter:\n\n${without('-')}\n`;
}

/** Takes a kind too. */
function describe(name: string): string {
  const rule = rules.find(({ id }) => id === name) ?? rules.find(({ kinds }) => Object.hasOwn(kinds, name));
  if (!rule) throw new UsageError(explainUnknownRule(name));
  const kinds = Object.entries(rule.kinds).map(([kind, summary]) => `  ${kind}: ${summary}\n`);
  const facts = [
    `Severity:  ${rule.severity}`,
    `Fix:       ${describeFix(rule)}`,
    `Targets:   PHPUnit ${rule.since} and later`,
    `Languages: ${rule.languages.includes('js') ? 'PHP, JavaScript and TypeScript' : 'PHP'}`,
    `Turn off:  --skip ${name}, or a comment "testshift-ignore ${name}"\n`,
  ];
  return [
    `${rule.id}\n`,
    `${rule.summary}\n`,
    facts.join('\n'),
    kinds.length > 0 && `Kinds:\n${kinds.join('')}`,
    exampleOf(rule.id),
  ]
    .filter(Boolean)
    .join('\n');
}

function list(): string {
  const width = Math.max(...rules.map(({ id }) => id.length));
  return rules
    .map(
      (rule) =>
        `${rule.id.padEnd(width)}  ${rule.severity.padEnd(7)}  ${describeFix(rule).padEnd(10)}  ${rule.summary}\n`,
    )
    .join('');
}

export function addRules(program: Command): void {
  program
    .command('rules')
    .description('list the rules, or describe one with an example')
    .argument('[id]', 'a rule id or a kind')
    .addHelpText('after', examples('testshift rules', 'testshift rules exception-annotation'))
    .action((id: string | undefined) => void process.stdout.write(id === undefined ? list() : describe(id)));
}

import type { Command } from 'commander';
import { UsageError } from '../engine/errors.js';
import { type RuleInfo, rules } from '../engine/rules.js';
import { explainUnknownRule } from '../engine/settings/settings-file.js';
import { examples } from './shared-options.js';

const describeFix = ({ fix }: RuleInfo): string => (fix ? `${fix} fix` : 'no fix');

function describe(id: string): string {
  const rule = rules.find((candidate) => candidate.id === id);
  if (!rule) throw new UsageError(explainUnknownRule(id));
  const languages = rule.languages.includes('js') ? 'PHP, JavaScript and TypeScript' : 'PHP';
  return `${rule.id}\n\n${rule.summary}\n\nSeverity:  ${rule.severity}\nFix:       ${describeFix(rule)}\nTargets:   PHPUnit ${rule.since} and later\nLanguages: ${languages}\nTurn off:  --skip ${rule.id}, or a comment "testshift-ignore ${rule.id}"\n`;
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
    .description('list the rules, or describe one')
    .argument('[id]', 'a rule id')
    .addHelpText('after', examples('testshift rules', 'testshift rules exception-annotation'))
    .action((id: string | undefined) => void process.stdout.write(id === undefined ? list() : describe(id)));
}

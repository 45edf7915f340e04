import { removeArguments } from '../../php/code-edits.js';
import type { PhpFile } from '../../php/file.js';
import { booleanValue } from '../../php/literals.js';
import { shortName } from '../../php/namespace.js';
import type { Call } from '../../php/syntax.js';
import { RENAMES } from '../../phpunit/renames.js';
import { oldestOf, type Target } from '../../phpunit/version.js';
import { leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import { type Diagnostic, type Rule, safeFix } from '../rule.js';
import { callPattern, renameCall } from './rename-call.js';

const RENAMED = callPattern(...RENAMES.keys());
const GET_NAME = /(\$this\s*->|::)\s*getName\s*\(/i;
const GONE_FUNCTIONS = callPattern('assert(Not)?InternalType');

export const renamedMethod: Rule = {
  id: 'renamed-method',
  summary: 'Renames assertions and other methods of PHPUnit that only changed their name.',
  severity: 'error',
  fix: 'safe',
  since: '9',
  alsoReports: [REMOVED_API],
  triggers: new RegExp(`${RENAMED.source}|${GET_NAME.source}|InternalType`, 'i'),

  *php(file, { suite, target }) {
    const due = [...RENAMES].filter(([, { from }]) => target.to.atLeast(from)).map(([key]) => key);
    for (const call of due.length > 0 ? suite.calls.toPhpunitIn(file, callPattern(...due)) : []) {
      const { to, from, needs } = RENAMES.get(shortName(call.key)) ?? { to: '', from: '', needs: '' };
      const isMissingIn10 = needs === '9.6.11' && target.to.atLeast('10') && target.to.below('10.1');
      const message = `PHPUnit ${from} replaced ${call.name}() with ${to}().`;
      if (oldestOf(target).atLeast(needs) && !isMissingIn10)
        yield {
          at: call.nameRange,
          message,
          severity: from === '13.2' ? 'warning' : 'error',
          fix: safeFix(renameCall(call, to, target)),
        };
      else if (target.to.atLeast('10') && from !== '13.2')
        yield {
          at: call.nameRange,
          rule: REMOVED_API,
          message: `${message} Not every version that the tests must run on has that: raise the lowest one, or add a helper.`,
        };
    }
    if (target.to.atLeast('10') && GET_NAME.test(file.text))
      yield* suite.calls.toPhpunitIn(file, callPattern('getName')).map((call) => replaceGetName(call, target));
    yield* unusedImports(file, target);
  },
};

function replaceGetName(call: Call, target: Target): Diagnostic {
  const lifetime = { deprecated: '10', gone: '10' };
  const [flag] = call.args;
  const withDataSet = flag ? booleanValue(flag.value) : true;
  if (withDataSet === undefined || oldestOf(target).below('10'))
    return leftToPerson(
      call,
      lifetime,
      target,
      'Use name() for getName(false), else nameWithDataSet(). PHPUnit 9 has neither.',
    );
  const name = withDataSet ? 'nameWithDataSet' : 'name';
  return replaced(
    call,
    lifetime,
    target,
    `${name}()`,
    safeFix([...renameCall(call, name, target), ...removeArguments(call, () => true)]),
  );
}

/** The `use function` lines that renamed calls leave behind. */
function* unusedImports(file: PhpFile, { to }: Target): Generator<Diagnostic> {
  for (const { imports } of file.namespaces) {
    for (const { kind, name, alias, statement } of imports) {
      const rename = RENAMES.get(shortName(name).toLowerCase());
      const isGone =
        kind === 'function' &&
        name.startsWith('PHPUnit\\') &&
        (rename ? to.atLeast(rename.from) : GONE_FUNCTIONS.test(name));
      if (
        !isGone ||
        imports.filter((other) => other.statement === statement).length > 1 ||
        file.callsMatching(callPattern(alias)).length > 0
      )
        continue;
      yield {
        at: statement,
        severity: 'warning',
        message: `${name}() is imported, but deprecated or gone, and not used. Remove the import.`,
        fix: safeFix([file.remove(statement)]),
      };
    }
  }
}

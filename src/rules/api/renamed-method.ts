import type { PhpFile } from '../../php/file.js';
import { booleanValue } from '../../php/literals.js';
import { shortName } from '../../php/namespace.js';
import { ancestors, type Call } from '../../php/syntax.js';
import { historyOf } from '../../phpunit/model/history.js';
import { methodOn, sinceWhen } from '../../phpunit/model/index.js';
import { TEST_CASE } from '../../phpunit/names.js';
import { RENAMES } from '../../phpunit/renames.js';
import { oldestOf, type Target, type Version } from '../../phpunit/version.js';
import { leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import { type Diagnostic, type Rule, safeFix } from '../rule.js';
import { callPattern, renameCall } from './rename-call.js';

const RENAMED = callPattern(...RENAMES.keys());
const ALL_RENAMED = new RegExp(RENAMED, 'gi');
const GET_NAME = /(\$this\s*->|::)\s*getName\s*\(/i;
const GONE_FUNCTIONS = callPattern('assert(Not)?InternalType');

export const renamedMethod: Rule = {
  id: 'renamed-method',
  summary: 'Renames assertions and other methods of PHPUnit that only changed their name.',
  severity: 'error',
  fix: 'safe',
  since: '9',
  alsoReports: [REMOVED_API],
  kinds: {
    'no-common-name':
      'A method has one name on the oldest version that the tests must run on, and another on the target.',
  },
  triggers: new RegExp(`${RENAMED.source}|${GET_NAME.source}|InternalType`, 'i'),

  *php(file, { suite, target }) {
    const due = [...new Set(file.text.match(ALL_RENAMED))].filter((name) => isRetired(name, target.to));
    for (const call of due.length > 0 ? suite.calls.toPhpunitIn(file, callPattern(...due)) : [])
      yield* rename(call, target);
    if (target.to.atLeast('10') && GET_NAME.test(file.text))
      yield* suite.calls.toPhpunitIn(file, callPattern('getName')).map((call) => replaceGetName(call, target));
    yield* aliasedImports(file, target);
    yield* unusedImports(file, target);
  },
};

function isRetired(name: string, version: Version): boolean {
  const method = methodOn(TEST_CASE, name, version);
  return method ? method.isDeprecated : historyOf([TEST_CASE], `${name.toLowerCase()}()`, version).earlier.length > 0;
}

function* rename(call: Call, target: Target): Generator<Diagnostic> {
  const key = shortName(call.key);
  const name = RENAMES.get(key)?.to ?? key;
  const old = methodOn(TEST_CASE, key, target.to);
  const since = sinceWhen(target.to, (version) => isRetired(key, version));
  const message = `PHPUnit ${since} replaced ${call.name}() with ${name}().`;
  const at = call.nameRange;
  if ([oldestOf(target), target.to].every((version) => methodOn(TEST_CASE, name, version)))
    yield {
      at,
      message,
      severity: old && !old.warns ? 'warning' : 'error',
      effect: old && (old.warns ? 'exit-code' : 'review'),
      fix: safeFix(renameCall(call, name, target)),
    };
  else if (!old)
    yield {
      at,
      rule: REMOVED_API,
      kind: 'no-common-name',
      message: `${message} Not every version that the tests must run on has that: raise the lowest one, or add a helper.`,
    };
}

function replaceGetName(call: Call, target: Target): Diagnostic {
  const lifetime = { deprecated: '10', gone: '10' };
  const [flag] = call.args;
  const withDataSet = flag ? booleanValue(flag.value) : true;
  if (flag?.value.kind === 'variable' && call.receiver?.kind === 'variable' && oldestOf(target).atLeast('10')) {
    const [test, asksForSet] = [call.receiver.name, flag.value.name];
    const choice = `${asksForSet} ? ${test}->nameWithDataSet() : ${test}->name()`;
    const edit = call.scope.file.replace(call, call.parent?.kind === 'item' ? choice : `(${choice})`);
    if (!ancestors(call).some(({ kind }) => kind === 'string'))
      return replaced(call, lifetime, target, 'name() or nameWithDataSet()', safeFix([edit]));
  }
  if (withDataSet === undefined || oldestOf(target).below('10'))
    return {
      ...leftToPerson(
        call,
        lifetime,
        target,
        `Use name() for getName(false), else nameWithDataSet().${target.keepAnnotations ? ' PHPUnit 9 has neither.' : ''}`,
      ),
      kind: 'no-common-name',
    };
  const name = withDataSet ? 'nameWithDataSet' : 'name';
  return replaced(
    call,
    lifetime,
    target,
    `${name}()`,
    safeFix([...renameCall(call, name, target), call.scope.file.replace(call.parentheses, '()')]),
  );
}

/** Calls through an alias stay as they are. */
function* aliasedImports(file: PhpFile, target: Target): Generator<Diagnostic> {
  for (const { kind, name, alias, nameRange } of file.namespaces.flatMap(({ imports }) => imports)) {
    const old = shortName(name);
    const successor =
      kind === 'function' && alias !== old && name.startsWith('PHPUnit\\') && RENAMES.get(old.toLowerCase())?.to;
    if (!successor || !isRetired(old, target.to) || !methodOn(TEST_CASE, successor, oldestOf(target))) continue;
    yield {
      at: nameRange,
      message: `PHPUnit replaced ${old}() with ${successor}().`,
      fix: safeFix([file.replace(nameRange, file.slice(nameRange).replace(old, successor))]),
    };
  }
}

/** The `use function` lines that renamed calls leave behind. */
function* unusedImports(file: PhpFile, { to }: Target): Generator<Diagnostic> {
  for (const { imports } of file.namespaces) {
    for (const { kind, name, alias, statement } of imports) {
      const key = shortName(name).toLowerCase();
      const isGone =
        kind === 'function' &&
        name.startsWith('PHPUnit\\') &&
        (RENAMES.has(key) ? isRetired(key, to) : GONE_FUNCTIONS.test(name));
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

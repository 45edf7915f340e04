import { addImport } from '../../php/import-edits.js';
import { shortName } from '../../php/namespace.js';
import type { Call } from '../../php/syntax.js';
import { functionOn, lastKnown, sinceWhen } from '../../phpunit/model/index.js';
import { HANDLING_RULES, methodAdvice } from '../../phpunit/removals.js';
import { mayPredate, type Version } from '../../phpunit/version.js';
import { type Check, type Context, type Diagnostic, safeFix } from '../rule.js';
import { callPattern } from './rename-call.js';

const NAMESPACE = 'PHPUnit\\Framework\\';
const BARE_ASSERTION = /(?<![\w>:$]|function |[>:] )assert(?!That\b)[A-Z]\w*\s*\(/;
const BARE_CALL = /(?<![\w>:$]|function |new )[a-z]\w*(?=\s*\()/g;

export const removedFunctions: Check = {
  kinds: {
    'global-function': "PHPUnit's functions moved into its namespace in 9.",
    'function-gone': 'A function of PHPUnit is gone.',
  },
  triggers: new RegExp(`${BARE_ASSERTION.source}|function PHPUnit|PHPUnit\\\\Framework\\\\\\{?[a-z]`),

  *php(file, context) {
    const { suite, target } = context;
    if (target.to.below('9')) return;
    const isPhpunits = (name: string): unknown =>
      lastKnown(target.to, (on) => functionOn(name, on) ?? functionOn(NAMESPACE + name, on));
    const names = [...new Set(file.text.match(BARE_CALL))].filter(isPhpunits);
    const calls = names.length > 0 ? file.callsMatching(callPattern(...names)).filter(({ receiver }) => !receiver) : [];
    // Only the assertions have names that say whose they are. Hamcrest has most of the others, and assertThat().
    const usesGlobalOnes =
      mayPredate(target, '9') &&
      calls.some((call) => isGlobal(call) && call.key !== 'assertthat' && suite.calls.toPhpunit(call));
    for (const call of calls) {
      const isMeant = isGlobal(call)
        ? usesGlobalOnes && !isDefinedByProject(call, context)
        : suite.calls.toPhpunit(call);
      const found = isMeant && check(call, context);
      if (found) yield found;
    }
  },
};

const isGlobal = ({ name, scope }: Call): boolean =>
  !name.slice(1).includes('\\') && !scope.namespace.importOf(name, 'function');

const isDefinedByProject = (call: Call, { suite }: Context): boolean => {
  const { file, namespace } = call.scope;
  const key = shortName(call.key);
  return (
    suite.calls.isGuarded(call, call.scope) ||
    suite.project
      .filesThat('definesFunction', key, file)
      .some((other) => other.declaresFunction(key) || other.declaresFunction(namespace.qualify(key)))
  );
};

function check(call: Call, { target: { to }, isActive }: Context): Diagnostic | undefined {
  const { file, namespace } = call.scope;
  const [name, at] = [shortName(call.name), call.nameRange];
  const on = (version: Version): string | undefined =>
    (functionOn(NAMESPACE + name, version) ?? functionOn(name, version))?.name;
  const present = on(to);
  const handler = HANDLING_RULES.get(name.toLowerCase());
  if (!present) {
    const message = `${name}() is gone from PHPUnit ${sinceWhen(to, (version) => !on(version))}. ${methodAdvice(name.toLowerCase())}`;
    return handler === 'return-stub' || (handler && !isActive(handler, file, at.start))
      ? undefined
      : { at, kind: 'function-gone', message, isFallback: true };
  }
  if (!isGlobal(call)) return undefined;
  const edits = [
    ...(call.name === name ? [] : [file.replace(at, name)]),
    ...addImport(file, namespace, NAMESPACE + present, 'function'),
  ];
  const message = `From PHPUnit 9, ${name}() is no longer a global function. Import ${NAMESPACE}${present}.`;
  return { at, kind: 'global-function', message, fix: safeFix(edits), isFallback: true };
}

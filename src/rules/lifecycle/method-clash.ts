import { removeMember } from '../../php/member-edits.js';
import { sameName } from '../../php/namespace.js';
import { type ClassLike, hasModifier, isPublic, type Method } from '../../php/outline.js';
import { type ApiMember, methodOn, sinceWhen } from '../../phpunit/model/index.js';
import { ASSERT, namespacedName, TEST_CASE } from '../../phpunit/names.js';
import { oldestOf, type Target, Version } from '../../phpunit/version.js';
import { providersOf } from '../../suite/metadata.js';
import type { Suite } from '../../suite/suite.js';
import { isMarkedAsTest } from '../../suite/tests.js';
import { contains, type Edit } from '../../text/source-text.js';
import { capitalized } from '../../text/words.js';
import { isDefined } from '../../util/collections.js';
import { REMOVED_API } from '../lifetime.js';
import { type Context, completeFix, type Diagnostic, notice, type Rule, safeFix } from '../rule.js';
import { type MethodUses, usesOf } from './method-uses.js';
import { bypassShim, readShim } from './shim.js';

/** Tests, and the methods that other rules look after. */
const PASSED_OVER = /^(test|setup|teardown|(__construct|run|runbare|runtest)$)/;
const OLDEST = new Version(5);

export const methodClash: Rule = {
  id: 'method-clash',
  summary: "Removes or renames a test class's methods whose names the target keeps for itself.",
  severity: 'error',
  effect: 'stops-run',
  fix: 'safe',
  since: '6',
  alsoReports: [REMOVED_API],
  kinds: {
    'forwarding-shim': "A method that only forwards to PHPUnit's can no longer be declared.",
    'taken-method-name': "A method of the suite's own has a name that PHPUnit has taken or made final.",
  },
  triggers: /\bextends\b|\btrait\b/i,

  *php(file, context) {
    const { suite, target } = context;
    for (const method of file.methods) {
      if (PASSED_OVER.test(method.key) || !methodOn(TEST_CASE, method.key, target.to)) continue;
      const base = baseOf(method.owner, suite);
      const original = base && methodOn(base, method.key, target.to);
      if (original && !canOverride(method, original) && !suite.calls.isGuarded(method, method))
        yield* resolve(method, original, context);
    }
  },
};

function baseOf(type: ClassLike, { tests, hierarchy }: Suite): string | undefined {
  if (tests.isTestClass(type)) return TEST_CASE;
  return hierarchy.lineage(type).outside.some((name) => sameName(namespacedName(name), ASSERT)) ? ASSERT : undefined;
}

const isOfAnotherKind = (method: Method, original: ApiMember): boolean =>
  original.isFinal || original.isStatic !== hasModifier(method, 'static');

function canOverride(method: Method, original: ApiMember | undefined): boolean {
  if (!original || original.visibility === 'private') return true;
  const { parameters, returnType } = method;
  const isAsOpen = original.visibility === 'public' ? isPublic(method) : !hasModifier(method, 'private');
  const takesAsMany = parameters.length >= original.parameters.length || parameters.at(-1)?.isVariadic === true;
  const needsNoMore = parameters.every(
    ({ defaultValue, isVariadic }, at) => defaultValue || isVariadic || original.parameters[at]?.isOptional === false,
  );
  const statesResult = returnType !== undefined || original.returnType === undefined;
  return !isOfAnotherKind(method, original) && isAsOpen && takesAsMany && needsNoMore && statesResult;
}

/** Whether the method replaced one of PHPUnit's where the suite last ran, as opposed to sharing a name with a later one. */
function wasOverride({ key }: Method, { from }: Target): boolean {
  const earlier = methodOn(TEST_CASE, key, from ?? OLDEST);
  return earlier !== undefined && earlier.visibility !== 'private';
}

function* resolve(method: Method, original: ApiMember, context: Context): Generator<Diagnostic> {
  const { suite, target, complete } = context;
  const { name, key, nameRange: at } = method;
  const shim = methodOn(TEST_CASE, key, oldestOf(target)) ? readShim(method, original) : undefined;
  // An override that only needs a new signature keeps its name.
  if (!shim && !isOfAnotherKind(method, original) && wasOverride(method, target)) return;

  const since = sinceWhen(target.to, (on) =>
    original.isFinal ? methodOn(TEST_CASE, key, on)?.isFinal : !canOverride(method, methodOn(TEST_CASE, key, on)),
  );
  const theirs = original.isFinal ? `a final ${name}()` : `${name}() with another signature`;
  const message = `From PHPUnit ${since}, TestCase has ${theirs}, so this class does not load.`;
  const uses = usesOf(method, context);
  const isInside = ({ scope, start }: MethodUses['calls'][number]): boolean =>
    scope.file === method.file && contains(method, start);
  const isPlainShim = shim?.extras.length === 0 && shim.forwarded === method.parameters.length;
  const bypasses =
    shim && !isPlainShim && uses?.declarations.length === 1 && uses.mentions.length === 0
      ? uses.calls.filter((call) => !isInside(call)).map((call) => bypassShim(call, shim))
      : [isPlainShim ? [] : undefined];
  if (bypasses.every(isDefined)) {
    yield {
      at,
      rule: REMOVED_API,
      kind: 'forwarding-shim',
      message: `${message} Remove this one, which only forwards${isPlainShim ? '' : ", and let its callers use PHPUnit's own methods"}.`,
      fix: safeFix([removeMember(method), ...bypasses.flat()]),
    };
    return;
  }

  const newName = nameFor(method, suite);
  const isFree = suite.hierarchy.relativesOf(method.owner).every((type) => !suite.hierarchy.findMethod(type, newName));
  const edits = uses && isFree ? rename(uses, newName) : undefined;
  // Another package may call or override any method that is not private.
  const isLocal = hasModifier(method, 'private') && method.owner.kind === 'class';
  const found = { rule: REMOVED_API, kind: 'taken-method-name' };
  yield {
    at,
    ...found,
    message: `${message} Rename this one with its callers${edits ? `, say to ${newName}()` : ''}.`,
    fix: edits && (isLocal ? safeFix(edits) : completeFix(edits)),
  };
  if (!edits || !complete) return;
  if (isMarkedAsTest(method)) yield { ...notice(at, `The test ${name}() is now named ${newName}().`), ...found };
  else if (wasOverride(method, target))
    yield {
      ...notice(at, `${name}() is now ${newName}(). The suite's own calls reach it, but PHPUnit's no longer do.`),
      ...found,
    };
}

function nameFor(method: Method, { hierarchy }: Suite): string {
  const provides = hierarchy
    .relativesOf(method.owner)
    .some((type) => type.methods.flatMap(providersOf).some((use) => use.method.toLowerCase() === method.key));
  return (isMarkedAsTest(method) ? 'test' : provides ? 'provide' : 'custom') + capitalized(method.name);
}

function rename({ declarations, calls, mentions }: MethodUses, name: string): Edit[] {
  return [
    ...declarations.map(({ file, nameRange }) => file.replace(nameRange, name)),
    ...calls.map(({ scope, nameRange }) => scope.file.replace(nameRange, name)),
    ...mentions.map(({ file, range }) => file.replace(range, name)),
  ];
}

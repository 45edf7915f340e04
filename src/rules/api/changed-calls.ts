import { hasModifier } from '../../php/outline.js';
import { ancestors, type Call, isClosure, isOnSelf, isWord } from '../../php/syntax.js';
import { type ApiMember, lastKnown, methodOn, nextRelease, sinceWhen } from '../../phpunit/model/index.js';
import { TEST_CASE } from '../../phpunit/names.js';
import { HANDLING_RULES, methodAdvice } from '../../phpunit/removals.js';
import { mayPredate, type Version } from '../../phpunit/version.js';
import { type Check, type Context, completeFix, type Diagnostic, unsafeFix } from '../rule.js';
import { type Callee, calleeOf, projectClassOf } from './callee.js';
import { argumentFault } from './changed-arguments.js';
import { replacementFor } from './replacements.js';
import { MAY_USE_PHPUNIT, suspectNames } from './suspect-names.js';

/** What is wrong with a call from some release on. */
export interface Fault extends Pick<Diagnostic, 'kind' | 'severity' | 'fix'> {
  since: string;
  problem: string;
  advice: string;
}

/** These report a call at another place than its name. */
const REPORTS_ELSEWHERE = ['php-error-expectation', 'return-stub'];
const RUNNING = /^run(bare|test)?$/;

export const changedCalls: Check = {
  kinds: {
    'method-gone': 'A method of PHPUnit is gone.',
    'method-deprecated': 'A method of PHPUnit reports a deprecation when it is called.',
    'method-not-static': 'A method of PHPUnit is no longer static, and is called without an object.',
    'method-protected': 'A method of PHPUnit is no longer public, and is called from outside.',
    'arguments-changed': 'A method or constructor of PHPUnit takes other arguments.',
  },
  triggers: MAY_USE_PHPUNIT,

  *php(file, context) {
    const { suite, target } = context;
    const { methods } = suspectNames(file, target.to, suite);
    for (const call of methods ? file.callsMatching(methods) : []) {
      const handler = HANDLING_RULES.get(call.key);
      if (handler && !context.isActive(handler, file, call.start)) continue;
      if (handler && REPORTS_ELSEWHERE.includes(handler) && suite.calls.toPhpunit(call) === 'certain') continue;
      // The override that it stands in is reported.
      if (RUNNING.test(call.key) && call.key === call.scope.method?.key) continue;
      const callee = calleeOf(call, target.to, suite);
      const fault = callee && faultOf(call, callee, context);
      // In doubt, a suite that already passes on the target has shown that the call is not PHPUnit's.
      if (fault && (!callee.doubt || mayPredate(target, fault.since))) {
        const found = report(call, fault, callee);
        // The suite passed without it, so this call is never made.
        yield fault.kind === 'method-gone' && target.from?.atLeast(fault.since)
          ? { ...found, effect: 'unrelated' }
          : found;
      }
    }
  },
};

function report(
  { nameRange: at }: Call,
  { kind, severity, problem, advice, fix }: Fault,
  { doubt }: Callee,
): Diagnostic {
  if (!doubt) return { at, kind, severity, message: `${problem} ${advice}`, fix, isFallback: true };
  return {
    at,
    kind,
    severity: 'warning',
    effect: severity === 'warning' ? 'exit-code' : 'loses-tests',
    message: `${doubt}, ${problem} ${advice}`,
    fix: fix && !fix.needsComplete ? unsafeFix(fix.edits) : undefined,
    isFallback: true,
  };
}

function faultOf(call: Call, callee: Callee, context: Context): Fault | undefined {
  const { to } = context.target;
  const on = (version: Version): ApiMember | undefined => {
    const method = methodOn(callee.classOn(version) ?? '', call.key, version);
    return method?.visibility === 'private' ? undefined : method;
  };
  const since = (isTrue: (method: ApiMember | undefined) => unknown): string =>
    sinceWhen(to, (version) => isTrue(on(version))) ?? `${to}`;
  const mended = (fault: Fault): Fault => {
    const replacement = replacementFor(call, callee, context);
    return replacement ? { ...fault, ...replacement } : fault;
  };
  const name = `${call.name}()`;
  const advice = methodAdvice(call.key);
  const now = on(to);
  if (!now) {
    if (!lastKnown(to, on)) return undefined;
    const gone = since((method) => !method);
    return mended({ kind: 'method-gone', since: gone, problem: `${name} is gone from PHPUnit ${gone}.`, advice });
  }
  const was = (isTrue: (method: ApiMember) => boolean): unknown =>
    lastKnown(to, (version) => [on(version)].find((method) => method && isTrue(method)));
  if (call.isStatic && !now.isStatic && !hasObject(call) && was(({ isStatic }) => isStatic)) {
    const release = since((method) => !method?.isStatic);
    const problem = `${name} is no longer static from PHPUnit ${release}, so this call is an error.`;
    return mended({ kind: 'method-not-static', since: release, problem, advice: 'Call it in the test.' });
  }
  // A closure may be bound to the test case, and has to be if the method was never public.
  const mayBeBound = (): boolean =>
    ancestors(call).some(isClosure) && !was(({ visibility }) => visibility === 'public');
  if (now.visibility === 'protected' && isOutside(call, now, context) && !mayBeBound()) {
    const release = since((method) => method?.visibility === 'protected');
    return {
      kind: 'method-protected',
      since: release,
      problem: `${name} is protected from PHPUnit ${release}, so only the test case itself can call it.`,
      advice: 'Move this code into a trait for the test case, or call it in a closure that is bound to the test case.',
      fix: callInBoundClosure(call),
    };
  }
  if (now.warns) {
    const release = since((method) => method?.warns);
    const gone = nextRelease(to, (version) => !on(version));
    const problem = `${name} is deprecated from PHPUnit ${release}${gone ? ` and gone from ${gone}` : ''}.`;
    return mended({ kind: 'method-deprecated', severity: 'warning', since: release, problem, advice });
  }
  // Constructors of test cases have a rule of their own.
  const isHandled = HANDLING_RULES.has(call.key) || (call.key === '__construct' && callee.classOn(to) === TEST_CASE);
  return isHandled ? undefined : argumentFault(name, call.args, on, context.target);
}

/** `self::once()` is an instance call wherever there is a `$this` that fits. */
function hasObject(call: Call): boolean {
  const { method, owner, file } = call.scope;
  const inStaticClosure = ancestors(call).some(
    (above) => above.kind === 'closure' && /^static\b/i.test(file.slice(above)),
  );
  const fits = isOnSelf(call) || owner?.parent !== undefined;
  return fits && !inStaticClosure && !(method && hasModifier(method, 'static'));
}

function isOutside(call: Call, method: ApiMember, { suite }: Context): boolean {
  const { owner } = call.scope;
  if (isOnSelf(call) || !call.receiver) return false;
  // Pest runs its closures as the test case.
  if (!owner) return !ancestors(call).some(isClosure);
  if (projectClassOf(call.receiver, call.scope, suite) === owner) return false;
  return method.owner === TEST_CASE ? suite.tests.standingOf(owner) === 'other' : owner.parent === undefined;
}

function callInBoundClosure(call: Call): Diagnostic['fix'] {
  const { receiver, scope, parentheses } = call;
  const { file } = scope;
  if (
    !receiver ||
    call.isStatic ||
    isWord(receiver, 'parent') ||
    /\$this\b|\b(self|static)\s*::/i.test(file.slice(parentheses))
  )
    return undefined;
  return completeFix([
    file.replace({ start: call.start, end: call.nameRange.start }, '(fn () => $this->'),
    file.insert(call.end, `)->call(${file.slice(receiver)})`),
  ]);
}

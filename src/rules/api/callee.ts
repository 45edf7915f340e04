import { sameName } from '../../php/namespace.js';
import type { ClassLike, Scope } from '../../php/outline.js';
import { type Call, chainOf, isOnSelf, isVariable, isWord, type Node } from '../../php/syntax.js';
import { historyOf } from '../../phpunit/model/history.js';
import { ancestryOn, classOn } from '../../phpunit/model/index.js';
import { ASSERT, namespacedName, TEST_CASE } from '../../phpunit/names.js';
import type { Version } from '../../phpunit/version.js';
import { isRebound } from '../../suite/bound-closures.js';
import type { ClassByVersion } from '../../suite/receivers.js';
import type { Suite } from '../../suite/suite.js';
import { DOUBLE_INTERNALS, isDistinctive, UNNAMED_CLASSES } from './suspect-names.js';

/** The class of PHPUnit that a call goes to. */
export interface Callee {
  classOn: ClassByVersion;
  /** Why it may go elsewhere, as the start of a sentence. */
  doubt?: string;
}

const DOUBLE = /MockObject[\\_](MockObject|Stub)$/;

export function calleeOf(call: Call, to: Version, suite: Suite): Callee | undefined {
  const { calls, hierarchy } = suite;
  if (!call.receiver || calls.isGuarded(call, call.scope) || (isOnSelf(call) && isRebound(call))) return undefined;
  if (call.key.startsWith('__phpunit'))
    return { classOn: (version) => DOUBLE_INTERNALS.find((name) => classOn(name, version)) };
  const own = projectClassOf(call.receiver, call.scope, suite);
  const isSupplied = (key: string): boolean =>
    own !== undefined &&
    hierarchy
      .relativesOf(own)
      .some((type) => type.methods.some((method) => method.key === key && method !== call.scope.method));

  const certainty = calls.toPhpunit(call);
  if (certainty) {
    if (!isWord(call.receiver, 'parent') && (isSupplied(call.key) || isSupplied('__call'))) return undefined;
    const doubt = certainty === 'likely' ? 'Unless a parent or trait that is out of reach supplies it' : undefined;
    return { classOn: () => TEST_CASE, doubt };
  }
  const searched = own && isWord(call.receiver, 'parent') ? hierarchy.parentOf(own) : own;
  if (searched && hierarchy.findMethod(searched, call.key)) return undefined;
  const traced = calls.receiverOf(call);
  if (!traced) return guess(call, own, to, suite);
  const className = traced(to) ?? '';
  const asserts = ancestryOn(className, to).some(({ name }) => sameName(namespacedName(name), ASSERT));
  // A double's methods are those of the class that it doubles.
  return DOUBLE.test(className) || (asserts && own) || !classOn(className, to) ? undefined : { classOn: traced };
}

/** The project's class that a receiver has. `parent` counts as the class that it is written in. */
export function projectClassOf(receiver: Node, scope: Scope, { types, hierarchy }: Suite): ClassLike | undefined {
  const isOwn = isVariable(receiver, '$this') || isWord(receiver, 'self', 'static', 'parent');
  return isOwn ? scope.owner : hierarchy.find(types.classOf(receiver, scope), scope.file);
}

/** An unknown receiver is taken for PHPUnit's if nobody else has a method of that name. */
function guess(call: Call, own: ClassLike | undefined, to: Version, suite: Suite): Callee | undefined {
  const { receiver, scope, key } = call;
  const isUnknown = isOnSelf(call)
    ? own && suite.tests.standingOf(own) === 'unknown'
    : suite.types.classOf(receiver, scope) === undefined;
  const endsInDouble = chainOf(call).some(
    (link) => link.start === call.start && link.end > call.end && /^getmock/.test(link.key),
  );
  const isPhpunits = (): boolean =>
    isDistinctive(key) &&
    !suite.project
      .filesThat('definesFunction', key, scope.file)
      .some((file) => file.methods.some((method) => method.key === key));
  if (!isUnknown || !(endsInDouble || isPhpunits())) return undefined;
  const families = isOnSelf(call) ? [[TEST_CASE]] : [...UNNAMED_CLASSES, [TEST_CASE]];
  const family = families.find((classes) => {
    const { now, earlier } = historyOf(classes, `${key}()`, to);
    return now ?? earlier[0];
  });
  return (
    family && { classOn: (version) => family.find((name) => classOn(name, version)), doubt: "If this is PHPUnit's" }
  );
}

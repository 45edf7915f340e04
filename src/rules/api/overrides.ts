import { shortName } from '../../php/namespace.js';
import { type ClassLike, hasModifier, isConcrete, isPublic, type Method } from '../../php/outline.js';
import { closedSince } from '../../phpunit/closed-methods.js';
import { historyOf } from '../../phpunit/model/history.js';
import {
  type ApiMember,
  classOn,
  fieldOn,
  isKnownClass,
  membersOn,
  methodOn,
  sinceWhen,
} from '../../phpunit/model/index.js';
import { ASSERT, FIXTURE_METHODS, namespacedName, TEST_CASE } from '../../phpunit/names.js';
import { mayPredate, type Version } from '../../phpunit/version.js';
import type { Suite } from '../../suite/suite.js';
import type { Check, Context, Diagnostic } from '../rule.js';
import { safeFix } from '../rule.js';
import { fitSignature, signatureOf } from './override-signature.js';

/** Methods of a test case that other rules look after. */
const HANDLED = /^(onnotsuccessfultest|__construct)$/;

/** Methods that are there for tests to call. The others are there for PHPUnit to call. */
const FOR_TESTS =
  /^(assert|expect|setExpected|getMock|create(?!Result)|attribute|read|contains|get|has|is|at$|return)/i;

export const changedOverrides: Check = {
  kinds: {
    'final-parent': 'A class builds on one that PHPUnit has made final, or on an interface that has become a class.',
    'final-override': "A method overrides one that is final in a class of PHPUnit's other than the test case.",
    'override-signature': "A method or property no longer fits the one of PHPUnit's that it overrides.",
    'missing-override': 'A class lacks a method that its parent or interface in PHPUnit now demands.',
    'idle-override': 'A method overrides one that PHPUnit no longer has, and so no longer calls.',
  },
  triggers: /\b(extends|implements|trait)\b/i,

  *php(file, context) {
    const { suite, target } = context;
    for (const type of /\bnew\s+class\b/i.test(file.text) ? file.allClasses : file.classes) {
      const bases = basesOf(type, suite).filter((name) => classOn(name, target.to));
      if (bases.length === 0 || suite.calls.isGuarded(type, { file })) continue;
      const closed = closedParent(type, target.to);
      if (closed) yield closed;
      else {
        for (const method of type.methods) yield* checkMethod(method, bases, context);
        yield* clashingProperties(type, bases, target.to);
        yield* missingMethods(type, bases, context);
      }
    }
  },
};

/** The classes and interfaces of PHPUnit that a type builds on. A trait has those of its users. */
function basesOf(type: ClassLike, { tests, hierarchy }: Suite): string[] {
  if (tests.isTestClass(type)) return [TEST_CASE];
  const hosts = type.kind === 'trait' ? hierarchy.heirsOf(type) : [type];
  const above = hosts.flatMap((host) => [
    ...hierarchy.lineage(host).outside,
    ...hierarchy.lineage(host).types.flatMap(({ interfaces }) => interfaces),
  ]);
  // An underscore name is replaced first, perhaps by a class of another kind.
  return [...new Set(above.filter((name) => name.includes('\\') && isKnownClass(name)).map(namespacedName))];
}

function closedParent(type: ClassLike, to: Version): Diagnostic | undefined {
  const { name, nameRange: at } = type;
  const former = type.interfaces.find((above) => above.includes('\\') && classOn(above, to)?.kind === 'class');
  if (former) {
    const advice = classOn(former, to)?.isFinal ? 'Nothing can take its place.' : 'Extend it.';
    const message = `On PHPUnit ${to}, ${shortName(former)} is a class and no interface, so ${name || 'this class'} does not load. ${advice}`;
    return { at, kind: 'final-parent', effect: 'stops-run', message };
  }
  const parent = type.parent && classOn(type.parent, to)?.isFinal ? type.parent : '';
  const since = parent && sinceWhen(to, (on) => classOn(parent, on)?.isFinal);
  if (!since) return undefined;
  const advice = /Constraint/.test(parent) ? 'Extend Constraint, and hold' : 'Hold';
  const message = `${shortName(parent)} is final from PHPUnit ${since}, so ${name || 'this class'} does not load. ${advice} an instance of it in a property.`;
  return { at, kind: 'final-parent', effect: 'stops-run', message };
}

const isPromised = ({ isAbstract, owner }: ApiMember, to: Version): boolean =>
  isAbstract || classOn(owner, to)?.kind === 'interface';

function* checkMethod(method: Method, bases: string[], context: Context): Generator<Diagnostic> {
  const { key, name, nameRange: at } = method;
  const { target } = context;
  const isOfTest = bases.includes(TEST_CASE) || bases.includes(ASSERT);
  if (isOfTest && (key.startsWith('test') || FIXTURE_METHODS.has(key) || HANDLED.test(key))) return;
  if (bases.includes(TEST_CASE) && closedSince(key, target.to)) return;
  const on = (version: Version): ApiMember | undefined =>
    bases.map((base) => methodOn(base, key, version)).find((found) => found && found.visibility !== 'private');
  const original = on(target.to);
  if (!original) return yield* idleOverride(method, bases, on, context);
  const found = { at, effect: 'stops-run', isFallback: true } as const;
  const theirs = `${shortName(original.owner)}::${original.name}()`;
  if (original.isFinal) {
    const message = `${theirs} is final from PHPUnit ${sinceWhen(target.to, (version) => on(version)?.isFinal)}, so this class does not load. Remove or rename this method.`;
    yield { ...found, kind: 'final-override', message };
    return;
  }
  const edits = key === '__construct' ? [] : fitSignature(method, original, context.suite);
  if (edits?.length === 0) return;
  // A method that only shares its name with a newer one has another job, which a new signature would hide.
  const { from } = target;
  const isMeant = isPromised(original, target.to) || !from || on(from) || bases.some((base) => !classOn(base, from));
  yield {
    ...found,
    kind: 'override-signature',
    message: `On PHPUnit ${target.to}, ${name}() has to fit ${signatureOf(original)}, or the class does not load.`,
    fix: edits && isMeant ? safeFix(edits) : undefined,
  };
}

function* idleOverride(
  method: Method,
  bases: string[],
  on: (version: Version) => ApiMember | undefined,
  { suite, target }: Context,
): Generator<Diagnostic> {
  const { key, name, nameRange: at } = method;
  const wasHook = historyOf(bases, `${key}()`, target.to).earlier.some(({ isStatic }) => !isStatic);
  if (!wasHook || FOR_TESTS.test(name) || key === '__construct' || (target.from && !on(target.from))) return;
  const gone = sinceWhen(target.to, (version) => !on(version));
  if (!gone || !mayPredate(target, gone) || suite.callers.of(method).length > 0) return;
  const message = `From PHPUnit ${gone}, nothing calls ${name}() any more. Move its work to a hook, or remove it.`;
  yield { at, kind: 'idle-override', severity: 'warning', effect: 'review', message, isFallback: true };
}

function* clashingProperties({ properties }: ClassLike, bases: string[], to: Version): Generator<Diagnostic> {
  for (const property of properties) {
    const original = bases
      .map((base) => fieldOn(base, property.name, to))
      .find((field) => field && field.visibility !== 'private');
    if (!original) continue;
    const isAsOpen = original.visibility === 'public' ? isPublic(property) : !hasModifier(property, 'private');
    if (isAsOpen && original.isStatic === hasModifier(property, 'static')) continue;
    yield {
      at: property.nameRange,
      kind: 'override-signature',
      effect: 'stops-run',
      message: `On PHPUnit ${to}, ${shortName(original.owner)} has a ${original.visibility} ${property.name} of its own, so this class does not load. Rename this one.`,
    };
  }
}

function* missingMethods(
  type: ClassLike,
  bases: string[],
  { suite: { hierarchy }, target: { to } }: Context,
): Generator<Diagnostic> {
  // A test case has nothing to implement.
  if (!isConcrete(type) || bases.includes(TEST_CASE) || !hierarchy.isInReach(type)) return;
  const members = bases.flatMap((base) => membersOn(base, to)).filter(({ kind }) => kind === 'method');

  const supplied = members.filter((member) => !isPromised(member, to)).map(({ name }) => name);
  const missing = members.filter(
    (member) => isPromised(member, to) && !supplied.includes(member.name) && !hierarchy.findMethod(type, member.name),
  );
  if (missing.length === 0) return;
  yield {
    at: type.nameRange,
    kind: 'missing-override',
    effect: 'stops-run',
    message: `On PHPUnit ${to}, this class does not load without ${[...new Set(missing.map(({ name }) => `${name}()`))].join(', ')}. Add what is missing.`,
    isFallback: true,
  };
}

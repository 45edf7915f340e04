import { type ClassLike, isConcrete, type Method } from '../../php/outline.js';
import { cached, flatMapped, isDefined } from '../../util/collections.js';
import { Memo } from '../../util/memo.js';
import { hasDataSets, hasMetadata } from '../metadata.js';
import type { Suite } from '../suite.js';
import type { Run } from './record.js';
import { Tracer } from './tracer.js';
import { doublesIn, elementsOf, union, unknown, type Value } from './values.js';

const TOUCHES_DOUBLES = /mock|stub|->\s*(expects|method)\s*\(/i;
const CALLS_HELPER = /(\$this\s*->|\b(self|static|parent)::)\s*\w+\s*\(|\bnew (self|static)\b/;

/** Keeps a test's own arguments from deciding a condition, since not every data set may be in view. */
const UNDECIDED: Value = [null, true].map((value) => ({ kind: 'constant', value }));

const runsByHost = new Memo<ClassLike, Map<Method, Run>>();
const allRuns = new Memo<ClassLike, Run[]>();
const hooks = new Memo<ClassLike, { before: Method[]; after: Method[] }>();

function hooksOf(host: ClassLike, suite: Suite): { before: Method[]; after: Method[] } {
  return hooks.get(suite, host, () => {
    const methods = [...suite.hierarchy.methodsOf(host).values()].map(({ method }) => method).reverse();
    const named = (...names: string[]): Method[] =>
      names.map((name) => suite.hierarchy.findMethod(host, name)).filter(isDefined);
    const marked = (tag: string): Method[] => methods.filter((method) => hasMetadata(method, tag));
    return {
      before: [
        ...named('__construct', 'setUpBeforeClass', 'set_up_before_class'),
        ...marked('beforeClass'),
        ...marked('before'),
        // Base classes out of reach call the last two from their own setUp().
        ...named('setUp', 'assertPreConditions'),
        ...(suite.hierarchy.isInReach(host) ? [] : named('set_up', '_before')),
      ],
      after: [...named('assertPostConditions', 'tearDown'), ...marked('after')],
    };
  });
}

/** Most providers are long lists of plain values, which are not worth a trace. */
export const mayProvideDoubles = (provider: Method): boolean =>
  [TOUCHES_DOUBLES, CALLS_HELPER].some((sign) => provider.file.bodyMatches(provider, sign));

function dataSetsOf(test: Method, tracer: Tracer, suite: Suite): Value {
  if (!hasDataSets(test)) return unknown();
  tracer.isProviding = true;
  const sets = suite.providers
    .of(test, tracer.run.host)
    .map(({ method }) => (method && mayProvideDoubles(method) ? elementsOf(tracer.invoke(method)) : unknown()));
  tracer.isProviding = false;
  return sets.length > 0 ? union(...sets) : unknown();
}

/** What happens when `host` runs a method as its test. */
export function runOf(entry: Method, host: ClassLike, suite: Suite): Run {
  const known = runsByHost.get(suite, host, () => new Map());
  return cached(known, entry, () => {
    const tracer = new Tracer(suite.hierarchy, host, entry);
    const { before, after } = hooksOf(host, suite);
    const sets = dataSetsOf(entry, tracer, suite);
    tracer.run.provided.push(...doublesIn(sets, { inClosures: false }));
    for (const hook of before) if (hook !== entry) tracer.invoke(hook);
    // Whoever depends on the test, or calls the method, is out of sight here.
    tracer.lose(
      tracer.invoke(entry, ({ name }, position) =>
        union(elementsOf(sets, `${position}`), elementsOf(sets, name.slice(1)), UNDECIDED),
      ),
    );
    for (const hook of after) if (hook !== entry) tracer.invoke(hook);
    return tracer.finish();
  });
}

/** The runs of a class's tests, and one for each method on doubles that they do not reach. */
export function runsIn(host: ClassLike, suite: Suite): Run[] {
  return allRuns.get(suite, host, () => {
    const runs = suite.tests.runBy(host).map(({ method }) => runOf(method, host, suite));
    const entered = new Set(flatMapped(runs, (run) => [...run.entered]));
    const others = [...suite.hierarchy.methodsOf(host).values()]
      .map(({ method }) => method)
      .filter((method) => !entered.has(method) && method.file.bodyMatches(method, TOUCHES_DOUBLES));
    return [...runs, ...others.map((method) => runOf(method, host, suite))];
  });
}

/** The classes in which a type's code runs. One that nothing extends or uses stands for itself. */
export function hostsOf(type: ClassLike, suite: Suite): ClassLike[] {
  const family = [type, ...suite.hierarchy.heirsOf(type)];
  return family.filter((member) => isConcrete(member) || suite.hierarchy.childrenOf(member).length === 0);
}

/** The runs that pass through a method. They are traced as they are asked for, so an early answer is cheap. */
export function* runsThrough(method: Method, suite: Suite): Generator<Run> {
  const isOnlyTest = suite.tests.isTest(method) && suite.callers.of(method).length === 0;
  for (const host of hostsOf(method.owner, suite)) {
    if (!isOnlyTest) yield* runsIn(host, suite).filter(({ entered }) => entered.has(method));
    else if (suite.hierarchy.findMethod(host, method.key) === method) yield runOf(method, host, suite);
  }
}

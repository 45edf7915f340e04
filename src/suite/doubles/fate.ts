import { classNamed } from '../../php/literals.js';
import { type ClassLike, type Field, hasModifier, isConcrete, type Method, scopeOf } from '../../php/outline.js';
import type { Call } from '../../php/syntax.js';
import { Memo } from '../../util/memo.js';
import { shapeOf } from '../class-shape.js';
import { isShipped } from '../package-layout.js';
import type { Suite } from '../suite.js';
import type { Holder, Run } from './record.js';
import { hostsOf, runsIn, runsThrough } from './runs.js';
import { methodNameOf, needsMock } from './setups.js';
import { type Double, doublesIn, type Setup, thingsOf } from './values.js';

/** What becomes of the doubles that one call creates, over all tests. */
export interface Fate {
  /** Where they are configured. */
  setups: Setup[];
  /** The properties, parameters and methods that they pass through, each with the member that declares it. */
  holders: Map<Holder, Method | Field>;
  /** All that run in the same tests. */
  methods: Set<Method>;
  /** The doubled classes. */
  types: Set<string | undefined>;
  /** Whether they may get an expectation that is not among `setups`. */
  isOpen: boolean;
}

const USES_MOCKS = /->\s*expects\s*\(|MockObject/;

const strays = new Memo<ClassLike, Set<string>>();
const fates = new Memo<Call, Fate>();

/** `creation` is a call such as `createMock()`, or the `getMock()` of a builder. */
export function fateOf(creation: Call, suite: Suite): Fate {
  return fates.get(suite, creation, () => {
    const { method } = creation.scope;
    const fate: Fate = { setups: [], holders: new Map(), methods: new Set(), types: new Set(), isOpen: false };
    for (const run of method ? runsThrough(method, suite) : [])
      for (const double of run.doubles.filter((other) => other.creation === creation)) {
        fate.types.add(double.type);
        for (const entered of run.entered) fate.methods.add(entered);
        fate.setups.push(...run.setups.filter(({ targets }) => targets.includes(double)));
        fate.isOpen ||= mayBeExpectedUnseen(double, run, suite);
        for (const [holder, { declarer, value }] of run.held) {
          if (!doublesIn(value).includes(double)) continue;
          fate.holders.set(holder, declarer);
          const isOffered = holder === declarer && !hasModifier(declarer, 'private');
          fate.isOpen ||= isOffered && isForOtherPackages(declarer.owner, suite);
        }
      }
    return { ...fate, isOpen: fate.isOpen || fate.types.size === 0 };
  });
}

/** Whether the doubles that a call creates are sure never to get an expectation, so that stubs would do. */
export function isNeverExpected(creation: Call, suite: Suite): boolean {
  const { setups, isOpen } = fateOf(creation, suite);
  return !isOpen && !setups.some(({ links }) => links.some(needsMock));
}

/** The calls that create what a property, parameter or method of `owner` may hold. */
export function creationsHeldBy(holder: Holder, owner: ClassLike, suite: Suite): Set<Call> {
  const runs = hostsOf(owner, suite).flatMap((host) => runsIn(host, suite));
  return new Set(runs.flatMap(({ held }) => doublesIn(held.get(holder)?.value ?? []).map(({ creation }) => creation)));
}

function mayBeExpectedUnseen(double: Double, run: Run, suite: Suite): boolean {
  return (
    run.hasGaps ||
    run.lost.has(double) ||
    run.setups.some((setup) => isForMocks(setup) && mayHideDouble(setup, double, suite)) ||
    [...(run.stored.get(double) ?? [])].some((name) => strayProperties(run.host, suite).has(name)) ||
    run.handovers.some((handover) => handover.doubles.includes(double) && goesToTestCode(handover, suite))
  );
}

const isForMocks = ({ links }: Setup): boolean => links.some((link) => link.key === 'expects' || needsMock(link));

/** The properties that get an expectation in a run that was not seen to set them, as a callback or a later test can. */
function strayProperties(host: ClassLike, suite: Suite): Set<string> {
  return strays.get(suite, host, () => {
    const setups = runsIn(host, suite).flatMap((run) => run.setups.filter(isForMocks));
    const untraced = setups.filter(({ targets }) => thingsOf(targets, 'double').length === 0);
    return new Set(untraced.flatMap(({ targets }) => thingsOf(targets, 'unset').map(({ name }) => name)));
  });
}

/** Whether a setup on something that could not be followed may be one on this double. */
function mayHideDouble(setup: Setup, { type, creation }: Double, suite: Suite): boolean {
  const kinds = setup.targets.map(({ kind }) => kind);
  if (!kinds.includes('unknown') && (kinds.includes('double') || kinds.includes('generated'))) return false;
  const name = methodNameOf(setup);
  const shape = shapeOf(type, creation.scope.file, suite);
  return !name || !shape?.isWhole || shape.methods.has(name);
}

/** Whether the class that takes a double knows about mocks, as the code under test does not. */
function goesToTestCode({ to, from }: Run['handovers'][number], suite: Suite): boolean {
  if (!from) return false;
  const scope = scopeOf(from);
  if (to.kind === 'new' && to.anonymous) return USES_MOCKS.test(from.file.slice(to));
  if (to.kind === 'call' && !to.receiver)
    return suite.project
      .filesThat('definesFunction', to.key, from.file)
      .some((file) => USES_MOCKS.test(file.text) && file.declaresFunction(from.namespace.qualify(to.name)));
  const name = to.kind === 'new' ? classNamed(to.type, scope) : suite.types.classOf(to.receiver, scope);
  const type = suite.hierarchy.find(name, from.file);
  const { types = [] } = type ? suite.hierarchy.lineage(type) : {};
  return types.some(({ file, braces }) => USES_MOCKS.test(file.slice(braces)));
}

/** Code out of sight may extend a type that its package ships, or that nothing here runs. */
function isForOtherPackages(type: ClassLike, suite: Suite): boolean {
  const isTestItself = isConcrete(type) && suite.tests.runBy(type).length > 0;
  return (
    !hostsOf(type, suite).some(isConcrete) || (!isTestItself && isShipped(type.file.path, suite.project.workspace))
  );
}

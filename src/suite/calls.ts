import { callsIn, type PhpFile } from '../php/file.js';
import { stringValue } from '../php/literals.js';
import { sameName, shortName, withoutRoot } from '../php/namespace.js';
import type { ClassLike, Method } from '../php/outline.js';
import { ancestors, type Call, chainOf, isOnSelf, isWord, type Node } from '../php/syntax.js';
import { ASSERT, namespacedName, TEST_CASE } from '../phpunit/names.js';
import type { Target } from '../phpunit/version.js';
import { contains, type Range } from '../text/source-text.js';
import { cached, isDefined } from '../util/collections.js';
import { isRebound } from './bound-closures.js';
import { suppliedMethod, unknownSourcesOf } from './frameworks.js';
import { skippedRanges } from './guards.js';
import type { Hierarchy } from './hierarchy.js';
import { ObjectSources } from './object-sources.js';
import type { Project } from './project.js';
import { type ClassByVersion, Receivers } from './receivers.js';
import type { Tests } from './tests.js';
import type { Types } from './types.js';

/** `likely`: a parent or trait out of reach could define the method instead. */
export type Certainty = 'certain' | 'likely';

const isAssertClass = (name: string): boolean =>
  [ASSERT, TEST_CASE].some((known) => sameName(known, namespacedName(name)));

/** A method that asks whether another exists serves several versions on purpose, and calls it only where it does. */
const namesCheckedIn = (method: Method): (string | undefined)[] =>
  callsIn(method, /method_exists/i).map(({ args }) => stringValue(args[1]?.value)?.toLowerCase());

const PEST_FUNCTIONS = /^\\?(it|test|describe|beforeeach|aftereach|uses|pest)$/;

/** Pest binds the closures that its functions get to the test case. */
const isInPestClosure = (call: Call): boolean =>
  ancestors(call).some((above) => {
    const taker = above.kind === 'closure' ? above.parent?.parent : undefined;
    const [first] = taker?.kind === 'call' ? chainOf(taker) : [];
    return first !== undefined && !first.receiver && PEST_FUNCTIONS.test(first.key);
  });

const isPestsTestCase = (node: Node): boolean =>
  node.kind === 'call' && !node.receiver && withoutRoot(node.key) === 'test' && node.args.length === 0;

/** Where a call goes. */
export class Calls {
  private readonly checked = new Map<Method, (string | undefined)[]>();
  private readonly skipped = new Map<PhpFile, Range[]>();
  private readonly sources: ObjectSources;
  private readonly receivers: Receivers;

  constructor(
    private readonly project: Project,
    private readonly hierarchy: Hierarchy,
    private readonly tests: Tests,
    private readonly types: Types,
    private readonly targetFor?: (file: PhpFile) => Target,
  ) {
    this.sources = new ObjectSources(hierarchy);
    this.receivers = new Receivers(hierarchy, types, this.sources, (call) => this.resolve(call) !== undefined);
  }

  /**
   * Whether a call goes to the method of TestCase or Assert, or to the function, that PHPUnit has or had under that name,
   * and not to the project's or a framework's. One that a version guard keeps from running on the target goes nowhere.
   */
  toPhpunit(call: Call): Certainty | undefined {
    const certainty = this.resolve(call);
    return certainty && !this.isGuarded(call, call.scope) ? certainty : undefined;
  }

  /** Whether code is there for other versions of PHPUnit than the target, and so has to stay as it is. */
  isGuarded(code: Range | Call, { file }: { file: PhpFile }): boolean {
    if ('key' in code && 'scope' in code && this.isBehindCheck(code)) return true;
    const skipped = cached(this.skipped, file, () =>
      this.targetFor ? skippedRanges(file, this.targetFor(file).to, this.hierarchy) : [],
    );
    return skipped.some((range) => contains(range, code.start));
  }

  /** The class of PHPUnit that a call's receiver has, followed through variables, properties and helpers. */
  receiverOf({ receiver, scope }: Pick<Call, 'receiver' | 'scope'>): ClassByVersion | undefined {
    return receiver && this.receivers.of(receiver, scope);
  }

  /** The calls to PHPUnit in a file whose name is exactly one of those that `pattern` matches. */
  toPhpunitIn(file: PhpFile, pattern: RegExp): Call[] {
    return file.callsMatching(pattern).filter((call) => this.toPhpunit(call));
  }

  /** `node`, if it is a call to one of these methods of PHPUnit, named in lower case. */
  asPhpunitCall(node: Node | undefined, ...keys: string[]): Call | undefined {
    return node?.kind === 'call' && keys.includes(shortName(node.key)) && this.toPhpunit(node) ? node : undefined;
  }

  /** The one `getMockBuilder()` that a call's receiver comes from. It may stand in another method, or another file. */
  builderOf(call: Call): Call | undefined {
    const [only, other] = this.buildersOf(call);
    return other ? undefined : only;
  }

  /** Each `getMockBuilder()` or `getStubBuilder()` that a call's receiver may come from, if it can come from nothing else. */
  buildersOf(call: Call): Call[] {
    if (!call.receiver || isOnSelf(call)) return [];
    const stepOver = (node: Node): Node | undefined =>
      node.kind === 'call' && !node.isStatic && !isOnSelf(node) && !/^get(mock|stub)/.test(node.key)
        ? node.receiver
        : undefined;
    const starts = this.sources
      .of(call.receiver, call.scope, stepOver)
      .map(({ node }) => this.asPhpunitCall(node, 'getmockbuilder', 'getstubbuilder'));
    return starts.every(isDefined) && !this.isGuarded(call, call.scope) ? starts : [];
  }

  private resolve(call: Call): Certainty | undefined {
    // Patterns take a letter beyond ASCII for the end of a name. None of PHPUnit's names has one.
    if (/[^ -~]/.test(call.name)) return undefined;
    if (!call.receiver) return this.isPhpunitFunction(call) ? 'certain' : undefined;
    const { owner, file } = call.scope;
    if (!owner && isOnSelf(call)) return isInPestClosure(call) ? 'certain' : undefined;
    if (!owner && isPestsTestCase(call.receiver)) return 'certain';
    if (isOnSelf(call) && isRebound(call)) return undefined;
    const className = isOnSelf(call) ? undefined : this.types.classOf(call.receiver, call.scope);
    if (className !== undefined && isAssertClass(className)) return 'certain';
    const type = isOnSelf(call) ? owner : this.hierarchy.find(className, file);
    if (!type) return undefined;

    const { hierarchy } = this;
    const hosts = type.kind === 'trait' ? [type, ...hierarchy.heirsOf(type)] : [type];
    const asserts = (host: ClassLike): boolean => hierarchy.lineage(host).outside.some(isAssertClass);
    if (!this.tests.isTestClass(type) && !hosts.some(asserts)) return undefined;
    const searched = isWord(call.receiver, 'parent') ? hosts.flatMap((host) => hierarchy.parentOf(host) ?? []) : hosts;
    if (searched.some((host) => hierarchy.findMethod(host, call.key))) return undefined;
    if (hosts.some((host) => suppliedMethod(host, call.key, hierarchy))) return undefined;
    return hosts.every((host) => unknownSourcesOf(host, hierarchy).length === 0) ? 'certain' : 'likely';
  }

  private isBehindCheck({ key, scope: { method } }: Call): boolean {
    return method !== undefined && cached(this.checked, method, namesCheckedIn).includes(key);
  }

  private isPhpunitFunction({ name, scope }: Call): boolean {
    const { namespace, file } = scope;
    const fullName = name.includes('\\') ? namespace.resolve(name) : namespace.importOf(name, 'function')?.name;
    if (fullName?.includes('\\')) return sameName(fullName, `PHPUnit\\Framework\\${shortName(name)}`);
    // Up to 8 the functions were global. Only the assertions have names that say whose they are.
    const key = withoutRoot(name).toLowerCase();
    if (!key.startsWith('assert') || key === 'assert') return false;
    const declares = (other: PhpFile): boolean =>
      other.declaresFunction(key) || other.declaresFunction(namespace.qualify(key));
    return !this.project.filesThat('definesFunction', key, file).some(declares);
  }
}

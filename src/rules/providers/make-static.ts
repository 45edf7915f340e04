import { bodyOf } from '../../php/file.js';
import { isInterpolated } from '../../php/literals.js';
import { hasModifier, isHiding, type Method } from '../../php/outline.js';
import { type Call, descendants, isOnSelf, isVariable, isWord, type Node } from '../../php/syntax.js';
import { methodOn } from '../../phpunit/model/index.js';
import { TEST_CASE } from '../../phpunit/names.js';
import type { Version } from '../../phpunit/version.js';
import { isNeverExpected } from '../../suite/doubles/fate.js';
import { unknownSourcesOf } from '../../suite/frameworks.js';
import type { Suite } from '../../suite/suite.js';
import { isFixtureOrHook } from '../../suite/tests.js';
import type { Edit } from '../../text/source-text.js';
import { compareText } from '../../text/words.js';
import { cached, flatMapped, reachable } from '../../util/collections.js';
import { Memo } from '../../util/memo.js';
import { isInPackage } from '../../util/paths.js';
import { completeFix, type Fix, safeFix, unsafeFix } from '../rule.js';
import { callableOnSelf } from './callables.js';

/** The matchers need an instance from 11, but the rules on doubles replace a static call to one. */
const MATCHER = /^(any|never|once|exactly|atleast|atleastonce|atmost)$/;

const isStaticIn = (name: string, version: Version): boolean => methodOn(TEST_CASE, name, version)?.isStatic === true;

const families = new Memo<Method, ReadonlySet<Method>>();
const plans = new Memo<ReadonlySet<Method>, Map<Version, StaticPlan>>();

/** The declarations that PHP holds to one signature: abstract ones, overrides, and those of traits and interfaces. */
export function familyOf(start: Method, suite: Suite): ReadonlySet<Method> {
  return families.get(suite, start, () => {
    const { hierarchy } = suite;
    const members = reachable([start], ({ owner, name }) =>
      flatMapped([owner, ...hierarchy.heirsOf(owner)], (type) => hierarchy.declarationsOf(type, name)),
    );
    // Sorted, so that a plan reads the same whichever member asked first.
    const family = new Set(members.sort((a, b) => compareText(a.file.path, b.file.path) || a.start - b.start));
    for (const member of members) families.get(suite, member, () => family);
    return family;
  });
}

/** The edits that make a provider public and static, with all that has to change along with it. */
export class StaticPlan {
  /** Why it cannot be shown to need no instance. */
  doubt?: string;
  /** Where it makes a stub of a mock, which is for `--complete`. */
  mockMaker?: Method;
  readonly fix: Fix;
  private readonly edits: Edit[] = [];
  private readonly obstacles = new Map<Method, string>();

  /** A family has one plan: a base class may have thousands of heirs that each ask for it. */
  static for(provider: Method, suite: Suite, version: Version): StaticPlan {
    const family = familyOf(provider, suite);
    return cached(
      plans.get(suite, family, () => new Map()),
      version,
      () => new StaticPlan(family, suite, version),
    );
  }

  private constructor(
    private readonly providers: ReadonlySet<Method>,
    private readonly suite: Suite,
    private readonly version: Version,
  ) {
    reachable(providers, (method) => (this.obstacles.size > 0 && !providers.has(method) ? [] : this.convert(method)));
    this.fix = (this.doubt ? unsafeFix : this.mockMaker ? completeFix : safeFix)(this.edits);
  }

  /** Why it needs an instance: its own reason, else the first that was met. */
  obstacleFor(provider: Method): string | undefined {
    return this.obstacles.get(provider) ?? this.obstacles.values().next().value;
  }

  /** Returns the methods that have to follow. */
  private convert(method: Method): Method[] {
    const { file, owner } = method;
    const hidden = method.modifiers.find(isHiding);
    if (hidden && this.providers.has(method)) this.edits.push(file.replace(hidden, 'public'));
    if (hasModifier(method, 'static')) return [];
    if (isInPackage(file.path))
      this.obstacles.set(method, `${owner.name}::${method.name}() belongs to an installed package`);
    const isRunByPhpunit = this.suite.tests.isTest(method) || isFixtureOrHook(method);
    if (isRunByPhpunit && !this.providers.has(method))
      this.obstacles.set(method, `it calls ${method.name}(), which PHPUnit runs on an instance`);
    const lost = [owner, ...this.suite.hierarchy.heirsOf(owner)].flatMap((type) =>
      unknownSourcesOf(type, this.suite.hierarchy),
    )[0];
    if (lost) this.doubt = `${lost} is out of reach, and may declare ${method.name}() too`;
    const hasVisibility = hasModifier(method, 'public', 'protected', 'private');
    this.edits.push(file.insert(method.keywordStart, hasVisibility ? 'static ' : 'public static '));

    const body = bodyOf(method);
    if (body?.unparsed) this.doubt = `a part of ${method.name}() could not be parsed`;
    const mayUseInstance = body && file.bodyMatches(method, /\$this|self|static|parent|__CLASS__|::|get_c/i);
    const settled = new Set<Node>();
    return flatMapped(mayUseInstance ? descendants(body.block) : [], (node) => {
      if (node.kind === 'call' && isOnSelf(node)) return this.redirect(node, method);
      const callable = callableOnSelf(node, method, this.suite.hierarchy);
      if (!callable) return settled.has(node) ? [] : this.inspect(node, method);
      const callees = this.calleesOf(callable.name, method, callable.isOnParent);
      if (callable.instance && callees.length > 0) {
        settled.add(callable.instance);
        this.edits.push(file.replace(callable.instance, `${staticReceiver(callees, method)}::class`));
      }
      return this.withFamilies(callees);
    });
  }

  private calleesOf(name: string, { owner }: Method, isOnParent: boolean): Method[] {
    const { hierarchy } = this.suite;
    const searched = isOnParent ? [hierarchy.parentOf(owner) ?? owner] : [owner, ...hierarchy.heirsOf(owner)];
    return [...new Set(searched.flatMap((type) => hierarchy.declarationsOf(type, name).slice(0, 1)))];
  }

  private withFamilies(callees: Method[]): Method[] {
    return callees.flatMap((callee) =>
      hasModifier(callee, 'private') && callee.owner.kind === 'class' ? callee : [...familyOf(callee, this.suite)],
    );
  }

  private inspect(node: Node, method: Method): Method[] {
    const { parent } = node;
    const isThis = isVariable(node, '$this');
    const call = parent?.parent;
    if (isThis && parent?.kind === 'member' && parent.isStatic) this.edits.push(method.file.replace(node, 'static'));
    else if (isThis && call?.kind === 'call' && !call.receiver && /^\\?get_class$/.test(call.key))
      this.edits.push(method.file.replace(call, 'static::class'));
    else if (
      (isThis && !(parent?.kind === 'call' && parent.receiver === node)) ||
      (node.kind === 'string' && isInterpolated(node) && /\$this\b/.test(node.text.replace(/\\[\s\S]/g, '')))
    ) {
      this.obstacles.set(
        method,
        `${method.owner.name}::${method.name}() uses ${parent?.kind === 'member' ? method.file.slice(parent) : '$this'}`,
      );
    }
    return [];
  }

  private redirect(call: Call, method: Method): Method[] {
    const { file, owner, name } = method;
    const { suite, version } = this;
    const callees = this.calleesOf(call.key, method, isWord(call.receiver, 'parent'));
    const isOnThis = isVariable(call.receiver, '$this');
    if (
      callees.length === 0 &&
      call.key === 'createmock' &&
      isStaticIn('createstub', version) &&
      isNeverExpected(call, suite)
    ) {
      this.edits.push(file.replace({ start: call.start, end: call.nameRange.end }, 'self::createStub'));
      this.mockMaker ??= method;
      return [];
    }
    if (callees.length === 0 && !isStaticIn(call.key, version) && !MATCHER.test(call.key)) {
      if (isOnThis || suite.hierarchy.isInReach(owner))
        this.obstacles.set(
          method,
          `${owner.name}::${name}() calls $this->${call.name || '…'}(), which needs an instance`,
        );
      return [];
    }
    if (isOnThis && call.receiver) {
      const arrow = file.text.slice(call.receiver.end, call.nameRange.start).replace(/\??->/, '::');
      this.edits.push(
        file.replace({ start: call.start, end: call.nameRange.start }, staticReceiver(callees, method) + arrow),
      );
    }
    return this.withFamilies(callees);
  }
}

/** Late binding keeps overrides working. A private method has none, and static:: would miss it from a subclass. */
const staticReceiver = (callees: Method[], { owner }: Method): string =>
  hasModifier(owner, 'final') || callees.every((callee) => hasModifier(callee, 'private', 'final')) ? 'self' : 'static';

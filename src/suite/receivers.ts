import { classNamed } from '../php/literals.js';
import type { Scope } from '../php/outline.js';
import type { Call, Node } from '../php/syntax.js';
import { classOn, isKnownClass, lastKnown, methodOn, releases } from '../phpunit/model/index.js';
import { namesOverTime } from '../phpunit/moved-classes.js';
import { namespacedName, TEST_CASE } from '../phpunit/names.js';
import type { Version } from '../phpunit/version.js';
import { cached, isDefined } from '../util/collections.js';
import type { Hierarchy } from './hierarchy.js';
import type { ObjectSources } from './object-sources.js';
import type { Origin } from './origins.js';
import type { Types } from './types.js';

/** Which of PHPUnit's classes an object has. That depends on the release, since classes move. */
export type ClassByVersion = (version: Version) => string | undefined;

const DOUBLE = /\\MockObject\\(MockObject|Stub)$/;
const MOCK = 'PHPUnit\\Framework\\MockObject\\MockObject';

const returnedClasses = new Map<string, string | undefined>();

/** Old releases declare no return types, and new ones lack the method: the nearest that has both says it. */
function returnedClass(className: string, key: string, version: Version): string | undefined {
  return cached(returnedClasses, `${className} ${key} ${version}`, () => {
    const declaredOn = (on: Version): string | undefined => {
      const type = methodOn(className, key, on)?.returnType?.replace('?', '');
      return type === 'static' ? className : type;
    };
    const type =
      declaredOn(version) ??
      lastKnown(version, declaredOn) ??
      releases()
        .map((later) => declaredOn(later.version))
        .find(isDefined);
    return type && isKnownClass(type) ? type : undefined;
  });
}

/** Finds out whether an object is one of PHPUnit's: a builder, a matcher, an expectation, a constraint. */
export class Receivers {
  private readonly known = new Map<Node, ClassByVersion | undefined>();

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly types: Types,
    private readonly sources: ObjectSources,
    private readonly goesToTestCase: (call: Call) => boolean,
  ) {}

  /** Nothing, unless all that it may come from is PHPUnit's. */
  of(node: Node, scope: Scope): ClassByVersion | undefined {
    if (this.known.has(node)) return this.known.get(node);
    // An object that is made from itself, as by `$a = $a->with()`, goes by its other origins.
    this.known.set(node, () => undefined);
    const all = this.ofType(node, scope) ? [] : this.sources.of(node, scope).map((origin) => this.ofOrigin(origin));
    const traced: ClassByVersion | undefined =
      all.length > 0 && all.every(isDefined)
        ? (version) => all.map((classOf) => classOf(version)).find(isDefined)
        : undefined;
    this.known.set(node, this.ofType(node, scope) ?? traced);
    return this.known.get(node);
  }

  private ofOrigin({ node, scope }: Origin): ClassByVersion | undefined {
    if (node.kind !== 'call') return this.ofType(node, scope);
    const { receiver, key } = node;
    if (this.goesToTestCase(node)) return (version) => returnedClass(TEST_CASE, key, version);
    const owner = receiver && this.of(receiver, scope);
    // Mockery has an expects() too, but no method() after it.
    const followsExpects = key === 'method' && receiver?.kind === 'call' && receiver.key === 'expects';
    if (!owner && !followsExpects) return undefined;
    return (version) => {
      const className = owner?.(version);
      const startsExpectation = DOUBLE.test(className ?? '') && (key === 'expects' || key === 'method');
      if (followsExpects || startsExpectation) return returnedClass(MOCK, 'expects', version);
      return className && returnedClass(className, key, version);
    };
  }

  /** By a declared or documented type, or by the class of PHPUnit that the project's own extends. */
  private ofType(node: Node, scope: Scope): ClassByVersion | undefined {
    const stated = node.kind === 'name' ? [classNamed(node, scope)] : this.types.of(node, scope);
    const [name, other] = (stated ?? []).filter((type) => type !== 'null').map((type) => type?.replace(/^\\/, ''));
    if (!name || other) return undefined;
    const own = this.hierarchy.find(name, scope.file);
    const base = own ? this.hierarchy.lineage(own).outside.find(isKnownClass) : name;
    if (!base || !isKnownClass(base)) return undefined;
    const names = namesOverTime(namespacedName(base));
    return (version) => names.map((each) => classOn(each, version)?.name).find(isDefined) ?? names.at(-1);
  }
}

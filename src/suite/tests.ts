import { HOOK_TAGS } from '../annotations/catalogue.js';
import { tagsNamed } from '../annotations/tags.js';
import { isBuiltinClass } from '../php/builtins.js';
import type { PhpFile } from '../php/file.js';
import { sameName, shortName } from '../php/namespace.js';
import { type ClassLike, isConcrete, isPublic, type Method } from '../php/outline.js';
import { FIXTURE_METHODS, isPhpunitClass, namespacedName, TEST_CASE } from '../phpunit/names.js';
import { cached, flatMapped } from '../util/collections.js';
import { isFrameworkBase } from './frameworks-table.js';
import type { Hierarchy, NamedMethod } from './hierarchy.js';
import { attributesNamed, hasMetadata } from './metadata.js';

/** `unknown`: a parent is out of reach, and neither a name nor phpunit.xml hints at a test. */
export type Standing = 'test' | 'unknown' | 'other';

export const NAMED_LIKE_A_TEST = /(Test|Test_?[Cc]ase|TestBase)$|(^|_)test(_?case|_base)?$/;

export const isMarkedAsTest = (method: Method, name = method.name): boolean =>
  name.startsWith('test') || tagsNamed(method.tags, 'test').length > 0 || attributesNamed(method, /^Test$/i).length > 0;

export const isRunAsTest = ({ name, method }: NamedMethod): boolean =>
  isPublic(method) && method.braces !== undefined && isMarkedAsTest(method, name);

export const isFixtureOrHook = (method: Method): boolean =>
  FIXTURE_METHODS.has(method.key) || HOOK_TAGS.some((hook) => hasMetadata(method, hook));

/** Which classes and methods PHPUnit runs. */
export class Tests {
  private readonly standings = new Map<ClassLike, Standing>();
  private readonly declared = new Map<PhpFile, Method[]>();
  private readonly tests = new Map<ClassLike, NamedMethod[]>();

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly extraBases: (file: PhpFile) => readonly string[],
    private readonly isConfigured: (file: PhpFile) => boolean,
  ) {}

  standingOf(type: ClassLike): Standing {
    return cached(this.standings, type, this.judge);
  }

  /** A test class, an abstract parent of one, or a trait for one. */
  isTestClass(type: ClassLike): boolean {
    return this.standingOf(type) === 'test';
  }

  isTest(method: Method): boolean {
    return isPublic(method) && method.braces !== undefined && isMarkedAsTest(method) && this.isTestClass(method.owner);
  }

  classesIn(file: PhpFile): ClassLike[] {
    return file.classes.filter((type) => this.isTestClass(type));
  }

  declaredIn(file: PhpFile): readonly Method[] {
    return cached(this.declared, file, () => file.methods.filter((method) => this.isTest(method)));
  }

  /** A file's test classes, each followed by its methods. */
  declarationsIn(file: PhpFile): (ClassLike | Method)[] {
    return flatMapped<ClassLike, ClassLike | Method>(this.classesIn(file), (type) => [type, ...type.methods]);
  }

  /** The tests that a class runs, inherited ones included. */
  runBy(type: ClassLike): NamedMethod[] {
    return cached(this.tests, type, () => [...this.hierarchy.methodsOf(type).values()].filter(isRunAsTest));
  }

  /** All classes that run a test. */
  runnersOf(method: Method): ClassLike[] {
    return [method.owner, ...this.hierarchy.heirsOf(method.owner)].filter(
      (type) =>
        isConcrete(type) &&
        this.isTestClass(type) &&
        (type === method.owner || this.hierarchy.findMethod(type, method.name) === method),
    );
  }

  /** The classes to judge a test in: its own if that runs, which spares a search for subclasses. */
  hostsOf(method: Method): ClassLike[] {
    return isConcrete(method.owner) ? [method.owner] : this.runnersOf(method);
  }

  /** The parent, or the parent's parent, that is out of reach and may or may not be a test case. */
  lostParentOf(type: ClassLike): string | undefined {
    const { types, outside } = this.hierarchy.lineage(type);
    const lost = types.map(({ parent }) => parent).find((parent) => parent !== undefined && outside.includes(parent));
    return lost === undefined || isBuiltinClass(lost) || isPhpunitClass(lost) ? undefined : lost;
  }

  private readonly judge = (type: ClassLike): Standing =>
    type.kind === 'trait' ? this.traitStanding(type) : this.classStanding(type);

  private classStanding(type: ClassLike): Standing {
    if (type.kind !== 'class') return 'other';
    const { types, outside } = this.hierarchy.lineage(type);
    const names = [...types.map((above) => above.fullName), ...outside];
    const bases = [TEST_CASE, ...this.extraBases(type.file)];
    if (names.some((name) => isFrameworkBase(name) || bases.some((base) => sameName(base, namespacedName(name)))))
      return 'test';
    const lostParent = this.lostParentOf(type);
    if (lostParent === undefined) return 'other';
    const isNamed =
      NAMED_LIKE_A_TEST.test(shortName(lostParent)) ||
      (NAMED_LIKE_A_TEST.test(type.name) && !this.servesNeighbour(type));
    return isNamed || (this.runBy(type).length > 0 && this.isConfigured(type.file)) ? 'test' : 'unknown';
  }

  /** A class without tests, next to one that has some, is likely the subclass of a product class that those use. */
  private servesNeighbour(type: ClassLike): boolean {
    const hasTests = (other: ClassLike): boolean => this.runBy(other).length > 0;
    return (
      isConcrete(type) &&
      !hasTests(type) &&
      type.file.classes.some((other) => hasTests(other) && !this.hierarchy.lineage(other).types.includes(type))
    );
  }

  private traitStanding(trait: ClassLike): Standing {
    const users = this.hierarchy
      .heirsOf(trait)
      .filter((heir) => heir.kind === 'class')
      .map((user) => this.standingOf(user));
    if (users.includes('test')) return 'test';
    if (users.length > 0) return users.includes('unknown') ? 'unknown' : 'other';
    // A library may ship a trait for its users' tests.
    const isForTests =
      trait.methods.some((method) => isMarkedAsTest(method) && /^test[A-Z_\d]|^(?!test)/.test(method.name)) ||
      /(^|\\)Tests?\\|Test(s|Trait)?$/.test(trait.fullName);
    return isForTests ? 'test' : 'unknown';
  }
}

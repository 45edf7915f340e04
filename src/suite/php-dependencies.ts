import { dependsTags, spellTarget } from '../annotations/depends.js';
import type { PhpFile } from '../php/file.js';
import { shortName, vendorOf } from '../php/namespace.js';
import { type ClassLike, isConcrete, type Method } from '../php/outline.js';
import type { Target } from '../phpunit/version.js';
import type { Range } from '../text/source-text.js';
import { didYouMean, didYouMeanOneOf } from '../text/words.js';
import { cached, flatMapped, isDefined, uniqueBy } from '../util/collections.js';
import type { Edge, TestNode } from './dependency-graph.js';
import type { Hierarchy, NamedMethod } from './hierarchy.js';
import { classTags, type Dependency, dependenciesOf, tagDependency } from './metadata.js';
import { isRunAsTest, type Tests } from './tests.js';

export interface PhpEdge extends Edge {
  dependency: Dependency;
  producers: PhpTestNode[];
  /** PHPUnit then skips the test without a word, where it otherwise complains. */
  isSilent?: boolean;
}

/**
 * A test as one class runs it. V8 would put the getter of an object literal in its old generation, and with it every
 * tree that the getter can reach. That of a class is made once.
 */
export class PhpTestNode implements TestNode {
  readonly id: string;
  readonly file: PhpFile;
  readonly at: Range;
  readonly method: Method;
  private knownEdges?: PhpEdge[];

  constructor(
    readonly runner: ClassLike,
    { name, method }: NamedMethod,
    private readonly readEdges: () => PhpEdge[],
  ) {
    this.id = `${runner.fullName}::${name}`;
    this.file = method.file;
    this.at = method.nameRange;
    this.method = method;
  }

  get edges(): readonly PhpEdge[] {
    this.knownEdges ??= this.readEdges();
    return this.knownEdges;
  }
}

type Resolution = Pick<PhpEdge, 'producers' | 'fault' | 'isSilent'>;

const broken = (fault: string, isSilent = false): Resolution => ({ producers: [], fault, isSilent });

/** Resolves `@depends` as PHPUnit does. */
export class PhpDependencies {
  private readonly nodes = new Map<ClassLike, Map<NamedMethod, PhpTestNode>>();
  private readonly classLevel = new Map<ClassLike, Dependency[]>();

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly tests: Tests,
    private readonly targetFor: (file: PhpFile) => Target,
  ) {}

  /** The tests that a class runs. */
  nodesOf(runner: ClassLike): PhpTestNode[] {
    return this.tests.runBy(runner).map((test) => this.nodeFor(runner, test));
  }

  /** The tests that a file declares, once for each class to judge them in. */
  nodesIn(file: PhpFile, isWanted = (_test: Method) => true): PhpTestNode[] {
    return flatMapped(this.tests.declaredIn(file).filter(isWanted), (method) =>
      this.tests
        .hostsOf(method)
        .map((host) => this.findNode(host, method.key))
        .filter(isDefined),
    );
  }

  /** What a class's doc block makes each of its tests depend on. PHPUnit 10 stopped reading it there. */
  ofClass(runner: ClassLike): Dependency[] {
    return cached(this.classLevel, runner, () => {
      const { from, required, isUpgrading } = this.targetFor(runner.file);
      const wasIgnored = (from ?? (isUpgrading ? undefined : required))?.atLeast('10');
      return wasIgnored ? [] : dependsTags(classTags(runner, this.hierarchy)).map(tagDependency);
    });
  }

  private findNode(runner: ClassLike, key: string): PhpTestNode | undefined {
    const test = this.hierarchy.methodsOf(runner).get(key);
    return test && isRunAsTest(test) ? this.nodeFor(runner, test) : undefined;
  }

  private nodeFor(runner: ClassLike, test: NamedMethod): PhpTestNode {
    return cached(
      cached(this.nodes, runner, () => new Map()),
      test,
      () => new PhpTestNode(runner, test, () => this.edgesOf(runner, test.method)),
    );
  }

  private edgesOf(runner: ClassLike, method: Method): PhpEdge[] {
    const inherited = this.ofClass(runner).map((dependency) => ({ ...dependency, at: method.nameRange }));
    return uniqueBy([...inherited, ...dependenciesOf(method)], spellTarget).map((dependency) => ({
      written: spellTarget(dependency),
      at: dependency.at,
      dependency,
      ...this.resolve(dependency, runner, method),
    }));
  }

  private resolve({ className, member }: Dependency, runner: ClassLike, test: Method): Resolution {
    if (member === '') return broken('it names no test.', true);
    if (className === undefined) return this.resolveMethod(runner, member);
    const type = this.hierarchy.find(className, test.file);
    if (!type) return this.explainMissingClass(className, member, test);
    if (className !== type.fullName) {
      const cause = className.startsWith('\\')
        ? 'the class name has a leading backslash'
        : 'the class name differs in letter case';
      return broken(`${cause}.${didYouMean(`${type.fullName}::${member}`)}`, true);
    }
    if (!isConcrete(type)) return broken(`${type.name} never runs itself. Name a class that does.`, true);
    return member === 'class' ? { producers: this.nodesOf(type) } : this.resolveMethod(type, member);
  }

  private explainMissingClass(className: string, member: string, test: Method): Resolution {
    if (/^(self|static|parent)$/i.test(className))
      return broken(`"${className}" means nothing there.${didYouMean(member)}`);
    const meant = this.hierarchy.find(test.namespace.resolve(className), test.file);
    if (meant) return broken(`the class must be named in full.${didYouMean(`${meant.fullName}::${member}`)}`);
    // A class of another vendor may only be out of reach.
    const isOurs = vendorOf(className) === vendorOf(test.owner.fullName);
    return isOurs ? broken(`the project has no class ${shortName(className)}.`) : { producers: [] };
  }

  private resolveMethod(type: ClassLike, member: string): Resolution {
    const node = this.findNode(type, member.toLowerCase());
    const name = node?.id.slice(type.fullName.length + 2);
    if (node)
      return name === member
        ? { producers: [node] }
        : broken(`the name differs in letter case.${didYouMean(name)}`, true);
    if (this.hierarchy.findMethod(type, member)) return broken(`${member}() is not a test. Make it one, or call it.`);
    const isName = /^[\w\x80-\uffff]+$/.test(member);
    if (isName && !this.hierarchy.isInReach(type)) return { producers: [] };
    const suggestion = didYouMeanOneOf(member.replace(/\(\)$/, '').trim(), this.tests.runBy(type));
    return broken(
      `${isName ? `${type.name} has no such test` : 'all after the first word is taken as the name, brackets and prose included'}.${suggestion}`,
    );
  }
}

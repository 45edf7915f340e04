import { callsIn, type PhpFile } from '../php/file.js';
import { stringValue } from '../php/literals.js';
import { sameName, shortName, withoutRoot } from '../php/namespace.js';
import type { Method } from '../php/outline.js';
import { type Call, chainOf, isOnSelf, isWord, type Node } from '../php/syntax.js';
import { assignedValue } from '../php/variables.js';
import { ASSERT, namespacedName, TEST_CASE } from '../phpunit/names.js';
import { cached } from '../util/collections.js';
import type { Hierarchy } from './hierarchy.js';
import type { Project } from './project.js';
import type { Tests } from './tests.js';
import type { Types } from './types.js';

/** `likely`: a parent or trait out of reach could define the method instead. */
export type Certainty = 'certain' | 'likely';

const isAssertClass = (name: string): boolean =>
  [ASSERT, TEST_CASE].some((known) => sameName(known, namespacedName(name)));

/** A method that asks whether another exists serves several versions on purpose, and calls it only where it does. */
const namesCheckedIn = (method: Method): (string | undefined)[] =>
  callsIn(method, /method_exists/i).map(({ args }) => stringValue(args[1]?.value)?.toLowerCase());

/** Where a call goes. */
export class Calls {
  private readonly checked = new Map<Method, (string | undefined)[]>();

  constructor(
    private readonly project: Project,
    private readonly hierarchy: Hierarchy,
    private readonly tests: Tests,
    private readonly types: Types,
  ) {}

  /** Whether a call goes to PHPUnit's own method or function of that name, and not to the project's. */
  toPhpunit(call: Call): Certainty | undefined {
    // Patterns take a letter beyond ASCII for the end of a name. None of PHPUnit's names has one.
    if (/[^ -~]/.test(call.name) || this.isBehindCheck(call)) return undefined;
    if (!call.receiver) return this.isPhpunitFunction(call) ? 'certain' : undefined;
    const { owner, file } = call.scope;
    const className = isOnSelf(call) ? undefined : this.types.classOf(call.receiver, call.scope);
    if (className !== undefined && isAssertClass(className)) return 'certain';
    const type = isOnSelf(call) ? owner : this.hierarchy.find(className, file);
    if (!type || !(this.tests.isTestClass(type) || this.hierarchy.lineage(type).outside.some(isAssertClass)))
      return undefined;

    const hosts = type.kind === 'trait' ? [type, ...this.hierarchy.heirsOf(type)] : [type];
    const searched = isWord(call.receiver, 'parent')
      ? hosts.flatMap((host) => this.hierarchy.parentOf(host) ?? [])
      : hosts;
    if (searched.some((host) => this.hierarchy.findMethod(host, call.key))) return undefined;
    return hosts.every((host) => this.hierarchy.isInReach(host)) ? 'certain' : 'likely';
  }

  /** The calls to PHPUnit in a file whose name is exactly one of those that `pattern` matches. */
  toPhpunitIn(file: PhpFile, pattern: RegExp): Call[] {
    return file.callsMatching(pattern).filter((call) => this.toPhpunit(call));
  }

  /** `node`, if it is a call to one of these methods of PHPUnit, named in lower case. */
  asPhpunitCall(node: Node | undefined, ...keys: string[]): Call | undefined {
    return node?.kind === 'call' && keys.includes(shortName(node.key)) && this.toPhpunit(node) ? node : undefined;
  }

  /** The `getMockBuilder()` that a call's fluent chain comes from, directly or through a variable. */
  builderOf(call: Call): Call | undefined {
    const [first] = chainOf(call);
    const held = first?.receiver && assignedValue(first.receiver, call.scope);
    const chain = [...(held?.kind === 'call' ? chainOf(held) : []), ...chainOf(call)];
    const before = chain.slice(0, chain.indexOf(call));
    const start = before.findLast((link) => this.asPhpunitCall(link, 'getmockbuilder'));
    return start && !before.slice(before.indexOf(start) + 1).some((link) => link.key.startsWith('getmock'))
      ? start
      : undefined;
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

import { bodyOf } from '../php/file.js';
import type { ClassLike, Method } from '../php/outline.js';
import { isOnSelf } from '../php/syntax.js';
import type { Range } from '../text/source-text.js';
import { cached, flatMapped, reachable } from '../util/collections.js';
import type { Hierarchy } from './hierarchy.js';
import { providersOf } from './metadata.js';
import { isFixtureOrHook, type Tests } from './tests.js';

const SELF_CALL = /(?:\$this\s*->|\b(?:self|static|parent)\s*::)\s*[\w\x80-\uffff]+\s*\(/gi;

const AROUND_EACH_TEST = /^(run|runbare|runtest|invoketestmethod|onnotsuccessfultest)$/;

const calledKey = (call: string): string => call.replace(/^[^>:]*[>:]+\s*|\s*\($/g, '').toLowerCase();

/** Read from the text, so that no body is parsed for a name that it does not hold. */
const namesIn = ({ file }: ClassLike, range: Range | undefined): Set<string> =>
  new Set(range && [...new Set(file.slice(range).match(SELF_CALL))].map(calledKey));

function indexBy(methods: Method[], keysOf: (method: Method) => Iterable<string>): Map<string, Method[]> {
  const index = new Map<string, Method[]>();
  for (const method of methods) for (const key of keysOf(method)) cached(index, key, () => []).push(method);
  return index;
}

/** The tests of a class and its relatives. */
interface Family {
  tests: Method[];
  places: Map<Method, number>;
  byProvider: Map<string, Method[]>;
}

/** Where the calls to a method of a test class come from. */
export class Callers {
  private readonly namedInClass = new Map<ClassLike, Set<string>>();
  private readonly namedInFamily = new Map<ClassLike, Set<string>>();
  private readonly methodsNaming = new Map<ClassLike, Map<string, Method[]>>();
  private readonly called = new Map<Method, Set<string>>();
  private readonly families = new Map<ClassLike, Family>();

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly tests: Tests,
  ) {}

  /** The methods that call one on their own object. */
  of(method: Method): Method[] {
    const { key, owner } = method;
    const named = cached(
      this.namedInFamily,
      owner,
      () => new Set(flatMapped(this.hierarchy.relativesOf(owner), (type) => [...this.namedIn(type)])),
    );
    const callersBy = (name: string): Method[] =>
      flatMapped(this.hierarchy.relativesOf(owner), (type) => this.methodsThatName(name, type)).filter(
        (caller) => caller !== method && this.calledBy(caller).has(name),
      );
    return flatMapped(
      [key, ...this.aliasesOf(method)].filter((name) => named.has(name)),
      callersBy,
    );
  }

  private aliasesOf({ key, owner }: Method): string[] {
    const rules = owner.kind === 'trait' ? flatMapped(this.hierarchy.heirsOf(owner), (user) => user.traitRules) : [];
    return rules.flatMap(({ method, alias }) => (alias && method.toLowerCase() === key ? alias.toLowerCase() : []));
  }

  /** The tests that a helper, fixture or data provider runs for. */
  testsUsing(helper: Method): Method[] {
    const users = reachable([helper], (method) => this.of(method));
    const { tests, places, byProvider } = this.familyOf(helper.owner);
    if (users.some((user) => isFixtureOrHook(user) || AROUND_EACH_TEST.test(user.key))) return tests;
    const provided = flatMapped(users, ({ key }) => byProvider.get(key) ?? []);
    return [...new Set([...users.filter((user) => places.has(user)), ...provided])].sort(
      (a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0),
    );
  }

  private namedIn(type: ClassLike): Set<string> {
    return cached(this.namedInClass, type, () => namesIn(type, type.braces));
  }

  private methodsThatName(key: string, type: ClassLike): Method[] {
    if (!this.namedIn(type).has(key)) return [];
    const index = cached(this.methodsNaming, type, () => indexBy(type.methods, ({ braces }) => namesIn(type, braces)));
    return index.get(key) ?? [];
  }

  private calledBy(caller: Method): Set<string> {
    return cached(
      this.called,
      caller,
      () =>
        new Set(
          bodyOf(caller)
            ?.calls.filter(isOnSelf)
            .map(({ key }) => key),
        ),
    );
  }

  private familyOf(owner: ClassLike): Family {
    return cached(this.families, owner, () => {
      const methods = flatMapped(this.hierarchy.relativesOf(owner), (type) => type.methods);
      const tests = methods.filter((method) => this.tests.isTest(method));
      return {
        tests,
        places: new Map(tests.map((test, place) => [test, place])),
        byProvider: indexBy(tests, (test) => providersOf(test).map(({ method }) => method.toLowerCase())),
      };
    });
  }
}

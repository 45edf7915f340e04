import type { ClassLike, Method } from '../php/outline.js';
import type { Suite } from '../suite/suite.js';
import { cached, flatMapped } from '../util/collections.js';

// The finding's `concerns` has them all.
const MAX_NAMED_TESTS = 8;

interface Concerned {
  labels: string[];
  /** For the end of a message. */
  sentence?: string;
}

/** What is left in a helper or a class changes the outcome of tests elsewhere, so the report has to name those. */
export class ConcernedTests {
  private readonly byDeclaration = new Map<ClassLike | Method, Concerned>();
  /** All fixtures and hooks of a class share one list. */
  private readonly byList = new Map<Method[], Concerned>();

  constructor(private readonly suite: Suite) {}

  by(declaration: ClassLike | Method): Concerned {
    return cached(this.byDeclaration, declaration, () =>
      declaration.kind === 'method'
        ? cached(this.byList, this.suite.callers.testsUsing(declaration), named)
        : { labels: this.testsOf(declaration) },
    );
  }

  private testsOf(type: ClassLike): string[] {
    const { tests, hierarchy } = this.suite;
    const classes = tests.isTestClass(type) ? [type, ...hierarchy.heirsOf(type)] : [];
    // An inherited test goes by the class that declares it, and in a log by the one that runs it.
    const labelsIn = (runner: ClassLike): string[] =>
      tests.runBy(runner).flatMap(({ name, method }) => [method.label, `${runner.label}::${name}`]);
    return [...new Set(flatMapped(classes, labelsIn))];
  }
}

function named(tests: Method[]): Concerned {
  const names = [...new Set(tests.map(({ name }) => `${name}()`))];
  const rest = names.length > MAX_NAMED_TESTS ? ` and ${names.length - MAX_NAMED_TESTS} more` : '';
  return {
    labels: tests.map(({ label }) => label),
    sentence: names.length > 0 ? `This concerns ${names.slice(0, MAX_NAMED_TESTS).join(', ')}${rest}.` : undefined,
  };
}

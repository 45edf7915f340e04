import type { ClassLike, Method } from '../../php/outline.js';
import { namespacedName } from '../../phpunit/names.js';
import type { Version } from '../../phpunit/version.js';
import type { Diagnostic, Rule } from '../rule.js';
import { configuredListeners, LOST_TAGS, USE_EVENTS } from './configuration/listeners.js';

const CLOSED_METHODS = new Map([
  ['run', { since: '10', advice: 'Move the work to Before and After hooks, or to an extension.' }],
  ['runbare', { since: '10', advice: 'Move the work to Before and After hooks, or to an extension.' }],
  ['runtest', { since: '10.5.46', advice: 'The nearest hook is invokeTestMethod(), from 12.5.24.' }],
]);

export const removedExtension: Rule = {
  id: 'removed-extension',
  summary: 'Finds test listeners, and overrides of methods that PHPUnit has closed.',
  severity: 'error',
  since: '7',
  checks: [configuredListeners],
  triggers: /TestListener|PHPUnit.Runner|function\s+(run|runBare|runTest)\s*\(/i,

  *php(file, { suite, target: { to } }) {
    for (const type of file.classes) {
      yield* listenerProblems(type, to);
      for (const method of type.methods) {
        if (CLOSED_METHODS.has(method.key) && to.atLeast('10') && suite.tests.isTestClass(type))
          yield* overrideProblems(method, to);
      }
    }
  },
};

function* listenerProblems(type: ClassLike, version: Version): Generator<Diagnostic> {
  for (const name of [type.parent ?? '', ...type.interfaces].map(namespacedName)) {
    const gone = /^PHPUnit\\Framework\\BaseTestListener$/i.test(name)
      ? '7'
      : /^PHPUnit\\(Framework\\TestListener|Runner\\\w*Hook)$/i.test(name)
        ? '10'
        : undefined;
    if (!gone || version.below(gone)) continue;
    const advice = version.atLeast('10')
      ? USE_EVENTS
      : 'Implement TestListener, and use TestListenerDefaultImplementation.';
    yield {
      at: type.nameRange,
      message: `${name} is gone from PHPUnit ${gone}, so ${type.name} does not load. ${advice} ${LOST_TAGS}`,
    };
    return;
  }
}

function* overrideProblems(method: Method, version: Version): Generator<Diagnostic> {
  const { since = '', advice } = CLOSED_METHODS.get(method.key) ?? {};
  if (version.atLeast(since)) {
    yield {
      at: method.nameRange,
      message: `From PHPUnit ${since}, ${method.name}() cannot be overridden: the class does not load, or the method is never called. ${advice} ${LOST_TAGS}`,
      isFallback: true,
    };
  }
}

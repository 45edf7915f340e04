import type { ClassLike, Method } from '../../php/outline.js';
import { closedSince, describeClosed } from '../../phpunit/closed-methods.js';
import { namespacedName } from '../../phpunit/names.js';
import type { Version } from '../../phpunit/version.js';
import type { Diagnostic, Rule } from '../rule.js';
import { configuredListeners, LOST_TAGS, USE_EVENTS } from './configuration/listeners.js';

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
        const since = closedSince(method.key, to);
        if (since && suite.tests.isTestClass(type)) yield closedOverride(method, since);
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

function closedOverride({ key, name, nameRange }: Method, since: string): Diagnostic {
  const advice =
    key === 'runtest'
      ? 'The nearest hook is invokeTestMethod(), from 12.5.24.'
      : 'Move the work to Before and After hooks, or to an extension.';
  return { at: nameRange, message: `${describeClosed(name, since)} ${advice} ${LOST_TAGS}`, isFallback: true };
}

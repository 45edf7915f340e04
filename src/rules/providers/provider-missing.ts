import type { Method } from '../../php/outline.js';
import type { Provider } from '../../suite/providers.js';
import type { Suite } from '../../suite/suite.js';
import { didYouMean, didYouMeanOneOf } from '../../text/words.js';
import type { Rule } from '../rule.js';
import { DATA_PROVIDER, providedTests } from './uses.js';

export const providerMissing: Rule = {
  id: 'provider-missing',
  summary: 'Finds data providers that do not exist.',
  severity: 'error',
  triggers: DATA_PROVIDER,

  *php(file, { suite }) {
    for (const { test, providers } of providedTests(file, suite, (method) => suite.tests.hostsOf(method))) {
      for (const provider of providers) {
        const fault = provider.method ? undefined : explain(provider, test, suite);
        if (fault)
          yield {
            at: provider.use.at,
            message: `The data provider is never found, so PHPUnit reports the test as invalid and does not run it: ${fault}`,
          };
      }
    }
  },
};

function explain({ use: { className = '', method }, host }: Provider, test: Method, suite: Suite): string | undefined {
  if (host) {
    return suite.hierarchy.isInReach(host)
      ? `${host.name} has no method ${method}().${didYouMeanOneOf(method, suite.hierarchy.methodsOf(host), test.name) || ' Add it.'}`
      : undefined;
  }
  if (/^(self|static|parent)$/i.test(className)) return `"${className}" means nothing there.${didYouMean(method)}`;
  const meant = suite.hierarchy.find(test.namespace.resolve(className), test.file);
  return meant && `the class must be named in full.${didYouMean(`${meant.fullName}::${method}`)}`;
}

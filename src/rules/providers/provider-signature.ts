import { hasModifier, isPublic, type Method } from '../../php/outline.js';
import { oldestOf } from '../../phpunit/version.js';
import type { Range } from '../../text/source-text.js';
import { uniqueBy } from '../../util/collections.js';
import type { Context, Diagnostic, Rule } from '../rule.js';
import { StaticPlan } from './make-static.js';
import { DATA_PROVIDER, everyHost, providedTests } from './uses.js';

export const providerSignature: Rule = {
  id: 'provider-signature',
  summary: 'Makes data providers public and static, with their overrides and the helpers they call.',
  severity: 'error',
  fix: 'safe',
  since: 'attributes',
  triggers: DATA_PROVIDER,

  *php(file, context) {
    const uses = providedTests(file, context.suite, everyHost(context.suite)).flatMap(({ providers }) => providers);
    const planned = new Set<StaticPlan>();
    for (const { use, method } of uniqueBy(uses, (provider) => provider.method)) {
      if (method) yield* check(method, method.file === file ? method.nameRange : use.at, planned, context);
    }
  },
};

function* check(
  provider: Method,
  at: Range,
  planned: Set<StaticPlan>,
  { suite, target }: Context,
): Generator<Diagnostic> {
  const name = `${provider.owner.name}::${provider.name}()`;
  if (provider.parameters.length > 0) {
    yield {
      at,
      message: `PHPUnit 10 no longer passes the test's name to ${name}, and 11 refuses a data provider with parameters. Remove them, or give each test a provider of its own.`,
    };
  }
  if (provider.name.startsWith('test') && isPublic(provider)) {
    yield {
      at,
      severity: 'warning',
      message: `The data provider ${name} also runs as a test, for which PHPUnit 10.5 and later fail the run. Give it a name that does not start with "test".`,
    };
  }
  if (isPublic(provider) && hasModifier(provider, 'static')) return;
  const plan = StaticPlan.for(provider, suite, oldestOf(target));
  if (planned.has(plan)) return;
  planned.add(plan);
  const message = `${target.to.atLeast('11') ? 'PHPUnit 11 and later refuse' : 'PHPUnit 10 deprecates, and 11 refuses,'} the data provider ${name}, which must be public and static.`;
  const { doubt, fix } = plan;
  const obstacle = plan.obstacleFor(provider);
  if (obstacle)
    yield {
      at,
      message: `${message} It cannot be as it is: ${obstacle}. Create such values in the test, or have the provider return closures that do.`,
    };
  else if (doubt) yield { at, message: `${message} Check before you change it: ${doubt}.`, fix };
  else yield { at, message, fix };
}

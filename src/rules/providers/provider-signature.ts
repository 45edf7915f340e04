import { removeFromDoc } from '../../annotations/remove-tags.js';
import { hasModifier, isPublic, type Method } from '../../php/outline.js';
import { oldestOf } from '../../phpunit/version.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { groupBy } from '../../util/collections.js';
import { isInPackage } from '../../util/paths.js';
import { type Context, type Diagnostic, type Fix, type Rule, safeFix } from '../rule.js';
import { familyOf, StaticPlan } from './make-static.js';
import { reads, wrapAll } from './static-wrapper.js';
import { DATA_PROVIDER, type Feed, feedsIn } from './uses.js';

export const providerSignature: Rule = {
  id: 'provider-signature',
  summary: 'Makes data providers public and static, with their overrides and the helpers they call.',
  severity: 'error',
  fix: 'safe',
  since: 'attributes',
  kinds: {
    'provider-not-static': 'A data provider is not public and static.',
    'provider-needs-instance': 'A data provider cannot be static, since it uses its object.',
    'provider-parameters': 'A data provider has parameters.',
    'provider-named-test': 'The name of a data provider makes it a test too.',
  },
  triggers: DATA_PROVIDER,

  *php(file, context) {
    const uses = feedsIn(file, context.suite).flatMap((feed) => feed.methods.map((method) => ({ feed, method })));
    const planned = new Set<StaticPlan>();
    for (const [method, own] of groupBy(uses, (use) => use.method)) {
      const feeds = own.map(({ feed }) => feed);
      const at = method.file === file ? method.nameRange : (feeds[0]?.use.at ?? method.nameRange);
      for (const diagnostic of check(method, feeds, planned, context)) yield { ...diagnostic, at };
    }
  },
};

function* check(
  provider: Method,
  feeds: Feed[],
  planned: Set<StaticPlan>,
  context: Context,
): Generator<Omit<Diagnostic, 'at'>> {
  const { suite, target } = context;
  const name = `${provider.owner.name}::${provider.name}()`;
  const wrapped = (): Fix | undefined => wrapAll(feeds, context);
  if (provider.parameters.length > 0)
    yield {
      kind: 'provider-parameters',
      message: `PHPUnit 10 no longer passes the test's name to ${name}, and 11 refuses a data provider with parameters. Remove them, or give each test a provider of its own.`,
      fix: removeParameters(provider, suite) ?? wrapped(),
    };
  if (provider.name.startsWith('test') && isPublic(provider))
    yield {
      kind: 'provider-named-test',
      severity: 'warning',
      message: `The data provider ${name} also runs as a test, for which PHPUnit 10.5 and later fail the run. Give it a name that does not start with "test".`,
      fix: wrapped(),
    };
  if (isPublic(provider) && hasModifier(provider, 'static')) return;
  const plan = StaticPlan.for(provider, suite, oldestOf(target));
  const obstacle = plan.obstacleFor(provider);
  if (planned.has(plan) && !obstacle && !plan.doubt) return;
  planned.add(plan);
  const message = `${target.to.atLeast('11') ? 'PHPUnit 11 and later refuse' : 'PHPUnit 10 deprecates, and 11 refuses,'} the data provider ${name}, which must be public and static.`;
  const kind = 'provider-not-static';
  if (obstacle)
    yield {
      kind: 'provider-needs-instance',
      message: `${message} Something is in the way: ${obstacle}. Create such values in the test, or call it from a static provider.`,
      fix: wrapped(),
    };
  else if (plan.doubt)
    yield {
      kind,
      message: `${message} Check before you change it: ${plan.doubt}.`,
      fix: (context.complete && wrapped()) || plan.fix,
    };
  else if (plan.mockMaker)
    yield {
      kind: 'provider-needs-instance',
      message: `${message} Something is in the way: ${plan.mockMaker.name}() calls $this->createMock(). Use self::createStub() there.`,
      fix: plan.fix,
    };
  else yield { kind, message, fix: plan.fix };
}

/** Where no declaration of a provider reads its parameters and no code calls it, they just go. */
function removeParameters(provider: Method, suite: Suite): Fix | undefined {
  const family = [...familyOf(provider, suite)];
  const isIdle = (method: Method): boolean =>
    !isInPackage(method.file.path) &&
    suite.hierarchy.isInReach(method.owner) &&
    suite.callers.of(method).length === 0 &&
    !method.parameters.some(({ name }) => reads(method, name));
  if (!family.every(isIdle)) return undefined;
  return safeFix(
    family.flatMap((method): Edit[] => {
      const { file, nameRange, parametersEnd, parameters, tags } = method;
      const documented = tags.filter(({ name }) => name === 'param');
      const list = { start: nameRange.end, end: parametersEnd };
      return parameters.length > 0 ? [file.replace(list, '()'), ...removeFromDoc(file, method, documented)] : [];
    }),
  );
}

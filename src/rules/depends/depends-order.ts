import type { ClassLike, Method } from '../../php/outline.js';
import type { Configuration } from '../../phpunit/configuration.js';
import type { Version } from '../../phpunit/version.js';
import type { Context, Rule } from '../rule.js';
import { DEPENDS } from './graph-rule.js';

export const dependsOrder: Rule = {
  id: 'depends-order',
  summary: 'Finds producers that are declared after their consumer where PHPUnit does not reorder tests.',
  severity: 'error',
  triggers: DEPENDS,

  *php(file, context) {
    const { suite, target } = context;
    const late = suite.dependencies
      .nodesIn(file)
      .flatMap((test) =>
        test.edges.filter(
          ({ producers: [producer], dependency }) =>
            producer?.runner === test.runner &&
            dependency.member !== 'class' &&
            runsLater(producer.method, test.method, test.runner, context) &&
            !suite.cycles.through(test),
        ),
      );
    const cause = late.length > 0 && whyUnordered(target.to, suite.project.configurationFor(file));
    for (const edge of cause ? late : []) {
      yield {
        at: edge.at,
        message: `${edge.written} runs after this test, since ${cause}, so this test never runs. Move it below ${edge.written}.`,
      };
    }
  },
};

function whyUnordered(version: Version, configuration: Configuration | undefined): string | undefined {
  const order = configuration?.options.executionOrder?.split(',').map((word) => word.trim()) ?? [];
  const setting = configuration?.options.resolveDependencies;
  if (version.below('7.2')) return `PHPUnit ${version} does not reorder tests`;
  if (order.some((word) => /^(reverse|random)$/.test(word))) return undefined;
  if (order.includes('no-depends') || (setting === 'false' && !order.includes('depends')))
    return 'phpunit.xml turns reordering off';
  return version.below('8') && setting !== 'true' && !order.includes('depends')
    ? `PHPUnit ${version} only reorders tests with resolveDependencies="true"`
    : undefined;
}

function runsLater(producer: Method, consumer: Method, runner: ClassLike, { suite, target }: Context): boolean {
  if (producer.owner === consumer.owner) return producer.start > consumer.start;
  // Where a trait's methods come depends on the PHP version.
  if (producer.owner.kind === 'trait' || consumer.owner.kind === 'trait') return false;
  const { types } = suite.hierarchy.lineage(runner);
  const isInherited = types.indexOf(producer.owner) > types.indexOf(consumer.owner);
  return isInherited !== target.to.atLeast('10.3');
}

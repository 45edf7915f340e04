import { mayPredate } from '../../phpunit/version.js';
import type { Edge, TestNode } from '../../suite/dependency-graph.js';
import { PhpTestNode } from '../../suite/php-dependencies.js';
import { type Argument, attribute, attributeCode } from '../metadata/attributes.js';
import { type Context, completeFix, type Fix, notice, type Rule } from '../rule.js';
import { forEachTest } from './graph-rule.js';

export const dependsMissing: Rule = {
  id: 'depends-missing',
  summary: 'Finds dependencies that do not exist, are not tests, or are spelt so that PHPUnit never finds them.',
  severity: 'error',
  ...forEachTest(function* (test, context) {
    for (const edge of test.edges) {
      if (!edge.fault) continue;
      const fix = keepSkipped(test, edge, context);
      yield {
        at: edge.at,
        message: `The dependency "${edge.written}" is never found${effect(edge, context)}: ${edge.fault}`,
        fix,
      };
      if (fix && context.complete)
        yield notice(
          test.at,
          `This test never ran, since its dependency "${edge.written}" does not exist. It now requires that method and is skipped: mend it, or remove it.`,
        );
    }
  }),
};

/** Up to 9 such a test did not run, and the run still passed. Requiring the method that is missing does the same. */
function keepSkipped(test: TestNode, edge: Edge, { suite, target }: Context): Fix | undefined {
  if (!(test instanceof PhpTestNode) || !mayPredate(target, '10')) return undefined;
  const { method, file } = test;
  const { dependency, isSilent } = test.edges.find((own) => own === edge) ?? {};
  if (!dependency?.isAttribute || isSilent || dependency.member === 'class') return undefined;
  const { className, member } = dependency;
  const hosts =
    className === undefined
      ? [method.owner, ...suite.hierarchy.heirsOf(method.owner)]
      : [suite.hierarchy.find(className, file)];
  if (hosts.some((host) => host && suite.hierarchy.findMethod(host, member))) return undefined;
  const owner: Argument = className === undefined ? { code: 'self::class' } : { className };
  const { text, edits } = attributeCode(method, attribute(undefined, 'RequiresMethod', owner, member), suite);
  return completeFix([file.replace(dependency.at, text), ...edits]);
}

function effect(edge: Edge, { target: { to } }: Context): string {
  if (!('isSilent' in edge)) return '';
  if (edge.isSilent || to.below('7.5')) return ', so this test is always skipped';
  return `, so this test ends with ${to.atLeast('10') ? 'an error' : 'a warning'} and never runs`;
}

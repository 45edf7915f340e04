import { bodyOf } from '../../php/file.js';
import type { Method } from '../../php/outline.js';
import { type Call, isOperation, type Node } from '../../php/syntax.js';
import type { Version } from '../../phpunit/version.js';
import type { Suite } from '../../suite/suite.js';
import { notice, type Rule } from '../rule.js';

const COMPARISON = /^assert(same|equals)$/;

export const floatTolerance: Rule = {
  id: 'float-tolerance',
  summary: 'Names tests that compare fractions, where the version given by --from still allowed for rounding.',
  severity: 'notice',
  since: '8',
  triggers: /\d\.\d/,

  *php(file, { suite, target: { from, to } }) {
    if (!from || !isTolerant(from) || isTolerant(to)) return;
    for (const test of suite.tests.declaredIn(file)) {
      const mayCompare = test.parameters.length > 0 || file.bodyMatches(test, /\d\.\d/);
      const call = mayCompare ? bodyOf(test)?.calls.find((one) => comparesFraction(one, test, suite)) : undefined;
      if (call)
        yield notice(
          call.nameRange,
          `PHPUnit ${from} took floats that differ by rounding as equal, and ${to} does not. If the value is computed and the test now fails, use assertEqualsWithDelta().`,
        );
    }
  },
};

const isTolerant = (version: Version): boolean =>
  version.below('8.5.30') || (version.atLeast('9') && version.below('9.5.25'));

/** A literal such as 0.1, which binary cannot hold. Halves, quarters and so on come out exact. */
const holdsInexact = (node: Node): boolean =>
  node.kind === 'number'
    ? (Number(node.text) * 1024) % 1 > 0
    : (node.kind === 'array' || node.kind === 'item' || isOperation(node, '-')) && node.children.some(holdsInexact);

function comparesFraction(call: Call, test: Method, suite: Suite): boolean {
  if (!COMPARISON.test(call.key) || call.args.length > 3) return false;
  const values = call.args.slice(0, 2).map(({ value }) => value);
  const provided = (position: number): Node[] =>
    suite.providers
      .of(test, test.owner)
      .flatMap((provider) => suite.providers.dataSets(provider).sets)
      .flatMap((set) => set.values.items[position]?.value ?? []);
  const isFraction = (value: Node): boolean => {
    const position = value.kind === 'variable' ? test.parameters.findIndex(({ name }) => name === value.name) : -1;
    const candidates = position < 0 ? [value] : provided(position);
    return candidates.some(holdsInexact);
  };
  return values.some(isFraction) && suite.calls.toPhpunit(call) !== undefined;
}

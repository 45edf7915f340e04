import source from '../../../stand-ins/Comparisons.php';
import { bodyOf } from '../../php/file.js';
import { stringValue } from '../../php/literals.js';
import type { Method } from '../../php/outline.js';
import { type Call, descendants, isOperation, type Node, positionalArguments } from '../../php/syntax.js';
import type { Version } from '../../phpunit/version.js';
import { originsOf } from '../../suite/origins.js';
import type { Suite } from '../../suite/suite.js';
import { contains } from '../../text/source-text.js';
import { renameCall } from '../api/rename-call.js';
import { type Context, completeFix, type Fix, type Rule } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';
import { redirectCallee } from './stand-in-call.js';

const COMPARISON = /^assert(same|equals)$/;
const TOLERANCE = '1e-10';
const STAND_IN = 'assertSameUpToRounding';
const ARITHMETIC = ['+', '-', '*', '/', '**', '+=', '-=', '*=', '/='];
const ROUNDS = /^\\?(round|floor|ceil|number_format)$/;

export const floatTolerance: Rule = {
  id: 'float-tolerance',
  summary: 'Names tests that compare computed fractions, where the version given by --from still allowed for rounding.',
  severity: 'notice',
  fix: 'safe',
  since: '8',
  triggers: /\d\.\d/,

  *php(file, context) {
    const { suite } = context;
    const { from, to } = context.target;
    if (!from || !isTolerant(from) || isTolerant(to)) return;
    for (const test of suite.tests.declaredIn(file)) {
      const mayCompare = test.parameters.length > 0 || file.bodyMatches(test, /\d\.\d/);
      const calls = (mayCompare ? (bodyOf(test)?.calls ?? []) : []).filter((one) => comparesComputed(one, test, suite));
      const fixable = calls.filter((call) => hadFixedTolerance(call, from));
      const [first] = [...fixable, ...calls];
      if (first)
        yield {
          at: first.nameRange,
          message: `PHPUnit ${from} took floats that differ by rounding as equal, and ${to} does not. If the value is computed and the test now fails, use assertEqualsWithDelta().`,
          fix: fixable.length > 0 ? keepTolerance(fixable, context) : undefined,
        };
    }
  },
};

/** Late patches allowed less. For assertEquals() it depends on sebastian/comparator, which from 7 may be a strict one. */
const hadFixedTolerance = ({ key }: Call, version: Version): boolean =>
  key === 'assertsame' ? version.below('8.5.24') || (version.atLeast('9') && version.below('9.5')) : version.below('7');

function keepTolerance(calls: Call[], context: Context): Fix | undefined {
  const edits = calls.flatMap((call) => {
    const { file } = call.scope;
    if (call.key === 'assertsame') return [redirectCallee(call, STAND_IN)];
    const end = call.args[1]?.end ?? call.end;
    return [...renameCall(call, 'assertEqualsWithDelta', context.target), file.insert(end, `, ${TOLERANCE}`)];
  });
  const same = calls.find(({ key }) => key === 'assertsame');
  if (!calls.every(positionalArguments)) return undefined;
  return same ? withStandIns(source, [STAND_IN], same.scope, context, edits) : completeFix(edits);
}

const isTolerant = (version: Version): boolean =>
  version.below('8.5.30') || (version.atLeast('9') && version.below('9.5.25'));

/** The literals such as 0.1, which binary cannot hold. Halves, quarters and so on come out exact. */
function inexactIn(node: Node): Node[] {
  if (node.kind === 'number') return (Number(node.text) * 1024) % 1 > 0 ? [node] : [];
  return node.kind === 'array' || node.kind === 'item' || isOperation(node, '-')
    ? node.children.flatMap(inexactIn)
    : [];
}

/** The numbers that are written in some code, also inside its strings. */
function numbersIn(nodes: Node[]): number[] {
  const texts = nodes.flatMap((node) =>
    node.kind === 'number' || node.kind === 'string' ? (stringValue(node) ?? node.text) : [],
  );
  return texts
    .flatMap((text) => text.match(/\d*[.,]\d+(e[-+]?\d+)?/gi) ?? [])
    .map((text) => Number(text.replace(',', '.')));
}

const calculates = (node: Node): boolean =>
  descendants(node).some((part) => isOperation(part, ...ARITHMETIC) && part.children.length === 2);

function comparesComputed(call: Call, test: Method, suite: Suite): boolean {
  if (!COMPARISON.test(call.key) || call.args.length > 3) return false;
  const [first, second] = call.args.map(({ value }) => value);
  if (!first || !second) return false;
  const isAtRisk = (expected: Node, actual: Node): boolean => {
    // assertSame() never allowed for rounding inside an array.
    const counts = ({ fractions, isArray }: Case): boolean =>
      fractions.length > 0 && !(isArray && call.key === 'assertsame');
    const cases = casesOf(expected, test, suite).filter(counts);
    if (cases.length === 0) return false;
    const origins = originsOf(actual, call.scope, suite).map(({ node }) => node);
    if (origins.every((node) => node.kind === 'number' || (node.kind === 'call' && ROUNDS.test(node.key))))
      return false;
    // A number that the test puts in and gets back was stored or parsed, which rounds the same way as the literal.
    const block = bodyOf(test)?.block;
    const inputs = numbersIn(block ? descendants(block).filter((node) => !contains(expected, node.start)) : []);
    const isReturned = ({ fractions, others }: Case): boolean =>
      numbersIn(fractions).every((number) => inputs.includes(number) || numbersIn(others).includes(number));
    const isPassedIn =
      expected.kind === 'variable' &&
      block !== undefined &&
      descendants(block).some(
        (node) => node.kind === 'variable' && node.name === expected.name && node.parent?.parent !== call,
      );
    return origins.some(calculates) || !(isPassedIn || cases.every(isReturned));
  };
  return (isAtRisk(first, second) || isAtRisk(second, first)) && suite.calls.toPhpunit(call) !== undefined;
}

/** The fractions that are expected in one run of a test, and the rest of that run's data set. */
interface Case {
  fractions: Node[];
  isArray: boolean;
  others: Node[];
}

function casesOf(value: Node, test: Method, { providers }: Suite): Case[] {
  const position = value.kind === 'variable' ? test.parameters.findIndex(({ name }) => name === value.name) : -1;
  if (position < 0) return [{ fractions: inexactIn(value), isArray: value.kind === 'array', others: [] }];
  return providers
    .of(test, test.owner)
    .flatMap((provider) => providers.dataSets(provider).sets)
    .map(({ values: { items } }) => {
      const fractions = items.slice(position, position + 1).flatMap(inexactIn);
      const rest = fractions.length > 0 ? items.filter((_, at) => at !== position) : [];
      return {
        fractions,
        isArray: items[position]?.value.kind === 'array',
        others: rest.flatMap((item) => descendants(item)),
      };
    });
}

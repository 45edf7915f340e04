import type { Scope } from '../../php/outline.js';
import { isVariable, isWord, type Node, unwrap } from '../../php/syntax.js';
import { writesReaching } from '../../php/variables.js';
import type { Thing, Value } from './values.js';

type Evaluate = (node: Node) => Value;

const negated = (truth: boolean | undefined): boolean | undefined => (truth === undefined ? undefined : !truth);

/**
 * How a condition comes out, where it only asks about a helper's argument, or whether a property holds a double yet.
 * The trace does not see every write to other variables, so it may not leave out a branch on their word.
 */
export function truthOf(condition: Node | undefined, scope: Scope, evaluate: Evaluate): boolean | undefined {
  const node = condition && unwrap(condition);
  if (!node) return undefined;
  const [left, right] = node.children;
  const operator = node.kind === 'operation' ? node.operator : '';
  if (operator === '!') return negated(truthOf(left, scope, evaluate));
  if ((operator === '===' || operator === '!==') && [left, right].some((side) => isWord(side, 'null'))) {
    const isNull = holdsFor(isWord(left, 'null') ? right : left, scope, evaluate, (value) => value === null);
    return operator === '===' ? isNull : negated(isNull);
  }
  return holdsFor(node, scope, evaluate, Boolean);
}

function holdsFor(
  node: Node | undefined,
  scope: Scope,
  evaluate: Evaluate,
  test: (value: boolean | null) => boolean,
): boolean | undefined {
  const isProperty = node?.kind === 'member' && isVariable(node.receiver, '$this');
  const isArgument = node?.kind === 'variable' && writesReaching(node, scope).every(({ kind }) => kind === 'parameter');
  if (!node || !(isProperty || isArgument)) return undefined;
  const judge = (thing: Thing): boolean | undefined =>
    thing.kind === 'double' ? test(true) : thing.kind === 'constant' && isArgument ? test(thing.value) : undefined;
  const [first, ...others] = evaluate(node).map(judge);
  return others.every((other) => other === first) ? first : undefined;
}

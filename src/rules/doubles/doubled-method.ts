import { bodyOf } from '../../php/file.js';
import { classValue, stringValue } from '../../php/literals.js';
import { type Method, type Scope, scopeOf } from '../../php/outline.js';
import {
  type Call,
  chainOf,
  isOnSelf,
  isOperation,
  isVariable,
  type Node,
  ownNodes,
  returnedValues,
} from '../../php/syntax.js';
import { assignedValue } from '../../php/variables.js';
import type { Suite } from '../../suite/suite.js';

const CREATES_DOUBLE = /^(getmock(builder|forabstractclass)?|create(partial|configured)?(mock|stub))$/;
const MAX_STEPS = 4;

export const configuredName = (chain: Call[]): string | undefined =>
  stringValue(chain.find(({ key }) => key === 'method')?.args[0]?.value);

/** The method that a chain such as `$double->method('a')->will(…)` configures, where its class can be seen. */
export function doubledMethod(link: Call, suite: Suite): Method | undefined {
  const chain = chainOf(link);
  const name = configuredName(chain);
  const [className, other] = new Set(doubledClasses(chain[0]?.receiver, link.scope, suite, MAX_STEPS));
  const type = name && !other ? suite.hierarchy.find(className, link.scope.file) : undefined;
  return type && suite.hierarchy.declarationsOf(type, name ?? '')[0];
}

/** Follows a double through variables, properties and helper methods to the calls that create it. */
function doubledClasses(node: Node | undefined, scope: Scope, suite: Suite, steps: number): string[] {
  const value = node && steps > 0 ? assignedValue(node, scope) : undefined;
  const follow = (method: Method, pick: (body: Node) => Node[]): string[] => {
    const body = bodyOf(method)?.block;
    return (body ? pick(body) : []).flatMap((next) => doubledClasses(next, scopeOf(method), suite, steps - 1));
  };
  const { owner, file } = scope;
  if (value?.kind === 'member' && isVariable(value.receiver, '$this') && owner) {
    const target = file.slice(value);
    return suite.hierarchy
      .lineage(owner)
      .types.flatMap((type) => type.methods)
      .filter((method) => method.file.slice(method).includes(`${target} =`))
      .flatMap((method) => follow(method, (body) => valuesAssigned(target, body, method)));
  }
  const [first] = value?.kind === 'call' ? chainOf(value) : [];
  if (!first) return [];
  if (!isOnSelf(first)) return doubledClasses(first.receiver, scope, suite, steps - 1);
  const helper = owner && suite.hierarchy.findMethod(owner, first.key);
  if (helper) return follow(helper, returnedValues);
  const className = CREATES_DOUBLE.test(first.key) ? classValue(first.args[0]?.value, scope) : undefined;
  return className ? [className] : [];
}

const valuesAssigned = (target: string, body: Node, { file }: Method): Node[] =>
  ownNodes(body).flatMap((node) => {
    const [left, right] = isOperation(node, '=') ? node.children : [];
    return left && right && file.slice(left) === target ? right : [];
  });

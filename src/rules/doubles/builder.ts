import { classNamed, classValue } from '../../php/literals.js';
import { withoutRoot } from '../../php/namespace.js';
import { classScope, type Field, type Scope } from '../../php/outline.js';
import { type Call, chainOf, isOnSelf, isWord, type Node } from '../../php/syntax.js';
import { assignedValue } from '../../php/variables.js';
import { type ClassShape, shapeOf } from '../../suite/class-shape.js';
import { findClassConstant } from '../../suite/constants.js';
import { FACTORIES } from '../../suite/doubles/setups.js';
import type { Suite } from '../../suite/suite.js';

/** A mock builder, as seen from one of the calls on it. */
export interface Builder {
  /** Its `getMockBuilder()`, where that can be found. */
  start?: Call;
  /** The calls on it in the fluent chain at hand, up to the one that creates the double. */
  links: Call[];
  /** Whether that chain runs from `getMockBuilder()` to the double, so that no other code can touch the builder. */
  isWhole: boolean;
  className?: string;
  shape?: ClassShape;
}

const CREATES = /^getmock(forabstractclass|fortrait)?$/;
const WRAPS_BUILDER = /^with(abstract)?methods$/;

const createsDouble = (link: Call): boolean => CREATES.test(link.key) && link.args.length === 0 && !isOnSelf(link);

/** Whether a call is one of the stand-ins that take a builder and return it. */
export const wrapsBuilder = (call: Call): boolean => isOnSelf(call) && WRAPS_BUILDER.test(call.key);

/** The class constant that an expression reads, unless a subclass may have another. */
export function constantAt(node: Node | undefined, scope: Scope, suite: Suite): Field | undefined {
  if (node?.kind !== 'member' || !node.isStatic || isWord(node.receiver, 'static')) return undefined;
  const constant = findClassConstant(suite.hierarchy, classNamed(node.receiver, scope), node.name, scope.file);
  return typeof constant === 'string' ? undefined : constant;
}

/** The class that an argument names, also through a variable or a constant. */
export function classGivenBy(node: Node | undefined, scope: Scope, suite: Suite): string | undefined {
  const value = node && assignedValue(node, scope);
  const written = classValue(value, scope);
  const constant = written === undefined ? constantAt(value, scope, suite) : undefined;
  const name = constant ? classValue(constant.value, classScope(constant.owner)) : written;
  return name && withoutRoot(name);
}

/** The class that a call such as `createMock()` or a builder's `getMock()` doubles. */
export function classCreatedBy(call: Call, suite: Suite): string | undefined {
  if (!FACTORIES.has(call.key)) return undefined;
  const naming = suite.calls.builderOf(call) ?? (suite.calls.toPhpunit(call) && call);
  return naming && classGivenBy(naming.args[0]?.value, naming.scope, suite);
}

/** The builder that a call is made on, if it is made on one. */
export function builderAt(call: Call, suite: Suite): Builder | undefined {
  if (!call.receiver || isOnSelf(call)) return undefined;
  const chain = chainOf(call);
  const position = chain.indexOf(call);
  const end = chain.findIndex(createsDouble);
  if (end >= 0 && end < position) return undefined;
  const start = suite.calls.builderOf(call);
  if (!start && !isLikeBuilder(call, end >= 0, suite)) return undefined;
  const first = start ? chain.indexOf(start) + 1 : 0;
  const className = start && classGivenBy(start.args[0]?.value, start.scope, suite);
  return {
    start,
    links: chain.slice(first, end < 0 ? undefined : end + 1).filter((link) => !isOnSelf(link)),
    isWhole: first > 0 && end >= 0,
    className,
    shape: start && shapeOf(className, start.scope.file, suite),
  };
}

/** For a receiver that cannot be traced to its `getMockBuilder()`. */
function isLikeBuilder({ receiver, scope }: Call, endsInDouble: boolean, suite: Suite): boolean {
  const head = receiver?.kind === 'call' ? chainOf(receiver)[0] : undefined;
  const origins = [receiver, head?.receiver].flatMap((node) => suite.types.of(node, scope) ?? []);
  if (origins.some((name) => /^\\PHPUnit.*MockBuilder$/i.test(name)) || (head && wrapsBuilder(head))) return true;
  const isOverridden = head?.key === 'getmockbuilder' && !suite.types.of(head, scope);
  const isUntyped = isOverridden || !suite.types.of(receiver, scope);
  return endsInDouble && isUntyped && scope.owner !== undefined && suite.tests.isTestClass(scope.owner);
}

/** The calls of these names that are made on a builder where it is created, or in the method of `call`. */
export function callsOn({ start, links, isWhole }: Builder, call: Call, names: RegExp, suite: Suite): Call[] {
  const { file, method } = call.scope;
  const others = start && !isWhole ? [...chainOf(start), ...((method && file.body(method)?.calls) ?? [])] : [];
  return [...new Set([...links, ...others])].filter(
    (link) => names.test(link.key) && (links.includes(link) || suite.calls.builderOf(link) === start),
  );
}

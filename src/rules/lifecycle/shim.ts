// A shim stands in for a method of PHPUnit where that is missing, and else only hands its arguments on.
import { calleePrefix, guarded, type Lines, replaceStatement } from '../../php/code-edits.js';
import { bodyOf } from '../../php/file.js';
import { concatenated, stringValue } from '../../php/literals.js';
import type { Method, Parameter } from '../../php/outline.js';
import {
  type Call,
  callOf,
  descendants,
  hasKeyword,
  isOnSelf,
  isOperation,
  isVariable,
  isWord,
  type Node,
  positionalArguments,
  statementOf,
  unwrap,
} from '../../php/syntax.js';
import type { ApiMember } from '../../phpunit/model/index.js';
import { NATIVE_TYPES, RENAMES } from '../../phpunit/renames.js';
import type { Edit } from '../../text/source-text.js';
import { isDefined } from '../../util/collections.js';
import { isInert } from '../exceptions/throwing.js';

/** `if (null !== $message) $this->expectExceptionMessage($message);`, for a parameter that PHPUnit's method lacks. */
interface Extra {
  position: number;
  parameter: Parameter;
  condition: Node;
  call: Call;
}

export interface Shim {
  method: Method;
  /** How many parameters it hands on. */
  forwarded: number;
  extras: Extra[];
}

const ASKS_FOR_VERSION = /\b((method|class|function)_exists|is_callable|version_compare)\b|Version::/i;

const isBranch = (node: Node): boolean => node.kind === 'block' || node.kind === 'statement';
const statementsOf = (branch: Node): readonly Node[] => (branch.kind === 'block' ? branch.children : [branch]);

const callsParent = (node: Node, { key }: Method): boolean =>
  descendants(node).some((one) => one.kind === 'call' && one.key === key && isWord(one.receiver, 'parent'));

function callIn(statement: Node | undefined, method: Method): Call | undefined {
  const value = hasKeyword(statement, '', 'return') ? statement?.children[0] : undefined;
  const [condition, ...choices] = isOperation(value, '?:') ? value.children : [];
  const asks = condition && ASKS_FOR_VERSION.test(method.file.slice(condition));
  const taken = asks ? choices.find((choice) => callsParent(choice, method)) : value;
  return taken?.kind === 'call' ? taken : undefined;
}

/** The arguments that a call hands to PHPUnit's method of the shim's name, directly or under an older name. */
function handedOn(call: Call | undefined, { key }: Method): Call['args'] | undefined {
  if (!call || !isOnSelf(call)) return undefined;
  if (call.key === key) return isWord(call.receiver, 'parent') ? call.args : undefined;
  if (RENAMES.get(call.key)?.to.toLowerCase() === key) return call.args;
  if (key === call.key.replace(/^assert(not)?contains$/, 'assertstring$1containsstring')) return call.args;
  const type = NATIVE_TYPES.get(stringValue(call.args[0]?.value) ?? '')?.toLowerCase();
  return key === call.key.replace(/^assert(not)?internaltype$/, `assertis$1${type}`) ? call.args.slice(1) : undefined;
}

/** The statements that run where PHPUnit has the method: checks of the version take the branch that uses it. */
function modernPath(statements: readonly Node[], method: Method): Node[] {
  const { file } = method;
  const path: Node[] = [];
  for (const statement of statements) {
    const conditions = statement.children.filter((child) => !isBranch(child));
    const isCheck = hasKeyword(statement, 'if') && conditions.every((one) => ASKS_FOR_VERSION.test(file.slice(one)));
    const taken = isCheck
      ? statement.children.filter(isBranch).find((branch) => callsParent(branch, method))
      : undefined;
    const onlyLeaves = (branch: Node): boolean => hasKeyword(statementsOf(branch).at(-1), 'return');
    if (taken) path.push(...modernPath(statementsOf(taken), method));
    else if (!isCheck || !statement.children.filter(isBranch).every(onlyLeaves)) path.push(statement);
    if (hasKeyword(path.at(-1), 'return')) break;
  }
  return path;
}

export function readShim(method: Method, original: ApiMember): Shim | undefined {
  const { file, parameters } = method;
  const [first, ...rest] = modernPath(bodyOf(method)?.block.children ?? [], method);
  const args = handedOn(callIn(first, method), method);
  const takesAll = args?.at(-1)?.isSpread && /^\.\.\.\s*\\?func_get_args\(\)$/i.test(file.slice(args[0] as Node));
  if (
    !args ||
    !(takesAll || args.every(({ value, label }, at) => !label && isVariable(value, parameters[at]?.name ?? '')))
  )
    return undefined;
  const forwarded = takesAll ? parameters.length : args.length;
  const keepsDefault = ({ defaultValue }: Parameter, position: number): boolean => {
    const theirs = original.parameters[position];
    if (!defaultValue || theirs?.name === '$message') return !defaultValue || isAbsent(defaultValue);
    return theirs?.isOptional === true && file.slice(defaultValue).toLowerCase() === theirs.defaultValue?.toLowerCase();
  };
  const extras = rest
    .filter((statement) => !hasKeyword(statement, 'return') || statement.children.length > 0)
    .map((statement) => readExtra(statement, parameters, forwarded));
  return parameters.slice(0, forwarded).every(keepsDefault) && extras.every(isDefined)
    ? { method, forwarded, extras }
    : undefined;
}

const isAbsent = (value: Node): boolean => isWord(value, 'null') || stringValue(value) === '';

function readExtra(statement: Node, parameters: Parameter[], forwarded: number): Extra | undefined {
  const [condition, branch, other] = hasKeyword(statement, 'if') ? statement.children : [];
  const [only, second] = branch && !other ? statementsOf(branch) : [];
  const call = second ? undefined : callOf(only);
  if (!condition || !call || !isOnSelf(call) || call.args.length !== 1) return undefined;
  const position = parameters.findIndex(({ name }) => isVariable(call.args[0]?.value, name));
  const parameter = parameters[position];
  const isOnlyAboutIt = descendants(condition).every(
    (node) => node.kind !== 'variable' || node.name === parameter?.name,
  );
  return parameter && position >= forwarded && isOnlyAboutIt ? { position, parameter, condition, call } : undefined;
}

type Value = 'null' | 'empty' | 'truthy';

function classify(node: Node): Value | undefined {
  if (isAbsent(node)) return isWord(node, 'null') ? 'null' : 'empty';
  if (node.kind === 'number') return Number(node.text) ? 'truthy' : undefined;
  return concatenated(node).some((part) => !/^0?$/.test(stringValue(part) ?? '')) ? 'truthy' : undefined;
}

/** Whether a test for a given parameter holds for such a value. */
function holds(condition: Node, value: Value): boolean | undefined {
  const node = unwrap(condition);
  const [left, right] = node.children;
  if (node.kind === 'variable') return value === 'truthy';
  if (node.kind === 'call' && left?.kind === 'item' && left.value.kind === 'variable')
    return { isset: value !== 'null', is_null: value === 'null', empty: value !== 'truthy' }[
      node.key.replace('\\', '')
    ];
  if (node.kind !== 'operation' || !left) return undefined;
  if (!right) return node.operator === '!' && holds(left, value) !== undefined ? !holds(left, value) : undefined;
  if (node.operator === '&&') return holds(left, value) && holds(right, value);
  const [variable, other] = left.kind === 'variable' ? [left, right] : [right, left];
  if (variable.kind !== 'variable' || !isAbsent(other) || !isOperation(node, '!==', '!=')) return undefined;
  return node.operator === '!==' ? value !== classify(other) : value === 'truthy';
}

/** The edits that make a call do without the shim what it did through it. */
export function bypassShim(call: Call, { method, forwarded, extras }: Shim): Edit[] | undefined {
  const { file } = call.scope;
  const values = positionalArguments(call);
  if (!values) return undefined;
  const added = extras.map(({ position, parameter, condition, call: extra }): Lines | undefined => {
    const given = values[position];
    const node = given ?? parameter.defaultValue;
    const value = node && classify(node);
    const runs = value && holds(condition, value);
    if (runs === false) return [];
    if (!given) return undefined;
    const line = `${calleePrefix(call)}${extra.name}(${file.slice(given)});`;
    if (runs) return [line];
    const test = method.file.slice(condition).replaceAll(parameter.name, () => file.slice(given));
    return given.kind === 'variable' ? guarded(test, [line]) : undefined;
  });
  if (!added.every(isDefined)) return undefined;
  if (values.length <= forwarded || method.parameters.length === forwarded) return [];
  const statement = statementOf(call);
  const isLost = (value: Node, position: number): boolean =>
    position >= forwarded && !isInert(value) && !extras.some((extra) => extra.position === position);
  if (!statement || values.some(isLost)) return undefined;
  const kept = values.slice(0, forwarded).map((value) => file.slice(value));
  return [
    replaceStatement(file, statement, [`${calleePrefix(call)}${call.name}(${kept.join(', ')});`, ...added.flat()]),
  ];
}

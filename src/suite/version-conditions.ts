import { bodyOf } from '../php/file.js';
import { classValue, stringValue } from '../php/literals.js';
import { sameName, shortName, withoutRoot } from '../php/namespace.js';
import { type Scope, scopeOf } from '../php/outline.js';
import { type Call, hasKeyword, isOnSelf, isWord, type Node, type Operation, unwrap } from '../php/syntax.js';
import { assignedValue } from '../php/variables.js';
import { functionOn, hasClass, isKnownClass, methodOn, releases } from '../phpunit/model/index.js';
import { MATCHER, MOCK_BUILDER, namespacedName, TEST_CASE } from '../phpunit/names.js';
import type { Version } from '../phpunit/version.js';
import type { Hierarchy } from './hierarchy.js';

type Value = string | number | boolean | string[] | undefined;

const MAX_DEPTH = 20;

const COMPARISONS: [operators: string[], holds: (order: number) => boolean][] = [
  [['<', 'lt'], (order) => order < 0],
  [['<=', 'le'], (order) => order <= 0],
  [['>', 'gt'], (order) => order > 0],
  [['>=', 'ge'], (order) => order >= 0],
  [['==', '===', '=', 'eq'], (order) => order === 0],
  [['!=', '!==', '<>', 'ne'], (order) => order !== 0],
];

const comparisonOf = (operator: Value): ((order: number) => boolean) | undefined =>
  COMPARISONS.find(([operators]) => operators.includes(String(operator)))?.[1];

const idOf = (version: Version): string => `${version}.${version.patch}`;
const orderOf = (a: string, b: string): number => Math.sign(a.localeCompare(b, 'en', { numeric: true }));
const isTrue = (value: Value): boolean | undefined => (value === undefined ? undefined : Boolean(value));

/** As `version_compare()` with an operator. */
export const satisfies = (version: Version, operator: string, other: string): boolean | undefined =>
  comparisonOf(operator)?.(orderOf(idOf(version), other));

/** Works out conditions that ask which PHPUnit runs. All other conditions stay unknown. */
export class VersionConditions {
  private depth = 0;
  private asksPhpunit = false;

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly version: Version,
  ) {}

  holds(condition: Node, scope: Scope): boolean | undefined {
    this.asksPhpunit = false;
    const value = this.value(condition, scope);
    return this.asksPhpunit ? isTrue(value) : undefined;
  }

  private value(node: Node | undefined, scope: Scope): Value {
    if (!node || this.depth > MAX_DEPTH) return undefined;
    this.depth++;
    const value = this.evaluate(unwrap(assignedValue(node, scope)), scope);
    this.depth--;
    return value;
  }

  private evaluate(node: Node, scope: Scope): Value {
    if (node.kind === 'number') return Number(node.text);
    if (node.kind === 'operation') return this.ofOperation(node, scope);
    if (node.kind === 'call') return node.receiver ? this.ofMethod(node) : this.ofFunction(node);
    return isWord(node, 'true', 'false') ? isWord(node, 'true') : classValue(node, scope);
  }

  private ofOperation({ operator, children }: Operation, scope: Scope): Value {
    const [left, right] = children.map((child) => this.value(child, scope));
    if (/^(&&|and|\|\||or)$/.test(operator)) {
      const settling = operator === '||' || operator === 'or';
      const truths = [isTrue(left), isTrue(right)];
      return truths.includes(settling) ? settling : truths.includes(undefined) ? undefined : !settling;
    }
    if (left === undefined) return undefined;
    if (operator === '!') return !left;
    if (operator === '(int)') return Number.parseInt(String(left), 10);
    if (operator === '(float)') return Number.parseFloat(String(left));
    if (right === undefined) return undefined;
    if (operator === '[]')
      return typeof left === 'object' || typeof left === 'string' ? left[Number(right)] : undefined;
    if (typeof left !== typeof right && /^[!=]==$/.test(operator)) return operator === '!==';
    // As in PHP, what is not a number compares as text.
    const difference = Number(left) - Number(right);
    const asText = String(left) < String(right) ? -1 : Number(String(left) > String(right));
    return comparisonOf(operator)?.(Number.isNaN(difference) ? asText : difference);
  }

  private ofMethod(call: Call): Value {
    const { receiver, key, scope, args } = call;
    const className = receiver?.kind === 'name' ? namespacedName(scope.namespace.resolve(receiver.name)) : '';
    if (sameName(className, 'PHPUnit\\Runner\\Version')) {
      const { version } = this;
      return this.answer({ id: idOf(version), series: `${version}`, majorversionnumber: version.major }[key]);
    }
    if (/^get(pretty)?version$/.test(key) && stringValue(args[0]?.value) === 'phpunit/phpunit')
      return this.answer(idOf(this.version));
    const helper = isOnSelf(call) && scope.owner ? this.hierarchy.findMethod(scope.owner, key) : undefined;
    const [only, other] = (helper && args.length === 0 && bodyOf(helper)?.block.children) || [];
    return helper && hasKeyword(only, 'return') && !other ? this.value(only?.children[0], scopeOf(helper)) : undefined;
  }

  private ofFunction({ key, args, scope }: Call): Value {
    const name = withoutRoot(key);
    const nodes = args.map(({ value }) => value);
    if (name === 'method_exists') return this.hasMethod(nodes[0], nodes[1], scope);
    if (name === 'is_callable' && nodes[0]?.kind === 'array')
      return this.hasMethod(nodes[0].items[0]?.value, nodes[0].items[1]?.value, scope);
    const [first, second, third] = nodes.slice(0, 3).map((node) => this.value(node, scope));
    if (typeof first !== 'string') return undefined;
    if (/^(class|interface|trait)_exists$/.test(name))
      return isKnownClass(first) ? this.answer(hasClass(first, this.version)) : undefined;
    if (name === 'function_exists')
      return /^\\?PHPUnit\\/i.test(first) ? this.answer(functionOn(first, this.version) !== undefined) : undefined;
    // Testbench's.
    if (shortName(name) === 'phpunit_version_compare')
      return typeof second === 'string' ? this.answer(satisfies(this.version, second, first)) : undefined;
    if (name === 'intval') return Number.parseInt(first, 10);
    if (name === 'substr' && second === 0 && typeof third === 'number') return first.slice(0, third);
    if (typeof second !== 'string') return undefined;
    if (name === 'version_compare')
      return nodes[2] ? comparisonOf(third)?.(orderOf(first, second)) : orderOf(first, second);
    if (name === 'explode') return second.split(first);
    if (name === 'strpos') return first.includes(second) && first.indexOf(second);
    return name === 'str_starts_with' ? first.startsWith(second) : undefined;
  }

  private hasMethod(subject: Node | undefined, nameNode: Node | undefined, scope: Scope): Value {
    const name = this.value(nameNode, scope);
    if (typeof name !== 'string' || !subject) return undefined;
    const named = classValue(subject, scope);
    const isOwn = /^(\$this|(self|static|parent)::class|__CLASS__|\\?get_\w*class\(.*)$/i.test(
      scope.file.slice(subject),
    );
    const classes = named && isKnownClass(named) ? [named] : isOwn ? [TEST_CASE] : [MOCK_BUILDER, MATCHER];
    const has = (version: Version): boolean => classes.some((className) => methodOn(className, name, version));
    if (has(this.version)) return this.answer(true);
    const isSupplied = isOwn && scope.owner && this.hierarchy.findMethod(scope.owner, name);
    return !isSupplied && releases().some(({ version }) => has(version)) ? this.answer(false) : undefined;
  }

  private answer(value: Value): Value {
    this.asksPhpunit = true;
    return value;
  }
}

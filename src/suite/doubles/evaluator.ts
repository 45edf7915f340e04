import type { PhpFile } from '../../php/file.js';
import { classValue, integerValue, stringValue } from '../../php/literals.js';
import {
  type ArrayLiteral,
  type Call,
  type Closure,
  type Item,
  isOperation,
  isWord,
  type Member,
  type New,
  type Node,
  type Operation,
} from '../../php/syntax.js';
import { cached } from '../../util/collections.js';
import { truthOf } from './conditions.js';
import { ControlFlow } from './control-flow.js';
import { elementsOf, type List, thingsOf, union, unknown, type Value } from './values.js';

export const TEST: Value = [{ kind: 'test' }];

const keyOf = (node: Node | undefined): string | undefined => stringValue(node) ?? integerValue(node)?.toString();

/** The key that each part of a destructuring takes. Only the commas show the positions that it leaves out. */
function keysOfPattern({ items, start }: ArrayLiteral, file: PhpFile): [Item, string | undefined][] {
  let position = 0;
  return items.map((item, index) => {
    const { tokens } = file.scan({ start: items[index - 1]?.end ?? start, end: item.start });
    position += tokens.filter(({ key }) => key === ',').length;
    return [item, item.key ? keyOf(item.key) : `${position}`];
  });
}

/** Follows values through variables, arrays, closures and the properties of the test case. */
export abstract class Evaluator extends ControlFlow {
  protected abstract evaluateCall(call: Call): Value;
  protected abstract evaluateNew(node: New): Value;
  /** `name` is without its `$`. */
  protected abstract noteProperty(name: string, value: Value): void;

  protected evaluate(node: Node | undefined): Value {
    if (!node) return [];
    switch (node.kind) {
      case 'variable':
        return node.name === '$this' ? TEST : cached(this.state.variables, node.name, unknown);
      case 'name':
        if (isWord(node, 'null', 'true', 'false'))
          return [{ kind: 'constant', value: isWord(node, 'null') ? null : isWord(node, 'true') }];
        return isWord(node, 'self', 'static', 'parent') ? TEST : unknown();
      case 'item':
        return this.evaluate(node.value);
      case 'array':
        return [this.evaluateArray(node)];
      case 'call':
        return this.evaluateCall(node);
      case 'new':
        return this.evaluateNew(node);
      case 'closure':
        return this.evaluateClosure(node);
      case 'operation':
        return this.evaluateOperation(node);
      default: {
        const text = classValue(node, this.frame.scope);
        if (text !== undefined) return [{ kind: 'text', text }];
        const name = node.kind === 'member' ? this.propertyName(node) : undefined;
        return name ? cached(this.state.properties, name, () => [{ kind: 'unset', name }]) : unknown();
      }
    }
  }

  protected assign(target: Node, value: Value): void {
    if (target.kind === 'variable') this.state.variables.set(target.name, value);
    else if (target.kind === 'array')
      for (const [item, key] of keysOfPattern(target, this.frame.scope.file))
        this.assign(item.value, elementsOf(value, key));
    else if (target.kind === 'member') {
      const name = this.propertyName(target);
      if (!name) return;
      this.state.properties.set(name, value);
      this.noteProperty(name, value);
    } else if (isOperation(target, '[]', '&') && target.children[0]) {
      const [holder, index] = target.children;
      const items = thingsOf(this.evaluate(holder), 'list').flatMap((list) => list.items);
      const extended: List = { kind: 'list', items: [...new Set(items), { key: keyOf(index), value }] };
      this.assign(holder, target.operator === '&' ? value : [extended]);
    }
  }

  protected truthOf(condition: Node | undefined): boolean | undefined {
    return truthOf(condition, this.frame.scope, (node) => this.evaluate(node));
  }

  private coalesce(given: Node | undefined, fallback: Node | undefined): Value {
    const value = this.evaluate(given);
    if (this.truthOf(given)) return value;
    const kept = value.filter(({ kind }) => kind !== 'constant' && kind !== 'unset');
    return union(kept, this.evaluate(fallback));
  }

  /** Only for a property of the test case. */
  private propertyName({ receiver, name, isStatic }: Member): string | undefined {
    const isOwn = thingsOf(this.evaluate(receiver), 'test').length > 0;
    return isOwn && (!isStatic || name.startsWith('$')) ? name.replace('$', '') : undefined;
  }

  private evaluateArray({ items }: ArrayLiteral): List {
    const isCounted = items.every((item) => !item.key && !item.isSpread);
    return {
      kind: 'list',
      items: items.map((item, position) => ({
        key: isCounted ? `${position}` : keyOf(item.key),
        value: item.isSpread ? elementsOf(this.evaluate(item)) : this.evaluate(item),
      })),
    };
  }

  /** When a closure runs cannot be seen, so it is taken to run once, where it stands. */
  private evaluateClosure({ parameters, children }: Closure): Value {
    const variables = new Map(this.state.variables);
    for (const { name } of parameters) variables.delete(name);
    const { isOver } = this.state;
    const result = this.enter(this.frame.scope, variables, children.at(-1) as Node);
    this.state.isOver = isOver;
    return [{ kind: 'closure', result }];
  }

  private evaluateOperation({ operator, children }: Operation): Value {
    const [first, second] = children;
    const branches = (nodes: readonly Node[]): Value =>
      union(...this.either(nodes.map((node) => () => this.evaluate(node))));
    switch (operator) {
      case '=':
      case '??=': {
        const value = operator === '=' ? this.evaluate(second) : this.coalesce(first, second);
        if (first) this.assign(first, value);
        return value;
      }
      case '()':
      case '@':
      case 'clone':
        return this.evaluate(first);
      case '??':
        return this.coalesce(first, second);
      case '?:':
      case 'match': {
        if (operator === '?:' && children.length === 2) return this.coalesce(first, second);
        this.evaluate(first);
        const truth = operator === '?:' ? this.truthOf(first) : undefined;
        return truth === undefined ? branches(children.slice(1)) : this.evaluate(children[truth ? 1 : 2]);
      }
      case '[]':
        this.evaluate(second);
        return elementsOf(this.evaluate(first), keyOf(second));
      case 'yield':
      case 'yield from':
        this.frame.yielded.push({
          value: operator === 'yield' ? this.evaluate(first) : elementsOf(this.evaluate(first)),
        });
        return unknown();
      default: {
        // A long concatenation leans left, further than the stack would reach.
        const operands = [...children];
        while (isOperation(operands[0], operator)) operands.splice(0, 1, ...operands[0].children);
        const values = operands.map((operand) => this.evaluate(operand));
        if (operator === 'throw') this.state.isOver = true;
        return operator === '&' && values.length === 1 ? union(...values) : unknown();
      }
    }
  }
}

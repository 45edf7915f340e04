import type { Scope } from '../../php/outline.js';
import { hasKeyword, type Node, type Statement } from '../../php/syntax.js';
import { State } from './state.js';
import { elementsOf, type List, union, unknown, type Value } from './values.js';

/** One call of a method or closure. */
export interface Frame {
  scope: Scope;
  returned: Value[];
  yielded: List['items'][number][];
  /** The states in which it returns. */
  exits: State[];
}

const MAX_UNROLLED = 6;
const MAX_REPEATED_DEPTH = 2;

/** Walks statements in the order in which they run, down every branch. */
export abstract class ControlFlow {
  protected state = new State();
  protected abstract frame: Frame;
  private loopDepth = 0;

  protected abstract evaluate(node: Node | undefined): Value;
  protected abstract assign(target: Node, value: Value): void;
  protected abstract truthOf(condition: Node | undefined): boolean | undefined;
  /** Called for code that cannot be read. */
  protected abstract loseTrack(): void;

  protected execute(node: Node): void {
    if (node.kind === 'block') for (const child of node.children) this.execute(child);
    else if (node.kind === 'statement') this.executeStatement(node);
    else if (node.kind === 'try') {
      this.execute(node.body);
      const recover = (body: Node) => (): void => {
        this.state.isOver = false;
        this.execute(body);
      };
      this.either([() => {}, ...node.catches.map(({ body }) => recover(body))]);
      if (node.finally) this.execute(node.finally);
    } else this.evaluate(node);
  }

  /** Takes each way from the present state, and goes on from all of their ends. */
  protected either<T>(ways: (() => T)[]): T[] {
    const start = this.state;
    const ends: State[] = [];
    const results = ways.map((way) => {
      this.state = start.fork();
      const result = way();
      ends.push(this.state);
      return result;
    });
    this.state = ends.length > 0 ? State.merge(ends) : start;
    return results;
  }

  /** Runs a function's body, and gives what it returns or yields. */
  protected enter(scope: Scope, variables: Map<string, Value>, body: Node): Value {
    const outer = { frame: this.frame, variables: this.state.variables };
    const frame: Frame = { scope, returned: [], yielded: [], exits: [] };
    this.frame = frame;
    this.state.variables = variables;
    if (body.kind === 'block') this.execute(body);
    else frame.returned.push(this.evaluate(body));
    if (frame.exits.length > 0) this.state = State.merge([this.state, ...frame.exits]);
    this.frame = outer.frame;
    this.state.variables = outer.variables;
    return frame.yielded.length > 0 ? [{ kind: 'list', items: frame.yielded }] : union(...frame.returned);
  }

  private executeStatement({ keyword, children }: Statement): void {
    const [first, second] = children;
    const last = children.at(-1);
    if (keyword === 'unparsed') this.loseTrack();
    else if (keyword === 'if') this.executeIf(children);
    else if (keyword === 'return') {
      this.frame.returned.push(this.evaluate(first));
      this.frame.exits.push(this.state.fork());
      this.state.isOver = true;
    } else if (keyword === 'switch' && last) {
      this.evaluate(first);
      this.executeCases(last.children);
    } else if (keyword === 'foreach' && second?.kind === 'item' && last)
      this.repeat(roundsOver(this.evaluate(first)), (element) => {
        if (second.key) this.assign(second.key, unknown());
        this.assign(second.value, element);
        this.execute(last);
      });
    else if (keyword === 'for' || keyword === 'while' || keyword === 'do')
      this.repeat([[], []], () => this.executeAll(children));
    else this.executeAll(children);
  }

  private executeAll(nodes: readonly Node[]): void {
    for (const node of nodes) this.execute(node);
  }

  /** `parts` are conditions and bodies in turn, and perhaps a last body for `else`. */
  private executeIf(parts: readonly Node[]): void {
    const [first, body, ...rest] = parts;
    if (first) this.execute(first);
    if (!body) return;
    const truth = this.truthOf(first);
    if (truth === undefined) this.either([() => this.execute(body), () => this.executeIf(rest)]);
    else if (truth) this.execute(body);
    else this.executeIf(rest);
  }

  private executeCases(statements: readonly Node[]): void {
    const ways = statements.flatMap((label, start) => {
      if (!hasKeyword(label, 'case', 'default')) return [];
      const end = statements.findIndex((other, index) => index > start && hasKeyword(other, 'break', 'return'));
      return [() => this.executeAll(statements.slice(start, end < 0 ? undefined : end + 1))];
    });
    this.either(statements.some((label) => hasKeyword(label, 'default')) ? ways : [...ways, () => {}]);
  }

  private repeat(rounds: Value[], round: (element: Value) => void): void {
    const before = this.state.fork();
    for (const element of this.loopDepth++ < MAX_REPEATED_DEPTH ? rounds : [union(...rounds)]) round(element);
    this.loopDepth--;
    // A loop may not run at all. But one that sets expectations is taken to, or no test with one would count as clean.
    if (!this.state.isOver) before.idle.clear();
    this.state = State.merge([before, this.state]);
  }
}

/** What a `foreach` sees in each round. Two rounds show what one leaves for the next. */
function roundsOver(subject: Value): Value[] {
  const [list, other] = subject;
  return list?.kind === 'list' && !other && list.items.length > 0 && list.items.length <= MAX_UNROLLED
    ? list.items.map(({ value }) => value)
    : [elementsOf(subject), elementsOf(subject)];
}

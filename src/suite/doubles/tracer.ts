import { bodyOf } from '../../php/file.js';
import { classNamed } from '../../php/literals.js';
import { withoutRoot } from '../../php/namespace.js';
import { type ClassLike, classScope, type Field, type Method, scopeOf } from '../../php/outline.js';
import { type Call, isWord, type New } from '../../php/syntax.js';
import { cached } from '../../util/collections.js';
import type { Hierarchy } from '../hierarchy.js';
import { type Arguments, argumentsOf } from './arguments.js';
import type { Frame } from './control-flow.js';
import { Evaluator, TEST } from './evaluator.js';
import { emptyRun, type Holder, type Run } from './record.js';
import { FACTORIES, FULL_FACTORIES, methodNameOf, needsMock } from './setups.js';
import { type Double, doublesIn, type Setup, textOf, thingsOf, union, unknown, type Value } from './values.js';

const MAX_DEPTH = 12;
const MAX_CALLS = 20_000;
const ENDS_TEST = /^(marktestskipped|marktestincomplete|fail)$/;
const PHPUNIT_READS = /^(assert|expect|return|onconsecutivecalls$|equalto|identicalto$|logical|contains|callback$)/;

/** Runs the methods of a test case in the abstract, and records what they do with doubles. */
export class Tracer extends Evaluator {
  readonly run: Run;
  protected frame: Frame;
  isProviding = false;
  private readonly stack: Method[] = [];
  private calls = 0;

  constructor(
    private readonly hierarchy: Hierarchy,
    host: ClassLike,
    entry: Method,
  ) {
    super();
    this.frame = { scope: classScope(host), returned: [], yielded: [], exits: [] };
    this.run = emptyRun(host, entry);
  }

  finish(): Run {
    return { ...this.run, idle: this.state.idle, isSkipped: this.state.isOver };
  }

  lose(value: Value): void {
    for (const double of doublesIn(value)) this.run.lost.add(double);
  }

  invoke(method: Method, argumentFor: Arguments = unknown): Value {
    const body = bodyOf(method)?.block;
    const values = method.parameters.map(
      (parameter, position) => argumentFor(parameter, position) ?? this.evaluate(parameter.defaultValue),
    );
    const isTooDeep = this.stack.length > MAX_DEPTH || this.calls > MAX_CALLS;
    if (isTooDeep) this.loseTrack();
    if (!body || isTooDeep || this.stack.includes(method)) {
      for (const value of values) this.lose(value);
      return unknown();
    }
    const variables = new Map(method.parameters.map(({ name }, position) => [name, values[position] ?? []]));
    for (const parameter of method.parameters) this.hold(parameter, method, variables.get(parameter.name) ?? []);
    this.run.entered.add(method);
    this.stack.push(method);
    const result = this.enter(scopeOf(method), variables, body);
    this.stack.pop();
    this.hold(method, method, result);
    return result;
  }

  protected loseTrack(): void {
    this.run.hasGaps = true;
  }

  protected noteProperty(name: string, value: Value): void {
    const doubles = doublesIn(value);
    if (doubles.length === 0) return;
    for (const double of doubles) cached(this.run.stored, double, () => new Set()).add(name);
    const { types } = this.hierarchy.lineage(this.run.host);
    const fields = types.flatMap((type) => type.properties).filter((field) => field.name === `$${name}`);
    for (const field of fields) this.hold(field, field, value);
    if (fields.length === 0 && !this.hierarchy.isInReach(this.run.host)) this.lose(value);
  }

  protected evaluateNew(node: New): Value {
    this.handOver(
      node,
      node.children.map((child) => this.evaluate(child)),
    );
    // Static providers call others on a new instance.
    return isWord(node.type, 'self', 'static') ? TEST : unknown();
  }

  protected evaluateCall(call: Call): Value {
    this.calls++;
    const callee = call.receiver ?? (call.name === '' ? call.children[0] : undefined);
    const receiver = this.evaluate(callee).filter(({ kind }) => kind !== 'constant');
    const args = call.args.map((item) => this.evaluate(item));
    const [first = []] = args;
    const [builder] = thingsOf(receiver, 'builder');
    const setups = thingsOf(receiver, 'setup');
    if (builder) return FACTORIES.has(call.key) ? this.create(call, builder.type) : receiver;
    if (setups.length > 0) return this.extend(setups, call, args);
    if (thingsOf(receiver, 'test').length > 0) return this.callOnTest(call, args);
    if (call.key === 'getmockbuilder') return [{ kind: 'builder', type: textOf(first) }];
    if (startsSetup(call, receiver)) return this.extend([this.startSetup(receiver)], call, args);
    if (call.key.startsWith('__phpunit')) this.lose(receiver);
    const helper = this.staticHelper(call, args);
    if (helper) return this.invoke(helper, argumentsOf(call, args));
    this.handOver(call, args);
    if (!call.receiver) return union(...thingsOf(receiver, 'closure').map(({ result }) => result), unknown());
    return receiver.length === 0 ? unknown() : union(...receiver.map((thing) => this.resultOf(call, thing)));
  }

  private callOnTest(call: Call, args: Value[]): Value {
    const { owner } = call.scope;
    const { host } = this.run;
    const type = textOf(args[0] ?? []);
    // Also where the project overrides it, as its stand-ins do.
    if (call.key === 'getmockbuilder') return [{ kind: 'builder', type }];
    const own = owner?.methods.find(({ key }) => key === call.key);
    const searched = isWord(call.receiver, 'parent') ? this.parentFor(owner) : host;
    const isBound = isWord(call.receiver, 'self') || own?.modifiers.some(({ name }) => name === 'private');
    const method = (isBound && own) || (searched && this.hierarchy.findMethod(searched, call.key));
    if (method) return this.invoke(method, argumentsOf(call, args));
    if (FACTORIES.has(call.key)) return this.create(call, type);
    if (ENDS_TEST.test(call.key)) this.state.isOver = true;
    if (!PHPUNIT_READS.test(call.key)) for (const value of args) this.lose(value);
    return call.key === 'returnvalue' ? union(...args) : unknown();
  }

  private parentFor(owner: ClassLike | undefined): ClassLike | undefined {
    const { types } = this.hierarchy.lineage(this.run.host);
    const user = owner?.kind === 'trait' ? types.find((type) => this.hierarchy.traitsOf(type).includes(owner)) : owner;
    return user && this.hierarchy.parentOf(user);
  }

  /** A static method of another class that is given the test case, or is called by its own class's name. */
  private staticHelper(call: Call, args: Value[]): Method | undefined {
    const name = call.isStatic ? classNamed(call.receiver, call.scope) : undefined;
    const isLikely = args.some((value) => thingsOf(value, 'test').length > 0) || /Test(Case)?$/.test(name ?? '');
    const type = isLikely ? this.hierarchy.find(name, call.scope.file) : undefined;
    return type && this.hierarchy.findMethod(type, call.key);
  }

  private create(creation: Call, type: string | undefined): Value {
    const double: Double = { kind: 'double', creation, type: type && withoutRoot(type), isProvided: this.isProviding };
    this.run.doubles.push(double);
    this.state.idle.add(double);
    return [double];
  }

  private startSetup(targets: Value): Setup {
    const { isProviding: isProvided, state } = this;
    const setup: Setup = {
      kind: 'setup',
      targets,
      links: [],
      methodName: [],
      results: [],
      isProvided,
      earlier: state.setups,
    };
    this.run.setups.push(setup);
    this.state.setups = [...this.state.setups, setup];
    return setup;
  }

  private extend(setups: Setup[], link: Call, args: Value[]): Value {
    for (const setup of setups) {
      setup.links.push(link);
      if (link.key === 'method') setup.methodName = (args[0] ?? []).filter(({ kind }) => kind !== 'constant');
      if (link.key.startsWith('will')) setup.results = /^will(return)?$/.test(link.key) ? union(...args) : unknown();
      if (needsMock(link)) for (const double of thingsOf(setup.targets, 'double')) this.state.idle.delete(double);
    }
    return setups;
  }

  private resultOf(call: Call, thing: Value[number]): Value {
    if (thing.kind !== 'double') return unknown();
    const setup = this.state.setups.find(
      (other) => other.targets.includes(thing) && (methodNameOf(other) ?? call.key) === call.key,
    );
    if (setup) return setup.results.length > 0 && methodNameOf(setup) ? setup.results : unknown();
    const { key } = thing.creation;
    return FULL_FACTORIES.has(key) && !key.includes('configured') ? [{ kind: 'generated', call }] : unknown();
  }

  private handOver(to: Call | New, args: Value[]): void {
    const doubles = doublesIn(args.flat());
    if (doubles.length > 0) this.run.handovers.push({ to, from: this.frame.scope.method, doubles });
  }

  private hold(holder: Holder, declarer: Method | Field, value: Value): void {
    if (doublesIn(value).length === 0) return;
    const entry = cached(this.run.held, holder, () => ({ declarer, value }));
    entry.value = union(entry.value, value);
  }
}

/** Mockery's `expects()` takes a name or nothing, and many a class has a `method()`: the next link tells. */
function startsSetup(call: Call, receiver: Value): boolean {
  const [first, second] = call.args;
  if (!call.receiver || !first || second) return false;
  if (call.key === 'expects') return first.value.kind !== 'string' && first.value.kind !== 'array';
  const next = call.parent?.kind === 'call' && call.parent.receiver === call ? call.parent.key : '';
  return call.key === 'method' && (thingsOf(receiver, 'double').length > 0 || /^wi(ll|th)/.test(next));
}

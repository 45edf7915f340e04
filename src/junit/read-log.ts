import { createReadStream } from 'node:fs';
import type { TextDecoder } from 'node:util';
import { lazily } from '../util/load.js';
import { openDecoder } from './decoder.js';
import { detached, idOfPhpt, isPhpt } from './names.js';

const saxes = lazily<typeof import('saxes')>('saxes');

export type Outcome = 'passed' | 'failed' | 'skipped';

export interface TestCase {
  /** The same for one test in the logs of any version. */
  id: string;
  className: string;
  /** Without the data set. */
  method: string;
  /** The file that declares it, as the runner's machine names it. */
  file?: string;
  line?: number;
  /** From version 2, Pest logs a sentence in place of a method's name. */
  isReworded?: boolean;
  outcome: Outcome;
  /** Why the test is risky, which only PHPUnit 6 to 9 put in this log. */
  risk?: string;
  /** Absent where the runner does not count them. */
  assertions?: number;
  failureType?: string;
  /** It was skipped, and then a hook threw. */
  failsAfterSkip?: boolean;
  details: string;
}

/** The classes that a log names without any of their tests: from PHPUnit 10, those that a hook kept from running. */
export type IdleClasses = Map<string, 'skipped' | 'unknown'>;

type Attributes = Record<string, string>;

const MAX_DETAILS = 100_000;
// PHPUnit 8 and 9 log a risky test as an error, and later versions as passed.
const RISKY = /RiskyTestError$|UnintentionallyCoveredCodeError$|OutputError$/;
const SKIPPED = /(Skipped|Incomplete)(Test(Suite)?Error|WithMessageException)$/;
// A warning that stands in for a test: it never ran.
const NEVER_RAN = /depends on "[^"]*" which does not exist|data provider specified for .{1,500} is invalid/;

/** Reads a JUnit log as a stream. saxes resolves no entity, and refuses one that the log declares itself. */
export async function readLog(path: string, name: string, onCase: (testCase: TestCase) => void): Promise<IdleClasses> {
  const collector = new Collector(onCase);
  const parser = new (saxes().SaxesParser)();
  parser.on('opentag', (tag) => collector.open(tag.name, tag.attributes));
  parser.on('closetag', (tag) => collector.close(tag.name));
  parser.on('text', (text) => collector.text(text));
  parser.on('cdata', (text) => collector.text(text));

  let decoder: TextDecoder | undefined;
  let isBlank = true;
  let isAtEnd = false;
  try {
    for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
      decoder ??= openDecoder(chunk);
      // Runners copy control characters from test output into the log, though XML forbids them.
      const text = decoder.decode(chunk, { stream: true }).replace(/[^\t\n\r -\ufffd]|&#(x1b|27);/gi, '');
      parser.write(isBlank ? text.trimStart() : text);
      isBlank &&= text.trim() === '';
    }
    isAtEnd = true;
    parser.close();
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    if (error instanceof Error && 'code' in error)
      throw new Error(`${name} cannot be read: ${error.code === 'ENOENT' ? 'no such file' : cause}.`);
    if (!isAtEnd) throw new Error(`${name} is not a well-formed JUnit log: ${cause}`);
    throw new Error(
      `${name} is ${isBlank ? 'empty' : 'cut off'}. That is what a fatal error in the test run leaves: look at the runner's output.`,
    );
  }
  if (!collector.isJunit) throw new Error(`${name} is not a JUnit log: it has no <testsuite>.`);
  if (collector.count === 0)
    throw new Error(`${name} is empty: it lists no test. The run found none, or ended in a fatal error.`);
  return collector.idleClasses;
}

class Collector {
  readonly idleClasses: IdleClasses = new Map();
  count = 0;
  isJunit = false;
  private readonly suites: Attributes[] = [];
  private readonly classesWithTests = new Set<string>();
  private current?: TestCase;
  /** Held back, since PHPUnit logs a skipped test once more if its tearDown() throws. */
  private skipped?: TestCase;
  private element = '';
  private isRisk = false;

  constructor(private readonly onCase: (testCase: TestCase) => void) {}

  open(name: string, attributes: Attributes): void {
    this.element = name;
    this.isJunit ||= name === 'testsuite' || name === 'testsuites';
    if (name === 'testsuite') this.suites.push(attributes);
    if (name === 'testcase') this.current = this.describe(attributes);
    const { current } = this;
    const type = attributes.type ?? '';
    this.isRisk = RISKY.test(type);
    if (!current || current.outcome === 'failed') return;
    if (name === 'skipped' || SKIPPED.test(type)) current.outcome = 'skipped';
    else if (this.isRisk) current.risk = '';
    else if (name === 'failure' || name === 'error')
      Object.assign(current, {
        outcome: 'failed',
        failureType: type,
        failsAfterSkip: current.outcome === 'skipped' || (name === 'error' && this.skipped?.id === current.id),
        details: attributes.message ? `${attributes.message}\n` : '',
      });
  }

  text(text: string): void {
    const { current } = this;
    if (!current || !/^(failure|error|warning)$/.test(this.element)) return;
    if (this.isRisk) current.risk = text;
    else if (current.details.length < MAX_DETAILS)
      current.details += text.length > MAX_DETAILS ? `${text.slice(0, 1000)}\n${text.slice(-MAX_DETAILS)}` : text;
  }

  close(name: string): void {
    const { current } = this;
    if (name === 'warning' && current && NEVER_RAN.test(current.details))
      current.outcome = current.details.includes('depends on') ? 'skipped' : 'failed';
    if (name.startsWith('testsuite')) this.releaseSkipped();
    if (name === 'testsuite') this.closeSuite();
    if (name === 'testcase' && current) this.closeCase(current);
    this.element = '';
  }

  private closeSuite(): void {
    const { name = '', skipped } = this.suites.pop() ?? {};
    if (name.includes('::') || this.classesWithTests.has(name)) return;
    // 10 and 11 leave such a suite open, so that its counts are those of the classes after it.
    const isEmpty = this.element === 'testsuite';
    this.idleClasses.set(detached(name), isEmpty && Number(skipped) > 0 ? 'skipped' : 'unknown');
  }

  private closeCase(testCase: TestCase): void {
    this.current = undefined;
    // Up to 9, a class without tests gets an entry that warns of this.
    if (testCase.method === 'Warning' && /^$|No tests found in class/.test(testCase.details)) return;
    if (!this.classesWithTests.has(testCase.className)) this.classesWithTests.add(detached(testCase.className));
    this.idleClasses.delete(testCase.className);
    this.count++;
    if (testCase.failsAfterSkip && this.skipped?.id === testCase.id) this.skipped = undefined;
    this.releaseSkipped();
    if (testCase.outcome === 'skipped') this.skipped = testCase;
    else this.onCase(testCase);
  }

  private releaseSkipped(): void {
    if (this.skipped) this.onCase(this.skipped);
    this.skipped = undefined;
  }

  private describe(attributes: Attributes): TestCase {
    const { name = '', classname = '', assertions, file, line } = attributes;
    const common = {
      outcome: 'passed' as const,
      details: '',
      line: line ? Number(line) : undefined,
      assertions: assertions ? Number(assertions) : undefined,
    };
    // Up to 9 the name is the path.
    if (isPhpt(name) && !classname) return { ...common, id: idOfPhpt(file ?? name), className: '', method: name };
    const suiteName = this.suites.at(-1)?.name ?? '';
    if (assertions === undefined && attributes.class === undefined) {
      // Jest repeats the name as the class, Vitest gives the file, and node:test nests its suites.
      const scope =
        classname === 'test' ? this.suites.map((suite) => suite.name) : classname === name ? [suiteName] : [classname];
      return {
        ...common,
        id: [...scope, name.trim()].filter((part) => part && part !== 'undefined').join(' > '),
        className: classname,
        method: name,
      };
    }
    // 5.7 names no class on a data set, and a test that stands in for a broken one has a class of PHPUnit's.
    const [suiteClass = '', suiteMethod] = suiteName.split('::');
    const isStandIn =
      /^PHPUnit[\\_]Framework[\\_]\w+TestCase$/.test(attributes.class ?? '') ||
      (attributes.class === undefined && /^(Warning|Error)$/.test(name));
    const className = (isStandIn ? undefined : attributes.class) ?? (suiteClass || classname.replaceAll('.', '\\'));
    const fullName = isStandIn && suiteMethod ? suiteMethod : name.replace(`${className}::`, '');
    return {
      ...common,
      // 5.7 logs the warning for a broken data provider as a pass.
      outcome: isStandIn && suiteMethod && name === 'Warning' ? 'failed' : 'passed',
      file: isStandIn ? undefined : file?.split('::', 1)[0],
      line: isStandIn ? undefined : common.line,
      isReworded: file?.includes('::'),
      id: `${className}::${fullName}`,
      className,
      method: fullName.split(' with data set ', 1)[0] ?? '',
    };
  }
}

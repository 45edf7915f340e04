import { basename } from 'node:path';
import { type Issue, isEventLog, readIssues } from '../../junit/events.js';
import { type Frame, framesOf, traceOf } from '../../junit/failure.js';
import { classOf, fileNameOf, gistOf, methodIdOf } from '../../junit/names.js';
import { readLog, type TestCase } from '../../junit/read-log.js';
import { bodyOf, PhpFile } from '../../php/file.js';
import type { ClassLike, Method } from '../../php/outline.js';
import type { Call, Node } from '../../php/syntax.js';
import type { FailureCause, Symptom } from '../../rules/evidence.js';
import type { Suite } from '../../suite/suite.js';
import { groupBy } from '../../util/collections.js';
import type { Session } from '../session.js';

/** What one log shows. Offsets are those in the files before any edit. */
export interface Lessons {
  /** Null where a data set left no usable frame. */
  throwers: [Method, number | null][];
  failedCalls: { cause: FailureCause; path: string; offset: number; hasLaterCalls: boolean }[];
  tearDownFaults: [Method, { offset: number; isAboutUnset: boolean }][];
  symptoms: [Method, Symptom][];
  valueCounts: [Method, number][];
  idleMocks: [Method, string][];
}

export class StaleLog extends Error {}

const STRING_HAYSTACK =
  /assert(Not)?Contains\(\).{0,200}string given|Argument #2 \(No Value\) of PHPUnit\\Framework\\Assert::assert(Not)?Contains\(\) must be/;
const CONTAINS = /assert(Not)?Contains\b/i;
const CALL_FAILURES: { cause: FailureCause; message: RegExp; calls: RegExp }[] = [
  { cause: 'string-haystack', message: STRING_HAYSTACK, calls: CONTAINS },
  { cause: 'generator', message: /argument of type Generator/, calls: /assert(Not)?(Count|SameSize)\b/i },
  { cause: 'other-keys', message: /two arrays are equal/, calls: /assertEqualsCanonicalizing\b/i },
];
const UNFIT_KEYS =
  /Error: (Unknown named parameter|Cannot use positional argument after named argument|Named parameter \S+ overwrites previous argument)/;
const OTHER_EXCEPTION = /Failed asserting that exception (of type|message|with)/;
const ISSUE_SYMPTOMS: [message: RegExp, symptom: Symptom][] = [
  [/^Providing invalid named argument /, 'unfit-keys'],
  [/Empty data set provided by data provider/, 'no-data-sets'],
  [/^Comparing closures for equality /, 'compared-closures'],
  [/did not remove its own (error|exception) handlers/, 'leaked-handler'],
];
const UNSET = / on null\b|null given|must not be accessed before initialization/;
const SURPLUS_VALUES = /has more arguments \((\d+)\) than the test method accepts/;
const IDLE_MOCK = /^No expectations were configured for the mock object for (\S+)\. /;

const liesIn = ({ path, line }: Frame, { file, keywordStart, end }: Method): boolean =>
  fileNameOf(path) === basename(file.path) && line >= file.lineOf(keywordStart) && line <= file.lineOf(end);

const statementAt = ({ line }: Frame, method: Method): Node | undefined =>
  bodyOf(method)?.block.children.find(
    ({ start, end }) => method.file.lineOf(start) <= line && line <= method.file.lineOf(end),
  );

/** Logs come from other machines, so tests are matched by class and method, and frames by file name. */
export class LogReader {
  private readonly suite: Suite;
  private readonly lessons: Lessons = {
    throwers: [],
    failedCalls: [],
    tearDownFaults: [],
    symptoms: [],
    valueCounts: [],
    idleMocks: [],
  };
  private readonly near: PhpFile;
  private readonly pathsByName: Map<string, string[]>;

  constructor(
    private readonly session: Session,
    private readonly passedBefore: ReadonlySet<string>,
  ) {
    this.suite = session.newSuite();
    const paths = [...session.files];
    this.near = new PhpFile(paths.find((path) => path.endsWith('Test.php')) ?? paths[0] ?? session.cwd, '');
    this.pathsByName = groupBy(paths, (path) => basename(path));
  }

  /** @throws StaleLog if the source has changed since the run */
  async learn(path: string, name: string): Promise<Lessons> {
    if (await isEventLog(path)) {
      for (const issue of await readIssues(path)) this.learnIssue(issue);
      return this.lessons;
    }
    const cases: TestCase[] = [];
    await readLog(path, name, (testCase) => {
      const last = cases.at(-1);
      const isSameTest = last?.className === testCase.className && last.method === testCase.method;
      if (!isSameTest || testCase.outcome === 'failed') cases.push(testCase);
    });
    if (cases.filter((testCase) => this.learnCase(testCase)).length === 0)
      throw new StaleLog('none of its tests is in this project');
    return this.lessons;
  }

  private learnIssue({ type: issue, subject, message }: Issue): void {
    const [count, mocked] = [SURPLUS_VALUES.exec(message)?.[1], IDLE_MOCK.exec(message)?.[1]];
    const symptom = issue === 'php-error' ? issue : ISSUE_SYMPTOMS.find(([pattern]) => pattern.test(message))?.[1];
    if (!count && !mocked && !symptom) return;
    const type = this.suite.hierarchy.find(classOf(subject), this.near);
    const test = type && this.suite.hierarchy.findMethod(type, methodIdOf(subject).split('::')[1] ?? '');
    if (!test) return;
    if (count) this.lessons.valueCounts.push([test, Number(count)]);
    if (mocked) this.lessons.idleMocks.push([test, mocked]);
    if (symptom) this.lessons.symptoms.push([test, symptom]);
  }

  /** Whether the test is one of this project. */
  private learnCase(testCase: TestCase): boolean {
    const { hierarchy, tests } = this.suite;
    const { className, method, line, file, isReworded } = testCase;
    const type = hierarchy.find(className, this.near);
    const test =
      type &&
      (isReworded
        ? tests.runBy(type).find((run) => gistOf(run.method.name) === gistOf(method))?.method
        : hierarchy.findMethod(type, method));
    if (type && !test && line !== undefined) throw new StaleLog(`${type.name} has no ${method}() now`);
    const present = test?.file.lineOf(test.keywordStart);
    if (test && present && line !== undefined && (line > present || line < test.file.lineOf(test.headStart)))
      throw new StaleLog(`it has ${test.name}() at line ${line}, which is now at ${present}`);
    // Pest's tests are closures, in a class that no file declares.
    const isKnown = test !== undefined || (!type && this.pathsByName.has(fileNameOf(file ?? '')));
    if (type && testCase.failsAfterSkip) this.learnTearDownFault(testCase, type);
    else if (isKnown && testCase.outcome === 'failed') this.learnFailure(testCase, test);
    return isKnown;
  }

  private learnFailure(testCase: TestCase, test: Method | undefined): void {
    const [trace, frames] = [traceOf(testCase), framesOf(testCase)];
    const hadStringHaystack = STRING_HAYSTACK.test(trace);
    const failure = CALL_FAILURES.find(({ message }) => message.test(trace));
    if (failure && frames[0]) this.learnFailedCall(failure, frames[0], test);
    if (!test) return;
    const { file } = test;
    const frame = frames.findLast((each) => liesIn(each, test));
    // With a frame in the test, it was the test that made such a call.
    if (!frame && UNFIT_KEYS.test(trace)) this.lessons.symptoms.push([test, 'unfit-keys']);
    else if (!failure && this.passedBefore.has(testCase.id)) this.lessons.symptoms.push([test, 'new-failure']);
    if (OTHER_EXCEPTION.test(trace)) this.lessons.symptoms.push([test, 'other-exception']);
    const statement = frame && statementAt(frame, test);
    if (frame && !statement && frame.line > file.lineOf(test.braces?.start ?? 0) && frame.line < file.lineOf(test.end))
      throw new StaleLog(`line ${frame.line} of ${basename(file.path)} holds no statement now`);
    // PHP gives the place where an exception was created, which may be before the statement that throws it: that errs on the early side.
    const type = testCase.failureType ?? '';
    const isOwnFailure = hadStringHaystack || (/^PHPUnit\\/.test(type) && !/Error\\/.test(type));
    this.lessons.throwers.push([test, statement && !isOwnFailure ? statement.start : null]);
  }

  private learnTearDownFault(testCase: TestCase, type: ClassLike): void {
    const methods = this.suite.hierarchy.lineage(type).types.flatMap((each) => each.methods);
    const tearDowns = methods.filter(({ key }) => key === 'teardown');
    for (const frame of framesOf(testCase)) {
      const tearDown = tearDowns.find((method) => liesIn(frame, method) && this.session.includes(method.file.path));
      const statement = tearDown && statementAt(frame, tearDown);
      if (!statement) continue;
      const isAboutUnset = UNSET.test(traceOf(testCase));
      this.lessons.tearDownFaults.push([tearDown, { offset: statement.start, isAboutUnset }]);
      return;
    }
  }

  private learnFailedCall(
    { cause, calls }: (typeof CALL_FAILURES)[number],
    frame: Frame,
    test: Method | undefined,
  ): void {
    const file = this.fileOf(frame, test);
    if (!file) return;
    const all = file.callsMatching(calls);
    const isHaystack = cause === 'string-haystack';
    const [call, rival] = all.filter(
      ({ start, end }) => file.lineOf(start) <= frame.line && frame.line <= file.lineOf(end),
    );
    if (!call && isHaystack && (!test || file === test.file))
      throw new StaleLog(`line ${frame.line} of ${basename(file.path)} holds no assertContains() now`);
    if (!call || rival) return;
    const isUnseen = (other: Call): boolean =>
      other.start > call.start &&
      other.scope.method === call.scope.method &&
      !this.suite.types.of(other.args[1]?.value, other.scope);
    this.lessons.failedCalls.push({
      cause,
      path: file.path,
      offset: call.nameRange.start,
      hasLaterCalls: isHaystack && all.some(isUnseen),
    });
  }

  /** Of several files with the frame's name, the one whose folders fit it furthest. */
  private fileOf(frame: Frame, test: Method | undefined): PhpFile | undefined {
    const parts = frame.path.split(/[\\/]/).reverse();
    const fit = (path: string): number => {
      const own = path.split(/[\\/]/).reverse();
      const mismatch = parts.findIndex((part, index) => part !== own[index]);
      return mismatch < 0 ? parts.length : mismatch;
    };
    const named = this.pathsByName.get(fileNameOf(frame.path)) ?? [];
    const [path] = [...(test ? [test.file.path] : []), ...named].filter(fit).sort((a, b) => fit(b) - fit(a));
    const file = path === test?.file.path ? test?.file : path && this.session.store.parsed(path);
    return file instanceof PhpFile ? file : undefined;
  }
}

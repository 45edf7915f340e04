import { basename, resolve } from 'node:path';
import { readLog, type TestCase } from '../junit/read-log.js';
import { bodyOf, PhpFile } from '../php/file.js';
import type { Method } from '../php/outline.js';
import type { Call } from '../php/syntax.js';
import type { Evidence } from '../rules/evidence.js';
import type { Suite } from '../suite/suite.js';
import { counted } from '../text/words.js';
import { cached } from '../util/collections.js';
import { UsageError } from './errors.js';
import type { Session } from './session.js';

/** What one log shows, as offsets in the files before any edit. */
interface Lessons {
  /** By test. Null where one of its data sets left no usable frame. */
  throwers: [Method, number | null][];
  haystacks: { path: string; offset: number; hasLaterCalls: boolean }[];
}

const STRING_HAYSTACK =
  /assert(Not)?Contains\(\).{0,200}string given|Argument #2 \(No Value\) of PHPUnit\\Framework\\Assert::assert(Not)?Contains\(\) must be/;
const CONTAINS = /assert(Not)?Contains\b/i;

class StaleLog extends Error {}

const fileNameOf = (path: string): string => path.split(/[\\/]/).at(-1) ?? '';
const keyOf = (method: Method): string => `${method.file.path}\0${method.label}`;

/** Reads logs of failing runs. One that does not fit the source is named and not used. */
export async function readEvidence(logs: readonly string[], session: Session): Promise<Evidence> {
  const throwers = new Map<string, number | null>();
  const haystacks = new Map<string, Set<number>>();
  let unfinished = 0;
  for (const log of logs) {
    const cases = await readLog(resolve(session.cwd, log), log).catch((error: Error) =>
      Promise.reject(new UsageError(error.message)),
    );
    try {
      const lessons = new LogReader(session).learn(cases);
      for (const [test, offset] of lessons.throwers) {
        const known = throwers.get(keyOf(test));
        throwers.set(keyOf(test), offset === null || known === null ? null : Math.min(offset, known ?? offset));
      }
      for (const { path, offset } of lessons.haystacks) cached(haystacks, path, () => new Set()).add(offset);
      unfinished += new Set(
        lessons.haystacks.filter((call) => call.hasLaterCalls).map(({ path, offset }) => path + offset),
      ).size;
    } catch (error) {
      if (!(error instanceof StaleLog)) throw error;
      session.notes.push(`${log} no longer fits the source, and was not used: ${error.message}.`);
    }
  }
  if (unfinished > 0) {
    session.notes.push(
      `A run only shows a test's first string haystack, and in ${counted(unfinished, 'test')} more assertContains() calls follow. Another round will help: run PHPUnit again and pass the new log.`,
    );
  }
  const originally = (path: string, offset: number): number => {
    const { history } = session.store.open(path);
    return history.backward(offset, history.length, 'start');
  };
  return {
    throwingStatement(test) {
      const offset = throwers.get(keyOf(test));
      return typeof offset === 'number'
        ? bodyOf(test)?.block.children.find((statement) => originally(test.file.path, statement.end) > offset)
        : undefined;
    },
    hadStringHaystack: ({ scope: { file }, nameRange }) =>
      haystacks.get(file.path)?.has(originally(file.path, nameRange.start)) ?? false,
  };
}

class LogReader {
  private readonly suite: Suite;
  private readonly lessons: Lessons = { throwers: [], haystacks: [] };
  private readonly near: PhpFile;

  constructor(private readonly session: Session) {
    this.suite = session.newSuite();
    this.near = new PhpFile(
      [...session.files].find((path) => path.endsWith('Test.php')) ?? [...session.files][0] ?? session.cwd,
      '',
    );
  }

  /** Logs come from other machines, so tests are matched by class and method, and frames by file name. */
  learn(cases: TestCase[]): Lessons {
    let matched = 0;
    for (const testCase of cases) {
      const type = this.suite.hierarchy.find(testCase.className, this.near);
      const test = type && this.suite.hierarchy.findMethod(type, testCase.method);
      if (type && !test && testCase.line !== undefined)
        throw new StaleLog(`${type.name} has no ${testCase.method}() now`);
      if (!test) continue;
      matched++;
      const line = test.file.lineOf(test.keywordStart);
      if (testCase.line !== undefined && (testCase.line > line || testCase.line < test.file.lineOf(test.headStart)))
        throw new StaleLog(`it has ${test.name}() at line ${testCase.line}, which is now at ${line}`);
      if (testCase.outcome === 'failed') this.learnFailure(testCase, test);
    }
    if (matched === 0) throw new StaleLog('none of its tests is in this project');
    return this.lessons;
  }

  private learnFailure({ details, failureType }: TestCase, test: Method): void {
    // A trace lists the innermost frame first. What follows "Caused by" belongs to an earlier exception.
    const [trace = ''] = details.split('\nCaused by\n', 1);
    const frames = [...trace.matchAll(/^(.{1,1000}\.php):(\d+)\r?$/gm)].map(([, path = '', line]) => ({
      name: fileNameOf(path),
      line: Number(line),
    }));
    if (STRING_HAYSTACK.test(trace)) {
      this.learnHaystack(frames, test);
      this.lessons.throwers.push([test, null]);
      return;
    }
    const { file } = test;
    const frame = frames.findLast(
      ({ name, line }) =>
        name === basename(file.path) && line >= file.lineOf(test.keywordStart) && line <= file.lineOf(test.end),
    );
    const statements = bodyOf(test)?.block.children ?? [];
    const statement =
      frame && statements.find((node) => file.lineOf(node.start) <= frame.line && frame.line <= file.lineOf(node.end));
    if (frame && !statement && frame.line > file.lineOf(test.braces?.start ?? 0) && frame.line < file.lineOf(test.end))
      throw new StaleLog(`line ${frame.line} of ${frame.name} holds no statement now`);
    // PHP gives the place where an exception was created, which may be before the statement that throws it: that errs on the early side.
    const isOwnFailure = /^PHPUnit\\/.test(failureType ?? '') && !/Error\\/.test(failureType ?? '');
    this.lessons.throwers.push([test, statement && !isOwnFailure ? statement.start : null]);
  }

  private learnHaystack(frames: { name: string; line: number }[], test: Method): void {
    const [frame] = frames;
    const files = [
      test.file,
      ...[...this.session.files]
        .filter((path) => basename(path) === frame?.name)
        .flatMap((path) => this.session.store.parsed(path) ?? []),
    ];
    for (const file of files) {
      if (!frame || !(file instanceof PhpFile) || basename(file.path) !== frame.name) continue;
      const all = file.callsMatching(CONTAINS);
      const [call, rival] = all.filter(
        (candidate) => file.lineOf(candidate.start) <= frame.line && frame.line <= file.lineOf(candidate.end),
      );
      if (!call) continue;
      const isUnseen = (other: Call): boolean =>
        other.start > call.start &&
        other.scope.method === call.scope.method &&
        !this.suite.types.of(other.args[1]?.value, other.scope);
      if (!rival)
        this.lessons.haystacks.push({
          path: file.path,
          offset: call.nameRange.start,
          hasLaterCalls: all.some(isUnseen),
        });
      return;
    }
    if (frame?.name === basename(test.file.path))
      throw new StaleLog(`line ${frame.line} of ${frame.name} holds no assertContains() now`);
  }
}

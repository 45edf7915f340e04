import { resolve } from 'node:path';
import { readLog } from '../junit/read-log.js';
import { bodyOf } from '../php/file.js';
import type { Method } from '../php/outline.js';
import type { Node } from '../php/syntax.js';
import type { Evidence } from '../rules/evidence.js';
import { counted } from '../text/words.js';
import { cached } from '../util/collections.js';
import { causeOf, UsageError } from './errors.js';
import { type Lessons, LogReader, StaleLog } from './evidence/log-reader.js';
import type { Session } from './session.js';

/** Reads JUnit and event logs of runs on the new PHPUnit. One that does not fit the source is named and not used. */
export async function readEvidence(logs: readonly string[], session: Session, oldLog?: string): Promise<Evidence> {
  const passedBefore = oldLog === undefined ? new Set<string>() : await readPassed(oldLog, session);
  const all: Lessons[] = [];
  for (const log of logs) {
    try {
      all.push(await new LogReader(session, passedBefore).learn(resolve(session.cwd, log), log));
    } catch (error) {
      if (!(error instanceof StaleLog)) throw new UsageError(causeOf(error));
      session.notes.push(`${log} no longer fits the source, and was not used: ${error.message}.`);
    }
  }
  const failedCalls = all.flatMap((lessons) => lessons.failedCalls);
  const unfinished = new Set(failedCalls.filter((call) => call.hasLaterCalls).map(({ path, offset }) => path + offset));
  if (unfinished.size > 0) {
    session.notes.push(
      `A run only shows a test's first string haystack, and in ${counted(unfinished.size, 'test')} more assertContains() calls follow. Another round will help: run PHPUnit again and pass the new log.`,
    );
  }

  // Lessons go by the files as they were before any fix.
  const originOf = (path: string): string => session.store.open(path).origin ?? path;
  const originally = (path: string, offset: number): number => {
    const { history } = session.store.open(path);
    return history.backward(offset, history.length, 'start');
  };
  const statementAt = (method: Method, offset: number): Node | undefined =>
    bodyOf(method)?.block.children.find((statement) => originally(method.file.path, statement.end) > offset);
  const keyOf = (test: Method): string => `${originOf(test.file.path)}\0${test.label}`;
  const byTest = <T>(pick: (lessons: Lessons) => [Method, T][]): ((test: Method) => T[]) => {
    const values = new Map<string, T[]>();
    for (const [test, value] of all.flatMap(pick)) cached(values, keyOf(test), () => []).push(value);
    return (test) => values.get(keyOf(test)) ?? [];
  };
  const throwers = byTest((lessons) => lessons.throwers);
  const tearDownFaults = byTest((lessons) => lessons.tearDownFaults);
  const symptoms = byTest((lessons) => lessons.symptoms);
  const valueCounts = byTest((lessons) => lessons.valueCounts);
  const idleMocks = byTest((lessons) => lessons.idleMocks);
  const failures = new Set(failedCalls.map(({ cause, path, offset }) => [cause, path, offset].join('\0')));
  return {
    throwingStatement(test) {
      const offsets = throwers(test);
      if (offsets.length === 0 || !offsets.every((offset) => offset !== null)) return undefined;
      const earliest = offsets.reduce((a, b) => Math.min(a, b));
      return statementAt(test, earliest);
    },
    faultsAfterSkip: (tearDown) =>
      tearDownFaults(tearDown).flatMap(({ offset, isAboutUnset }) => {
        const statement = statementAt(tearDown, offset);
        return statement ? [{ statement, isAboutUnset }] : [];
      }),
    failedAt: ({ scope: { file }, nameRange }, cause) =>
      failures.size > 0 &&
      failures.has([cause, originOf(file.path), originally(file.path, nameRange.start)].join('\0')),
    showed: (test, symptom) => symptoms(test).includes(symptom),
    surplusValueCount: (test) => valueCounts(test).sort((a, b) => b - a)[0],
    mocksWithoutExpectations: (test) => [...new Set(idleMocks(test))],
  };
}

async function readPassed(log: string, session: Session): Promise<Set<string>> {
  const passed = new Set<string>();
  try {
    await readLog(resolve(session.cwd, log), log, ({ id, outcome }) => {
      if (outcome === 'passed') passed.add(id);
    });
  } catch (error) {
    throw new UsageError(causeOf(error));
  }
  return passed;
}

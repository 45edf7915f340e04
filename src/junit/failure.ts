import { detached, methodIdOf } from './names.js';
import type { TestCase } from './read-log.js';

const MAX_MESSAGE = 300;

export interface Frame {
  /** As the runner's machine names it. */
  path: string;
  line: number;
}

/** The first line that says something, without the test's name that runners put before it. */
export function messageIn(text: string, { id, className, isReworded }: TestCase): string | null {
  const name = id.slice(className.length + '::'.length);
  const message = (isReworded && text.startsWith(name) ? text.slice(name.length) : text)
    .split('\n', 20)
    .map((line) => line.trim())
    .find(
      (line) => !/^(Warning|Error)?$/.test(line) && !line.startsWith(methodIdOf(id)) && !line.includes(`.php::${name}`),
    );
  // After the message of an unexpected exception, "at" leads to the trace on the next lines.
  return message === undefined ? null : detached(message.replace(/" at$/, '"').slice(0, MAX_MESSAGE));
}

/** A failure's message and trace. What follows "Caused by" belongs to an earlier exception. */
export const traceOf = ({ details }: TestCase): string => details.split('\nCaused by\n', 1)[0] ?? '';

/** The innermost frame comes first. */
export const framesOf = (testCase: TestCase): Frame[] =>
  [...traceOf(testCase).matchAll(/^(?:at )?(.{1,1000}\.\w{1,5}):(\d+)\r?$/gm)].map(([, path = '', line]) => ({
    path,
    line: Number(line),
  }));

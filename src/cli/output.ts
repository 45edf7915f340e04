import { coloured, type Paint, plain } from '../report/terminal.js';

export const EXIT = { ok: 0, found: 1, trouble: 2, interrupted: 130 };

export function paintFor(stream: NodeJS.WriteStream): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isForced = Boolean(FORCE_COLOR) && FORCE_COLOR !== '0';
  return !NO_COLOR && (isForced || (stream.isTTY && TERM !== 'dumb')) ? coloured : plain;
}

export function exitCode(hasFileErrors: boolean, hasFound: boolean): number {
  return hasFileErrors ? EXIT.trouble : hasFound ? EXIT.found : EXIT.ok;
}

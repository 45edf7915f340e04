import { resolve } from 'node:path';
import { SourceText } from '../text/source-text.js';
import type { Finding } from './results.js';
import type { Session } from './session.js';

/** Gives the line that a finding points at, from the file as it is stored. */
export function sourceLines({ cwd, store }: Session): (finding: Finding) => string {
  let source: SourceText | undefined;
  return ({ file, line }) => {
    const path = resolve(cwd, file);
    if (source?.path !== path) source = new SourceText(path, store.readStored(path) ?? '');
    const start = source.lineStarts[line - 1];
    return start === undefined ? '' : source.slice({ start, end: source.lineEnd(start) });
  };
}

import { on } from 'node:events';
import { Session } from '../session.js';
import { runChunk } from './chunks.js';
import type { Answer, Setup } from './messages.js';

/** All that a worker does. It writes no file, and ends with the process that started it. */
export async function serve(): Promise<void> {
  process.on('disconnect', () => process.exit());
  const messages = on(process, 'message');
  const { options, isMigrating, named, excluded, index }: Setup = (await messages.next()).value[0];
  const session = new Session(options, isMigrating);
  session.files = new Set(named.filter((path) => !excluded.has(path)));
  session.store.named = named;
  if (index) session.project.adopt(index.root, index.survey);
  for await (const [chunk] of messages as AsyncIterable<[string[]]>) {
    const results = await runChunk(chunk, session, {});
    const answer: Answer = { results, errors: session.errors, notes: session.notes.splice(0) };
    process.send?.(answer);
  }
}

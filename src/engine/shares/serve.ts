import { on } from 'node:events';
import { Session } from '../session.js';
import type { Answer, Briefing } from './messages.js';
import { finishShare } from './share.js';

/** All that a worker does. It writes no file, and ends with the process that started it. */
export async function serve(): Promise<void> {
  process.on('disconnect', () => process.exit());
  const messages = on(process, 'message');
  const { options, isMigrating, maxPasses, files, named, surveys }: Briefing = (await messages.next()).value[0];
  const session = new Session(options, isMigrating);
  session.files = files;
  session.store.named = named;
  session.project.adopt(surveys);
  for await (const [paths] of messages) {
    const { ledger, documents } = await finishShare(session, paths, { maxPasses });
    process.send?.({
      ledger,
      documents: documents.map(({ path, encoding, history }) => ({
        path,
        encoding,
        text: history.original,
        rounds: history.rounds,
      })),
      errors: session.errors,
    } satisfies Answer);
  }
}

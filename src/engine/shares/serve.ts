import { on } from 'node:events';
import { survey } from '../../suite/project-index.js';
import { Session } from '../session.js';
import { type Briefing, pack, type Request } from './messages.js';
import { finishShare } from './share.js';

/** All that a worker does. It writes no file, and ends with the process that started it. */
export async function serve(): Promise<void> {
  process.on('disconnect', () => process.exit());
  const messages = on(process, 'message');
  const { options, isMigrating, passOptions, named, excluded }: Briefing = (await messages.next()).value[0];
  const session = new Session(options, isMigrating);
  session.files = new Set(named.filter((path) => !excluded.has(path)));
  session.store.named = named;
  for await (const [request] of messages as AsyncIterable<[Request]>) {
    if (request.kind === 'adopt') session.project.adopt(request.root, request.parts);
    else if (request.kind === 'survey') process.send?.(survey(session.store, request.paths).indexes);
    else process.send?.(pack(await finishShare(session, request.paths, passOptions), session));
  }
}

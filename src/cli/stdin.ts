import { buffer } from 'node:stream/consumers';
import { causeOf, UsageError } from '../engine/errors.js';
import { checkSize, type Decoded, decodeSource } from '../engine/files/decode.js';

/** Standard input, as the file of this name. `conflicts` holds the flags that cannot go with it, where they are set. */
export async function readStdin(name: string, paths: string[], conflicts: Record<string, unknown>): Promise<Decoded> {
  const conflict = paths.some((path) => path !== '-')
    ? 'paths'
    : Object.keys(conflicts).find((flag) => conflicts[flag]);
  if (conflict) throw new UsageError(`--stdin-filename cannot be combined with ${conflict}.`);
  try {
    const bytes = await buffer(process.stdin);
    checkSize(bytes.length);
    return decodeSource(bytes);
  } catch (error) {
    throw new UsageError(`${name} cannot be read from standard input: ${causeOf(error)}`);
  }
}

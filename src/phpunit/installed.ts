import { isRecord, parseJsonOrNothing, recordAt } from '../util/json.js';

export type ListedPackage = Record<string, unknown>;

/** Takes a composer.lock, or an installed.json of Composer 1 or 2. */
export function packagesListedIn(text: string | undefined): ListedPackage[] {
  const list = parseJsonOrNothing(text);
  return [list, recordAt(list).packages, recordAt(list)['packages-dev']].filter(Array.isArray).flat().filter(isRecord);
}

export const vendorFolderOf = (manifest: unknown): string =>
  String(recordAt(manifest, 'config')['vendor-dir'] ?? 'vendor');

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../engine/errors.js';
import { type MigrateOptions, migrate } from '../engine/migrate.js';
import type { MigrateResult } from '../engine/results.js';
import { Session } from '../engine/session.js';
import { vendorFolderOf } from '../phpunit/installed.js';
import { MANIFEST_NAME } from '../phpunit/manifest.js';
import { BRIDGE, constraintOn, PHPUNIT } from '../phpunit/packages.js';
import type { Target } from '../phpunit/version.js';
import { parseJsonOrNothing, recordAt } from '../util/json.js';
import { lazily } from '../util/load.js';

const diff = lazily<typeof import('diff')>('diff');

/** What an upgrade will do, as far as the files tell. */
export interface Plan {
  target: Target;
  migration: MigrateResult;
  /** The data of composer.json, if there is one. */
  manifest: unknown;
  manifestAfter: unknown;
  /** Those that Composer has to update. */
  packages: string[];
  vendor: string;
}

/** @throws UsageError if the settings are wrong, or name no target */
export function targetOf(options: MigrateOptions): Target {
  const { settings, cwd } = new Session(options, true);
  const { to, target } = settings.forFile(join(cwd, MANIFEST_NAME));
  if (to === undefined) throw new UsageError('Say which PHPUnit to upgrade to, as in: testshift upgrade --to 11');
  return target;
}

export async function makePlan(cwd: string, target: Target, options: MigrateOptions): Promise<Plan> {
  const migration = await migrate({ ...options, dryRun: true });
  const path = join(cwd, MANIFEST_NAME);
  const change = migration.changes.find(({ file }) => file === MANIFEST_NAME);
  const text = existsSync(path) ? readFileSync(path, change?.encoding ?? 'utf8') : undefined;
  const manifest = parseJsonOrNothing(text);
  const manifestAfter =
    text && change ? parseJsonOrNothing(diff().applyPatch(text, change.diff) || undefined) : manifest;
  return {
    target,
    migration,
    manifest,
    manifestAfter,
    packages: [...new Set(migration.targets.flatMap(({ packages }) => packages))],
    vendor: vendorFolderOf(manifest),
  };
}

/** The command that runs the tests of a project with this composer.json. */
export function ownPhpunit({ vendor }: Plan, manifest: unknown): string[] {
  const folder = String(recordAt(manifest, 'config')['bin-dir'] ?? `${vendor}/bin`).replace('{$vendor-dir}', vendor);
  const usesBridge = constraintOn(manifest, BRIDGE) && !constraintOn(manifest, PHPUNIT);
  const program = constraintOn(manifest, 'pestphp/pest') ? 'pest' : usesBridge ? 'simple-phpunit' : 'phpunit';
  return ['php', `${folder.replace(/\/$/, '')}/${program}`];
}

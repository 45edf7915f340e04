import { resolve } from 'node:path';
import { lowestAllowed } from '../../phpunit/constraints.js';
import { lowestPhpFor } from '../../phpunit/packages.js';
import { NEWEST_MAJOR } from '../../phpunit/version.js';
import { collectionOf } from '../../suite/test-files.js';
import { counted } from '../../text/words.js';
import { recordAt } from '../../util/json.js';
import { isInside } from '../../util/paths.js';
import { isPhpName } from '../files/storage.js';
import type { Change, Finding } from '../results.js';
import type { Session } from '../session.js';
import type { Resolved } from '../settings/resolver.js';
import { findOrphans, type Orphan } from './lost-parents.js';
import { followLink } from './select-files.js';

const MOST_NAMED = 5;

/** What a migration did. */
export interface Migration {
  changes: readonly Change[];
  fixed: readonly Finding[];
}

function listed(names: readonly string[]): string {
  const distinct = [...new Set(names)];
  const rest = distinct.length > MOST_NAMED ? ` and ${distinct.length - MOST_NAMED} more` : '';
  return distinct.slice(0, MOST_NAMED).join(', ') + rest;
}

/** Notes for the summary. `groups` has the PHP files of the run by their settings. */
export function adviseOn(session: Session, groups: ReadonlyMap<Resolved, string[]>, migration?: Migration): string[] {
  const orphans = findOrphans([...groups.values()].flat(), session);
  const advice = [
    ...[true, false].map((isSkipped) => onOrphans(orphans.filter((orphan) => orphan.isSkipped === isSkipped))),
    migration && onExcludedFiles(migration, session),
    migration && onOutsideFiles(migration, session),
    ...[...groups.keys()].flatMap((settings) => [
      onGoingFurther(settings),
      onPhp(settings),
      migration && onLostAnnotations(settings, migration, session),
    ]),
  ];
  return [...new Set(advice.filter((note) => note !== undefined))];
}

function onOrphans(orphans: Orphan[]): string | undefined {
  if (!orphans[0]) return undefined;
  const classes = `${orphans.length} ${orphans.length === 1 ? 'class' : 'classes'} with tests`;
  const names = listed(orphans.map(({ name }) => name));
  const parents = listed(orphans.map(({ parent }) => parent));
  const loss = orphans[0].isSkipped ? `Skipped ${classes}` : `Could not check the parents of ${classes}`;
  return `${loss}: ${names}. Out of reach: ${parents}. Run composer install, or list base classes under testBaseClasses.`;
}

function onExcludedFiles({ changes }: Migration, { cwd, store }: Session): string | undefined {
  // A base class is excluded so that the loader leaves it alone, and is no fixture.
  const isFixture = (path: string): boolean =>
    collectionOf(path, store) === 'excluded' && !/^abstract class/m.test(store.skim(path));
  const excluded = changes.filter(({ file, status }) => status === 'modified' && isFixture(resolve(cwd, file)));
  if (excluded.length === 0) return undefined;
  return `phpunit.xml excludes ${counted(excluded.length, 'changed file')}: ${listed(excluded.map(({ file }) => file))}. A fixture that has to stay as it is belongs under "exclude" in testshift.json.`;
}

function onOutsideFiles({ changes }: Migration, { cwd, paths }: Session): string | undefined {
  const given = new Set(paths.map((path) => followLink(path, cwd)));
  const isGiven = (path: string): boolean => given.has(path) || [...given].some((folder) => isInside(path, folder));
  const outside = changes.filter(
    ({ file, status }) => status === 'modified' && isPhpName(file) && !isGiven(resolve(cwd, file)),
  );
  if (outside.length === 0) return undefined;
  return `Changed outside the given paths, since the tests need it: ${listed(outside.map(({ file }) => file))}.`;
}

const onGoingFurther = ({ target: { to, isInferred } }: Resolved): string | undefined =>
  isInferred && to.major < NEWEST_MAJOR
    ? `No target was given. To go beyond PHPUnit ${to.major}, pass --to with a version up to ${NEWEST_MAJOR}.`
    : undefined;

function onPhp({ target: { to, isInferred }, composer }: Resolved): string | undefined {
  const needed = lowestPhpFor(to);
  if (!composer || !needed || isInferred) return undefined;
  const { manifest, name } = composer;
  const isTooLow = (constraint: unknown): boolean => lowestAllowed(String(constraint))?.below(needed) === true;
  const [platform, required] = [recordAt(manifest, 'config', 'platform').php, recordAt(manifest, 'require').php];
  const start = `PHPUnit ${to.major} needs PHP ${needed}, but ${name}`;
  if (isTooLow(platform))
    return `${start} sets config.platform.php to ${platform}. Raise that, or Composer will refuse it.`;
  if (!isTooLow(required)) return undefined;
  return lowestAllowed(String(required), `${needed}.0`)
    ? `${start} also allows older ones ("${required}"). The tests will not run on those.`
    : `${start} requires "${required}". Raise that, or Composer will refuse it.`;
}

function onLostAnnotations(settings: Resolved, { fixed }: Migration, session: Session): string | undefined {
  const { target, composer, complete } = settings;
  const allows9 = lowestAllowed(composer?.constraint ?? '', '9.0.0')?.major === 9;
  if (complete || target.keepAnnotations || !allows9) return undefined;
  const isConversion = ({ rule, file }: Finding): boolean =>
    rule === 'metadata-annotation' && session.settings.forFile(resolve(session.cwd, file)) === settings;
  return fixed.some(isConversion)
    ? `${composer?.name} still allows PHPUnit 9 ("${composer?.constraint}"), which reads no attributes. If the tests have to run on that too, migrate with --keep-annotations.`
    : undefined;
}

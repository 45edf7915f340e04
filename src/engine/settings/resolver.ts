import { basename, dirname, join, resolve } from 'node:path';
import { FRAMEWORKS } from '../../js/frameworks.js';
import { CONFIGURATION_NAMES } from '../../phpunit/configuration.js';
import { MANIFEST_NAME } from '../../phpunit/manifest.js';
import { BRIDGE, sectionOf } from '../../phpunit/packages.js';
import type { Target } from '../../phpunit/version.js';
import type { Rule } from '../../rules/rule.js';
import { cached } from '../../util/collections.js';
import { foldersUpFrom, isInside, portablePath } from '../../util/paths.js';
import { UsageError } from '../errors.js';
import type { FileStore } from '../files/file-store.js';
import { PathRules } from '../files/path-rules.js';
import { type Selects, selectableNames, selectedRules } from '../selection/select-rules.js';
import { bridgeVersionIn, type ComposerPackage, type Present, readComposerPackage } from './composer.js';
import type { RunOptions } from './options.js';
import { explainUnknownRule, parseSettings, type StoredSettings } from './settings-file.js';
import { chooseTarget, parseVersion } from './target.js';

/** The settings for the files of one folder. */
export interface Resolved extends StoredSettings {
  target: Target;
  composer?: ComposerPackage;
  present?: Present;
  testBaseClasses: readonly string[];
  rules: readonly Rule[];
  selects: Selects;
  excludes(path: string): boolean;
}

function checkOptions({ to, from, only = [], skip = [], framework, jobs = 1 }: RunOptions): void {
  parseVersion('--to', to, 6);
  parseVersion('--from', from, 4);
  const unknown = [...only, ...skip].find((id) => !selectableNames().includes(id));
  if (unknown !== undefined) throw new UsageError(explainUnknownRule(unknown));
  if (framework && !FRAMEWORKS.includes(framework))
    throw new UsageError(`The framework must be one of ${FRAMEWORKS.join(', ')}, not "${framework}".`);
  if (!Number.isInteger(jobs) || jobs < 1) throw new UsageError(`jobs must be a whole number, 1 or more, not ${jobs}.`);
}

function pathRules(folder: string, patterns: readonly string[] = []): PathRules[] {
  const portable = patterns.map((pattern) => pattern.replaceAll('\\', '/').replace(/^\.\//, '/'));
  return portable.length > 0 ? [new PathRules(folder, portable)] : [];
}

/** Each file goes by the testshift.json and composer.json nearest to it, so that it is judged the same in any run. */
export class SettingsResolver {
  private readonly byFile = new Map<string, Resolved>();
  private readonly byFolder = new Map<string, Resolved>();
  private readonly bySources = new Map<string, Resolved>();
  private readonly packages = new Map<string, ComposerPackage>();
  private readonly bridged = new Map<string, Present | undefined>();
  private readonly chosenFile?: string;

  constructor(
    private readonly options: StoredSettings & RunOptions,
    private readonly cwd: string,
    private readonly store: FileStore,
    private readonly isMigrating: boolean,
  ) {
    checkOptions(options);
    this.chosenFile = options.config === undefined ? undefined : resolve(cwd, options.config);
    if (this.chosenFile && !store.exists(this.chosenFile))
      throw new UsageError(`The settings file ${options.config} does not exist.`);
  }

  forFile(path: string): Resolved {
    return cached(this.byFile, path, () =>
      cached(this.byFolder, dirname(path), (folder) => this.forFolder(this.installerOf(folder))),
    );
  }

  /** The nearest file of this name at or above a folder, within its project. */
  findUp(name: string, folder: string): string | undefined {
    return this.store.filesAbove(folder, name)[0];
  }

  /** An installed package runs on the PHPUnit of the project that installed it, unless the run is about that package. */
  private installerOf(folder: string): string {
    const { cwd, options } = this;
    const vendor = foldersUpFrom(folder).find((above) => basename(above) === 'vendor');
    if (!vendor || !this.store.exists(join(dirname(vendor), MANIFEST_NAME))) return folder;
    return ['.', ...(options.paths ?? [])].some((path) => isInside(resolve(cwd, path), vendor))
      ? folder
      : dirname(vendor);
  }

  private forFolder(folder: string): Resolved {
    const settingsPath =
      this.chosenFile ?? this.findUp('testshift.json', folder) ?? this.findUp('testshift.json', this.cwd);
    const composer = this.packageOf(folder);
    const [configuration] = composer?.constraint ? [] : this.store.filesAbove(folder, ...CONFIGURATION_NAMES);
    const bridged =
      configuration && cached(this.bridged, configuration, (path) => bridgeVersionIn(path, this.store, this.cwd));
    const present = bridged || composer?.present;
    return cached(this.bySources, `${settingsPath}\0${composer?.path}\0${present?.source}`, () =>
      this.resolve(settingsPath, composer, present),
    );
  }

  /** The nearest package that brings PHPUnit, else the nearest that has the bridge bring it, else the outermost. */
  private packageOf(folder: string): ComposerPackage | undefined {
    const above: ComposerPackage[] = [];
    for (const path of this.store.filesAbove(folder, MANIFEST_NAME)) {
      const composer = cached(this.packages, path, () => readComposerPackage(path, this.store, this.cwd));
      if (composer.constraint || composer.present) return composer;
      above.push(composer);
    }
    return above.find(({ manifest }) => sectionOf(manifest, BRIDGE)) ?? above.at(-1);
  }

  private resolve(settingsPath?: string, composer?: ComposerPackage, present?: Present): Resolved {
    const { options, cwd } = this;
    const name = settingsPath && portablePath(cwd, settingsPath);
    const stored = settingsPath && name ? parseSettings(name, this.store.read(settingsPath)) : {};
    parseVersion(`${name}: "to"`, stored.to, 6);
    parseVersion(`${name}: "from"`, stored.from, 4);
    const settings: StoredSettings = {
      ...stored,
      ...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
    };
    const skipped = options.only && !options.skip ? [] : settings.skip;
    const exclusions = [
      ...pathRules(options.exclude || !settingsPath ? cwd : dirname(settingsPath), settings.exclude),
      ...pathRules(cwd, options.alsoExclude),
    ];
    const target = chooseTarget({
      settings,
      origin: options.to === undefined ? (name ?? '') : '--to',
      isMigrating: this.isMigrating,
      composer,
      present,
    });
    const selects: Selects = (...names) =>
      (settings.only?.some((name) => names.includes(name)) ?? true) && !skipped?.some((name) => names.includes(name));
    return {
      ...settings,
      target,
      composer,
      present,
      rules: selectedRules(selects, target),
      testBaseClasses: settings.testBaseClasses ?? [],
      selects,
      excludes: (path) => exclusions.some((rules) => rules.verdict(path, false)),
    };
  }
}

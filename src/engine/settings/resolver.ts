import { dirname } from 'node:path';
import { FRAMEWORKS } from '../../js/frameworks.js';
import type { Target } from '../../phpunit/version.js';
import type { Rule } from '../../rules/rule.js';
import { cached } from '../../util/collections.js';
import { portablePath } from '../../util/paths.js';
import { UsageError } from '../errors.js';
import type { FileStore } from '../files/file-store.js';
import { PathRules } from '../files/path-rules.js';
import { type Selects, selectableNames, selectedRules } from '../selection/select-rules.js';
import { type Requirement, readPhpunitRequirement } from './composer.js';
import type { RunOptions } from './options.js';
import { explainUnknownRule, parseJsonFile, parseSettings, type StoredSettings } from './settings-file.js';
import { chooseTarget, parseVersion } from './target.js';

/** The settings for the files of one folder. */
export interface Resolved extends StoredSettings {
  target: Target;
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

/** Each file goes by the testshift.json and composer.json nearest to it, so that it is judged the same in any run. */
export class SettingsResolver {
  private readonly byFile = new Map<string, Resolved>();
  private readonly byFolder = new Map<string, Resolved>();
  private readonly bySources = new Map<string, Resolved>();
  private readonly requirements = new Map<string, Requirement | undefined>();

  constructor(
    private readonly options: StoredSettings,
    private readonly cwd: string,
    private readonly store: FileStore,
    private readonly isMigrating: boolean,
  ) {
    checkOptions(options);
  }

  forFile(path: string): Resolved {
    return cached(this.byFile, path, () => cached(this.byFolder, dirname(path), (folder) => this.forFolder(folder)));
  }

  /** The nearest file of this name at or above a folder, within its project. */
  findUp(name: string, folder: string): string | undefined {
    return this.store.filesAbove(folder, name)[0];
  }

  private forFolder(folder: string): Resolved {
    const settingsPath = this.findUp('testshift.json', folder) ?? this.findUp('testshift.json', this.cwd);
    const composerPath = this.store.filesAbove(folder, 'composer.json').find((path) => this.requirementIn(path));
    return cached(this.bySources, `${settingsPath}\0${composerPath}`, () => this.resolve(settingsPath, composerPath));
  }

  private requirementIn(path: string): Requirement | undefined {
    return cached(this.requirements, path, () => {
      const text = this.store.read(path);
      // Fixtures hold broken manifests. Only one that speaks of PHPUnit could have changed the target.
      return text?.includes('phpunit')
        ? readPhpunitRequirement(parseJsonFile(portablePath(this.cwd, path), text))
        : undefined;
    });
  }

  private resolve(settingsPath: string | undefined, composerPath: string | undefined): Resolved {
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
    const exclusions =
      settings.exclude &&
      new PathRules(
        options.exclude || !settingsPath ? cwd : dirname(settingsPath),
        settings.exclude.map((pattern) => pattern.replaceAll('\\', '/').replace(/^\.\//, '/')),
      );
    const target = chooseTarget({
      settings,
      origin: options.to === undefined ? (name ?? '') : '--to',
      isMigrating: this.isMigrating,
      requirement: composerPath ? this.requirementIn(composerPath) : undefined,
      composerName: composerPath && portablePath(cwd, composerPath),
    });
    const selects: Selects = (...names) =>
      (settings.only?.some((name) => names.includes(name)) ?? true) && !skipped?.some((name) => names.includes(name));
    return {
      ...settings,
      target,
      rules: selectedRules(selects, target),
      testBaseClasses: settings.testBaseClasses ?? [],
      selects,
      excludes: (path) => exclusions?.verdict(path, false) === true,
    };
  }
}

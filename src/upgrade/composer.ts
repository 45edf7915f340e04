import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagesListedIn } from '../phpunit/installed.js';
import { constraintOn } from '../phpunit/packages.js';
import { quoteCommand } from './command-line.js';
import { explanationIn, heldPackages, isConflict, packagesInTheWay } from './composer-conflict.js';
import type { Plan } from './plan.js';
import { type Exit, lastLines, type Processes } from './processes.js';
import { Obstacle } from './result.js';
import { workFile } from './work-folder.js';

const LOCK = 'composer.lock';
const OUTPUT = workFile('composer.txt');
const QUIET = ['--no-interaction', '--no-progress'];
const WITHOUT_LOCK = /without a lock file/;
const MOST_ATTEMPTS = 4;

/** Brings the project's packages to the new PHPUnit, and moves as few others as it can. */
export class Composer {
  private readonly packages: string[];
  private usesLock: boolean;

  constructor(
    private readonly command: readonly string[],
    private readonly plan: Plan,
    private readonly processes: Processes,
    private readonly notes: string[],
  ) {
    this.packages = [...plan.packages];
    this.usesLock = this.has(LOCK);
  }

  get mustInstall(): boolean {
    return !this.has(`${this.plan.vendor}/autoload.php`);
  }

  get hasUpdates(): boolean {
    return this.packages.length > 0;
  }

  get installCommand(): string[] {
    return [...this.command, 'install', ...QUIET];
  }

  /** This resolves in memory, and needs no file that a container might not see. A package that is to go may be any version. */
  get checkCommand(): string[] {
    const requirements = this.packages
      .filter((name) => constraintOn(this.plan.manifestAfter, name) ?? constraintOn(this.plan.manifest, name))
      .map((name) => `${name}:${constraintOn(this.plan.manifestAfter, name) ?? '*'}`);
    const flags = ['--dry-run', '--no-scripts', '--dev', '--with-all-dependencies', ...QUIET];
    return [...this.command, 'require', ...flags, ...requirements];
  }

  /** Without a lock file Composer can only update everything, so the other packages are pinned to what is installed. */
  get updateCommand(): string[] {
    const update = [...this.command, 'update', ...QUIET];
    return [...update, ...(this.usesLock ? ['--with-all-dependencies', ...this.packages] : this.pins())];
  }

  /** @throws Obstacle naming the package in the way */
  async check(): Promise<void> {
    const { manifest, manifestAfter, target } = this.plan;
    for (let attempt = 1; ; attempt++) {
      const { code, output } = await this.run(this.checkCommand);
      if (code === 0) return;
      if (!isConflict(output))
        throw new Obstacle(`Composer could not check the new requirements (exit code ${code}).`, lastLines(output));
      const held = heldPackages(output).filter((name) => constraintOn(manifest, name) && !this.packages.includes(name));
      if (held.length > 0 && attempt < MOST_ATTEMPTS) {
        this.packages.push(...held);
        continue;
      }
      const blockers = packagesInTheWay(output, this.plan.packages);
      const isRemoved = (name: string): boolean =>
        Boolean(constraintOn(manifest, name) && !constraintOn(manifestAfter, name));
      if (blockers.some(isRemoved)) {
        this.notes.push(
          `Composer could not check the requirements in advance, since ${blockers.filter(isRemoved).join(', ')} had yet to be removed.`,
        );
        return;
      }
      const cause =
        blockers.length > 0 ? `: ${blockers.join(', ')} ${blockers.length > 1 ? 'are' : 'is'} in the way` : '';
      throw new Obstacle(`Composer cannot install PHPUnit ${target.to}${cause}.`, explanationIn(output));
    }
  }

  async install(): Promise<void> {
    this.expectSuccess("install the project's packages", await this.run(this.installCommand));
    this.usesLock = this.has(LOCK);
    this.notes.push(`There was no ${this.plan.vendor} folder, so Composer installed the project's packages first.`);
  }

  async update(): Promise<void> {
    if (this.usesLock) copyFileSync(this.path(LOCK), this.path(workFile(LOCK)));
    let exit = await this.run(this.updateCommand);
    // Composer can be set to ignore the lock file.
    if (exit.code !== 0 && this.usesLock && WITHOUT_LOCK.test(exit.output)) {
      this.usesLock = false;
      exit = await this.run(this.updateCommand);
    }
    if (exit.code !== 0 && !this.usesLock && isConflict(exit.output) && this.pins().length > 0) {
      exit = await this.run([...this.command, 'update', ...QUIET]);
      this.notes.push(
        'Composer uses no lock file here and could not keep the other packages as they were, so it updated all.',
      );
    }
    this.expectSuccess('update PHPUnit', exit);
    const further = this.packages.slice(this.plan.packages.length);
    if (further.length > 0) this.notes.push(`Also updated, since the new PHPUnit needs it: ${further.join(', ')}.`);
  }

  /** What brings the old packages back, once the files are as they were. */
  undo(isLockRestored: boolean): string[] {
    const restore = this.usesLock && !isLockRestored ? [['cp', workFile(LOCK), LOCK]] : [];
    return [...restore, [...this.command, this.usesLock ? 'install' : 'update']].map(quoteCommand);
  }

  private pins(): string[] {
    const path = this.path(`${this.plan.vendor}/composer/installed.json`);
    return packagesListedIn(existsSync(path) ? readFileSync(path, 'utf8') : undefined)
      .map(({ name, version }) => [String(name), String(version)] as const)
      .filter(([name]) => constraintOn(this.plan.manifestAfter, name) && !this.packages.includes(name))
      .map(([name, version]) => `--with=${name}:${version}`);
  }

  private expectSuccess(task: string, { code, output }: Exit): void {
    if (code !== 0)
      throw new Obstacle(
        `Composer could not ${task} (exit code ${code}). ${OUTPUT} has all that it said.`,
        explanationIn(output),
      );
  }

  private async run(words: string[]): Promise<Exit> {
    // An audit asks another server, and has no bearing on the upgrade.
    const exit = await this.processes.run(words, OUTPUT, { env: { COMPOSER_NO_AUDIT: '1' } });
    this.processes.signal?.throwIfAborted();
    return exit;
  }

  private path(name: string): string {
    return join(this.processes.cwd, name);
  }

  private has(name: string): boolean {
    return existsSync(this.path(name));
  }
}

import { resolve } from 'node:path';
import { causeOf } from '../engine/errors.js';
import { type MigrateOptions, migrate } from '../engine/migrate.js';
import type { Change, MigrateResult } from '../engine/results.js';
import { verify } from '../engine/verify.js';
import { type Target, Version } from '../phpunit/version.js';
import { counted } from '../text/words.js';
import { explainChanges, groupByCause } from './causes.js';
import { checkOptions, checkPhp } from './checks.js';
import { quoteCommand } from './command-line.js';
import { checkRepository, type Repository } from './git.js';
import type { UpgradeOptions, UpgradeProgress } from './options.js';
import type { Phpunit } from './phpunit.js';
import { makePlan, targetOf } from './plan.js';
import { Processes } from './processes.js';
import { type ChangedTest, Obstacle, type SuiteRun, type UpgradeResult } from './result.js';
import { mergeRounds } from './rounds.js';
import { describeRun } from './run-summary.js';
import { filterFor, markUnstable } from './second-look.js';
import { chooseTools, commandsOf, type Tools } from './tools.js';
import { savePatch, undoFiles } from './undo.js';
import { prepareWorkFolder } from './work-folder.js';

const MOST_EVIDENCE_ROUNDS = 3;

/**
 * Runs the suite, migrates it, updates PHPUnit, runs it again and compares. This alone runs the project's code.
 * It throws for wrong options only: whatever else ends it is in the result, with the state that the project is in.
 */
export async function upgrade(options: UpgradeOptions = {}): Promise<UpgradeResult> {
  checkOptions(options);
  return new Upgrade(options).run();
}

class Upgrade {
  private readonly cwd: string;
  private readonly processes: Processes;
  private readonly settings: MigrateOptions;
  private readonly target: Target;
  private readonly rounds: Change[][] = [];
  private readonly result: UpgradeResult = {
    verdict: 'failed',
    problem: null,
    state: 'unchanged',
    before: null,
    after: null,
    comparison: null,
    causes: [],
    migration: null,
    commands: [],
    undo: [],
    notes: [],
  };
  private step = 1;

  constructor(private readonly options: UpgradeOptions) {
    const {
      onProgress,
      allowDirty,
      reportPaths,
      oldPhpunit,
      newPhpunit,
      composer,
      phpunitArguments,
      timeout,
      ...settings
    } = options;
    this.cwd = resolve(options.cwd ?? '.');
    this.processes = new Processes(this.cwd, options.signal);
    this.settings = { ...settings, complete: true };
    this.target = targetOf(this.settings);
  }

  async run(): Promise<UpgradeResult> {
    const { result, options } = this;
    let repository: Repository | undefined;
    let tools: Tools | undefined;
    try {
      if (!options.dryRun) repository = checkRepository(this.cwd, options);
      this.tell('Reading the project');
      const plan = await makePlan(this.cwd, this.target, this.settings);
      tools = chooseTools(plan, options, this.processes, result.notes);
      if (options.dryRun)
        return { ...result, verdict: 'planned', migration: plan.migration, commands: commandsOf(tools) };
      await this.check(tools);
      const before = await this.runOld(tools);
      await this.change(tools);
      await this.compare(tools, before, await this.runNew(tools));
    } catch (error) {
      const isInterrupted = options.signal?.aborted === true;
      if (!(error instanceof Obstacle) && !isInterrupted && result.state === 'unchanged') throw error;
      const { message, details } =
        error instanceof Obstacle ? error : new Obstacle(isInterrupted ? 'Interrupted.' : causeOf(error));
      Object.assign(result, { verdict: isInterrupted ? 'interrupted' : 'failed', problem: { message, details } });
    }
    if (repository) {
      const files = undoFiles(this.rounds, repository);
      const isLockRestored = files.includes('git restore .') && repository.restorable.has('composer.lock');
      result.undo = [...files, ...((result.state.startsWith('updat') && tools?.composer?.undo(isLockRestored)) || [])];
    }
    return { ...result, commands: this.processes.commands };
  }

  private async check({ oldPhpunit, newPhpunit, composer }: Tools): Promise<void> {
    const { processes, target } = this;
    prepareWorkFolder(this.cwd);
    if (composer) await checkPhp(processes, target.to);
    processes.checkProgram(oldPhpunit.command, 'Check --old-phpunit.');
    processes.checkProgram(newPhpunit.command, 'Check --new-phpunit.');
    if (composer?.hasUpdates) {
      this.tell(`Asking Composer for PHPUnit ${target.to}`);
      await composer.check();
    }
    if (composer?.mustInstall) {
      this.tell("Installing the project's packages");
      await composer.install();
    }
    this.tell(composer?.hasUpdates ? `Composer can install PHPUnit ${target.to}` : 'The project is ready', {
      isDone: true,
    });
  }

  private async runOld({ oldPhpunit, newPhpunit, composer }: Tools): Promise<SuiteRun> {
    this.step = 2;
    this.tell('Running the old PHPUnit');
    await oldPhpunit.identify();
    const { version } = oldPhpunit;
    const { to } = this.target;
    if (version && version.major > to.major)
      throw new Obstacle(`The suite runs on PHPUnit ${version} already, which is above ${to}.`);
    if (version?.major === to.major)
      this.result.notes.push(
        `The first run was on PHPUnit ${to.major} too, so only the migration was checked, not a change of version.`,
      );
    // Later rounds could not tell it any more, with the new PHPUnit installed.
    const from = version ?? this.target.from;
    if (from && from.major >= 4) this.settings.from ??= Version.parse(String(from)) ? String(from) : from.major;
    const before = await this.runSuite(oldPhpunit, 'before', 'Running the old PHPUnit');
    this.result.before = before;
    // Asked now, since the migration drops these settings.
    this.settings.evidenceBefore = oldPhpunit.mayThrowPhpErrors() ? before.log : undefined;
    // Not earlier, since such a command may replace the old PHPUnit.
    if (!composer) await newPhpunit.identify();
    return before;
  }

  private async change({ composer }: Tools): Promise<void> {
    const { result } = this;
    this.step = 3;
    this.tell('Migrating');
    const migration = await migrate(this.settings);
    this.record(migration);
    this.tell('Migrated the files', { isDone: true });
    if (!composer?.hasUpdates) return;
    this.tell('Updating PHPUnit with Composer');
    result.state = 'updating';
    await composer.update();
    result.state = 'updated';
    for (const target of migration.targets)
      target.nextSteps = target.nextSteps.filter((step) => !/^composer update/.test(step));
    this.tell('Composer has updated PHPUnit', { isDone: true });
  }

  private async runNew({ newPhpunit }: Tools): Promise<SuiteRun> {
    const { to } = this.target;
    this.step = 4;
    this.tell('Running the new PHPUnit');
    if (newPhpunit.version?.major !== to.major) await newPhpunit.identify();
    const { version, command } = newPhpunit;
    if (version && version.major < to.major)
      throw new Obstacle(`${quoteCommand(command)} is PHPUnit ${version}, not ${to}, so a run would prove nothing.`);
    for (let round = 0; ; round++) {
      const after = await this.runSuite(newPhpunit, 'after', 'Running the new PHPUnit');
      if (round === MOST_EVIDENCE_ROUNDS || after.failed + after.issues.length === 0) return after;
      this.tell('Learning from the run');
      const evidence = after.events ? [after.log, after.events] : [after.log];
      const migration = await migrate({ ...this.settings, evidence });
      if (migration.changes.length === 0) return after;
      this.record(migration);
      this.tell(`The run showed how to mend ${counted(migration.changes.length, 'more file')}`, { isDone: true });
    }
  }

  private async compare({ newPhpunit }: Tools, before: SuiteRun, after: SuiteRun): Promise<void> {
    const { result, cwd } = this;
    this.step = 5;
    this.tell('Comparing');
    const eventsOf = ({ events }: SuiteRun): string | undefined => (events ? resolve(cwd, events) : undefined);
    const logs = { events: eventsOf(after), eventsBefore: eventsOf(before) };
    const comparison = await verify(resolve(cwd, before.log), resolve(cwd, after.log), logs);
    const changed = await explainChanges(cwd, [before.log, after.log], comparison, result.migration?.findings ?? []);
    Object.assign(result, {
      after,
      comparison,
      causes: groupByCause(changed),
      verdict: comparison.passed ? 'kept' : 'changed',
    });
    if (changed.length > 0) await this.runAgain(newPhpunit, changed);
    this.tell('Compared', { isDone: true });
  }

  private async runAgain(phpunit: Phpunit, changed: ChangedTest[]): Promise<void> {
    const message = 'Running the changed tests once more';
    this.tell(message);
    try {
      const filter = filterFor(changed, [...phpunit.command, ...(this.options.phpunitArguments ?? [])]);
      const { log } = await phpunit.run('again', (tests) => this.tell(message, { tests }), filter);
      await markUnstable(this.cwd, log, changed);
    } catch (error) {
      if (!(error instanceof Obstacle) || this.options.signal?.aborted) throw error;
      // Where all have vanished, there may be nothing to run.
      if (changed.some(({ after }) => after))
        this.result.notes.push(`It is not known which tests are unstable. ${error.message}`);
    }
  }

  private async runSuite(phpunit: Phpunit, name: string, message: string): Promise<SuiteRun> {
    this.tell(message);
    const run = await phpunit.run(name, (tests) => this.tell(message, { tests }));
    this.tell(describeRun(run), { isDone: true });
    return run;
  }

  private record(migration: MigrateResult): void {
    const { result } = this;
    result.migration = result.migration ? mergeRounds(result.migration, migration) : migration;
    if (result.state === 'unchanged' && migration.changes.length > 0) result.state = 'migrated';
    savePatch(this.cwd, this.rounds.push(migration.changes) - 1, migration.changes);
  }

  private tell(message: string, more?: Partial<UpgradeProgress>): void {
    this.options.onProgress?.({ step: this.step, message, ...more });
  }
}

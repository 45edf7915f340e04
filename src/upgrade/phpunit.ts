import { existsSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { causeOf } from '../engine/errors.js';
import { Version } from '../phpunit/version.js';
import { counted } from '../text/words.js';
import type { UpgradeOptions, UpgradeProgress } from './options.js';
import { type Exit, lastLines, type Processes } from './processes.js';
import { Obstacle, type SuiteRun } from './result.js';
import { countOutcomes, fatalErrorIn } from './run-summary.js';
import { RunWatcher } from './run-watcher.js';
import { configurationOf, readConfiguration, replaceConfiguration, writeSteadyCopy } from './steady-configuration.js';
import { workFile } from './work-folder.js';

const POLL_MS = 200;
const UNKNOWN_OPTION = /(Unknown|unrecognized) option|option does not exist/i;
const NEEDS_OTHER_PHP = /PHPUnit (requires|is supported on) PHP|dependencies require a PHP version/;
const TEST_FOLDERS = ['tests', 'test', 'Tests'];

type Watch = (tests: NonNullable<UpgradeProgress['tests']>) => void;

const filesOf = (name: string): Record<'log' | 'events' | 'output', string> => ({
  log: workFile(`${name}.xml`),
  events: workFile(`${name}-events.txt`),
  output: workFile(`${name}-output.txt`),
});

/** The old or the new PHPUnit. */
export class Phpunit {
  /** Known once it has been asked, and has told. */
  version?: Version;
  /** ParaTest and PHPUnit 4.8 lack some of the flags. */
  private flags: 'all' | 'teamcity' | 'junit' = 'all';
  private needsFolder: boolean;
  private lacksDriver = false;

  constructor(
    private readonly side: 'old' | 'new',
    readonly command: readonly string[],
    private readonly expected: Version | undefined,
    private readonly options: UpgradeOptions,
    private readonly processes: Processes,
    private readonly notes: string[],
  ) {
    // Another command may name the tests itself. If it does not, it will print its usage.
    this.needsFolder = !options[`${side}Phpunit`] && !options.phpunitArguments?.length;
  }

  /** @throws Obstacle if it refuses its PHP */
  async identify(): Promise<void> {
    const { timeout } = this.options;
    const { code, output } = await this.processes.run([...this.command, '--version'], workFile('version.txt'), {
      timeout,
    });
    this.processes.signal?.throwIfAborted();
    if (code !== 0 && NEEDS_OTHER_PHP.test(output))
      throw new Obstacle(`The ${this.side} PHPUnit does not run on the PHP that its command uses.`, lastLines(output));
    const [major, minor, patch] = /PHPUnit (\d+)\.(\d+)\.(\d+)/.exec(output)?.slice(1).map(Number) ?? [];
    this.version = major === undefined ? undefined : new Version(major, minor, patch);
    if (/ParaTest/.test(output)) this.flags = 'teamcity';
  }

  /** Our flags come before the user's, since old releases take what follows a path for another one. */
  commandFor(name: string, extra: readonly string[] = []): string[] {
    const { log, events } = filesOf(name);
    const major = this.flags === 'all' ? ((this.version ?? this.expected)?.major ?? 0) : 0;
    const progress = this.flags === 'junit' ? [] : [major >= 10 ? '--log-events-text' : '--log-teamcity', events];
    // The result cache would be a change in the tree.
    const cache = major >= 10 ? ['--cache-directory', workFile('cache')] : major >= 8 ? ['--do-not-cache-result'] : [];
    const words = [
      ...this.command,
      '--log-junit',
      log,
      ...progress,
      ...cache,
      ...(this.lacksDriver ? ['--no-coverage'] : []),
      ...extra,
      ...(this.options.phpunitArguments ?? []),
    ];
    const { cwd } = this.processes;
    if (!this.needsFolder || configurationOf(cwd, words)) return words;
    const { paths = [] } = this.options;
    const folder =
      paths.length === 1 && paths[0] !== '.' ? paths[0] : TEST_FOLDERS.find((each) => existsSync(resolve(cwd, each)));
    return [...words, (folder ?? '.').replace(/^-/, './-')];
  }

  /** Whether its configuration lets PHP's warnings and notices become exceptions, as they do by default up to 9. */
  mayThrowPhpErrors(): boolean {
    const { cwd } = this.processes;
    const path = configurationOf(cwd, this.commandFor('before'));
    return path === undefined || !readConfiguration(cwd, path)?.ignoresPhpErrors;
  }

  /** @throws Obstacle if the run leaves no usable log */
  async run(name: string, watch: Watch, extra: readonly string[] = []): Promise<SuiteRun> {
    const { cwd, signal } = this.processes;
    const { log, events, output } = filesOf(name);
    const [exit, watcher] = await this.start(name, watch, extra);
    const run = `The run on the ${this.side} PHPUnit`;
    const place = watcher.total === undefined && existsSync(resolve(cwd, events)) === false ? '' : ` ${watcher.place}`;
    if (signal?.aborted) throw new Obstacle(`${run} was interrupted${place}.`);
    if (exit.timedOut)
      throw new Obstacle(`${run} was stopped after ${this.options.timeout} s${place}.`, lastLines(exit.output, 3));
    try {
      const { lastOutcome, ...counts } = await countOutcomes(cwd, log, events);
      const { done, total = 0 } = watcher;
      if (lastOutcome === 'failed' && done < total && watcher.last)
        this.note(`${run} seems to have stopped at a failure, after ${done} of ${counted(total, 'test')}.`);
      if (watcher.isInTest && fatalErrorIn(exit.output, cwd) && exit.code > 2) throw new Error('it is cut off');
      const version = this.version ? `${this.version}.${this.version.patch}` : null;
      return { version, exitCode: exit.code, ...counts, log, output };
    } catch (error) {
      if (this.adapt(exit)) return this.run(name, watch, extra);
      const fatal = fatalErrorIn(exit.output, cwd);
      const what = fatal || watcher.isInTest || exit.code > 128 ? `died${place}` : `left no usable log`;
      const why =
        what.startsWith('died') || !existsSync(resolve(cwd, log)) ? '' : ` ${causeOf(error).replace(/\. .*/, '.')}`;
      throw new Obstacle(
        `${run} ${what} (exit code ${exit.code}).${why} Its output is in ${output}.`,
        fatal ? [fatal] : lastLines(exit.output),
      );
    }
  }

  private async start(name: string, watch: Watch, extra: readonly string[]): Promise<[Exit, RunWatcher]> {
    const { cwd } = this.processes;
    const { log, events, output } = filesOf(name);
    for (const file of [log, events]) rmSync(resolve(cwd, file), { force: true });
    let words = this.commandFor(name, extra);
    const configuration = configurationOf(cwd, words);
    const copy = configuration === undefined ? undefined : writeSteadyCopy(cwd, configuration);
    if (copy) {
      words = replaceConfiguration(words, copy.path) ?? this.commandFor(name, ['--configuration', copy.path, ...extra]);
      this.note(`The runs ignore ${copy.dropped.join(' and ')} in ${configuration}, so that they can be compared.`);
    }
    const watcher = new RunWatcher(resolve(cwd, events));
    const timer = setInterval(() => {
      watcher.update();
      watch({ done: watcher.done, total: watcher.total, current: watcher.current });
    }, POLL_MS);
    try {
      const exit = await this.processes.run(words, output, { timeout: this.options.timeout });
      watcher.update();
      return [exit, watcher];
    } finally {
      clearInterval(timer);
      if (copy) rmSync(resolve(cwd, copy.path), { force: true });
    }
  }

  /** Whether another command line may do better than the one that got this answer. */
  private adapt({ output }: Exit): boolean {
    if (UNKNOWN_OPTION.test(output)) {
      const fewer = ({ all: 'teamcity', teamcity: 'junit', junit: undefined } as const)[this.flags];
      this.flags = fewer ?? this.flags;
      return fewer !== undefined;
    }
    if (!this.lacksDriver && output.includes('No code coverage driver available')) {
      this.lacksDriver = true;
      this.note(
        `The ${this.side} PHPUnit runs no test while a coverage report is asked for and PHP has no driver, so it was given --no-coverage. Pass that too, or install pcov or Xdebug.`,
      );
      return true;
    }
    const wantsFolder = !this.needsFolder && /^Usage:\s+phpunit/m.test(output);
    this.needsFolder ||= wantsFolder;
    return wantsFolder;
  }

  private note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }
}

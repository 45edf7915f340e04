import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { eventIn } from '../junit/events.js';
import { idOfEventSubject } from '../junit/names.js';

const TEAMCITY = /^##teamcity\[(\w+) (?:name|count)='((?:\|.|[^'|])*)'/;

/** Follows a run through the log that PHPUnit writes as it goes: its events from 10, and TeamCity's format before. */
export class RunWatcher {
  total?: number;
  done = 0;
  /** The test, data provider or class that is running. */
  current?: string;
  /** The test that ended last. */
  last?: string;
  /** Whether a test has begun and not ended. */
  isInTest = false;
  private className = '';
  private position = 0;
  private rest = '';
  private readonly decoder = new StringDecoder();
  private readonly buffer = Buffer.alloc(64 * 1024);

  constructor(private readonly path: string) {}

  /** Reads what has been added. */
  update(): void {
    if (!existsSync(this.path)) return;
    const file = openSync(this.path, 'r');
    try {
      for (let size = 1; size > 0; this.position += size) {
        size = readSync(file, this.buffer, 0, this.buffer.length, this.position);
        const lines = (this.rest + this.decoder.write(this.buffer.subarray(0, size))).split(/\r?\n/);
        this.rest = lines.pop()?.slice(0, this.buffer.length) ?? '';
        for (const line of lines) this.read(line);
      }
    } finally {
      closeSync(file);
    }
  }

  /** For the end of a sentence. */
  get place(): string {
    if (this.current) return `in ${this.current}`;
    return this.last ? `after ${this.last}` : 'before its first test';
  }

  private read(line: string): void {
    const [, type, value] = TEAMCITY.exec(line) ?? [];
    if (type && value !== undefined) this.readTeamcity(type, value.replace(/\|(.)/g, '$1'), line);
    const event = type ? undefined : eventIn(line);
    if (event) this.readEvent(event.name, event.detail);
  }

  private readTeamcity(type: string, name: string, line: string): void {
    if (type === 'testCount') this.total = Number(name);
    if (type === 'testSuiteStarted' && line.includes(`::\\${name}'`)) this.current = this.className = name;
    if (type === 'testStarted')
      this.start(name.startsWith(`${this.className}::`) ? name : `${this.className}::${name}`);
    if (type === 'testFinished') this.finish();
  }

  private readEvent(name: string, detail: string): void {
    if (name === 'Test Runner Execution Started') this.total = Number.parseInt(detail, 10);
    if (name === 'Data Provider Method Called') this.current = `the data provider ${detail.split(' ', 1)[0]}`;
    // A test whose setUp() throws never finishes.
    if (name === 'Test Runner Execution Finished' && this.isInTest) this.finish();
    if (name.startsWith('Data Provider Method Finished') || name === 'Test Runner Execution Finished')
      this.current = undefined;
    if (name === 'Test Suite Started') this.current = detail.replace(/, \d+ tests?$/, '');
    if (name === 'Test Preparation Started') this.start(idOfEventSubject(detail));
    if (name === 'Test Finished' || (name === 'Test Skipped' && !this.isInTest)) this.finish();
  }

  private start(test: string): void {
    // A test that is skipped early never finishes.
    if (this.isInTest) this.finish();
    this.current = test;
    this.isInTest = true;
  }

  private finish(): void {
    this.done++;
    if (this.isInTest) this.last = this.current;
    this.current = undefined;
    this.isInTest = false;
  }
}

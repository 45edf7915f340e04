import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { detached, idOfEventSubject } from './names.js';

/** What PHPUnit said about a test, a class or the run. */
export interface Issue {
  /** `php-error` is a warning or notice of PHP's that was not silenced. The others are PHPUnit's own. */
  type: 'error' | 'warning' | 'deprecation' | 'notice' | 'risky' | 'skipped' | 'hook-failed' | 'php-error';
  /** A test's id or a class. Empty for the run. */
  subject: string;
  message: string;
}

const MAX_MESSAGE_LINES = 3;
const MAX_MESSAGE = 600;
const TELEMETRY = /^\[[\d:. /]+\] \[\d+ bytes\] /;
const SILENCED = /, (suppressed using operator|ignored by \w+)\)/;
const PLACE = /\) in .*:\d+$/;
const FIRST_EVENT = /^(\[[^\]]*\] )*PHPUnit Started /;
const EVENT =
  /^((?:Test|PHPUnit|Before|After|Data|Assertion|Mock|Partial|Bootstrap|Extension|Event|Child|Pre|Post|Comparator|Static)(?: (?:[A-Z]\w*|for|with)\b(?![\\:]\S))+)(?: \((.*)| \S+:$|:$|$)/;

const ISSUE_TYPES = new Map<string, Issue['type']>([
  ['Test Triggered PHPUnit Error', 'error'],
  ['Test Triggered PHPUnit Warning', 'warning'],
  ['Test Triggered PHPUnit Deprecation', 'deprecation'],
  ['Test Triggered PHPUnit Notice', 'notice'],
  ['Test Triggered PHP Warning', 'php-error'],
  ['Test Triggered PHP Notice', 'php-error'],
  ['Test Triggered Warning', 'php-error'],
  ['Test Triggered Notice', 'php-error'],
  ['Test Considered Risky', 'risky'],
  ['Test Skipped', 'skipped'],
  ['Test Marked Incomplete', 'skipped'],
  ['Test Suite Skipped', 'skipped'],
  ['Before First Test Method Errored', 'hook-failed'],
  ['Before First Test Method Failed', 'hook-failed'],
  ['Test Runner Triggered Warning', 'warning'],
  ['Test Runner Triggered PHPUnit Warning', 'warning'],
  ['Test Runner Triggered Deprecation', 'deprecation'],
  ['Test Runner Triggered PHPUnit Deprecation', 'deprecation'],
  ['Test Runner Triggered Notice', 'notice'],
  ['Test Runner Triggered PHPUnit Notice', 'notice'],
]);

/** The event that a line starts, with what stands in its brackets. Any other line continues a message. */
export function eventIn(line: string): { name: string; detail: string } | undefined {
  const [, name, detail = ''] = EVENT.exec(line.replace(TELEMETRY, '')) ?? [];
  return name === undefined ? undefined : { name, detail: detail.replace(/\)$/, '') };
}

export async function isEventLog(path: string): Promise<boolean> {
  const file = await open(path).catch(() => undefined);
  const head = await file?.read(Buffer.alloc(200), 0, 200, 0).catch(() => undefined);
  await file?.close();
  return FIRST_EVENT.test(head?.buffer.toString() ?? '');
}

/** Reads what `--log-events-text` writes from PHPUnit 10: all that the JUnit log leaves out since then. */
export async function readIssues(path: string): Promise<Issue[]> {
  const issues: Issue[] = [];
  let pending: { name: string; detail: string; lines: string[] } | undefined;
  let running: string | undefined;
  const flush = (): void => {
    const type = pending && ISSUE_TYPES.get(pending.name);
    if (!pending || !type || SILENCED.test(pending.detail)) return;
    // PHPUnit names the nearest test object on the stack, which for a closure from a provider is not the test.
    issues.push(toIssue(type, type === 'php-error' && running ? { ...pending, detail: running } : pending));
  };
  for await (const line of createInterface({ input: createReadStream(path), crlfDelay: Number.POSITIVE_INFINITY })) {
    const event = eventIn(line);
    if (event) {
      flush();
      if (event.name === 'Test Preparation Started') running = event.detail;
      else if (event.name === 'Test Finished') running = undefined;
      pending = { ...event, lines: [] };
    } else if (pending && line.trim() && pending.lines.length < MAX_MESSAGE_LINES) pending.lines.push(line.trim());
  }
  flush();
  return issues;
}

function toIssue(
  type: Issue['type'],
  { name, detail, lines }: { name: string; detail: string; lines: string[] },
): Issue {
  const issue = (subject: string, ...parts: string[]): Issue => ({
    type,
    subject: detached(subject),
    message: detached(
      parts
        .join('\n')
        .replace(/([.:])\n/g, '$1 ')
        .replaceAll('\n', ': ')
        .slice(0, MAX_MESSAGE),
    ),
  });
  if (name.startsWith('Test Runner')) return issue('', detail, ...lines);
  if (type === 'hook-failed') return issue(detail.split('::', 1)[0] ?? '', ...lines);
  if (name !== 'Test Suite Skipped') return issue(idOfEventSubject(detail.replace(PLACE, '')), ...lines);
  const [className = '', ...reason] = detail.split(', ');
  return issue(className, reason.join(', '));
}

import { dirname, join, resolve } from 'node:path';
import { groupBy } from '../util/collections.js';
import { recordAt } from '../util/json.js';
import { portablePath } from '../util/paths.js';
import { causeOf, UsageError } from './errors.js';
import { writeAtomically } from './files/write.js';
import type { Finding } from './results.js';
import type { Session } from './session.js';
import { valibot } from './settings/schema.js';
import { parseJsonFile } from './settings/settings-file.js';

const NAME = 'testshift-baseline.json';
const VERSION = 1;

/** Free of lines and messages, so that it survives edits around a finding and new wording. */
interface Entry {
  file: string;
  rule: string;
  test: string | null;
  count: number;
}

const keyOf = ({ file, rule, test }: Omit<Entry, 'count'>): string => `${file}\0${rule}\0${test ?? ''}`;

/** The findings that a project has decided to live with. */
export class Baseline {
  readonly path: string;

  constructor(private readonly session: Session) {
    const { settings, cwd, files } = session;
    const [first] = files;
    const find = (name: string): string | undefined =>
      settings.findUp(name, cwd) ?? (first && settings.findUp(name, dirname(first)));
    this.path = find(NAME) ?? join(dirname(settings.findUp('testshift.json', cwd) ?? join(cwd, NAME)), NAME);
  }

  /** The findings beyond those that it holds. */
  filter(findings: Finding[]): Finding[] {
    const allowance = new Map(this.read().map((entry) => [keyOf(entry), entry.count]));
    if (allowance.size === 0) return findings;
    return findings.filter((finding) => {
      const key = keyOf(this.entryFor(finding));
      const left = allowance.get(key) ?? 0;
      allowance.set(key, left - 1);
      return left <= 0;
    });
  }

  /** Keeps what it holds about files and rules that this run did not look at. */
  update(findings: Finding[]): void {
    const { session } = this;
    const kept = this.read().filter(({ file, rule }) => {
      const path = resolve(dirname(this.path), file);
      return (
        session.store.exists(path) &&
        (!session.files.has(path) || session.hasFailed(path) || !session.settings.forFile(path).selects(rule))
      );
    });
    const current = [
      ...groupBy(
        findings.map((finding) => this.entryFor(finding)),
        keyOf,
      ).values(),
    ].map((group) => ({ ...(group[0] as Entry), count: group.length }));
    const entries = [...kept, ...current].sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
    try {
      writeAtomically(this.path, `${JSON.stringify({ version: VERSION, findings: entries }, null, 2)}\n`);
    } catch (error) {
      throw new UsageError(`${session.nameOf(this.path)} cannot be written: ${causeOf(error)}`);
    }
  }

  private entryFor({ file, rule, test }: Finding): Omit<Entry, 'count'> {
    return { file: portablePath(dirname(this.path), resolve(this.session.cwd, file)), rule, test };
  }

  private read(): Entry[] {
    const { store } = this.session;
    if (!store.exists(this.path)) return [];
    const name = this.session.nameOf(this.path);
    const json = parseJsonFile(name, store.read(this.path));
    const { version } = recordAt(json);
    if (typeof version === 'number' && version > VERSION)
      throw new UsageError(`${name} has format version ${version}, which needs a newer testshift.`);
    const v = valibot();
    const entry = v.object({ file: v.string(), rule: v.string(), test: v.nullable(v.string()), count: v.number() });
    const result = v.safeParse(v.object({ version: v.literal(VERSION), findings: v.array(entry) }), json);
    if (!result.success)
      throw new UsageError(
        `${name} is no baseline: ${result.issues[0].message}. Delete it, and run lint --update-baseline.`,
      );
    return result.output.findings;
  }
}

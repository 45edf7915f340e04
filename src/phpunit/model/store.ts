import { cached } from '../../util/collections.js';
import { lazily } from '../../util/load.js';
import { namespacedName } from '../names.js';
import { Version } from '../version.js';
import model from './api.json' with { type: 'json' };
import { type ApiClass, type ApiMember, readDeclaration } from './declarations.js';

/** A recorded release. `name` is how facts and messages call it: `10` for the first of that major. */
export interface Release {
  name: string;
  version: Version;
}

/** All that the model holds on one class. Lines are read when they are asked for, since a hook asks for few. */
export class Entry {
  private readonly members = new Map<string, ApiMember[]>();
  private heads?: ApiClass[];
  private lines?: Map<string, string[]>;

  constructor(
    readonly name: string,
    private readonly text: string,
    private readonly start: number,
  ) {}

  /** The forms that its head has had. */
  get forms(): ApiClass[] {
    this.heads ??= (this.linesByKey().get('') ?? []).map((line) => readDeclaration(line, this.name) as ApiClass);
    return this.heads;
  }

  /** The forms that a member has had. Its key is `name()` in lower case, `$name` or `NAME`. */
  member(key: string): ApiMember[] {
    const lines = this.linesByKey().get(key);
    return lines
      ? cached(this.members, key, () => lines.map((line) => readDeclaration(line, this.name) as ApiMember))
      : [];
  }

  keys(): string[] {
    return [...this.linesByKey().keys()].filter((key) => key !== '');
  }

  private linesByKey(): Map<string, string[]> {
    if (this.lines) return this.lines;
    this.lines = new Map();
    const line = /\n(\d\S* (?:[a-z]+ )*?(?:(\w+)\(|(\$\w+)|const (\w+)|(?:class|interface|trait|enum)\b).*)/y;
    line.lastIndex = this.start;
    for (let match = line.exec(this.text); match; match = line.exec(this.text)) {
      const key = match[2] ? `${match[2].toLowerCase()}()` : (match[3] ?? match[4] ?? '');
      cached(this.lines, key, () => []).push(match[1] as string);
    }
    return this.lines;
  }
}

const keyOf = (name: string): string => namespacedName(name.replace(/^\\(?=.)/, '')).toLowerCase();

const zlib = lazily<typeof import('node:zlib')>('node:zlib');
const PACKED = new Map(Object.entries(model.sections));
const sections = new Map<string, Map<string, Entry[]>>();
const found = new Map<string, readonly Entry[]>();
let recorded: Release[] | undefined;

function unpack(section: string): Map<string, Entry[]> {
  const packed = PACKED.get(section);
  const text = packed ? zlib().brotliDecompressSync(Buffer.from(packed, 'base64')).toString('latin1') : '';
  const entries = new Map<string, Entry[]>();
  for (const { 1: name = '', index } of text.matchAll(/\n(\D.*)/g))
    cached(entries, keyOf(name), () => []).unshift(new Entry(name, text, index + name.length + 1));
  return entries;
}

function lookUp(name: string): readonly Entry[] {
  const key = keyOf(name);
  const section = key === '\\' ? '' : /^phpunit[\\_]([a-z]+)/.exec(key)?.[1];
  return (section !== undefined && cached(sections, section, unpack).get(key)) || [];
}

/** The entries of a class under its underscore name and its namespaced one, in that order. */
export const entriesOf = (name: string): readonly Entry[] => cached(found, name, lookUp);

/** Oldest first. */
export function releases(): readonly Release[] {
  recorded ??= model.releases.split(' ').map((pair) => {
    const [name = '', exact = ''] = pair.split('=');
    const [major = 0, minor, patch] = exact.split('.').map(Number);
    return { name, version: new Version(major, minor, patch) };
  });
  return recorded;
}

import type { Range } from '../text/source-text.js';

export type ImportKind = 'class' | 'function' | 'const';

export interface Import {
  kind: ImportKind;
  /** Fully qualified, without a leading backslash. */
  name: string;
  alias: string;
  nameRange: Range;
  /** Shared by the imports of one `use`. */
  statement: Range;
}

export const shortName = (name: string): string => name.slice(name.lastIndexOf('\\') + 1);

export const withoutRoot = (name: string): string => (name.startsWith('\\') ? name.slice(1) : name);

/** The first part of a name's namespace. */
export const vendorOf = (name: string): string => /^\\?([^\\]+)\\/.exec(name)?.[1] ?? '';

export const sameName = (a: string, b: string): boolean =>
  a === b || (Math.abs(a.length - b.length) < 2 && withoutRoot(a).toLowerCase() === withoutRoot(b).toLowerCase());

const RESERVED =
  /^(self|static|parent|array|callable|class|function|list|new|null|true|false|default|print|echo|empty|exit|die|isset|unset|if|for|try|catch|throw|return|use|namespace|interface|trait|abstract|final|fn|match)$/i;

/** Whether `::class` may follow this name. */
export const isClassName = (name: string): boolean =>
  !RESERVED.test(withoutRoot(name)) &&
  /^\\?[A-Za-z_\x80-\uffff][\w\x80-\uffff\\]*$/.test(name) &&
  !/\\(?:[\d\\]|$)/.test(name);

/** One `namespace` section of a file, or a whole file that has none. */
export class Namespace implements Range {
  readonly imports: Import[] = [];
  private readonly aliases = new Map<string, Import>();
  end = Number.POSITIVE_INFINITY;

  /** `start` is the offset after the opening tag, `declare` or `namespace`: the first place for an import. */
  constructor(
    readonly name: string,
    public start: number,
  ) {}

  add(imported: Import): void {
    this.imports.push(imported);
    this.aliases.set(`${imported.kind} ${imported.alias.toLowerCase()}`, imported);
  }

  importOf(alias: string, kind: ImportKind = 'class'): Import | undefined {
    return this.aliases.get(`${kind} ${alias.toLowerCase()}`);
  }

  qualify(name: string): string {
    return this.name === '' ? name : `${this.name}\\${name}`;
  }

  /** The class that a name in code means. */
  resolve(written: string): string {
    if (written.startsWith('\\')) return written.slice(1);
    const first = written.includes('\\') ? written.slice(0, written.indexOf('\\')) : written;
    if (first.toLowerCase() === 'namespace') return this.qualify(written.slice(first.length + 1));
    const imported = this.importOf(first);
    return imported ? imported.name + written.slice(first.length) : this.qualify(written);
  }

  /** The shortest way to write a class here that needs no new import. */
  spell(name: string): string {
    const fullName = withoutRoot(name);
    const alias = this.imports.find((imported) => imported.kind === 'class' && imported.name === fullName)?.alias;
    const short = alias ?? shortName(fullName);
    const isGlobalUnimported = alias === undefined && !fullName.includes('\\');
    return !isGlobalUnimported && this.resolve(short) === fullName && isClassName(short) ? short : `\\${fullName}`;
  }
}

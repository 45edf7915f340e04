import { splitWords } from './tags.js';

export interface Comparison {
  operator: string;
  version: string;
}

export type Requirement =
  | { kind: 'PHP' | 'PHPUnit'; comparison?: Comparison; constraint?: string }
  | { kind: 'extension'; name: string; comparison?: Comparison }
  | { kind: 'OS' | 'OSFAMILY' | 'function'; name: string }
  | { kind: 'setting'; name: string; value?: string };

const comparisonOf = (operator: string | undefined, version: string): Comparison => ({
  operator: operator || '>=',
  version,
});

/** What a `@requires` line demands. Nothing, where PHPUnit matched none of its forms. */
export function readRequirement(value: string): Requirement | undefined {
  const [kind = '', ...parts] = splitWords(value);
  const rest = parts.join(' ');
  if (rest === '') return undefined;
  switch (kind) {
    case 'PHP':
    case 'PHPUnit': {
      const [, operator, version] = /^([<>=!]{0,2}) ?([\d.-]+(?:dev|(?:RC|alpha|beta)[\d.])?)$/.exec(rest) ?? [];
      if (version) return { kind, comparison: comparisonOf(operator, version) };
      return /^[\d .|~^-]+$/.test(rest) ? { kind, constraint: rest } : undefined;
    }
    case 'OS':
    case 'OSFAMILY':
      return { kind, name: rest };
    case 'function':
    case 'extension': {
      const name = /^[^ <>=!]+/.exec(rest)?.[0] ?? '';
      const [whole, operator, version] = /^ ?([<>=!]{0,2}) ?([\d.-]*)$/.exec(rest.slice(name.length)) ?? [];
      if (name === '' || whole === undefined) return undefined;
      return kind === 'extension' && version
        ? { kind, name, comparison: comparisonOf(operator, version) }
        : { kind, name };
    }
    case 'setting': {
      const [name = '', setting, surplus] = parts;
      return surplus === undefined && /^[\w.-]*$/.test(setting ?? '') ? { kind, name, value: setting } : undefined;
    }
    default:
      return undefined;
  }
}

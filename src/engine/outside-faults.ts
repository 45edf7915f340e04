import type { PhpFile } from '../php/file.js';
import type { Context, Diagnostic } from '../rules/rule.js';
import { cached } from '../util/collections.js';
import { runChecks } from './run-checks.js';
import type { Resolved } from './settings/resolver.js';

/** What the rules say about files outside the run. A base class is asked about by each heir, in each pass. */
export class OutsideFaults {
  private readonly known = new Map<Resolved, Map<string, { text: string; faults: Diagnostic[] }>>();

  of(file: PhpFile, settings: Resolved, context: Context): readonly Diagnostic[] {
    const byPath = cached(this.known, settings, () => new Map());
    const known = byPath.get(file.path);
    if (known?.text === file.text) return known.faults;
    // Without their fixes and nodes, which would keep whole trees alive.
    const faults = runChecks(settings.rules, file, { ...context, faultsOf: () => [] }).map(
      ({ at: { start, end }, fix, ...rest }) => ({ ...rest, at: { start, end } }),
    );
    byPath.set(file.path, { text: file.text, faults });
    return faults;
  }
}

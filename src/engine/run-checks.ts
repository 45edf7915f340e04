import { JsFile } from '../js/file.js';
import { PhpFile } from '../php/file.js';
import { Configuration } from '../phpunit/configuration.js';
import { Manifest } from '../phpunit/manifest.js';
import type { Check, Context, Diagnostic, Effect, Rule, Severity } from '../rules/rule.js';
import type { ParsedFile } from '../text/parsed-file.js';
import { triggeredChecks } from './triggers.js';

/** With its rule's defaults filled in. `source` is the id of that rule, which may report under another's. */
export type FullDiagnostic = Diagnostic &
  Required<Pick<Diagnostic, 'rule' | 'kind' | 'severity' | 'effect'>> & { source: string };

const EFFECTS: Record<Severity, Effect> = { error: 'loses-tests', warning: 'exit-code', notice: 'review' };

function diagnosticsOf(check: Check, file: ParsedFile, context: Context): Iterable<Diagnostic> | undefined {
  if (file instanceof PhpFile) return check.php?.(file, context);
  if (file instanceof JsFile) return check.js?.(file, context);
  if (file instanceof Manifest) return check.manifest?.(file, context);
  return file instanceof Configuration ? check.configuration?.(file, context) : undefined;
}

export function runCheck(source: Rule, check: Check, file: ParsedFile, context: Context): FullDiagnostic[] {
  const found: FullDiagnostic[] = [];
  for (const diagnostic of diagnosticsOf(check, file, context) ?? []) {
    const { rule = source.id, kind = source.id, severity = source.severity } = diagnostic;
    const usualEffect = severity === source.severity || source.effect === 'unrelated' ? source.effect : undefined;
    found.push({
      ...diagnostic,
      source: source.id,
      rule,
      kind,
      severity,
      effect: diagnostic.effect ?? usualEffect ?? EFFECTS[severity],
    });
  }
  return found;
}

export const runChecks = (rules: readonly Rule[], file: ParsedFile, context: Context): FullDiagnostic[] =>
  withoutRepeats(
    triggeredChecks(rules, file.path, file.text).flatMap(({ rule, check }) => runCheck(rule, check, file, context)),
  );

/** Drops the fallbacks that are not needed, and of two that say the same the later, unless only that has a fix. */
export function withoutRepeats(diagnostics: FullDiagnostic[]): FullDiagnostic[] {
  const taken = new Set(
    diagnostics.filter(({ isFallback, severity }) => !isFallback && severity !== 'notice').map(({ at }) => at.start),
  );
  const kept = new Map<string, FullDiagnostic>();
  for (const diagnostic of diagnostics) {
    const { at, rule, message, fix, isFallback } = diagnostic;
    const key = `${at.start} ${rule} ${message}`;
    const earlier = kept.get(key);
    if (!(isFallback && taken.has(at.start)) && (!earlier || (fix && !earlier.fix))) kept.set(key, diagnostic);
  }
  return [...kept.values()];
}

import type { PhpFile } from '../../php/file.js';
import { type Context, checksOf, type Diagnostic, type Rule } from '../rule.js';

/** The rule that speaks up where the parser hides something from the `others`. */
export function unparsedCode(others: readonly Rule[]): Rule {
  const patterns = [...new Set(others.flatMap(checksOf).flatMap(({ php, triggers }) => (php && triggers) || []))];

  function* report(pattern: RegExp, file: PhpFile, context: Context): Generator<Diagnostic> {
    // Other rules have by now parsed each body that concerns them. To parse the rest would only cost time.
    if (!others.some(({ id }) => context.isActive(id, file, 0))) for (const method of file.methods) file.body(method);
    for (const statement of file.unparsedSoFar()) {
      const text = file.slice(statement);
      if (patterns.find((other) => other.test(text)) !== pattern) continue;
      const start = statement.start + text.search(pattern);
      const word = /^\W{0,3}(\w+)/.exec(file.text.slice(start, statement.end))?.[1] ?? 'old API';
      yield {
        at: { start, end: start + word.length },
        message: `This statement does not parse, so its use of ${word} was not checked. If "php -l" refuses the file, correct it and run again. Else migrate the statement by hand.`,
      };
    }
  }

  return {
    id: 'unparsed-code',
    summary: 'Names statements that do not parse and that hold something another rule looks for.',
    severity: 'warning',
    effect: 'review',
    checks: patterns.map((triggers) => ({ triggers, php: (file, context) => report(triggers, file, context) })),
  };
}

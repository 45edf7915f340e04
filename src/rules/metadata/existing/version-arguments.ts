import { readRequirement } from '../../../annotations/requires.js';
import { quote, stringValue } from '../../../php/literals.js';
import { type Check, safeFix } from '../../rule.js';
import { inThreeParts } from '../convert-requires.js';
import { crosses, presentIn } from './present.js';

export const versionArguments: Check = {
  kinds: { 'version-requirement': 'The version in a Requires attribute lacks an operator or a part.' },
  triggers: /RequiresPhp/,

  *php(file, { suite, target }) {
    for (const { attribute } of presentIn(file, /^RequiresPhp(unit|Extension)?$/i, suite)) {
      const argument = attribute.args[/Extension$/i.test(attribute.name) ? 1 : 0]?.value;
      const text = stringValue(argument)?.trim();
      if (!argument || text === undefined) continue;
      const requirement = /^[<>=!]/.test(text) ? readRequirement(`PHP ${text}`) : undefined;
      const comparison = requirement && 'comparison' in requirement ? requirement.comparison : undefined;
      const isBare = /^\d+(\.\d+)?$/.test(text) && crosses(target, '12.4');
      const isShort = comparison && /^\d+(\.\d+)?$/.test(comparison.version) && crosses(target, '12.5.21');
      if (!isBare && !isShort) continue;
      // Without an operator it was a Composer constraint, which matched that series alone.
      const mended = comparison ? inThreeParts(comparison) : `~${text}.0`;
      yield {
        at: argument,
        kind: 'version-requirement',
        message: comparison
          ? `From PHPUnit 12.5.21 a version of fewer than three parts fails the run. Write '${mended}'.`
          : `'${text}' matched only ${text}.x. PHPUnit 12.4 deprecates a version without an operator, and 13 ignores it and fails the run. Write '${mended}', or '>= …' if later versions will do.`,
        fix: safeFix([file.replace(argument, quote(mended))]),
      };
    }
  },
};

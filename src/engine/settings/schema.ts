import { FRAMEWORKS } from '../../js/frameworks.js';
import { RULES } from '../../rules/index.js';
import { lazily } from '../../util/load.js';

export const valibot = lazily<typeof import('valibot')>('valibot');

/** The shape of testshift.json. testshift.schema.json is generated from it. */
export function settingsSchema() {
  const v = valibot();
  const described = <T extends Parameters<typeof v.optional>[0]>(schema: T, text: string) =>
    v.optional(v.pipe(schema, v.description(text)));
  const version = v.union([v.number(), v.string()]);
  const ruleIds = v.array(v.picklist(RULES.map((rule) => rule.id)));
  return v.strictObject({
    $schema: v.optional(v.string()),
    to: described(version, 'The PHPUnit version that the result must run on, such as 11 or "9.1".'),
    from: described(version, 'The PHPUnit version that the suite last passed on.'),
    only: described(ruleIds, 'Run only these rules.'),
    skip: described(ruleIds, 'Do not run these rules.'),
    keepAnnotations: described(v.boolean(), 'Add attributes and keep the annotations.'),
    exclude: described(v.array(v.string()), 'Paths to leave out, in the syntax of .gitignore.'),
    testBaseClasses: described(v.array(v.string()), "Classes whose subclasses are tests, besides PHPUnit's TestCase."),
    framework: described(
      v.picklist(FRAMEWORKS),
      'The JavaScript test framework. "mocha" is Mocha with node:assert, "chai" Mocha with Chai.',
    ),
    unsafe: described(v.boolean(), 'migrate: also apply unsafe fixes.'),
    prettier: described(v.boolean(), 'migrate: format changed files with Prettier.'),
    maxWarnings: described(v.pipe(v.number(), v.integer(), v.minValue(0)), 'lint: fail with more warnings than this.'),
  });
}

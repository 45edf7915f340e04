import { FRAMEWORKS } from '../../js/frameworks.js';
import { lazily } from '../../util/load.js';
import { selectableNames } from '../selection/select-rules.js';

export const valibot = lazily<typeof import('valibot')>('valibot');

/** The shape of testshift.json. testshift.schema.json is generated from it. */
export function settingsSchema() {
  const v = valibot();
  const described = <T extends Parameters<typeof v.optional>[0]>(schema: T, text: string) =>
    v.optional(v.pipe(schema, v.description(text)));
  const version = v.union([v.number(), v.string()]);
  const names = v.array(v.picklist(selectableNames()));
  return v.strictObject({
    $schema: v.optional(v.string()),
    to: described(version, 'The PHPUnit version that the result must run on, such as 11 or "9.1".'),
    from: described(version, 'The PHPUnit version that the suite last passed on.'),
    only: described(names, 'Run only these rules, or kinds of findings.'),
    skip: described(names, 'Leave out these rules, or kinds of findings.'),
    keepAnnotations: described(v.boolean(), 'Add attributes and keep the annotations.'),
    keepTags: described(
      v.array(v.string()),
      'Tags that stay in the doc comment beside their attribute, such as "group" or "group Database".',
    ),
    exclude: described(v.array(v.string()), 'Paths to leave out, in the syntax of .gitignore.'),
    testBaseClasses: described(v.array(v.string()), "Classes whose subclasses are tests, besides PHPUnit's TestCase."),
    framework: described(
      v.picklist(FRAMEWORKS),
      'The JavaScript test framework. "mocha" is Mocha with node:assert, "chai" Mocha with Chai.',
    ),
    unsafe: described(v.boolean(), 'migrate: also apply unsafe fixes.'),
    complete: described(v.boolean(), 'migrate: also add and rename files, and edit phpunit.xml and composer.json.'),
    prettier: described(v.boolean(), 'migrate: format changed files with Prettier.'),
    maxWarnings: described(v.pipe(v.number(), v.integer(), v.minValue(0)), 'lint: fail with more warnings than this.'),
  });
}

import { tagsNamed } from '../../../annotations/tags.js';
import { type ClassLike, isConcrete, type Method } from '../../../php/outline.js';
import { mayPredate } from '../../../phpunit/version.js';
import { argumentsOf, attributesNamed, classTags, hasMetadata, providersOf } from '../../../suite/metadata.js';
import type { Suite } from '../../../suite/suite.js';
import { addAttribute } from '../../metadata/add-attribute.js';
import { type Check, type Context, type Diagnostic, safeFix } from '../../rule.js';
import { hasExpectTrait, usesBridge } from './bridge.js';

const ATTRIBUTE = 'IgnoreDeprecations';

function groupsOf(declaration: ClassLike | Method, { hierarchy }: Suite): (string | undefined)[] {
  const isMethod = declaration.kind === 'method';
  const tags = isMethod ? declaration.tags : classTags(declaration, hierarchy);
  return [
    ...tagsNamed(tags, 'group').map(({ value }) => value),
    ...attributesNamed(declaration, /^Group$/i).map(
      (one) => argumentsOf(one, isMethod ? declaration.owner : declaration)[0],
    ),
  ];
}

/** Why the bridge lets a class's tests use deprecated code. */
function legacyMarkOfClass(type: ClassLike, suite: Suite): string | undefined {
  if (!isConcrete(type)) return undefined;
  if (groupsOf(type, suite).includes('legacy')) return 'the group "legacy"';
  return type.fullName.includes('\\Legacy') ? 'a class name with "\\Legacy" in it' : undefined;
}

function legacyMarkOfTest(test: Method, { suite, target }: Context): string | undefined {
  if (groupsOf(test, suite).includes('legacy')) return 'the group "legacy"';
  if (test.name.startsWith('testLegacy')) return 'a name that starts with testLegacy';
  // Until then, what a data provider raised was not put down to its test.
  const provider = providersOf(test).find(({ method }) => /^(provide|get)Legacy/.test(method));
  return provider && target.to.atLeast('12.3') ? `a provider named ${provider.method}()` : undefined;
}

export const legacyTests: Check = {
  kinds: {
    'bridge-legacy-test': 'The bridge let a legacy test use deprecated code. PHPUnit wants an attribute for that.',
  },
  triggers: /(?:@group[ \t]+|['"])legacy\b|(?:\\|class |test|provide|get)Legacy/,

  *php(file, context) {
    const { suite, target } = context;
    if (target.to.below('10.5') || !mayPredate(target, '10')) return;
    for (const type of suite.tests.classesIn(file)) {
      if (hasMetadata(type, ATTRIBUTE)) continue;
      const classMark = legacyMarkOfClass(type, suite);
      const tests = classMark
        ? []
        : type.methods.filter((one) => suite.tests.isTest(one) && !hasMetadata(one, ATTRIBUTE));
      const found = [
        ...(classMark ? [report(type, classMark, context)] : []),
        ...tests.flatMap((test) => {
          const mark = legacyMarkOfTest(test, context);
          return mark ? [report(test, mark, context)] : [];
        }),
      ];
      if (found.length > 0 && (usesBridge(file, suite) || hasExpectTrait(type, suite))) yield* found;
    }
  },
};

function report(declaration: ClassLike | Method, mark: string, context: Context): Diagnostic {
  const edits = addAttribute(declaration, ATTRIBUTE, context);
  return {
    at: declaration.nameRange,
    kind: 'bridge-legacy-test',
    severity: 'warning',
    message: `symfony/phpunit-bridge took ${mark} as leave to use deprecated code. From PHPUnit 10 it is PHPUnit that reports deprecations: add #[${ATTRIBUTE}].`,
    fix: edits && safeFix(edits),
  };
}

/** Where there is a phpunit.xml, the finding is on that file. */
export const mockedGroups: Check = {
  kinds: { 'bridge-mocked-group': "A time-sensitive or dns-sensitive test needs the bridge's extension." },
  triggers: /(time|dns)-sensitive/,

  *php(file, { suite, target }) {
    if (!mayPredate(target, '10') || suite.project.configurationFor(file)) return;
    const marked = suite.tests
      .declarationsIn(file)
      .find((declaration) => groupsOf(declaration, suite).some((group) => /^(time|dns)-sensitive$/.test(group ?? '')));
    if (marked)
      yield {
        at: marked.nameRange,
        kind: 'bridge-mocked-group',
        severity: 'warning',
        oncePerRun: true,
        message:
          'From PHPUnit 10 time-sensitive tests really sleep, and dns-sensitive ones ask the network. Register Symfony\\Bridge\\PhpUnit\\SymfonyExtension (symfony/phpunit-bridge 7.2 or later) under <extensions> in phpunit.xml.',
      };
  },
};

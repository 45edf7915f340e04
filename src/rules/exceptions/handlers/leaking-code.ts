import { callsIn } from '../../../php/file.js';
import { shortName } from '../../../php/namespace.js';
import type { ClassLike } from '../../../php/outline.js';
import { ancestors, type Call, hasKeyword, isOperation } from '../../../php/syntax.js';
import { mayPredate } from '../../../phpunit/version.js';
import type { Suite } from '../../../suite/suite.js';
import { contains } from '../../../text/source-text.js';
import type { Check } from '../../rule.js';
import { HOOK, restoreByHook } from './restore-by-stand-in.js';
import { usedClassesWith } from './tested-code.js';

const SETS_HANDLER = /set_(error|exception)_handler/i;
const SYMFONY_HANDLER = 'Symfony\\Component\\ErrorHandler\\ErrorHandler';
const KERNEL_TEST_CASE = /^Symfony\\Bundle\\FrameworkBundle\\Test\\(Kernel|Web)TestCase$/i;

/** Leaks that no count of a test's calls shows. They matter only where a risky test fails the run. */
export const leakingCode: Check = {
  kinds: { 'leaking-tested-code': 'The tested code may leave a handler installed, and phpunit.xml sets failOnRisky.' },
  triggers: /\bextends\b/,

  *php(file, context) {
    const { suite, target } = context;
    // Reading the classes that a test names costs more than a plain run may spend.
    const mayLeak = context.complete || /(Kernel|Web)TestCase/.test(file.text);
    if (!mayLeak || !mayPredate(target, '11')) return;
    for (const type of suite.tests.classesIn(file)) {
      if (suite.project.configurationFor(file)?.options.failOnRisky !== 'true') return;
      const culprit = bootsKernel(type, suite) ? "Symfony's kernel" : context.complete && leakingClassOf(type, suite);
      if (!culprit || suite.hierarchy.findMethod(type, HOOK)) continue;
      yield {
        at: type.nameRange,
        kind: 'leaking-tested-code',
        severity: 'notice',
        effect: 'exit-code',
        message: `${culprit} may leave an error or exception handler installed. From PHPUnit 11 that makes a test risky, which fails this run. Restore the handlers after each test.`,
        fix: restoreByHook(type, context),
      };
    }
  },
};

/** FrameworkBundle registers Symfony's handlers when it boots. Subclasses inherit the hook. */
function bootsKernel(type: ClassLike, { hierarchy }: Suite): boolean {
  const boots = (one: ClassLike): boolean => /bootKernel|createClient|getContainer/.test(one.file.slice(one));
  if (!KERNEL_TEST_CASE.test(type.parent ?? '') || ![type, ...hierarchy.heirsOf(type)].some(boots)) return false;
  const handler = hierarchy.find(SYMFONY_HANDLER, type.file);
  const register = handler && hierarchy.findMethod(handler, 'register');
  // Later releases have a second such call, for the case that PHPUnit's handler is in charge.
  return register !== undefined && callsIn(register, /restore_exception_handler/).length < 2;
}

/** The name of a class that a test class uses, and that leaks when it looks at the present handler. */
const leakingClassOf = (type: ClassLike, suite: Suite): string | undefined =>
  usedClassesWith(type, [SETS_HANDLER], suite).find(({ file }) => file.callsMatching(SETS_HANDLER).some(leaksIfFirst))
    ?.name;

/** `if ($old = set_error_handler(…)) { restore_error_handler(); }` keeps its handler where there was none before. */
function leaksIfFirst(call: Call): boolean {
  const condition = isOperation(call.parent, '=') ? call.parent : call;
  const [first, branch] = hasKeyword(condition.parent, 'if') ? (condition.parent?.children ?? []) : [];
  const body = ancestors(call).at(-1);
  if (first !== condition || !branch || !body) return false;
  const restores = call.scope.file
    .callsMatching(new RegExp(shortName(call.key).replace('set', 'restore'), 'i'))
    .filter(({ start }) => contains(body, start));
  return restores.length > 0 && restores.every(({ start }) => contains(branch, start));
}

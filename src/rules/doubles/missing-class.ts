import { dirname, join } from 'node:path';
import source from '../../../stand-ins/GeneratedTypes.php';
import type { PhpFile } from '../../php/file.js';
import { isClassName } from '../../php/namespace.js';
import { ancestors, type Call, chainOf } from '../../php/syntax.js';
import { isPhpunitClass } from '../../phpunit/names.js';
import { mayPredate } from '../../phpunit/version.js';
import { shapeOf } from '../../suite/class-shape.js';
import type { Suite } from '../../suite/suite.js';
import { callPattern } from '../api/rename-call.js';
import type { Check } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';
import { classGivenBy, wrapsBuilder } from './builder.js';
import { isEmptyList } from './builder-links.js';
import { isOptional } from './declared-type.js';

const REFUSED_FROM = '12';
/** From here it throws already if it is given methods. */
const WITH_METHODS_FROM = '11.4.4';
const BUILDER = callPattern('getMockBuilder', 'getStubBuilder');
/** These have always thrown for a class that does not exist. */
const NEEDS_CLASS = /^((add|only|withabstract)methods|setmethodsexcept|disallowmockingunknowntypes|getmockfor\w+)$/;

export const missingClass: Check = {
  kinds: { 'missing-doubled-class': 'A builder doubles a class that is nowhere to be found.' },
  triggers: BUILDER,

  *php(file, context) {
    const { suite, target } = context;
    if (target.to.below(WITH_METHODS_FROM) || !mayPredate(target, REFUSED_FROM)) return;
    for (const call of suite.calls.toPhpunitIn(file, BUILDER)) {
      const keys = [...chainOf(call), ...wrappersOf(call)]
        .filter(({ args }) => !isEmptyList(args[0]?.value))
        .map(({ key }) => key);
      const release = keys.some((key) => /^(set|with)methods$/.test(key)) ? WITH_METHODS_FROM : REFUSED_FROM;
      if (target.to.below(release) || keys.some((key) => NEEDS_CLASS.test(key))) continue;
      const type = call.args[0]?.value;
      const name = classGivenBy(type, call.scope, suite);
      if (!type || !name || !isClassName(name) || isPhpunitClass(name) || shapeOf(name, file, suite)) continue;
      // Packages give their classes a namespace or a prefix.
      if (/[\\_]/.test(name) && !seesAllPackages(file, suite)) continue;
      if (isOptional(name, call.scope)) continue;
      const edits = [file.insert(type.start, 'self::declaredIfMissing('), file.insert(type.end, ')')];
      yield {
        at: call.nameRange,
        kind: 'missing-doubled-class',
        severity: 'warning',
        effect: 'loses-tests',
        message: `From PHPUnit ${release}, a builder no longer declares a class that is missing, and ${name} is not in the project or its packages. Declare it, unless a PHP extension does.`,
        fix: withStandIns(source, ['declaredIfMissing'], call.scope, context, edits),
      };
    }
  },
};

const wrappersOf = (call: Call): Call[] =>
  ancestors(call).filter((node): node is Call => node.kind === 'call' && wrapsBuilder(node));

/** Without its packages, every class of theirs would seem to be missing. */
function seesAllPackages(file: PhpFile, { project: { workspace } }: Suite): boolean {
  const manifests = workspace.filesAbove(dirname(file.path), 'composer.json');
  return (
    manifests.length === 0 ||
    manifests.some((path) => workspace.exists(join(dirname(path), 'vendor', 'composer', 'autoload_psr4.php')))
  );
}

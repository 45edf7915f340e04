import { bodyOf, type PhpFile } from '../../php/file.js';
import { classNamed } from '../../php/literals.js';
import { sameName } from '../../php/namespace.js';
import { scopeOf } from '../../php/outline.js';
import { descendants, isOperation, type Member } from '../../php/syntax.js';
import { namespacedName } from '../../phpunit/names.js';
import { oldestOf } from '../../phpunit/version.js';
import { type Check, type Context, completeFix, type Diagnostic, safeFix } from '../rule.js';

const CONSTANT = /::\s*STATUS_/;

/** Each constant with its number, and the method of `status()` that asks for it. */
const STATUSES = new Map<string, [value: number, method: string]>([
  ['STATUS_UNKNOWN', [-1, 'isUnknown']],
  ['STATUS_PASSED', [0, 'isSuccess']],
  ['STATUS_SKIPPED', [1, 'isSkipped']],
  ['STATUS_INCOMPLETE', [2, 'isIncomplete']],
  ['STATUS_FAILURE', [3, 'isFailure']],
  ['STATUS_ERROR', [4, 'isError']],
  ['STATUS_RISKY', [5, 'isRisky']],
  ['STATUS_WARNING', [6, 'isWarning']],
]);

export const testStatus: Check = {
  kinds: { 'status-constant': 'The constants that getStatus() is compared with are gone.' },
  triggers: /BaseTestRunner/,

  *php(file, context) {
    if (oldestOf(context.target).below('10')) return;
    for (const method of file.allClasses.flatMap((type) => type.methods)) {
      const block = file.bodyMatches(method, CONSTANT) ? bodyOf(method)?.block : undefined;
      for (const node of block ? descendants(block) : []) {
        if (node.kind !== 'member' || context.suite.calls.isGuarded(node, { file })) continue;
        const className = namespacedName(classNamed(node.receiver, scopeOf(method)) ?? '');
        const status = sameName(className, 'PHPUnit\\Runner\\BaseTestRunner') && STATUSES.get(node.name);
        if (status) yield* replace(node, status, method.file, context);
      }
    }
  },
};

function* replace(
  constant: Member,
  [value, method]: [number, string],
  file: PhpFile,
  { suite }: Context,
): Generator<Diagnostic> {
  const { parent } = constant;
  const found = {
    kind: 'status-constant',
    message: `getStatus() and ${constant.name} are gone from PHPUnit 10. Use status()->${method}().`,
  };
  const comparison = isOperation(parent, '===', '==', '!==', '!=') ? parent : undefined;
  const call = suite.calls.asPhpunitCall(
    comparison?.children.find((other) => other !== constant),
    'getstatus',
  );
  if (!comparison || !call?.receiver) {
    // The number is what the stand-in for getStatus() returns.
    yield { at: constant, ...found, fix: completeFix([file.replace(constant, `${value} /* ${constant.name} */`)]) };
    return;
  }
  const code = `${comparison.operator.startsWith('!') ? '!' : ''}${file.slice(call.receiver)}->status()->${method}()`;
  const fix = safeFix([file.replace(comparison, code)]);
  for (const at of [call.nameRange, constant]) yield { at, ...found, fix };
}

import source from '../../../../stand-ins/LeakedHandlers.php';
import { appendMethod } from '../../../php/code-edits.js';
import { referToClass } from '../../../php/import-edits.js';
import { type ClassLike, classScope, hasModifier, type Method, scopeOf } from '../../../php/outline.js';
import { ATTRIBUTES } from '../../../phpunit/names.js';
import { oldestOf } from '../../../phpunit/version.js';
import { prependStatements } from '../../../text/blocks.js';
import type { Context, Fix } from '../../rule.js';
import { withStandIns } from '../../stand-ins/provide.js';
import { RESTORING_STAND_IN } from './balance.js';

export const HOOK = 'allowLeakedHandlers';

/** For the tests that a method runs for. */
export function restoreByStandIn(method: Method, context: Context): Fix | undefined {
  const { file, braces } = method;
  if (!braces || hasModifier(method, 'static') || oldestOf(context.target).below('10')) return undefined;
  const edits = prependStatements(file, braces, [`$this->${RESTORING_STAND_IN}();`]);
  return withStandIns(source, [RESTORING_STAND_IN], scopeOf(method), context, edits);
}

/** For all tests of a class. It is a hook of its own, since a subclass's setUp() need not call its parent's. */
export function restoreByHook(type: ClassLike, context: Context): Fix | undefined {
  const { file, namespace } = type;
  if (oldestOf(context.target).below('10')) return undefined;
  const exists = (name: string): boolean => context.suite.project.hasClassFile(name, file);
  const before = referToClass(file, namespace, `${ATTRIBUTES}Before`, exists);
  const lines = [
    `#[${before.text}]`,
    `protected function ${HOOK}(): void`,
    '{',
    `\t$this->${RESTORING_STAND_IN}();`,
    '}',
  ];
  return withStandIns(source, [RESTORING_STAND_IN], classScope(type), context, [
    ...before.edits,
    appendMethod(type, lines),
  ]);
}

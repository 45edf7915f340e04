import { unwrapBlock } from '../../php/code-edits.js';
import { removeStatement } from '../../php/member-edits.js';
import { type Method, scopeOf } from '../../php/outline.js';
import { descendants, hasKeyword, type Node } from '../../php/syntax.js';
import { isShipped } from '../../suite/package-layout.js';
import { VersionConditions } from '../../suite/version-conditions.js';
import { type Check, type Context, completeFix, type Diagnostic } from '../rule.js';

const ASKS = /(method|class|interface)_exists|Version\s*::/i;

/** Once composer.json requires the target, only one branch of a version guard can run. */
export const settledGuard: Check = {
  kinds: { 'settled-guard': 'A condition asks which PHPUnit runs, and the target has only one answer.' },
  triggers: ASKS,

  *php(file, context) {
    const { suite, target } = context;
    if (!context.complete || target.keepAnnotations || !target.from?.below(String(target.to.major))) return;
    if (isShipped(file.path, suite.project.workspace) && !file.path.endsWith('Test.php')) return;
    for (const method of suite.tests.classesIn(file).flatMap(({ methods }) => methods)) {
      const body = file.bodyMatches(method, ASKS) ? file.body(method)?.block : undefined;
      for (const node of body ? descendants(body) : [])
        if (hasKeyword(node, 'if') && node.parent?.kind === 'block') yield* settle(node, method, context);
    }
  },
};

function* settle(guard: Node, method: Method, { suite, target }: Context): Generator<Diagnostic> {
  const { file } = method;
  const [condition, ...branches] = guard.children;
  // Any other part of a condition may have an effect, or be all that uses a variable.
  if (!condition || branches.length !== 2 || /\$(?!this\s*,)|&&|\|\|/.test(file.slice(condition))) return;
  const holds = new VersionConditions(suite.hierarchy, target.to).holds(condition, scopeOf(method));
  const live = holds === undefined ? undefined : branches[holds ? 0 : 1];
  if (!live || (live.kind === 'block' && !file.slice(live).startsWith('{'))) return;
  yield {
    at: condition,
    kind: 'settled-guard',
    severity: 'notice',
    message: `On PHPUnit ${target.to} this is always ${holds}. Remove the other branch.`,
    fix: completeFix(live.children.length === 0 ? [removeStatement(file, guard)] : unwrapBlock(file, guard, live)),
  };
}

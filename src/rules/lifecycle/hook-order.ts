import { bodyOf } from '../../php/file.js';
import type { ClassLike, Method } from '../../php/outline.js';
import { hasMetadata } from '../../suite/metadata.js';
import type { Suite } from '../../suite/suite.js';
import type { Diagnostic, Rule } from '../rule.js';
import { isSupportFile } from '../stand-ins/support-file.js';
import { propertiesTouched } from './state.js';

const STAGES = [
  { tag: 'before', fixture: 'setUp' },
  { tag: 'beforeClass', fixture: 'setUpBeforeClass' },
];

export const hookOrder: Rule = {
  id: 'hook-order',
  summary: 'Names classes whose @before methods and setUp() run in the opposite order from PHPUnit 6.',
  severity: 'warning',
  effect: 'review',
  since: '6',
  triggers: /@before|#\[[^\]]*Before|function\s+setUp/i,

  *php(file, { suite, target }) {
    if (!target.from?.below('6')) return;
    for (const type of suite.tests.classesIn(file))
      for (const { tag, fixture } of STAGES) yield* check(type, tag, fixture, suite);
  },
};

function* check(type: ClassLike, tag: string, fixture: string, suite: Suite): Generator<Diagnostic> {
  const methods = [...suite.hierarchy.methodsOf(type).values()].map(({ method }) => method);
  const setUp = suite.hierarchy.findMethod(type, fixture);
  // PHPUnit 5 never saw the hooks of stand-ins.
  const hooks = methods.filter(
    (method) => method !== setUp && hasMetadata(method, tag) && !isSupportFile(method.file.path),
  );
  const steps = [...(setUp ? [setUp] : []), ...hooks].filter((method) => bodyOf(method)?.block.children.length);
  const parent = suite.hierarchy.parentOf(type);
  const isInherited = (method: Method): boolean =>
    parent !== undefined && suite.hierarchy.findMethod(parent, method.name) === method;
  if (steps.length < 2 || steps.every(isInherited)) return;

  const touched = steps.flatMap((step) => [...propertiesTouched(step, type, suite)]);
  const shared = touched.find((name, place) => touched.indexOf(name) < place);
  const names = steps.map(({ name }) => `${name}()`).join(', ');
  yield {
    at: type.nameRange,
    severity: shared ? 'warning' : 'notice',
    message: `PHPUnit 5 ran ${names} in this order, and later ones run them in the opposite. ${shared ? `They share ${shared}` : 'If one relies on another'}${shared ? ', so' : ','} call them from ${fixture}() and drop @${tag}.`,
  };
}

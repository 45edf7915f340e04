import { stringValue } from '../../php/literals.js';
import { type Call, chainOf } from '../../php/syntax.js';
import { type MethodShape, shapeOf } from '../../suite/class-shape.js';
import { doubledClassAt, setupsAt } from '../../suite/doubles/flow.js';
import { methodNameOf } from '../../suite/doubles/setups.js';
import type { Suite } from '../../suite/suite.js';

export const writtenName = (link: Call): string | undefined =>
  stringValue(chainOf(link).find(({ key }) => key === 'method')?.args[0]?.value);

/** The method that a chain such as `$double->method('a')->will(…)` configures. `added` is one that its class lacks. */
export function configuredMethod(link: Call, suite: Suite): MethodShape | 'added' | undefined {
  const written = writtenName(link)?.toLowerCase();
  const [name, other] = new Set(written ? [written] : setupsAt(link, suite).map(methodNameOf));
  if (name === undefined || other) return undefined;
  const shape = shapeOf(doubledClassAt(link, suite), link.scope.file, suite);
  return shape?.methods.get(name) ?? (shape?.isWhole ? 'added' : undefined);
}

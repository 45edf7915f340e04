import type { ClassLike } from '../../php/outline.js';
import type { Call } from '../../php/syntax.js';
import { type MethodShape, shapeOf } from '../../suite/class-shape.js';
import { FACTORIES } from '../../suite/doubles/setups.js';
import type { Suite } from '../../suite/suite.js';
import { isDefined } from '../../util/collections.js';
import { Memo } from '../../util/memo.js';
import { classCreatedBy } from './builder.js';

export const CREATES_DOUBLE = /\b(create(Partial|Configured)?(Mock|Stub)|getMock(ForAbstractClass)?|getStub)\b/i;

const classes = new Memo<ClassLike, (string | undefined)[]>();

/**
 * The methods of this name in all classes that a test class and its relatives double. Nothing, if one of those is
 * computed. Tracing a double is slow, and this mostly shows that there is no need.
 */
export function namesakesOf(name: string, { scope: { owner, file } }: Call, suite: Suite): MethodShape[] | undefined {
  if (!owner) return undefined;
  const doubled = classes.get(suite, owner, () => {
    const files = new Set(suite.hierarchy.relativesOf(owner).map((type) => type.file));
    const creations = [...files].flatMap((other) => other.callsMatching(CREATES_DOUBLE));
    return [...new Set(creations.filter(({ key }) => FACTORIES.has(key)).map((call) => classCreatedBy(call, suite)))];
  });
  if (!doubled.every(isDefined)) return undefined;
  return doubled.flatMap((type) => shapeOf(type, file, suite)?.methods.get(name.toLowerCase()) ?? []);
}

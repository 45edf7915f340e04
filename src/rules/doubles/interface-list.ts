import { shortName } from '../../php/namespace.js';
import type { Call, Item } from '../../php/syntax.js';
import { shapeOf } from '../../suite/class-shape.js';
import { isDefined } from '../../util/collections.js';
import { callPattern } from '../api/rename-call.js';
import { type Check, type Context, completeFix, type Fix, safeFix } from '../rule.js';
import { classGivenBy } from './builder.js';
import { declareType, isOptional } from './declared-type.js';

const CREATES = callPattern('getMockBuilder', 'createMock', 'createStub', 'createPartialMock', 'createConfiguredMock');
/** Before this release, the expectations of a mock for an intersection were not verified. */
const HAS_INTERSECTIONS = '10.5';

export const interfaceList: Check = {
  kinds: { 'interface-list': 'A double is made for a list of interfaces.' },
  triggers: /(Mock(Builder)?|Stub)\s*\(\s*(\[|array\b)/i,

  *php(file, context) {
    for (const call of context.suite.calls.toPhpunitIn(file, CREATES)) {
      const list = call.args[0]?.value;
      if (list?.kind === 'array')
        yield {
          at: call.nameRange,
          kind: 'interface-list',
          message: `From PHPUnit 9, ${call.name}() takes one type. Double an interface that extends them all, or from 10 use createMockForIntersectionOfInterfaces().`,
          fix: oneType(call, list.items, context),
        };
    }
  },
};

function oneType(call: Call, items: Item[], context: Context): Fix | undefined {
  const { suite, target } = context;
  const { scope, args } = call;
  const { file, namespace } = scope;
  const [list] = args;
  const [first, second] = items;
  if (!list || !first || items.some(({ isSpread }) => isSpread)) return undefined;
  if (!second) return safeFix([file.replace(list.value, file.slice(first.value))]);
  if (/^create(mock|stub)$/.test(call.key) && target.to.atLeast(HAS_INTERSECTIONS) && !target.keepAnnotations) {
    const kind = call.key === 'createmock' ? 'Mock' : 'Stub';
    return safeFix([file.replace(call.nameRange, `create${kind}ForIntersectionOfInterfaces`)]);
  }
  const shapes = items.map(({ value }) => shapeOf(classGivenBy(value, scope, suite), file, suite));
  if (!shapes.every(isDefined) || shapes.some(({ kind, name }) => kind !== 'interface' || isOptional(name, call.scope)))
    return undefined;
  const parents = shapes.map(({ name }) => namespace.spell(name)).join(', ');
  const purpose = shapes.map(({ name }) => shortName(name).replace(/Interface$/, '')).join('And');
  const type = declareType(purpose, (name) => [`interface ${name} extends ${parents}`, '{', '}'], scope, context);
  return type && completeFix([file.replace(list.value, type.reference), ...type.edits]);
}

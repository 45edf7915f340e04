import source from '../../../stand-ins/GeneratedTypes.php';
import { layOut } from '../../php/code-edits.js';
import { booleanValue, stringValue } from '../../php/literals.js';
import { shortName } from '../../php/namespace.js';
import type { Call, Node } from '../../php/syntax.js';
import { oldestOf } from '../../phpunit/version.js';
import { words } from '../../text/words.js';
import { callPattern } from '../api/rename-call.js';
import { leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import { type Context, completeFix, type Fix, type Rule, safeFix } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';
import { builderAt, classGivenBy } from './builder.js';
import { optionsOf } from './builder-links.js';
import { declareType, isOptional } from './declared-type.js';

const LIFETIME = { deprecated: '11', gone: '12' };
const FOR_TRAIT = callPattern('getMockForTrait', 'getObjectForTrait');
const OBJECT_PARAMETERS = words('arguments traitClassName callOriginalConstructor callOriginalClone callAutoload');

export const traitDouble: Rule = {
  id: 'trait-double',
  summary: 'Replaces getMockForTrait() and getObjectForTrait() with a class that uses the trait.',
  severity: 'error',
  fix: 'safe',
  since: LIFETIME.deprecated,
  alsoReports: [REMOVED_API],
  triggers: FOR_TRAIT,
  kinds: {
    'mock-for-trait': 'A double is made with getMockForTrait().',
    'object-for-trait': 'An object is made with getObjectForTrait().',
  },

  *php(file, context) {
    const { suite, target } = context;
    for (const call of file.callsMatching(FOR_TRAIT)) {
      const builder = builderAt(call, suite);
      if (!builder && !suite.calls.toPhpunit(call)) continue;
      const isMock = call.key === 'getmockfortrait';
      const fix = isMock ? mockOfUser(call, builder ? builder.start : call, context) : objectOfUser(call, context);
      yield {
        ...(fix && !fix.needsComplete
          ? replaced(call, LIFETIME, target, 'an anonymous class', fix)
          : leftToPerson(call, LIFETIME, target, 'Test a class that uses the trait; an anonymous one will do.', fix)),
        kind: isMock ? 'mock-for-trait' : 'object-for-trait',
      };
    }
  },
};

/** It was `getMockForAbstractClass()` on a class that uses the trait, which the next pass replaces in turn. */
function mockOfUser(call: Call, naming: Call | undefined, context: Context): Fix | undefined {
  const [argument] = naming?.args ?? [];
  if (!argument || argument.isSpread || (argument.label ?? 'traitName') !== 'traitName') return undefined;
  if (naming?.scope.file !== call.scope.file) return undefined;
  const { scope } = naming;
  const { file, namespace } = scope;
  const rename = file.replace(call.nameRange, 'getMockForAbstractClass');
  const trait = classGivenBy(argument.value, scope, context.suite);
  const code = (name: string): string[] => [
    `abstract class ${name}`,
    '{',
    `\tuse ${namespace.spell(trait ?? '')};`,
    '}',
  ];
  // A trait that cannot be loaded would end the run at the declaration, and not just fail the test.
  const user =
    trait && context.suite.hierarchy.find(trait, file)?.kind === 'trait' && !isOptional(trait, call.scope)
      ? declareType(`${shortName(trait).replace(/Trait$/, '')}User`, code, scope, context)
      : undefined;
  if (user) return completeFix([rename, file.replace(argument, user.reference), ...user.edits]);
  const edits = [rename, file.replace(argument, `self::classUsingTrait(${file.slice(argument.value)})`)];
  return withStandIns(source, ['classUsingTrait'], scope, context, edits);
}

function objectOfUser(call: Call, context: Context): Fix | undefined {
  const { scope } = call;
  const { file, namespace } = scope;
  const options = optionsOf(call, OBJECT_PARAMETERS);
  const type = call.args[0]?.value;
  const name = options?.get('traitClassName');
  const flag = options?.get('callOriginalConstructor');
  const constructs = flag ? booleanValue(flag) : true;
  if (!options || !type || constructs === undefined || (name && stringValue(name) !== '')) return undefined;

  const trait = classGivenBy(type, scope, context.suite);
  const declaration = context.suite.hierarchy.find(trait, file);
  const hasConstructor = !declaration || context.suite.hierarchy.findMethod(declaration, '__construct') !== undefined;
  const args = argumentList(options.get('arguments'), call);
  const isReceiver = (call.parent?.kind === 'call' || call.parent?.kind === 'member') && call.parent.receiver === call;
  const asOperand = (code: string): string => (isReceiver ? `(${code})` : code);
  if (trait && (constructs || !hasConstructor)) {
    const lines = [`new class ${args && `(${args}) `}{`, `\tuse ${namespace.spell(trait)};`, '}'];
    return safeFix([file.replace(call, asOperand(layOut(file, call.start, file.indentAt(call.start), lines)))]);
  }
  const user = `self::classUsingTrait(${file.slice(type)})`;
  const reflection = `(new \\ReflectionClass(${user}))`;
  const instance = oldestOf(context.target).atLeast('10')
    ? asOperand(`new (${user})(${args})`)
    : `${reflection}->newInstance(${args})`;
  const edit = file.replace(call, constructs ? instance : `${reflection}->newInstanceWithoutConstructor()`);
  return withStandIns(source, ['classUsingTrait'], scope, context, [edit]);
}

/** An array of constructor arguments, as the code between the parentheses of `new`. */
function argumentList(list: Node | undefined, { scope: { file } }: Call): string {
  if (!list) return '';
  const isPlain = list.kind === 'array' && list.items.every(({ key }) => !key);
  return isPlain ? list.items.map((item) => file.slice(item)).join(', ') : `...${file.slice(list)}`;
}

import source from '../../../stand-ins/Assertions.php';
import { removeArguments } from '../../php/code-edits.js';
import { booleanValue, classValue } from '../../php/literals.js';
import { shortName } from '../../php/namespace.js';
import { type Call, isWord, type Node, positionalArguments } from '../../php/syntax.js';
import { NATIVE_TYPES } from '../../phpunit/renames.js';
import { oldestOf } from '../../phpunit/version.js';
import { callPattern, renameCall } from '../api/rename-call.js';
import { type Lifetime, leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import { type Context, type Diagnostic, type Rule, safeFix } from '../rule.js';
import { redirect } from './stand-in-call.js';

interface Form extends Lifetime {
  /** The replacement's name, up to the type. */
  prefix: string;
  /** What takes a type that is computed. */
  standIn: string;
  /** The position of the flag that told native types from classes, where classes are allowed. */
  flag?: number;
}

const UNTIL_9 = { deprecated: '8', gone: '9' };
const UNTIL_13 = { deprecated: '11.5', gone: '13' };

const FORMS = new Map<string, Form>([
  ['assertinternaltype', { ...UNTIL_9, prefix: 'assertIs', standIn: 'assertOfType' }],
  ['assertnotinternaltype', { ...UNTIL_9, prefix: 'assertIsNot', standIn: 'assertNotOfType' }],
  ['istype', { ...UNTIL_13, prefix: 'is', standIn: 'isOfType' }],
  ['assertcontainsonly', { ...UNTIL_13, prefix: 'assertContainsOnly', standIn: 'assertContainsOnlyOfType', flag: 2 }],
  [
    'assertnotcontainsonly',
    { ...UNTIL_13, prefix: 'assertContainsNotOnly', standIn: 'assertContainsNotOnlyOfType', flag: 2 },
  ],
  ['containsonly', { ...UNTIL_13, prefix: 'containsOnly', standIn: 'containsOnlyOfType' }],
]);
const TAKES_TYPE = callPattern(...FORMS.keys());

export const typeAssertion: Rule = {
  id: 'type-assertion',
  summary: 'Replaces assertInternalType(), isType() and assertContainsOnly() with the method for each type.',
  severity: 'error',
  fix: 'safe',
  since: '8',
  alsoReports: [REMOVED_API],
  kinds: {
    'named-type': 'A type that was given as a string has a method of its own now.',
    'computed-type': 'The type is computed, or not every version that the tests must run on has its method.',
  },
  triggers: TAKES_TYPE,

  *php(file, context) {
    const { suite, target } = context;
    for (const call of suite.calls.toPhpunitIn(file, TAKES_TYPE)) {
      const form = FORMS.get(shortName(call.key));
      if (form && (oldestOf(target).atLeast(form.deprecated) || target.to.atLeast(form.gone)))
        yield replace(call, form, context);
    }
  },
};

function typeName(node: Node | undefined, call: Call): string | undefined {
  const isConstant =
    node?.kind === 'member' && node.name.startsWith('TYPE_') && /IsType$/.test(call.scope.file.slice(node.receiver));
  return isConstant
    ? node.name.slice('TYPE_'.length).toLowerCase().replace('closed_resource', 'resource (closed)')
    : classValue(node, call.scope);
}

function replace(call: Call, form: Form, context: Context): Diagnostic {
  const { target } = context;
  const values = positionalArguments(call) ?? [];
  const type = typeName(values[0], call);
  const flag = form.flag === undefined ? undefined : values[form.flag];
  const native = NATIVE_TYPES.get(type ?? '');
  const isNative = !flag || isWord(flag, 'null') ? native !== undefined : booleanValue(flag);
  const suffix = isNative ? native : isNative === false && form.flag !== undefined ? 'InstancesOf' : undefined;
  if (type === undefined || !suffix || oldestOf(target).below(form.deprecated)) {
    const advice = `Use the method for the type, such as ${form.prefix}String(), or assert on get_debug_type() where the type is computed.`;
    return {
      ...leftToPerson(call, form, target, advice, redirect(call, source, form.standIn, context)),
      kind: 'computed-type',
    };
  }
  const name = (form.prefix + suffix).replace(/^assertIs(Not)?Null$/, 'assert$1Null');
  const removal = removeArguments(call, (position) => position === form.flag || (position === 0 && isNative === true));
  const fix = safeFix([...renameCall(call, name, target), ...removal]);
  return { ...replaced(call, form, target, `${name}()`, fix), kind: 'named-type' };
}

import { removeArguments } from '../../php/code-edits.js';
import { booleanValue, classValue } from '../../php/literals.js';
import { shortName } from '../../php/namespace.js';
import { type Call, isWord, type Node, positionalArguments } from '../../php/syntax.js';
import { NATIVE_TYPES } from '../../phpunit/renames.js';
import { oldestOf, type Target } from '../../phpunit/version.js';
import { callPattern, renameCall } from '../api/rename-call.js';
import { type Lifetime, leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import { type Diagnostic, type Rule, safeFix } from '../rule.js';

interface Form extends Lifetime {
  /** The replacement's name, up to the type. */
  prefix: string;
  /** The position of the flag that told native types from classes, where classes are allowed. */
  flag?: number;
}

const UNTIL_9 = { deprecated: '8', gone: '9' };
const UNTIL_13 = { deprecated: '11.5', gone: '13' };

const FORMS = new Map<string, Form>([
  ['assertinternaltype', { ...UNTIL_9, prefix: 'assertIs' }],
  ['assertnotinternaltype', { ...UNTIL_9, prefix: 'assertIsNot' }],
  ['istype', { ...UNTIL_13, prefix: 'is' }],
  ['assertcontainsonly', { ...UNTIL_13, prefix: 'assertContainsOnly', flag: 2 }],
  ['assertnotcontainsonly', { ...UNTIL_13, prefix: 'assertContainsNotOnly', flag: 2 }],
  ['containsonly', { ...UNTIL_13, prefix: 'containsOnly' }],
]);
const TAKES_TYPE = callPattern(...FORMS.keys());

export const typeAssertion: Rule = {
  id: 'type-assertion',
  summary: 'Replaces assertInternalType(), isType() and assertContainsOnly() with the method for each type.',
  severity: 'error',
  fix: 'safe',
  since: '8',
  alsoReports: [REMOVED_API],
  triggers: TAKES_TYPE,

  *php(file, { suite, target }) {
    for (const call of suite.calls.toPhpunitIn(file, TAKES_TYPE)) {
      const form = FORMS.get(shortName(call.key));
      if (form && (oldestOf(target).atLeast(form.deprecated) || target.to.atLeast(form.gone)))
        yield replace(call, form, target);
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

function replace(call: Call, form: Form, target: Target): Diagnostic {
  const values = positionalArguments(call) ?? [];
  const type = typeName(values[0], call);
  const flag = form.flag === undefined ? undefined : values[form.flag];
  const native = NATIVE_TYPES.get(type ?? '');
  const isNative = !flag || isWord(flag, 'null') ? native !== undefined : booleanValue(flag);
  const suffix = isNative ? native : isNative === false && form.flag !== undefined ? 'InstancesOf' : undefined;
  if (type === undefined || !suffix || oldestOf(target).below(form.deprecated)) {
    return leftToPerson(
      call,
      form,
      target,
      `Use the method for the type, such as ${form.prefix}String(), or assert on get_debug_type() where the type is computed.`,
    );
  }
  const name = (form.prefix + suffix).replace(/^assertIs(Not)?Null$/, 'assert$1Null');
  const removal = removeArguments(call, (position) => position === form.flag || (position === 0 && isNative === true));
  return replaced(call, form, target, `${name}()`, safeFix([...renameCall(call, name, target), ...removal]));
}

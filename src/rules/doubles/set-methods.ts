import { replaceLink } from '../../php/code-edits.js';
import { type Call, isWord } from '../../php/syntax.js';
import { assignedValue } from '../../php/variables.js';
import type { Edit } from '../../text/source-text.js';
import { callPattern } from '../api/rename-call.js';
import { leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import { type Context, type Diagnostic, type Rule, safeFix, unsafeFix } from '../rule.js';
import { listAtRunTime, withDeclaredChild } from './added-methods.js';
import { type Builder, builderAt, callsOn } from './builder.js';
import { asCreateMock, dropLink, isRepeatable, nameList } from './builder-edits.js';
import { LISTS_METHODS, methodList, missingFrom } from './method-list.js';

const LIFETIME = { deprecated: '8.3', gone: '10' };
const EXCEPT_LIFETIME = { deprecated: '9.6', gone: '10' };
const SET_METHODS = callPattern('setMethods', 'setMethodsExcept');

export const setMethods: Rule = {
  id: 'set-methods',
  summary: 'Replaces setMethods() with onlyMethods() for methods that exist, and a type that declares the others.',
  severity: 'error',
  fix: 'safe',
  since: EXCEPT_LIFETIME.deprecated,
  alsoReports: [REMOVED_API],
  triggers: SET_METHODS,
  kinds: {
    'computed-method-list': 'The list of setMethods() is computed, or its builder gets several.',
    'unseen-doubled-class': 'The class of a builder with setMethods() is computed or out of reach.',
    'magic-doubled-method': 'setMethods() lists a method that the class lacks.',
    'set-methods-except': 'A builder is given its methods with setMethodsExcept().',
  },

  *php(file, context) {
    for (const call of file.callsMatching(SET_METHODS)) {
      const builder = builderAt(call, context.suite);
      if (!builder) continue;
      if (call.key === 'setmethodsexcept') yield replaceExcept(call, builder, context);
      else if (context.target.to.atLeast(LIFETIME.gone)) yield replace(call, builder, context);
    }
  },
};

const isNull = ({ args: [first], scope }: Call): boolean => !first || isWord(assignedValue(first.value, scope), 'null');

function replace(call: Call, builder: Builder, context: Context): Diagnostic {
  const { suite, target } = context;
  const { scope } = call;
  const { shape, className } = builder;
  const use = (advice: string, edit: Edit): Diagnostic => replaced(call, LIFETIME, target, advice, safeFix([edit]));
  const rename = (name: string): Edit => scope.file.replace(call.nameRange, name);
  const atRunTime = (kind: string, cause: string, guess?: Edit): Diagnostic => {
    const fix =
      guess && context.unsafe && !context.complete ? unsafeFix([guess]) : listAtRunTime(call, builder, context);
    return { ...leftToPerson(call, LIFETIME, target, `Use onlyMethods() if the methods exist. ${cause}.`, fix), kind };
  };

  // A later list undid a null, and nothing undoes onlyMethods([]).
  const lists = callsOn(builder, call, /^setmethods$/, suite);
  if (lists.length > 1 && lists.some(isNull))
    return atRunTime('computed-method-list', 'This builder gets several lists');
  if (isNull(call)) return use('onlyMethods([]), which doubles nothing', replaceLink(call, ['onlyMethods([])']));
  const list = methodList(call.args[0]?.value, scope, suite);
  if (list?.names.length === 0)
    return use('no list at all, which doubles everything', asCreateMock(builder, [call], context) ?? dropLink(call));
  if (!list || list.mayBeEmpty)
    return atRunTime('computed-method-list', 'The list is computed, and null and [] mean opposite things');
  const added = missingFrom(shape, list.names);
  if (added.length === 0) return use('onlyMethods()', rename('onlyMethods'));
  if (!shape?.isWhole)
    return atRunTime(
      'unseen-doubled-class',
      `Not all of ${className ?? 'the class'} is in reach`,
      rename('onlyMethods'),
    );

  const kind = 'magic-doubled-method';
  if (target.to.atLeast(context.complete ? '11' : '12') || !list.isFixed) {
    const advice = `${className} has no ${added.join('(), ')}(), and PHPUnit 12 only doubles methods that exist. Double a type that declares them.`;
    const fix = withDeclaredChild(builder, context) ?? listAtRunTime(call, builder, context);
    return { ...leftToPerson(call, LIFETIME, target, advice, fix), kind };
  }
  const present = list.names.filter((name) => !added.includes(name));
  if (present.length === 0) return { ...use('addMethods()', rename('addMethods')), kind };
  const links = [`onlyMethods(${nameList(present, call)})`, `addMethods(${nameList(added, call)})`];
  return { ...use('onlyMethods() and addMethods()', replaceLink(call, links)), kind };
}

/** It listed the public and the abstract methods, and `get_class_methods()` gives the public ones. */
function replaceExcept(call: Call, builder: Builder, { suite, target }: Context): Diagnostic {
  const { file } = call.scope;
  const { start, shape } = builder;
  const type = start?.scope.method === call.scope.method ? start?.args[0]?.value : undefined;
  const isAlone = callsOn(builder, call, LISTS_METHODS, suite).length === 1;
  const all = type && isAlone && isRepeatable(type) && `get_class_methods(${file.slice(type)})`;
  const list = all && (call.args[0] ? `array_diff(${all}, ${file.slice(call.args[0].value)})` : all);
  const edits = list ? [replaceLink(call, [`onlyMethods(${list})`])] : undefined;
  const isSame =
    shape?.isWhole &&
    ![...shape.methods.values()].some(({ isAbstract, visibility }) => isAbstract && visibility !== 'public');
  const advice = 'List the methods to double with onlyMethods().';
  return {
    ...(edits && isSame
      ? replaced(call, EXCEPT_LIFETIME, target, 'onlyMethods() with the other methods', safeFix(edits))
      : leftToPerson(call, EXCEPT_LIFETIME, target, advice, edits && unsafeFix(edits))),
    kind: 'set-methods-except',
  };
}

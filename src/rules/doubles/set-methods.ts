import { replaceLink } from '../../php/code-edits.js';
import { classValue, stringList } from '../../php/literals.js';
import { type Call, chainOf, isWord, statementOf } from '../../php/syntax.js';
import { assignedValue } from '../../php/variables.js';
import { callPattern } from '../api/rename-call.js';
import { leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import { type Context, type Diagnostic, type Rule, safeFix, unsafeFix } from '../rule.js';

const LIFETIME = { deprecated: '8.3', gone: '10' };
const SET_METHODS = callPattern('setMethods');

export const setMethods: Rule = {
  id: 'set-methods',
  summary: 'Replaces setMethods() with onlyMethods() for methods that exist, and addMethods() for the others.',
  severity: 'error',
  fix: 'safe',
  since: '10',
  alsoReports: [REMOVED_API],
  triggers: SET_METHODS,

  *php(file, context) {
    for (const call of file.callsMatching(SET_METHODS)) {
      const builder = context.suite.calls.builderOf(call);
      if (builder) yield replace(call, builder, context);
    }
  },
};

function replace(call: Call, builder: Call, { suite, target }: Context): Diagnostic {
  const { file } = call.scope;
  const argument = call.args[0]?.value;
  const list = argument && assignedValue(argument, call.scope);
  const use = (links: string[], advice: string): Diagnostic => {
    const statement = links.length === 0 && chainOf(call).length === 1 ? statementOf(call) : undefined;
    return replaced(
      call,
      LIFETIME,
      target,
      advice,
      safeFix([statement?.parent?.kind === 'block' ? file.remove(statement) : replaceLink(call, links)]),
    );
  };
  if (!argument || isWord(list, 'null')) return use(['onlyMethods([])'], 'onlyMethods([]), which doubles nothing');
  const names = stringList(list);
  if (names?.length === 0) return use([], 'no list at all, which doubles everything');

  const rename = (name: string): ReturnType<typeof safeFix>['edits'] => [file.replace(call.nameRange, name)];
  const typeArgument = builder.args[0]?.value;
  const className = classValue(typeArgument && assignedValue(typeArgument, builder.scope), builder.scope);
  const type = suite.hierarchy.find(className, file);
  const all = suite.hierarchy.methodNames(className, file)?.all.map((name) => name.toLowerCase());
  const exists = (name: string): boolean =>
    all?.includes(name.toLowerCase()) ?? (type !== undefined && suite.hierarchy.declarationsOf(type, name).length > 0);
  if (names?.every(exists)) return replaced(call, LIFETIME, target, 'onlyMethods()', safeFix(rename('onlyMethods')));
  if (!names || !all) {
    const cause = names
      ? `Not all of ${className ?? 'the class'} is in reach`
      : 'The list is computed, and null and [] mean opposite things';
    return leftToPerson(
      call,
      LIFETIME,
      target,
      `Use onlyMethods() if the methods exist. ${cause}.`,
      names && unsafeFix(rename('onlyMethods')),
    );
  }
  const added = names.filter((name) => !exists(name));
  if (target.to.atLeast('12'))
    return leftToPerson(
      call,
      LIFETIME,
      target,
      `${className} has no ${added.join('(), ')}(), and PHPUnit 12 only doubles methods that exist. Double a type that declares them.`,
    );
  if (added.length === names.length)
    return replaced(call, LIFETIME, target, 'addMethods()', safeFix(rename('addMethods')));
  const items =
    list?.kind === 'array'
      ? list.items.map((item, index) => ({ code: file.slice(item.value), isThere: exists(names[index] ?? '') }))
      : [];
  const part = (isThere: boolean): string =>
    items
      .filter((item) => item.isThere === isThere)
      .map(({ code }) => code)
      .join(', ');
  return use([`onlyMethods([${part(true)}])`, `addMethods([${part(false)}])`], 'onlyMethods() and addMethods()');
}

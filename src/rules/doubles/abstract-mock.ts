import source from '../../../stand-ins/DoubledMethods.php';
import { replaceLink } from '../../php/code-edits.js';
import { type Call, chainOf, isWord, type Node } from '../../php/syntax.js';
import { type ClassShape, shapeOf } from '../../suite/class-shape.js';
import type { Edit } from '../../text/source-text.js';
import { words } from '../../text/words.js';
import { uniqueBy } from '../../util/collections.js';
import { callPattern } from '../api/rename-call.js';
import { leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import { type Context, completeFix, type Fix, type Rule, safeFix } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';
import { type Builder, builderAt, callsOn, classGivenBy, wrapsBuilder } from './builder.js';
import { asCreateMock, dropLink, headOf, isRepeatable, nameList, passThrough } from './builder-edits.js';
import { builderChain, fullMock, linksFor, optionsOf } from './builder-links.js';
import { isLifecycleMethod, LISTS_METHODS, listsEverything, methodList, missingFrom } from './method-list.js';

const LIFETIME = { deprecated: '11', gone: '12' };
const FOR_ABSTRACT = callPattern('getMockForAbstractClass');
const PARAMETERS = words(
  'arguments mockClassName callOriginalConstructor callOriginalClone callAutoload mockedMethods cloneArguments',
);
/** A longer list would go stale with the class, so `--complete` has it made at run time. */
const MOST_METHODS_LISTED = 5;

export const abstractMock: Rule = {
  id: 'abstract-mock',
  summary: 'Replaces getMockForAbstractClass() with a builder that lists the abstract methods.',
  severity: 'error',
  fix: 'safe',
  since: '11',
  alsoReports: [REMOVED_API],
  triggers: FOR_ABSTRACT,
  kinds: {
    'unseen-abstract-class': 'The class of such a double, or one of its options, is computed or out of reach.',
  },

  *php(file, context) {
    const { suite, target } = context;
    for (const call of file.callsMatching(FOR_ABSTRACT)) {
      const builder = builderAt(call, suite);
      if (!builder && !suite.calls.toPhpunit(call)) continue;
      // Those calls are replaced first, and this one in the next pass.
      const waitsFor = context.complete ? /^(set|add)methods/ : /^setmethods/;
      if (builder && callsOn(builder, call, waitsFor, suite).length > 0) continue;
      const fix = builder ? endChain(call, builder, context) : startChain(call, context);
      if (fix && !fix.needsComplete) yield replaced(call, LIFETIME, target, 'a builder with onlyMethods()', fix);
      else {
        const advice =
          'Use a builder whose onlyMethods() lists the abstract methods, or a subclass. Not all of the class or of its options can be seen here.';
        yield { ...leftToPerson(call, LIFETIME, target, advice, fix), kind: 'unseen-abstract-class' };
      }
    }
  },
};

/** The abstract methods, if they can all be seen and are few enough to write out. */
function abstractMethods(shape: ClassShape | undefined, listed: string[], { complete }: Context): string[] | undefined {
  if (!shape?.isWhole) return undefined;
  const names = [...shape.methods.values()]
    .filter(({ name, isAbstract }) => isAbstract && !isLifecycleMethod(name))
    .map(({ name }) => name);
  return complete && names.length > MOST_METHODS_LISTED && !listsEverything(shape, [...listed, ...names])
    ? undefined
    : names;
}

const distinct = (names: string[]): string[] => uniqueBy(names, (name) => name.toLowerCase());

function fixedNames(list: Node | undefined, { scope }: Call, { suite }: Context): string[] | undefined {
  const found = list && !isWord(list, 'null') ? methodList(list, scope, suite) : { names: [], isFixed: true };
  return found?.isFixed ? found.names : undefined;
}

/** Whether a second list, of the abstract methods, can follow: it must not repeat a name, nor be empty. */
function areConcrete(listed: string[], shape: ClassShape | undefined): boolean {
  if (listed.length === 0 || !shape) return listed.length === 0;
  const hasAbstract = [...shape.methods.values()].some(({ isAbstract }) => isAbstract);
  return hasAbstract && listed.every((name) => shape.methods.get(name.toLowerCase())?.isAbstract === false);
}

const listAtRunTime = (type: Node, { scope }: Call): string =>
  `onlyMethods(self::abstractMethodsOf(${scope.file.slice(type)}))`;

function startChain(call: Call, context: Context): Fix | undefined {
  const { scope } = call;
  const type = call.args[0]?.value;
  const options = optionsOf(call, PARAMETERS);
  const links = options && linksFor(options, call);
  if (!type || !links) return undefined;
  const shape = shapeOf(classGivenBy(type, scope, context.suite), scope.file, context.suite);
  const list = options.get('mockedMethods');
  const listed = fixedNames(list, call, context);
  const abstract = listed && missingFrom(shape, listed).length === 0 && abstractMethods(shape, listed, context);
  const indentedList = (names: string[]): string =>
    nameList(names, call).replaceAll('\n', `\n${scope.file.indentUnit}`);
  if (shape && abstract) {
    const names = distinct([...listed, ...abstract]);
    const edit = listsEverything(shape, names)
      ? (fullMock(call, links, shape, context) ?? builderChain(call, links))
      : builderChain(call, [...links, `onlyMethods(${indentedList(names)})`]);
    return edit && safeFix([edit]);
  }
  if (listed && areConcrete(listed, shape) && isRepeatable(type)) {
    const own = listed.length > 0 ? [`onlyMethods(${indentedList(listed)})`] : [];
    const edit = builderChain(call, [...links, ...own, listAtRunTime(type, call)]);
    return edit && withStandIns(source, ['abstractMethodsOf'], scope, context, [edit]);
  }
  // The builder's own forms of both calls are mended in later passes.
  const lists = list && listed?.length !== 0 ? [`setMethods(${scope.file.slice(list)})`] : [];
  const edit = builderChain(call, [...links, ...lists], 'getMockForAbstractClass()');
  return edit && withStandIns(source, ['withAbstractMethods'], scope, context) && completeFix([edit]);
}

function endChain(call: Call, builder: Builder, context: Context): Fix | undefined {
  const { start, isWhole, links } = builder;
  const lists = callsOn(builder, call, LISTS_METHODS, context.suite);
  const written = isPlainToSee(call, builder, lists, context) ? writtenOut(call, builder, lists, context) : undefined;
  if (written) return safeFix(written);
  const isApart = (link: Call): boolean => {
    const names = link.key === 'onlymethods' ? fixedNames(link.args[0]?.value, link, context) : undefined;
    return names !== undefined && names.length > 0 && areConcrete(names, builder.shape);
  };
  const type = isWhole && lists.every(isApart) ? start?.args[0]?.value : undefined;
  if (type && isRepeatable(type)) {
    const edit = replaceLink(call, [listAtRunTime(type, call), 'getMock()']);
    return withStandIns(source, ['abstractMethodsOf'], call.scope, context, [edit]);
  }
  // The stand-in has to come after every list.
  const receiver = links.findLast((link) => lists.includes(link)) ?? headOf(builder);
  const edits = receiver && [
    ...passThrough(receiver, 'withAbstractMethods', call),
    call.scope.file.replace(call.nameRange, 'getMock'),
  ];
  return edits && withStandIns(source, ['withAbstractMethods'], call.scope, context, edits);
}

/** Whether the builder has just these lists when it gets here, and is not used again. */
function isPlainToSee(call: Call, builder: Builder, lists: Call[], { suite }: Context): boolean {
  const { start, isWhole, links } = builder;
  if (isWhole || !start) return isWhole;
  const { file, method } = call.scope;
  const holder = headOf(builder);
  const calls = (method && file.body(method)?.calls) ?? [];
  const isHandedOn = ({ args }: Call): boolean =>
    args.some(({ value }) => holder && file.slice(value) === file.slice(holder));
  return (
    start.scope.method === method &&
    holder?.kind === 'variable' &&
    !calls.some((other) => wrapsBuilder(other) || isHandedOn(other)) &&
    lists.every((list) => links.includes(list) || chainOf(start).includes(list)) &&
    callsOn(builder, call, /^getmock/, suite).length === 1
  );
}

function writtenOut(call: Call, builder: Builder, lists: Call[], context: Context): Edit[] | undefined {
  const { shape } = builder;
  const given = lists.map((link) => fixedNames(link.args[0]?.value, link, context));
  const listed = given.flatMap((names) => names ?? []);
  const abstract = given.includes(undefined) ? undefined : abstractMethods(shape, listed, context);
  if (!shape || !abstract) return undefined;
  const merged = lists.filter(({ key }) => key === 'onlymethods');
  const names = distinct([
    ...given.flatMap((list, position) => (lists[position]?.key === 'onlymethods' && list) || []),
    ...abstract,
  ]);
  const hasAdded = merged.length < lists.length;
  if (!hasAdded && missingFrom(shape, names).length === 0 && listsEverything(shape, names)) {
    const whole = asCreateMock(builder, [...lists, call], context);
    return whole ? [whole] : [...lists.map(dropLink), replaceLink(call, ['getMock()'])];
  }
  const [first, ...others] = merged;
  const list = hasAdded && names.length === 0 ? [] : [`onlyMethods(${nameList(names, first ?? call)})`];
  if (!first) return [replaceLink(call, [...list, 'getMock()'])];
  const isComplete = others.length === 0 && list.length > 0 && names.length === listed.length;
  return [...(isComplete ? [] : [replaceLink(first, list)]), ...others.map(dropLink), replaceLink(call, ['getMock()'])];
}

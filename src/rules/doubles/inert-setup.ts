import source from '../../../stand-ins/DoubledMethods.php';
import { replaceStatement } from '../../php/code-edits.js';
import type { PhpFile } from '../../php/file.js';
import { quote, stringValue } from '../../php/literals.js';
import { type Call, chainOf, descendants, isOperation, ownNodes, statementOf } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import { type ClassShape, shapeOf } from '../../suite/class-shape.js';
import { doublesAt } from '../../suite/doubles/flow.js';
import { FULL_FACTORIES } from '../../suite/doubles/setups.js';
import type { Double } from '../../suite/doubles/values.js';
import type { Suite } from '../../suite/suite.js';
import { movableLineStarts } from '../../text/blocks.js';
import { callPattern } from '../api/rename-call.js';
import { type Check, type Context, completeFix, type Diagnostic, type Fix } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';
import { builderAt, callsOn, wrapsBuilder } from './builder.js';
import { isRepeatable } from './builder-edits.js';
import { matcherOf } from './call-count.js';
import { namesakesOf } from './doubled-classes.js';
import { LISTS_METHODS, methodList } from './method-list.js';

const THROWS_FROM = '9.5';
const METHOD = callPattern('method');
const PARTIAL = /(set|only|with)Methods|createPartialMock/i;
const CHANGE = `From PHPUnit ${THROWS_FROM}, configuring a method that is not doubled is an error, where it was a warning at most.`;

/** Why a double keeps a method, or `maybe` where a computed list decides. */
type Reason = 'final' | 'private' | 'missing' | 'not listed' | 'maybe';

export const inertSetup: Check = {
  kinds: { 'setup-of-real-method': 'A test configures a method that its double does not replace.' },
  triggers: /->\s*method\s*\(/i,

  *php(file, context): Generator<Diagnostic> {
    const { suite, target } = context;
    if (target.to.below(THROWS_FROM) || !mayPredate(target, THROWS_FROM)) return;
    const hasLists = PARTIAL.test(file.text);
    const checked = checkedMethods(file);
    for (const link of file.callsMatching(METHOD, 1)) {
      const name = stringValue(link.args[0]?.value);
      if (!name || name === '__destruct' || checked.has(name.toLowerCase())) continue;
      if (!hasLists && isOrdinary(name, link, suite)) continue;
      const [reason, ...others] = new Set(doublesAt(link, suite).map((double) => whyKept(double, link, name, suite)));
      if (!reason || others.length > 0) continue;
      const fix = asksForCalls(link) ? undefined : reason === 'maybe' ? guard(link, name, context) : drop(link);
      yield {
        at: link.nameRange,
        kind: 'setup-of-real-method',
        severity: reason === 'maybe' ? 'notice' : 'warning',
        effect: reason === 'maybe' ? 'review' : 'loses-tests',
        message:
          reason === 'maybe'
            ? `${CHANGE} Make sure that the computed list of this double always has ${name}().`
            : `${CHANGE} ${name}() is ${reason}: drop this statement, or double the method.`,
        fix,
      };
    }
  },
};

/** The methods that the file asks for, in lower case: it serves several versions of their classes. */
function checkedMethods({ text }: PhpFile): Set<string> {
  const checks = text.match(/(method_exists|hasMethod|isDoubled)\s*\(.*/gi) ?? [];
  return new Set(checks.flatMap((check) => check.toLowerCase().match(/(?<=['"])[^'"\s]+(?=['"])/g) ?? []));
}

/** Whether a doubled class has such a method, and each that has it lets it be doubled. */
function isOrdinary(name: string, link: Call, suite: Suite): boolean {
  const methods = namesakesOf(name, link, suite) ?? [];
  return methods.length > 0 && methods.every(({ isFinal, visibility }) => !isFinal && visibility !== 'private');
}

function whyKept({ creation, type }: Double, link: Call, name: string, suite: Suite): Reason | undefined {
  const shape = shapeOf(type, creation.scope.file, suite);
  const method = shape?.methods.get(name.toLowerCase());
  if (method?.isFinal) return 'final';
  if (method?.visibility === 'private') return 'private';
  const lists = listsOf(creation, suite);
  if (!lists || !shape) return undefined;
  if (lists.length === 0) return !method && shape.isWhole && !isCompleted(shape) ? 'missing' : undefined;
  const known = lists.map((list) => methodList(list.args.at(-1)?.value, list.scope, suite));
  // An empty list doubles all methods, or none.
  if (known.some((list) => list?.names.length === 0)) return undefined;
  if (!known.every((list) => list?.isFixed)) return isListedNearby(name, [link, creation]) ? undefined : 'maybe';
  const names = known.flatMap((list) => list?.names ?? []);
  return names.some((other) => other.toLowerCase() === name.toLowerCase()) ? undefined : 'not listed';
}

/** PHPUnit gives such an interface the methods of Iterator or Exception. */
const isCompleted = ({ name, supertypes }: ClassShape): boolean =>
  [name, ...supertypes].some((type) => /^(Traversable|Throwable)$/i.test(type));

/** The calls whose last argument lists the doubled methods. Nothing, if other code may have a say. */
function listsOf(creation: Call, suite: Suite): Call[] | undefined {
  if (FULL_FACTORIES.has(creation.key)) return [];
  if (creation.key === 'createpartialmock') return [creation];
  const builder = creation.key === 'getmock' ? builderAt(creation, suite) : undefined;
  const [head] = chainOf(creation);
  if (
    head?.key === 'withmethods' &&
    wrapsBuilder(head) &&
    builder &&
    !builder.links.some(({ key }) => LISTS_METHODS.test(key))
  )
    return head.args[0]?.value.kind === 'call' && head.args[0].value.key === 'getmockbuilder' ? [head] : undefined;
  const lists = builder?.isWhole ? callsOn(builder, creation, LISTS_METHODS, suite) : undefined;
  const isPlain = ({ key, args }: Call): boolean =>
    key !== 'setmethodsexcept' && args[0]?.value.kind !== 'name' && args[0]?.value.kind !== 'call';
  return lists?.every(isPlain) ? lists : undefined;
}

/** Whether the name stands in an array where the double is made or configured, and so is likely on its list. */
function isListedNearby(name: string, calls: Call[]): boolean {
  return calls.some(({ scope: { file, method } }) => {
    const body = method && file.body(method)?.block;
    const isItem = (text: string | undefined, kind: string | undefined): boolean => text === name && kind !== 'call';
    return (
      !body ||
      ownNodes(body).some((node) => node.kind === 'string' && isItem(stringValue(node), node.parent?.parent?.kind))
    );
  });
}

const asksForCalls = (link: Call): boolean =>
  chainOf(link).some(({ key }) => key === 'expects') && !/^(any|never|atmost)$/.test(matcherOf(link)?.key ?? '');

/** Only with `--complete`: a test that ended here with a warning now runs on. */
function drop(link: Call): Fix | undefined {
  const statement = statementOf(chainOf(link).at(-1) ?? link);
  if (!statement || ownNodes(statement).some((node) => isOperation(node, '='))) return undefined;
  return completeFix([replaceStatement(link.scope.file, statement, [])]);
}

function guard(link: Call, name: string, context: Context): Fix | undefined {
  const { file } = link.scope;
  const chain = chainOf(link);
  const double = chain[0]?.receiver;
  const statement = statementOf(chain.at(-1) ?? link);
  if (!double || !isRepeatable(double) || statement?.parent?.kind !== 'block') return undefined;
  const lineBreak = file.eolAt(statement.start) + file.indentAt(statement.start);
  const strings = descendants(statement).filter(({ kind }) => kind === 'string');
  const edits = [
    file.insert(
      statement.start,
      `if (self::isDoubled(${file.slice(double)}, ${quote(name)})) {${lineBreak}${file.indentUnit}`,
    ),
    ...movableLineStarts(file, statement, strings).map((start) => file.insert(start, file.indentUnit)),
    file.insert(statement.end, `${lineBreak}}`),
  ];
  return withStandIns(source, ['isDoubled'], link.scope, context, edits);
}

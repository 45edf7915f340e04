import annotations from '../../../stand-ins/Annotations.php';
import status from '../../../stand-ins/Status.php';
import { removeArguments, replaceStatement } from '../../php/code-edits.js';
import { booleanValue } from '../../php/literals.js';
import { removeMember } from '../../php/member-edits.js';
import { isConcrete } from '../../php/outline.js';
import {
  ancestors,
  type Call,
  hasKeyword,
  isOnSelf,
  isOperation,
  isWord,
  type Node,
  statementOf,
} from '../../php/syntax.js';
import { methodOn } from '../../phpunit/model/index.js';
import { SUCCESSORS } from '../../phpunit/renames.js';
import { oldestOf } from '../../phpunit/version.js';
import type { Edit } from '../../text/source-text.js';
import { type Context, type Fix, safeFix } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';
import type { Callee } from './callee.js';
import { referToPhpunit } from './rename-class.js';

export interface Replacement {
  advice: string;
  fix?: Fix;
}

type Replace = (call: Call, context: Context) => Partial<Replacement> | undefined;

const use = (what: string, edits: Edit[]): Replacement => ({ advice: `Use ${what}.`, fix: safeFix(edits) });

/** `$this->name(…)` becomes `new Name(…)`. Inside a string, an expression has to start with `$`. */
export function replaceByNew(
  node: Node,
  end: number,
  className: string,
  scope: Call['scope'],
  { suite }: Context,
): Edit[] | undefined {
  const { file } = scope;
  if (ancestors(node).some(({ kind }) => kind === 'string')) return undefined;
  const { text, edits } = referToPhpunit(className, scope, suite);
  const isReceiver = node.parent && 'receiver' in node.parent && node.parent.receiver === node;
  const tail = (end === node.end ? '()' : '') + (isReceiver ? ')' : '');
  return [
    ...edits,
    file.replace({ start: node.start, end }, `${isReceiver ? '(' : ''}new ${text}${end === node.end ? tail : ''}`),
    ...(end < node.end && tail ? [file.insert(node.end, tail)] : []),
  ];
}

export const EXPORTER = 'SebastianBergmann\\Exporter\\Exporter';

const hasFailed: Replace = (call, { target }) => {
  const { receiver, parent, scope } = call;
  const test = receiver?.kind === 'variable' ? receiver.name : isWord(receiver, 'self', 'static') && '$this';
  if (!test || oldestOf(target).below('10') || ancestors(call).some(({ kind }) => kind === 'string')) return undefined;
  const either = `${test}->status()->isFailure() || ${test}->status()->isError()`;
  const standsAlone =
    hasKeyword(parent, 'if', 'return') || parent?.kind === 'item' || isOperation(parent, '()', '=', '||');
  return use('isFailure() and isError() of status()', [scope.file.replace(call, standsAlone ? either : `(${either})`)]);
};

const getDataSetAsString: Replace = (call, { target }) => {
  const withData = call.args[0] ? booleanValue(call.args[0].value) : true;
  if (withData === undefined || oldestOf(target).below('10')) return undefined;
  const name = withData ? 'dataSetAsStringWithData' : 'dataSetAsString';
  return use(`${name}()`, [call.scope.file.replace(call.nameRange, name), ...removeArguments(call, () => true)]);
};

/** A constructor that did nothing else goes with the call. */
const parentConstructor: Replace = (call) => {
  const { file, method } = call.scope;
  const statement = statementOf(call);
  if (!statement || call.args.length > 0 || !isWord(call.receiver, 'parent')) return undefined;
  const isAll = method?.parameters.length === 0 && /^\{\s*parent[^;]*;\s*\}$/.test(file.slice(method.braces ?? method));
  const edit = isAll ? removeMember(method) : replaceStatement(file, statement, []);
  const isFirst = /\{\s*$/.test(file.text.slice(0, edit.start).slice(-200));
  const leavesBlankLine = isFirst && file.startsLine(edit.end) && file.endsLine(edit.end);
  const end = leavesBlankLine && !isAll ? file.nextLineStart(edit.end) : edit.end;
  return { advice: 'Remove the call.', fix: safeFix([{ ...edit, end }]) };
};

const standIn =
  (source: string, name: string): Replace =>
  (call, context) =>
    isOnSelf(call) && !isWord(call.receiver, 'parent') && oldestOf(context.target).atLeast('10')
      ? { fix: withStandIns(source, [name], call.scope, context) }
      : undefined;

const CONVERTED_TAG = /['"](group|covers\w*|uses|dataProvider|depends|requires|ticket|testdox)['"]/;
const OWN_CLASS = /^(\\?get_class\(\s*\$this\s*\)|\\?get_called_class\(\)|(\$this|static|self)::class|__CLASS__)$/i;

/** A migration takes PHPUnit's own tags out of doc comments, except in the family of the class that reads them. */
function keepsItsTags({ args: [subject], scope: { file, method } }: Call, { suite }: Context): boolean {
  if (!method) return false;
  if (!file.bodyMatches(method, CONVERTED_TAG)) return true;
  const { types } = suite.hierarchy.lineage(method.owner);
  const isOwnClass = !subject || OWN_CLASS.test(file.slice(subject.value));
  return isOwnClass && types.every((type) => type === method.owner || !isConcrete(type));
}

const readsAnnotations =
  (name: string): Replace =>
  (call, context) => {
    if (!keepsItsTags(call, context) || isWord(call.receiver, 'parent')) return undefined;
    if (name === 'getAnnotations' && (!isOnSelf(call) || oldestOf(context.target).below('10'))) return undefined;
    const edits = isOnSelf(call) || !call.receiver ? [] : [call.scope.file.replace(call.receiver, 'self')];
    return { fix: withStandIns(annotations, [name], call.scope, context, edits) };
  };

const newObject =
  (className: string, keepsArguments: boolean): Replace =>
  (call, context) => {
    const edits = replaceByNew(call, keepsArguments ? call.nameRange.end : call.end, className, call.scope, context);
    return edits && use(`a new ${className}`, edits);
  };

const REPLACEMENTS = new Map<string, Replace>([
  ['hasfailed', hasFailed],
  ['getdatasetasstring', getDataSetAsString],
  ['__construct', parentConstructor],
  ['getstatus', standIn(status, 'getStatus')],
  ['getsize', standIn(status, 'getSize')],
  ['getannotations', readsAnnotations('getAnnotations')],
  ['parsetestmethodannotations', readsAnnotations('parseTestMethodAnnotations')],
  ['exporter', newObject(EXPORTER, false)],
  ['throwexception', newObject('PHPUnit\\Framework\\MockObject\\Stub\\Exception', true)],
]);

/** What does the job of a method that is gone, where that is mechanical. */
export function replacementFor(call: Call, callee: Callee, context: Context): Partial<Replacement> | undefined {
  const { target } = context;
  const successor = SUCCESSORS.get(call.key)?.find((code) =>
    methodOn(callee.classOn(target.to) ?? '', code.split('(')[0] as string, target.to),
  );
  if (!successor) return REPLACEMENTS.get(call.key)?.(call, context);
  const oldest = oldestOf(target);
  return methodOn(callee.classOn(oldest) ?? '', successor.split('(')[0] as string, oldest)
    ? use(`${successor}()`, [call.scope.file.replace(call.nameRange, successor)])
    : { advice: `Use ${successor}(), which PHPUnit ${oldest} lacks.` };
}

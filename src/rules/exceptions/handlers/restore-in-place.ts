import { bodyOf } from '../../../php/file.js';
import type { Method } from '../../../php/outline.js';
import {
  ancestors,
  type Call,
  descendants,
  hasKeyword,
  isOperation,
  type Node,
  ownNodes,
  statementOf,
} from '../../../php/syntax.js';
import type { Suite } from '../../../suite/suite.js';
import { movableLineStarts } from '../../../text/blocks.js';
import type { Edit } from '../../../text/source-text.js';
import { type Fix, safeFix } from '../../rule.js';
import { annotatedExpectation } from '../expectations.js';
import { effectiveRun, restores, SORTS, sets, setsNull, setsPrevious, strandedRestores, surplus } from './balance.js';
import { functionOf, type Reached, reachedFrom } from './reach.js';

/** Setting the previous handler again stacks it on top. Where that is all that is wrong, it becomes a restore. */
export function restoreInsteadOfReset(tests: Method[], suite: Suite): Fix | undefined {
  const resets = tests.map((test) => {
    const run = effectiveRun(test, suite);
    const [reset, other] = run.filter((one) => sets(one, 'error') && one.isSure && setsPrevious(one.call));
    return !other && surplus(run, 'error') === 2 && surplus(run, 'exception') <= 0 ? reset?.call : undefined;
  });
  const [reset] = resets;
  const isShared =
    reset?.scope.owner && suite.tests.isTestClass(reset.scope.owner) && resets.every((one) => one === reset);
  if (!reset || !isShared || !statementOf(reset)) return undefined;
  return safeFix([
    reset.scope.file.replace(reset, `${reset.name.startsWith('\\') ? '\\' : ''}restore_error_handler()`),
  ]);
}

/** What a maintainer would write, for a test whose every handler can be counted in its own body. */
export function restoreInPlace(test: Method, sites: Call[], suite: Suite): Fix | undefined {
  const { file } = test;
  const body = bodyOf(test)?.block;
  if (!body || !suite.tests.isTest(test) || suite.callers.of(test).length > 0) return undefined;
  const own = sites.flatMap((site) => reachedFrom(site, suite));
  const isHandlerCall = (one: Reached): boolean => SORTS.some((sort) => sets(one, sort) || restores(one, sort));
  const inRun = effectiveRun(test, suite).filter(isHandlerCall);
  const isCountable =
    inRun.length === own.filter(isHandlerCall).length &&
    inRun.every(
      (one) =>
        one.isSure &&
        !one.isOnce &&
        SORTS.some((sort) => sets(one, sort) && !setsNull(one, sort) && !setsPrevious(one.call)),
    );
  const holders = sites.map((site) => ancestors(site).find(({ parent }) => parent === body));
  const lastSet = holders.at(-1);
  const last = body.children.at(-1);
  if (!isCountable || !lastSet || !last || !holders.every((holder) => hasKeyword(holder, ''))) return undefined;

  const lines = SORTS.flatMap((sort) => Array(surplus(own, sort)).fill(`restore_${sort}_handler();`));
  const stranded = strandedRestores(test, suite);
  const exits = ownNodes(body).filter((node) => hasKeyword(node, 'return') || isOperation(node, 'throw'));
  const mayEndEarly =
    exits.length > 0 ||
    annotatedExpectation(test, suite) ||
    file.bodyMatches(test, /expect(ed)?(Exception|Php|Warning|Notice|Error)|markTest/i);
  const newLine = file.eolAt(last.start) + file.indentAt(last.start);
  if (!file.startsLine(last.start) || !file.endsLine(last.end)) return undefined;
  if (!mayEndEarly)
    return safeFix([file.insert(last.end, file.eolAt(last.end) + lines.map((line) => newLine + line).join(''))]);

  // Only PHP's own functions are sure not to throw before the try begins.
  const guarded = body.children.filter((one) => one.start > lastSet.start && !stranded.includes(one));
  const between = body.children.filter((one) => one.start > (holders[0]?.start ?? 0) && one.start < lastSet.start);
  const isPlain = sites.every(functionOf) && between.every((one) => holders.includes(one));
  const edits = isPlain && wrapInFinally(test, guarded, last, lines);
  return edits ? safeFix(edits) : undefined;
}

/** Puts `statements` into a `try`. Its `finally` takes the place of all that follows them, up to `last`. */
function wrapInFinally({ file }: Method, statements: Node[], last: Node, lines: string[]): Edit[] | undefined {
  const [first, final] = [statements[0], statements.at(-1)];
  if (!first || !final || !file.startsLine(first.start)) return undefined;
  const rest = { start: final.end, end: last.end };
  if (file.scan(rest).comments.length > 0) return undefined;
  const { indentUnit } = file;
  const newLine = file.eolAt(first.start) + file.indentAt(first.start);
  const literals = statements.flatMap((one) => descendants(one)).filter(({ kind }) => kind === 'string');
  return [
    file.insert(first.start, `try {${newLine}${indentUnit}`),
    ...movableLineStarts(file, { start: first.start, end: final.end }, literals).map((at) =>
      file.insert(at, indentUnit),
    ),
    file.replace(rest, ['', '} finally {', ...lines.map((line) => indentUnit + line), '}'].join(newLine)),
  ];
}

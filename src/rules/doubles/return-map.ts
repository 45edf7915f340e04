import type { Call, Node } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import { callPattern } from '../api/rename-call.js';
import { type Context, type Diagnostic, notice, type Rule, safeFix } from '../rule.js';
import { configuredMethod } from './doubled-method.js';
import { isNoRow, isResized, rowsOf } from './map-rows.js';
import { newStub } from './stub-objects.js';

const FILLS_FROM = '10.5';
const EVALUATES_FROM = '13.2';
const MAPS = callPattern('willReturnMap');
const CONSTRAINT =
  /^(anything|callback|(equal|identical)to\w*|is[a-z]+|logical\w+|string\w+|matches\w*|(greater|less)than\w*)$/;

export const returnMap: Rule = {
  id: 'return-map',
  summary: 'Finds rows of willReturnMap() that never matched and now would.',
  severity: 'error',
  fix: 'safe',
  since: FILLS_FROM,
  triggers: MAPS,
  kinds: {
    'short-map-row': 'A row of a value map has another length than the parameters, and is now fitted to them.',
    'flat-value-map': 'A value map holds something that is no row.',
    'constraint-in-map': 'A row of a value map holds a constraint, which is now evaluated.',
  },

  *php(file, context) {
    const { target } = context;
    const startsToFill = mayPredate(target, FILLS_FROM);
    const startsToEvaluate = target.to.atLeast(EVALUATES_FROM) && mayPredate(target, EVALUATES_FROM);
    for (const call of startsToFill || startsToEvaluate ? file.callsMatching(MAPS) : []) {
      const rows = rowsOf(call.args[0]?.value, call.scope) ?? [];
      if (startsToFill && rows.length > 0) yield* checkRows(call, rows, context);
      if (startsToEvaluate) yield* checkConstraints(rows, context);
    }
  },
};

function* checkRows(call: Call, rows: Node[], context: Context): Generator<Diagnostic> {
  const method = configuredMethod(call, context.suite);
  const isFlat = rows.some(isNoRow);
  if (!isFlat && !(typeof method === 'object' && rows.some((row) => isResized(row, method)))) return;
  const { file } = call.scope;
  const { text, edits } = newStub('ReturnValueMap', call.scope, context);
  yield {
    at: call.nameRange,
    kind: isFlat ? 'flat-value-map' : 'short-map-row',
    message: isFlat
      ? `From PHPUnit ${FILLS_FROM}, willReturnMap() throws on an entry that is no array, which it passed over. Put each row in brackets, or drop it.`
      : `From PHPUnit ${FILLS_FROM}, willReturnMap() fits each row to the parameters, so one that lacks the optional arguments starts to match. Spell them out, or drop the row.`,
    fix: safeFix([file.replace(call.nameRange, `will(${text}`), file.insert(call.end, ')'), ...edits]),
  };
}

function* checkConstraints(rows: Node[], { suite }: Context): Generator<Diagnostic> {
  const constraint = rows
    .flatMap((row) => (row.kind === 'array' ? row.items.slice(0, -1) : []))
    .find(({ value }) => value.kind === 'call' && CONSTRAINT.test(value.key) && suite.calls.toPhpunit(value));
  if (constraint)
    yield {
      ...notice(
        constraint,
        `From PHPUnit ${EVALUATES_FROM}, a constraint in a value map is evaluated, so this row starts to match. Drop the row if the test relies on getting null.`,
      ),
      kind: 'constraint-in-map',
    };
}

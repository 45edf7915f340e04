import { commentsKept, replaceLink } from '../../php/code-edits.js';
import { type Call, chainOf, type Node } from '../../php/syntax.js';
import { STUB_SHORTCUTS } from '../../phpunit/renames.js';
import type { MethodShape } from '../../suite/class-shape.js';
import type { Edit } from '../../text/source-text.js';
import { callPattern } from '../api/rename-call.js';
import { isInert } from '../exceptions/throwing.js';
import { REMOVED_API, replaced } from '../lifetime.js';
import { type Context, type Diagnostic, notice, type Rule, safeFix } from '../rule.js';
import { callCount } from './call-count.js';
import { configuredMethod } from './doubled-method.js';
import { argumentCount, isNoRow, isResized, rowsOf } from './map-rows.js';
import { coerce, fitsReturnType, isVoid, mayReturnType } from './return-fit.js';
import { callbackHead, newStub, STUB_CLASSES } from './stub-objects.js';

const LIFETIME = { deprecated: '10.3', gone: '12' };
const STUBS = callPattern(...STUB_SHORTCUTS.keys());

/** What to write in place of a stub, in words and as edits. */
interface Rewrite {
  advice: string;
  edits: Edit[];
}

export const returnStub: Rule = {
  id: 'return-stub',
  summary: 'Replaces will($this->returnValue()) and its kin with willReturn() and its kin.',
  severity: 'error',
  fix: 'safe',
  since: '10.3',
  alsoReports: [REMOVED_API],
  triggers: STUBS,
  kinds: {
    'unchecked-return-value': 'A value went to willReturn() or willReturnMap(), and its method cannot be seen.',
  },

  *php(file, context): Generator<Diagnostic> {
    const { suite, target } = context;
    for (const stub of suite.calls.toPhpunitIn(file, STUBS)) {
      const will = holderOf(stub);
      const isChecked = /^returnvalue(map)?$/.test(stub.key);
      const method = will && isChecked ? configuredMethod(will, suite) : undefined;
      const { advice, edits } = will
        ? rewriteLink(will, stub, typeof method === 'object' ? method : undefined, context)
        : rewriteLoose(stub, context);
      yield replaced(stub, LIFETIME, target, advice, safeFix(edits));
      if (will && isChecked && !method)
        yield {
          ...notice(
            stub.nameRange,
            'willReturn() checks the return type at once, and willReturnMap() fills in default arguments. Whether that changes a test was not checked where the doubled class cannot be seen, as here. Run composer install first.',
          ),
          kind: 'unchecked-return-value',
          oncePerRun: true,
        };
    }
  },
};

const outerCall = ({ parent }: Call): Call | undefined => (parent?.parent?.kind === 'call' ? parent.parent : undefined);

/** The link that has this stub as its only argument. */
function holderOf(stub: Call): Call | undefined {
  const outer = outerCall(stub);
  return outer?.args.length === 1 && /^will(return)?$/.test(outer.key) ? outer : undefined;
}

function rewriteLink(will: Call, stub: Call, method: MethodShape | undefined, context: Context): Rewrite {
  const value = stub.args[0]?.value;
  if (value && stub.key === 'returnvalue' && method) return rewriteValue(will, stub, value, method, context);
  if (stub.key === 'returnvaluemap' && !keepsMeaningAsShortcut(will, value, method)) return asObject(stub, context);
  return shorten(will, stub, STUB_SHORTCUTS.get(stub.key) ?? '');
}

/** `willReturn()` checks the type at once. `will()` left that to PHP, if and when the method was called. */
function rewriteValue(will: Call, stub: Call, value: Node, method: MethodShape, context: Context): Rewrite {
  const { suite, target } = context;
  const { scope } = will;
  const fits = fitsReturnType(value, method, will, suite);
  const { least, most } = callCount(will);
  const wasLoose = target.from?.below('8.2') ?? false;
  const mayBeCoerced = mayReturnType(method, 'float') || (wasLoose && mayReturnType(method, 'int', 'string', 'bool'));
  if (fits ?? (least > 0 && !mayBeCoerced)) return shorten(will, stub, 'willReturn');
  if ((isVoid(method) || most === 0) && isInert(value))
    return { advice: `nothing: ${method.name}() never returns this value`, edits: [replaceLink(will, [])] };
  const cast = coerce(value, method, will, suite, wasLoose);
  if (cast) return shorten(will, stub, 'willReturn', cast);
  const head = callbackHead(value, context);
  return head
    ? shorten(will, stub, 'willReturnCallback', [scope.file.insert(value.start, head)])
    : asObject(stub, context);
}

function keepsMeaningAsShortcut(will: Call, map: Node | undefined, method: MethodShape | undefined): boolean {
  const rows = rowsOf(map, will.scope);
  // The shortcut looks the method up by its name, which a constraint does not give.
  const name = chainOf(will).find(({ key }) => key === 'method')?.args[0]?.value;
  if (rows?.some(isNoRow) || name?.kind === 'call') return false;
  return (
    !method?.hasDefaults || (rows?.every((row) => argumentCount(row) !== undefined && !isResized(row, method)) ?? false)
  );
}

/** A stub in a list, a variable or a data set. */
function rewriteLoose(stub: Call, context: Context): Rewrite {
  const { file } = stub.scope;
  const value = stub.key === 'returnvalue' ? stub.args[0] : undefined;
  if (!value || !/^(willreturn|(willreturn)?onconsecutivecalls)$/.test(outerCall(stub)?.key ?? ''))
    return asObject(stub, context);
  return {
    advice: 'the value itself',
    edits: [
      file.replace({ start: stub.start, end: value.start }, ''),
      file.replace({ start: value.end, end: stub.end }, ''),
    ],
  };
}

function shorten(will: Call, stub: Call, name: string, inside: Edit[] = []): Rewrite {
  const { file } = will.scope;
  const opening = { start: will.nameRange.start, end: stub.parentheses.start };
  const closing = { start: stub.end, end: will.end };
  return {
    advice: `${name}()`,
    edits: [
      file.replace(opening, name + commentsKept(file, opening)),
      ...inside,
      file.replace(closing, commentsKept(file, closing)),
    ],
  };
}

function asObject(stub: Call, context: Context): Rewrite {
  const { file } = stub.scope;
  const name = STUB_CLASSES.get(stub.key) ?? '';
  const { text, edits } = newStub(name, stub.scope, context);
  const { start, end } = stub.parentheses;
  const brackets = stub.key === 'onconsecutivecalls' ? [file.insert(start + 1, '['), file.insert(end - 1, ']')] : [];
  return {
    advice: `new ${name}(), which means the same where ${STUB_SHORTCUTS.get(stub.key)}() may not`,
    edits: [file.replace({ start: stub.start, end: stub.nameRange.end }, text), ...brackets, ...edits],
  };
}

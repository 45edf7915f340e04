import { commentsKept, replaceLink } from '../../php/code-edits.js';
import { type Method, scopeOf } from '../../php/outline.js';
import type { Call, Node } from '../../php/syntax.js';
import { STUB_SHORTCUTS } from '../../phpunit/renames.js';
import type { Suite } from '../../suite/suite.js';
import { readType } from '../../suite/type-hints.js';
import { isAlways, isArrayType, isClassType } from '../../suite/types.js';
import type { Edit } from '../../text/source-text.js';
import { callPattern } from '../api/rename-call.js';
import { isInert } from '../exceptions/throwing.js';
import { leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import { type Context, type Diagnostic, type Rule, safeFix } from '../rule.js';
import { doubledMethod } from './doubled-method.js';

const LIFETIME = { deprecated: '10.3', gone: '12' };
const STUBS = callPattern(...STUB_SHORTCUTS.keys());

export const returnStub: Rule = {
  id: 'return-stub',
  summary: 'Replaces will($this->returnValue()) and its kin with willReturn() and its kin.',
  severity: 'error',
  fix: 'safe',
  since: '10.3',
  alsoReports: [REMOVED_API],
  triggers: STUBS,

  *php(file, context) {
    const { suite, target } = context;
    for (const stub of suite.calls.toPhpunitIn(file, STUBS)) {
      const outer = stub.parent?.parent;
      const holder = outer?.kind === 'call' ? outer : undefined;
      const value = stub.args[0];
      if (holder?.key === 'will' && holder.args.length === 1) yield* shorten(holder, stub, context);
      else if (
        stub.key === 'returnvalue' &&
        value &&
        /^(willreturn|(willreturn)?onconsecutivecalls)$/.test(holder?.key ?? '') &&
        (holder?.key !== 'willreturn' || holder.args.length > 1)
      ) {
        yield replaced(
          stub,
          LIFETIME,
          target,
          'the value itself',
          safeFix([
            file.replace({ start: stub.start, end: value.start }, ''),
            file.replace({ start: value.end, end: stub.end }, ''),
          ]),
        );
      } else if (target.to.atLeast('11'))
        yield leftToPerson(
          stub,
          LIFETIME,
          target,
          `Call ${STUB_SHORTCUTS.get(stub.key)}() on the double, or use willReturnCallback().`,
        );
    }
  },
};

function* shorten(will: Call, stub: Call, { suite, target }: Context): Generator<Diagnostic> {
  const { file } = will.scope;
  const name = STUB_SHORTCUTS.get(stub.key) ?? '';
  const value = stub.key === 'returnvalue' ? stub.args[0]?.value : undefined;
  const method = value && doubledMethod(will, suite);
  const isVoid = method?.returnType?.text.toLowerCase() === 'void';
  if (value && isVoid && isInert(value)) {
    yield replaced(stub, LIFETIME, target, `nothing: ${method.name}() is void`, safeFix([replaceLink(will, [])]));
    return;
  }
  if (value && method && (isVoid || mismatchesReturnType(method, value, will, suite))) {
    yield leftToPerson(
      stub,
      LIFETIME,
      target,
      "Use willReturn() with a value of the method's return type: unlike will(), it checks that at once.",
    );
    return;
  }
  const [opening, closing] = [
    { start: will.nameRange.start, end: stub.parentheses.start },
    { start: stub.end, end: will.end },
  ];
  const edits: Edit[] = [
    file.replace(opening, name + commentsKept(file, opening)),
    file.replace(closing, commentsKept(file, closing)),
  ];
  yield replaced(stub, LIFETIME, target, `${name}()`, safeFix(edits));
}

/** Whether a value can be seen not to be what the doubled method is declared to return. */
function mismatchesReturnType(method: Method, value: Node, { scope }: Call, suite: Suite): boolean {
  const declared = readType(method.returnType?.text, scopeOf(method));
  const given = declared && suite.types.of(value, scope);
  if (!given || !isAlways(given, (name) => !isClassType(name))) return false;
  const accepts = (name: string): boolean =>
    declared.some(
      (allowed) =>
        allowed === name ||
        (isArrayType(name) && /^(array|iterable)$/.test(allowed)) ||
        (name === 'bool' && allowed === 'false') ||
        (name === 'int' && allowed === 'float'),
    );
  return !given.some(accepts);
}

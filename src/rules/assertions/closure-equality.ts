import source from '../../../stand-ins/Comparisons.php';
import { bodyOf, callsIn } from '../../php/file.js';
import { shortName } from '../../php/namespace.js';
import { hasModifier, type Method, type Scope } from '../../php/outline.js';
import { type Call, descendants, isVariable, type Node } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import { originsOf } from '../../suite/origins.js';
import type { Suite } from '../../suite/suite.js';
import { prependStatements } from '../../text/blocks.js';
import { callPattern } from '../api/rename-call.js';
import type { Check, Context, Diagnostic } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';

const EQUALITY = callPattern(
  'assert(Not)?(Contains)?Equals(Canonicalizing|IgnoringCase|WithDelta)?',
  'equalTo',
  'with',
);
const CLOSURE = /\b(?:function|fn)\s*&?\(/i;
const STAND_IN = 'treatClosuresAsEqual';
const MOST_LEVELS = 4;

export const closureEquality: Check = {
  kinds: {
    'closure-equality': 'Any two closures were equal before PHPUnit 12.2, and to compare them warns from 13.2.',
  },
  triggers: CLOSURE,

  *php(file, context) {
    const { suite, target } = context;
    const warns = target.to.atLeast('13.2') && mayPredate(target, '13.2');
    if (!warns && !(target.to.atLeast('12.2') && mayPredate(target, '12.2'))) return;
    for (const method of file.methods) {
      if (!file.bodyMatches(method, CLOSURE) || file.bodyMatches(method, callPattern(STAND_IN))) continue;
      const call = callsIn(method, EQUALITY).find((one) => comparesClosure(one, warns, suite));
      if (call) yield report(call, method, warns, context);
    }
  },
};

function comparesClosure(call: Call, warns: boolean, suite: Suite): boolean {
  const isWith = call.key === 'with';
  const values = (isWith ? call.args : call.args.slice(0, call.key.endsWith('equalto') ? 1 : 2)).map(
    ({ value }) => value,
  );
  return (
    values.some((value) => holdsClosure(value, call.scope, warns, false, MOST_LEVELS)) &&
    (isWith ? isExpectation(call) : suite.calls.toPhpunit(call) !== undefined)
  );
}

const isExpectation = ({ receiver }: Call): boolean => receiver?.kind === 'call' && receiver.key === 'method';

/** Values that are identical are equal at once, so a closure that both sides may share counts only inside an object. */
function holdsClosure(value: Node, scope: Scope, warns: boolean, isInObject: boolean, levels: number): boolean {
  if (levels === 0 || (!(warns && isInObject) && isShared(value, scope))) return false;
  return originsOf(value, scope).some(({ node }) => {
    if (node.kind === 'closure') return true;
    const parts = node.kind === 'array' || node.kind === 'new' ? node.children : [];
    return parts.some(
      (part) =>
        part.kind === 'item' && holdsClosure(part.value, scope, warns, isInObject || node.kind === 'new', levels - 1),
    );
  });
}

/** A variable that is named besides where it is set and where it is compared, or is set inside another expression. */
function isShared(value: Node, { method }: Scope): boolean {
  const block = method && bodyOf(method)?.block;
  if (value.kind === 'operation' && value.operator === '=') return true;
  if (value.kind !== 'variable' || !block) return false;
  const uses = descendants(block).filter((node) => isVariable(node, value.name));
  return uses.length > 2 || uses.some((use) => use !== value && use.parent?.parent?.kind !== 'statement');
}

function report(call: Call, method: Method, warns: boolean, context: Context): Diagnostic {
  const { file, braces } = method;
  const wereAllEqual = mayPredate(context.target, '12.2');
  const facts = [
    ...(wereAllEqual ? ['Before PHPUnit 12.2, any two closures were equal; now they can differ.'] : []),
    ...(warns ? [`From 13.2, ${shortName(call.name)}() warns when it meets closures, and the run exits with 1.`] : []),
  ];
  const isFixable = braces && context.target.from?.below('12.2') && !hasModifier(method, 'static');
  return {
    at: call.nameRange,
    kind: 'closure-equality',
    severity: 'warning',
    message: `${facts.join(' ')} Compare them with assertSame(), or compare what they return.`,
    fix: isFixable
      ? withStandIns(
          source,
          [STAND_IN],
          call.scope,
          context,
          prependStatements(file, braces, [`$this->${STAND_IN}();`]),
        )
      : undefined,
  };
}

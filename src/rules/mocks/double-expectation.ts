import { replaceLink } from '../../php/code-edits.js';
import { bodyOf, type PhpFile } from '../../php/file.js';
import { hasModifier, type Method } from '../../php/outline.js';
import { type Call, chainOf, isOperation, type Node, statementOf } from '../../php/syntax.js';
import { assignedValue } from '../../php/variables.js';
import { escapeRegExp } from '../../text/words.js';
import { Memo } from '../../util/memo.js';
import { callPattern } from '../api/rename-call.js';
import { configuredName } from '../doubles/doubled-method.js';
import { leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import { type Context, type Diagnostic, notice, type Rule, safeFix } from '../rule.js';

const ANY = { deprecated: '13', gone: '14' };

const expectingIn = new Memo<Method, Set<Node | undefined>>();

export const doubleExpectation: Rule = {
  id: 'double-expectation',
  summary: 'Makes stubs with expectations mocks, and drops expects($this->any()).',
  severity: 'error',
  fix: 'safe',
  since: '10',
  alsoReports: [REMOVED_API],
  triggers: /createStub|\bany\s*\(|->with\b/i,

  *php(file, context) {
    const { suite, target } = context;
    for (const call of suite.calls.toPhpunitIn(file, callPattern('createStub')))
      if (getsExpectations(call, file)) yield* makeMock(call, context);
    if (target.to.atLeast('13.4')) yield* repeatedWith(file);
    for (const any of target.to.atLeast('13') ? suite.calls.toPhpunitIn(file, callPattern('any')) : []) {
      const expects = any.parent?.parent;
      const later =
        expects?.kind === 'call' && expects.key === 'expects'
          ? chainOf(expects).filter((link) => link.start === expects.start && link.end > expects.end)
          : [];
      const isPlain =
        expects?.kind === 'call' &&
        later[0]?.key === 'method' &&
        !later.some(({ key }) => key.startsWith('with')) &&
        statementOf(later.at(-1) ?? expects);
      if (isPlain)
        yield {
          ...replaced(any, ANY, target, 'method() without expects()', safeFix([replaceLink(expects, [])])),
          severity: 'warning',
        };
      else yield leftToPerson(any, ANY, target, 'with() needs a count: use once(), exactly() or atLeastOnce().');
    }
  },
};

/** Only statements of one block count, since those in different branches may never both run. */
function* repeatedWith(file: PhpFile): Generator<Diagnostic> {
  const seen = new Set<string>();
  for (const call of file.callsMatching(/\bwith\b/i)) {
    const chain = chainOf(call);
    const method = configuredName(chain);
    const double = chain[0]?.receiver && assignedValue(chain[0].receiver, call.scope);
    const block = statementOf(chain.at(-1) ?? call)?.parent;
    if (!method || !double || !block || !/^(expects|method)$/.test(chain[0]?.key ?? '')) continue;
    const key = [block.start, double.kind === 'call' ? double.start : file.slice(double), method.toLowerCase()].join();
    if (seen.has(key))
      yield {
        at: call.nameRange,
        rule: REMOVED_API,
        message: `PHPUnit 13.4 refuses a second with() for ${method}() on one double. Expect the method once, with withParameterSetsInOrder() or willReturnMap().`,
      };
    seen.add(key);
  }
}

function getsExpectations(creation: Call, file: PhpFile): boolean {
  const holder = isOperation(creation.parent, '=') ? creation.parent.children[0] : undefined;
  const { owner, method } = creation.scope;
  if (holder?.kind === 'member' && owner)
    return new RegExp(`${escapeRegExp(file.slice(holder))}\\s*->\\s*expects\\s*\\(`, 'i').test(
      file.slice(owner.braces),
    );
  return method !== undefined && expectingIn.get(file, method, doublesWithExpectations).has(creation);
}

function doublesWithExpectations(method: Method): Set<Node | undefined> {
  const expecting = bodyOf(method)?.calls.filter(({ key }) => key === 'expects');
  return new Set(expecting?.map(({ receiver, scope }) => receiver && assignedValue(receiver, scope)));
}

function* makeMock(call: Call, { target }: Context): Generator<Diagnostic> {
  const { file, method } = call.scope;
  const at = call.nameRange;
  const message =
    'From PHPUnit 10 the expectations of a stub are not verified, and 12 has no expects() on one. Use createMock().';
  if (!method || hasModifier(method, 'static')) {
    yield { at, rule: REMOVED_API, message: `${message} That needs an instance, so create the double in the test.` };
    return;
  }
  yield { at, message, fix: safeFix([file.replace({ start: call.start, end: at.end }, '$this->createMock')]) };
  if (!target.from?.below('10'))
    yield notice(
      at,
      'As a mock, this double has its expectations verified. If the suite last ran on PHPUnit 10 or later, they were not.',
    );
}

import { bodyOf } from '../../php/file.js';
import { integerValue } from '../../php/literals.js';
import type { ClassLike, Method } from '../../php/outline.js';
import type { Call } from '../../php/syntax.js';
import { oldestOf } from '../../phpunit/version.js';
import type { Suite } from '../../suite/suite.js';
import { cached, groupBy } from '../../util/collections.js';
import { leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import { type Rule, safeFix, unsafeFix } from '../rule.js';
import { type Helper, provideHelper } from './helper-method.js';

const LIFETIME = { deprecated: '9.3', gone: '10' };

// Counting expectations cannot say the same: at() counted calls to all methods of a double, and allowed surplus ones.
const callAt = (runsOn9: boolean): Helper => ({
  name: 'callAt',
  purpose: 'Matches only the call with this index, counted over all methods of the double.',
  code: (name, refer) => {
    const [order, invocation] = [refer('MockObject\\Rule\\InvocationOrder'), refer('MockObject\\Invocation')];
    const method = (signature: string, ...body: string[]): string[] => [
      '',
      `\t\t${signature}`,
      '\t\t{',
      ...body.map((line) => `\t\t\t${line}`),
      '\t\t}',
    ];
    return [
      `private static function ${name}(int $index): ${order}`,
      '{',
      `\treturn new class($index) extends ${order} {`,
      '\t\tprivate $index;',
      '\t\tprivate $calls = 0;',
      ...method('public function __construct(int $index)', '$this->index = $index;'),
      ...method('public function toString(): string', "return 'invoked as call ' . $this->index;"),
      ...method(`public function matches(${invocation} $invocation): bool`, 'return $this->calls++ === $this->index;'),
      ...method(
        'public function verify(): void',
        'if ($this->calls <= $this->index) {',
        `\tthrow new ${refer('ExpectationFailedException')}('Call ' . $this->index . ' never came.');`,
        '}',
      ),
      ...(runsOn9 ? method(`protected function invokedDo(${invocation} $invocation): void`) : []),
      '\t};',
      '}',
    ];
  },
});

export const atMatcher: Rule = {
  id: 'at-matcher',
  summary: "Replaces at() where all of a double's expectations are at() in one run of indexes.",
  severity: 'error',
  fix: 'safe',
  since: '9.3',
  alsoReports: [REMOVED_API],
  triggers: /(->|::)\s*at\s*\(/i,

  *php(file, { suite, target }) {
    const helpers = new Map<ClassLike, ReturnType<typeof provideHelper>>();
    const runs = new Map<Method, Set<string>>();
    for (const call of file.callsMatching(/\bat\b/i)) {
      const { owner } = call.scope;
      if (call.key !== 'at' || !owner || !suite.tests.isTestClass(owner) || !suite.calls.toPhpunit(call)) continue;
      const helper = cached(helpers, owner, () => provideHelper(owner, callAt(oldestOf(target).below('10')), suite));
      const edits = [
        file.replace({ start: call.start, end: call.nameRange.end }, `self::${helper.name}`),
        ...helper.edits,
      ];
      if (isInOneRun(call, runs, suite))
        yield replaced(call, LIFETIME, target, 'a matcher that counts the calls', safeFix(edits));
      else
        yield leftToPerson(
          call,
          LIFETIME,
          target,
          'This double has other expectations, or gaps in its indexes, so the test rests on calls that it does not state. Expect each method once, with a callback for the order.',
          unsafeFix(edits),
        );
    }
  },
};

function isInOneRun(at: Call, known: Map<Method, Set<string>>, suite: Suite): boolean {
  const { file, method } = at.scope;
  const expects = at.parent?.parent;
  if (!method || expects?.kind !== 'call' || expects.key !== 'expects' || !expects.receiver) return false;
  return cached(known, method, () => doublesInOneRun(method, suite)).has(file.slice(expects.receiver));
}

/** By the text that stands for them. */
function doublesInOneRun(method: Method, suite: Suite): Set<string> {
  const configuring = (bodyOf(method)?.calls ?? []).filter(({ key }) => key === 'expects' || key === 'method');
  const doubles = groupBy(configuring, ({ receiver }) => (receiver ? method.file.slice(receiver) : ''));
  return new Set([...doubles].filter(([, calls]) => hasUnbrokenIndexes(calls, suite)).map(([double]) => double));
}

function hasUnbrokenIndexes(configuring: Call[], suite: Suite): boolean {
  const indexes = configuring
    .map((call) => integerValue(suite.calls.asPhpunitCall(call.args[0]?.value, 'at')?.args[0]?.value) ?? Number.NaN)
    .sort((a, b) => a - b);
  return indexes.every((index, position) => index === (indexes[0] ?? 0) + position);
}

import type { Call } from '../../php/syntax.js';
import { shapeOf } from '../../suite/class-shape.js';
import type { Edit } from '../../text/source-text.js';
import { words } from '../../text/words.js';
import { callPattern } from '../api/rename-call.js';
import { type Lifetime, leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import { type Context, type Rule, safeFix } from '../rule.js';
import { classGivenBy } from './builder.js';
import { builderChain, fullMock, linksFor, optionsOf } from './builder-links.js';

const PARAMETERS = words(`methods arguments mockClassName callOriginalConstructor callOriginalClone callAutoload
  cloneArguments callOriginalMethods proxyTarget`);

/** `skipsConstructor` is its default. */
const FACTORIES: Record<string, { lifetime: Lifetime; since: string; skipsConstructor: boolean }> = {
  getmock: { lifetime: { deprecated: '5.4', gone: '6' }, since: '4', skipsConstructor: false },
  getmockwithoutinvokingtheoriginalconstructor: {
    lifetime: { deprecated: '5.4', gone: '6' },
    since: '5.4',
    skipsConstructor: true,
  },
  getmockclass: { lifetime: { deprecated: '9.6', gone: '10' }, since: '9.6', skipsConstructor: true },
};
const NAMES = callPattern(...Object.keys(FACTORIES));

export const getMock: Rule = {
  id: 'get-mock',
  summary:
    'Replaces $this->getMock() and getMockClass() with a mock builder, or createMock() where that means the same.',
  severity: 'error',
  fix: 'safe',
  alsoReports: [REMOVED_API],
  triggers: /getMock(Class|WithoutInvokingTheOriginalConstructor)?\s*\(\s*[^\s)]/i,
  kinds: {
    'computed-mock-option': 'An option of such a call is computed, so that no builder call stands for it.',
  },

  *php(file, context) {
    const { suite, target } = context;
    for (const call of file.callsMatching(NAMES, 1)) {
      const factory = FACTORIES[call.key];
      if (!factory || target.to.below(factory.since) || !suite.calls.toPhpunit(call)) continue;
      const edit = rewrite(call, factory.skipsConstructor, context);
      if (!edit) {
        const advice = 'Use getMockBuilder() with a call for each argument. One of them is computed here.';
        yield { ...leftToPerson(call, factory.lifetime, target, advice), kind: 'computed-mock-option' };
      } else if (call.key === 'getmockclass') {
        const edits = [file.insert(call.start, 'get_class('), { ...edit, text: `${edit.text})` }];
        yield replaced(call, factory.lifetime, target, 'get_class() on a double', safeFix(edits));
      } else {
        const replacement = edit.text.startsWith('createMock') ? 'createMock()' : 'getMockBuilder()';
        yield replaced(call, factory.lifetime, target, replacement, safeFix([edit]));
      }
    }
  },
};

function rewrite(call: Call, skipsConstructor: boolean, context: Context): Edit | undefined {
  const { scope, args } = call;
  const options = optionsOf(call, PARAMETERS);
  const links = options && linksFor(options, call);
  if (!links) return undefined;
  if (skipsConstructor && !options.has('callOriginalConstructor')) links.push('disableOriginalConstructor()');
  const shape = shapeOf(classGivenBy(args[0]?.value, scope, context.suite), scope.file, context.suite);
  return fullMock(call, links, shape, context) ?? builderChain(call, links);
}

import source from '../../../stand-ins/ProxyMock.php';
import { type Call, isVariable } from '../../php/syntax.js';
import { callPattern } from '../api/rename-call.js';
import { leftToPerson, REMOVED_API, replaced } from '../lifetime.js';
import { type Context, type Diagnostic, type Fix, type Rule, safeFix, unsafeFix } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';
import { type Builder, builderAt, callsOn } from './builder.js';
import { asCreateMock, dropLink, RESTATES_DEFAULT } from './builder-edits.js';

const LIFETIME = { deprecated: '11', gone: '12' };
const OPTIONS =
  /\b((en|dis)able(Autoload|ArgumentCloning|ProxyingToOriginalMethods)|(dis)?allowMockingUnknownTypes|setProxyTarget)\b/i;
const TEST_PROXY = callPattern('createTestProxy');
const PROXIES = /^(enableproxyingtooriginalmethods|setproxytarget)$/;
const PROXY_ADVICE = 'Give each method a willReturnCallback() that calls a real object.';

export const builderOption: Rule = {
  id: 'builder-option',
  summary: 'Drops the options that mock builders lost, and replaces proxies.',
  severity: 'error',
  fix: 'safe',
  since: LIFETIME.deprecated,
  alsoReports: [REMOVED_API],
  triggers: new RegExp(`${OPTIONS.source}|${TEST_PROXY.source}`, 'i'),
  kinds: {
    'default-option': 'A builder has an option that is gone and changes nothing here.',
    'autoload-option': 'A builder turns autoloading off.',
    'argument-cloning': 'A double clones the arguments that it records.',
    'proxy-double': 'A double hands its calls on to a real object.',
  },

  *php(file, context) {
    const { suite, target } = context;
    for (const call of file.callsMatching(OPTIONS)) {
      const builder = builderAt(call, suite);
      if (builder) yield checkOption(call, builder, context);
    }
    for (const call of suite.calls.toPhpunitIn(file, TEST_PROXY)) {
      const edits = [file.replace(call.nameRange, 'createProxyMock')];
      const isPlain = !call.args.some(({ label }) => label);
      const fix = isPlain ? withStandIns(source, ['createProxyMock'], call.scope, context, edits) : undefined;
      yield { ...leftToPerson(call, LIFETIME, target, PROXY_ADVICE, fix), kind: 'proxy-double' };
    }
  },
};

function checkOption(call: Call, builder: Builder, context: Context): Diagnostic {
  const { suite, target } = context;
  const { shape } = builder;
  const has = (key: string): boolean => callsOn(builder, call, new RegExp(`^${key}$`), suite).length > 0;
  const left = (kind: string, advice: string, fix?: Fix): Diagnostic => ({
    ...leftToPerson(call, LIFETIME, target, advice, fix),
    kind,
  });
  if (PROXIES.test(call.key)) return left('proxy-double', PROXY_ADVICE, asProxy(builder, context));
  const edits = [asCreateMock(builder, [call], context) ?? dropLink(call)];
  if (call.key === 'enableargumentcloning') {
    const advice = 'Drop the call, and clone in a callback where an argument changes later.';
    return left('argument-cloning', advice, unsafeFix([dropLink(call)]));
  }
  const dropped = (kind: string): Diagnostic => ({
    ...replaced(call, LIFETIME, target, 'the builder without it', safeFix(edits)),
    kind,
  });
  if (call.key === 'disableautoload') {
    // Where the class was not loaded yet, an empty one took its place. The real one may have a constructor to call.
    const constructs =
      !has('disableoriginalconstructor') && !has('setconstructorargs') && shape?.methods.has('__construct') !== false;
    return constructs
      ? left(
          'autoload-option',
          'Drop the call. The real class is then loaded, and its constructor runs.',
          unsafeFix(edits),
        )
      : dropped('autoload-option');
  }
  const opposite = call.key.replace(/^(en|dis)able/, (_, prefix) => (prefix === 'en' ? 'disable' : 'enable'));
  if (RESTATES_DEFAULT.test(call.key) && opposite !== call.key && has(opposite))
    return left('default-option', 'It undoes another option here: drop both.');
  return dropped('default-option');
}

/** For a whole chain that says no more than `createTestProxy()` and its target. */
function asProxy({ start, links, isWhole }: Builder, context: Context): Fix | undefined {
  const last = links.at(-1);
  const isPlain = links.every(
    ({ key }) => PROXIES.test(key) || /^(setconstructorargs|getmock|disableargumentcloning)$/.test(key),
  );
  const isOn = links.some(({ key }) => key === 'enableproxyingtooriginalmethods');
  if (!isWhole || !isPlain || !isOn || !last || !start?.receiver || !isVariable(start.receiver, '$this'))
    return undefined;
  const { file } = start.scope;
  const argumentOf = (link: Call | undefined): string | undefined => link?.args[0] && file.slice(link.args[0].value);
  const given = (name: string): string | undefined => argumentOf(links.findLast(({ key }) => key === name));
  const proxyTarget = given('setproxytarget');
  const args = [argumentOf(start), given('setconstructorargs') ?? (proxyTarget && '[]'), proxyTarget].filter(Boolean);
  const edit = file.replace({ start: start.receiver.end, end: last.end }, `->createProxyMock(${args.join(', ')})`);
  return withStandIns(source, ['createProxyMock'], start.scope, context, [edit]);
}

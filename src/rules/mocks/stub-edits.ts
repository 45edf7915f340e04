import { commentsKept } from '../../php/code-edits.js';
import { classValue } from '../../php/literals.js';
import { shortName } from '../../php/namespace.js';
import { type Call, chainOf, isOnSelf } from '../../php/syntax.js';
import { oldestOf, type Target } from '../../phpunit/version.js';
import { shapeOf } from '../../suite/class-shape.js';
import { fateOf, isNeverExpected } from '../../suite/doubles/fate.js';
import { expectsAny } from '../../suite/doubles/setups.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { escapeRegExp, words } from '../../text/words.js';
import { isDefined } from '../../util/collections.js';
import { Memo } from '../../util/memo.js';
import { SUPPORT_TRAIT } from '../stand-ins/support-file.js';
import { dropExpects } from './counts.js';
import { isInstalled, retypeAsStub } from './mock-types.js';

/** Each with the release that brought it. */
const STUB_FACTORIES = new Map<string, [name: string, since: string]>([
  ['createmock', ['createStub', '8.4']],
  ['createconfiguredmock', ['createConfiguredStub', '10.3']],
  ['createmockforintersectionofinterfaces', ['createStubForIntersectionOfInterfaces', '10']],
]);

const STUB_OPTIONS = new Set(
  words(`onlymethods setconstructorargs disableoriginalconstructor enableoriginalconstructor disableoriginalclone
    enableoriginalclone enableautoreturnvaluegeneration disableautoreturnvaluegeneration`),
);

const conversions = new Memo<Call, Edit[] | undefined>();

/** The edits that make stubs of the mocks that a call creates. Undefined where they have to stay mocks. */
export function makeStub(creation: Call, suite: Suite, target: Target): Edit[] | undefined {
  return conversions.get(suite, creation, () => {
    const isOurs = !isInstalled(creation.scope) && creation.scope.owner?.name !== SUPPORT_TRAIT;
    const creating = isOurs ? createAsStub(creation, suite, target) : undefined;
    if (!creating || !isNeverExpected(creation, suite) || hasNameExpected(creation, suite)) return undefined;
    const [retyping, dropping] = [retypeAsStub(creation, suite), dropAllAny(creation, suite)];
    return retyping && dropping && [...creating, ...retyping, ...dropping];
  });
}

/** Stubs have no `expects()`. */
export function dropAllAny(creation: Call, suite: Suite): Edit[] | undefined {
  const calls = new Set(fateOf(creation, suite).setups.flatMap(({ links }) => links.filter(expectsAny)));
  const edits = [...calls].map((expects) => (isInstalled(expects.scope) ? undefined : dropExpects(expects)));
  return edits.every(isDefined) ? edits : undefined;
}

/** The class of a stub is named otherwise than that of a mock. */
function hasNameExpected(creation: Call, suite: Suite): boolean {
  const { methods, types } = fateOf(creation, suite);
  const names = [...types].map((type) => escapeRegExp(shortName(type ?? ''))).join('|');
  const pattern = new RegExp(`(?<![A-Za-z_])Mock(Object)?_(?!MockObject)(${names}|\\W)`);
  return [...new Set([...methods].map(({ file }) => file))].some(({ text }) => pattern.test(text));
}

function createAsStub(creation: Call, suite: Suite, target: Target): Edit[] | undefined {
  const { file } = creation.scope;
  const [name, since] = STUB_FACTORIES.get(creation.key) ?? [];
  if (name && since)
    return suite.calls.toPhpunit(creation) && oldestOf(target).atLeast(since)
      ? [file.replace(creation.nameRange, name)]
      : undefined;
  const [builder, ...options] = chainOf(creation).filter(({ end }) => end < creation.end);
  if (creation.key !== 'getmock' || !builder || !suite.calls.asPhpunitCall(builder, 'getmockbuilder')) return undefined;
  if (!isOnSelf(builder) || !options.every(({ key }) => STUB_OPTIONS.has(key))) return undefined;
  const rest = { start: builder.end, end: creation.end };
  if (meansFactory(builder, options, suite) && commentsKept(file, rest) === '')
    return [file.replace(builder.nameRange, 'createStub'), file.replace(rest, '')];
  return oldestOf(target).atLeast('12.5')
    ? [file.replace(builder.nameRange, 'getStubBuilder'), file.replace(creation.nameRange, 'getStub')]
    : undefined;
}

/** `createStub()` runs neither the constructor nor `__clone()`. */
function meansFactory({ args, scope }: Call, options: Call[], suite: Suite): boolean {
  const keys = options.map(({ key }) => key);
  if (!keys.every((key) => key.startsWith('disableoriginal'))) return false;
  const shape = shapeOf(classValue(args[0]?.value, scope), scope.file, suite);
  const skips = (option: string, method: string): boolean =>
    keys.includes(option) || (shape?.isWhole === true && !shape.methods.has(method));
  return skips('disableoriginalconstructor', '__construct') && skips('disableoriginalclone', '__clone');
}

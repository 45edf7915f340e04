import type { PhpFile } from '../../php/file.js';
import { sameName } from '../../php/namespace.js';
import { type History, historyOf } from '../../phpunit/model/history.js';
import { type ApiMember, isKnownClass } from '../../phpunit/model/index.js';
import { namesOverTime } from '../../phpunit/moved-classes.js';
import { ASSERT, MATCHER, MOCK_BUILDER, namespacedName, TEST_CASE } from '../../phpunit/names.js';
import { HANDLING_RULES } from '../../phpunit/removals.js';
import type { Version } from '../../phpunit/version.js';
import type { Suite } from '../../suite/suite.js';
import { cached, flatMapped } from '../../util/collections.js';
import { Memo } from '../../util/memo.js';
import { classesNamedIn } from './class-mentions.js';

/** Matches test classes, their traits and helpers, and Pest's files. */
export const MAY_USE_PHPUNIT =
  /\b(extends|trait)\b|PHPUnit[\\_]|Test(Case)?\s+\$|^\s*(it|test|\w+Each)\s*\(|->\s*(\w+(Mock|Consecutive|Invocation)|expectE)/im;

const ACCESS = /(\$this\s*\??->|->|::)\s*(\$?\w+)(\s*\()?/g;
const HOLDS_TEST = /Test(Case)?\s+\$|\bnew\s+(self|static|[\w\\]*Test(Case)?)\b/i;
const MOCKS = 'PHPUnit\\Framework\\MockObject\\';

/** Where the `__phpunit_` methods of a double are declared. */
export const DOUBLE_INTERNALS = [`${MOCKS}MockObjectInternal`, `${MOCKS}MockObject`];

/** What a test gets from PHPUnit without naming a class. Each list is one class under the names that it has had. */
export const UNNAMED_CLASSES = [
  [MOCK_BUILDER],
  DOUBLE_INTERNALS,
  namesOverTime(MATCHER),
  [`${MOCKS}Builder\\InvocationMocker`, `${MOCKS}InvocationStubber`, `${MOCKS}InvocationMockerImplementation`],
];

/** Names that no other library is likely to have. */
export const isDistinctive = (name: string): boolean =>
  /^(assert|expect)\w{4}|^setExpectedException|\wMock|Consecutive|Invocation|Proxying|ArgumentCloning/i.test(name);

/** How a member is reached: by `$this->`, by `::`, or on another object. */
type Way = 'own' | 'static' | 'other';

const isPlain = (name: string): boolean =>
  /\\(Attributes\\\w+|MockObject\\(MockObject|Stub))$/i.test(name) ||
  sameName(name, TEST_CASE) ||
  sameName(name, ASSERT);

export const requiredCount = ({ parameters }: Pick<ApiMember, 'parameters'>): number =>
  parameters.filter(({ isOptional }) => !isOptional).length;

function hasChanged({ earlier, now }: History, way: Way): boolean {
  if (!now) return earlier.length > 0;
  const isOtherwiseCalled = (old: ApiMember): boolean =>
    !HANDLING_RULES.has(now.name.toLowerCase()) &&
    (requiredCount(old) < requiredCount(now) || old.parameters.length > now.parameters.length);
  return (
    now.warns ||
    (way === 'other' && now.kind === 'method' && now.visibility === 'protected') ||
    earlier.some(
      (old) =>
        (way === 'static' && old.isStatic && !now.isStatic) ||
        (way !== 'own' && old.visibility === 'public' && now.visibility !== 'public') ||
        isOtherwiseCalled(old),
    )
  );
}

const verdicts = new Map<string, boolean>();
const suspects = new Memo<PhpFile, { methods?: RegExp; fields?: RegExp }>();

/**
 * The names of the members in a file whose use PHPUnit has changed by the target. They are found in the text, so that
 * few bodies are parsed and few receivers traced.
 */
export function suspectNames(file: PhpFile, to: Version, suite: Suite): { methods?: RegExp; fields?: RegExp } {
  return suspects.get(suite, file, () => {
    const inherited = flatMapped(file.classes, (type) => suite.hierarchy.lineage(type).outside).filter(isKnownClass);
    const named = [...classesNamedIn(file), ...inherited].map(namespacedName).filter((name) => !isPlain(name));
    const holdsTest = HOLDS_TEST.test(file.text);
    const isChanged = (classes: string[], key: string, way: Way): boolean =>
      cached(verdicts, `${classes} ${key} ${way} ${to}.${to.patch}`, () =>
        hasChanged(historyOf(classes, key, to), way),
      );

    const found = { methods: new Set<string>(), fields: new Set<string>() };
    for (const access of new Set(file.text.match(ACCESS))) {
      const way = access.startsWith('$') ? 'own' : access.startsWith(':') ? 'static' : 'other';
      const name = /\$?\w+(?=\s*\(?$)/.exec(access)?.[0] ?? '';
      const isCall = access.endsWith('(');
      const key = isCall ? `${name.toLowerCase()}()` : way === 'static' ? name : `$${name}`;
      const mayBeTest = way !== 'other' || (isCall && (holdsTest || isDistinctive(name)));
      if (
        (mayBeTest && isChanged([TEST_CASE], key, way)) ||
        (isCall && way === 'other' && UNNAMED_CLASSES.some((classes) => isChanged(classes, key, way))) ||
        named.some((className) => isChanged(namesOverTime(className), key, way))
      )
        found[isCall ? 'methods' : 'fields'].add(name.replace('$', ''));
    }
    const anyOf = (names: Set<string>, flags: string): RegExp | undefined =>
      names.size > 0 ? new RegExp(`\\b(?:${[...names].join('|')})\\b`, flags) : undefined;
    return { methods: anyOf(found.methods, 'i'), fields: anyOf(found.fields, '') };
  });
}

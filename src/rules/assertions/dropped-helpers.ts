import assertions from '../../../stand-ins/Assertions.php';
import environment from '../../../stand-ins/Environment.php';
import { removeArguments } from '../../php/code-edits.js';
import { shortName } from '../../php/namespace.js';
import { type Call, isVariable, type Node, positionalArguments } from '../../php/syntax.js';
import { words } from '../../text/words.js';
import { callPattern, renameCall } from '../api/rename-call.js';
import { type Lifetime, leftToPerson } from '../lifetime.js';
import { type Check, type Context, type Fix, safeFix } from '../rule.js';
import { assertPrefix } from './arguments.js';
import { reachesPhpunit, redirect } from './stand-in-call.js';

interface Helper extends Lifetime {
  kind: keyof typeof KINDS;
  advice: string;
  fix(call: Call, name: string, context: Context): Fix | undefined;
}

const KINDS = {
  'array-subset': 'assertArraySubset() is gone from PHPUnit 9.',
  'xml-structure': 'assertEqualXMLStructure() is gone from PHPUnit 10.',
  'class-attribute': 'assertClassHasAttribute() and its kin are gone from PHPUnit 10.',
  'output-callback': 'setOutputCallback() is gone from PHPUnit 10.',
  'negated-format': 'assertStringNotMatchesFormat() and its form for files are gone from PHPUnit 12.',
  'restored-setting': 'iniSet() and setLocale() are gone from PHPUnit 12.',
};

/** A stand-in under the old name, which is free once the method is gone. */
const keepingName = (source: string, lifetime: Lifetime): Pick<Helper, 'fix' | keyof Lifetime> => ({
  ...lifetime,
  fix: (call, name, context) =>
    context.target.to.atLeast(lifetime.gone) ? standIn(call, source, name, context) : undefined,
});

/** The stand-ins for the environment keep state, so they need `$this`. */
const standIn = (call: Call, source: string, name: string, context: Context): Fix | undefined =>
  source !== environment || isVariable(call.receiver, '$this') ? redirect(call, source, name, context) : undefined;

const UNTIL_10 = { deprecated: '9.6.1', gone: '10' };
const UNTIL_12 = { deprecated: '11', gone: '12' };
const ON_CLASSES = {
  kind: 'class-attribute',
  advice: 'Assert on property_exists() or ReflectionClass::hasProperty().',
} as const;
const ON_FORMATS = {
  ...UNTIL_12,
  kind: 'negated-format',
  advice: 'Use assertThat() with logicalNot() and matches().',
} as const;
const ON_SETTINGS = {
  ...UNTIL_12,
  kind: 'restored-setting',
  advice: 'Call the PHP function, and restore the old value in tearDown().',
} as const;

const ROWS: Record<string, Helper> = {
  assertArraySubset: {
    ...keepingName(assertions, { deprecated: '8', gone: '9' }),
    kind: 'array-subset',
    advice: 'Assert on each key, or use the dms/phpunit-arraysubset-asserts package.',
  },
  assertEqualXMLStructure: {
    ...keepingName(assertions, { deprecated: '9.1', gone: '10' }),
    kind: 'xml-structure',
    advice: 'Compare the documents with assertXmlStringEqualsXmlString(), or assert on XPath queries.',
  },
  'assertClassHasAttribute assertClassNotHasAttribute': { ...UNTIL_10, ...ON_CLASSES, fix: assertOnReflection },
  'assertClassHasStaticAttribute assertClassNotHasStaticAttribute classHasAttribute classHasStaticAttribute objectHasAttribute':
    { ...keepingName(assertions, UNTIL_10), ...ON_CLASSES },
  setOutputCallback: {
    ...keepingName(environment, { deprecated: '10', gone: '10' }),
    kind: 'output-callback',
    advice: 'Capture the output with ob_start() and ob_get_clean(), and assert on it.',
  },
  assertStringNotMatchesFormat: { ...ON_FORMATS, fix: assertOnNegation },
  assertStringNotMatchesFormatFile: {
    ...ON_FORMATS,
    fix: (call, _, context) => standIn(call, assertions, 'assertStringDoesNotMatchFormatFile', context),
  },
  iniSet: { ...ON_SETTINGS, fix: (call, _, context) => standIn(call, environment, 'setIniForTest', context) },
  setLocale: { ...ON_SETTINGS, fix: (call, _, context) => standIn(call, environment, 'setLocaleForTest', context) },
};

const HELPERS = new Map(
  Object.entries(ROWS).flatMap(([names, helper]) => words(names).map((name) => [name.toLowerCase(), { name, helper }])),
);
const DROPPED = callPattern(...HELPERS.keys());

export const droppedHelpers: Check = {
  kinds: KINDS,
  triggers: DROPPED,

  *php(file, context) {
    const { suite, target } = context;
    for (const call of file.callsMatching(DROPPED)) {
      const { name = '', helper } = HELPERS.get(shortName(call.key)) ?? {};
      if (helper && target.to.atLeast(helper.deprecated) && reachesPhpunit(call, suite))
        yield {
          ...leftToPerson(call, helper, target, helper.advice, helper.fix(call, name, context)),
          kind: helper.kind,
        };
    }
  },
};

function firstTwo(call: Call): [Node, Node] | undefined {
  const [first, second] = positionalArguments(call) ?? [];
  return first && second && [first, second];
}

function assertOnReflection(call: Call, name: string, { target }: Context): Fix | undefined {
  const { file } = call.scope;
  const [property, type] = firstTwo(call) ?? [];
  if (!property || !type) return undefined;
  // property_exists() is also false for a class that does not exist, which must not pass.
  const [assertion, test] = name.includes('Not')
    ? ['assertFalse', `(new \\ReflectionClass(${file.slice(type)}))->hasProperty(${file.slice(property)})`]
    : ['assertTrue', `property_exists(${file.slice(type)}, ${file.slice(property)})`];
  return safeFix([
    ...renameCall(call, assertion, target),
    ...removeArguments(call, (position) => position === 0),
    file.replace(type, test),
  ]);
}

function assertOnNegation(call: Call, _: string, { target }: Context): Fix | undefined {
  const { file } = call.scope;
  const [format, text] = firstTwo(call) ?? [];
  if (!format || !text) return undefined;
  const prefix = assertPrefix(call);
  return safeFix([
    ...renameCall(call, 'assertThat', target),
    file.replace(format, file.slice(text)),
    file.replace(text, `${prefix}logicalNot(${prefix}matches(${file.slice(format)}))`),
  ]);
}

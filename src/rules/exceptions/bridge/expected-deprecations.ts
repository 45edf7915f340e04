import source from '../../../../stand-ins/DeprecationFormat.php';
import { removeFromDoc } from '../../../annotations/remove-tags.js';
import { tagsNamed } from '../../../annotations/tags.js';
import { bodyOf } from '../../../php/file.js';
import { quote, stringValue } from '../../../php/literals.js';
import { vendorOf } from '../../../php/namespace.js';
import { hasModifier, type Method } from '../../../php/outline.js';
import { type Call, descendants, isOnSelf, type Node } from '../../../php/syntax.js';
import { assignedValue } from '../../../php/variables.js';
import { oldestOf, type Target } from '../../../phpunit/version.js';
import { providersOf } from '../../../suite/metadata.js';
import type { Suite } from '../../../suite/suite.js';
import { prependStatements } from '../../../text/blocks.js';
import type { Range } from '../../../text/source-text.js';
import { type Check, type Context, type Diagnostic, type Fix, safeFix } from '../../rule.js';
import { withStandIns } from '../../stand-ins/provide.js';
import { hasExpectTrait, usesBridge, weightFor } from './bridge.js';
import { expectationFor, PLACEHOLDER } from './formats.js';

const EXPECT_CALL = /\bexpectDeprecation\b/i;

const PLAIN = 'expectUserDeprecationMessage';
const STAND_IN = 'expectUserDeprecationMessageFormat';

export const expectedDeprecations: Check = {
  kinds: {
    'bridge-expect-deprecation': "The bridge's expectDeprecation() checks nothing without the bridge's listener.",
    'bridge-deprecation-tag': "@expectedDeprecation checks nothing without the bridge's listener.",
  },
  triggers: /expect(ed)?Deprecation\b/i,

  *php(file, context) {
    const { suite, target } = context;
    const canConvert = oldestOf(target).atLeast('11');
    for (const test of suite.tests.declaredIn(file)) {
      const tags = tagsNamed(test.tags, 'expectedDeprecation');
      if (!tags[0] || !test.braces) continue;
      const calls = tags
        .map(({ value }) => expectationFor(value))
        .map(({ method, text }) => `$this->${method}(${quote(text)});`);
      const edits = [...removeFromDoc(file, test, tags), ...prependStatements(file, test.braces, calls)];
      const fix = canConvert && !hasModifier(test, 'static') ? safeFix(edits) : undefined;
      yield report(tags[0], '@expectedDeprecation', 'bridge-deprecation-tag', target, fix);
    }
    for (const call of file.callsMatching(EXPECT_CALL, 1).filter((one) => goesToBridge(one, suite))) {
      const fix = canConvert ? convert(call, context) : undefined;
      yield report(call.nameRange, 'expectDeprecation()', 'bridge-expect-deprecation', target, fix);
    }
  },
};

function report(at: Range, what: string, kind: string, target: Target, fix: Fix | undefined): Diagnostic {
  const advice = oldestOf(target).atLeast('11')
    ? `Use ${PLAIN}(), or ${PLAIN}Matches() for placeholders.`
    : `Use ${PLAIN}(), which PHPUnit has from 11, and the bridge's ExpectUserDeprecationMessageTrait on 9.`;
  const message = `From PHPUnit 10 the listener of symfony/phpunit-bridge is not called, so ${what} checks nothing. ${advice}`;
  return { at, kind, message, fix, ...weightFor(target) };
}

/** PHPUnit's own method of that name takes no message. */
function goesToBridge(call: Call, suite: Suite): boolean {
  const { owner, file } = call.scope;
  if (!owner || !isOnSelf(call) || call.args.length !== 1) return false;
  const method = suite.hierarchy.findMethod(owner, call.key);
  if (method)
    return vendorOf(method.owner.fullName) === 'Symfony' && /\\PhpUnit\\(Legacy\\)?Expect/.test(method.owner.fullName);
  return hasExpectTrait(owner, suite) || (!suite.hierarchy.isInReach(owner) && usesBridge(file, suite));
}

function convert(call: Call, context: Context): Fix | undefined {
  const { file } = call.scope;
  const [argument] = call.args;
  if (!argument || argument.isSpread) return undefined;
  const format = stringValue(argument.value);
  const unlabel = file.replace({ start: argument.start, end: argument.value.start }, '');
  const rename = (name: string) => [file.replace(call.nameRange, name), ...(argument.label ? [unlabel] : [])];
  if (format === undefined) {
    return mayHoldPlaceholder(argument.value, call, context.suite)
      ? withStandIns(source, [STAND_IN], call.scope, context, rename(STAND_IN))
      : safeFix(rename(PLAIN));
  }
  const { method, text } = expectationFor(format);
  return safeFix([...rename(method), ...(text === format ? [] : [file.replace(argument.value, quote(text))])]);
}

/** Looks at the strings that a message is made of, and for a parameter at all that could be passed for it. */
function mayHoldPlaceholder(message: Node, call: Call, suite: Suite): boolean {
  const { scope } = call;
  const parts = descendants(message).flatMap((node) =>
    node.kind === 'variable' ? descendants(assignedValue(node, scope)) : [node],
  );
  const isOpen = parts.some(
    (node) => node.kind === 'variable' || (node.kind === 'member' && node.name.toLowerCase() !== 'class'),
  );
  const { method, owner } = scope;
  const sources = isOpen && method ? suppliersOf(method, suite).flatMap((one) => bodyOf(one)?.block ?? []) : [];
  const constants = isOpen ? (owner?.constants ?? []).flatMap(({ value }) => value ?? []) : [];
  const inline = isOpen && method ? method.file.text.slice(method.start, method.signatureStart) : '';
  return (
    PLACEHOLDER.test(inline) ||
    [...parts, ...[...sources, ...constants].flatMap((node) => descendants(node))].some(holdsPlaceholder)
  );
}

const suppliersOf = (method: Method, { hierarchy, callers }: Suite): Method[] => [
  ...callers.of(method),
  ...providersOf(method).flatMap(({ className, method: name }) =>
    (className
      ? [hierarchy.find(className, method.file) ?? []].flat()
      : [method.owner, ...hierarchy.heirsOf(method.owner)]
    ).flatMap((type) => hierarchy.findMethod(type, name) ?? []),
  ),
];

/** `sprintf()` uses up its own placeholders, and leaves one where it is given `%%s`. */
function holdsPlaceholder(node: Node): boolean {
  if (node.kind !== 'string') return false;
  let outer: Node = node;
  while (outer.parent?.kind === 'operation') outer = outer.parent;
  const taker = outer.parent?.parent;
  const isTemplate = taker?.kind === 'call' && /^\\?v?sprintf$/.test(taker.key) && taker.args[0] === outer.parent;
  return PLACEHOLDER.test(
    isTemplate ? node.text.replace(/%(%|[^%a-z]*[a-z])/gi, (_, rest) => (rest === '%' ? '%' : '')) : node.text,
  );
}

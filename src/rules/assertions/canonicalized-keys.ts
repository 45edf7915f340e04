import { shortName, withoutRoot } from '../../php/namespace.js';
import type { Scope } from '../../php/outline.js';
import { type Call, type Node, positionalArguments } from '../../php/syntax.js';
import { mayPredate } from '../../phpunit/version.js';
import { originsOf } from '../../suite/origins.js';
import type { Suite } from '../../suite/suite.js';
import { isAlways, isArrayType } from '../../suite/types.js';
import { words } from '../../text/words.js';
import { callPattern } from '../api/rename-call.js';
import { type Check, type Diagnostic, safeFix } from '../rule.js';
import { surround } from './arguments.js';

const CANONICALIZING = callPattern('assert(Not)?EqualsCanonicalizing', 'equalToCanonicalizing');
const KIND = 'canonicalized-keys';

const MAKE_LISTS = new Set(words('array_values array_keys range explode str_split preg_split scandir glob'));
const KEEP_KEYS = new Set(
  words(`array_filter array_unique array_diff array_udiff array_diff_key array_intersect array_uintersect array_intersect_key
  preg_grep array_flip array_combine array_fill_keys get_object_vars class_implements class_parents class_uses`),
);

type Shape = 'list' | 'keyed' | 'unknown';

export const canonicalizedKeys: Check = {
  kinds: { [KIND]: 'A canonicalizing comparison ignores the keys of arrays only up to PHPUnit 11.' },
  triggers: CANONICALIZING,

  *php(file, { suite, target, evidence }) {
    // The change is in sebastian/comparator, whose newest release Composer picks for any PHPUnit 12.
    if (target.to.below('12') || !mayPredate(target, '12')) return;
    for (const call of suite.calls.toPhpunitIn(file, CANONICALIZING)) {
      const holder = suite.calls.asPhpunitCall(call.parent?.parent, 'assertthat');
      const values = [call, holder]
        .flatMap((one) => (one && positionalArguments(one)) ?? [])
        .filter((value) => value !== call)
        .slice(0, 2);
      if (values.length === 2) yield* check(call, values, suite, evidence.failedAt(call, 'other-keys'));
    }
  },
};

function shapeOf(value: Node, scope: Scope, suite: Suite): Shape {
  const shapes = originsOf(value, scope, suite).map(({ node }): Shape => {
    if (node.kind === 'array')
      return node.items.some((item) => item.key)
        ? 'keyed'
        : node.items.some((item) => item.isSpread)
          ? 'unknown'
          : 'list';
    const name = node.kind === 'call' && !node.receiver ? withoutRoot(node.key) : '';
    return MAKE_LISTS.has(name) ? 'list' : KEEP_KEYS.has(name) ? 'keyed' : 'unknown';
  });
  return shapes.includes('keyed') ? 'keyed' : shapes.includes('unknown') ? 'unknown' : 'list';
}

/** The keys of a literal, in a form to compare. */
function writtenKeys(value: Node, scope: Scope): string | undefined {
  const [origin, other] = originsOf(value, scope);
  return origin?.node.kind === 'array' && !other && origin.node.items.some((item) => item.key)
    ? origin.node.items
        .map(({ key }) => (key ? scope.file.slice(key) : ''))
        .sort()
        .join()
    : undefined;
}

function* check(call: Call, values: Node[], suite: Suite, hasFailed: boolean): Generator<Diagnostic> {
  const { scope, nameRange: at } = call;
  const shapes = values.map((value) => shapeOf(value, scope, suite));
  if (!shapes.includes('keyed') && !(hasFailed && shapes.includes('unknown'))) return;
  const message = `From PHPUnit 12, ${shortName(call.name)}() compares the keys too, unless both arrays are lists.`;
  const [expectedKeys, actualKeys] = values.map((value) => writtenKeys(value, scope));
  if (expectedKeys !== undefined && expectedKeys === actualKeys) return;
  // Keys that a test spells out are mostly meant, and to drop them would hide that.
  if (expectedKeys !== undefined && actualKeys === undefined && shapes[1] !== 'list' && !hasFailed) {
    yield {
      at,
      kind: KIND,
      severity: 'notice',
      message: `${message} If they differ, pass both through array_values().`,
    };
    return;
  }
  const others = values.filter((_, position) => shapes[position] !== 'list');
  // What is no array differs from one. It may go on to fail in array_values(), but must not stop passing there.
  const isSafe =
    !call.key.includes('assertnot') || others.every((value) => isAlways(suite.types.of(value, scope), isArrayType));
  yield {
    at,
    kind: KIND,
    message: `${message} Pass what may have other keys through array_values().`,
    fix: isSafe ? safeFix(others.flatMap((value) => surround(call, value, 'array_values(', ')'))) : undefined,
  };
}

import { bodyOf } from '../../php/file.js';
import { shortName } from '../../php/namespace.js';
import type { Method, Scope } from '../../php/outline.js';
import { type Call, isYield, type Node, ownNodes } from '../../php/syntax.js';
import { mayPredate, oldestOf } from '../../phpunit/version.js';
import { calledClosure, calleeOf, type Origin, originsOf } from '../../suite/origins.js';
import type { Suite } from '../../suite/suite.js';
import { callPattern } from '../api/rename-call.js';
import { type Check, type Diagnostic, safeFix, unsafeFix } from '../rule.js';
import { surround } from './arguments.js';

const COUNTS = callPattern('assert(Not)?(Count|SameSize|Empty)');
const NO_OBJECT = /^(array|string|int|float|bool|null|false)|\[\]$/;

export const generatorCount: Check = {
  kinds: {
    'counted-generator': 'assertCount(), assertSameSize() and assertEmpty() refuse a generator from PHPUnit 10.',
  },
  triggers: COUNTS,

  *php(file, { suite, target, evidence }) {
    if (target.to.below('9.6.2') || !mayPredate(target, '10')) return;
    // iterator_to_array() does from PHP 8.2.
    const takesArrays = oldestOf(target).atLeast('11');
    for (const call of file.callsMatching(COUNTS)) {
      const isOnEmptiness = call.key.endsWith('empty');
      const [first, last] = call.key.endsWith('count') ? [1, 2] : [0, isOnEmptiness ? 1 : 2];
      const generators = call.args
        .slice(first, last)
        .map(({ value }) => value)
        .filter(
          (value) =>
            isGenerator(value, call.scope, suite, !isOnEmptiness) ||
            (takesArrays && mayBeGenerator(value, call, evidence.failedAt(call, 'generator'), suite)),
        );
      if (generators.length > 0 && suite.calls.toPhpunit(call)) yield report(call, generators, isOnEmptiness);
    }
  },
};

function report(call: Call, generators: Node[], isOnEmptiness: boolean): Diagnostic {
  const edits = generators.flatMap((value) => surround(call, value, 'iterator_to_array(', ', false)'));
  const message = `From PHPUnit 10, ${shortName(call.name)}() refuses a generator. Pass it through iterator_to_array().`;
  return {
    at: call.nameRange,
    kind: 'counted-generator',
    message: isOnEmptiness ? `${message} Before, no generator counted as empty, whatever it yielded.` : message,
    fix: isOnEmptiness ? unsafeFix(edits) : safeFix(edits),
  };
}

const yields = (body: Node | undefined): boolean => body !== undefined && ownNodes(body).some(isYield);

const isGeneratorMethod = (method: Method | undefined): boolean =>
  method?.file.bodyMatches(method, /\byield\b/i) === true && yields(bodyOf(method)?.block);

function isGenerator(value: Node, scope: Scope, suite: Suite, looksInside: boolean): boolean {
  const type = suite.types.of(value, scope);
  if (type?.some((name) => NO_OBJECT.test(name))) return false;
  const isOne = (origin: Origin): boolean => makesGenerator(origin, suite, looksInside);
  return isOne({ node: value, scope }) || originsOf(value, scope, suite).every(isOne);
}

/** An `iterable` that is a generator on some of its ways, or a value that a log shows to have been one. */
function mayBeGenerator(value: Node, { scope }: Call, wasOne: boolean, suite: Suite): boolean {
  if (value.kind === 'array' || (value.kind === 'call' && value.key === 'iterator_to_array')) return false;
  const isIterable = suite.types.of(value, scope)?.includes('iterable') === true;
  return (
    wasOne || (isIterable && originsOf(value, scope, suite).some((origin) => makesGenerator(origin, suite, false)))
  );
}

function makesGenerator({ node, scope }: Origin, suite: Suite, looksInside: boolean): boolean {
  const className = node.kind === 'name' ? undefined : suite.types.classOf(node, scope);
  if (className === 'Generator' || yields(calledClosure(node, scope))) return true;
  if (node.kind === 'call' && node.receiver && isGeneratorMethod(calleeOf(node, suite))) return true;
  // To count an aggregate that cannot count itself, PHPUnit asks for its iterator.
  const type = looksInside ? suite.hierarchy.find(className, scope.file) : undefined;
  return (
    type !== undefined &&
    isGeneratorMethod(suite.hierarchy.findMethod(type, 'getIterator')) &&
    suite.hierarchy.isInReach(type) &&
    !suite.hierarchy.findMethod(type, 'count')
  );
}

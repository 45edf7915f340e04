import { bodyOf } from '../../php/file.js';
import { classNamed } from '../../php/literals.js';
import { shortName } from '../../php/namespace.js';
import { descendants, type Item } from '../../php/syntax.js';
import { type ApiMember, classOn, lastKnown, methodOn, sinceWhen } from '../../phpunit/model/index.js';
import { mayPredate, type Target, type Version } from '../../phpunit/version.js';
import { counted } from '../../text/words.js';
import type { Check } from '../rule.js';
import type { Fault } from './changed-calls.js';
import { classesNamedIn } from './class-mentions.js';
import { requiredCount } from './suspect-names.js';

/** Arguments that suited an earlier release, and are too few for the target, or are dropped or misread by it. */
export function argumentFault(
  name: string,
  args: readonly Item[],
  on: (version: Version) => ApiMember | undefined,
  target: Target,
): Fault | undefined {
  const { to, from } = target;
  const now = on(to) ?? { parameters: [] };
  if (args.some(({ isSpread, label }) => isSpread || label)) return undefined;
  const names = now.parameters.map((parameter) => parameter.name);
  const fault = (isOld: (method: ApiMember) => boolean, problem: string): Fault | undefined => {
    const old = (version: Version): ApiMember | undefined => [on(version)].find((method) => method && isOld(method));
    const since = lastKnown(to, old) && sinceWhen(to, (version) => !old(version));
    const advice = `It takes ${names.join(', ') || 'nothing'} there.`;
    return since
      ? { kind: 'arguments-changed', since, problem: `${name} ${problem} from PHPUnit ${since}.`, advice }
      : undefined;
  };
  if (args.length < requiredCount(now))
    return fault((old) => requiredCount(old) <= args.length, `needs ${counted(requiredCount(now), 'argument')}`);
  if (now.parameters.at(-1)?.isVariadic) return undefined;
  const isSurplus = args.length > names.length;
  const isShifted = (old: ApiMember): boolean =>
    args.some((_, place) => old.parameters.findIndex((parameter) => parameter.name === names[place]) > place);
  const found = isSurplus
    ? fault((old) => old.parameters.length >= args.length, 'silently ignores some of these arguments')
    : from &&
      fault((old) => old.parameters.length > names.length && isShifted(old), 'reads these arguments differently');
  return found && mayPredate(target, found.since) ? found : undefined;
}

/** `new` with one of PHPUnit's classes. */
export const changedConstructions: Check = {
  kinds: { 'construction-changed': 'A class of PHPUnit can no longer be made with new, or with these arguments.' },
  triggers: /PHPUnit\\(?!Framework\\(TestCase|Attributes|MockObject\\MockObject)\b)/i,

  *php(file, { suite, target }) {
    const { to } = target;
    const names = classesNamedIn(file).filter((name) => name.includes('\\') && classOn(name, to));
    const methods = file.allClasses
      .flatMap((type) => type.methods)
      .filter((method) => file.bodyMatches(method, /\bnew\b/i));
    for (const code of [file.topLevel, ...methods.flatMap((method) => bodyOf(method) ?? [])])
      for (const node of descendants(code.block)) {
        if (node.kind !== 'new' || !node.type || suite.calls.isGuarded(node, { file })) continue;
        const name = classNamed(node.type, { file, namespace: file.namespaceAt(node.start) });
        if (!name || !names.includes(name)) continue;
        const on = (version: Version): ApiMember | undefined => methodOn(name, '__construct', version);
        const isClosed = (version: Version): boolean =>
          classOn(name, version)?.isAbstract === true || (on(version)?.visibility ?? 'public') !== 'public';
        const closed = sinceWhen(to, isClosed);
        const args = node.children.filter((child) => child.kind === 'item');
        const fault = argumentFault(`new ${shortName(name)}()`, args, on, target);
        const message = closed
          ? `${shortName(name)} cannot be made with new from PHPUnit ${closed}. Use the method of the test case that returns one.`
          : fault && `${fault.problem} ${fault.advice}`;
        if (message) yield { at: node.type, kind: 'construction-changed', message, isFallback: true };
      }
  },
};

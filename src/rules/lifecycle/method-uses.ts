import { bodyOf, PhpFile } from '../../php/file.js';
import { stringValue } from '../../php/literals.js';
import { type ClassLike, isConcrete, isPublic, type Method } from '../../php/outline.js';
import { type Call, descendants, isOnSelf, isWord, type Node } from '../../php/syntax.js';
import { dependenciesOf, providersOf } from '../../suite/metadata.js';
import { calleeOf } from '../../suite/origins.js';
import type { Suite } from '../../suite/suite.js';
import type { Range } from '../../text/source-text.js';
import { escapeRegExp } from '../../text/words.js';
import { reachable } from '../../util/collections.js';
import type { Context } from '../rule.js';

/** Every place that has to change with the name of a method. */
export interface MethodUses {
  /** The method, its overrides, and what it overrides. */
  declarations: Method[];
  calls: Call[];
  /** Where the name stands in a callable, a tag or an attribute. */
  mentions: { file: PhpFile; range: Range }[];
}

/** Undefined where the name is not the project's to change, or a call goes elsewhere for some subclass. */
export function usesOf(method: Method, { suite, isMigrating }: Context): MethodUses | undefined {
  const { hierarchy } = suite;
  const { key } = method;
  const named = (types: ClassLike[]): Method[] =>
    types.flatMap((type) => type.methods.filter((one) => one.key === key));
  const declarations = reachable([method], ({ owner }) => named(hierarchy.relativesOf(owner)));
  const family = [...new Set(declarations.flatMap(({ owner }) => hierarchy.relativesOf(owner)))];
  if (family.some((type) => isBound(type, key, suite))) return undefined;

  const word = new RegExp(`(?<![\\w$])${escapeRegExp(method.name)}\\b`, 'i');
  const strangers = isMigrating && declarations.some(isPublic) ? filesNaming(word, family, method, suite) : [];
  const files = [...new Set([...family.map(({ file }) => file), ...strangers])].filter(({ text }) => word.test(text));
  const calls: Call[] = [];
  for (const call of files.flatMap((file) => file.callsMatching(word)).filter((one) => one.key === key)) {
    const { owner } = call.scope;
    const targets = !isOnSelf(call)
      ? [calleeOf(call, suite)]
      : owner && family.includes(owner)
        ? targetsOf(call, owner, suite)
        : [];
    const own = targets.filter((target) => target && (isOnSelf(call) || declarations.includes(target)));
    if (own.length > 0 && own.length < targets.length) return undefined;
    if (own.length > 0) calls.push(call);
  }
  const isOurs = (className: string | undefined, user: ClassLike): boolean =>
    family.includes(className === undefined ? user : (hierarchy.find(className, user.file) as ClassLike));
  const mentions = files.flatMap((file) =>
    file.methods.flatMap((user) =>
      [
        ...providersOf(user).filter((use) => use.method.toLowerCase() === key && isOurs(use.className, user.owner)),
        ...dependenciesOf(user).filter((use) => use.member.toLowerCase() === key && isOurs(use.className, user.owner)),
        ...(family.includes(user.owner) && file.bodyMatches(user, word) ? callablesIn(user, key) : []),
      ].map(({ at }) => {
        const start = at.start + file.slice(at).toLowerCase().lastIndexOf(key);
        return { file, range: { start, end: start + key.length } };
      }),
    ),
  );
  return { declarations, calls, mentions };
}

/** The project's files that hold a word, and the name of one of these types. To read them all is too slow for a hook. */
function filesNaming(word: RegExp, types: ClassLike[], { file }: Method, { project: { workspace } }: Suite): PhpFile[] {
  return workspace.phpFilesUnder(workspace.rootOf(file.path)).flatMap((path) => {
    const text = workspace.skim(path);
    const parsed = word.test(text) && types.some(({ name }) => text.includes(name)) && workspace.parsed(path);
    return parsed instanceof PhpFile ? [parsed] : [];
  });
}

/** An interface demands the name, or a `use` of a trait spells it out. */
function isBound(type: ClassLike, key: string, { hierarchy }: Suite): boolean {
  return (
    type.traitRules.some((rule) => rule.method.toLowerCase() === key) ||
    (key === 'count' && type.interfaces.some((name) => /^Countable$/i.test(name))) ||
    hierarchy.declarationsOf(type, key).some(({ owner }) => owner.kind === 'interface')
  );
}

/** What a call on its own object runs, in each class that may make it. Undefined stands for PHPUnit's method. */
function targetsOf(call: Call, owner: ClassLike, { hierarchy }: Suite): (Method | undefined)[] {
  const goesUp = isWord(call.receiver, 'parent');
  const find = (host: ClassLike): Method | undefined => {
    const type = goesUp ? hierarchy.parentOf(host) : host;
    return type && hierarchy.findMethod(type, call.key);
  };
  if (find(owner) || (goesUp && owner.kind !== 'trait')) return [find(owner)];
  const hosts = goesUp ? hierarchy.childrenOf(owner) : [owner, ...hierarchy.heirsOf(owner)].filter(isConcrete);
  return hosts.map(find);
}

/** `[$this, 'name']`, `[self::class, 'name']` and `'self::name'`. */
function callablesIn(user: Method, key: string): { at: Node }[] {
  const block = bodyOf(user)?.block;
  const itself = new RegExp(
    `^(\\$this|__CLASS__|(self|static|${escapeRegExp(user.owner.name)})::class|['"](self|static)['"])$`,
    'i',
  );
  return (block ? descendants(block) : []).flatMap((node) => {
    const text = node.kind === 'string' ? stringValue(node)?.toLowerCase() : undefined;
    const [receiver, name, more] = node.parent?.parent?.kind === 'array' ? node.parent.parent.items : [];
    const isInPair =
      text === key && name?.value === node && !more && receiver && itself.test(user.file.slice(receiver));
    return isInPair || text === `self::${key}` || text === `static::${key}` ? [{ at: node }] : [];
  });
}

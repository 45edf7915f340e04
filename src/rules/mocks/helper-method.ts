import { appendMethod } from '../../php/code-edits.js';
import { PhpFile } from '../../php/file.js';
import { type ClassLike, hasModifier, type Method, type Scope } from '../../php/outline.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { freeName } from '../../text/words.js';
import { cached, reachable } from '../../util/collections.js';
import { Memo } from '../../util/memo.js';
import { type Context, completeFix, type Fix, safeFix } from '../rule.js';
import { withStandIns } from '../stand-ins/provide.js';
import { referTo } from './references.js';

/** A method of a stand-in. Its doc comment is what a pasted copy is known by. */
export interface Helper {
  source: string;
  name: string;
}

/** The edits that call a helper, given the way to call it: `self::name`. */
type Calling = (callee: string) => Edit[];

const traits = new Map<string, ClassLike | undefined>();
const pasted = new Memo<ClassLike, Map<string, { name: string; edits: Edit[] }>>();

export const originalsIn = (source: string): Method[] =>
  cached(traits, source, () => new PhpFile('', source).classes[0])?.methods ?? [];

/** A fix for any run: `--complete` keeps the helper in the support file, and a plain run pastes it into the class. */
export function withHelper(helper: Helper, scope: Scope, context: Context, calling: Calling): Fix | undefined {
  const { owner } = scope;
  if (!owner) return undefined;
  const { name, edits } = paste(helper, owner, context.suite);
  const shared = context.complete && edits.length > 0 ? withSharedHelper(helper, scope, context, calling) : undefined;
  return shared ?? safeFix([...calling(`self::${name}`), ...edits]);
}

/** A fix for `--complete` alone. */
export function withSharedHelper(helper: Helper, scope: Scope, context: Context, calling: Calling): Fix | undefined {
  const { owner } = scope;
  if (!owner) return undefined;
  const shared = withStandIns(helper.source, [helper.name], scope, context, calling(`self::${helper.name}`));
  if (shared) return shared;
  const { name, edits } = paste(helper, owner, context.suite);
  return completeFix([...calling(`self::${name}`), ...edits]);
}

/** The name that a helper has in a class, and the edits that add what is missing of it and of those it calls. */
function paste({ source, name }: Helper, owner: ClassLike, suite: Suite): { name: string; edits: Edit[] } {
  return cached(
    pasted.get(suite, owner, () => new Map()),
    name,
    () => {
      const methods = originalsIn(source);
      const needed = reachable(
        methods.filter((method) => method.name === name),
        (caller) => methods.filter((method) => caller.file.slice(caller).includes(`self::${method.name}(`)),
      );
      const names = new Map(needed.map((method) => [method.name, nameIn(owner, method, suite)]));
      const missing = needed.filter((method) => !copyIn(owner, method, suite));
      return { name: names.get(name) ?? name, edits: missing.flatMap((method) => copy(method, owner, names, suite)) };
    },
  );
}

const isCopyOf = (method: Method, original: Method): boolean => method.doc?.text === original.doc?.text;

function copyIn(owner: ClassLike, original: Method, suite: Suite): Method | undefined {
  return [...suite.hierarchy.methodsOf(owner).values()]
    .map(({ method }) => method)
    .find((method) => isCopyOf(method, original) && (method.owner === owner || !hasModifier(method, 'private')));
}

function nameIn(owner: ClassLike, original: Method, suite: Suite): string {
  // Two traits of one class must not bring the same method.
  const base = owner.kind === 'trait' ? `${original.name}In${owner.name}` : original.name;
  const isTaken = (candidate: string): boolean => {
    const inherited = suite.hierarchy.findMethod(owner, candidate);
    return inherited !== undefined && !isCopyOf(inherited, original);
  };
  return copyIn(owner, original, suite)?.name ?? freeName(base, isTaken);
}

function copy(method: Method, owner: ClassLike, names: Map<string, string>, suite: Suite): Edit[] {
  const edits: Edit[] = [];
  const refer = (className: string): string => {
    const reference = referTo(className, owner, suite);
    edits.push(...reference.edits);
    return reference.text;
  };
  const code = method.file
    .slice({ start: method.signatureStart, end: method.end })
    .replace(/^protected/, 'private')
    .replace(/(?<![\w$])[A-Z]\w+/g, (word) => {
      const imported = method.namespace.importOf(word);
      return imported?.alias === word ? refer(imported.name) : word;
    })
    .replace(/(function |self::)(\w+)\(/g, (written, prefix: string, name: string) =>
      names.has(name) ? `${prefix}${names.get(name)}(` : written,
    );
  const lines = code.split(/\r?\n/).map((line) => line.replace(/^ +/, ({ length }) => '\t'.repeat(length / 4 - 1)));
  return [...edits, appendMethod(owner, [method.doc?.text ?? '', ...lines])];
}

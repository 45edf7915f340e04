import { sameName } from '../../php/namespace.js';
import type { ClassLike, Field, Method, Scope } from '../../php/outline.js';
import { ancestors, type Call } from '../../php/syntax.js';
import { namespacedName } from '../../phpunit/names.js';
import { creationsHeldBy, fateOf, isNeverExpected } from '../../suite/doubles/fate.js';
import type { Holder } from '../../suite/doubles/record.js';
import type { Suite } from '../../suite/suite.js';
import type { Comment, Edit, Range } from '../../text/source-text.js';
import { escapeRegExp } from '../../text/words.js';
import { Memo } from '../../util/memo.js';
import { MOCK_OBJECTS, referTo } from './references.js';

type Place = Pick<Scope, 'file' | 'namespace'>;

const MOCK_TYPE = /[\w\\]*MockObject\b(?![\\_])/g;

const namingInCode = new Memo<Method, boolean>();

function mockTypesIn(range: Range | undefined, { file, namespace }: Place): Range[] {
  return [...(range ? file.slice(range).matchAll(MOCK_TYPE) : [])].flatMap(({ 0: name, index }) => {
    const full = namespacedName(name.includes('PHPUnit_') ? name.replace(/^\\/, '') : namespace.resolve(name));
    const start = (range?.start ?? 0) + index;
    return sameName(full, `${MOCK_OBJECTS}MockObject`) ? { start, end: start + name.length } : [];
  });
}

const declaredType = (holder: Holder): Range | undefined => ('kind' in holder ? holder.returnType : holder.type);

function linesOf(doc: Comment | undefined, pattern: RegExp): Range[] {
  return [...(doc?.text.matchAll(pattern) ?? [])].map(({ 0: line, index }) => {
    const start = (doc?.start ?? 0) + index;
    return { start, end: start + line.length };
  });
}

function documentedTypes(holder: Holder, declarer: Method | Field): Range[] {
  if (holder !== declarer)
    return linesOf(declarer.doc, new RegExp(`@[\\w-]*param .*${escapeRegExp(holder.name)}\\b`, 'g'));
  return linesOf(declarer.doc, 'kind' in holder ? /@[\w-]*return .*/g : /@[\w-]*var .*/g);
}

/** Whether a declared type that the doubles of this call have to meet is `MockObject`. */
export function isTypedAsMock(creation: Call, suite: Suite): boolean {
  return [...fateOf(creation, suite).holders].some(
    ([holder, { owner }]) => mockTypesIn(declaredType(holder), owner).length > 0,
  );
}

/** The edits that make `Stub` of each `MockObject` that holds the doubles of this call. Undefined if one must stay. */
export function retypeAsStub(creation: Call, suite: Suite): Edit[] | undefined {
  const { holders, methods } = fateOf(creation, suite);
  if ([...methods].some((method) => namingInCode.get(method.file, method, namesMockInCode))) return undefined;
  const edits = retype(inlineDocs(creation), creation.scope, suite);
  for (const [holder, declarer] of holders) {
    const { owner } = declarer;
    const declared = mockTypesIn(declaredType(holder), owner);
    const documented = documentedTypes(holder, declarer).flatMap((line) => mockTypesIn(line, owner));
    if (declared.length + documented.length === 0) continue;
    const holdsOnlyStubs = [...creationsHeldBy(holder, owner, suite)].every((other) => isNeverExpected(other, suite));
    const canChange = holdsOnlyStubs && !isInstalled(owner);
    if (declared.length > 0 && (!canChange || isRedeclared(declarer, suite))) return undefined;
    if (canChange) edits.push(...retype([...declared, ...documented], owner, suite));
  }
  return edits;
}

export const isInstalled = ({ file }: Place): boolean => /[\\/]vendor[\\/]/.test(file.path);

function retype(names: Range[], place: Place, suite: Suite): Edit[] {
  const { file } = place;
  return names.flatMap((name) => {
    const written = file.slice(name);
    if (written.includes('\\MockObject')) return file.replace(name, written.replace(/MockObject$/, 'Stub'));
    const { text, edits } = referTo(`${MOCK_OBJECTS}Stub`, place, suite);
    return [file.replace(name, text), ...edits];
  });
}

/** The `@var` comment above the statement that creates a double, or after it on its line. */
function inlineDocs(creation: Call): Range[] {
  const { file } = creation.scope;
  const statement = ancestors(creation).find(({ kind }) => kind === 'statement');
  const variable = creation.parent?.children[0];
  if (!statement?.parent || variable?.kind !== 'variable') return [];
  const naming = new RegExp(`@var (.*${escapeRegExp(variable.name)}\\b.*|[^$\\n]*$)`, 'gm');
  const siblings = statement.parent.children;
  const start = siblings[siblings.indexOf(statement) - 1]?.end ?? statement.parent.start;
  const { comments } = file.scan({ start, end: statement.start });
  return comments.flatMap((comment) => linesOf(comment, naming)).flatMap((line) => mockTypesIn(line, creation.scope));
}

/** As in `instanceof MockObject` or the signature of a closure, which the trace does not tie to a double. */
function namesMockInCode({ file, braces }: Method): boolean {
  if (!braces || !file.slice(braces).includes('MockObject')) return false;
  return file.scan(braces).tokens.some(({ text }) => /MockObject['"]?$/.test(text));
}

/** Its type would have to change in step with the other declaration's. */
function isRedeclared(declarer: Method | Field, suite: Suite): boolean {
  const membersOf = (type: ClassLike): (Method | Field)[] => ('kind' in declarer ? type.methods : type.properties);
  return suite.hierarchy
    .relativesOf(declarer.owner)
    .some((type) => membersOf(type).some((other) => other !== declarer && sameName(other.name, declarer.name)));
}

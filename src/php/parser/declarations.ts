import { isDocComment, readTags } from '../../annotations/tags.js';
import type { Token } from '../lexer.js';
import type { Attribute, ClassLike, Declaration, Field, Method, Modifier } from '../outline.js';
import type { Item } from '../syntax.js';
import { Cursor } from './cursor.js';
import { isOperatorWord, parseArguments, parseExpression } from './expressions.js';
import { parseAttributes, parseModifiers, parseParameters, parseReturnType, parseType } from './signatures.js';

/** What stands before the keyword of a declaration. */
interface Head {
  previousEnd: number;
  headStart: number;
  attributes: Attribute[];
  signatureStart: number;
  modifiers: Modifier[];
}

const CLASS_WORDS = new Set(['class', 'trait', 'interface', 'abstract', 'final']);

export function startsClass(cursor: Cursor): boolean {
  const { key, start } = cursor.token;
  if (key === 'enum' || key === 'readonly') return cursor.peek().kind === 'name' && !isOperatorWord(cursor.peek().key);
  if (key !== '#[') return CLASS_WORDS.has(key);
  const ahead = new Cursor(cursor.scope, start);
  parseAttributes(ahead);
  return startsClass(ahead);
}

function parseHead(cursor: Cursor): Head {
  const previousEnd = cursor.lastEnd;
  const headStart = cursor.token.start;
  const attributes = parseAttributes(cursor);
  return { previousEnd, headStart, attributes, signatureStart: cursor.token.start, modifiers: parseModifiers(cursor) };
}

/** A declaration starts at the first of these comments that is its own. */
function takeLeadingComments(cursor: Cursor, head: Head): Pick<Declaration, 'comments' | 'doc' | 'start'> {
  const comments = cursor.takeComments();
  const doc = comments.findLast(isDocComment);
  const first = comments.find(
    (comment) => comment === doc || (comment.start >= head.previousEnd && cursor.scope.file.startsLine(comment.start)),
  );
  return { comments, doc, start: Math.min(head.headStart, first?.start ?? head.headStart) };
}

export function parseClass(cursor: Cursor): void {
  const head = parseHead(cursor);
  const kind =
    (['class', 'trait', 'interface', 'enum'] as const).find((word) => cursor.accept(word)) ?? cursor.fail('"class"');
  const name = cursor.expectKind('name');
  parseClassRest(cursor, head, kind, name, cursor.scope.namespace.qualify(name.text));
}

export function parseAnonymousClass(cursor: Cursor): { type: ClassLike; args: Item[] } {
  const head = parseHead(cursor);
  const keyword = cursor.expect('class');
  const args = cursor.at('(') ? parseArguments(cursor) : [];
  cursor.takeComments();
  return { type: parseClassRest(cursor, head, 'class', keyword, ''), args };
}

function parseNames(cursor: Cursor): string[] {
  const names: string[] = [];
  do names.push(cursor.scope.namespace.resolve(cursor.expectKind('name').text));
  while (cursor.accept(','));
  return names;
}

function parseClassRest(cursor: Cursor, head: Head, kind: ClassLike['kind'], name: Token, fullName: string): ClassLike {
  parseReturnType(cursor);
  const extended = cursor.accept('extends') ? parseNames(cursor) : [];
  const implemented = cursor.accept('implements') ? parseNames(cursor) : [];
  const { comments, doc, start } = takeLeadingComments(cursor, head);
  const type: ClassLike = {
    kind,
    name: name.text,
    nameRange: name,
    label: fullName || 'class@anonymous',
    file: cursor.scope.file,
    namespace: cursor.scope.namespace,
    comments,
    doc,
    tags: readTags(doc),
    attributes: head.attributes,
    modifiers: head.modifiers,
    headStart: head.headStart,
    signatureStart: head.signatureStart,
    start,
    end: 0,
    fullName,
    parent: kind === 'class' ? extended[0] : undefined,
    interfaces: kind === 'interface' ? extended : implemented,
    traits: [],
    traitUses: [],
    traitRules: [],
    methods: [],
    properties: [],
    constants: [],
    braces: { start: cursor.expect('{').start, end: 0 },
  };
  while (!cursor.accept('}')) parseMember(cursor, type);
  type.end = type.braces.end = cursor.lastEnd;
  cursor.classes.push(type);
  return type;
}

function parseMember(cursor: Cursor, owner: ClassLike): void {
  if (cursor.at('use')) {
    parseTraitUse(cursor, owner);
    return;
  }
  const head = parseHead(cursor);
  if (cursor.at('function')) owner.methods.push(parseMethod(cursor, head, owner));
  else if (cursor.accept('const') || cursor.accept('case')) parseFields(cursor, head, owner, owner.constants, 'name');
  else if (head.modifiers.length > 0 || cursor.lastEnd > head.signatureStart)
    parseFields(cursor, head, owner, owner.properties, 'variable');
  else cursor.fail('a class member or "}"');
}

function parseMethod(cursor: Cursor, head: Head, owner: ClassLike): Method {
  const keywordStart = cursor.advance().start;
  cursor.accept('&');
  const name = cursor.expectKind('name');
  const { comments, doc, start } = takeLeadingComments(cursor, head);
  const parameters = parseParameters(cursor);
  const parametersEnd = cursor.lastEnd;
  const returnType = parseReturnType(cursor);
  const braces = cursor.accept(';') ? undefined : cursor.skipBraces();
  return {
    kind: 'method',
    name: name.text,
    key: name.text.toLowerCase(),
    nameRange: name,
    label: `${owner.label}::${name.text}`,
    file: owner.file,
    namespace: owner.namespace,
    comments,
    doc,
    tags: readTags(doc),
    attributes: head.attributes,
    modifiers: head.modifiers,
    headStart: head.headStart,
    signatureStart: head.signatureStart,
    start,
    end: cursor.lastEnd,
    owner,
    keywordStart,
    parameters,
    parametersEnd,
    returnType,
    braces,
  };
}

function parseFields(
  cursor: Cursor,
  { modifiers }: Head,
  owner: ClassLike,
  fields: Field[],
  nameKind: Token['kind'],
): void {
  const isUntypedConstant = nameKind === 'name' && ['=', ';'].includes(cursor.peek().key);
  const type = isUntypedConstant ? undefined : parseType(cursor);
  do {
    const { text, start, end } = cursor.expectKind(nameKind);
    const value = cursor.accept('=') ? parseExpression(cursor) : undefined;
    fields.push({
      name: text,
      nameRange: { start, end },
      owner,
      doc: cursor.takeComments().findLast(isDocComment),
      modifiers,
      type,
      value,
    });
  } while (cursor.accept(','));
  if (cursor.at('{')) cursor.skipBraces();
  else cursor.expect(';');
}

function parseTraitUse(cursor: Cursor, owner: ClassLike): void {
  const statement = { start: cursor.advance().start, end: 0 };
  do {
    const { text, start, end } = cursor.expectKind('name');
    const name = cursor.scope.namespace.resolve(text);
    owner.traits.push(name);
    owner.traitUses.push({ name, start, end, statement });
  } while (cursor.accept(','));
  if (!cursor.accept(';')) parseTraitRules(cursor, owner);
  statement.end = cursor.lastEnd;
}

function parseTraitRules(cursor: Cursor, owner: ClassLike): void {
  cursor.expect('{');
  while (!cursor.accept('}')) {
    const first = cursor.expectKind('name').text;
    const trait = cursor.accept('::') ? cursor.scope.namespace.resolve(first) : undefined;
    const method = trait ? cursor.expectKind('name').text : first;
    const isPreferred = cursor.accept('insteadof');
    if (isPreferred) parseNames(cursor);
    else if (cursor.expect('as')) parseModifiers(cursor);
    owner.traitRules.push({
      trait,
      method,
      isPreferred,
      alias: cursor.atKind('name') ? cursor.advance().text : undefined,
    });
    cursor.expect(';');
  }
}

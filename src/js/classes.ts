import { dirname, join } from 'node:path';
import type { ClassDeclaration, ClassExpression, SourceFile } from 'ts-morph';
import { SourceError } from '../text/source-text.js';
import { Memo, type MemoOwner } from '../util/memo.js';
import { importBindings } from './imports.js';
import { JS_EXTENSION, morph, parseScript } from './ts-morph.js';

export type JsClass = ClassDeclaration | ClassExpression;

/** The file that a search starts from. */
interface Origin extends MemoOwner {
  path: string;
  readFile(path: string): string | undefined;
}

export interface ClassChain {
  members: Set<string>;
  /** Whether every base class could be read. */
  isComplete: boolean;
}

interface Located {
  type: JsClass;
  path: string;
}

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];
const MAX_BASES = 20;

const chains = new Memo<JsClass, ClassChain>();

/** The members of a class and of its bases, followed through relative imports. */
export const classChain = (file: Origin, type: JsClass): ClassChain => chains.get(file, type, () => follow(file, type));

function follow(file: Origin, start: JsClass): ClassChain {
  const members = new Set<string>();
  let current: Located | undefined = { type: start, path: file.path };
  for (let steps = 0; current && steps < MAX_BASES; steps++) {
    for (const member of current.type.getInstanceMembers()) members.add(member.getName());
    const base: string | undefined = current.type.getExtends()?.getExpression().getText();
    if (base === undefined) return { members, isComplete: true };
    current = findClass(file, current.type.getSourceFile(), current.path, base);
  }
  return { members, isComplete: false };
}

function findClass(file: Origin, source: SourceFile, path: string, name: string): Located | undefined {
  const own = source.getDescendantsOfKind(morph().SyntaxKind.ClassDeclaration).find((type) => type.getName() === name);
  if (own) return { type: own, path };
  const binding = importBindings(source).find(({ local, module }) => local === name && module.startsWith('.'));
  if (!binding) return undefined;
  const written = join(dirname(path), binding.module);
  const stems = [written.replace(JS_EXTENSION, ''), join(written, 'index')];
  for (const candidate of stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))) {
    const text = file.readFile(candidate);
    if (text === undefined) continue;
    const classes = classesIn(candidate, text);
    const type = classes.find((other) =>
      binding.imported === 'default'
        ? other.isDefaultExport() || classes.length === 1
        : other.getName() === binding.imported,
    );
    return type && { type, path: candidate };
  }
  return undefined;
}

function classesIn(path: string, text: string): ReturnType<SourceFile['getClasses']> {
  try {
    return parseScript(path, text).getClasses();
  } catch (error) {
    if (error instanceof SourceError) return [];
    throw error;
  }
}

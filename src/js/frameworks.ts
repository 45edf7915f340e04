import { dirname, join } from 'node:path';
import type { Edit } from '../text/source-text.js';
import { escapeRegExp, freeName } from '../text/words.js';
import { parseJsonOrNothing, recordAt } from '../util/json.js';
import { Memo } from '../util/memo.js';
import { foldersUpFrom } from '../util/paths.js';
import type { JsFile, JsTest } from './file.js';
import { type Binding, importBindings, isDeclaredAt } from './imports.js';
import { styleOf } from './style.js';
import { morph } from './ts-morph.js';

export const FRAMEWORKS = ['jest', 'vitest', 'node', 'mocha', 'chai'] as const;

/** `mocha` is Mocha with node:assert, `chai` Mocha with Chai. */
export type Framework = (typeof FRAMEWORKS)[number];

const NODE_ASSERT = /^(node:)?assert(\/strict)?$/;
const BY_MODULE: [RegExp, Framework][] = [
  [/^vitest$/, 'vitest'],
  [/^@jest\/globals$/, 'jest'],
  [/^chai$/, 'chai'],
  [/^node:test$/, 'node'],
];

const imports = new Memo<string, Edit>();
const matches = new Memo<string, boolean>();

/** Searches the file once, however many of its tests ask. */
const holds = (file: JsFile, pattern: RegExp): boolean =>
  matches.get(file, String(pattern), () => pattern.test(file.text));

function manifestsAbove(file: JsFile): unknown[] {
  return foldersUpFrom(dirname(file.path)).flatMap(
    (folder) => parseJsonOrNothing(file.readFile(join(folder, 'package.json'))) ?? [],
  );
}

/** By the file's imports, then by package.json. node:assert is the fallback because it works under any runner. */
export function detectFramework(file: JsFile): Framework {
  const modules = importBindings(file.source).map((binding) => binding.module);
  const imported = BY_MODULE.find(([pattern]) => modules.some((module) => pattern.test(module)))?.[1];
  if (imported) return imported;
  const usesAssert = modules.some((module) => NODE_ASSERT.test(module));
  for (const manifest of manifestsAbove(file)) {
    const packages = { ...recordAt(manifest, 'dependencies'), ...recordAt(manifest, 'devDependencies') };
    const script = String(recordAt(manifest, 'scripts').test);
    const runners = (['vitest', 'jest', 'mocha'] as const).filter((name) => name in packages);
    const runner = modules.includes('mocha') ? 'mocha' : (runners.find((name) => script.includes(name)) ?? runners[0]);
    if (runner) return runner === 'mocha' && 'chai' in packages && !usesAssert ? 'chai' : runner;
  }
  return !usesAssert && /\bexpect\(.{0,200}\)\.to[A-Z]/.test(file.text) ? 'jest' : 'mocha';
}

/** How a test reaches `expect` or `assert`, and the import that this takes. */
export function assertionFunction(file: JsFile, test: JsTest, framework: Framework): { name: string; edits: Edit[] } {
  const bindings = importBindings(file.source);
  const usesAssert = framework === 'node' || framework === 'mocha';
  const wanted = usesAssert ? 'assert' : 'expect';
  const module = { jest: '@jest/globals', vitest: 'vitest', chai: 'chai', node: 'node:assert', mocha: 'node:assert' }[
    framework
  ];
  const own = bindings.filter((binding) => (usesAssert ? NODE_ASSERT.test(binding.module) : binding.module === module));
  const direct = own.find(({ imported }) =>
    usesAssert ? imported === 'default' || imported === 'strict' : imported === 'expect',
  );
  if (direct) return { name: direct.local, edits: [] };

  const place = test.callback ?? file.source;
  const whole = own.find(({ imported }) => imported === 'default');
  if (whole)
    return {
      name: holds(file, new RegExp(`expect\\b.{0,100}=\\s*${escapeRegExp(whole.local)}\\b`))
        ? 'expect'
        : `${whole.local}.expect`,
      edits: [],
    };
  const isGlobal = !usesAssert && own.length === 0 && framework !== 'chai';
  const isInUse = !usesAssert && holds(file, /\bexpect\(/) && !bindings.some(({ local }) => local === 'expect');
  if (isInUse || (isGlobal && !isDeclaredAt(place, wanted))) return { name: wanted, edits: [] };
  const name = freeName(wanted, (candidate) => isDeclaredAt(place, candidate));
  const member = usesAssert ? undefined : wanted;
  const edit = imports.get(file, `${module} ${name}`, () =>
    addImport(file, own[0] ?? bindings.at(-1), module, member, name),
  );
  return { name, edits: [edit] };
}

function addImport(
  file: JsFile,
  neighbour: Binding | undefined,
  module: string,
  member: string | undefined,
  local: string,
): Edit {
  const { Node } = morph();
  const { quote, end } = styleOf(file);
  const statement = neighbour?.statement;
  const isModule = statement ? Node.isImportDeclaration(statement) : isEsModule(file);
  const named = member === local ? local : `${member}${isModule ? ' as' : ':'} ${local}`;
  const sibling =
    member && neighbour?.module === module && Node.isImportDeclaration(statement)
      ? statement.getNamedImports().at(-1)
      : undefined;
  if (sibling) return file.insert(sibling.getEnd(), `, ${named}`);

  const names = member ? `{ ${named} }` : local;
  const line = isModule
    ? `import ${names} from ${quote(module)}${end}`
    : `const ${names} = require(${quote(module)})${end}`;
  const eol = file.eolAt(0);
  const firstTest = file.tests[0]?.start ?? 0;
  if (statement && statement.getEnd() <= firstTest)
    return file.insert(
      file.endsLine(statement.getEnd()) ? file.lineEnd(statement.getEnd()) : statement.getEnd(),
      eol + line,
      line,
    );
  const first = file.source.getStatements().find((node) => !/^['"]use /.test(node.getText()));
  // Comments directly above the first statement are its own. A header, a pragma or a shebang stays on top.
  let start = first?.getStart() ?? 0;
  for (const comment of first?.getLeadingCommentRanges().reverse() ?? []) {
    if (
      file.lineOf(start) - file.lineOf(comment.getEnd()) > 1 ||
      /@(jest|vitest)-environment|@ts-(no)?check|^\/\/\//.test(comment.getText())
    )
      break;
    start = comment.getPos();
  }
  return file.insert(start, line + eol + eol, line);
}

function isEsModule(file: JsFile): boolean {
  if (/\.cjs$/i.test(file.path)) return false;
  if (/\.mjs$/i.test(file.path) || file.isTypeScript || /^(import|export)\s/m.test(file.text)) return true;
  return recordAt(manifestsAbove(file)[0]).type === 'module';
}

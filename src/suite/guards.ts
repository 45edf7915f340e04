import { readRequirement } from '../annotations/requires.js';
import { tagsNamed } from '../annotations/tags.js';
import { bodyOf, type PhpFile } from '../php/file.js';
import { stringValue } from '../php/literals.js';
import { type Declaration, type Scope, scopeOf } from '../php/outline.js';
import { callOf, descendants, hasKeyword, isOperation, type Node } from '../php/syntax.js';
import type { Version } from '../phpunit/version.js';
import type { Range } from '../text/source-text.js';
import type { Hierarchy } from './hierarchy.js';
import { attributesNamed } from './metadata.js';
import { satisfies, VersionConditions } from './version-conditions.js';

const MAY_ASK =
  /(?:method|class|interface|trait)_exists|function_exists\(\s*['"]\\*PHPUnit|is_callable\s*\(\s*(?:\[|array)|Version\s*::|InstalledVersions|phpunit_version_compare|PHPUnit\w*\s*\(\s*\)/i;
const MAY_REQUIRE = /requires\s*PHPUnit/i;

/** The parts of a file that do not run on a version, because the code asks which PHPUnit it runs on. */
export function skippedRanges(file: PhpFile, version: Version, hierarchy: Hierarchy): Range[] {
  const declarations = MAY_REQUIRE.test(file.text) ? [...file.classes, ...file.methods] : [];
  // A skipped test is still loaded, so only its body is out of the way.
  const unmet = declarations
    .filter((declaration) => isUnmet(declaration, version))
    .flatMap((declaration) => (declaration.kind === 'method' ? [declaration] : declaration.methods))
    .flatMap(({ braces }) => braces ?? []);
  if (!MAY_ASK.test(file.text)) return unmet;

  const conditions = new VersionConditions(hierarchy, version);
  const within = (root: Node | undefined, scopeAt: (node: Node) => Scope): Range[] =>
    (root ? descendants(root) : []).flatMap((node) =>
      skippedBy(node, (condition) => conditions.holds(condition, scopeAt(condition))),
    );
  const askers = file.methods.filter((method) => file.bodyMatches(method, MAY_ASK));
  const asks = new RegExp([MAY_ASK.source, ...askers.map(({ name }) => `\\b${name}\\b`)].join('|'), 'i');
  return [
    ...unmet,
    ...within(file.topLevel.block, ({ start }) => ({ file, namespace: file.namespaceAt(start) })),
    ...file.allClasses
      .flatMap((type) => type.methods.filter((method) => file.bodyMatches(method, asks)))
      .flatMap((method) => within(bodyOf(method)?.block, () => scopeOf(method))),
  ];
}

function isUnmet(declaration: Declaration, version: Version): boolean {
  const stated = [
    ...tagsNamed(declaration.tags, 'requires').map(({ value }) => value),
    ...attributesNamed(declaration, /^RequiresPhpunit$/i).map(({ args }) => `PHPUnit ${stringValue(args[0]?.value)}`),
  ];
  return stated.map(readRequirement).some((requirement) => {
    const comparison = requirement?.kind === 'PHPUnit' ? requirement.comparison : undefined;
    return comparison && satisfies(version, comparison.operator, comparison.version) === false;
  });
}

/** What one `if`, `?:`, `&&` or `||` keeps from running. */
function skippedBy(node: Node, holds: (condition: Node) => boolean | undefined): Range[] {
  const [first, second] = node.children;
  if (first && second && isOperation(node, '&&', 'and', '||', 'or'))
    return holds(first) === isOperation(node, '||', 'or') ? [second] : [];
  if (!hasKeyword(node, 'if') && !(isOperation(node, '?:') && node.children.length === 3)) return [];

  const skipped: Range[] = [];
  const { children, parent } = node;
  const after = (branch: Node | undefined): Range[] =>
    parent?.kind === 'block' && leaves(branch) ? [{ start: node.end, end: parent.end }] : [];
  // Conditions and their branches alternate, and an `else` comes last.
  for (let index = 0; index + 1 < children.length; index += 2) {
    const branch = children[index + 1] as Node;
    const truth = holds(children[index] as Node);
    const isOnlyWay = skipped.length === index / 2;
    if (truth) return [...skipped, { start: branch.end, end: node.end }, ...(isOnlyWay ? after(branch) : [])];
    if (truth === false) skipped.push(branch);
  }
  return skipped.length * 2 + 1 === children.length ? [...skipped, ...after(children.at(-1))] : skipped;
}

function leaves(branch: Node | undefined): boolean {
  const last = branch?.kind === 'block' ? branch.children.at(-1) : branch;
  return (
    hasKeyword(last, 'return', 'continue') ||
    isOperation(last?.children[0], 'throw') ||
    /^marktest(skipped|incomplete)$/.test(callOf(last)?.key ?? '')
  );
}

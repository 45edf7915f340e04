import type { PhpFile } from '../php/file.js';
import { concatenated, stringValue } from '../php/literals.js';
import { isClassName, withoutRoot } from '../php/namespace.js';
import { type Field, isPublic, type Scope } from '../php/outline.js';
import { descendants, hasKeyword, isWord, type Node } from '../php/syntax.js';
import { isPhpunitClass } from '../phpunit/names.js';
import type { Hierarchy } from './hierarchy.js';
import type { Project } from './project.js';

export function findClassConstant(
  hierarchy: Hierarchy,
  className: string | undefined,
  name: string,
  near: PhpFile,
): Field | 'absent' | 'unknown' {
  const type = hierarchy.find(className, near);
  if (!type) return 'unknown';
  const { types, outside } = hierarchy.ancestry(type);
  const field = types.flatMap((above) => above.constants).find((constant) => constant.name === name);
  return (
    field ??
    (outside.every((other) => isPhpunitClass(other) || (/Exception$/.test(other) && !other.includes('\\')))
      ? 'absent'
      : 'unknown')
  );
}

/** What PHP's `defined()` would say of `Class::NAME`, asked from outside the class. */
export function definedClassConstant(hierarchy: Hierarchy, text: string, near: PhpFile): Field | 'absent' | 'unknown' {
  const [className = '', name = '', surplus] = text.split('::');
  if (
    surplus !== undefined ||
    !isClassName(className) ||
    !/^[A-Za-z_\x80-\uffff][\w\x80-\uffff]*$/.test(name) ||
    name === 'class'
  )
    return 'absent';
  const found = findClassConstant(hierarchy, className, name, near);
  return typeof found === 'string' || isPublic(found) ? found : 'absent';
}

function definedName(node: Node | undefined, scope: Scope): string | undefined {
  const parts = node
    ? concatenated(node).map((part) => (isWord(part, '__namespace__') ? scope.namespace.name : stringValue(part)))
    : [];
  return parts.includes(undefined) ? undefined : withoutRoot(parts.join(''));
}

/** The value that the project gives a constant outside any class, with `define()` or `const`. */
export function findGlobalConstant(project: Project, written: string, near: PhpFile): Node | undefined {
  const name = withoutRoot(written);
  for (const file of project.filesThat('definesConstant', name, near)) {
    const call = file.topLevel.calls.find(
      ({ key, receiver, args, scope }) =>
        !receiver && withoutRoot(key) === 'define' && definedName(args[0]?.value, scope) === name,
    );
    if (call) return call.args[1]?.value;
    for (const statement of descendants(file.topLevel.block).filter((node) => hasKeyword(node, 'const'))) {
      for (const {
        children: [constant, value],
      } of statement.children) {
        if (constant?.kind === 'name' && file.namespaceAt(constant.start).qualify(constant.name) === name) return value;
      }
    }
  }
  return undefined;
}

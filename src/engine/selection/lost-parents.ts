import { PhpFile } from '../../php/file.js';
import { sameName } from '../../php/namespace.js';
import { isFrameworkBase } from '../../suite/frameworks-table.js';
import { NAMED_LIKE_A_TEST } from '../../suite/tests.js';
import { escapeRegExp } from '../../text/words.js';
import { groupBy } from '../../util/collections.js';
import type { Session } from '../session.js';

const SUBCLASS = /^[ \t]*(?:(?:abstract|final|readonly|<\?php)\s+)*class\s+(\w+)\s+extends\s+([\w\\]+)/gim;
const TEST_METHOD = /\bfunction\s+test(?![a-z])|@test\b|#\[[\w\\]*\bTest\]/;

/** A class with tests whose parent is out of reach. */
export interface Orphan {
  name: string;
  parent: string;
  /** Nothing else shows that it is a test class, so the rules left it alone. */
  isSkipped: boolean;
}

/** Read from the text. Classes with the same key have the same parent, so that one of them speaks for all. */
function sketch(path: string, text: string): { path: string; name: string; key: string }[] {
  const upToTest = text.slice(0, Math.max(0, text.search(TEST_METHOD)));
  const [, name, parent] = [...upToTest.matchAll(SUBCLASS)].at(-1) ?? [];
  if (!name || !parent) return [];
  const imported = new RegExp(`^use\\s[^;]*\\b${escapeRegExp(parent.split('\\')[0] || ' ')}\\b[^;]*`, 'm').exec(text);
  const context = imported?.[0] ?? /^namespace\s+[\w\\]+/m.exec(text)?.[0];
  return [{ path, name, key: [parent, context, NAMED_LIKE_A_TEST.test(name)].join() }];
}

export function findOrphans(paths: readonly string[], session: Session): Orphan[] {
  const { store, settings } = session;
  const { tests } = session.newSuite();
  const sketches = paths.map((path) => store.presentPath(path)).flatMap((path) => sketch(path, store.skim(path)));
  return [...groupBy(sketches, ({ key }) => key).values()].flatMap((group) => {
    const { path = '', name } = group[0] ?? {};
    const file = store.parsed(path);
    const type = file instanceof PhpFile ? file.classes.find((declared) => declared.name === name) : undefined;
    const parent = type && tests.lostParentOf(type);
    if (!type || !parent || isFrameworkBase(parent)) return [];
    if (settings.forFile(path).testBaseClasses.some((base) => sameName(base, parent))) return [];
    return group.map((member) => ({ name: member.name, parent, isSkipped: !tests.isTestClass(type) }));
  });
}

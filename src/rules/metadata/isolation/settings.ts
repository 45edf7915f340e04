import { bodyOf } from '../../../php/file.js';
import type { ClassLike, Field, Method } from '../../../php/outline.js';
import { hasKeyword, isOnSelf, isOperation, isVariable, isWord, type Node } from '../../../php/syntax.js';
import { hasClassMetadata, hasMetadata } from '../../../suite/metadata.js';
import type { Suite } from '../../../suite/suite.js';
import type { Range } from '../../../text/source-text.js';
import { Memo } from '../../../util/memo.js';

/** The properties that PHPUnit read up to 9, and the attributes that replace them. */
export const ATTRIBUTE_FOR: ReadonlyMap<string, string> = new Map([
  ['$backupGlobals', 'BackupGlobals'],
  ['$backupGlobalsBlacklist', 'ExcludeGlobalVariableFromBackup'],
  ['$backupGlobalsExcludeList', 'ExcludeGlobalVariableFromBackup'],
  ['$backupStaticAttributes', 'BackupStaticProperties'],
  ['$backupStaticAttributesBlacklist', 'ExcludeStaticPropertyFromBackup'],
  ['$backupStaticAttributesExcludeList', 'ExcludeStaticPropertyFromBackup'],
  ['$preserveGlobalState', 'PreserveGlobalState'],
  ['$runTestInSeparateProcess', 'RunTestsInSeparateProcesses'],
]);

const NAMES_SETTING = /backupGlobals|backupStaticAttributes|preserveGlobalState|runTestInSeparateProcess/i;

/** A value for one of those properties: its declaration, or a statement that sets it before each test. */
export interface Setting {
  name: string;
  value?: Node;
  owner: ClassLike;
  at: Range;
  field?: Field;
  statement?: Node;
}

const RUNS_BEFORE_TEST = new Set(['__construct', 'run', 'runbare']);
const settings = new Memo<ClassLike, Setting[]>();

function settingIn(statement: Node, owner: ClassLike): Setting[] {
  const [node] = hasKeyword(statement, '') ? statement.children : [];
  const [left, right] = isOperation(node, '=') ? node.children : [];
  const isSetter = node?.kind === 'call' && isOnSelf(node) && node.key.startsWith('set');
  const written = isSetter
    ? node.key.slice('set'.length)
    : left?.kind === 'member' && isVariable(left.receiver, '$this')
      ? left.name
      : '';
  const name = [...ATTRIBUTE_FOR.keys()].find((property) => property.toLowerCase() === `$${written.toLowerCase()}`);
  return name ? [{ name, value: isSetter ? node.args[0]?.value : right, owner, at: statement, statement }] : [];
}

export const ownSettings = (owner: ClassLike): Setting[] =>
  settings.get(owner.file, owner, () => [
    ...owner.properties
      .filter(({ name }) => ATTRIBUTE_FOR.has(name))
      .map((field) => ({ name: field.name, value: field.value, owner, at: field.nameRange, field })),
    ...owner.methods
      .filter((method) => RUNS_BEFORE_TEST.has(method.key) && owner.file.bodyMatches(method, NAMES_SETTING))
      .flatMap((method) => bodyOf(method)?.block.children ?? [])
      .flatMap((statement) => settingIn(statement, owner)),
  ]);

/** The setting that counts for a class. */
export function settingOf(type: ClassLike, name: string, suite: Suite): Setting | undefined {
  const all = suite.hierarchy
    .lineage(type)
    .types.flatMap(ownSettings)
    .filter((setting) => setting.name === name);
  return all.find(({ statement }) => statement) ?? all[0];
}

/** Whether a class asks for separate processes for all its tests. */
export const isIsolatedClass = (type: ClassLike, suite: Suite): boolean =>
  ['runTestsInSeparateProcesses', 'runClassInSeparateProcess'].some((name) =>
    hasClassMetadata(type, name, suite.hierarchy),
  ) || isWord(settingOf(type, '$runTestInSeparateProcess', suite)?.value, 'true');

export const isIsolatedTest = (test: Method): boolean => hasMetadata(test, 'runInSeparateProcess');

/** Whether a class says if its separate processes inherit global state. */
export const statesPreservation = (type: ClassLike, suite: Suite): boolean =>
  hasClassMetadata(type, 'preserveGlobalState', suite.hierarchy) ||
  settingOf(type, '$preserveGlobalState', suite) !== undefined;

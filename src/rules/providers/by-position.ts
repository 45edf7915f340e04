import { type Lines, replaceStatement } from '../../php/code-edits.js';
import { bodyOf, type PhpFile } from '../../php/file.js';
import { withoutRoot } from '../../php/namespace.js';
import { hasModifier, isPublic, type Method, scopeOf } from '../../php/outline.js';
import { isYield, type Node, ownNodes, returnedValues, statementOf, unwrap } from '../../php/syntax.js';
import { writesReaching } from '../../php/variables.js';
import type { DataSets } from '../../suite/data-sets/reader.js';
import type { Suite } from '../../suite/suite.js';
import type { Edit } from '../../text/source-text.js';
import { isInPackage } from '../../util/paths.js';
import type { Feed } from './uses.js';
import { joinWords, providerWord, receiverOf, wrap } from './wrapper.js';

const RETURNS_ARRAY = /^(array_\w+|iterator_to_array|json_decode|parse_ini_\w+)$/;

/** Whether code outside a provider's own methods calls one of them, and so may read the keys. */
export const isCalledElsewhere = ({ holders }: DataSets, suite: Suite): boolean =>
  holders.some(
    (holder) =>
      !suite.tests.isTestClass(holder.owner) || suite.callers.of(holder).some((caller) => !holders.includes(caller)),
  );

/** Whether PHPUnit can call a provider as it is. Until then, its sets wait for the fix of its signature. */
export const isCallable = (method: Method): boolean =>
  isPublic(method) &&
  hasModifier(method, 'static') &&
  method.parameters.length === 0 &&
  !method.name.startsWith('test');

const yieldingValues = (list: string): Lines => [
  `foreach (${list} as $name => $set) {`,
  '\tyield $name => array_values($set);',
  '}',
];

/** Has a provider hand out its sets through `array_values()`, which is what PHPUnit did itself up to 10. */
export function valuesAtExits({ methods }: Feed, suite: Suite): Edit[] | undefined {
  const edits = methods.map((method) => {
    if (!method.braces) return [];
    const isFree =
      !isInPackage(method.file.path) && suite.tests.isTestClass(method.owner) && suite.callers.of(method).length === 0;
    return isFree ? exitEdits(method) : undefined;
  });
  return edits.includes(undefined) ? undefined : edits.flatMap((own) => own ?? []);
}

const enclose = (file: PhpFile, node: Node, opening: string): Edit[] => [
  file.insert(node.start, opening),
  file.insert(node.end, ')'),
];

const isKeyless = (node: Node): boolean =>
  node.kind === 'array' && node.items.every(({ key, isSpread }) => !key && !isSpread);

function exitEdits(provider: Method): Edit[] | undefined {
  const { file, returnType } = provider;
  const block = bodyOf(provider)?.block;
  if (!block) return undefined;
  const yields = ownNodes(block).filter(isYield);
  const exits = yields.length > 0 ? yields.flatMap(({ children }) => children) : returnedValues(block);
  const mayLoop = (exit: Node): Node | undefined => {
    if (
      /\$(name|set)\b|\n/.test(
        yields.length > 0 ? file.slice(exit) + file.slice(block).replaceAll('\n', '') : file.slice(exit),
      )
    )
      return undefined;
    if (yields.length > 0) return exit.parent && statementOf(exit.parent);
    const isOnlyExit = exits.length === 1 && exit.parent === block.children.at(-1);
    return isOnlyExit && (!returnType || /^\\?(iterable|Traversable|Generator)$/i.test(returnType.text))
      ? exit.parent
      : undefined;
  };
  const edits = exits.map((exit) => {
    if (exit.kind === 'item') return isKeyless(exit.value) ? [] : enclose(file, exit.value, 'array_values(');
    if (exit.kind === 'array' && exit.items.every(({ value, isSpread }) => !isSpread && isKeyless(value))) return [];
    if ((yields.length === 0 && returnType?.text.toLowerCase() === 'array') || isArray(exit, provider))
      return enclose(file, exit, "array_map('array_values', ");
    const statement = mayLoop(exit);
    return statement && [replaceStatement(file, statement, yieldingValues(file.slice(exit)))];
  });
  return edits.includes(undefined) ? undefined : edits.flatMap((own) => own ?? []);
}

function isArray(expression: Node, provider: Method): boolean {
  const node = unwrap(expression);
  if (node.kind === 'call') return !node.receiver && RETURNS_ARRAY.test(withoutRoot(node.key));
  if (node.kind !== 'variable') return node.kind === 'array';
  const writes = writesReaching(node, scopeOf(provider));
  const isArrayWrite = writes.map(
    (write) =>
      write.kind === 'element' ||
      (write.kind === 'assign' && write.value.kind !== 'variable' && isArray(write.value, provider)),
  );
  return writes.some(({ kind }) => kind === 'assign') && isArrayWrite.every(Boolean);
}

/** Leaves a provider as it is for those who read its keys, and gives the test another. */
export function valuesInWrapper(feed: Feed, suite: Suite): Edit[] | undefined {
  if (!feed.methods.every(isCallable)) return undefined;
  const body = yieldingValues(`${receiverOf(feed, suite)}::${feed.use.method}()`);
  return wrap(feed, joinWords(providerWord(feed), 'by', 'position'), body, suite)?.edits;
}

import type { CallExpression, Node } from 'ts-morph';
import type { Edit } from '../text/source-text.js';
import { groupBy } from '../util/collections.js';
import { Memo } from '../util/memo.js';
import type { JsFile, JsTest } from './file.js';
import { morph, rangeOf } from './ts-morph.js';

const counts = new Memo<string, Map<unknown, CallExpression[]>>();

/** The calls of `expect.assertions()`, by their test. Those of hooks and helpers go by their `describe` block or file. */
function countsIn(file: JsFile, expect: string): Map<unknown, CallExpression[]> {
  return counts.get(file, expect, () => {
    const calls = file.text.includes('.assertions')
      ? file.source.getDescendantsOfKind(morph().SyntaxKind.CallExpression)
      : [];
    return groupBy(
      calls.filter((call) => call.getExpression().getText() === `${expect}.assertions`),
      (call) => file.testAt(call.getStart()) ?? file.calls.groupsAround(call).at(-1) ?? file,
    );
  });
}

/** Makes a test's `expect.assertions()` allow for `added` more. Nothing, if other tests share that number. */
export function raiseAssertionCount(file: JsFile, test: JsTest, expect: string, added: number): Edit[] | undefined {
  const byPlace = countsIn(file, expect);
  const own = byPlace.get(test);
  if (own) return own.flatMap((call) => call.getArguments().flatMap((count) => raise(file, count, added)));
  const places = [file, ...(test.call ? file.calls.groupsAround(test.call) : [])];
  return places.some((place) => byPlace.has(place)) ? undefined : [];
}

function raise(file: JsFile, count: Node, added: number): Edit[] {
  const { Node } = morph();
  if (Node.isNumericLiteral(count)) return [file.replace(rangeOf(count), String(count.getLiteralValue() + added))];
  return Node.isLeftHandSideExpression(count) || /^[\w$. *+-]+$/.test(count.getText())
    ? [file.insert(count.getEnd(), ` + ${added}`)]
    : [file.insert(count.getStart(), '('), file.insert(count.getEnd(), `) + ${added}`)];
}

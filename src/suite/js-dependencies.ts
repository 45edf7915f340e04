import { dependsTags, readDependsValue } from '../annotations/depends.js';
import type { JsFile, JsTest } from '../js/file.js';
import { didYouMeanOneOf } from '../text/words.js';
import { cached, groupBy } from '../util/collections.js';
import type { Edge, TestNode } from './dependency-graph.js';

const graphs = new WeakMap<JsFile, TestNode[]>();

/** The tests of a JavaScript file. A target is a method or a title, and the nearest one of that name is meant. */
export function jsNodesIn(file: JsFile): TestNode[] {
  return cached(graphs, file, () => {
    const nodes = new Map(
      file.tests.map((test) => [test, { id: test.label, file, at: test.nameRange, edges: [] as Edge[] }]),
    );
    const byName = groupBy(file.tests, (test) => test.name);
    for (const [test, node] of nodes) {
      for (const tag of dependsTags(test.tags)) {
        const producer = findProducer(test, tag.value, byName);
        const producerNode = producer && nodes.get(producer);
        node.edges.push({
          written: tag.value,
          at: tag,
          producers: producerNode ? [producerNode] : [],
          fault: producer ? undefined : explainMissing(file, test, tag.value),
        });
      }
    }
    return [...nodes.values()];
  });
}

const unquoted = (value: string): string => value.replace(/^(['"`])(.*)\1$/, '$2');

function findProducer(test: JsTest, value: string, byName: Map<string, JsTest[]>): JsTest | undefined {
  const { className, member } = readDependsValue(value);
  const named = byName.get(unquoted(value)) ?? (test.isMethod || className ? byName.get(member) : undefined) ?? [];
  if (className !== undefined && !byName.has(value)) return named.find((other) => other.group === className);
  return (
    named.find((other) => other.group === test.group) ??
    (test.isMethod ? named.find((other) => test.baseNames.includes(other.group)) : named[0])
  );
}

function explainMissing(file: JsFile, test: JsTest, value: string): string | undefined {
  const { className } = readDependsValue(value);
  const isElsewhere = className !== undefined && !file.tests.some((other) => other.group === className);
  const mayBeInherited =
    test.isMethod && test.baseNames.some((base) => !file.declaresClass(base)) && !file.seesAllMethodsOf(test, value);
  if (isElsewhere || mayBeInherited || (!test.isMethod && file.tests.some((other) => other.hasComputedName)))
    return undefined;
  return `this file has no such test.${didYouMeanOneOf(unquoted(value), file.tests, test.name)}`;
}

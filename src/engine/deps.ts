import { JsFile } from '../js/file.js';
import { JS_EXTENSION } from '../js/ts-morph.js';
import { PhpFile } from '../php/file.js';
import { isConcrete } from '../php/outline.js';
import { producersOf, type TestNode } from '../suite/dependency-graph.js';
import { jsNodesIn } from '../suite/js-dependencies.js';
import type { Suite } from '../suite/suite.js';
import { groupBy, reachable } from '../util/collections.js';
import { PHP_EXTENSION } from './files/storage.js';
import type { FileError } from './results.js';
import { Session } from './session.js';
import type { RunOptions } from './settings/options.js';
import { JS_TRIGGER } from './triggers.js';

export interface GraphTest {
  /** Unique in the graph. */
  id: string;
  file: string;
  line: number;
  /** How many tests are skipped when this one fails. */
  skips: number;
}

export interface GraphEdge {
  /** The test that depends. */
  from: string;
  /** The test it depends on, or the target as written if none is found. */
  to: string;
  /** `unknown`: the target is out of reach. */
  status: 'ok' | 'missing' | 'cycle' | 'unknown';
  broken: boolean;
  reason: string | null;
}

export interface DependencyGraph {
  tests: GraphTest[];
  edges: GraphEdge[];
  errors: FileError[];
}

/** The tests that depend on others or are depended on. */
export async function deps(options: RunOptions = {}): Promise<DependencyGraph> {
  const session = new Session(options, false).selectFiles();
  const suite = session.newSuite();
  const consumers = [...session.files]
    .flatMap((path) => testsIn(path, session, suite))
    .filter((test) => test.edges.length > 0);
  const nodes = reachable(consumers, producersOf);
  const namesakes = groupBy(nodes, (node) => node.id);
  const placeOf = ({ file, at }: TestNode): { file: string; line: number } => ({
    file: session.nameOf(file.path),
    line: file.lineOf(at.start),
  });
  const idOf = (node: TestNode): string =>
    namesakes.get(node.id)?.length === 1 ? node.id : `${node.id} (${placeOf(node).file}:${placeOf(node).line})`;

  const dependents = groupBy(
    nodes.flatMap((node) => producersOf(node).map((producer) => ({ node, producer }))),
    ({ producer }) => producer,
  );
  const downstream = (start: TestNode): TestNode[] =>
    reachable([start], (node) => dependents.get(node)?.map((edge) => edge.node) ?? []);
  const edges = nodes.flatMap((node) =>
    node.edges.flatMap(({ written, producers, fault }): GraphEdge[] => {
      if (producers.length === 0)
        return [
          {
            from: idOf(node),
            to: written,
            status: fault ? 'missing' : 'unknown',
            broken: fault !== undefined,
            reason: fault ?? null,
          },
        ];
      const loop = suite.cycles.through(node) ? downstream(node) : [];
      return producers.map((producer) => {
        const broken = loop.includes(producer);
        return {
          from: idOf(node),
          to: idOf(producer),
          status: broken ? 'cycle' : 'ok',
          broken,
          reason: broken ? 'it is part of a cycle.' : null,
        };
      });
    }),
  );
  const tests = nodes.map((node) => ({ id: idOf(node), ...placeOf(node), skips: downstream(node).length - 1 }));
  tests.sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
  return { tests, edges, errors: session.summary().errors };
}

function testsIn(path: string, session: Session, suite: Suite): readonly TestNode[] {
  try {
    const document = session.store.open(path);
    // A class can inherit dependent tests without naming any.
    const trigger = JS_EXTENSION.test(path) ? JS_TRIGGER : PHP_EXTENSION.test(path) ? /Test|depends/ : undefined;
    const file = trigger?.test(document.history.text) ? session.store.parse(document) : undefined;
    if (file instanceof JsFile) return jsNodesIn(file);
    return file instanceof PhpFile
      ? suite.tests
          .classesIn(file)
          .filter(isConcrete)
          .flatMap((type) => suite.dependencies.nodesOf(type))
      : [];
  } catch (error) {
    session.fail(path, 'cannot be read or parsed', error);
    return [];
  }
}

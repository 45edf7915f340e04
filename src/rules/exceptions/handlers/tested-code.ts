import { callsIn, type PhpFile } from '../../../php/file.js';
import type { ClassLike, Method } from '../../../php/outline.js';
import type { Call } from '../../../php/syntax.js';
import type { Suite } from '../../../suite/suite.js';
import { callPattern } from '../../api/rename-call.js';

const CLASS_IN_USE = /\bnew\s+([\w\\]+)|(?<![\w\\])([\w\\]+)::(?!class\b)/g;
const SETS_HANDLER = /set_error_handler/i;

/** The classes that a file creates or calls, and whose text holds all these patterns. Few do, so few are parsed. */
export function usedClassesWith(type: ClassLike, patterns: RegExp[], { project, hierarchy }: Suite): ClassLike[] {
  const { file, namespace } = type;
  const written = new Set(
    [...file.slice(type).matchAll(CLASS_IN_USE)].map(([, created, called]) => created ?? called ?? ''),
  );
  return [...written]
    .map((name) => namespace.resolve(name))
    .filter((name) =>
      project
        .filesNamedAfter(name, file)
        .some((path) => patterns.every((pattern) => pattern.test(project.workspace.skim(path)))),
    )
    .flatMap((name) => hierarchy.find(name, file) ?? []);
}

/** The calls by which tests that expect an exception enter a method of the tested code that `installs` picks. */
export function callsIntoHandlers(file: PhpFile, suite: Suite, installs: (method: Method) => boolean): Call[] {
  return suite.tests.classesIn(file).flatMap((type) =>
    usedClassesWith(type, [SETS_HANDLER, /error_reporting/i], suite).flatMap((subject) => {
      const names = subject.methods
        .filter((method) => subject.file.bodyMatches(method, SETS_HANDLER) && installs(method))
        .map(({ name }) => name);
      const tests = type.methods.filter((method) => names.length > 0 && file.bodyMatches(method, /expectException\b/));
      return tests
        .flatMap((test) => callsIn(test, callPattern(...names)))
        .filter(({ receiver, scope }) => suite.hierarchy.find(suite.types.classOf(receiver, scope), file) === subject);
    }),
  );
}

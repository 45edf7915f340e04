import type { PhpFile } from '../php/file.js';
import type { Target } from '../phpunit/version.js';
import type { MemoOwner } from '../util/memo.js';
import { Callers } from './callers.js';
import { Calls } from './calls.js';
import { Cycles } from './dependency-graph.js';
import { Hierarchy } from './hierarchy.js';
import { PhpDependencies } from './php-dependencies.js';
import type { Project } from './project.js';
import { Providers } from './providers.js';
import { collectionOf } from './test-files.js';
import { Tests } from './tests.js';
import { Types } from './types.js';

export interface SuiteSettings {
  target: Target;
  testBaseClasses: readonly string[];
}

/** All that is known across files. It holds parsed files, so each pass of edits needs a new one. */
export class Suite implements MemoOwner {
  readonly memos: MemoOwner['memos'] = new Map();
  readonly hierarchy: Hierarchy;
  readonly tests: Tests;
  readonly types: Types;
  readonly calls: Calls;
  readonly callers: Callers;
  readonly providers: Providers;
  readonly dependencies: PhpDependencies;
  readonly cycles = new Cycles();

  constructor(
    readonly project: Project,
    settingsFor: (file: PhpFile) => SuiteSettings,
  ) {
    this.hierarchy = new Hierarchy(project);
    this.tests = new Tests(
      this.hierarchy,
      (file) => settingsFor(file).testBaseClasses,
      ({ path }) => collectionOf(path, project.workspace) === 'configured',
    );
    this.types = new Types(this.hierarchy);
    this.calls = new Calls(project, this.hierarchy, this.tests, this.types, (file) => settingsFor(file).target);
    this.callers = new Callers(this.hierarchy, this.tests);
    this.providers = new Providers(this.hierarchy);
    this.dependencies = new PhpDependencies(this.hierarchy, this.tests, (file) => settingsFor(file).target);
  }
}

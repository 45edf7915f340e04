export { type DependencyGraph, deps, type GraphEdge, type GraphTest } from './engine/deps.js';
export { UsageError } from './engine/errors.js';
export { type LintOptions, type LintSourceOptions, lint, lintSource } from './engine/lint.js';
export {
  type MigrateOptions,
  type MigrateSourceOptions,
  type MigrateSourceResult,
  migrate,
  migrateSource,
} from './engine/migrate.js';
export type {
  Change,
  FileError,
  Finding,
  LintResult,
  MigrateResult,
  RunResult,
  TargetSummary,
} from './engine/results.js';
export { type RuleInfo, rules } from './engine/rules.js';
export type { RunOptions, Settings } from './engine/settings/options.js';
export { type VerifyOptions, verify } from './engine/verify.js';
export type { Framework } from './js/frameworks.js';
export type { Comparison, Difference, DifferenceKind, Weakening } from './junit/compare.js';
export type { Outcome } from './junit/read-log.js';
export type { RenamedClass } from './junit/renamed-classes.js';
export type { Effect, Safety, Severity } from './rules/rule.js';
export type { CommandLine, UpgradeOptions, UpgradeProgress } from './upgrade/options.js';
export type { Cause, ChangedTest, Problem, SuiteRun, UpgradeResult } from './upgrade/result.js';
export { upgrade } from './upgrade/upgrade.js';

import { posix } from 'node:path';
import type { Configuration } from '../../../phpunit/configuration.js';
import { OPTION_NAMES } from '../../../phpunit/option-names.js';
import { BRIDGE_VERSION } from '../../../phpunit/packages.js';
import type { Version } from '../../../phpunit/version.js';
import { attributeOf } from '../../../phpunit/xml.js';
import { replaceAttribute, setAttribute, type Values } from '../../../phpunit/xml-edits.js';
import { words } from '../../../text/words.js';
import { MOVED_TO_COVERAGE } from './coverage.js';
import type { Step } from './step.js';

type Successor = (value: string, version: Version) => Values;

/** The release that dropped them, the path of their element, their names, and what takes the place of each. */
type Row = [gone: string, element: string, names: string, successor?: Successor];

const renamed =
  (name: string): Successor =>
  (value) => ({ [name]: value });

/** What is off by default needs no successor that is off. */
const ifOn =
  (names: string, since = '0'): Successor =>
  (value, version) =>
    value === 'true' && version.atLeast(since) ? Object.fromEntries(words(names).map((name) => [name, 'true'])) : {};

const folderOfCache: Successor = (path) => {
  const folder = posix.dirname(path.replaceAll('\\', '/'));
  return folder === '.' ? {} : { cacheDirectory: folder };
};

const ROWS: readonly Row[] = [
  ['5', '', 'syntaxCheck mapTestClassNameToCoveredClassName'],
  ['5', '', 'strict', ifOn('beStrictAboutTestsThatDoNotTestAnything beStrictAboutOutputDuringTests')],
  ['5', '', 'beStrictAboutTestSize', ifOn('enforceTimeLimit')],
  ['6', '', 'checkForUnintentionallyCoveredCode', ifOn('beStrictAboutCoversAnnotation')],
  ['7', 'logging/log', 'logIncompleteSkipped charset yui highlight title'],
  ['9.3', '', 'cacheTokens'],
  ['10', '', 'backupStaticAttributes', ifOn('backupStaticProperties')],
  ['10', '', 'beStrictAboutCoversAnnotation', renamed('beStrictAboutCoverageMetadata')],
  ['10', '', 'forceCoversAnnotation', renamed('requireCoverageMetadata')],
  ['10', '', 'convertDeprecationsToExceptions', ifOn('failOnDeprecation', '10.1')],
  ['10', '', 'convertNoticesToExceptions', ifOn('failOnNotice', '10.1')],
  ['10', '', 'convertWarningsToExceptions', ifOn('failOnWarning')],
  ['10', '', 'verbose', ifOn('displayDetailsOnIncompleteTests displayDetailsOnSkippedTests')],
  ['10', '', 'convertErrorsToExceptions noInteraction beStrictAboutResourceUsageDuringSmallTests'],
  ['10', '', 'printerClass printerFile testSuiteLoaderClass testSuiteLoaderFile'],
  ['10', 'coverage', 'processUncoveredFiles'],
  ['10.5', '', 'beStrictAboutTodoAnnotatedTests'],
  ['11', '', 'registerMockObjectsFromTestArgumentsRecursively'],
  ['11', '', 'cacheResultFile', folderOfCache],
  ['11.1', 'source', 'restrictDeprecations', ifOn('ignoreIndirectDeprecations')],
  ['13.3', '', 'cacheResult', (value) => (value === 'true' ? {} : { recordTestRunHistory: value })],
];

/** It meant PHPUnit's own warnings, which now fail a run by default. From 10 it means PHP's, which this suite let pass. */
export const toleratedWarnings: Step = (file, version) => {
  const old = attributeOf(file.root, 'failOnWarning');
  if (old?.value !== 'true' || file.options.convertWarningsToExceptions !== 'false' || version.below('10'))
    return undefined;
  return { label: old.name, at: old, edits: [replaceAttribute(file, file.root, old)] };
};

export const droppedAttributes: Step = (file, version) => {
  for (const [gone, path, names, successor] of ROWS) {
    for (const owner of version.atLeast(gone) ? file.all(path) : []) {
      const old = owner.attributes.find(({ name }) => words(names).includes(name));
      if (!old) continue;
      const added = Object.entries(successor?.(old.value, version) ?? {}).filter(([name]) => !attributeOf(owner, name));
      return { label: old.name, at: old, edits: [replaceAttribute(file, owner, old, Object.fromEntries(added))] };
    }
  }
  return undefined;
};

/** PHPUnit never read these, but from 10 a file that fits no schema fails the run. */
export const unknownAttributes: Step = (file, version, { from }) => {
  const isKnown = (name: string): boolean =>
    name.includes(':') ||
    OPTION_NAMES.includes(name) ||
    Object.hasOwn(MOVED_TO_COVERAGE, name) ||
    ROWS.some(([, , names]) => words(names).includes(name));
  const old = version.atLeast('10') && from?.below('10') && file.root.attributes.find(({ name }) => !isKnown(name));
  return old ? { label: old.name, at: old, edits: [replaceAttribute(file, file.root, old)] } : undefined;
};

/** The cache of the code coverage became part of PHPUnit's own. */
export const coverageCache: Step = (file, version) => {
  const [coverage] = file.all('coverage');
  const old = attributeOf(coverage, 'cacheDirectory');
  if (!coverage || !old || version.below('11')) return undefined;
  const moved = 'cacheDirectory' in file.options ? [] : [setAttribute(file, file.root, old.name, old.value)];
  return {
    label: 'the cacheDirectory of <coverage>',
    at: old,
    edits: [...moved, replaceAttribute(file, coverage, old)],
  };
};

/** Where the first is on, the second keeps what it meant before that release. */
const COMPANIONS = [
  { since: '6', option: 'failOnRisky', companion: 'beStrictAboutTestsThatDoNotTestAnything', value: 'false' },
  { since: '10', option: 'stopOnFailure', companion: 'stopOnError', value: 'true' },
];

export const changedMeanings: Step = (file, version, { from }) => {
  for (const { since, option, companion, value } of COMPANIONS) {
    const at = attributeOf(file.root, option);
    if (at?.value === 'true' && from?.below(since) && version.atLeast(since) && !(companion in file.options))
      return { label: option, at, edits: [setAttribute(file, file.root, companion, value)] };
  }
  return undefined;
};

function currentOrder({ options }: Configuration, version: Version): Values {
  const asked = (options.executionOrder ?? '').split(',');
  const order = asked.map((word) => (/^(duration|size)$/.test(word) ? `${word}-ascending` : word));
  if (version.below('13.4')) return { executionOrder: order.join(',') };
  const rest = [
    ...order.filter((word) => !/depends$|^defects$/.test(word)),
    ...order.filter((word) => word === 'defects'),
  ];
  const isResolved = asked.includes('depends') || !asked.includes('no-depends');
  return { executionOrder: rest.join(',') || undefined, resolveDependencies: isResolved ? undefined : 'false' };
}

export const executionOrder: Step = (file, version) => {
  const old = attributeOf(file.root, 'executionOrder');
  if (!old || version.below('13.2')) return undefined;
  const values = currentOrder(file, version);
  if (values.executionOrder === old.value) return undefined;
  // The order used to overrule this attribute.
  const overruled =
    version.atLeast('13.4') && /depends/.test(old.value) && attributeOf(file.root, 'resolveDependencies');
  const edit = overruled
    ? replaceAttribute(file, file.root, overruled)
    : replaceAttribute(file, file.root, old, values);
  return { label: old.name, at: old, edits: [edit] };
};

/** Suites had to have a name once the file was validated. */
export const namelessSuite: Step = (file, version) => {
  const index = file.suites.findIndex(({ name }) => name === undefined);
  const suite = file.suites[index];
  if (!suite || version.below('7.2')) return undefined;
  const name = file.suites.length === 1 ? 'default' : `suite-${index + 1}`;
  const edits = [setAttribute(file, suite.element, 'name', name)];
  return { label: 'a <testsuite> without a name', at: suite.element.nameRange, edits };
};

/** The version that symfony/phpunit-bridge installs. */
export const bridgeVersion: Step = (file, version, target) => {
  const setting = file.variable(BRIDGE_VERSION);
  const major = Number.parseInt(attributeOf(setting, 'value')?.value ?? '', 10);
  if (!setting || !(major < version.major) || target.isInferred) return undefined;
  const edits = [setAttribute(file, setting, 'value', String(version))];
  return { label: BRIDGE_VERSION, at: setting.nameRange, edits };
};

/** Only editors read it, so it is no reason for a finding. */
export const schemaLocation: Step = (file, version) => {
  const old = attributeOf(file.root, 'xsi:noNamespaceSchemaLocation');
  const location = `https://schema.phpunit.de/${version}/phpunit.xsd`;
  if (!old || old.value === location || !/^https?:\/\/schema\.phpunit\.de\//.test(old.value)) return undefined;
  return { label: old.name, at: old, edits: [setAttribute(file, file.root, old.name, location)] };
};

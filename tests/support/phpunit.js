import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { installPhpFor } from '../../scripts/install.js';
import { REPOSITORY } from './project.js';

// PHP's own deprecations are off: the old releases are full of them.
const SETTINGS = ['-d', 'error_reporting=8191'];

const phpunitOf = (major) => join(REPOSITORY, `.cache/phpunit/${major}/vendor/bin/phpunit`);

export const phpunitCommand = (major) => [installPhpFor(major), ...SETTINGS, phpunitOf(major)];

/** Runs a PHP that fits this version of PHPUnit. */
export const runPhp = (project, major, args) => project.run(installPhpFor(major), [...SETTINGS, ...args]);

/** Runs a real PHPUnit over a project's files: those that its phpunit.xml names, else all. `php` are flags for PHP. */
export function runPhpunit(project, major, { args = [], php = [], log = `${major}.xml` } = {}) {
  const isConfigured = ['phpunit.xml', 'phpunit.xml.dist'].some((name) => hasFile(project, name));
  const bootstrap = hasFile(project, 'bootstrap.php') ? ['--bootstrap', 'bootstrap.php'] : [];
  const details = [
    ...(major >= 11 ? ['--display-phpunit-deprecations'] : []),
    ...(major >= 12 ? ['--display-phpunit-notices'] : []),
  ];
  rmSync(project.path(log), { force: true });
  const options = [...details, ...args, '--log-junit', log, ...(isConfigured ? [] : [...bootstrap, '.'])];
  const { stdout, stderr, status } = runPhp(project, major, [...php, phpunitOf(major), ...options]);
  const output = stdout + stderr;
  const outcomes = hasFile(project, log) ? readOutcomes(project.read(log)) : {};
  if (Object.keys(outcomes).length === 0) throw new Error(`PHPUnit ${major} ran no test:\n${output}`);
  return { outcomes, output, status };
}

const hasFile = (project, name) => existsSync(project.path(name)) && project.read(name) !== '';

/** Reads a log without testshift's own reader, which is among the things under test. */
function readOutcomes(xml) {
  const outcomes = {};
  const suites = [];
  let test;
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    if (name === 'testsuite') suites.push(attributes.name);
    if (name === 'testcase') {
      test = `${attributes.class ?? suites.at(-1).split('::')[0]}::${attributes.name}`;
      outcomes[test] = 'passed';
    }
    if (name === 'skipped') outcomes[test] = 'skipped';
    if ((name === 'failure' || name === 'error') && !/Risky/.test(attributes.type)) outcomes[test] = 'failed';
  });
  parser.on('text', (text) => {
    if (/depends on "[^"]*" which does not exist|is invalid\./.test(text)) outcomes[test] = 'failed';
  });
  parser.on('closetag', ({ name }) => name === 'testsuite' && suites.pop());
  parser.write(xml).close();
  return outcomes;
}

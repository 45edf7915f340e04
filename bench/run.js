// npm run bench -- [--against COMMIT] [folder]. BENCH_ROUNDS sets how often each tool runs.
import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { buildCommit } from './commit.js';
import { generateSuite } from './generate.js';
import { measure } from './measure.js';
import { installPeers } from './peers.js';

const BIN = fileURLToPath(new URL('../bin/testshift.js', import.meta.url));
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const SETS = 'Rector\\PHPUnit\\Set\\PHPUnitSetList';

const { values, positionals } = parseArgs({ options: { against: { type: 'string' } }, allowPositionals: true });
const otherBin = values.against && buildCommit(values.against);

const scratch = mkdtempSync(join(tmpdir(), 'testshift-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
const generate = (name, size) => generateSuite(join(scratch, name), size);
const cwd = positionals[0]
  ? resolve(process.env.INIT_CWD ?? '.', positionals[0])
  : generate('suite', { files: 1000, groups: 3 });
const files = readdirSync(cwd, { recursive: true })
  .filter((path) => path.endsWith('Test.php') && !/(^|[\\/])vendor[\\/]/.test(path))
  .map((path) => join(cwd, path))
  .sort();

const dryRun = (name, folder, ...args) => ({
  name,
  cwd: folder,
  work: /^diff --git /gm,
  command: [process.execPath, BIN, 'migrate', '--dry-run', ...args],
});

/** A contender, and after it the same work by the commit to compare with. */
const withCommit = (contender) => [
  contender,
  ...(otherBin ? [{ ...contender, name: `at ${values.against}`, command: contender.command.with(1, otherBin) }] : []),
];

function compare(title, contenders, rounds = ROUNDS) {
  const results = measure(contenders, rounds);
  console.log(`\n${title}`);
  for (const { name, seconds, megabytes, done } of results) {
    const memory = Number.isNaN(megabytes) ? '' : `${megabytes.toFixed(0).padStart(5)} MB`;
    const ratio = (seconds / results[0].seconds).toFixed(2).padStart(7);
    console.log(`  ${name.padEnd(16)}${seconds.toFixed(2).padStart(8)} s${ratio}×${memory}  ${done} done`);
  }
}

console.log(`${files.length} test files, ${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}.`);
console.log(`Medians of ${ROUNDS} rounds, as multiples of the first row. "done" counts the files changed.`);
const peers = installPeers(scratch);

compare('The two exception rules', [
  ...withCommit(dryRun('testshift', cwd, '--only', 'exception-annotation,legacy-exception-call', ...files)),
  ...peers({ cwd, files, fixerRules: ['php_unit_no_expectation_annotation', 'php_unit_expectation'] }),
]);
compare('Everything for PHPUnit 11', [
  ...withCommit(dryRun('testshift', cwd, '--to', '11', ...files)),
  dryRun('with --complete', cwd, '--to', '11', '--complete', ...files),
  dryRun('with --jobs 1', cwd, '--to', '11', '--jobs', '1', ...files),
  ...peers({
    cwd,
    files,
    fixerRules: ['@PHPUnit11x0Migration:risky', 'php_unit_attributes'],
    rectorRules: `withSets([${SETS}::COMPOSER_BASED, ${SETS}::ANNOTATIONS_TO_ATTRIBUTES])`,
  }),
]);

const bySize = files.toSorted((a, b) => statSync(a).size - statSync(b).size);
const linting = (name, file) => ({
  name,
  cwd,
  work: /^Checked 1 file/gm,
  command: [process.execPath, BIN, 'lint', file],
});
compare(
  'lint on one file',
  [
    { name: 'node -p 0', cwd, work: /^0$/gm, command: [process.execPath, '-p', '0'] },
    ...withCommit(linting('median size', bySize[Math.floor(files.length / 2)])),
    linting('99th centile', bySize[Math.floor(files.length * 0.99)]),
  ],
  ROUNDS * 3,
);

const scaled = (name, size) => dryRun(name, generate(name, size), '--to', '11');
compare('Ten times as many generated files', [
  scaled('500 files', { files: 500, groups: 3 }),
  scaled('5,000 files', { files: 5000, groups: 3 }),
]);
compare('One generated file ten times as long', [
  scaled('900 tests', { files: 1, groups: 300 }),
  scaled('9,000 tests', { files: 1, groups: 3000 }),
]);

// A real coverage driver judges the coverage attributes: no line that a suite covered may stop being covered.
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { migrate } from '../../src/index.ts';
import { runPhpunit } from '../support/phpunit.js';
import { createProject, readTree } from '../support/project.js';

const FILES = readTree(join(import.meta.dirname, 'data/coverage'));
const DRIVER = ['-d', 'extension=pcov.so', '-d', 'pcov.enabled=1', '-d', 'pcov.directory=.'];

function coveredLines(project, major) {
  const run = runPhpunit(project, major, { php: DRIVER, args: ['--coverage-clover', 'clover.xml'] });
  const files = project.read('clover.xml').split('<file name="').slice(1);
  const lines = files.flatMap((file) =>
    [...file.matchAll(/<line num="(\d+)" type="stmt" count="[1-9]/g)].map(
      ([, line]) => `${/(\w+\.php)"/.exec(file)[1]}:${line}`,
    ),
  );
  return { ...run, lines };
}

const configured = (element) => ({
  ...FILES,
  'phpunit.xml': FILES['phpunit.xml'].replaceAll('source>', `${element}>`),
});

describe('coverage', () => {
  let before;
  beforeAll(() => {
    before = coveredLines(createProject(configured('coverage')), 9).lines;
  });

  it('is limited by the annotations to begin with', () => {
    expect(before).toHaveLength(16);
  });

  // Only the PHP that runs these has a driver.
  it.each([10, 11])('loses no line on PHPUnit %i', async (to) => {
    const project = createProject(FILES);
    await migrate({ cwd: project.cwd, paths: ['tests'], from: 9, to });
    const { lines, output, status } = coveredLines(project, to);
    expect(lines).toEqual(expect.arrayContaining(before));
    expect(lines.filter((line) => line.startsWith('Uncounted'))).toEqual([]);
    expect(status, output).toBe(0);
  });

  it.each([12, 13])('gives PHPUnit %i no cause for a warning, and each class one notice at most', async (to) => {
    const project = createProject(FILES);
    const { findings } = await migrate({ cwd: project.cwd, paths: ['tests'], from: 9, to });
    const { output, status } = runPhpunit(project, to);
    expect(status, output).toBe(0);
    const notices = findings.filter(({ rule }) => rule === 'metadata-annotation');
    expect(notices.map(({ test }) => test).sort()).toEqual(
      ['BrokenTest', 'MillTest', 'OvenTest', 'ScaleTest', 'SieveTest'].map((name) => `Bakery\\Tests\\${name}`),
    );
    expect(project.read('tests/OvenTest.php').match(/#\[.*/g)).toEqual(['#[CoversClass(Oven::class)]']);
    expect(project.read('tests/TrayTest.php')).toContain("#[CoversMethod(\\Bakery\\Rack::class, 'slide')]");
  });
});

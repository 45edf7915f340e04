// What docs/upgrading.md does, on the suite that it follows.
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runPhpunit } from '../support/phpunit.js';
import { createProject, createRepository, REPOSITORY, readTree } from '../support/project.js';

const SHOP = readTree(join(REPOSITORY, 'examples/shop'));
const AUTOLOAD = `<?php spl_autoload_register(fn ($class) => @include __DIR__ . '/../src/' . substr($class, 5) . '.php');`;

it('upgrades the example with one command and real Composer, and says how to undo that', () => {
  const project = createRepository(SHOP);
  const phpunit = () => project.run('php', ['vendor/bin/phpunit']).stdout;
  const { status, stderr } = project.testshift('upgrade', '--to', '11');
  expect(status, stderr).toBe(0);
  expect(stderr).toMatch(/Before: PHPUnit 8\.5\.\d+ ran 7 tests: 7 passed, exit code 0\./);
  expect(stderr).toContain('Every outcome is kept, in 7 tests.');
  expect(phpunit()).toMatch(/^PHPUnit 11\.5.*OK \(7 tests/s);
  expect(project.git('rev-list', '--count', 'HEAD').stdout).toBe('1\n');
  expect(project.git('status', '--porcelain').stdout).not.toContain('.testshift');

  const undone = project.run('sh', ['-ec', stderr.split('To undo everything:\n')[1]]);
  expect(undone.status, undone.stderr).toBe(0);
  expect(project.git('status', '--porcelain').stdout).toBe('');
  expect(phpunit()).toMatch(/^PHPUnit 8\.5/);
});

it('upgrades the example by hand, with the one edit that a plain migration asks for', () => {
  const project = createProject({ ...SHOP, 'vendor/autoload.php': AUTOLOAD });
  const edit = (from, to) =>
    project.write({ 'tests/CartTest.php': project.read('tests/CartTest.php').replace(from, to) });
  const verify = () => {
    runPhpunit(project, 11, { log: 'after.xml' });
    return project.testshift('verify', 'before.xml', 'after.xml');
  };
  expect(Object.values(runPhpunit(project, 8, { log: 'before.xml' }).outcomes)).toEqual(Array(7).fill('passed'));
  expect(project.testshift('migrate', 'tests', '--to', '11').stderr).toContain('Left for a person: 1 error');
  expect(verify()).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Now fail (1)\n  Shop\\Tests\\CartTest::testListsItsItems'),
  });
  edit(/assertArraySubset.*/, "assertSame(300, $this->cart->items()['tea']);");
  expect(verify().status).toBe(0);
});

// The steps of docs/upgrading.md, on the suite that it follows.
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runPhpunit } from '../support/phpunit.js';
import { createProject, REPOSITORY, readTree } from '../support/project.js';

const BOOTSTRAP = `<?php spl_autoload_register(fn ($class) => @include __DIR__ . '/src/' . substr($class, 5) . '.php');`;

it('upgrades the example, with the one edit that the report asks for', () => {
  const project = createProject({ ...readTree(join(REPOSITORY, 'examples/shop')), 'bootstrap.php': BOOTSTRAP });
  const edit = (from, to) =>
    project.write({ 'tests/CartTest.php': project.read('tests/CartTest.php').replace(from, to) });
  const verify = () => {
    runPhpunit(project, 11, { log: 'after.xml' });
    return project.testshift('verify', 'before.xml', 'after.xml');
  };
  expect(Object.values(runPhpunit(project, 8, { log: 'before.xml' }).outcomes)).toEqual(Array(7).fill('passed'));
  expect(project.testshift('migrate', 'tests', '--to', '11').stderr).toContain(
    'Left for a person: 1 error, 0 warnings, 0 notices',
  );
  expect(verify()).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Now fail (1)\n  Shop\\Tests\\CartTest::testListsItsItems'),
  });
  edit(/assertArraySubset.*/, "assertSame(300, $this->cart->items()['tea']);");
  expect(verify().status).toBe(0);
});

import { expect, it } from 'vitest';
import { migrate } from '../src/index.ts';
import { createProject } from './support/project.js';

const files = (restores, failOnRisky) => ({
  'composer.json': '{ "autoload": { "psr-4": { "Symfony\\\\Component\\\\ErrorHandler\\\\": "vendor/handler" } } }',
  'phpunit.xml': `<phpunit failOnRisky="${failOnRisky}"/>`,
  'vendor/handler/ErrorHandler.php': `<?php namespace Symfony\\Component\\ErrorHandler;
    class ErrorHandler { static function register() { ${'restore_exception_handler();'.repeat(restores)} } }`,
  'tests/BootTest.php': `<?php
class BootTest extends Symfony\\Bundle\\FrameworkBundle\\Test\\KernelTestCase
{
    public function testBoots() { $this->assertNotNull(self::bootKernel()); }
}
`,
});

it.each([
  ['a release of Symfony that leaks its handler', 1, true, true],
  ['a release that does not', 2, true, false],
  ['a run that risky tests do not fail', 1, false, false],
])('restores handlers after a kernel test, or not, for %s', async (_, restores, failOnRisky, isMended) => {
  const project = createProject(files(restores, failOnRisky));
  await migrate({ cwd: project.cwd, from: 9, to: 11, complete: true, only: ['leaked-handler'] });
  expect(project.read('tests/BootTest.php').includes('$this->restoreHandlersAfterTest();')).toBe(isMended);
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { migrate } from '../../src/index.ts';
import { lineOfText } from '../support/generators.js';
import { runPhpunit } from '../support/phpunit.js';
import { createProject } from '../support/project.js';
import { testClass } from '../support/samples.js';

it('carries any message through the migration and real PHP, byte for byte', async () => {
  const anyText = fc.string({ unit: 'grapheme', minLength: 1 }).map((text) => `<${text.replaceAll('*/', '')}>`);
  const messages = fc.sample(fc.oneof(lineOfText, anyText), { seed: 1, numRuns: 400 }).filter((text) => text !== '0');
  // The body asks PHPUnit which message it expects, so one that is merely contained in the right one does not pass.
  const tests = messages.map(
    (message, index) => `/**\n * @expectedException \\LogicException\n * @expectedExceptionMessage ${message}\n */
    function test${index}() {
        $message = hex2bin('${Buffer.from(message).toString('hex')}');
        $this->assertSame($message, $this->getExpectedExceptionMessage());
        throw new \\LogicException($message);
    }`,
  );
  const project = createProject({ 'CartTest.php': testClass(tests.join('\n')) });
  const ends = (major) => Object.values(runPhpunit(project, major).outcomes);
  expect(ends(8)).toEqual(messages.map(() => 'passed'));
  await migrate({ cwd: project.cwd });
  expect(ends(9)).toEqual(messages.map(() => 'passed'));
});

// Random doc blocks, read by real PHPUnit 8.5 and by testshift. Any difference must be one that testshift reports.
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { integerCode, readExpectedException } from '../../src/annotations/expected-exception.ts';
import { PhpFile } from '../../src/php/file.ts';
import { fuzzRounds } from '../support/fuzz.js';
import { docBlock, exceptionTag } from '../support/generators.js';
import { runPhp } from '../support/phpunit.js';
import { createProject, REPOSITORY } from '../support/project.js';

const READ = `<?php
require '${join(REPOSITORY, '.cache/phpunit/8/vendor/autoload.php')}';
require 'Subject.php';
echo json_encode(array_map(fn ($name) => PHPUnit\\Util\\Test::getExpectedException('Subject', $name), get_class_methods('Subject')));`;

const line = fc.oneof(
  { weight: 4, arbitrary: exceptionTag },
  fc.tuple(exceptionTag, exceptionTag).map((tags) => tags.join(' ')),
);
const looksLikeCode = (word) => integerCode(word) !== undefined;

it('reads exception tags as PHPUnit does', () => {
  const project = createProject({ 'read.php': READ });
  for (const seed of fuzzRounds()) {
    const docs = fc.sample(docBlock(line), { seed, numRuns: 2000 });
    const source = `<?php class Subject {\n${docs.map((doc, index) => `${doc}\nfunction test${index}() {}\n`).join('')}}`;
    const theirs = JSON.parse(runPhp(project.write({ 'Subject.php': source }), 8, ['read.php']).stdout);
    for (const [index, { tags }] of new PhpFile('Subject.php', source).methods.entries()) {
      const ours = readExpectedException(tags, looksLikeCode);
      if (ours?.departures.length > 0) continue;
      const { className, message = '', pattern = '', code } = ours ?? {};
      const reading = ours
        ? { class: className, message, message_regex: pattern, code: code ? (integerCode(code) ?? code) : null }
        : false;
      const real = theirs[index] && { ...theirs[index], code: theirs[index].code?.toString() ?? null };
      expect(reading, `seed ${seed}:\n${docs[index]}`).toEqual(real);
    }
  }
});

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from './project.js';

const FOLDER = join(REPOSITORY, '__testfixtures__');
const FILE_NAMES = { php: 'CartTest.php', xml: 'phpunit.xml', json: 'composer.json' };

/** A fixture runs its rule alone, from 7 to 11, unless its name says otherwise, as `names-to-13-complete` does. */
function readFixture(rule, file) {
  const [, name, extension] = /^(.*)\.input\.(\w+)$/.exec(file);
  const stem = join(FOLDER, rule, name);
  const outputPath = `${stem}.output.${extension}`;
  const version = (word, usual) => Number(new RegExp(`-${word}-(\\d+)`).exec(name)?.[1] ?? usual);
  const input = readFileSync(join(FOLDER, rule, file), 'utf8');
  return {
    title: `${rule}/${name}.${extension}`,
    rule,
    name,
    extension,
    input,
    output: existsSync(outputPath) ? readFileSync(outputPath, 'utf8') : input,
    outputPath,
    findingsPath: `${stem}.findings.txt`,
    fileName: FILE_NAMES[extension] ?? `cart.test.${extension}`,
    options: {
      only: [rule],
      from: version('from', 7),
      to: version('to', 11),
      unsafe: rule === 'try-fail-catch',
      complete: name.includes('-complete'),
    },
  };
}

export const FIXTURES = readdirSync(FOLDER).flatMap((rule) =>
  readdirSync(join(FOLDER, rule))
    .filter((file) => file.includes('.input.'))
    .map((file) => readFixture(rule, file)),
);

/** What the project around the fixtures has installed. */
export const INSTALLED_PACKAGE = {
  'composer.json': '{ "autoload": { "psr-4": { "Kit\\\\": "vendor/kit" } } }',
  'vendor/kit/StoreCase.php': `<?php namespace Kit;
    abstract class StoreCase extends \\PHPUnit\\Framework\\TestCase {
      /** @expectedException \\InvalidArgumentException */
      function testRefusesAnEmptyKey() { $this->store()->get(''); }
      function testStartsEmpty() { $this->assertNull($this->store()->get('a')); }
    }`,
};

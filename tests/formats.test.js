import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { SaxesParser } from 'saxes';
import { describe, expect, it } from 'vitest';
import { createProject } from './support/project.js';
import { testClass } from './support/samples.js';

const TEXT = `a"b'<c>&%0A,::error\x1b[2J\x07`;
const FILE = 'a, "b" %\n&/CartTest.php';
const source = testClass(`/**\n * @depends ${TEXT}\n * @depends other\n */\nfunction testPay() { pay(); }`);
const project = createProject({ [FILE]: source, 'Broken.php': '<?php class BrokenTest extends TestCase {' });
const output = (format) =>
  project.testshift('lint', '--only', 'depends-missing,test-class-name', '--format', format).stdout;

describe('a message with quotes, % and control characters stays text', () => {
  it('in text', () => {
    expect(output('text')).toContain('::error\\x1b[2J\\x07');
    expect(output('text')).not.toContain('\x1b');
  });

  it('in SARIF, which fits its schema', () => {
    const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
    const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
    const log = JSON.parse(output('sarif'));
    expect([validate(log), validate.errors]).toEqual([true, null]);
    const [{ results, invocations }] = log.runs;
    expect(results[0].message.text).toContain(TEXT);
    expect(decodeURIComponent(results[0].locations[0].physicalLocation.artifactLocation.uri)).toBe(FILE);
    expect(invocations[0].executionSuccessful).toBe(false);
    expect(validate({ ...log, runs: [{ results }] })).toBe(false);
  });

  it('in GitHub annotations', () => {
    const lines = output('github').trimEnd().split('\n');
    expect(lines).toHaveLength(3);
    expect(lines[0]).toMatch(
      /^::error file=a%2C "b" %25%0A&\/CartTest.php,line=8,col=4,title=depends-missing::.*&%250A,/,
    );
  });

  it('in Checkstyle', () => {
    const elements = [];
    const parser = new SaxesParser();
    parser.on('opentag', ({ attributes }) => elements.push(attributes));
    parser.write(output('checkstyle')).close();
    expect(elements.slice(1, 3)).toMatchObject([
      { name: FILE },
      { message: expect.stringContaining(TEXT.slice(0, 19)), line: '8' },
    ]);
  });

  it('in GitLab code quality, whose fingerprints are unique and outlast a move', () => {
    const prints = () => JSON.parse(output('gitlab')).map(({ fingerprint }) => fingerprint);
    const before = prints();
    expect(JSON.parse(output('gitlab'))[0]).toMatchObject({
      description: expect.stringContaining(TEXT),
      location: { path: FILE },
    });
    expect(new Set(before).size).toBe(3);
    project.write({ [FILE]: source.replace('\n', '\n\n\n') });
    expect(prints()).toEqual(before);
  });
});

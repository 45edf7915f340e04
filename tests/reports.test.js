import { expect, it } from 'vitest';
import { createProject } from './support/project.js';
import { annotated, migrated, testClass } from './support/samples.js';

const HOSTILE = '</script><img src=x> [a](b) ```';
const FILES = {
  'CartTest.php': annotated().replace('pay();', `pay('${HOSTILE}');`),
  '<b>/OddTest.php': testClass(`/** @depends ${HOSTILE} */\nfunction testOdd() { odd(); }`, 'OddTest'),
};

function report(name, files = FILES) {
  const project = createProject(files);
  project.testshift('migrate', '--dry-run', '--report', name);
  return project.read(name);
}

it('writes findings, fixes and diffs as JSON, also for a real run', () => {
  const project = createProject({ 'CartTest.php': annotated() });
  project.testshift('migrate', '--report', 'report.json');
  expect(JSON.parse(project.read('report.json'))).toMatchObject({
    version: 1,
    written: true,
    findings: [],
    fixes: [{ rule: 'exception-annotation', line: 7 }],
    changes: [{ file: 'CartTest.php', diff: expect.stringContaining('+        $this->expectException') }],
  });
  expect(project.read('CartTest.php')).toBe(migrated());
});

it('keeps text as text in the page, which loads nothing', () => {
  const page = report('report.html');
  expect(page).toContain('&lt;/script&gt;&lt;img src=x&gt;');
  expect(page).not.toMatch(/<img src=x>|<b>\/Odd|<link|<script src/);
});

it('keeps text as text in Markdown', () => {
  const [checklist, diffs] = report('report.md').split('### Changes');
  expect(checklist).toMatch(/- \[ \] \*\*warning\*\* &lt;b&gt;\/OddTest.php:7 .*&lt;img src=x&gt; \\\[a\\\]/);
  expect(diffs).toContain('<details><summary><code>CartTest.php</code></summary>\n\n````diff\n');
});

it("keeps Markdown under GitHub's limit, and says what it left out", () => {
  const source = (n) => annotated(`A${n}Test`).replace('{\n', '{\nfunction testEmpty() {}\n');
  const text = report(
    'report.md',
    Object.fromEntries(Array.from({ length: 500 }, (_, n) => [`A${n}Test.php`, source(n)])),
  );
  expect(text.length).toBeLessThan(65_536);
  expect(text).toMatch(/and \d+ more findings[\s\S]*```diff[\s\S]*and \d+ more files/);
});

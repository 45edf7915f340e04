import { chmodSync, linkSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { migrate } from '../src/index.ts';
import { emptyTest } from '../src/rules/lifecycle/empty-test.ts';
import { completeFix, safeFix } from '../src/rules/rule.ts';
import { createProject, readTree } from './support/project.js';
import { annotated, migrated, testClass } from './support/samples.js';

const FILES = { 'tests/Old Test.php': annotated('OldTest'), 'tests/OtherTest.php': testClass('// Other', 'OtherTest') };
const AFTER = {
  'tests/New é Test.php': migrated('NewTest'),
  'tests/OtherTest.php': FILES['tests/OtherTest.php'],
  'tests/support/deep/Extra.php': '<?php\n\nclass Extra {}\n',
};
const run = ({ cwd }, more) => migrate({ cwd, complete: true, only: ['empty-test', 'exception-annotation'], ...more });
const useRule = (triggers, php) => {
  vi.spyOn(emptyTest, 'triggers', 'get').mockReturnValue(triggers);
  vi.spyOn(emptyTest, 'php').mockImplementation(php);
};

describe('a fix that creates a file and renames one', () => {
  beforeEach(() =>
    useRule(/class OldTest/, (file) => {
      const at = file.classes[0].nameRange;
      const beside = (name) => join(dirname(file.path), name);
      const fix = completeFix([file.replace(at, 'NewTest')], {
        creates: [{ path: beside('support/deep/Extra.php'), text: AFTER['tests/support/deep/Extra.php'] }],
        renames: [{ from: file.path, to: beside('New é Test.php') }],
      });
      return [{ at, message: 'Old.', fix }];
    }),
  );

  it('is written with its edits, keeps the mode, and is in the result', async () => {
    const project = createProject(FILES);
    chmodSync(project.path('tests/Old Test.php'), 0o751);
    const { changes, fixed, errors } = await run(project);
    expect(errors).toEqual([]);
    expect(readTree(project.cwd)).toEqual(AFTER);
    expect(statSync(project.path('tests/New é Test.php')).mode & 0o777).toBe(0o751);
    expect(changes).toMatchObject([
      { file: 'tests/New é Test.php', status: 'renamed', renamedFrom: 'tests/Old Test.php' },
      { file: 'tests/support/deep/Extra.php', status: 'created' },
    ]);
    expect(fixed.map(({ file }) => file)).toEqual(['tests/Old Test.php', 'tests/Old Test.php']);
  });

  it('gives a patch that git applies to the same end', async () => {
    const project = createProject(FILES);
    const { changes } = await run(project, { dryRun: true });
    expect(readTree(project.cwd)).toEqual(FILES);
    expect(project.run('git', ['apply'], { input: changes.map(({ diff }) => diff).join('') }).stderr).toBe('');
    expect(readTree(project.cwd)).toEqual(AFTER);
  });

  it.each(['tests/New é Test.php', 'tests/support/deep/Extra.php'])('does not overwrite %s', async (name) => {
    const project = createProject({ ...FILES, [name]: '<?php // mine' });
    const { findings } = await run(project);
    expect(findings).toMatchObject([{ message: `Old. The fix needs the name ${name}, which is taken.`, fix: null }]);
    expect(readTree(project.cwd)).toEqual({
      ...FILES,
      'tests/Old Test.php': migrated('OldTest'),
      [name]: '<?php // mine',
    });
  });

  it.each([
    ['a name is taken during the run', 'tests/New é Test.php', 'a file of that name exists'],
    ['its last write fails', 'tests/support', 'cannot be written'],
  ])('leaves the old tree if %s', async (_, name, cause) => {
    const project = createProject(FILES);
    const onProgress = () => project.write({ [name]: 'mine' });
    const { errors, changes, findings } = await run(project, { onProgress });
    expect(errors.map(({ message }) => message).join()).toContain(cause);
    expect([changes.length, findings.length]).toEqual([0, 2]);
    expect(readTree(project.cwd)).toEqual({ ...FILES, [name]: 'mine' });
  });

  it('leaves the old tree if the run is interrupted', async () => {
    const project = createProject(FILES);
    const controller = new AbortController();
    await expect(run(project, { signal: controller.signal, onProgress: () => controller.abort() })).rejects.toThrow();
    expect(readTree(project.cwd)).toEqual(FILES);
  });
});

it('removes the imports that a fix leaves unused, and no others', async () => {
  useRule(/new (Gone|Kept)\(1\)/, (file) =>
    [...file.text.matchAll(/new \w+\(1\)/g)].map(({ index, 0: text }) => {
      const at = { start: index, end: index + text.length };
      return { at, message: '', fix: safeFix([file.replace(at, 'null')]) };
    }),
  );
  const project = createProject({
    'a.php': '<?php\n\nuse A\\Gone;\nuse A\\Idle;\nuse A\\Kept;\n\nf(new Gone(1), new Kept(1), new Kept(2));\n',
    'b.php': '<?php\n\nnamespace B;\n\nuse A\\Gone;\nuse A\\Kept;\n\nf(new Gone(1), new Kept(1));\n',
  });
  await run(project);
  expect(readTree(project.cwd)).toEqual({
    'a.php': '<?php\n\nuse A\\Idle;\nuse A\\Kept;\n\nf(null, null, new Kept(2));\n',
    'b.php': '<?php\n\nnamespace B;\n\nf(null, null);\n',
  });
});

it('leaves a file whose fixes never end, and says so', async () => {
  useRule(/Other/, (file) => [
    { at: file.classes[0], message: '', fix: safeFix([file.insert(file.text.length, '\n')]) },
  ]);
  const project = createProject({ 'OtherTest.php': FILES['tests/OtherTest.php'] });
  expect((await run(project)).errors).toMatchObject([{ message: expect.stringContaining('empty-test never end') }]);
  expect(project.read('OtherTest.php')).toBe(FILES['tests/OtherTest.php']);
});

it('says when it has split a hard link', async () => {
  const project = createProject({ 'CartTest.php': annotated() });
  linkSync(project.path('CartTest.php'), project.path('copy.txt'));
  const { notes } = await run(project, { only: ['exception-annotation'] });
  expect(notes).toContain('CartTest.php was a hard link, and its other names keep the old text.');
});

// Whatever breaks from one recorded PHPUnit release to the next is fixed or named, once.
import { expect, it } from 'vitest';
import { loadModel, unpack } from '../scripts/model/format.js';
import { migrateSource } from '../src/index.ts';
import { probesBetween } from './support/api-probes.js';
import { createProject } from './support/project.js';

const { cwd } = createProject();
// 6 is the oldest target.
const releases = [...unpack(loadModel())].filter(([version]) => Number.parseInt(version, 10) >= 5);
const steps = releases
  .slice(1)
  .map(([to, api], index) => ({ from: releases[index][0], to, probes: probesBetween(releases[index][1], api) }))
  .filter(({ probes }) => probes.length > 0);

const HARMLESS = [
  // PHPUnit sets the data of a test after it has made it, so a constructor may go on passing them.
  'PHPUnit\\Framework\\TestCase::__construct takes fewer arguments',
  // Only PHPUnit itself passed that argument, in two minor releases.
  'PHPUnit\\Framework\\MockObject\\MockBuilder::getMock takes fewer arguments',
  // The name went to the doubles of createStub(), whose class may have such a method. Classes that implement it are fixed.
  'PHPUnit\\Framework\\MockObject\\Stub::invoke is gone',
];

it.each(steps)('from $from to $to', async ({ from, to, probes }) => {
  const source = `<?php\n${probes.map(({ code }, index) => `abstract class Probe${index} ${code}\n`).join('')}`;
  const { findings, errors } = await migrateSource(source, { cwd, path: 'probes.php', from, to, reportOnly: true });
  expect(errors).toEqual([]);
  const named = findings.filter(({ severity }) => severity !== 'notice');
  const isAlone = (finding) =>
    !named.some((other) => other !== finding && other.line === finding.line && other.column === finding.column);
  const lines = new Set(named.map(({ line }) => line));
  expect({
    silent: probes
      .filter(({ about }, index) => !lines.has(index + 2) && !HARMLESS.includes(about))
      .map(({ about }) => about),
    twice: named.filter((finding) => !isAlone(finding)).map(({ message }) => message),
  }).toEqual({ silent: [], twice: [] });
});

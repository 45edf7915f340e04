import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

const HAS_GNU_TIME = process.platform === 'linux' && existsSync('/usr/bin/time');

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

function runOnce({ name, command, cwd, work }) {
  const [program, ...args] = HAS_GNU_TIME ? ['/usr/bin/time', '-f', '\npeak %M', ...command] : command;
  const start = performance.now();
  const { stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 30 });
  const seconds = (performance.now() - start) / 1000;
  const done = (stdout + stderr).match(work)?.length ?? 0;
  if (done === 0) throw new Error(`${name} did not do the work:\n${stdout.slice(-1000)}${stderr.slice(-1000)}`);
  return { seconds, megabytes: Number(/peak (\d+)\s*$/.exec(stderr)?.[1]) / 1024, done };
}

/**
 * Times whole processes in turns, so that a busy spell of the machine hits all alike. `work` matches once in the
 * output for each piece of work done. Memory is that of a tool's largest process.
 */
export function measure(contenders, rounds) {
  const runs = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, contender] of contenders.entries())
      if (round < (contender.rounds ?? rounds)) runs[index].push(runOnce(contender));
  }
  return contenders.map(({ name }, index) => ({
    name,
    seconds: median(runs[index].map((run) => run.seconds)),
    megabytes: Math.max(...runs[index].map((run) => run.megabytes)),
    done: runs[index][0].done,
  }));
}

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installComposerPackage, installPhpunit } from '../scripts/install.js';

const CHANGED_FILE = /^\s*-+ begin diff/gm;

function install(name, folder, binary) {
  try {
    return installComposerPackage(name, folder, binary);
  } catch {
    console.log(`${name} could not be installed, and is left out.`);
    return undefined;
  }
}

/** The other tools that install, each as a function from a job's rules to a contender. */
export function installPeers(scratch) {
  const fixer = install('php-cs-fixer/shim:^3.95', 'php-cs-fixer', 'php-cs-fixer');
  const rector = install('rector/rector:^2', 'rector', 'rector');
  const configure = (name, files, code) => {
    const path = join(scratch, `${name}.php`);
    writeFileSync(join(scratch, 'files.json'), JSON.stringify(files));
    writeFileSync(path, `<?php\n$files = json_decode(file_get_contents(__DIR__ . '/files.json'));\nreturn ${code};\n`);
    return path;
  };
  return ({ cwd, files, fixerRules, rectorRules }) => [
    ...(fixer
      ? [
          {
            name: 'PHP-CS-Fixer',
            cwd,
            work: CHANGED_FILE,
            command: [
              'php',
              fixer,
              'fix',
              '--dry-run',
              '--diff',
              '--config',
              configure(
                'fixer',
                files,
                `(new PhpCsFixer\\Config())->setRiskyAllowed(true)->setUsingCache(false)
                ->setParallelConfig(new PhpCsFixer\\Runner\\Parallel\\ParallelConfig(2))
                ->setRules(array_fill_keys(${JSON.stringify(fixerRules)}, true))
                ->setFinder(array_map(fn ($file) => new SplFileInfo($file), $files))`,
              ),
            ],
          },
        ]
      : []),
    ...(rector && rectorRules
      ? [
          {
            name: 'Rector',
            // It picks its rules by the PHPUnit installed there. With 11 it would leave the exception annotations.
            cwd: join(installPhpunit('10.5'), '../../..'),
            work: CHANGED_FILE,
            // It takes minutes.
            rounds: 1,
            command: [
              'php',
              rector,
              'process',
              '--dry-run',
              '--clear-cache',
              '--no-progress-bar',
              '--config',
              configure(
                'rector',
                files,
                `Rector\\Config\\RectorConfig::configure()->withPaths($files)->withPhpVersion(80200)->withParallel(3600, 2)
                ->withCache(__DIR__ . '/rector-cache')->${rectorRules}`,
              ),
            ],
          },
        ]
      : []),
  ];
}

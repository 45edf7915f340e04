import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import type { migrateSource } from '../engine/migrate.js';
import type { Settings } from '../engine/settings/options.js';
import { printable } from '../report/terminal.js';
import { lazily } from '../util/load.js';

// Not bundled in, so that the runner has only this file to compile.
const testshift = lazily<{ migrateSource: typeof migrateSource }>('testshift');

// The parts of jscodeshift's contract that are used. Its test utilities give no `report`, and may give no path.
interface FileInfo {
  path?: string;
  source: string;
}

interface Api {
  report?(message: string): void;
}

type Options = Pick<Settings, 'to' | 'from' | 'framework' | 'keepAnnotations'> & {
  'keep-annotations'?: boolean;
  skip?: string;
};

export type Transform = (file: FileInfo, api: Api, options?: Options) => Promise<string | undefined>;

/** The runner has already replaced such bytes, and would write the damage back. */
const wasDamaged = ({ path, source }: FileInfo): boolean =>
  source.includes('\uFFFD') && (!path || !existsSync(path) || !isUtf8(readFileSync(path)));

/** A transform that runs some rules, or all. With `writes` off it only reports. */
export function createTransform({ only, writes = true }: { only?: string[]; writes?: boolean }): Transform {
  return async (file, api, options = {}) => {
    const report = (message: string): void => api.report?.(printable(message));
    if (wasDamaged(file)) {
      report('skipped: it is not UTF-8, and jscodeshift would damage it. Use "testshift migrate" for this file.');
      return undefined;
    }
    const { to, from, framework, skip } = options;
    const path = file.path ?? (/^\s*<\?php/.test(file.source) ? 'source.php' : 'source.test.ts');
    const keepAnnotations = options.keepAnnotations ?? options['keep-annotations'];
    const { output, findings, errors } = await testshift().migrateSource(file.source, {
      path,
      only,
      skip: skip?.split(','),
      to,
      from,
      framework,
      keepAnnotations,
      reportOnly: !writes,
    });
    if (errors[0]) throw new Error(`${errors[0].file} ${errors[0].message}`);
    for (const { line, severity, message, rule } of findings) report(`line ${line}: ${severity}: ${message} [${rule}]`);
    return output;
  };
}

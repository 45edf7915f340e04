import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Options } from 'prettier';
import { exportedData } from '../../js/exported-data.js';
import { JS_EXTENSION } from '../../js/ts-morph.js';
import { parseJsonOrNothing, recordAt } from '../../util/json.js';
import type { Session } from '../session.js';

/** Prettier would run a settings script, a shared package or a plugin. All are the user's code, so none is loaded. */
export async function readPrettierSettings(path: string, session: Session): Promise<Options> {
  const { resolveConfig, resolveConfigFile } = await import('prettier');
  const config = (await resolveConfigFile(path)) ?? undefined;
  const text = (config && session.store.read(config)) ?? '';
  const refuse = (): never => {
    throw new Error(
      `${session.nameOf(config ?? path)} needs code to be run, which testshift never does. Run Prettier yourself.`,
    );
  };
  const resolve = async (file?: string): Promise<Options> => {
    const settings = (await resolveConfig(path, { config: file, editorconfig: true, useCache: false })) ?? {};
    return settings.plugins?.some((plugin) => !String(plugin).includes('plugin-php')) ? refuse() : settings;
  };
  if (!config || !JS_EXTENSION.test(config)) return config && namesPackage(config, text) ? refuse() : resolve(config);

  const data = exportedData(config, text);
  // The copy lies elsewhere, where a pattern with a folder in it would match other files.
  if (!data || JSON.stringify(recordAt(data, 'overrides')).replaceAll('**/', '').includes('/')) return refuse();
  const folder = mkdtempSync(join(tmpdir(), 'testshift-'));
  try {
    const copy = join(folder, '.prettierrc.json');
    writeFileSync(copy, JSON.stringify(data).replaceAll('"**/', '"'));
    return await resolve(copy);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Settings that are one string, in any of the formats, are the name of a module. */
function namesPackage(config: string, text: string): boolean {
  if (basename(config) === 'package.json') return typeof recordAt(parseJsonOrNothing(text)).prettier === 'string';
  if (basename(config) === 'package.yaml') return /^prettier:[ \t]*[^\s{#]/m.test(text);
  const content = text.replace(/^\s*(#|\/\/|---).*/gm, '').trim();
  return content !== '' && !/^(\{|\[|["']?[\w$]+["']?\s*(=|:\s))/.test(content);
}

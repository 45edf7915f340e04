// The form of src/phpunit/model/api.json.
//
// `releases` pairs the name by which facts call a release with its exact version. `sections` has a text for each namespace
// below PHPUnit's, packed with Brotli, so that a run unpacks only those that it asks about. In a text each class has a
// line with its name, and one for each form that its head or a member has had: `8-10 protected exporter()` holds from 8
// and no longer in 10. Functions stand under their namespace, which ends in a backslash.
import { readFileSync, writeFileSync } from 'node:fs';
import { brotliCompressSync, brotliDecompressSync } from 'node:zlib';

const MODEL = new URL('../../src/phpunit/model/api.json', import.meta.url);

export const loadModel = () => JSON.parse(readFileSync(MODEL, 'utf8'));
export const saveModel = (model) => writeFileSync(MODEL, `${JSON.stringify(model, null, 2)}\n`);

const compareReleases = (a, b) => a.localeCompare(b, 'en', { numeric: true });
const sectionOf = (name) => /^PHPUnit[\\_]([a-z]+)/i.exec(name)?.[1].toLowerCase() ?? '';

/** What a declaration declares, whatever its form. */
const subjectOf = (declaration) => /(?:\w+\(|\$\w+|const \w+)/.exec(declaration)?.[0].toLowerCase() ?? '';

/** Private members bind nobody, except those that once were open. */
function withoutPrivate(declarations) {
  const open = new Set(declarations.filter((line) => !line.startsWith('private ')).map(subjectOf));
  return declarations.filter((line) => open.has(subjectOf(line)));
}

/** What test authors can reach of one release, in one order. */
export const publicPart = (api) =>
  Object.entries(api)
    .flatMap(([name, lines]) => lines.filter((line) => !line.startsWith('private ')).map((line) => `${name} ${line}`))
    .sort();

/** `releases` maps each version to its declarations by class. */
export function pack(releases) {
  const versions = [...releases.keys()].sort(compareReleases);
  const names = new Set(versions.flatMap((version) => Object.keys(releases.get(version))));
  const blocks = [...names].sort().map((name) => {
    const columns = versions.map((version) => new Set(releases.get(version)[name]));
    const declarations = withoutPrivate([...new Set(columns.flatMap((column) => [...column]))]);
    const spans = declarations.flatMap((declaration) =>
      columns.flatMap((column, start) => {
        if (!column.has(declaration) || columns[start - 1]?.has(declaration)) return [];
        const end = columns.findIndex((later, index) => index > start && !later.has(declaration));
        return { declaration, subject: subjectOf(declaration), start, end };
      }),
    );
    spans.sort((a, b) => (a.subject === b.subject ? a.start - b.start : a.subject < b.subject ? -1 : 1));
    const label = (index) => (index < 0 ? '' : labelOf(versions[index], versions[index - 1]));
    return [name, ...spans.map((span) => `${label(span.start)}-${label(span.end)} ${span.declaration}`)];
  });
  const texts = {};
  for (const block of blocks) texts[sectionOf(block[0])] = `${texts[sectionOf(block[0])] ?? ''}\n${block.join('\n')}`;
  return {
    releases: versions.map((version, index) => `${labelOf(version, versions[index - 1])}=${version}`).join(' '),
    sections: Object.fromEntries(
      Object.entries(texts).map(([key, text]) => [key, brotliCompressSync(text).toString('base64')]),
    ),
  };
}

export const textOf = ({ sections }) =>
  Object.values(sections)
    .map((packed) => brotliDecompressSync(Buffer.from(packed, 'base64')))
    .join('')
    .trim();

/** The first recorded release of a major or minor stands for all of it: `10` for 10.0.0, `7.5` for 7.5.20. */
function labelOf(version, previous = '') {
  const [parts, before] = [version.split('.'), previous.split('.')];
  return parts.slice(0, parts.findIndex((part, index) => part !== before[index]) + 1).join('.');
}

/** The reverse of `pack`. */
export function unpack(model) {
  const listed = model.releases.split(' ').map((entry) => entry.split('='));
  const apis = listed.map(() => ({}));
  const position = (label) => (label ? listed.findIndex(([other]) => other === label) : listed.length);
  let name;
  for (const line of textOf(model).split('\n')) {
    const [, since, until, declaration] = /^([\d.]+)-([\d.]*) (.*)/.exec(line) ?? [];
    if (!declaration) name = line;
    else
      for (const api of apis.slice(position(since), position(until))) {
        api[name] ??= [];
        api[name].push(declaration);
      }
  }
  return new Map(listed.map(([, version], index) => [version, apis[index]]));
}

/** The declarations that hold on a version: those of the last recorded release up to it. */
export const releaseFor = (releases, version) =>
  releases.get([...releases.keys()].findLast((recorded) => compareReleases(recorded, version) <= 0));

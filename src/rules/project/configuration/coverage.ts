import type { Configuration } from '../../../phpunit/configuration.js';
import { attributeOf, elementsAt, type XmlElement } from '../../../phpunit/xml.js';
import {
  appendTo,
  element,
  insertAfter,
  linesOf,
  removeElement,
  replaceAttribute,
  replaceElement,
  setAttribute,
  type Values,
} from '../../../phpunit/xml-edits.js';
import type { Edit } from '../../../text/source-text.js';
import { words } from '../../../text/words.js';
import type { Step, Update } from './step.js';

const update = (old: XmlElement, edits: Edit[]): Update => ({ label: `<${old.name}>`, at: old.nameRange, edits });

/** Adds lines to the element at a path, and creates what is missing of that path: at the top, next to `near`. */
function addAt(file: Configuration, path: string[], lines: string[], near: XmlElement): Edit {
  const [parent] = file.all(path.join('/'));
  if (parent && path.length > 0) return appendTo(file, parent, lines);
  const name = path.at(-1);
  return name ? addAt(file, path.slice(0, -1), element(name, {}, lines), near) : insertAfter(file, near, lines);
}

function setOnCoverage(file: Configuration, name: string, value: string, near?: XmlElement): Edit {
  const [coverage] = file.all('coverage');
  if (coverage) return setAttribute(file, coverage, name, value);
  const lines = element('coverage', { [name]: value });
  return near ? insertAfter(file, near, lines) : appendTo(file, file.root, lines);
}

export const MOVED_TO_COVERAGE: Values = {
  disableCodeCoverageIgnore: 'disableCodeCoverageIgnore',
  ignoreDeprecatedCodeUnitsFromCodeCoverage: 'ignoreDeprecatedCodeUnits',
  addUncoveredFilesFromWhitelist: 'includeUncoveredFiles',
  processUncoveredFilesFromWhitelist: 'processUncoveredFiles',
};

export const coverageAttributes: Step = (file, version) => {
  for (const owner of version.atLeast('9.3') ? [file.root, ...file.all('filter/whitelist')] : []) {
    const old = owner.attributes.find(({ name }) => Object.hasOwn(MOVED_TO_COVERAGE, name));
    const name = old && MOVED_TO_COVERAGE[old.name];
    if (!old || !name) continue;
    const isDefault = (old.value === 'true') === (name === 'includeUncoveredFiles');
    const isKept = !isDefault && (name !== 'processUncoveredFiles' || version.below('10'));
    const moved = isKept ? [setOnCoverage(file, name, old.value, owner.parent)] : [];
    return { label: old.name, at: old, edits: [replaceAttribute(file, owner, old), ...moved] };
  }
  return undefined;
};

/** The children of an element, each with the comments that lead up to it. The last also has those after it. */
function entriesOf(file: Configuration, parent: XmlElement): { name: string; lines: string[] }[] {
  const { children, content = parent } = parent;
  // A comment on the line of an entry belongs to that entry.
  const endOf = ({ end }: XmlElement): number =>
    end + (/^[ \t]*<!--.*?-->/.exec(file.text.slice(end, content.end))?.[0].length ?? 0);
  return children.map((child, index) => {
    const before = children[index - 1];
    const end = index === children.length - 1 ? content.end : endOf(child);
    return { name: child.name, lines: linesOf(file, child, { start: before ? endOf(before) : content.start, end }) };
  });
}

function listsOf(file: Configuration, whitelist: XmlElement): string[] {
  const included = entriesOf(file, whitelist).flatMap(({ name, lines }) => (name === 'exclude' ? [] : lines));
  const excluded = entriesOf(file, whitelist).flatMap(({ name, lines }) => (name === 'exclude' ? lines : []));
  // The old schema took several lists of exclusions, and the new one takes one.
  const merged = excluded.join('\n').replace(/\n?<\/exclude>\s*<exclude>/g, '');
  return [...(included.length > 0 ? element('include', {}, included) : []), ...(merged ? merged.split('\n') : [])];
}

/** The list of the code under test went from `<filter>` to `<coverage>`, and on to `<source>`. */
export const whitelist: Step = (file, version) => {
  const [filter] = file.all('filter');
  if (!filter || version.below('9.3')) return undefined;
  const name = version.atLeast('10.1') ? 'source' : 'coverage';
  const [home] = file.all(name);
  const remarks = entriesOf(file, filter).flatMap(({ lines }) => {
    const opening = lines.findIndex((line) => line.startsWith('<whitelist'));
    return lines.slice(0, Math.max(0, opening));
  });
  const lists = elementsAt(filter, 'whitelist').flatMap((list) => listsOf(file, list));
  if (lists.length === 0 || file.all(`${name}/include`).length > 0)
    return update(filter, [removeElement(file, filter)]);
  const lines = [...remarks, ...lists];
  return update(
    filter,
    home
      ? [removeElement(file, filter), appendTo(file, home, lines)]
      : [replaceElement(file, filter, element(name, {}, lines))],
  );
};

export const coverageLists: Step = (file, version) => {
  const [coverage] = file.all('coverage');
  const isList = ({ name }: { name: string }): boolean => name === 'include' || name === 'exclude';
  if (!coverage?.children.some(isList) || version.below('10.1')) return undefined;
  const entries = entriesOf(file, coverage);
  const lists = entries.filter(isList).flatMap(({ lines }) => lines);
  const rest = entries.filter((entry) => !isList(entry)).flatMap(({ lines }) => lines);
  const values = coverage.attributes
    .filter(({ name, value }) => name !== 'includeUncoveredFiles' || value !== 'true')
    .map(({ name, value }) => [name, value]);
  const kept = rest.length + values.length > 0 ? element('coverage', Object.fromEntries(values), rest) : [];
  const [source] = file.all('source');
  const edits = source
    ? [replaceElement(file, coverage, kept), ...(source.children.some(isList) ? [] : [appendTo(file, source, lists)])]
    : [replaceElement(file, coverage, [...element('source', {}, lists), ...kept])];
  return { label: 'the file lists of <coverage>', at: coverage.nameRange, edits };
};

/** By the type of a `<log>`: where it goes, the attribute for its target, and the others that it keeps. */
const LOGS = new Map([
  ['coverage-clover', 'coverage/report/clover outputFile'],
  ['coverage-crap4j', 'coverage/report/crap4j outputFile threshold'],
  ['coverage-html', 'coverage/report/html outputDirectory lowUpperBound highLowerBound'],
  ['coverage-php', 'coverage/report/php outputFile'],
  ['coverage-text', 'coverage/report/text outputFile showUncoveredFiles showOnlySummary'],
  ['coverage-xml', 'coverage/report/xml outputDirectory'],
  ['junit', 'logging/junit outputFile'],
  ['plain', 'logging/text outputFile'],
  ['teamcity', 'logging/teamcity outputFile'],
  ['testdox-html', 'logging/testdoxHtml outputFile'],
  ['testdox-text', 'logging/testdoxText outputFile'],
  ['testdox-xml', 'logging/testdoxXml outputFile'],
]);

export const logs: Step = (file, version) => {
  for (const log of file.all('logging/log')) {
    const row = LOGS.get(attributeOf(log, 'type')?.value ?? '');
    if (row && version.below('9.3')) continue;
    const [place = '', targetName = '', ...others] = words(row ?? '');
    const target = attributeOf(log, 'target')?.value;
    if (!row || !target || file.all(place).length > 0) return update(log, [removeElement(file, log)]);
    const path = place.split('/');
    const values = Object.fromEntries(others.map((name) => [name, attributeOf(log, name)?.value]));
    const lines = element(path.pop() ?? '', { [targetName]: target, ...values });
    return update(
      log,
      path[0] === 'logging'
        ? [replaceElement(file, log, lines)]
        : [removeElement(file, log), addAt(file, path, lines, log.parent ?? log)],
    );
  }
  return undefined;
};

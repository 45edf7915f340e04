import { linesOf, removeElement, replaceElement } from '../../../phpunit/xml-edits.js';
import type { Step } from './step.js';

/** By path, the release that dropped it. None has a successor. */
const DROPPED = Object.entries({
  'filter/blacklist': '5',
  selenium: '5',
  testdoxGroups: '10',
  'logging/text': '10',
  'logging/testdoxXml': '10',
});

export const droppedElements: Step = (file, version) => {
  const [old] = DROPPED.flatMap(([path, gone]) => (version.atLeast(gone) ? file.all(path) : []));
  return old && { label: `<${old.name}>`, at: old.nameRange, edits: [removeElement(file, old)] };
};

/** `<exclude><directory>x</directory></exclude>` worked by accident, as PHPUnit takes all text of the element. */
export const nestedExclusion: Step = (file, version) => {
  const old = file.all('testsuites/testsuite/exclude').find(({ children }) => children.length === 1);
  const path = old?.children[0]?.content;
  if (!old || !path || version.below('10')) return undefined;
  const edits = [file.replace(old, `<exclude>${file.slice(path)}</exclude>`)];
  return { label: 'an element in <exclude>', at: old.nameRange, edits };
};

/** Sections that other steps have emptied, and that the schema refuses or that say nothing. Their comments stay. */
export const emptySections: Step = (file, version) => {
  const names = ['logging', 'filter', ...(version.atLeast('10') ? ['listeners', 'extensions', 'coverage'] : [])];
  const old = file.root.children.find(
    ({ name, children, attributes }) => names.includes(name) && children.length + attributes.length === 0,
  );
  if (!old) return undefined;
  const comments = old.content ? linesOf(file, old, old.content) : [];
  return { label: `an empty <${old.name}>`, at: old.nameRange, edits: [replaceElement(file, old, comments)] };
};

import type { FileError, Finding, MigrateResult } from '../../engine/results.js';
import { type Group, remedyFor, sectionsOf } from '../groups.js';
import { escapeMarkup as text } from '../markup.js';

const MOST_UNFOLDED = 10;
const MAX_SOURCE_WIDTH = 240;

function findingItem(finding: Finding, source: string, groupMessage: string): string {
  const { severity, rule, file, line, test, message, concerns } = finding;
  const place = `<code>${text(file)}:${line}</code> <span class="muted">${text(test?.slice(test.lastIndexOf('\\') + 1) ?? '')}</span>`;
  const names = concerns?.map((label) => label.slice(label.lastIndexOf('\\') + 1)).join(', ');
  const tests = concerns
    ? `<details class="concerns"><summary>Tests concerned: ${concerns.length}</summary><p>${text(names ?? '')}</p></details>`
    : '';
  const own = message === groupMessage ? '' : `<p>${text(message)}</p>`;
  return `<li class="${severity}" data-rules="${rule}" data-path="${text(file)}">${place}${own}<pre>${text(source.trim().slice(0, MAX_SOURCE_WIDTH))}</pre>${tests}</li>`;
}

const errorItem = ({ file, message }: FileError): string =>
  `<li class="error" data-rules="" data-path="${text(file)}"><code>${text(file)}</code><p>The file ${text(message)}</p></li>`;

/** What is left for a person: by effect, then by kind, and folded unless it is little. */
export function leftOvers({ findings, errors, sourceLine }: MigrateResult): string {
  const open = findings.length <= MOST_UNFOLDED ? ' open' : '';
  const folded = (group: Group): string => {
    const { kind, severity, message } = group;
    const remedy = remedyFor(group);
    const items = group.findings.map((finding) => findingItem(finding, sourceLine(finding), message));
    return `<details class="kind ${severity}" data-group${open}><summary><span class="count">${items.length}</span> × <b>${severity}</b> <code>${kind}</code>${remedy ? ` <span class="muted">${remedy}</span>` : ''}<span class="about">${text(message)}</span></summary><ul>\n${items.join('\n')}\n</ul></details>`;
  };
  const sections = sectionsOf(findings).map(
    ({ title, groups }) => `<section data-group><h3>${title}</h3>\n${groups.map(folded).join('\n')}</section>`,
  );
  if (errors.length > 0)
    sections.unshift(
      `<section data-group><h3>Not migrated</h3><ul>\n${errors.map(errorItem).join('\n')}\n</ul></section>`,
    );
  return sections.length > 0 ? `<div id="left">\n${sections.join('\n')}\n</div>` : '<p>Nothing in the tests.</p>';
}

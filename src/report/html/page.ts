import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { DependencyGraph } from '../../engine/deps.js';
import type { Change, Finding, MigrateResult } from '../../engine/results.js';
import { groupBy } from '../../util/collections.js';
import { escapeMarkup as text } from '../markup.js';
import { describeChanges, describeTarget, nextStepsOf } from '../summary.js';
import { leftBySeverity, type RuleTotal, totalsByRule } from '../totals.js';
import { graphPicture } from './graph-picture.js';
import { SCRIPT } from './script.js';
import { STYLES } from './styles.js';

const OPEN_AT_FIRST = 12;
const TOTALS_COLUMNS = 4;
const MAX_SOURCE_WIDTH = 240;

const rendererFile = (name: string): string =>
  readFileSync(createRequire(import.meta.url).resolve(`diff2html/bundles/${name}`), 'utf8');

function findingItem(finding: Finding, source: string): string {
  const { severity, rule, file, line, test, message } = finding;
  return `<li class="${severity}" data-rules="${rule}" data-path="${text(file)}"><b>${severity}</b> <code>${text(file)}:${line}</code> <span class="muted">${text(test?.slice(test.lastIndexOf('\\') + 1) ?? '')} · ${rule}</span><p>${text(message)}</p><pre>${text(source.trim().slice(0, MAX_SOURCE_WIDTH))}</pre></li>`;
}

function changeItem({ file, diff }: Change, fixes: Finding[], isOpen: boolean): string {
  const rules = [...new Set(fixes.map(({ rule }) => rule))].sort();
  const patch = diff.replaceAll('\r', '').split('\n').map(text).join('\n');
  return `<details data-rules="${rules.join(' ')}" data-path="${text(file)}"${isOpen ? ' open' : ''}><summary>${text(file)} <span class="muted">${rules.join(', ')}</span></summary><pre data-diff>${patch}</pre></details>`;
}

/** Short tables side by side, so that many rules do not push the findings off the first screen. */
function totalsTables(totals: RuleTotal[]): string {
  const head = '<thead><tr><th scope="col">Rule</th><th scope="col">Fixed</th><th scope="col">Left</th></tr></thead>';
  const rows = totals.map(
    ({ rule, fixed, left }) => `<tr><td><code>${rule}</code></td><td>${fixed}</td><td>${left}</td></tr>`,
  );
  const height = Math.max(3, Math.ceil(rows.length / TOTALS_COLUMNS));
  return [...groupBy(rows.entries(), ([index]) => Math.floor(index / height)).values()]
    .map((part) => `<table>${head}<tbody>${part.map(([, row]) => row).join('')}</tbody></table>`)
    .join('\n');
}

/** One page that needs nothing else. Its policy lets no script run but its own two, and nothing load. */
export function formatHtml(result: MigrateResult, graph: DependencyGraph): string {
  const totals = totalsByRule(result);
  const fixesByFile = groupBy(result.fixed, ({ file }) => file);
  const scripts = [rendererFile('js/diff2html.min.js'), SCRIPT];
  const hashes = scripts.map((script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`);
  const left = [
    ...result.errors.map(
      ({ file, message }) =>
        `<li class="error" data-rules="" data-path="${text(file)}"><b>error</b> <code>${text(file)}</code><p>The file ${text(message)}</p></li>`,
    ),
    ...leftBySeverity(result).map((finding) => findingItem(finding, result.sourceLine(finding))),
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src ${hashes.join(' ')}">
<title>testshift migration report</title>
<style>${rendererFile('css/diff2html.min.css')}${STYLES}</style>
</head>
<body>
<header>
<h1>testshift migration report</h1>
<p><strong>${describeChanges(result)}</strong></p>
${[...result.targets.map(describeTarget), ...result.notes].map((line) => `<p class="muted">${text(line)}</p>`).join('\n')}
<nav aria-label="Sections"><a href="#needs-a-person">Left for a person (${left.length})</a><a href="#changes">Changes (${result.changes.length})</a><a href="#dependencies">Dependencies (${graph.edges.length})</a></nav>
<div class="totals">${totalsTables(totals)}</div>
</header>
<form id="filter" role="search">
<label>Rule <select name="rule"><option value="">All rules</option>${totals.map(({ rule }) => `<option>${rule}</option>`).join('')}</select></label>
<label>Path <input name="path" type="search" placeholder="Part of a path"></label>
<output name="shown" class="muted" aria-live="polite"></output>
</form>
<main>
<h2 id="needs-a-person">Left for a person</h2>
${(result.changes.length > 0 ? nextStepsOf(result) : []).map((step) => `<p>Run <code>${text(step)}</code></p>`).join('\n')}
${left.length > 0 ? `<ul id="left">\n${left.join('\n')}\n</ul>` : '<p>Nothing in the tests.</p>'}
<h2 id="changes">Changes</h2>
${result.changes.map((change, index) => changeItem(change, fixesByFile.get(change.file) ?? [], index < OPEN_AT_FIRST)).join('\n') || '<p>None.</p>'}
<h2 id="dependencies">Dependencies between tests</h2>
${graphPicture(graph)}
</main>
${scripts.map((script) => `<script>${script}</script>`).join('\n')}
</body>
</html>
`;
}

import { createHash } from 'node:crypto';
import rendererStyles from 'diff2html/bundles/css/diff2html.min.css?raw';
import renderer from 'diff2html/bundles/js/diff2html.min.js?raw';
import type { DependencyGraph } from '../../engine/deps.js';
import type { MigrateResult } from '../../engine/results.js';
import { groupBy } from '../../util/collections.js';
import { escapeMarkup as text } from '../markup.js';
import { describeChanges, describeTarget, nextStepsOf } from '../summary.js';
import { type RuleTotal, totalsByRule } from '../totals.js';
import { changeList } from './changes.js';
import { graphPicture } from './graph-picture.js';
import { leftOvers } from './left-overs.js';
import { SCRIPT } from './script.js';
import { STYLES } from './styles.js';

const TOTALS_COLUMNS = 3;
const MOST_UNFOLDED_EDGES = 20;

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

/** One page that needs nothing else. Its policy lets no script run but its own two, and nothing load. `opening` is markup. */
export function formatHtml(result: MigrateResult, graph: DependencyGraph, opening = ''): string {
  const totals = totalsByRule(result);
  const scripts = [renderer, SCRIPT];
  const hashes = scripts.map((script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src ${hashes.join(' ')}">
<title>testshift migration report</title>
<style>${rendererStyles}${STYLES}</style>
</head>
<body>
<header>
<h1>testshift migration report</h1>
${opening}
<p><strong>${describeChanges(result)}</strong></p>
${[...result.targets.map(describeTarget), ...result.notes].map((line) => `<p class="muted">${text(line)}</p>`).join('\n')}
<nav aria-label="Sections"><a href="#needs-a-person">Left for a person (${result.findings.length + result.errors.length})</a><a href="#changes">Changes (${result.changes.length})</a><a href="#dependencies">Dependencies (${graph.edges.length})</a></nav>
<div class="totals">${totalsTables(totals)}</div>
</header>
<form id="filter" role="search">
<label>Rule <select name="rule"><option value="">All rules</option>${totals.map(({ rule }) => `<option>${rule}</option>`).join('')}</select></label>
<label>Severity <select name="severity"><option value="">All</option><option>error</option><option>warning</option><option>notice</option></select></label>
<label>Path <input name="path" type="search" placeholder="Part of a path"></label>
<output name="shown" class="muted" aria-live="polite"></output>
</form>
<main>
<h2 id="needs-a-person">Left for a person</h2>
${(result.changes.length > 0 ? nextStepsOf(result) : []).map((step) => `<p>Next: <code>${text(step)}</code></p>`).join('\n')}
${leftOvers(result)}
<h2 id="changes">Changes</h2>
${changeList(result)}
<h2 id="dependencies">Dependencies between tests</h2>
${graph.edges.length > MOST_UNFOLDED_EDGES ? `<details><summary>${graph.edges.length} dependencies</summary>${graphPicture(graph)}</details>` : graphPicture(graph)}
</main>
${scripts.map((script) => `<script>${script}</script>`).join('\n')}
</body>
</html>
`;
}

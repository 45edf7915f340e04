export const STYLES = `
:root { color-scheme: light dark; --page: #fff; --panel: #f6f8fa; --text: #1f2328; --muted: #59636e; --line: #d1d9e0; --accent: #0969da; --error: #cf222e; --warning: #8a5c00; --notice: #0969da; }
@media (prefers-color-scheme: dark) {
  :root { --page: #0d1117; --panel: #161b22; --text: #e6edf3; --muted: #9198a1; --line: #3d444d; --accent: #4493f8; --error: #ff7b72; --warning: #d29922; --notice: #79c0ff; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0 auto; max-width: 1500px; padding: 1rem clamp(.75rem, 3vw, 2rem) 4rem; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
h1 { margin: .5rem 0 .25rem; font-size: 1.5rem; }
h2 { margin: 1.75rem 0 .5rem; font-size: 1.15rem; scroll-margin-top: 6rem; }
p { margin: .25rem 0; overflow-wrap: anywhere; }
a { color: var(--accent); }
code, pre, summary, svg text { font: 12px/1.5 ui-monospace, Menlo, Consolas, monospace; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
.muted { color: var(--muted); }
nav { display: flex; flex-wrap: wrap; gap: .25rem 1rem; }
#filter { position: sticky; top: 0; z-index: 2; display: flex; flex-wrap: wrap; gap: .5rem 1rem; align-items: center; padding: .6rem 0; background: var(--page); border-bottom: 1px solid var(--line); }
select, input, button { max-width: 100%; padding: .25rem .5rem; border: 1px solid var(--line); border-radius: 6px; background: var(--panel); color: inherit; font: inherit; }
.totals { display: flex; flex-wrap: wrap; gap: .5rem 2rem; align-items: start; margin: .75rem 0; }
.totals table { border-collapse: collapse; }
.totals th, .totals td { padding: .1rem 1.5rem .1rem 0; border-bottom: 1px solid var(--line); text-align: right; }
.totals :is(th, td):first-child { text-align: left; }
h3 { margin: 1rem 0 .25rem; font-size: 1rem; }
#left ul { margin: 0; padding: 0; list-style: none; }
#left li { padding: .4rem .75rem; border-top: 1px solid var(--line); overflow-wrap: anywhere; }
.kind { border-left: 4px solid var(--tone); }
.kind > summary { font: inherit; }
.about { display: block; margin-left: 1.1rem; }
.count { font-weight: 600; }
.folder > details { margin: .4rem .5rem .4rem 1rem; }
.concerns, .concerns summary { margin: 0; padding: 0; border: 0; background: none; }
#left b { color: var(--tone); }
#left pre { margin: .25rem 0 0; color: var(--muted); white-space: pre-wrap; }
.error { --tone: var(--error); } .warning { --tone: var(--warning); } .notice { --tone: var(--notice); }
details { margin: .4rem 0; border: 1px solid var(--line); border-radius: 6px; }
.change { content-visibility: auto; contain-intrinsic-size: auto 2.2rem; }
summary { padding: .45rem .75rem; background: var(--panel); cursor: pointer; overflow-wrap: anywhere; outline-offset: -2px !important; }
.d2h-file-header { display: none; }
.d2h-file-wrapper { margin: 0; border: 0 !important; }
.d2h-file-side-diff { position: relative; overflow-x: auto; }
.d2h-diff-table { font-size: 12px; }
@media (max-width: 700px) {
  #filter { position: static; }
  .d2h-files-diff { flex-direction: column; }
  .d2h-file-side-diff { width: 100%; }
  .d2h-file-side-diff + .d2h-file-side-diff { border-top: 2px solid var(--line); }
  .d2h-file-side-diff tr:has(.d2h-emptyplaceholder) { display: none; }
}
.graph { display: flex; flex-wrap: wrap; gap: 1rem 2rem; align-items: start; padding: .5rem 0; overflow-x: auto; }
.graph svg { flex: none; }
.graph rect { fill: var(--panel); stroke: var(--line); }
.graph text { fill: var(--text); }
.graph .detail, .graph marker path { fill: var(--muted); }
.graph polyline { fill: none; stroke: var(--muted); stroke-width: 1.5; }
.graph polyline.broken, .graph .broken rect { stroke: var(--error); stroke-dasharray: 4; }
`;

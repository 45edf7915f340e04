import type { Change, MigrateResult } from '../../engine/results.js';
import { groupBy } from '../../util/collections.js';
import { escapeMarkup as text } from '../markup.js';

const MOST_UNFOLDED = 12;
const MOST_IN_ONE_LIST = 40;

/** The diffs, each folded if there are many, and in folded folders if there are very many. */
export function changeList({ changes, fixed }: MigrateResult): string {
  const fixesByFile = groupBy(fixed, ({ file }) => file);
  const item = ({ file, status, renamedFrom, diff }: Change): string => {
    const rules = [...new Set(fixesByFile.get(renamedFrom ?? file)?.map(({ rule }) => rule))].sort();
    const about = [status === 'created' && 'new file', renamedFrom && `was ${renamedFrom}`, ...rules]
      .filter(Boolean)
      .join(', ');
    const patch = diff.replaceAll('\r', '').split('\n').map(text).join('\n');
    return `<details class="change" data-rules="${rules.join(' ')}" data-path="${text(file)}"${changes.length <= MOST_UNFOLDED ? ' open' : ''}><summary>${text(file)} <span class="muted">${text(about)}</span></summary><pre data-diff>${patch}</pre></details>`;
  };
  const list = (some: Change[], depth: number): string => {
    const folderOf = ({ file }: Change): string => file.split('/').slice(0, -1).slice(0, depth).join('/');
    const isDeepest = some.every(({ file }) => file.split('/').length <= depth);
    if (some.length <= MOST_IN_ONE_LIST || (isDeepest && some !== changes)) return some.map(item).join('\n');
    const folders = groupBy(some, folderOf);
    if (folders.size === 1 && !isDeepest) return list(some, depth + 1);
    return [...folders]
      .map(
        ([folder, inside]) =>
          `<details class="folder" data-group><summary><span class="count">${inside.length}</span> ${text(folder || '.')}/</summary>\n${list(inside, depth + 1)}</details>`,
      )
      .join('\n');
  };
  return list(changes, 1) || '<p>None.</p>';
}

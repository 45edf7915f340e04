/** The page's only script. It holds no text of the user's: it reads all it needs from the elements. */
export const SCRIPT = `
const { rule, severity, path, shown } = document.forms.filter.elements;
const items = [...document.querySelectorAll('[data-path]')];

function applyFilter() {
  const part = path.value.trim().toLowerCase();
  for (const item of items) {
    const hasRule = rule.value === '' || item.dataset.rules.split(' ').includes(rule.value);
    const hasSeverity = severity.value === '' || item.classList.contains(severity.value);
    item.hidden = !hasRule || !hasSeverity || !item.dataset.path.toLowerCase().includes(part);
  }
  for (const group of document.querySelectorAll('[data-group]')) {
    const count = group.querySelectorAll('[data-path]:not([hidden])').length;
    group.hidden = count === 0;
    const label = group.querySelector(':scope > summary > .count');
    if (label) label.textContent = count;
  }
  const count = (selector) => document.querySelectorAll(selector + '[data-path]:not([hidden])').length;
  shown.value = 'Findings: ' + count('li') + ', files: ' + count('details');
}

// A diff is built when it is opened, so that a thousand of them cost nothing until then.
function unfold(details) {
  const source = details.querySelector(':scope > [data-diff]');
  if (!source || !details.open) return;
  const options = { drawFileList: false, outputFormat: 'side-by-side', matching: 'words', diffStyle: 'word', colorScheme: 'auto' };
  source.outerHTML = Diff2Html.html(source.textContent, options);
  for (const side of details.querySelectorAll('.d2h-file-side-diff')) side.tabIndex = 0;
}

document.forms.filter.addEventListener('input', applyFilter);
document.forms.filter.addEventListener('submit', (event) => event.preventDefault());
document.addEventListener('toggle', (event) => unfold(event.target), true);
document.querySelectorAll('details[open]').forEach(unfold);
applyFilter();
`;

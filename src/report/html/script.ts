/** The page's only script. It holds no text of the user's: it reads all it needs from the elements. */
export const SCRIPT = `
const { rule, path, shown } = document.forms.filter.elements;
const items = [...document.querySelectorAll('[data-path]')];

function applyFilter() {
  const part = path.value.trim().toLowerCase();
  for (const item of items) {
    const hasRule = rule.value === '' || item.dataset.rules.split(' ').includes(rule.value);
    item.hidden = !hasRule || !item.dataset.path.toLowerCase().includes(part);
  }
  const count = (selector) => document.querySelectorAll(selector + ':not([hidden])').length;
  shown.value = 'Findings: ' + count('#left li') + ', files: ' + count('details');
}

// A diff is built when it is opened, so that a thousand of them cost nothing until then.
function unfold(details) {
  const source = details.querySelector('[data-diff]');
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

import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { createProject } from '../support/project.js';
import { annotated, testClass } from '../support/samples.js';

const HOSTILE = '</script><script>document.title="owned"</script>';
const project = createProject({
  'cart/CartTest.php': annotated().replace('pay();', `pay('${HOSTILE}');`),
  'stock/StockTest.php': testClass(
    `function setUp() {}\n/** @depends ${HOSTILE} */\nfunction testOdd() { odd(); }`,
    'StockTest',
  ),
});
const troubles = [];
let browser;
let page;

beforeAll(async () => {
  project.testshift('migrate', '--dry-run', '--report', 'report.html');
  const executablePath = process.env.CHROMIUM ?? project.run('which', ['chromium']).stdout.trim();
  browser = await chromium.launch({ executablePath });
  page = await browser.newPage();
  page.on('console', (message) => troubles.push(message.text()));
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('request', (request) => request.isNavigationRequest() || troubles.push(request.url()));
  await page.goto(pathToFileURL(project.path('report.html')).href);
});
afterAll(() => browser?.close());

const shownPaths = () =>
  page.locator('[data-path]:visible').evaluateAll((items) => items.map((item) => item.dataset.path));

it('shows </script> as text, in a message and in a diff', async () => {
  expect(await page.locator('#left').textContent()).toContain(HOSTILE);
  expect(await page.locator('.d2h-file-side-diff').first().textContent()).toContain(HOSTILE);
  expect([await page.title(), troubles]).toEqual(['testshift migration report', []]);
});

it('filters by rule and by path', async () => {
  await page.getByLabel('Rule').selectOption('exception-annotation');
  expect(await shownPaths()).toEqual(['cart/CartTest.php']);
  await page.getByLabel('Rule').selectOption('');
  await page.getByLabel('Path').fill('STOCK');
  expect(await shownPaths()).toEqual(Array(3).fill('stock/StockTest.php'));
  await page.getByLabel('Path').fill('');
});

it('filters by severity', async () => {
  await page.getByLabel('Severity').selectOption('notice');
  expect([await shownPaths(), await page.locator('#left h3:visible').count()]).toEqual([[], 0]);
  await page.getByLabel('Severity').selectOption('error');
  expect(await shownPaths()).toEqual(['stock/StockTest.php']);
  await page.getByLabel('Severity').selectOption('');
});

it('stays short for a large run, and unfolds a kind', async () => {
  const source = (name) => annotated(name).replace('{\n', '{\nfunction testEmpty() {}\n');
  const large = createProject(
    Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`part${n % 3}/A${n}Test.php`, source(`A${n}Test`)])),
  );
  large.testshift('migrate', '--dry-run', '--report', 'report.html');
  const tab = await browser.newPage();
  await tab.goto(pathToFileURL(large.path('report.html')).href);
  expect(await tab.evaluate(() => document.body.scrollHeight)).toBeLessThan(1500);
  await tab.locator('.kind > summary').click();
  expect(await tab.locator('#left li:visible').count()).toBe(300);
});

it('folds a diff by keyboard', async () => {
  await page.locator('.change > summary').first().focus();
  await page.keyboard.press('Enter');
  expect(await page.locator('.change').evaluateAll((all) => all.map(({ open }) => open))).toEqual([false, true]);
});

it('fits the width of a phone', async () => {
  await page.setViewportSize({ width: 375, height: 700 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
});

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
  expect(await page.locator('#left li').first().textContent()).toContain(HOSTILE);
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

it('folds a diff by keyboard', async () => {
  await page.getByLabel('Path').focus();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await page.locator('details').evaluateAll((all) => all.map(({ open }) => open))).toEqual([false, true]);
});

it('fits the width of a phone', async () => {
  await page.setViewportSize({ width: 375, height: 700 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
});

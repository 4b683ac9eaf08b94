import { once } from 'node:events';
import { createServer } from 'node:http';
import { urlOf } from '../server/serve.ts';
import { test as base, expect } from '../testing/fixtures.ts';
import { Playground } from '../testing/Playground.ts';
import { fleetOf, openFile } from '../workspace/testing.ts';

const { schema, data } = fleetOf(3);
const FILES = new Map([
  ['/fleet.json', JSON.stringify(schema)],
  ['/favicon.ico', ''],
]);

/** Opens a page of documentation on a second origin. */
const test = base.extend({
  openDocs: async ({ page, baseURL }, use) => {
    let html = '';
    const server = createServer(({ url }, response) => {
      const content = url === '/' ? html : FILES.get(url);
      response
        .writeHead(content === undefined ? 404 : 200, { 'Content-Type': 'text/html; charset=utf-8' })
        .end(content);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await use(async (body, head = `<script src="${baseURL}embed.js"></script>`) => {
      html = `<!doctype html><title>Docs</title>${head}${body}`;
      await page.goto(urlOf(server));
    });
    server.close().closeAllConnections();
  },
});

const frameOf = (page, index = 0) => page.locator('jpql-playground').nth(index).locator('iframe');
const demoOf = (page, index = 0) => frameOf(page, index).contentFrame();
const textOf = (demo) => demo.getByRole('textbox', { name: 'Query' });

async function expectFit(page) {
  const gap = async () => {
    const outer = await frameOf(page).boundingBox();
    const inner = await demoOf(page).getByRole('main').boundingBox();
    return Math.abs(outer.height - inner.height);
  };
  await expect.poll(gap).toBeLessThan(1);
}

test('a demo on another origin loads Monaco on first edit, and the database on first Run', async ({
  playground,
  page,
  context,
  openDocs,
}) => {
  test.slow();
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  const loaded = (name) => requests.some((url) => url.includes(`/assets/${name}`));
  await openDocs(`<jpql-playground>
      SELECT e.name
        FROM Employee e WHERE e.id &lt; 3
    </jpql-playground>`);
  const demo = demoOf(page);
  await expect(textOf(demo)).toHaveValue('SELECT e.name\n  FROM Employee e WHERE e.id < 3');
  await expect(demo.getByRole('status', { name: 'Verdict' })).toContainText('Valid');
  await expectFit(page);
  expect([loaded('monaco'), loaded('pglite')]).toEqual([false, false]);

  const editor = demo.getByRole('region', { name: 'Query editor' });
  await textOf(demo).click();
  await playground.setText(editor, 'SELECT e FROM Employee e WHERE e');
  await page.keyboard.type('.sal');
  await expect(demo.locator('.suggest-widget').getByText('salary').first()).toBeInViewport({ ratio: 1 });
  await page.keyboard.press('Escape');
  await playground.setText(editor, 'SELECT COUNT(e), MAX(e.salry) FROM Employee e');
  await demo
    .getByRole('button', { name: /salary"?$/ })
    .last()
    .click();
  await expect(demo.getByRole('status', { name: 'Verdict' })).toContainText('Valid');
  expect([loaded('monaco'), loaded('pglite')]).toEqual([true, false]);

  await demo.getByRole('button', { name: 'Run' }).click();
  await expect(demo.getByRole('grid').getByRole('gridcell')).toHaveCount(2, { timeout: 80_000 });
  await expectFit(page);

  const opened = context.waitForEvent('page');
  await demo.getByRole('link', { name: 'Open in playground' }).click();
  await new Playground(await opened).expectQuery('SELECT COUNT(e), MAX(e.salary) FROM Employee e');
});

test('a demo shows squiggles without Monaco, which neither tabbing nor a read-only demo loads', async ({
  page,
  context,
  openDocs,
}) => {
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  await openDocs(`<jpql-playground>SELECT e.nme FROM Employee e</jpql-playground>
    <jpql-playground readonly>SELECT e.nme FROM Employee e</jpql-playground>`);
  await textOf(demoOf(page)).focus();
  await textOf(demoOf(page, 1)).click();
  for (const index of [0, 1]) {
    const editor = demoOf(page, index).getByRole('region', { name: 'Query editor' });
    await expect(editor.locator('[data-tone=error]')).toHaveText('nme');
  }
  expect(requests.filter((url) => url.includes('/assets/monaco'))).toEqual([]);
});

test('of twenty demos only those in sight load, and none takes the focus or scrolls', async ({ page, openDocs }) => {
  const demo =
    '<jpql-playground panes="tree">SELECT e FROM Employee e</jpql-playground><div style="height:900px"></div>';
  await openDocs(`<input autofocus aria-label="Search">${demo.repeat(20)}`);
  await expect(demoOf(page).getByRole('tree')).toBeVisible();
  await expect(page.locator('iframe')).toHaveCount(1);

  await page.locator('jpql-playground').nth(10).scrollIntoViewIfNeeded();
  const position = await page.evaluate(() => scrollY);
  await expect(demoOf(page, 10).getByRole('tree')).toBeVisible();
  await expect(page.locator('iframe')).toHaveCount(2);
  await expect(page.getByRole('textbox', { name: 'Search' })).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(position);

  await textOf(demoOf(page, 10)).click();
  await demoOf(page, 10).locator('.view-lines').hover();
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(position);
});

test('attributes choose schema, grammar, panes and theme, and a new theme keeps the edits', async ({
  playground,
  page,
  openDocs,
}) => {
  await openDocs(`<jpql-playground schema="fleet.json" grammar="jpa-2.0" panes="problems schema" theme="dark">
    SELECT s.name FROM Ship s ORDER BY s.name NULLS FIRST</jpql-playground>
    <jpql-playground readonly panes="none">SELECT e FROM Employee e</jpql-playground>`);
  const demo = demoOf(page);
  await expect(demo.getByRole('region', { name: 'Problems' })).toContainText('JPA 3.2');
  await expect(demo.getByRole('tab')).toHaveText(['Schema']);
  await expect(demo.getByRole('list', { name: 'Ship' })).toContainText('name String');
  await expect(demo.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(textOf(demoOf(page, 1))).not.toBeEditable();
  await expect(demoOf(page, 1).getByRole('button')).toHaveCount(0);

  const editor = demo.getByRole('region', { name: 'Query editor' });
  await textOf(demo).click();
  await playground.setText(editor, 'SELECT s FROM Ship s');
  await page.evaluate(() => document.querySelector('jpql-playground').setAttribute('theme', 'light'));
  await expect(demo.locator('html')).toHaveAttribute('data-theme', 'light');
  expect(await playground.textOf(editor)).toBe('SELECT s FROM Ship s');
  await demo.getByRole('button', { name: 'Reset' }).click();
  await expect(editor).toContainText('NULLS');
});

test('a schema that is not there is named, and the query still shows', async ({ page, openDocs, expectedErrors }) => {
  expectedErrors.push(/404/);
  await openDocs('<jpql-playground schema="absent.json">SELECT s FROM Ship s</jpql-playground>');
  await expect(demoOf(page).getByRole('alert')).toContainText('absent.json could not be loaded');
  await expect(demoOf(page).getByRole('main')).toContainText('SELECT s FROM Ship s');
});

test('messages from any other window are ignored', async ({ page, openDocs }) => {
  await openDocs('<jpql-playground>SELECT e FROM Employee e</jpql-playground>'.repeat(2));
  await expect(textOf(demoOf(page))).toBeVisible();
  await expect(textOf(demoOf(page, 1))).toBeVisible();
  await expectFit(page);
  const { height } = await frameOf(page).boundingBox();

  // The second demo speaks from the right origin, but is the wrong window.
  await textOf(demoOf(page, 1)).evaluate(() =>
    parent.postMessage({ type: 'jpql-playground:height', height: 999 }, '*'),
  );
  await expect(frameOf(page, 1)).toHaveCSS('height', '999px');
  expect((await frameOf(page).boundingBox()).height).toBe(height);

  await textOf(demoOf(page)).evaluate(async () => {
    postMessage({ type: 'jpql-playground:settings', settings: { query: 'forged', theme: 'dark' } }, '*');
    await new Promise((resolve) => addEventListener('message', resolve));
  });
  await expect(demoOf(page).locator('html')).toHaveAttribute('data-theme', 'light');
  await expect(textOf(demoOf(page))).toHaveValue('SELECT e FROM Employee e');
});

test('both snippets show the workspace as it was, and leave saved work alone', async ({
  playground,
  page,
  openDocs,
}) => {
  const query = "SELECT s FROM Ship s\n\nWHERE s.name <> '</jpql-playground> &amp; \"'";
  await playground.open();
  await openFile(page, 'Fleet.jpql.json', JSON.stringify({ version: 1, query, schema, data }));
  await page.getByRole('button', { name: 'Other ways to send' }).click();
  await page.getByRole('menuitem', { name: 'Embed options' }).click();
  const snippet = page.getByRole('dialog').getByRole('textbox');
  await expect(snippet).toHaveValue(/^<script/);
  const element = await snippet.inputValue();
  await page.getByRole('radio', { name: 'Iframe' }).click();
  await expect(snippet).toHaveValue(/^<iframe/);
  await openDocs(element + (await snippet.inputValue()), '');

  const demos = [demoOf(page), page.locator('body > iframe').contentFrame()];
  const stored = () => demos[1].locator('html').evaluate(() => JSON.stringify(localStorage));
  for (const demo of demos) {
    await expect(textOf(demo)).toHaveValue(query);
    await expect(demo.getByRole('status', { name: 'Verdict' })).toContainText('Returns Ship');
  }
  const before = await stored();
  expect(before).toContain('Fleet');
  for (const demo of demos) {
    await textOf(demo).click();
    await playground.setText(demo.getByRole('region', { name: 'Query editor' }), 'SELECT s.id FROM Ship s');
    await expect(demo.getByRole('status', { name: 'Verdict' })).toContainText('Returns Long');
  }
  expect(await stored()).toBe(before);
});

test('every demo on the demo page starts', async ({ playground, page }) => {
  await page.goto('demo.html');
  const demos = await page.locator('jpql-playground').all();
  expect(demos.length).toBeGreaterThan(3);
  for (const [index, demo] of demos.entries()) {
    await demo.scrollIntoViewIfNeeded();
    await expect(demoOf(page, index).getByRole('status', { name: 'Verdict' })).toContainText('Valid');
  }
  await playground.expectAccessible();
});

import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serve, urlOf } from '../server/serve.ts';
import { test as base, expect } from '../testing/fixtures.ts';
import { Playground } from '../testing/Playground.ts';
import { DATABASE_CACHE, DATABASE_FILE } from './files.ts';

const MINE = 'SELECT e FROM Employee e WHERE e.id = 7';

/** A copy of the built site, two folders deep, on a server that a test can stop. */
const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  site: async ({}, use) => {
    const root = mkdtempSync(join(tmpdir(), 'jpql-site-'));
    const folder = join(root, 'docs/jpql');
    cpSync('dist/site', folder, { recursive: true, filter: (file) => !/\.(gz|br)$/.test(file) });
    const server = await serve({ folder: root, host: '127.0.0.1', port: 0 });
    const stop = () => server.close().closeAllConnections();
    await use({ url: `${urlOf(server)}docs/jpql/`, folder, stop });
    stop();
    rmSync(root, { recursive: true });
  },
});

test.use({ serviceWorkers: 'allow' });
// Each installs the whole site, and starts the page more than once.
test.slow();

async function visit(page, site) {
  await page.goto(site.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
}

/** Makes the copy a later release, as a build would: the page changes, and so does its revision in the worker. */
function release(site, name) {
  const change = (file, from, to) => {
    const text = readFileSync(join(site.folder, file), 'utf8');
    expect(text).toMatch(from);
    writeFileSync(join(site.folder, file), text.replace(from, to));
  };
  change('index.html', /<body[^>]*>/, `<body data-release="${name}">`);
  change('sw.js', /(url:\W+index\.html\W+revision:\W+)\w+/, `$1${name}`);
}

test('after one visit the site works offline, under any path', async ({ playground, page, site, expectedErrors }) => {
  expectedErrors.push(/ERR_CONNECTION_REFUSED|fetching the script/);
  await visit(page, site);
  await playground.setQuery(MINE);
  site.stop();
  await page.goto(`${site.url}?from=bookmark`);
  await playground.expectQuery(MINE);
  await playground.setQuery('SELECT e.salry FROM Employee e');
  await expect(playground.problems).toContainText('salary');
  await page.getByRole('button', { name: 'Workspaces' }).click();
  await expect(page.getByRole('dialog')).toContainText('e.salry');
});

test('the database works offline once it has been loaded', async ({ playground, page, site, expectedErrors }) => {
  expectedErrors.push(/ERR_CONNECTION_REFUSED|fetching the script/);
  await visit(page, site);
  await playground.setQuery('SELECT 6 * 7 FROM Employee e WHERE e.id = 1');
  const answer = playground.results.getByRole('gridcell', { name: '42' });
  await expect(answer).toBeVisible({ timeout: 90_000 });
  const kept = () => page.evaluate(async (name) => (await (await caches.open(name)).keys()).length, DATABASE_CACHE);
  await expect.poll(kept).toBe(4);
  site.stop();
  await page.reload();
  await expect(answer).toBeVisible({ timeout: 90_000 });
});

test('the worker installs everything but the database', ({ site }) => {
  const installed = [...readFileSync(join(site.folder, 'sw.js'), 'utf8').matchAll(/url:\W([^"`]+)\W,revision/g)];
  const paths = installed.map(([, path]) => `/${path}`);
  expect(paths).toContain('/index.html');
  expect(paths.filter((path) => DATABASE_FILE.test(path) || /\.(data|bin)$/.test(path))).toEqual([]);
});

test('a new release takes the place of the cached one, and work stays', async ({ playground, page, context, site }) => {
  const offer = (page) => page.getByRole('alertdialog', { name: 'A new release is ready' });
  await visit(page, site);
  await playground.setQuery(MINE);
  await expect(offer(page)).toHaveCount(0);

  release(site, 'second');
  const other = new Playground(await context.newPage());
  await other.page.goto(site.url);
  await other.setQuery('SELECT d FROM Department d');
  await offer(other.page).getByRole('button', { name: 'Reload' }).click();
  await expect(other.page.locator('body')).toHaveAttribute('data-release', 'second');
  await other.expectQuery('SELECT d FROM Department d');
  await other.page.close();

  // A tab is never reloaded under its user's hands.
  await expect(page.locator('body')).not.toHaveAttribute('data-release');
  await offer(page).getByRole('button', { name: 'Reload' }).click();
  await expect(page.locator('body')).toHaveAttribute('data-release', 'second');

  // Found by a check, as each hour. A release found by a reload may be there in time for that same start to take it up.
  await playground.expectQuery(MINE);
  release(site, 'third');
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(offer(page)).toBeVisible();
  await page.reload({ waitUntil: 'commit' });
  await expect(page.locator('body')).toHaveAttribute('data-release', 'third');
  await playground.expectQuery(MINE);
});

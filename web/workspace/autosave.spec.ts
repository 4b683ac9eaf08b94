import { readFileSync } from 'node:fs';
import { expect, test } from '../testing/fixtures.ts';
import { Playground } from '../testing/Playground.ts';
import { downloadFrom, fleetOf, openExample, openFile, withoutDatabase, workspacesOf } from './testing.ts';

test.beforeEach(withoutDatabase);

const MINE = 'SELECT e FROM Employee e WHERE e.id = 7';
const SAVED = readFileSync(new URL('fixtures/version-1.jpql.json', import.meta.url), 'utf8');

const saveCurrent = async (page) =>
  JSON.parse(await downloadFrom((await workspacesOf(page)).getByRole('button', { name: 'Save as a file' })));

test('query, grammar and schema survive a reload straight after typing', async ({ playground, page }) => {
  await playground.open();
  await openFile(page, 'Fleet.jpql.json', Buffer.from(`\uFEFF${SAVED}`, 'utf16le'));
  await playground.expectQuery(/FROM Ship s/);
  await playground.setQuery('FROM Ship s WHERE s.id =');
  await page.keyboard.type(' 77');
  await page.reload();
  await playground.expectQuery('FROM Ship s WHERE s.id = 77');
  await expect(page.getByRole('button', { name: /Grammar/ })).toContainText('Hibernate');
  expect(await saveCurrent(page)).toEqual({ ...JSON.parse(SAVED), query: 'FROM Ship s WHERE s.id = 77' });
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([/^Fleet/]);
});

test('data too large for localStorage survives a reload', async ({ playground, page }) => {
  const fleet = fleetOf(50_000);
  await playground.open();
  await openFile(page, 'Fleet.jpql.json', JSON.stringify(fleet));
  await page.waitForFunction(() => Object.values(localStorage).includes('@indexeddb'));
  await page.reload();
  await playground.expectQuery(fleet.query);
  expect(JSON.stringify(await saveCurrent(page)) === JSON.stringify(fleet)).toBe(true);
});

test('own work outlives examples, and can be named, reopened and removed', async ({ playground, page }) => {
  await playground.open();
  await playground.setQuery(MINE);
  await openExample(page, 1);
  await expect(page.getByRole('button', { name: 'Go back to it' })).toBeVisible();
  await openExample(page, 2);
  await openExample(page, 3);
  await page.reload();

  const rows = (await workspacesOf(page)).getByRole('listitem');
  await expect(rows).toHaveText([/Current/, /e\.id = 7/]);
  await playground.expectAccessible();
  await rows.last().getByRole('button', { name: 'Rename' }).click();
  await page.keyboard.type('<b>Seven</b>\n');
  await expect(page.getByRole('button', { name: /^<b>Seven/ })).toBeFocused();
  await page.keyboard.press('Enter');
  await playground.expectQuery(MINE);

  await workspacesOf(page);
  await expect(rows).toHaveCount(1);
  await rows.getByRole('button', { name: 'Remove' }).click();
  await rows.getByRole('button', { name: 'Remove for good' }).click();
  await page.reload();
  await playground.expectQuery(/GROUP BY/);
});

test('two tabs do not overwrite each other', async ({ playground, page, context }) => {
  await playground.open();
  await playground.setQuery(MINE);
  const other = new Playground(await context.newPage());
  await other.open();
  await other.expectQuery(MINE);
  await other.setQuery('SELECT d FROM Department d');
  await page.reload();
  await playground.expectQuery(MINE);
  await playground.setQuery('SELECT p FROM Project p');
  await other.page.reload();
  await other.expectQuery('SELECT d FROM Department d');
  await expect((await workspacesOf(other.page)).getByRole('listitem')).toHaveCount(2);
});

test('full storage gives a notice, the app goes on, and saving resumes', async ({ playground, page }) => {
  await playground.open();
  await page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1; ) {
      try {
        localStorage.setItem(`filler ${count++}`, 'x'.repeat(size));
      } catch {
        size = Math.floor(size / 2);
      }
    }
  });
  await playground.setQuery('SELECT e FROM Employee e WHERE');
  const notice = page.getByRole('alertdialog', { name: 'storage is full' });
  await expect(playground.problems.getByRole('listitem')).toHaveCount(1);
  expect(await downloadFrom(notice.getByRole('button', { name: 'Save as a file' }))).toContain('Employee e WHERE');
  await expect(page.getByRole('button', { name: 'Workspaces (not saved)' })).toBeVisible();

  await page.evaluate(() => localStorage.removeItem('filler 0'));
  await playground.setQuery(MINE);
  await expect(page.getByRole('button', { name: 'Workspaces', exact: true })).toBeVisible();
  await page.reload();
  await playground.expectQuery(MINE);
});

test('with storage blocked, own work still outlives an example', async ({ playground, page }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied.', 'SecurityError');
        },
      });
    }
  });
  await playground.open();
  await playground.setQuery(MINE);
  await expect(page.getByRole('alertdialog', { name: 'storage is blocked' })).toBeVisible();
  await openExample(page, 1);
  await page.getByRole('button', { name: 'Go back to it' }).click();
  await playground.expectQuery(MINE);
});

test('work from a newer release is kept, and can be downloaded', async ({ playground, page }) => {
  const newer = '{"version":99,"statements":["precious"]}';
  await playground.open();
  await page.evaluate((text) => localStorage.setItem('jpql-playground:workspace:next:text', text), newer);
  await page.reload();
  const notice = page.getByRole('alertdialog', { name: 'could not be opened' });
  await expect(notice).toContainText('newer release');
  expect(await downloadFrom(notice.getByRole('button', { name: 'Download it' }))).toBe(newer);
  await playground.setQuery(MINE);
  await page.reload();
  await playground.expectQuery(MINE);
  const row = (await workspacesOf(page)).getByRole('listitem').filter({ hasText: 'Unreadable' });
  expect(await downloadFrom(row.getByRole('button', { name: 'Download' }))).toBe(newer);
});

test('a damaged file gets a message and changes nothing, and a dropped one opens', async ({ playground, page }) => {
  await playground.open();
  await playground.setQuery(MINE);
  await openFile(page, 'cut.jpql.json', SAVED.slice(0, 60));
  await expect(page.getByRole('alertdialog', { name: 'cut.jpql.json could not be opened' })).toContainText('Line 3');
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
  await playground.expectQuery(MINE);

  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'Fleet.jpql.json'));
    return transfer;
  }, SAVED);
  await playground.problems.dispatchEvent('drop', { dataTransfer });
  await playground.expectQuery(/FROM Ship s/);
});

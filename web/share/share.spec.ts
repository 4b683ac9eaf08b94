import { deflateSync } from 'node:zlib';
import { expect, test } from '../testing/fixtures.ts';
import { Playground } from '../testing/Playground.ts';
import { downloadFrom, fleetOf, openFile, withoutDatabase, workspacesOf } from '../workspace/testing.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });
test.beforeEach(withoutDatabase);

const QUERY = "SELECT e FROM Employee e WHERE e.name = '<img src=x onerror=alert(1)> é'";

async function share(page) {
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('alertdialog', { name: 'Link copied' })).toBeVisible();
  return page.evaluate(() => navigator.clipboard.readText());
}

function hashOf(json) {
  const payload = deflateSync(json).toString('base64url');
  return `#w=${payload.length}.${payload}`;
}

test('a link opens in a fresh profile, and a reload keeps the edits', async ({ playground, page, browser }) => {
  await playground.open();
  await playground.setQuery(QUERY);
  const link = await share(page);
  expect(link.length).toBeLessThan(300);

  const fresh = new Playground(await browser.newPage({ serviceWorkers: 'block' }));
  await fresh.page.goto(link);
  await fresh.expectQuery(QUERY);
  await expect(fresh.schema).toContainText('Department');
  await fresh.page.reload();
  await fresh.setQuery(`${QUERY} OR e.id = 1`);
  await fresh.page.reload();
  await fresh.expectQuery(`${QUERY} OR e.id = 1`);
  await expect((await workspacesOf(fresh.page)).getByRole('listitem')).toHaveText([/<img src=x/]);
  await fresh.page.close();
});

test('a link that is pasted over own work leaves a way back', async ({ playground, page }) => {
  await playground.open();
  await playground.setQuery(QUERY);
  await page.goto(`./${hashOf('{"version":1,"query":"SELECT b FROM Book b","model":"bookshop"}')}`);
  await playground.expectQuery('SELECT b FROM Book b');
  await page.getByRole('button', { name: 'Go back to it' }).click();
  await playground.expectQuery(QUERY);
  await page.reload();
  await playground.expectQuery(QUERY);
});

test('a cut link and an inflating one get a message, and own work stays', async ({ playground, page }) => {
  await playground.open();
  await playground.setQuery(QUERY);
  const link = await share(page);
  const notice = page.getByRole('alertdialog', { name: 'This link could not be opened' });
  await page.goto('about:blank');
  await page.goto(link.slice(0, -30));
  await expect(notice).toContainText('cut short');
  await playground.expectQuery(QUERY);
  await page.goto(`./${hashOf(Buffer.alloc(200_000_000, ' '))}`);
  await expect(notice).toContainText('more than 5 MB');
  await playground.expectQuery(QUERY);
});

test('a workspace too large for a link is offered as a file', async ({ playground, page }) => {
  const fleet = fleetOf(5000);
  await playground.open();
  await openFile(page, 'Fleet.jpql.json', JSON.stringify(fleet));
  await page.getByRole('button', { name: 'Share' }).click();
  const notice = page.getByRole('alertdialog', { name: 'too large for a link' });
  expect(JSON.parse(await downloadFrom(notice.getByRole('button', { name: 'Save as a file' })))).toEqual(fleet);
});

test('Markdown holds the query and its link', async ({ playground, page }) => {
  await playground.open();
  await playground.setQuery(QUERY);
  const link = await share(page);
  await page.getByRole('button', { name: 'Other ways to send' }).click();
  await page.getByRole('menuitem', { name: 'Copy as Markdown' }).click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(`\`\`\`sql\n${QUERY}\n\`\`\`\n\n[Open in JPQL Playground](${link})\n`);
});

test('where the clipboard is refused, the link is shown', async ({ playground, page }) => {
  await page.addInitScript(() => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException('Denied', 'NotAllowedError'));
    document.execCommand = () => false;
  });
  await playground.open();
  await page.getByRole('button', { name: 'Share' }).click();
  const dialog = page.getByRole('dialog', { name: 'Share or embed' });
  await expect(dialog.getByRole('textbox', { name: 'Link' })).toHaveValue(/#w=\d+\./);
  await dialog.getByRole('radio', { name: 'Iframe' }).click();
  await dialog.getByText('Read-only').click();
  await expect(dialog.getByRole('textbox', { name: 'Iframe' })).toHaveValue(/embed\.html#readonly=/);
  await playground.expectAccessible();
});

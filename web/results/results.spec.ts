import { readFile } from 'node:fs/promises';
import { expect, test } from '../testing/fixtures.ts';

const STARTED = { timeout: 60_000 };
const RUNAWAY = `SELECT COUNT(e0) FROM ${Array.from({ length: 11 }, (_, index) => `Employee e${index}`).join(', ')}`;

const cellsOf = (playground) => playground.results.getByRole('gridcell');
const button = (playground, name) => playground.page.getByRole('button', { name, exact: true });

async function openWithDatabase(playground) {
  await playground.open();
  await expect(cellsOf(playground).first()).toHaveText('Engineering', STARTED);
}

async function run(playground, query) {
  await playground.setQuery(query);
  await button(playground, 'Run').click();
}

test('a SELECT reruns as it is typed, until that is switched off', async ({ playground, page }) => {
  await openWithDatabase(playground);
  await playground.setQuery('SELECT d.budget, 9007199254740993L FROM Department d WHERE d.id = 40');
  await expect(cellsOf(playground)).toHaveText(['null', '9007199254740993']);
  await expect(playground.results.getByRole('columnheader').first()).toHaveText('d.budget BigDecimal');
  await expect(playground.results.getByRole('status')).toHaveText(/^1 row · [\d.]+ m?s$/);

  await playground.results.getByText('As you type').click();
  await playground.setQuery('SELECT COUNT(d) FROM Department d');
  await expect(playground.results.getByText('before your edit')).toBeVisible();
  await expect(cellsOf(playground)).toHaveCount(2);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(cellsOf(playground)).toHaveText(['5']);
});

test('rows and errors from before an edit of a parameter or the query say so', async ({ playground, page }) => {
  await openWithDatabase(playground);
  await playground.results.getByText('As you type').click();
  await playground.setQuery('SELECT 6 / :divisor FROM Department d WHERE d.id = 10');
  const divisor = page.getByRole('textbox', { name: ':divisor' });
  const outdated = playground.results.getByText('before your edit');
  await divisor.fill('2');
  await button(playground, 'Run').click();
  await expect(cellsOf(playground)).toHaveText(['3']);
  await expect(outdated).toBeHidden();
  await divisor.fill('0');
  await expect(outdated).toBeVisible();

  await button(playground, 'Run').click();
  await expect(playground.results).toContainText('Division by zero');
  await expect(outdated).toBeHidden();
  await playground.setQuery('SELECT d FROM Department d');
  await expect(outdated).toBeVisible();
});

test('each parameter has an input that fits its type', async ({ playground, page }) => {
  await openWithDatabase(playground);
  await run(
    playground,
    `SELECT e.name FROM Employee e
     WHERE e.hired > :since AND e.status = :status AND e.department = :department
       AND e.age IN :ages AND (:name IS NULL OR e.name = :name) ORDER BY e.name`,
  );
  await expect(playground.results).toContainText('The parameter :since needs a value.');
  await page.locator('input[type=date]').fill('2016-01-01');
  await page.getByRole('button', { name: /:status$/ }).click();
  await page.getByRole('option', { name: 'ACTIVE' }).click();
  await page.getByRole('button', { name: /:department$/ }).click();
  await page.getByRole('option', { name: '#10 Engineering' }).click();
  await page.getByRole('textbox', { name: ':ages' }).fill('41, old');
  await expect(playground.editor).toContainText('"old" is not a number.');
  await page.getByRole('textbox', { name: ':ages' }).fill('52, 41, 33, 29');
  await button(playground, ':name is null').click();
  await expect(cellsOf(playground)).toHaveText(['Bruno Costa', 'Chen Wei']);
  await page.getByRole('textbox', { name: ':name' }).fill('Chen Wei');
  await expect(cellsOf(playground)).toHaveText(['Chen Wei']);
  await playground.expectAccessible();
});

test('an entity opens, and so do its associations', async ({ playground, page }) => {
  await openWithDatabase(playground);
  await run(playground, 'SELECT e FROM Employee e WHERE e.id = 3');
  await expect(cellsOf(playground)).toHaveText(['Employee #3 Chen Wei']);
  await playground.results.getByRole('grid').press('Enter');
  const details = page.getByRole('dialog', { name: 'Employee #3' });
  await expect(details).toContainText('chen@example.com');
  await details.getByRole('button', { name: /^manager/ }).click();
  await expect(details).toContainText('bruno@example.com');
  await playground.expectAccessible();
});

test('an UPDATE runs only when asked, shows what changed, and can be taken back', async ({ playground }) => {
  await openWithDatabase(playground);
  await playground.setQuery('UPDATE Department d SET d.budget = d.budget + 1 WHERE d.id = 10');
  await expect(playground.results.getByText('before your edit')).toBeVisible();
  await button(playground, 'Run').click();
  await expect(cellsOf(playground)).toHaveText(['updated', 'Department #10 Engineering', /^900000.* → 900001/]);
  await expect(playground.results.getByRole('status')).toContainText('1 row affected');
  await playground.expectAccessible();

  await playground.setQuery('SELECT d.budget FROM Department d WHERE d.id = 10');
  await expect(cellsOf(playground)).toHaveText(['900001.00']);
  await button(playground, 'Restore original data').click();
  await expect(cellsOf(playground)).toHaveText(['900000.00']);

  await button(playground, 'History').click();
  await playground.page.getByRole('menuitem', { name: /^UPDATE Department/ }).click();
  await playground.expectQuery(/^UPDATE Department/);
});

test('errors of the query and of the database are told', async ({ playground }) => {
  await openWithDatabase(playground);
  await run(playground, 'SELECT e.salry FROM Employee e');
  await expect(playground.results.getByRole('alert')).toContainText('salry');
  await run(playground, 'DELETE FROM Department d');
  await expect(playground.results.getByRole('alert')).toContainText(/Employee.*department/);
});

test('a huge result is cut, scrolls to its end, and is exported', async ({ playground, page }) => {
  await openWithDatabase(playground);
  await run(playground, "SELECT a.id, '=1+1' FROM Employee a, Employee b, Employee c, Employee d, Department e");
  await expect(playground.results).toContainText('Cut at 10,000 rows');
  await playground.results.getByRole('grid').press('ControlOrMeta+End');
  await expect(playground.results.locator('[aria-rowindex="10001"]')).toBeInViewport();
  expect(await playground.results.getByRole('row').count()).toBeLessThan(40);

  await button(playground, 'Export results').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: /CSV/ }).click(),
  ]);
  const lines = (await readFile(await download.path(), 'utf8')).trim().split('\r\n');
  expect([lines.length, lines[1]]).toEqual([10_001, expect.stringMatching(/^\d+,"'=1\+1"$/)]);
});

test('Stop ends a runaway query, and the data is as it was', async ({ playground }) => {
  await openWithDatabase(playground);
  await run(playground, 'DELETE FROM Department d WHERE d.id = 50');
  await expect(cellsOf(playground)).toHaveText(['deleted', 'Department #50 Legal']);
  await run(playground, RUNAWAY);
  await button(playground, 'Stop').click();
  await expect(playground.results).toContainText('Stopped');
  await run(playground, 'SELECT COUNT(d) FROM Department d');
  await expect(cellsOf(playground)).toHaveText(['4'], STARTED);
});

test('a runaway query that was only typed ends at its time limit', async ({ playground }) => {
  await openWithDatabase(playground);
  await playground.setQuery(RUNAWAY);
  await expect(playground.results).toContainText('time limit of 5 seconds');
  await playground.setQuery('SELECT COUNT(d) FROM Department d');
  await expect(cellsOf(playground)).toHaveText(['5'], STARTED);
});

test('a worker that dies is replaced', async ({ playground, page, expectedErrors }) => {
  expectedErrors.push(/Out of order/);
  await openWithDatabase(playground);
  const worker = page.workers().find((each) => each.url().includes('database.worker'));
  await Promise.all([
    worker.waitForEvent('close'),
    worker.evaluate(() => void setTimeout(() => reportError(new Error('Out of order')))),
  ]);
  await run(playground, 'SELECT COUNT(d) FROM Department d');
  await expect(cellsOf(playground)).toHaveText(['5'], STARTED);
});

test('a database that cannot load is told, the rest works, and it can be tried again', async ({
  playground,
  page,
  expectedErrors,
}) => {
  expectedErrors.push(/pglite.*\.wasm/);
  await page.route('**/pglite*.wasm', (route) => route.fulfill({ status: 503 }));
  await playground.open();
  await expect(playground.results.getByRole('alert')).toContainText('The database could not load');
  await playground.setQuery('SELECT d.nme FROM Department d');
  await expect(playground.problems).toContainText('nme');

  await page.unrouteAll();
  await playground.setQuery('SELECT COUNT(d) FROM Department d');
  await playground.results.getByRole('button', { name: 'Try again' }).click();
  await expect(cellsOf(playground)).toHaveText(['5'], STARTED);
});

import { expect, test } from '../testing/fixtures.ts';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test.beforeEach(async ({ playground, page }) => {
  // The SQL needs no database, so its download is left unanswered.
  await page.route('**/pglite*', () => {});
  await playground.open();
  await page.getByRole('tab', { name: 'SQL' }).click();
});

test('the SQL follows the query, outlasts an error, and can be copied', async ({ playground, page }) => {
  const sql = playground.tree.locator('pre');
  await playground.setQuery('SELECT e.name FROM Employee e WHERE e.age > :least');
  await expect(sql).toHaveText(/^SELECT e\.full_name\s+FROM employees e\s+WHERE e\.age > \$1$/);
  await expect(playground.tree).toContainText('$1 = :least');
  await page.getByRole('button', { name: 'Copy SQL' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(await sql.textContent());

  await playground.setQuery('SELECT e.name FROM');
  await expect(playground.tree).toContainText('The query has errors');
  await expect(sql).toContainText('full_name');
  await playground.expectAccessible();

  await page.getByRole('radio', { name: 'Tables (DDL)' }).click();
  await expect(sql).toContainText('CREATE TABLE employees');
  await playground.expectAccessible();
});

test('hovering JPQL marks its SQL, and hovering SQL its JPQL', async ({ playground }) => {
  await playground.setQuery('SELECT e.name FROM Employee e WHERE e.age > 40');
  await expect(playground.tree.locator('pre')).toContainText('full_name');
  await playground.editor.locator('.view-line').getByText('name').hover({ force: true });
  await expect.poll(async () => (await playground.tree.locator('mark').allTextContents()).join('')).toBe('e.full_name');

  await playground.tree.locator('pre').getByText('40').hover();
  const mark = playground.editor.locator('.view-overlays .cdr[class*=mark], .view-line [class*=mark]').first();
  const number = await playground.editor.locator('.view-line').getByText('40').boundingBox();
  await expect
    .poll(async () =>
      Math.abs((await mark.boundingBox()).x + (await mark.boundingBox()).width - number.x - number.width),
    )
    .toBeLessThan(3);
});

test('a broken example does not show the SQL of the query before it', async ({ playground, page }) => {
  await expect(playground.tree.locator('pre')).toContainText('GROUP BY');
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('menuitem').last().click();
  await expect(playground.tree).toContainText('No SQL yet');
});

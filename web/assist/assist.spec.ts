import { expect, test } from '../testing/fixtures.ts';

const word = (playground, text) => playground.editor.locator('.view-line').getByText(text, { exact: true });
const suggestion = (page, name) => page.locator('.suggest-widget').getByRole('option', { name });

/** Sets the query, with the cursor at its `|`. */
async function typeAt(playground, marked) {
  await playground.setQuery(marked.replace('|', ''));
  for (const _ of marked.slice(marked.indexOf('|') + 1)) await playground.page.keyboard.press('ArrowLeft');
}

test.beforeEach(({ playground }) => playground.open());

test('completes an attribute, and a function with its signature', async ({ playground, page }) => {
  await typeAt(playground, 'SELECT e| FROM Employee e');
  await page.keyboard.type('.sal');
  await expect(suggestion(page, /^salary/)).toBeVisible();
  await page.keyboard.press('Enter');
  await page.keyboard.type(', subs');
  await expect(suggestion(page, /^SUBSTRING/)).toBeVisible();
  await page.keyboard.press('Tab');
  await playground.expectQuery('SELECT e.salary, SUBSTRING() FROM Employee e');
  await expect(page.locator('.parameter-hints-widget .parameter.active')).toHaveText('text');
});

test('Enter after a finished word starts a line', async ({ playground, page }) => {
  await playground.setQuery('FROM Employee e ORDER BY e');
  await page.keyboard.type('.name');
  await expect(suggestion(page, /^name/)).toBeVisible();
  await page.keyboard.press('Enter');
  await playground.expectQuery('FROM Employee e ORDER BY e.name\n');
});

test('fixes a problem from the editor', async ({ playground, page }) => {
  await typeAt(playground, 'SELECT e.sal|ry FROM Employee e');
  await expect(playground.problems).toContainText('salry');
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toContainText('Use "salary"');
  await page.keyboard.press('Enter');
  await playground.expectQuery('SELECT e.salary FROM Employee e');
});

test('renames a variable, and says why when it cannot', async ({ playground, page }) => {
  async function rename(name) {
    await page.keyboard.press('F2');
    await expect(page.locator('.rename-input')).toBeFocused();
    await page.locator('.rename-input').fill(name);
    await page.keyboard.press('Enter');
  }
  await typeAt(playground, 'SELECT e.name FROM Employee e JOIN e|.manager m');
  await rename('m');
  await expect(page.getByText('"m" already means something else')).toBeVisible();
  await rename('emp');
  await playground.expectQuery('SELECT emp.name FROM Employee emp JOIN emp.manager m');
});

test('explains names: hover, parameter types, colours and uses', async ({ playground, page }) => {
  await typeAt(playground, 'SELECT e.age AS size FROM Employee e WHERE e|.hired > :since');
  await expect(word(playground, 'LocalDate')).toBeVisible();
  await expect(playground.editor.locator('.wordHighlight, .wordHighlightStrong')).toHaveCount(3);
  const colour = (locator) => locator.evaluate((element) => getComputedStyle(element).color);
  await expect.poll(() => colour(word(playground, 'size'))).toBe(await colour(word(playground, 'e').first()));
  await word(playground, 'hired').hover();
  await expect(page.locator('.monaco-hover').filter({ hasText: 'hired_on' })).toContainText('Employee.hired');
});

test('goes to a declaration, and to an attribute in the schema', async ({ playground, page }) => {
  await typeAt(playground, 'SELECT d|.budget FROM Department d');
  await page.keyboard.press('F12');
  await expect(playground.tree.getByRole('treeitem', { selected: true })).toContainText('alias');
  await word(playground, 'budget').click({ modifiers: ['ControlOrMeta'] });
  await expect(playground.schema.locator(':focus')).toContainText('budget');
});

import { expect, test } from '../testing/fixtures.ts';

const WHERE = 'select e from Employee e where ';

async function inspect(playground, query, kind) {
  await playground.open();
  await playground.setQuery(query);
  await playground.tree
    .getByRole('treeitem', { name: new RegExp(`^${kind} `) })
    .filter({ hasText: /e\.age/ })
    .first()
    .click();
  return playground.tree.getByRole('form', { name: 'Inspector' });
}

test('toggles NOT and sets a bound, each as one undo step', async ({ playground, page }) => {
  const inspector = await inspect(playground, `${WHERE}e.age  between 30 and 40`, 'Between');
  await expect(inspector.getByRole('link', { name: 'between_expression' })).toBeVisible();
  await expect(inspector).toContainText('Boolean');

  await inspector.getByRole('switch', { name: 'NOT' }).press('Space');
  await playground.expectQuery(`${WHERE}e.age not  between 30 and 40`);
  await expect(inspector.getByRole('switch', { name: 'NOT' })).toBeChecked();
  const upper = inspector.getByRole('textbox', { name: 'Upper' });
  await upper.fill('60 + 5');
  await upper.press('Enter');
  await playground.expectQuery(`${WHERE}e.age not  between 30 and 60 + 5`);
  await expect(upper).toBeFocused();
  await playground.expectAccessible();

  await playground.editor.getByRole('textbox').first().focus();
  await page.keyboard.press('ControlOrMeta+Z');
  await playground.expectQuery(`${WHERE}e.age not  between 30 and 40`);
  await page.keyboard.press('ControlOrMeta+Z');
  await playground.expectQuery(`${WHERE}e.age  between 30 and 40`);
});

test('refuses a fragment that does not parse, and keeps what was typed', async ({ playground }) => {
  const query = `${WHERE}e.age between 30 and 40`;
  const inspector = await inspect(playground, query, 'Between');
  const lower = inspector.getByRole('textbox', { name: 'Lower' });
  await lower.fill('1 +');
  await lower.press('Enter');
  await expect(inspector.getByText('is missing after "+"')).toBeInViewport();
  await expect(lower).toHaveValue('1 +');
  await playground.expectQuery(query);
  await lower.press('Escape');
  await expect(lower).toHaveValue('30');
});

test('adds, moves and removes the items of a list', async ({ playground }) => {
  const inspector = await inspect(playground, 'SELECT e.name, e.age FROM Employee e', 'SelectClause');
  await inspector.getByRole('textbox', { name: 'Add to items' }).fill('e.id');
  await inspector.getByRole('textbox', { name: 'Add to items' }).press('Enter');
  await inspector.getByRole('button', { name: 'Move items 3 up' }).click();
  await playground.expectQuery('SELECT e.name, e.id, e.age FROM Employee e');
  await inspector.getByRole('button', { name: 'Remove items 1' }).click();
  await playground.expectQuery('SELECT e.id, e.age FROM Employee e');
});

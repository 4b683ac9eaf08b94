import { expect, test } from '../testing/fixtures.ts';

test.beforeEach(({ playground }) => playground.open());

const node = (playground, name) => playground.tree.getByRole('treeitem', { name });
const selected = (playground) => playground.tree.getByRole('treeitem', { selected: true });

test('follows the typing, with kind, role, text and type', async ({ playground, page }) => {
  await playground.setQuery('SELECT e FROM Employee e WHERE e.salary BETWEEN 1 AND');
  await expect(node(playground, 'Missing upper an upper bound')).toBeVisible();
  await page.keyboard.type(' 2L');
  await expect(selected(playground)).toHaveAccessibleName('Literal upper 2L Long');
  await expect(node(playground, 'Missing')).toHaveCount(0);
});

test('marks the source of the node under the pointer, and of the selected one', async ({ playground }) => {
  const mark = playground.editor.locator('.mark-span');
  await expect(mark).toHaveCount(0);
  await node(playground, /^Aggregate expression COUNT/).hover();
  await expect(mark).toHaveCount(1);
  await playground.problems.hover();
  await expect(mark).toHaveCount(0);
  await node(playground, /^Aggregate expression COUNT/).click();
  await playground.problems.hover();
  await expect(mark).toHaveCount(1);
});

test('works by keyboard, and the cursor opens what was collapsed', async ({ playground, page }) => {
  await playground.setQuery('SELECT e FROM Employee e WHERE e.id = 7');
  await expect(selected(playground)).toHaveAccessibleName(/^Literal right 7/);
  await playground.tree.getByRole('button', { name: 'Collapse all' }).click();
  await expect(playground.tree.getByRole('treeitem')).toHaveCount(4);

  await playground.tree.getByRole('tree').focus();
  for (const key of ['End', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key);
  await expect(selected(playground)).toHaveAccessibleName(/^Comparison/);
  for (const key of ['ArrowLeft', 'ArrowLeft']) await page.keyboard.press(key);
  await expect(selected(playground)).toHaveAttribute('aria-expanded', 'false');

  await playground.editor.getByRole('textbox', { name: 'Query' }).focus();
  await page.keyboard.press('ArrowLeft');
  await expect(selected(playground)).toHaveAccessibleName(/^Literal right 7/);
});

test('shows the tree as JSON', async ({ playground }) => {
  await playground.tree.getByRole('button', { name: 'Show as JSON' }).click();
  await expect(playground.tree).toContainText('"kind": "SelectQuery"');
  await playground.setQuery('DELETE FROM Employee e');
  await expect(playground.tree).toContainText('"kind": "DeleteStatement"');
  await playground.expectAccessible();
});

test('renders only what is in view of a tree with thousands of nodes', async ({ playground }) => {
  const terms = Array.from({ length: 2000 }, (_, index) => `e.id = ${index}`);
  await playground.setQuery(`SELECT e FROM Employee e WHERE ${terms.join('\nOR ')}`);
  await expect(node(playground, 'Literal right 1999')).toBeInViewport();
  expect(await playground.tree.getByRole('treeitem').count()).toBeLessThan(60);
});

import { expect, test } from '../testing/fixtures.ts';

for (const colorScheme of ['light', 'dark'] as const) {
  test(`all panes are in sight at 1280x720, and accessible in the ${colorScheme} theme`, async ({
    playground,
    page,
  }) => {
    await page.emulateMedia({ colorScheme });
    await playground.open();
    await playground.setQuery("UPDATE Employee SET nmae = 'x' WHERE salary = NULL");
    await expect(playground.problems.getByRole('listitem')).toHaveCount(2);
    const { editor, tree, problems, schema, results } = playground;
    for (const pane of [editor, tree, problems, schema, results]) await expect(pane).toBeInViewport({ ratio: 0.99 });
    await playground.expectAccessible();
  });
}

test('the theme follows the system until one is chosen, in Monaco too', async ({ playground, page }) => {
  await playground.open();
  const monaco = playground.editor.locator('.monaco-editor-background');
  await expect(monaco).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(monaco).not.toHaveCSS('background-color', 'rgb(255, 255, 255)');

  await page.getByRole('button', { name: 'Theme' }).click();
  await page.getByRole('menuitemradio', { name: 'Light' }).click();
  await page.reload();
  await expect(monaco).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await expect(playground.tree).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test('panes become tabs on a phone, and nothing sticks out', async ({ playground, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await playground.open();
  await expect(playground.tree).toBeHidden();
  await page.getByRole('tablist', { name: 'Panes' }).getByRole('tab', { name: 'Syntax tree' }).click();
  await expect(playground.tree.getByRole('treeitem').first()).toBeInViewport();
  await expect(playground.problems).toBeHidden();
  const controls = page.getByRole('banner').or(playground.editor).locator('button:visible, nav a, label:visible');
  for (const control of await controls.all()) {
    const { x, width } = await control.boundingBox();
    expect(x + width).toBeLessThanOrEqual(390);
  }
  await playground.expectAccessible();
});

test('a pane is resized by keyboard, and keeps its size', async ({ playground, page }) => {
  await playground.open();
  const height = async () => Math.round((await playground.editor.boundingBox()).height);
  const before = await height();
  await page.getByRole('separator', { name: 'Resize Query editor' }).press('ArrowDown');
  await expect.poll(height).toBeGreaterThan(before);
  const after = await height();
  await page.reload();
  await expect.poll(height).toBe(after);
});

test('lists its shortcuts, and F6 goes from pane to pane', async ({ playground, page }) => {
  await playground.open();
  await page.keyboard.press('F1');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Leave the editor');
  await playground.expectAccessible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();

  await page.keyboard.press('Alt+Shift+Q');
  await page.keyboard.press('F6');
  await expect(playground.problems).toBeFocused();
  await page.keyboard.press('Shift+F6');
  await expect(playground.editor).toBeFocused();
});

test('an error in one pane leaves the others and the text alone', async ({ playground, page, expectedErrors }) => {
  expectedErrors.push(/provoked/);
  await playground.open();
  await playground.setQuery('SELECT e FROM Employee e');
  await expect(playground.tree).toContainText('SELECT e FROM Employee e');
  // Only the tree reads its rows from typed arrays.
  await page.evaluate(() => {
    const get = () => {
      throw new Error('provoked');
    };
    Object.defineProperty(Int32Array.prototype, 'length', { get, configurable: true });
  });
  await page.keyboard.insertText(' WHERE');
  await expect(playground.tree).toContainText('Syntax tree stopped working');
  await expect(playground.problems.getByRole('listitem')).toHaveCount(1);
  await playground.expectQuery('SELECT e FROM Employee e WHERE');

  await page.evaluate(() => delete Int32Array.prototype.length);
  await playground.tree.getByRole('button', { name: 'Try again' }).click();
  await expect(playground.tree.getByRole('treeitem', { name: 'WhereClause' })).toBeVisible();
});

test('works under a sub-path of a host', async ({ playground, page, context, baseURL, expectedErrors }) => {
  expectedErrors.push(/favicon\.ico/);
  await context.route(`${baseURL}**`, async (route) => {
    const url = route.request().url();
    if (!url.includes('/tools/jpql/')) return route.fulfill({ status: 404 });
    return route.fulfill({ response: await route.fetch({ url: url.replace('/tools/jpql/', '/') }) });
  });
  await page.goto('./tools/jpql/');
  await playground.setQuery('SELECT e.salry FROM Employee e');
  await expect(playground.problems).toContainText('salry');
  await context.unrouteAll({ behavior: 'ignoreErrors' });
});

test('an address that is no view says so, and leads back', async ({ playground, page }) => {
  await playground.open('#/nowhere/%');
  await page.getByRole('link', { name: 'Go to the query' }).click();
  await expect(playground.editor).toBeVisible();
  await page.goBack();
  await expect(page.getByText('There is no page at this address')).toBeVisible();
});

test('the editor keeps its undo history and the focus when the panes become tabs, and back', async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.setQuery('SELECT e FROM Employee e');
  await playground.setQuery('SELECT d FROM Department d');
  await page.setViewportSize({ width: 700, height: 720 });
  await expect(page.getByRole('tablist', { name: 'Panes' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Z');
  await playground.expectQuery('SELECT e FROM Employee e');

  await page.setViewportSize({ width: 1280, height: 720 });
  await expect(playground.schema).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await playground.expectQuery('SELECT d FROM Department d');
});

test('each main pane and button is the only one of its name', async ({ playground, page }) => {
  await playground.open();
  await expect(playground.results.getByRole('grid')).toBeVisible({ timeout: 60_000 });
  for (const name of ['Query editor', 'Syntax tree', 'Problems', 'Schema', 'Results'])
    await expect(page.getByRole('region', { name })).toHaveCount(1);
  for (const name of ['Format', 'Run', 'Stop', 'Share'])
    await expect(page.getByRole('button', { name })).toHaveCount(1);
});

import { readFile } from 'node:fs/promises';
import { expect, test } from '../testing/fixtures.ts';

async function openData(playground, entity = 'Employee') {
  await playground.schema.getByRole('button', { name: 'Data', exact: true }).click();
  const dialog = playground.page.getByRole('dialog', { name: 'Data', exact: true });
  await dialog.getByRole('option', { name: new RegExp(`^${entity} `) }).click();
  return { dialog, grid: dialog.getByRole('grid'), status: dialog.getByRole('status') };
}

async function pickFile(dialog, name, buffer) {
  await dialog.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer });
  return dialog.page().getByRole('dialog', { name: `Import ${name}` });
}

test.beforeEach(({ playground }) => playground.open());

test('a CSV from a spreadsheet is asked about, imported and queried', async ({ playground, page }) => {
  const { dialog, grid } = await openData(playground);
  const csv = 'Our departments\r\n\r\nName;Budget\r\nBüro;1.500\r\n';
  const importing = await pickFile(dialog, 'departments.csv', Buffer.from(csv, 'latin1'));
  await expect(importing).toContainText(
    'Row 4, column B (Budget): 1.500 could have a decimal point or a decimal comma',
  );
  await expect(importing.getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
  await playground.expectAccessible();
  await importing.getByRole('button', { name: 'Decimal comma: 1500' }).click();
  await importing.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(grid.getByRole('row').last().getByRole('gridcell')).toHaveText(['51', 'Büro', '1500']);

  await dialog.getByRole('button', { name: 'Close' }).click();
  await playground.setQuery('SELECT d.name, d.budget FROM Department d WHERE d.id > 50');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(playground.results.getByRole('gridcell')).toHaveText(['Büro', '1500.00'], { timeout: 60_000 });
});

test('an invalid CSV is told by row and column, and changes nothing', async ({ playground }) => {
  const { dialog, grid } = await openData(playground, 'Department');
  const importing = await pickFile(dialog, 'more.csv', Buffer.from('id,name,budget\n60,Design,1\n70,Ops,lots\n'));
  await expect(importing.getByRole('alert')).toContainText('Row 3, column C (budget): "lots" is not a number.');
  await importing.getByRole('button', { name: 'Cancel' }).click();
  await expect(grid).toHaveAttribute('aria-rowcount', '6');
});

test('cells are edited by keyboard, a bad value is refused, and an edit is undone', async ({ playground, page }) => {
  const { dialog, grid, status } = await openData(playground, 'Department');
  const cells = grid.getByRole('row').nth(1).getByRole('gridcell');
  await cells.nth(1).click();
  await page.keyboard.type('=Lab');
  await page.keyboard.press('Tab');
  await page.keyboard.type('1.234');
  await page.keyboard.press('Enter');
  await expect(status).toContainText('Row 1, budget: 1.234 has more than the 2 decimal places');
  await playground.expectAccessible();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Delete');
  await expect(cells).toHaveText(['10', '=Lab', 'null']);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(cells).toHaveText(['10', '=Lab', '900000']);

  await dialog.getByRole('button', { name: 'Export' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: /CSV/ }).click(),
  ]);
  expect(await readFile(await download.path(), 'utf8')).toContain(`10,"'=Lab",900000`);
});

test('removing a row first says what depends on it; rows can be added and generated', async ({ playground, page }) => {
  const { dialog, grid } = await openData(playground, 'Department');
  await dialog.getByRole('button', { name: 'Remove row' }).click();
  const question = page.getByRole('alertdialog');
  await expect(question).toContainText(/Employee\.department loses \d+ values/);
  await question.getByRole('button', { name: 'Remove row' }).click();
  await expect(grid).toHaveAttribute('aria-rowcount', '5');

  await dialog.getByRole('button', { name: 'Add row' }).click();
  await expect(grid).toHaveAttribute('aria-rowcount', '6');

  await dialog.getByRole('button', { name: 'Generate…' }).click();
  await page.getByRole('radio', { name: 'Only Department' }).click();
  await page.getByRole('textbox', { name: 'Rows for each entity' }).fill('2000');
  await page.keyboard.press('Enter');
  await expect(grid).toHaveAttribute('aria-rowcount', '2006');
  expect(await grid.getByRole('row').count()).toBeLessThan(60);
});

test('a model without data gets rows in one click', async ({ playground, page }) => {
  const { dialog } = await openData(playground);
  const empty = '{"Employee": [], "Department": [], "LargeProject": [], "SmallProject": []}';
  const importing = await pickFile(dialog, 'data.json', Buffer.from(empty));
  await importing.getByRole('radio', { name: 'Replace its rows' }).click();
  await importing.getByRole('button', { name: 'Import', exact: true }).click();
  await expect(dialog).toContainText('Employee has no rows');
  await dialog.getByRole('button', { name: 'Close' }).click();

  await playground.results.getByRole('button', { name: 'Generate rows' }).click();
  await expect(page.getByText('Generated 50 rows')).toBeVisible();
  await playground.setQuery('SELECT COUNT(p) FROM Project p');
  await expect(playground.results.getByRole('gridcell')).toHaveText(['30'], { timeout: 60_000 });
});

test('rows that came with a file and do not fit are told, and can be dropped', async ({ playground, page }) => {
  const attributes = [
    { name: 'id', type: 'Long', id: true },
    { name: 'tons', type: 'Integer' },
  ];
  const schema = { version: 1, entities: [{ name: 'Ship', attributes }] };
  const text = JSON.stringify({
    version: 1,
    query: 'SELECT s.tons FROM Ship s',
    schema,
    data: { Ship: [{ id: 1, tons: 'many' }] },
  });
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'fleet.jpql.json'));
    return transfer;
  }, text);
  await playground.problems.dispatchEvent('drop', { dataTransfer });
  await expect(playground.results).toContainText('Ship, row 1, tons: "many" is not a number.', { timeout: 60_000 });

  const { dialog } = await openData(playground, 'Ship');
  await dialog.getByRole('button', { name: "Drop what doesn't fit" }).click();
  await dialog.getByRole('button', { name: 'Close' }).click();
  await expect(playground.results.getByRole('gridcell')).toHaveText(['null']);
});

test('the editor stays open when the screen turns narrow', async ({ playground, page }) => {
  const { dialog, grid } = await openData(playground, 'Department');
  await page.setViewportSize({ width: 700, height: 720 });
  await expect(dialog.getByRole('listbox', { name: 'Entities' })).toBeHidden();
  await expect(grid).toHaveAccessibleName('Rows of Department');
});

test('a cell is copied and pasted into another', async ({ playground, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { grid } = await openData(playground, 'Department');
  const budgetOf = (row) => grid.getByRole('row').nth(row).getByRole('gridcell').nth(2);
  await budgetOf(1).click();
  await page.keyboard.press('ControlOrMeta+c');
  await expect(page.getByText('Value copied')).toBeVisible();
  for (const key of ['ArrowDown', 'ControlOrMeta+v', 'Enter']) await page.keyboard.press(key);
  await expect(budgetOf(2)).toHaveText('900000');
});

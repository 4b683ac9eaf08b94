import { test } from '../testing/fixtures.ts';

const TYPED = 'select e.name from Employee e join e.department d where e.age>30';
const FORMATTED = 'SELECT e.name\nFROM Employee e\n  JOIN e.department d\nWHERE e.age > 30';

test('Format lays out the query as one undo step, by button and by keys', async ({ playground, page }) => {
  await playground.open();
  await playground.setQuery(TYPED);
  await page.getByRole('button', { name: 'Format' }).click();
  await playground.expectQuery(FORMATTED);
  await playground.editor.getByRole('textbox').first().focus();
  await page.keyboard.press('ControlOrMeta+Z');
  await playground.expectQuery(TYPED);
  await page.keyboard.press('Alt+Shift+F');
  await playground.expectQuery(FORMATTED);
});

test('its options apply at once, and outlive a reload', async ({ playground, page }) => {
  await playground.open();
  await playground.setQuery(TYPED);
  await page.getByRole('button', { name: 'Layout options' }).click();
  await page.getByRole('menuitemradio', { name: 'lower case' }).click();
  await playground.expectQuery(/^select e.name\nfrom Employee e\n/);
  await page.reload();
  await page.getByRole('button', { name: 'Layout options' }).click();
  await page.getByRole('menuitemradio', { name: 'All on one line' }).click();
  await playground.expectQuery('select e.name from Employee e join e.department d where e.age > 30');
});

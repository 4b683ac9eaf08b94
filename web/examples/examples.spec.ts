import { expect, test } from '../testing/fixtures.ts';

test('an example brings its grammar and model, and the user’s own query is kept', async ({ playground, page }) => {
  const open = async (name) => {
    await page.getByRole('button', { name: 'Examples' }).click();
    await page.getByRole('menuitem', { name }).click();
  };
  await playground.open();
  await playground.setQuery('SELECT mine FROM Project mine');
  await open('Composite ids');
  await playground.expectQuery(/FROM Stock s/);
  await expect(playground.schema).toContainText('Audiobook');
  await page.getByRole('button', { name: 'Go back to it' }).click();
  await playground.expectQuery('SELECT mine FROM Project mine');

  await open('Too new for the grammar');
  await expect(playground.problems).toContainText('JPA 2.1');

  await page.getByRole('button', { name: 'Examples' }).click();
  await playground.expectAccessible();
});

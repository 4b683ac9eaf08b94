import { expect, test } from '../testing/fixtures.ts';

test('a reload straight after typing keeps the text', async ({ playground, page }) => {
  await playground.open();
  await playground.setQuery('SELECT e FROM Employee e');
  await page.keyboard.type(' WHERE e.id = 7');
  await page.reload();
  await playground.expectQuery('SELECT e FROM Employee e WHERE e.id = 7');
  expect(await page.evaluate(() => Object.keys(localStorage).filter((key) => key.endsWith(':entry')))).toHaveLength(1);
});

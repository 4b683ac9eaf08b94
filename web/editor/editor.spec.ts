import { expect, test } from '../testing/fixtures.ts';

const MONACO = /\/monaco(-[\w-]+\.js|\.ts)/;

test('shows the query and checks it before Monaco arrives, which then carries on where the user was', async ({
  playground,
  page,
}) => {
  const { promise: held, resolve: release } = withResolvers();
  await page.route(MONACO, (route) => held.then(() => route.continue()));
  await page.goto('./', { waitUntil: 'commit' });

  const input = playground.editor.getByRole('textbox', { name: 'Query' });
  await expect(input).toHaveValue(/^SELECT /);
  await input.fill('SELECT e FROM Employee e WHERE');
  await expect(playground.problems.getByRole('listitem')).toHaveCount(1);
  await expect(playground.editor.locator('[aria-hidden] > [data-tone=error]')).toHaveText('WHERE');

  release();
  await playground.expectQuery('SELECT e FROM Employee e WHERE');
  await page.keyboard.type(' 1 = 1');
  await playground.expectQuery('SELECT e FROM Employee e WHERE 1 = 1');
});

test('goes on with the plain editor when Monaco cannot be loaded', async ({ playground, page, expectedErrors }) => {
  expectedErrors.push(MONACO);
  await page.route(MONACO, (route) => route.abort());
  await page.goto('./');
  await expect(page.getByText('A part of the editor could not be loaded')).toBeVisible();
  await playground.editor.getByRole('textbox', { name: 'Query' }).fill('SELECT COUNT(*) FROM Employee e');
  await playground.problems.getByRole('button', { name: 'Use "e"' }).click();
  await expect(playground.editor.getByRole('textbox', { name: 'Query' })).toHaveValue(
    'SELECT COUNT(e) FROM Employee e',
  );
});

test('offers the fixes of a squiggle, for the text and for the grammar', async ({ playground, page }) => {
  await playground.open();
  const fix = async (title: string) => {
    await playground.setQuery('SELECT COUNT(*) FROM Employee e');
    await expect(playground.editor.locator('.squiggly-error')).toHaveCount(1);
    await page.keyboard.press('F8');
    await page.keyboard.press('Escape');
    await page.keyboard.press('ControlOrMeta+.');
    await expect(page.locator('.action-widget').getByText(title)).toBeVisible();
  };
  await fix('Use "e"');
  await page.keyboard.press('Enter');
  await playground.expectQuery('SELECT COUNT(e) FROM Employee e');
  await expect(playground.editor.locator('.squiggly-error')).toHaveCount(0);

  await fix('Check as Hibernate');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: /Grammar$/ })).toHaveText('Hibernate');
});

test('Tab indents while typing, and leaves the editor after Escape', async ({ playground, page }) => {
  await playground.open();
  await playground.setQuery('');
  await page.keyboard.type('1');
  await page.keyboard.press('Tab');
  await playground.expectQuery('1 ');

  const input = playground.editor.getByRole('textbox', { name: 'Query' });
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(input).not.toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await expect(input).toBeFocused();
  await page.keyboard.press('Shift+Tab');
  await expect(input).not.toBeFocused();
  await playground.expectQuery('1 ');
});

function withResolvers() {
  let resolve = () => {};
  const promise = new Promise<void>((done) => {
    resolve = done;
  });
  return { promise, resolve };
}

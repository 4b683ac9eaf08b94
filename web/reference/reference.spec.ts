import { expect, test } from '../testing/fixtures.ts';

test('finds an entry by keyboard, and opens its example without losing the query', async ({ playground, page }) => {
  await playground.open();
  await playground.setQuery('SELECT d FROM Department d');
  await page.getByRole('link', { name: 'Reference' }).click();
  await page.getByRole('searchbox', { name: 'Search the reference' }).pressSequentially('ilike');
  await expect(page.getByRole('option').first()).toHaveAttribute('data-focused');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/#\/reference\/operators\/ilike$/);
  await expect(page.getByRole('heading', { name: 'ILIKE' })).toBeVisible();
  await playground.expectAccessible();

  await page.getByRole('button', { name: 'Open in the editor' }).click();
  await playground.expectQuery(/ILIKE 'a%'/);
  await expect(page.getByRole('button', { name: /Grammar/ })).toContainText('Hibernate');
  await page.getByRole('button', { name: /Go back/ }).click();
  await playground.expectQuery('SELECT d FROM Department d');
});

test('a problem links to its entry, which has an address of its own', async ({ playground, page }) => {
  await playground.open();
  await playground.setQuery('SELECT e.salry FROM Employee e');
  await playground.problems.getByRole('link', { name: 'Explain unknown-attribute' }).click();
  await page.reload();
  await expect(page.getByRole('heading', { name: 'No such attribute' })).toBeVisible();
  await expect(page.getByRole('figure', { name: 'Wrong' })).toContainText('e.full_name');
  await expect(page.getByRole('figure', { name: 'Right' })).toContainText('e.name');
  await playground.expectAccessible();
});

test('a page that a link leads to takes the focus', async ({ playground }) => {
  await playground.open('#/reference/functions');
  const pane = playground.region('Reference page');
  await pane.getByRole('link', { name: 'ABS', exact: true }).press('Enter');
  await expect(pane.getByRole('heading', { name: 'ABS' })).toBeVisible();
  await expect(pane).toBeFocused();
});

test('a search shows its best result, wherever the list had scrolled to', async ({ playground, page }) => {
  await playground.open('#/reference/functions/upper');
  await expect(page.getByRole('option', { name: 'UPPER' })).toBeInViewport();
  await page.getByRole('searchbox').fill('date');
  await expect(page.getByRole('listbox', { name: 'Results' }).getByRole('option').first()).toBeInViewport();
});

test('says when a search or an address finds nothing', async ({ playground, page }) => {
  await playground.open('#/reference/__proto__/constructor');
  await expect(page.getByText('The reference has no such entry')).toBeVisible();
  await page.getByRole('searchbox').fill('zebra');
  await expect(page.getByText('Nothing found')).toBeVisible();
});

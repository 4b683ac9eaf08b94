import { expect, test } from '../testing/fixtures.ts';

test.beforeEach(({ playground }) => playground.open());

test('opens on a valid query, and says who accepts it and what it returns', async ({ playground, page }) => {
  await expect(playground.problems).toContainText('No problems');
  const verdict = page.getByRole('status', { name: 'Verdict' });
  await expect(verdict).toContainText('Valid in JPA 1.0+ · EclipseLink · Hibernate');
  await expect(verdict).toContainText('Returns (String, Long, Double)');
});

test('a click goes to the place, and a fix is one undo step', async ({ playground, page }) => {
  await playground.setQuery('SELECT e\nFROM Employee e\nWHERE e.salry > 1');
  const problem = playground.problems.getByRole('listitem');
  await expect(problem).toContainText('3:9');
  await playground.expectAccessible();

  await problem.getByRole('button', { name: 'Use "salary"' }).click();
  await playground.expectQuery(/e\.salary > 1$/);
  await expect(playground.problems).toContainText('No problems');
  await page.keyboard.press('ControlOrMeta+Z');
  await playground.expectQuery(/e\.salry > 1$/);

  await problem.getByRole('button', { name: /has no attribute "salry"/ }).click();
  await page.keyboard.insertText('id');
  await playground.expectQuery(/WHERE e\.id > 1$/);
});

test('errors are listed before warnings', async ({ playground }) => {
  await playground.setQuery('SELECT e FROM Employee e WHERE e.age = NULL AND e.salry > 1');
  await expect(playground.problems.getByRole('listitem')).toContainText(['salry', 'NULL']);
});

test('a query about entities that the sample lacks is shown the ways out', async ({ playground, page }) => {
  await playground.setQuery('SELECT i FROM Invoice i');
  await playground.problems.getByRole('button', { name: 'Add your Java entities' }).click();
  await expect(page.getByRole('dialog')).toContainText('Import');
  await page.keyboard.press('Escape');

  await playground.problems.getByRole('button', { name: 'Check without a schema' }).click();
  await expect(playground.problems).toContainText('No problems');
  await playground.expectQuery('SELECT i FROM Invoice i');
});

test('follows the grammar', async ({ playground, page }) => {
  await playground.setQuery('SELECT TREAT(p AS LargeProject).name FROM Project p');
  await expect(page.getByRole('status', { name: 'Verdict' })).toContainText('Valid in JPA 2.1+');
  await page.getByRole('button', { name: /Grammar$/ }).click();
  await page.getByRole('option', { name: 'JPA 2.0' }).click();
  await expect(playground.problems).toContainText('TREAT needs JPA 2.1');
});

test('a fix turns on the Spring Data switch', async ({ playground, page }) => {
  await playground.setQuery('SELECT e FROM Employee e WHERE e.name LIKE %:name%');
  await playground.problems
    .getByRole('button', { name: /Spring/ })
    .last()
    .click();
  await expect(page.getByRole('switch', { name: 'Spring Data' })).toBeChecked();
  await expect(playground.problems).toContainText('No problems');
});

test('a blank query is no mistake', async ({ playground }) => {
  await playground.setQuery('');
  await expect(playground.problems).toContainText('Nothing to check yet');
  await expect(playground.tree).toContainText('No tree yet');
});

test('markup in a query stays text', async ({ playground }) => {
  await playground.setQuery('SELECT e.`<img src=x>` FROM Employee e');
  await expect(playground.problems).toContainText('<img src=x>');
  await expect(playground.tree).toContainText('<img src=x>');
});

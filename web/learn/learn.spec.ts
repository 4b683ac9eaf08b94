import { expect, test } from '../testing/fixtures.ts';

const ANSWERS = [
  'SELECT x FROM Department x',
  'SELECT name, budget FROM Department',
  'SELECT DISTINCT p.started FROM Project p',
];

/** The first run starts PostgreSQL. */
const FIRST_RUN = { timeout: 60_000 };

const exerciseOf = (page, number) => page.getByRole('region', { name: `Exercise ${number}` });

async function write(playground, exercise, query) {
  await exercise.locator('.view-lines, textarea[aria-label]').first().click();
  await playground.setText(exercise, query);
}

test('a lesson is finished by right answers, and progress and drafts survive a reload', async ({
  playground,
  page,
}) => {
  await page.goto('./#/learn');
  await page.getByRole('link', { name: 'Start the course' }).click();
  await expect(page).toHaveURL(/#\/learn\/first-select$/);
  const exercise = (number) => exerciseOf(page, number);
  const answer = async (number, query) => {
    await write(playground, exercise(number), query);
    await exercise(number).getByRole('button', { name: 'Check' }).click();
  };

  await answer(1, 'SELECT d FROM Department d WHERE d.budget > 0');
  await expect(exercise(1).getByRole('grid', { name: 'Missing rows' })).toContainText('Support', FIRST_RUN);
  await exercise(1).getByRole('button', { name: 'Hint' }).click();
  await expect(exercise(1)).toContainText('select its variable');
  await playground.expectAccessible();

  for (const [index, query] of ANSWERS.entries()) {
    await answer(index + 1, query);
    await expect(exercise(index + 1).getByText('Solved')).toBeVisible({ timeout: 30_000 });
  }
  await expect(page.getByText('Lesson finished')).toBeVisible();

  await page.reload();
  await expect(page.getByText('Lesson finished')).toBeVisible();
  await expect(exercise(2)).toContainText(ANSWERS[1]);
  await page.getByRole('link', { name: 'All lessons' }).click();
  await expect(page.getByRole('link', { name: 'Continue: Filtering with WHERE' })).toBeVisible();
  await playground.expectAccessible();
});

test("an example opens in the playground, and the user's own query can be reopened", async ({ playground, page }) => {
  await playground.open();
  await playground.setQuery('SELECT e.email FROM Employee e');
  await page.goto('./#/learn/joins');
  await page.getByRole('button', { name: 'Open in the playground' }).nth(1).click();
  await playground.expectQuery(/JOIN e.projects p/);
  await page.getByRole('button', { name: 'Go back to it' }).click();
  await playground.expectQuery('SELECT e.email FROM Employee e');
});

test('a check can be started and stopped by keyboard, and keeps the focus', async ({ playground, page }) => {
  await playground.open('#/learn/first-select');
  const exercise = exerciseOf(page, 1);
  const employees = [...'abcdefghi'].map((variable) => `Employee ${variable}`);
  await write(playground, exercise, `SELECT COUNT(a) FROM ${employees.join(', ')}`);
  await exercise.getByRole('button', { name: 'Check' }).press('Enter');
  await expect(exercise.getByText('Checking…')).toBeVisible(FIRST_RUN);
  await expect(exercise.getByRole('button', { name: 'Stop' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(exercise.getByRole('button', { name: 'Check' })).toBeFocused();

  await write(playground, exercise, ANSWERS[0]);
  await page.keyboard.press('ControlOrMeta+Enter');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(exercise.getByText('Solved')).toBeVisible(FIRST_RUN);
  expect(await playground.textOf(exercise)).toBe(ANSWERS[0]);
});

test('starting over can be undone, and leaves the focus in the editor', async ({ playground, page }) => {
  await playground.open('#/learn/first-select');
  const exercise = exerciseOf(page, 1);
  await write(playground, exercise, 'SELECT d.id FROM Department d');
  await exercise.getByRole('button', { name: 'Start over' }).press('Enter');
  await expect.poll(() => playground.textOf(exercise)).toBe('SELECT e FROM Employee e');
  await expect(exercise.getByRole('textbox', { name: 'Answer to exercise 1' })).toBeFocused();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => playground.textOf(exercise)).toBe('SELECT d.id FROM Department d');
});

test('an example runs again after the database failed to load', async ({ playground, page, expectedErrors }) => {
  expectedErrors.push(/ERR_FAILED/);
  await page.context().route('**/pglite*', (route) => route.abort());
  await playground.open('#/learn/first-select');
  await page.getByRole('button', { name: 'Run this example' }).first().click();
  const again = page.getByRole('button', { name: 'Run this example again' });
  await expect(again).toBeFocused();
  await page.context().unroute('**/pglite*');
  await again.click();
  await expect(page.getByRole('grid', { name: 'Rows' })).toContainText('Alice', FIRST_RUN);
});

test('the next lesson takes the focus, and is in sight in the contents', async ({ playground, page }) => {
  await playground.open('#/learn/bulk-statements');
  await playground.region('Lesson').getByRole('link', { name: 'JPQL for people who know SQL' }).press('Enter');
  await expect(page).toHaveURL(/from-sql$/);
  await expect(playground.region('Lesson')).toBeFocused();
  await expect(page.getByRole('navigation', { name: 'Lessons' }).locator('[aria-current]')).toBeInViewport();
});

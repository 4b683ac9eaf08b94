import { expect, test } from '../testing/fixtures.ts';

const ANSWERS = [
  'SELECT x FROM Department x',
  'SELECT name, budget FROM Department',
  'SELECT DISTINCT p.started FROM Project p',
];

test('a lesson is finished by right answers, and progress and drafts survive a reload', async ({
  playground,
  page,
}) => {
  await page.goto('./#/learn');
  await page.getByRole('link', { name: 'Start the course' }).click();
  await expect(page).toHaveURL(/#\/learn\/first-select$/);
  const exercise = (number) => page.getByRole('region', { name: `Exercise ${number}` });
  const answer = async (number, query) => {
    await exercise(number).getByRole('textbox').first().focus();
    await playground.setText(exercise(number), query);
    await exercise(number).getByRole('button', { name: 'Check' }).click();
  };

  await answer(1, 'SELECT d FROM Department d WHERE d.budget > 0');
  await expect(exercise(1).getByRole('grid', { name: 'Missing rows' })).toContainText('Support', { timeout: 60_000 });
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

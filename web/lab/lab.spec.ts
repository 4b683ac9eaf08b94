import { expect, test } from '../testing/fixtures.ts';

/** The first run starts PostgreSQL. */
const FIRST_RUN = { timeout: 90_000 };

test.describe.configure({ timeout: 180_000 });

test('stepping through a scenario shows its surprise, and then its cure', async ({ playground, page }) => {
  await playground.open('#/lab');
  await page.getByRole('button', { name: 'A stale entity after a bulk update' }).click();
  const [script, context, sql, output] = ['Script', 'Persistence context', 'SQL', 'Output'].map((name) =>
    playground.region(name),
  );
  const forward = page.getByRole('button', { name: 'Step forward' });
  const credit = context.getByRole('row', { name: /^credit/ });
  await expect(script.getByText('Step 1 of 7, line 1')).toBeVisible(FIRST_RUN);
  await expect(sql).toContainText('0 statements');

  await forward.click();
  await expect(context.getByRole('listitem', { name: 'Customer#1, managed' })).toBeVisible();
  await expect(credit.getByRole('cell')).toHaveText(['25', '25']);
  await expect(sql).toContainText('1 statement');

  await forward.click();
  await page.keyboard.press('F10');
  await expect(credit.getByRole('cell')).toHaveText(['25stale', '125']);
  await expect(playground.region('About this step')).toContainText('leaves loaded entities and versions alone');
  await expect(script.locator('.mark-line')).toHaveCount(2);
  await playground.expectAccessible();

  await page.getByRole('button', { name: 'Last step' }).click();
  await expect(output.getByRole('listitem')).toHaveText(['Before: 25', 'After: 25']);
  await page.getByRole('button', { name: 'Step back' }).click();
  await page.getByRole('button', { name: 'Step back' }).click();
  await expect(output.getByRole('listitem')).toHaveText(['Before: 25']);

  await page.getByRole('radio', { name: 'Cure' }).click();
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await expect(output.getByRole('listitem')).toHaveText(['Before: 25', 'After: 125']);
});

test('a script of your own is checked, run, stopped and kept', async ({ playground, page }) => {
  await playground.open('#/lab');
  const script = playground.region('Script');
  const run = page.getByRole('button', { name: 'Run', exact: true });
  await playground.setText(script, 'em.createQuery("SELECT e.nme FROM Employee e");');
  await expect(script.locator('.squiggly-error')).toHaveCount(1, FIRST_RUN);
  await playground.expectAccessible();
  await script.getByRole('button', { name: 'Use "name"' }).click();
  await expect(script.locator('.squiggly-error')).toHaveCount(0);

  await playground.setText(script, 'em.flush();');
  await run.click();
  await expect(script.getByRole('alert').filter({ hasText: 'TransactionRequiredException' })).toContainText(
    'begin() first',
    FIRST_RUN,
  );

  const endless = 'em.createNativeQuery("SELECT pg_sleep(60)").getResultList();';
  await playground.setText(script, endless);
  await run.click();
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(playground.region('Persistence context')).toContainText('Stopped');

  await page.reload();
  await expect.poll(() => playground.textOf(script)).toBe(endless);
  await page.getByRole('button', { name: 'Scenarios' }).click();
  await page.getByRole('menuitem', { name: 'An optimistic conflict' }).click();
  await expect(playground.region('Scenario')).toContainText('the second commit fails');
  await page.getByRole('button', { name: 'Go back to it' }).click();
  await expect.poll(() => playground.textOf(script)).toBe(endless);
});

test('on a phone, a failing scenario keeps its line and its exception in sight', async ({ playground, page }) => {
  await page.setViewportSize({ width: 390, height: 780 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await playground.open('#/lab/remove-then-persist');
  await expect(page.getByText('Step 1 of 7')).toBeVisible(FIRST_RUN);
  await page.getByRole('button', { name: 'Last step' }).click();
  await expect(playground.region('Script').locator('.mark-error-line')).toBeInViewport();
  await expect(page.getByText('Customer.email must be unique')).toBeInViewport();
  await playground.expectAccessible();
});

test('the script keeps its undo history when the window narrows', async ({ playground, page }) => {
  await playground.open('#/lab');
  const script = playground.region('Script');
  await playground.setText(script, 'em.flush();');
  await playground.setText(script, 'em.clear();');
  await page.setViewportSize({ width: 600, height: 720 });
  await expect.poll(async () => (await script.boundingBox())?.width).toBe(600);
  await page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(() => playground.textOf(script)).toBe('em.flush();');
});

import { expect, test } from '../testing/fixtures.ts';

const WORKER = /language\.worker/;

test('a worker that has died is replaced, and gets the schema again', async ({ playground, page }) => {
  await playground.open();
  await expect(playground.problems).toContainText('No problems');
  const worker = page.workers().find((worker) => WORKER.test(worker.url()));
  await Promise.all([worker.waitForEvent('close'), worker.evaluate(() => void setTimeout(() => self.close()))]);

  await playground.setQuery('SELECT e.salry FROM Employee e');
  await expect(playground.problems).toContainText('salry');
});

test('a worker that cannot load is reported, and can be tried again', async ({
  playground,
  context,
  page,
  expectedErrors,
}) => {
  expectedErrors.push(WORKER);
  await context.route(WORKER, (route) => route.abort());
  await playground.open();
  await expect(playground.problems).toContainText('The query could not be checked');
  // Completion asks the worker too, and must give up quietly.
  await playground.setQuery('SELECT e FROM ');
  await Promise.all([page.waitForEvent('requestfailed'), page.keyboard.press('Control+Space')]);
  await playground.setQuery('SELECT e FROM Employee e');
  await expect(playground.problems).toContainText('The query could not be checked');
  await context.unroute(WORKER);
  await playground.problems.getByRole('button', { name: 'Try again' }).click();
  await expect(playground.problems).toContainText('No problems');
});

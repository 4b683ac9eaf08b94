import { test } from '../testing/fixtures.ts';

test('takes a query and gives it back', async ({ playground }) => {
  await playground.open();
  const query = `SELECT e FROM Employee e WHERE e.name IN ('a', 'b') AND e.salary > 10 AND e.salary < 100000 OR e.id = 1\nORDER BY e.name`;
  await playground.setQuery(query);
  await playground.expectQuery(query);
  await playground.expectAccessible();
});

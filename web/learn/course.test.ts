import { afterAll, describe, expect, test } from 'vitest';
import { analyze } from '../../core/analysis/analyze.ts';
import { openDatabase } from '../../core/runtime/index.ts';
import { SCENARIOS } from '../lab/scenarios/scenarios.ts';
import { run as runOn } from '../results/database-service.ts';
import { LESSONS } from './course.ts';
import { mark, SECOND_MODEL, VISIBLE_MODEL } from './marking.ts';
import { keyOfRow, tableOfChanges } from './rows.ts';

const databases = new Map([
  [VISIBLE_MODEL, await openDatabase(VISIBLE_MODEL)],
  [SECOND_MODEL, await openDatabase(SECOND_MODEL)],
]);
afterAll(() => Promise.all([...databases.values()].map((database) => database.close())));

// The service puts the data back after a statement.
const run = (model, request) =>
  runOn({ database: databases.get(model) }, request).catch((failure) => ({ kind: 'failure', failure }));

const EXERCISES = LESSONS.flatMap(({ exercises }) => exercises);
const exercise = (id) => EXERCISES.find((candidate) => candidate.id === id);
// Two lessons teach what providers run beyond the specification, and say so.
const problemsOf = (query) => analyze(query, VISIBLE_MODEL).problems.filter(({ code }) => code !== 'non-standard');

test('the course has its size, and ids that differ', () => {
  expect(LESSONS.length).toBeGreaterThanOrEqual(20);
  expect(new Set(EXERCISES.map(({ id }) => id)).size).toBe(EXERCISES.length);
  expect(EXERCISES.length).toBeGreaterThanOrEqual(60);
});

test.each(LESSONS)('the examples of $id run, except those marked broken', async ({ body }) => {
  for (const [, broken, query] of body.matchAll(/```jpql( broken)?\n(.*?)```/gs)) {
    expect(
      problemsOf(query).map(({ severity }) => severity),
      query,
    ).toEqual(broken ? ['error'] : []);
    expect((await run(VISIBLE_MODEL, { query })).kind === 'failure', query).toBe(Boolean(broken));
  }
});

test.each(EXERCISES)('$id passes its solution, and neither its start nor a wrong answer', async (given) => {
  expect(problemsOf(given.solution)).toEqual([]);
  expect(given.task && given.hint && given.why).toBeTruthy();
  expect((await mark(given, given.solution, run)).verdict).toBe('right');
  expect((await mark(given, given.start, run)).verdict).not.toBe('right');
  // A wrong answer that does not even run would prove nothing about the marking.
  expect((await mark(given, given.wrong, run)).verdict).toMatch(/^wrong/);
});

test.each(EXERCISES)(
  '$id has other rows on the second data, so no fixed answer passes',
  async ({ solution, parameters }) => {
    const keys = async (model, place) => {
      const outcome = await run(model, { query: solution, parameters: parameters?.[place] });
      return (outcome.rows ?? tableOfChanges(outcome.changes).rows).map(keyOfRow).sort();
    };
    const [visible, second] = [await keys(VISIBLE_MODEL, 0), await keys(SECOND_MODEL, 1)];
    expect(visible.length * second.length).toBeGreaterThan(0);
    expect(second).not.toEqual(visible);
  },
);

test('a link in a lesson leads to a scenario of the Lab', () => {
  const links = LESSONS.flatMap(({ body }) => [...body.matchAll(/\]\((.*?)\)/g)].map(([, href]) => href));
  expect(links.length).toBeGreaterThan(0);
  expect(SCENARIOS.map(({ id }) => `#/lab/${id}`)).toEqual(expect.arrayContaining(links));
});

describe('marking', () => {
  const ages = 'SELECT e.name, e.age FROM Employee e';

  test('any query with the right rows passes, in any order that the task leaves open', async () => {
    const sorted = exercise('order-by/youngest-first');
    for (const ties of ['e.name', 'e.name DESC'])
      expect((await mark(sorted, `${ages} ORDER BY e.age, ${ties}`, run)).verdict).toBe('right');
    expect(await mark(sorted, `${ages} ORDER BY e.name`, run)).toMatchObject({ verdict: 'wrongOrder', row: 0 });
    const unsorted = exercise('nulls/not-five');
    expect(
      (await mark(unsorted, 'SELECT name FROM Employee WHERE COALESCE(rating, 0) < 5 ORDER BY name DESC', run)).verdict,
    ).toBe('right');
  });

  test('a wrong answer shows the missing and the extra rows', async () => {
    const given = await mark(exercise('where/on-leave'), 'SELECT e.name FROM Employee e WHERE e.active = FALSE', run);
    expect(given).toMatchObject({ missing: { rows: [["Dara O'Neill"]] }, extra: { rows: [['Karin Olsen']] } });
  });

  test('an answer that spells out the rows fails on the second data', async () => {
    const given = await mark(exercise('nulls/no-email'), 'SELECT e.name FROM Employee e WHERE e.id IN (11, 13)', run);
    expect(given.verdict).toBe('wrongRows');
    expect(given.model).toBe(SECOND_MODEL);
  });
});

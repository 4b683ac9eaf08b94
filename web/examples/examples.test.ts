import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { analyze } from '../../core/analysis/analyze.ts';
import { type Database, openDatabase } from '../../core/runtime/index.ts';
import { SAMPLES } from '../../core/samples/index.ts';
import { DEFAULT_WORKSPACE } from '../store/workspace.ts';
import { EXAMPLES, sampleFor, settingsOf } from './examples.ts';

const VALID = [
  { title: 'The first query', query: DEFAULT_WORKSPACE.query },
  ...EXAMPLES.filter(({ problem }) => !problem),
];
const BROKEN = EXAMPLES.filter(({ problem }) => problem);

function check(example) {
  const { query, grammar, spring } = settingsOf(example);
  return analyze(query, { grammar, spring, schema: sampleFor(example).schema });
}

test('titles are unique', () => {
  expect(new Set(EXAMPLES.map(({ title }) => title)).size).toBe(EXAMPLES.length);
});

test.each(VALID)('$title has no problem, and a value for each parameter', (example) => {
  const { problems, parameters } = check(example);
  expect(problems).toEqual([]);
  expect(parameters.map(({ name }) => name)).toEqual(Object.keys(example.params ?? {}));
});

test.each(BROKEN)('$title shows its problem and no other', (example) => {
  expect(check(example).problems.map(({ code }) => code)).toEqual([example.problem]);
});

describe.each(Object.values(SAMPLES))('on the rows of $id', (sample) => {
  let database: Database;
  beforeAll(async () => {
    database = await openDatabase(sample);
  }, 120_000);
  afterAll(() => database.close());

  test.each(VALID.filter((example) => sampleFor(example) === sample))(
    '$title finds or changes some',
    async (example) => {
      const { query, grammar, spring, parameters } = settingsOf(example);
      const { rows, updated } = await database.run(query, { grammar, spring, params: parameters });
      expect(rows?.length ?? updated).toBeGreaterThan(0);
      if (updated) await database.reset();
    },
  );
});

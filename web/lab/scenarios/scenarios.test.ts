import { expect, test } from 'vitest';
import { checkScript } from '../../../core/runtime/script/assist/check-script.ts';
import { labOn } from '../../../core/runtime/script/testing.ts';
import { traceScript } from '../../../core/runtime/script/trace/recorder.ts';
import { SAMPLES } from '../../../core/samples/index.ts';
import { starterScript } from '../starter.ts';
import { SCENARIOS } from './scenarios.ts';

const lab = labOn(SAMPLES.bookshop);

/** What each script of a scenario does, in their order. */
async function outcomes(id) {
  const results = [];
  for (const { script } of SCENARIOS.find((scenario) => scenario.id === id).variants) {
    await lab.database().reset();
    const { output, thrown, steps } = await traceScript(lab.database(), script);
    results.push({
      output,
      thrown: thrown?.types[0],
      cause: steps.at(-1).thrown?.cause,
      statements: steps.at(-1).statementCount,
      mostEntities: Math.max(...steps.map(({ managers }) => managers[0].entityCount)),
      notes: steps.flatMap(({ notes }) => notes).join(' '),
    });
  }
  return results;
}

test('a stale entity after a bulk update', async () => {
  expect(await outcomes('stale-after-bulk-update')).toMatchObject([
    { output: ['Before: 25', 'After: 25'], thrown: undefined, notes: expect.stringContaining('versions alone') },
    { output: ['Before: 25', 'After: 125'], thrown: undefined },
  ]);
});

test('merge returns another instance', async () => {
  expect(await outcomes('merge-returns-a-copy')).toMatchObject([
    { output: ['Managed: false', 'Stored: 25'] },
    { output: ['Managed: true', 'Stored: 99'] },
  ]);
});

test('a lazy collection after close', async () => {
  expect(await outcomes('lazy-after-close')).toMatchObject([
    {
      output: ['Status: SHIPPED'],
      thrown: 'LazyInitializationException',
      notes: expect.stringContaining('EclipseLink'),
    },
    { output: ['Status: SHIPPED', 'Lines: 2'], thrown: undefined },
  ]);
});

test('remove, then persist, hits a unique key', async () => {
  expect(await outcomes('remove-then-persist')).toMatchObject([
    {
      thrown: 'RollbackException',
      cause: expect.stringContaining('duplicate key'),
      notes: expect.stringContaining('then deletes'),
    },
    { output: ['Saved Evelyn'], thrown: undefined },
  ]);
});

test('replacing a one-to-many', async () => {
  expect(await outcomes('replace-one-to-many')).toMatchObject([
    { output: ['Reviews: 3'] },
    { output: ['Lines: 1'] },
    { output: ['Reviews: 1'] },
  ]);
});

test('setting only the inverse side', async () => {
  expect(await outcomes('inverse-side-only')).toMatchObject([
    { output: ['In memory: 1', 'Stored: 0'], notes: expect.stringContaining('inverse side') },
    { output: ['In memory: 1', 'Stored: 1'], notes: expect.not.stringContaining('inverse side') },
  ]);
});

test('N+1 against JOIN FETCH', async () => {
  const output = ['Anna: 2', 'Boris: 2', 'Carla: 1', 'Dev: 1', 'Eve: 0'];
  expect(await outcomes('n-plus-one')).toMatchObject([
    { output, statements: 6 },
    { output, statements: 1 },
  ]);
});

test('a find per id against one IN query', async () => {
  const [surprise, cure] = await outcomes('find-per-id');
  expect(surprise).toMatchObject({ statements: 6, output: { length: 6 } });
  expect(cure).toMatchObject({ statements: 1, output: surprise.output });
});

test('updating thousands of rows', async () => {
  const output = ['Updated 2000'];
  expect(await outcomes('thousands-of-rows')).toMatchObject([
    { output, statements: 2002, mostEntities: 2003 },
    { output, statements: 2006, mostEntities: 503 },
    { output, statements: 2, mostEntities: 0 },
  ]);
}, 180_000);

test('a transaction that misses a later commit', async () => {
  expect(await outcomes('old-snapshot')).toMatchObject([
    { output: ['First: 5', 'Then: 5'], thrown: undefined, notes: expect.stringContaining('Modelled') },
    { output: ['First: 5', 'Then: 6'], thrown: undefined },
  ]);
});

test('an optimistic conflict', async () => {
  expect(await outcomes('optimistic-conflict')).toMatchObject([
    { output: [], thrown: 'RollbackException', cause: 'OptimisticLockException' },
    { output: ['Credit: 30'], thrown: undefined },
  ]);
});

test('no scenario has a squiggle', async () => {
  const scripts = SCENARIOS.flatMap(({ variants }) => variants.map(({ script }) => script));
  for (const script of scripts) expect(await checkScript(script, SAMPLES.bookshop)).toEqual([]);
});

test.each(Object.values(SAMPLES))('the first script for $title updates a row', async (sample) => {
  await lab.database().load(sample);
  const { thrown, steps } = await traceScript(lab.database(), starterScript(sample.schema));
  await lab.database().load(SAMPLES.bookshop);
  expect(thrown).toBeUndefined();
  expect(steps.at(-1).statements.map(({ sql }) => sql.split(/\s/)[0])).toEqual(['UPDATE', 'COMMIT']);
});

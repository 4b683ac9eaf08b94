import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openDatabase } from '../../runtime/index.ts';
import { metamodelOf } from '../../schema/metamodel.ts';
import { diffDatasets } from '../diff.ts';
import { anySchema } from '../testing.ts';
import { generateDataset } from './generate.ts';

test('PostgreSQL takes the rows generated for any schema, and gives them back the same', {
  timeout: 120_000,
}, async () => {
  const database = await openDatabase({ schema: { version: 1, entities: [] } });
  await fc.assert(
    fc.asyncProperty(anySchema, fc.nat(), async (schema, seed) => {
      const metamodel = metamodelOf(schema);
      const data = generateDataset(metamodel, { seed, rows: 5 });
      await database.load({ schema, data });
      expect(diffDatasets(metamodel, data, await database.snapshot())).toEqual([]);
    }),
    { seed: 4, numRuns: 20 },
  );
  await database.close();
});

import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { readDataset } from '../data/check.ts';
import { metamodelOf } from '../schema/metamodel.ts';
import { findSample, SAMPLES } from './index.ts';

test.each(Object.values(SAMPLES))('the rows of $id fit its schema', ({ schema, data }) => {
  expect(readDataset(metamodelOf(schema), data).problems).toEqual([]);
});

// Links name a sample by its id, so a different model needs a new id rather than a new digest here.
test.each([
  ['company', '86420c12ddbf39f2'],
  ['bookshop', '01a9f425a56d23ed'],
])('%s is what it has always been', (id, digest) => {
  const { schema, data } = findSample(id);
  expect(
    createHash('sha256')
      .update(JSON.stringify([schema, data]))
      .digest('hex')
      .slice(0, 16),
  ).toBe(digest);
});

test('an id from a link finds only samples', () => {
  expect(findSample('constructor')).toBeUndefined();
});

import { expect, test, vi } from 'vitest';
import { latestOnly } from './latestOnly.ts';

test('skips the requests in between, and drops the stale outcome', async () => {
  const run = vi.fn(async (text) => text.toUpperCase());
  const deliver = vi.fn();
  const request = latestOnly(run, deliver);
  for (const text of ['a', 'ab', 'abc']) request(text);
  await vi.waitFor(() => expect(deliver).toHaveBeenCalled());
  expect(run.mock.calls).toEqual([['a'], ['abc']]);
  expect(deliver.mock.calls).toEqual([['ABC']]);
});

test('runs a request that is made while an outcome is delivered', async () => {
  const outcomes = [];
  const request = latestOnly(
    async (count) => count,
    (count) => outcomes.push(count) < 3 && request(count + 1),
  );
  request(1);
  await vi.waitFor(() => expect(outcomes).toEqual([1, 2, 3]));
});

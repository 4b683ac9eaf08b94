import { expect, test } from 'vitest';
import { createTurns } from './turns.ts';

test('work waits for its turn, which also comes after a failure', async () => {
  const inTurn = createTurns();
  const steps = [];
  const first = inTurn(async () => {
    await new Promise((resolve) => setTimeout(resolve));
    steps.push('first');
    throw new Error('refused');
  });
  const second = inTurn(async () => steps.push('second'));
  await expect(first).rejects.toThrow('refused');
  expect(await second).toBe(2);
  expect(steps).toEqual(['first', 'second']);
});

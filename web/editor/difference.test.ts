import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../../core/problem.ts';
import { difference } from './difference.ts';

test('touches only what changed', () => {
  expect(difference('WHERE a BETWEEN 1', 'WHERE a NOT BETWEEN 1')).toEqual({ start: 8, end: 8, text: 'NOT ' });
});

test('leads from any text to any other without splitting a character', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '😀', '😁', '🈀') });
  const property = fc.property(text, text, (before, after) => {
    const edit = difference(before, after);
    expect(applyEdits(before, [edit])).toBe(after);
    expect(edit.text.isWellFormed() && before.slice(edit.start, edit.end).isWellFormed()).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

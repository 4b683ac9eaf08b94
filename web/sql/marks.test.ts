import { expect, test } from 'vitest';
import { pairsAt, stretchesOf } from './marks.ts';

const span = (start, end) => ({ start, end });
const clause = { jpql: span(0, 20), sql: span(0, 30) };
const path = { jpql: span(7, 12), sql: span(7, 10) };
const join = { jpql: span(7, 12), sql: span(40, 60) };
const pairs = [clause, path, join];

test('the smallest piece wins, with all the SQL that came from it', () => {
  expect(pairsAt(pairs, 'jpql', 8)).toEqual([path, join]);
  expect(pairsAt(pairs, 'sql', 45)).toEqual([path, join]);
  expect(pairsAt(pairs, 'jpql', 12)).toEqual([clause]);
  expect(pairsAt(pairs, 'sql', 35)).toEqual([]);
});

test('stretches cover the text, cut at every edge', () => {
  expect(stretchesOf(9, [span(2, 6), span(4, 6)])).toEqual([span(0, 2), span(2, 4), span(4, 6), span(6, 9)]);
});

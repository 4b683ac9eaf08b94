import { test } from 'vitest';
import { reports, select, valid, where } from '../testing.ts';

test('a boolean path is a condition', () => {
  valid(where('e.active AND NOT e.manager.active'));
});

test('other values are not', () => {
  reports(where('NOT «e.age»'), 'not-a-condition');
  reports(select('CASE WHEN «e.name» THEN 1 ELSE 0 END'), 'not-a-condition');
  reports(where('«e.age + 1»'), 'not-a-condition');
});

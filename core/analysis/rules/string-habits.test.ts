import { test } from 'vitest';
import { reports, select, valid, where } from '../testing.ts';

const severity = 'warning';

test('a pattern needs LIKE', () => {
  reports(where("«e.name = '%son'»"), 'misplaced-wildcard', { severity, fixed: where("e.name LIKE '%son'") });
  reports(where("«e.name <> 'A%'»"), 'misplaced-wildcard', { severity, fixed: where("e.name NOT LIKE 'A%'") });
  valid(where("e.name = '100%' OR e.name = '%'"));
});

test('a star is no wildcard', () => {
  reports(where("e.name LIKE «'*da*'»"), 'misplaced-wildcard', { severity, fixed: where("e.name LIKE '%da%'") });
  valid(where("e.name LIKE '*a%' OR e.name LIKE '*'"));
});

test('positions count from 1', () => {
  reports(select('SUBSTRING(e.name, «0», 2)'), 'zero-position', { severity, fixed: select('SUBSTRING(e.name, 1, 2)') });
});

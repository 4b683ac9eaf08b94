import { test } from 'vitest';
import { reports, valid, where } from '../testing.ts';

test('a date literal has the form of its kind', () => {
  valid(where("e.hired > {d '2020-1-31'} AND e.lastLogin > {ts '2020-01-31 23:59:00.5'}"));
  valid(where('e.lastLogin > DATETIME 2020-01-31 12:00:00-02:00'), { grammar: 'hibernate' });
  reports(where("e.hired > «{d '31.01.2020'}»"), 'bad-literal');
  reports(where("e.hired > «{d '2020-31-01'}»"), 'bad-literal');
});

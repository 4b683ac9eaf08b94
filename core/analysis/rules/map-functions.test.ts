import { test } from 'vitest';
import { reports, select, valid } from '../testing.ts';

test('KEY, VALUE and ENTRY need a map', () => {
  valid('SELECT KEY(p), VALUE(p), ENTRY(p) FROM Employee e JOIN e.phones p');
  reports('SELECT «KEY(s)» FROM Employee e JOIN e.skills s', 'not-a-map');
  reports(select('«ENTRY(e)»'), 'not-a-map');
});

test('ENTRY stands only in SELECT', () => {
  reports('SELECT e FROM Employee e JOIN e.phones p WHERE «ENTRY(p)» IS NULL', 'misplaced-expression');
});

test('INDEX needs an order column', () => {
  valid('SELECT INDEX(m) FROM Project p JOIN p.milestones m');
  reports('SELECT «INDEX(s)» FROM Employee e JOIN e.skills s', 'not-ordered');
});

import { test } from 'vitest';
import { reports, valid } from '../testing.ts';

test('the queries of a set operation select alike', () => {
  valid('SELECT p FROM LargeProject p UNION SELECT p FROM SmallProject p');
  reports('SELECT e.name, e.age FROM Employee e UNION «SELECT d.name» FROM Department d', 'column-count');
  reports('SELECT e.name FROM Employee e EXCEPT SELECT «d.budget» FROM Department d', 'type-mismatch');
});

test('numbers of different types are not promised to work', () => {
  reports('SELECT e.age FROM Employee e UNION SELECT «d.budget» FROM Department d', 'type-mismatch', {
    severity: 'warning',
  });
});

import { test } from 'vitest';
import { reports, select, valid, where } from '../testing.ts';

const hibernate = { grammar: 'hibernate' } as const;

test('grouped values, and the state of a grouped entity, may be selected', () => {
  valid('SELECT UPPER(e.address.city), COUNT(e) FROM Employee e GROUP BY E.address.city');
  valid('SELECT e.name, e.department.id, COUNT(p) FROM Employee e JOIN e.projects p GROUP BY e');
  valid('SELECT d.name, COUNT(e) FROM Employee e JOIN e.department d GROUP BY e.department.name');
  valid('SELECT KEY(p), COUNT(e) FROM Employee e JOIN e.phones p GROUP BY KEY(p)');
});

test('an expression is grouped as a whole, by name or by position', () => {
  valid('SELECT year(e.hired), COUNT(e) FROM Employee e GROUP BY YEAR( e.hired )', hibernate);
  valid('SELECT e.age / 10 AS decade, e.active, COUNT(e) FROM Employee e GROUP BY decade, 2', hibernate);
});

test('anything else must be added to GROUP BY', () => {
  reports('SELECT e.age, «e.name» FROM Employee e GROUP BY e.age', 'not-grouped', {
    fixed: 'SELECT e.age, e.name FROM Employee e GROUP BY e.age, e.name',
  });
  reports(select('«e.name», MAX(e.age)'), 'not-grouped', { fixed: `${select('e.name, MAX(e.age)')} GROUP BY e.name` });
  reports('SELECT e.age FROM Employee e GROUP BY e.age HAVING «e.rating» > 1', 'not-grouped');
});

test('what the grouped id determines only warns', () => {
  reports('SELECT «d.name», COUNT(e) FROM Department d JOIN d.employees e GROUP BY d.id', 'not-grouped', {
    severity: 'warning',
  });
});

test('an outer variable is a constant, and a database function may aggregate', () => {
  valid(where('e.age > (SELECT MAX(o.age) - e.rating FROM Employee o)'));
  valid("SELECT e.age, FUNCTION('string_agg', e.name, ',') FROM Employee e GROUP BY e.age");
});

import { test } from 'vitest';
import { reports, select, valid, where } from '../testing.ts';

const hibernate = { grammar: 'hibernate' } as const;

test('an aggregate stands where groups exist', () => {
  valid('SELECT e.age FROM Employee e GROUP BY e.age HAVING COUNT(e) > 1 ORDER BY MAX(e.salary)');
  valid(where('e.age > (SELECT AVG(o.age) FROM Employee o)'));
  reports(where('«COUNT(e)» > 1'), 'misplaced-aggregate', { message: /HAVING/ });
  reports('UPDATE Employee e SET e.age = «MAX(e.age)»', 'misplaced-aggregate');
});

test('aggregates do not nest, except in a window function', () => {
  reports(select('MAX(«COUNT(e)»)'), 'misplaced-aggregate', { ...hibernate, severity: 'warning' });
  valid('SELECT SUM(COUNT(e)) OVER () FROM Employee e GROUP BY e.age', hibernate);
});

test("an aggregate over a collection's elements is a subquery", () => {
  valid('SELECT p FROM Project p WHERE MAX(INDICES(p.milestones)) > 1', hibernate);
});

import { test } from 'vitest';
import { reports, valid, where } from '../testing.ts';

const hibernate = { grammar: 'hibernate' } as const;

test('an attribute needs its variable, except in Hibernate', () => {
  reports(where('«age» > 3'), 'unqualified-name', { severity: 'warning', fixed: where('e.age > 3') });
  valid(where('age > 3'), hibernate);
});

test('the target of SET may go without', () => {
  valid('UPDATE Employee e SET age = 3');
});

test('an enum constant needs its class, except in Hibernate', () => {
  const fixed = where('e.status = com.example.company.Status.ACTIVE');
  reports(where('e.status = «ACTIVE»'), 'unqualified-name', { severity: 'warning', fixed });
  reports(where('e.status = «Status.ACTIVE»'), 'unqualified-name', { severity: 'warning', fixed });
  valid(where('e.status IN (ACTIVE, RETIRED)'), hibernate);
});

test('a result variable is for ORDER BY', () => {
  valid('SELECT e.age + 1 AS next FROM Employee e ORDER BY NEXT');
  reports('SELECT e.age + 1 AS a FROM Employee e WHERE «a» > 3', 'undeclared-variable', {
    fixed: 'SELECT e.age + 1 AS a FROM Employee e WHERE (e.age + 1) > 3',
  });
  valid('SELECT e.age + 1 AS a FROM Employee e WHERE a > 3', { grammar: 'eclipselink' });
});

test("in a subquery a bare name is still this's attribute", () => {
  valid('FROM Employee WHERE EXISTS (SELECT d FROM Department d WHERE d.name = name)');
});

test("the ORDER BY of a union sees the first query's result variables", () => {
  valid('SELECT e.name AS n FROM Employee e UNION SELECT d.name FROM Department d ORDER BY n');
});

import { test } from 'vitest';
import { reports, valid } from '../testing.ts';

const hibernate = { grammar: 'hibernate' } as const;

test('what is selected, and its state, may be sorted by', () => {
  valid('SELECT e FROM Employee e ORDER BY e.address.city, UPPER(e.name)');
  valid('SELECT NEW com.example.company.EmployeeSummary(e.name, e.salary) FROM Employee e ORDER BY e.salary');
});

test('anything else is not promised', () => {
  reports('SELECT e.name FROM Employee e ORDER BY «e.age»', 'order-not-selected', { severity: 'warning' });
  valid('SELECT e.name FROM Employee e ORDER BY e.age', hibernate);
});

test('with DISTINCT it is doubtful everywhere', () => {
  reports('SELECT DISTINCT e.name FROM Employee e ORDER BY «e.age»', 'order-not-selected', {
    ...hibernate,
    severity: 'warning',
  });
});

test('a parameter does not name what to sort by', () => {
  reports('SELECT e FROM Employee e ORDER BY «:sort» DESC', 'order-by-parameter', { severity: 'warning' });
  valid("SELECT e FROM Employee e ORDER BY CASE WHEN :sort = 'name' THEN e.name ELSE e.email END");
});

import { test } from 'vitest';
import { reports, valid, where } from '../testing.ts';

const hibernate = { grammar: 'hibernate' } as const;

test('the owner of a fetch join is selected', () => {
  valid('SELECT e, e.name FROM Employee e JOIN FETCH e.projects');
  valid('FROM Employee e JOIN FETCH e.department d JOIN FETCH d.employees', hibernate);
  reports('SELECT COUNT(e) FROM Employee e «JOIN FETCH e.projects»', 'fetch-owner-not-selected', {
    severity: 'warning',
    fixed: 'SELECT COUNT(e) FROM Employee e JOIN e.projects p',
  });
  reports('SELECT COUNT(e) FROM Employee e «JOIN FETCH e.projects»', 'fetch-owner-not-selected', hibernate);
});

test('a subquery fetches nothing', () => {
  reports(where('EXISTS (SELECT d FROM Department d «JOIN FETCH d.employees»)'), 'fetch-in-subquery');
});

test('Hibernate takes no condition on a fetch join', () => {
  const query = 'SELECT e FROM Employee e JOIN FETCH e.projects p «ON p.id > 1»';
  reports(query, 'non-standard', { ...hibernate, severity: 'warning' });
});

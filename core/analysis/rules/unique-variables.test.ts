import { test } from 'vitest';
import { reports, valid } from '../testing.ts';

const hibernate = { grammar: 'hibernate' } as const;

test('a name is declared once', () => {
  reports('SELECT e FROM Employee e, Department «e»', 'duplicate-variable');
  reports('SELECT e FROM Employee e JOIN e.projects p JOIN e.skills «P»', 'duplicate-variable', {
    severity: 'warning',
  });
});

test('a result variable differs from the variables', () => {
  reports('SELECT e.name AS «e» FROM Employee e', 'duplicate-variable', { severity: 'warning' });
  reports('SELECT e.name AS n, e.email AS «n» FROM Employee e', 'duplicate-variable');
});

test('a repeated join variable only warns under Hibernate', () => {
  reports('FROM Employee e JOIN FETCH e.department x JOIN FETCH e.manager «x»', 'duplicate-variable', {
    ...hibernate,
    severity: 'warning',
  });
});

test('each query of a union has its own variables', () => {
  valid('SELECT x.name FROM Employee x UNION SELECT x.name FROM Department x');
});

import { test } from 'vitest';
import { reports, select, valid } from '../testing.ts';

const hibernate = { grammar: 'hibernate' } as const;

test('the class has a constructor for the arguments', () => {
  valid(select('NEW com.example.company.EmployeeSummary(e.name, e.salary)'));
  reports(select('«NEW com.example.company.EmployeeSummary(e.name)»'), 'no-such-constructor', {
    message: /It has \(String, BigDecimal\)/,
  });
  reports(select('«NEW com.example.company.EmployeeSummary(e.salary, e.name)»'), 'no-such-constructor');
});

test('the class is named in full', () => {
  reports(select('NEW «EmployeeSummary»(e.name, e.salary)'), 'unqualified-name', {
    severity: 'warning',
    fixed: select('NEW com.example.company.EmployeeSummary(e.name, e.salary)'),
  });
});

test('a class that the schema lacks is never an error', () => {
  reports(select('NEW «com.example.company.EmployeSummary»(e.name)'), 'unknown-class', { severity: 'warning' });
  reports(select('NEW «org.other.Row»(e.name)'), 'unknown-class', { severity: 'info' });
});

test('NEW MAP is HQL', () => {
  valid(select('NEW map(e.name AS name)'), hibernate);
  reports(select('NEW «list»(e.name)'), 'needs-grammar');
});

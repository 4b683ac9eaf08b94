import { expect, test } from 'vitest';
import { applyEdits } from '../../problem.ts';
import { companySchema } from '../../samples/company.ts';
import { complete } from './complete.ts';

const at = (marked, grammar?) =>
  complete(marked.replace('¦', ''), marked.indexOf('¦'), { schema: companySchema, grammar });
const labels = (marked, grammar?) => at(marked, grammar).map(({ label }) => label);
const accept = (marked) => applyEdits(marked.replace('¦', ''), at(marked).slice(0, 1));

test.each([
  ['¦', 'SELECT, FROM, UPDATE, DELETE'],
  ['SELECT e ¦', 'FROM, AS'],
  ['SELECT e FROM Employee e ¦ WHERE e.age > 1', 'JOIN, JOIN FETCH, LEFT JOIN, LEFT JOIN FETCH, INNER JOIN'],
  ['SELECT e FROM Employee e LEFT ¦', 'JOIN, JOIN FETCH, OUTER'],
  ['SELECT e FROM Employee e ORDER ¦', 'BY'],
  ['SELECT e FROM Employee e WHERE e.name NOT ¦', 'LIKE, IN, BETWEEN, MEMBER OF'],
  ['SELECT e FROM Employee e WHERE e.projects ¦', 'IS EMPTY, IS NOT EMPTY'],
  ['SELECT e FROM Employee e WHERE e.age BETWEEN 1 ¦', 'AND'],
  ['SELECT CASE WHEN e.active THEN 1 ¦ FROM Employee e', 'WHEN, ELSE, END'],
  ['SELECT EXTRACT(YEAR ¦) FROM Employee e', 'FROM'],
  ['UPDATE Employee e ¦', 'SET'],
  ['SELECT e.address.¦ FROM Employee e', 'street, city, country'],
  ['SELECT p FROM Project p WHERE TREAT(p AS ¦', 'LargeProject, SmallProject, Project'],
  ['SELECT e FROM Employee e WHERE e.status = com.example.company.Status.¦', 'ACTIVE, ON_LEAVE, RETIRED'],
  ['SELECT e FROM Employee e WHERE e.age > :min AND e.rating > :¦', 'min'],
  ["SELECT e FROM Employee e WHERE e.name = 'a ¦", ''],
])('%s offers exactly: %s', (marked, expected) => expect(labels(marked).join(', ')).toBe(expected));

test('keywords and functions follow the grammar', () => {
  const end = 'SELECT e FROM Employee e ORDER BY e.name ¦';
  expect(labels(end, 'jpa-2.1')).toEqual(['ASC', 'DESC']);
  expect(labels(end, 'hibernate')).toEqual(expect.arrayContaining(['LIMIT', 'NULLS FIRST']));
  expect(labels('SELECT ¦ FROM Employee e', 'jpa-3.1')).toContain('FLOOR');
  expect(labels('SELECT ¦ FROM Employee e', 'jpa-3.0')).not.toContain('FLOOR');
});

test('aggregates are offered only where they may stand', () => {
  expect(labels('SELECT e FROM Employee e WHERE ¦')).not.toContain('COUNT');
  expect(labels('SELECT e FROM Employee e GROUP BY e HAVING ¦')).toContain('COUNT');
});

test('paths go on through TREAT and VALUE, and from outer variables', () => {
  expect(labels('SELECT p FROM Project p WHERE TREAT(p AS LargeProject).¦')).toContain('budget');
  expect(labels('SELECT VALUE(p).¦ FROM Employee e JOIN e.projects p')).toContain('leader');
  expect(labels('SELECT e FROM Employee e WHERE EXISTS (SELECT d FROM Department d WHERE ¦').slice(0, 2)).toEqual([
    'd',
    'e',
  ]);
});

test('what has the expected type comes first', () => {
  expect(labels('SELECT e FROM Employee e WHERE CURRENT_DATE > e.¦').slice(0, 2)).toEqual(['hired', 'lastLogin']);
  expect(labels('SELECT SIZE(e.¦) FROM Employee e')[0]).toBe('managedEmployees');
  expect(labels('SELECT p FROM Project p WHERE TYPE(p) IN (¦').slice(0, 3)).toEqual([
    'Project',
    'LargeProject',
    'SmallProject',
  ]);
});

test.each([
  ['SELECT e FROM Employee e JOIN pro¦', 'SELECT e FROM Employee e JOIN e.projects p'],
  ['SELECT e FROM Employee e JOIN FETCH e.pro¦', 'SELECT e FROM Employee e JOIN FETCH e.projects'],
  ['SELECT x.budget FROM ¦', 'SELECT x.budget FROM Department x'],
  ['SELECT d FROM Dep¦ d', 'SELECT d FROM Department d'],
  ['SELECT e.sa¦xx FROM Employee e', 'SELECT e.salary FROM Employee e'],
  ['select e from Employee e wh¦', 'select e from Employee e where'],
  ['FROM Employee WHERE status = RE¦', 'FROM Employee WHERE status = com.example.company.Status.RETIRED'],
  ['SELECT NEW com.Emp¦ FROM Employee e', 'SELECT NEW com.example.company.EmployeeSummary() FROM Employee e'],
])('accepting the first at %s', (marked, expected) => expect(accept(marked)).toBe(expected));

import { test } from 'vitest';
import { reports, select, valid, where } from '../testing.ts';

test('variables ignore case and reach into subqueries', () => {
  valid('SELECT E FROM Employee e WHERE EXISTS (SELECT p FROM E.projects p WHERE P.leader = e)');
});

test('an inner variable hides an outer one', () => {
  valid(where('EXISTS (SELECT e FROM Department e WHERE e.budget > 0)'));
});

test('an undeclared variable gets the one that has the attribute', () => {
  reports('SELECT d FROM Employee e JOIN e.department d WHERE «x».budget > 0', 'undeclared-variable', {
    fixed: 'SELECT d FROM Employee e JOIN e.department d WHERE d.budget > 0',
  });
});

test("a subquery's variable ends with it", () => {
  reports(where("EXISTS (SELECT p FROM e.projects p) AND «p».name = 'x'"), 'undeclared-variable');
});

test('a variable is declared before another declaration uses it', () => {
  reports('SELECT e FROM Department d, IN («e».projects) p, Employee e', 'variable-before-declaration');
});

test('the variable that FROM forgot is added there', () => {
  reports('SELECT «e».name FROM Employee', 'undeclared-variable', { fixed: select('e.name') });
});

test('implicit variables stand for the one entity', () => {
  valid("FROM Employee WHERE this.age > 3 AND address.city = 'Oslo'");
  valid("UPDATE Employee SET name = 'x' WHERE (SELECT COUNT(m) FROM managedEmployees m) > 0");
});

test("an entity's name does not stand for its instances", () => {
  reports('SELECT «Employee» FROM Employee', 'undeclared-variable', {
    severity: 'warning',
    fixed: 'SELECT this FROM Employee',
  });
});

test('it needs no schema', () => {
  reports('SELECT «x» FROM Anything a', 'undeclared-variable', { schema: undefined });
});

test('a variable in text that could not be read is not blamed', () => {
  reports('SELECT p.name FROM Employee e WHERE e.age > 1 «JOIN e.projects p»', 'unexpected-text');
});

test("SQL's pseudo-columns are explained", () => {
  reports(where('e.hired < «SYSDATE»'), 'undeclared-variable', { fixed: where('e.hired < CURRENT_TIMESTAMP') });
  reports(where('«ROWNUM» < 5'), 'undeclared-variable', { message: /setMaxResults/ });
});

test('a capitalised word is sooner a string than a parameter', () => {
  reports(where('e.name = «Smith»'), 'undeclared-variable', { fixed: where("e.name = 'Smith'") });
});

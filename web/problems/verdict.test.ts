import { expect, test } from 'vitest';
import { companySchema as schema } from '../../core/samples/company.ts';
import { contextOf } from '../workers/context.ts';
import { describeGrammars } from './grammarNames.ts';
import { check } from './service.ts';
import { verdictOf } from './verdict.ts';

const verdictOn = (text) => verdictOf(check(contextOf({ schema }), text));

test.each([
  [['jpa-3.1', 'jpa-3.2', 'hibernate'], 'JPA 3.1+ · Hibernate'],
  [['jpa-3.2'], 'JPA 3.2'],
  [['jpa-1.0', 'jpa-2.0', 'jpa-2.1', 'eclipselink'], 'JPA 1.0–2.1 · EclipseLink'],
])('%j is "%s"', (ids, words) => {
  expect(describeGrammars(ids)).toBe(words);
});

test('a valid query has its grammars and its types', () => {
  expect(verdictOn('SELECT e.name, COALESCE(e.age, 0) FROM Employee e')).toEqual({
    tone: 'success',
    count: undefined,
    grammars: 'Valid in JPA 2.0+ · EclipseLink · Hibernate',
    returns: '(String, Integer)',
  });
  expect(verdictOn('DELETE FROM Employee e').returns).toBe('int (rows changed)');
});

test('a type that is not known is not passed off as Object', () => {
  expect(verdictOn('SELECT e.name, e.nothing FROM Employee e').returns).toBe('(String, ?)');
  expect(verdictOn('SELECT e.nothing FROM Employee e').returns).toBeUndefined();
});

test('a query that only another grammar accepts names that one', () => {
  expect(verdictOn('SELECT e FROM Employee e LIMIT 5')).toMatchObject({
    count: '1 error',
    grammars: 'Valid in Hibernate',
  });
});

test('a wrong name is valid nowhere, although its syntax fits', () => {
  expect(verdictOn('SELECT e.a, e.b FROM Employee e')).toMatchObject({
    count: '2 errors',
    grammars: 'Syntax fits JPA 1.0+ · EclipseLink · Hibernate',
  });
  expect(verdictOn('SELECT FROM WHERE').grammars).toBe('No grammar accepts it');
});

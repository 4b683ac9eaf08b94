import { expect, test } from 'vitest';
import { deriveGrammar } from './derive.ts';
import { lookUpKeyword, lookUpRule } from './registry.ts';

test('a keyword has a role, a first version and its grammars', () => {
  expect(lookUpKeyword('treat')).toMatchObject({ role: 'function', since: '2.1', reservedSince: '2.1' });
  expect(lookUpKeyword('order  by')).toMatchObject({ keyword: 'ORDER BY', role: 'clause', since: '1.0' });
  expect(lookUpKeyword('nulls')?.grammars).toEqual(['jpa-3.2', 'eclipselink', 'hibernate']);
  expect(lookUpKeyword('REGEXP')).toMatchObject({ role: 'operator', since: undefined, grammars: ['eclipselink'] });
  expect(lookUpKeyword('UNKNOWN')).toMatchObject({ role: 'reserved', grammars: [] });
  expect(lookUpKeyword('salary')).toBeUndefined();
});

test('a rule knows the keywords that start it under a grammar', () => {
  expect(lookUpRule('statement')?.startsWith).toEqual(['DELETE', 'FROM', 'SELECT', 'UPDATE']);
  expect(lookUpRule('statement', 'hibernate')?.startsWith).toEqual([
    'DELETE',
    'FROM',
    'INSERT',
    'SELECT',
    'UPDATE',
    'WITH',
  ]);
  expect(lookUpRule('join')?.startsWith).toEqual(['INNER', 'JOIN', 'LEFT']);
  expect(lookUpRule('aggregate_expression')?.startsWith).toEqual(['AVG', 'COUNT', 'MAX', 'MIN', 'SUM']);
  expect(lookUpRule('conditional_expression', 'jpa-2.0')?.startsWith).toEqual(
    expect.arrayContaining(['NOT', 'EXISTS', 'CASE', 'LOWER']),
  );
  expect(lookUpRule('conditional_expression', 'jpa-1.0')?.startsWith).not.toContain('CASE');
});

test('a derived grammar cannot redefine JPQL or use a name that would not parse', () => {
  const derive = (name) => () =>
    deriveGrammar('jpa-3.2', { id: 'mine', functions: [{ name, parameters: [], returns: 'String', help: '' }] });
  expect(derive('lower')).toThrow(/part of standard JPQL/);
  expect(derive('two words')).toThrow(/cannot be the name/);
});

import { expect, test } from 'vitest';
import { firstFixed, reports, select, valid, where } from '../analysis/testing.ts';
import { parse } from './parse.ts';

const hibernate = { grammar: 'hibernate' } as const;

test('operators from Java are translated', () => {
  reports(where('e.age «==» 1'), 'foreign-syntax', { fixed: where('e.age = 1') });
  reports(where('e.age > 1 «&&» e.active'), 'foreign-syntax', { fixed: where('e.age > 1 AND e.active') });
  reports(where('e.age < 1 «||» e.manager.age > 9'), 'foreign-syntax', {
    fixed: where('e.age < 1 OR e.manager.age > 9'),
  });
  reports(where('«!»e.active'), 'foreign-syntax', { fixed: where('NOT e.active') });
});

test('Java methods become attributes and functions', () => {
  reports(select('«e.getName»()'), 'foreign-syntax', { fixed: select('e.name') });
  reports(select('«e.projects.size»()'), 'foreign-syntax', { ...hibernate, fixed: select('SIZE(e.projects)') });
});

test('the habits of SQL are explained', () => {
  reports(select('«*»'), 'select-star', { fixed: select('e') });
  reports(select('«e.*»'), 'select-star', { ...hibernate, fixed: select('e') });
  reports(select('«TOP 3» e'), 'no-limit');
  reports(`${select('e')}«;»`, 'foreign-syntax', { fixed: select('e') });
  reports(`${select('e')} «FOR UPDATE»`, 'foreign-syntax', { message: /setLockMode/ });
  reports(where("e.hired > «DATE '2020-01-31'»"), 'foreign-syntax', { fixed: where("e.hired > {d '2020-01-31'}") });
  reports(where('e.manager «NOT NULL»'), 'foreign-syntax', { fixed: where('e.manager IS NOT NULL') });
  reports("UPDATE Employee e SET e.age = 1 «AND» e.name = 'x'", 'foreign-syntax', {
    fixed: "UPDATE Employee e SET e.age = 1, e.name = 'x'",
  });
});

test('other parameter styles are rewritten', () => {
  reports(where('e.age = «?»'), 'bad-parameter', { fixed: where('e.age = ?1') });
  reports(where('e.age = «@age»'), 'foreign-syntax', { fixed: where('e.age = :age') });
  reports(where('e.age = «:filter.age»'), 'bad-parameter', { fixed: where('e.age = :age') });
});

test('two dashes are a comment only before words', () => {
  reports(`${select('e')} «-- all of them»`, 'foreign-syntax');
  valid(where('e.age --1 > 2'));
});

test.each([
  ['e.age «≥» 1', 'e.age >= 1'],
  ['e.age «&lt;» 1', 'e.age < 1'],
  ['e.age «&lt;=» 1', 'e.age <= 1'],
  ['e.age «NOT =» 1', 'e.age <> 1'],
  ['e.age > «–»1', 'e.age > -1'],
  ["e.name «EQUALS» 'a'", "e.name = 'a'"],
  ['e.manager «NOT IS» NULL', 'e.manager IS NOT NULL'],
  ['e.age «IS» NOT IN (1)', 'e.age  NOT IN (1)'],
  ['e.age > 1«,» e.id > 2', 'e.age > 1 AND e.id > 2'],
  ['e.age BETWEEN 1«,» 2', 'e.age BETWEEN 1 AND 2'],
  ['e.name LIKE «%da%»', "e.name LIKE '%da%'"],
  ['e.name = «?name»', 'e.name = :name'],
  ['e.name «:=name»', 'e.name = :name'],
  ['e.«"name"» = :name', 'e.name = :name'],
  ['«e.manager INSTANCEOF Employee»', 'TYPE(e.manager) = Employee'],
  ['e.active «SORT» BY e.name', 'e.active ORDER BY e.name'],
  ['e.active ORDER BY e.name «DESCENDING»', 'e.active ORDER BY e.name DESC'],
])('%s is read as %s', (typed, meant) => {
  reports(where(typed), 'foreign-syntax', { fixed: where(meant) });
});

test.each([
  [`${select('e')} LEFT «FETCH JOIN» e.manager`, `${select('e')} LEFT JOIN FETCH e.manager`],
  [`${select('e')} «AND» e.age > 1`, where('e.age > 1')],
  ['UPDATE Employee e SET e.age «+=» 1', 'UPDATE Employee e SET e.age = e.age + 1'],
  ['UPDATE Employee e SET e.age = 1 «SET» e.rating = 2', 'UPDATE Employee e SET e.age = 1 , e.rating = 2'],
  ['UPDATE «FROM» Employee e SET e.age = 1', 'UPDATE  Employee e SET e.age = 1'],
])('%s is read as %s', (typed, fixed) => {
  reports(typed, 'foreign-syntax', { fixed });
});

test('what has no safe rewrite is only explained', () => {
  reports(`${select('e')} ORDER BY e.name «:direction»`, 'foreign-syntax', { message: /direction/ });
  reports(select('e.name, «DISTINCT» e.age'), 'foreign-syntax', { message: /directly after SELECT/ });
  reports('SELECT e «FROM» :entity e', 'missing-part', { message: /cannot stand for a name/ });
});

test('a Java string is unwrapped', () => {
  reports(`«"${select('e')}"»`, 'unexpected-text', { fixed: select('e') });
});

test('bare question marks are numbered at once', () => {
  expect(firstFixed(where('e.age > ? AND e.name = ?'))).toBe(where('e.age > ?1 AND e.name = ?2'));
});

test('*= before a sum gets no rewrite, which would multiply only its first term', () => {
  const query = 'UPDATE Employee e SET e.age *= 1 + 2';
  reports(query.replace('*=', '«*=»'), 'foreign-syntax', { fixed: query });
});

test('a late question mark is not offered the number of the first', () => {
  const { problems } = parse(where(Array(30).fill('e.age = ?').join(' OR ')));
  expect(problems[0].fixes[0].edits.at(-1).text).toBe('?30');
  expect(problems.at(-1)).toMatchObject({ code: 'bad-parameter', fixes: [] });
});

import { expect, test } from 'vitest';
import { firstFixed, select, where } from '../../analysis/testing.ts';
import { parse } from '../parse.ts';

test.each([
  ['e.active IS TRUE', 'e.active = TRUE'],
  ['e.age % 2 = 0', 'MOD(e.age, 2) = 0'],
  ['e.age IN [1, 2]', 'e.age IN (1, 2)'],
  ['e.age MEMBER OF :ages', 'e.age IN :ages'],
  ['e.name = : name', 'e.name = :name'],
  ['e.hired < CURRENT DATE', 'e.hired < CURRENT_DATE'],
  ['e.hired < LocalDate.now()', 'e.hired < CURRENT_DATE'],
  ['LEN(e.name) > 1', 'LENGTH(e.name) > 1'],
  ['ISNULL(e.email)', 'e.email IS NULL'],
  ['e.skills.contains(:skill)', ':skill MEMBER OF e.skills'],
])('%s becomes %s', (typed, meant) => {
  expect(firstFixed(where(typed))).toBe(where(meant));
});

test('IS NOT TRUE has no rewrite, since it also holds for null', () => {
  expect(firstFixed(where('e.active IS NOT TRUE'))).toBe(where('e.active IS NOT TRUE'));
});

test('a class gets its NEW, and a star its variable', () => {
  expect(firstFixed(select('com.acme.Badge(e.name)'))).toBe(select('NEW com.acme.Badge(e.name)'));
  expect(firstFixed(select('COUNT(e.*)'))).toBe(select('COUNT(e)'));
});

test('a variable gets the name that the query uses', () => {
  expect(firstFixed('SELECT e FROM Employee JOIN e.projects p')).toBe('SELECT e FROM Employee e JOIN e.projects p');
  expect(firstFixed(`${select('e')} JOIN e.projects WHERE pr.id = 1`)).toBe(
    `${select('e')} JOIN e.projects pr WHERE pr.id = 1`,
  );
});

test('a reserved word is renamed wherever it is the variable', () => {
  expect(firstFixed('SELECT member FROM Member member WHERE member.id = 1', { schema: undefined })).toBe(
    'SELECT m FROM Member m WHERE m.id = 1',
  );
});

test('a new variable hides no outer one', () => {
  const outer = (inner) => `SELECT m FROM Employee m WHERE EXISTS (${inner})`;
  expect(firstFixed(outer('SELECT member FROM Employee member WHERE member.manager = m'))).toBe(
    outer('SELECT m2 FROM Employee m2 WHERE m2.manager = m'),
  );
  expect(firstFixed(outer('SELECT d FROM Department d JOIN d.employees WHERE m.age > 1'))).toBe(
    outer('SELECT d FROM Department d JOIN d.employees e WHERE m.age > 1'),
  );
});

test('contains has a rewrite for a string too', () => {
  const [{ fixes }] = parse(where('e.name.contains(:part)')).problems;
  expect(fixes.map(({ edits }) => edits[0]?.text)).toContain('LOCATE(:part, e.name) > 0');
});

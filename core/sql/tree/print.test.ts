import { expect, test } from 'vitest';
import { binary, bound, chain, column, not, number, select, string, table } from './build.ts';
import { printSql } from './print.ts';
import { template, templateFault } from './template.ts';

const [a, b, c] = ['a', 'b', 'c'].map((name) => column(undefined, name));
const printed = (value) => printSql(select([value])).text.slice('SELECT '.length);

test.each([
  [binary(a, '-', binary(b, '-', c)), 'a - (b - c)'],
  [binary(binary(a, '-', b), '-', c), 'a - b - c'],
  [binary(binary(a, '+', b), '*', c), '(a + b) * c'],
  [binary(binary(a, '=', b), '=', c), '(a = b) = c'],
  [chain('AND', [chain('OR', [a, b]), not(c)]), '(a OR b) AND NOT c'],
  [{ kind: 'prefix', operator: '-', operand: number(-1) }, '-(-1)'],
  [binary(template('?1 + 1', binary(a, '*', b)), '*', c), '((a * b) + 1) * c'],
  [binary(template('f(?*)', binary(a, '+', b), c), '*', c), 'f(a + b, c) * c'],
  [binary(template('f(?) + f(?)', a, b), '*', c), '(f(a) + f(b)) * c'],
  [template("'?1' || ?1", a), "'?1' || a"],
])('parentheses stand where they are needed: %#', (value, text) => {
  expect(printed(value)).toBe(text);
});

test('names and strings stay in their place', () => {
  const statement = select([column('order', 'a"b'), string("it's \\")], { from: table('Zoë', 'order') });
  expect(printSql(statement).text).toBe(`SELECT "order"."a""b", 'it''s \\'\nFROM "Zoë" "order"`);
  expect(() => printed(number('1 + x'))).toThrow('is not a number');
});

test('a slot that is used twice has one number', () => {
  const [first, second] = [bound('x'), bound('x')];
  const { text, slots } = printSql(select([first, second, first]));
  expect(text).toBe('SELECT $1, $2, $1');
  expect(slots).toEqual([first.slot, second.slot]);
});

test.each(['a) + (b', 'f(', "'open", 'a; b', 'a -- b', 'a /* b', '$$a$$', "E'\\' + '", ' '])(
  'the template %j is refused',
  (text) => {
    expect(templateFault(text)).toBeDefined();
  },
);

test('a template may hold anything inside quotes', () => {
  expect(templateFault(`replace(?1, ');--', '$') || "a;b"`)).toBeUndefined();
});

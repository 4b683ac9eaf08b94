import { expect, test } from 'vitest';
import { BASIC } from '../schema/basic-types.ts';
import { fromSqlText, toSqlText } from './conversion.ts';
import { scalarOf } from './scalars.ts';

test.each([
  ['Long', '9007199254740993', '9007199254740993'],
  ['Long', '42', 42],
  ['Long', '42.000', 42],
  ['BigDecimal', '1.50', '1.50'],
  ['Double', '38.5000000000000000', 38.5],
  ['Double', 'NaN', 'NaN'],
  ['Float', '0.33333333333333333333', 0.33333334],
  ['Boolean', 'f', false],
  ['Instant', '2024-01-31 08:00:00+00', '2024-01-31T08:00:00Z'],
  ['OffsetTime', '08:00:00+01', '08:00:00+01:00'],
  ['byte[]', '\\x00ff', '00ff'],
])('%s %s is read as %j', (type, text, cell) => {
  expect(fromSqlText(scalarOf(BASIC[type]), text)).toBe(cell);
});

test.each([
  ['Integer', ' 12 ', '12'],
  ['Long', 2n ** 62n, '4611686018427387904'],
  ['String', 12, '12'],
  ['Instant', new Date(0), '1970-01-01T00:00:00.000Z'],
  ['LocalDateTime', '2024-01-31T08:30', '2024-01-31T08:30'],
])('%s %s is sent as %j', (type, value, text) => {
  expect(toSqlText(scalarOf(BASIC[type]), value)).toBe(text);
});

test.each([
  ['Integer', 1.5, 'must be a whole number (Integer), not 1.5'],
  ['Byte', 128, 'must be a whole number from -128 to 127 (Byte), not 128'],
  ['BigDecimal', '1,5', 'must be a number (BigDecimal), not "1,5"'],
  ['LocalDate', '2023-02-29', 'must be a date such as 2024-01-31, not "2023-02-29"'],
  ['Boolean', 'yes', 'must be true or false, not "yes"'],
  ['Character', 'ab', 'must be one character, not "ab"'],
  ['String', ['a'], 'must be a string, not a list'],
])('%s refuses %j', (type, value, message) => {
  expect(() => toSqlText(scalarOf(BASIC[type]), value)).toThrow(message);
});

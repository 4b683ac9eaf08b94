import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SAMPLES } from '../samples/index.ts';
import { metamodelOf } from '../schema/metamodel.ts';
import { readDataset } from './check.ts';
import { MAX_PROBLEMS, MAX_ROWS } from './limits.ts';
import { ID, itemModel } from './testing.ts';

const company = metamodelOf(SAMPLES.company.schema);
const bookshop = metamodelOf(SAMPLES.bookshop.schema);
const messages = (metamodel, data) => readDataset(metamodel, data).problems.map(({ message }) => message);
const readOne = (attribute, value) =>
  readDataset(itemModel([{ name: 'x', ...attribute }]).metamodel, { Item: [{ id: 1, x: value }] });

test.each(Object.values(SAMPLES))('the data of $id fits its schema', ({ schema, data }) => {
  expect(messages(metamodelOf(schema), data)).toEqual([]);
});

describe('values', () => {
  test.each([
    ['Long', '9223372036854775807', '9223372036854775807'],
    ['Long', 12n, 12],
    ['Long', '12', 12],
    ['BigDecimal', '0.10000000000000000001', '0.10000000000000000001'],
    ['BigDecimal', '1.50', 1.5],
    ['LocalDate', '2024-02-29T00:00', '2024-02-29'],
    ['LocalTime', '09:30', '09:30:00'],
    ['LocalDateTime', '2024-01-31 09:30:00.250', '2024-01-31T09:30:00.25'],
    ['Instant', '2024-01-31T09:30:00+00', '2024-01-31T09:30:00Z'],
    ['OffsetDateTime', '2024-01-31T09:30:00+0530', '2024-01-31T09:30:00+05:30'],
    ['Duration', 'P1DT90M', 'PT25H30M'],
    ['Duration', 'PT-60.50S', 'PT-1M-0.5S'],
    ['String', 150, '150'],
    ['int', undefined, 0],
    ['Money', 'anything', 'anything'],
  ])('%s %s reads as %s', (type, value, expected) => {
    expect(readOne({ type }, value)).toEqual({ data: { Item: [{ id: 1, x: expected }] }, problems: [] });
  });

  test.each([
    [{ type: 'Integer' }, 2 ** 31, 'outside the range of Integer'],
    [{ type: 'Long' }, '9223372036854775808', 'outside the range of Long'],
    [{ type: 'Long' }, 1.5, 'not a whole number'],
    [{ type: 'Float' }, 1e39, 'outside the range'],
    [{ type: 'BigDecimal' }, '1e999999999', 'more than 1,000 digits'],
    [{ type: 'BigDecimal', column: { precision: 4, scale: 2 } }, 1.234, '2 decimal places'],
    [{ type: 'BigDecimal', column: { precision: 4, scale: 2 } }, 100, '2 digits before the point'],
    [{ type: 'int' }, null, 'cannot be null'],
    [{ type: 'LocalDate' }, '2023-02-29', 'not a day of the calendar'],
    [{ type: 'LocalDate' }, '2023-02-28T10:00', 'has a time of day'],
    [{ type: 'LocalDateTime' }, '2023-02-28T10:00Z', 'time zone'],
    [{ type: 'String', column: { length: 3 } }, 'four', 'longer than the 3 characters'],
    [{ type: 'String' }, 'a\0', 'cannot store'],
    [{ type: 'String' }, ['a'], 'not an array'],
    [{ type: 'Status' }, 'GONE', 'not a constant of Status (ACTIVE, ON_LEAVE)'],
    [{ type: 'String', collection: 'set' }, ['a', 'a'], 'holds "a" twice'],
    [
      { type: 'String', collection: 'map', key: { type: 'int' } },
      [
        [1, 'a'],
        ['1', 'b'],
      ],
      'the key 1 twice',
    ],
    [{ type: 'String', collection: 'map', key: { type: 'int' } }, { 1: 'a' }, '[key, value] pairs'],
  ])('%o refuses %o', (attribute, value, reason) => {
    const { problems } = readOne(attribute, value);
    expect(problems).toMatchObject([
      { entity: 'Item', row: 0, attribute: 'x', reason: expect.stringContaining(reason) },
    ]);
  });
});

describe('keys and references', () => {
  test('an id is unique across a hierarchy', () => {
    expect(messages(company, { Project: [{ id: 1, name: 'a' }], SmallProject: [{ id: '1', name: 'b' }] })).toEqual([
      'SmallProject, row 1, id: A row of Project already has the id 1.',
    ]);
  });

  test('tells required values, unique values and dangling references', () => {
    const Employee = [
      { id: 1, name: 'a', email: 'x' },
      { id: 2, email: 'x', projects: [7] },
    ];
    expect(messages(company, { Employee })).toEqual([
      'Employee, row 2, name: It needs a value.',
      'Employee, row 2, projects: No Project has the id 7.',
      'Employee, row 2, email: Another row of Employee already has "x", and email must be unique.',
    ]);
  });

  test('a reference to a subtype needs a row of that subtype', () => {
    const sub = { name: 'Sub', extends: 'Item', attributes: [] };
    const { metamodel } = itemModel([{ name: 'sub', type: 'Sub', relation: 'manyToOne' }], { entities: [sub] });
    expect(messages(metamodel, { Item: [{ id: 1, sub: 1 }] })).toEqual([
      'Item, row 1, sub: The id 1 is that of Item, not of Sub.',
    ]);
  });

  test('a one-to-one and a one-to-many share no target', () => {
    const { metamodel } = itemModel([
      { name: 'twin', type: 'Item', relation: 'oneToOne' },
      { name: 'parts', type: 'Item', relation: 'oneToMany' },
    ]);
    const Item = [1, 2].map((id) => ({ id, twin: 1, parts: [2] }));
    expect(readDataset(metamodel, { Item }).problems.map(({ row, path }) => [row, path])).toEqual([
      [1, ['twin']],
      [1, ['parts', 0]],
    ]);
  });

  test('a unique constraint goes by column names', () => {
    const attributes = [ID, { name: 'zipCode', type: 'String' }, { name: 'item', type: 'Item', relation: 'manyToOne' }];
    const { metamodel } = itemModel([], {
      entities: [{ name: 'Slot', attributes, uniqueConstraints: [['zip_code', 'item_id']] }],
    });
    const Slot = [
      { id: 1, zipCode: 'a', item: 1 },
      { id: 2, zipCode: 'a' },
      { id: 3, zipCode: 'a', item: 1 },
    ];
    expect(messages(metamodel, { Item: [{ id: 1 }], Slot })).toEqual([
      expect.stringMatching(/^Slot, row 3.*zipCode with item must be unique/),
    ]);
  });

  test('@MapsId fills in either end, and refuses two that differ', () => {
    const Book = [1, 2].map((id) => ({ id, title: 't' }));
    const read = (row) => readDataset(bookshop, { Book, Stock: [{ copies: 1, ...row }] });
    const whole = [{ id: { store: 's', bookId: 1 }, book: 1, copies: 1 }];
    expect(read({ id: { store: 's' }, book: 1 }).data.Stock).toEqual(whole);
    expect(read({ id: { store: 's', bookId: 1 } }).data.Stock).toEqual(whole);
    expect(read({ id: { store: 's', bookId: 1 }, book: 2 }).problems[0].reason).toContain(
      'shares its column with book',
    );
  });
});

describe('bad input', () => {
  test.each([
    [[], 'must be an object'],
    [{ employee: [{}] }, 'Did you mean "Employee"?'],
    [{ Employee: {} }, 'must be an array'],
    [{ Employee: [1] }, 'A row must be an object'],
    [{ Department: [{ id: 1, employees: [1] }] }, 'Set Employee.department instead'],
    [{ Department: Array(MAX_ROWS + 1) }, 'the limit is 250,000 rows'],
  ])('case %# is told', (data, message) => {
    expect(messages(company, data)).toEqual([expect.stringContaining(message)]);
  });

  test('problems stop at their limit', () => {
    expect(messages(company, { Employee: Array(500).fill(1) })).toHaveLength(MAX_PROBLEMS);
  });

  test("JavaScript's own names and cyclic types do no harm", () => {
    const names = ['__proto__', 'constructor'].map((name) => ({ name, type: 'String' }));
    const { metamodel } = itemModel([...names, { name: 'loop', type: 'Loop' }], {
      embeddables: [{ name: 'Loop', attributes: [{ name: 'again', type: 'Loop' }] }],
      entities: [{ name: 'Own', attributes: [{ name: 'self', type: 'Own', relation: 'oneToOne', id: true }] }],
    });
    const text = '{"Item":[{"id":1,"__proto__":"a"}],"Own":[{"self":1}]}';
    const { data, problems } = readDataset(metamodel, JSON.parse(text));
    expect([JSON.stringify(data), problems]).toEqual([text, []]);
  });

  test('any value in any attribute is read or refused, and what is read stays as it is', () => {
    const name = fc.constantFrom(...company.entities.get('Employee').attributes.keys());
    fc.assert(
      fc.property(name, fc.anything({ withBigInt: true }), (attribute, value) => {
        const { data, problems } = readDataset(company, { Employee: [{ id: 1, name: 'a', [attribute]: value }] });
        if (problems.length === 0) expect(readDataset(company, data)).toEqual({ data, problems });
        else expect(problems[0].message).toMatch(/^Employee, row 1, /);
      }),
      { seed: 4, numRuns: 500 },
    );
  });
});

import { expect, test } from 'vitest';
import { resultsToCsv, resultsToJson } from './export-results.ts';

const table = (types, rows) => ({ columns: types.map((type) => ({ name: 'x', type })), rows });
const lines = (csv) => csv.slice(1).trimEnd().split('\r\n');

test('CSV keeps every digit, and formulas as text', () => {
  const csv = resultsToCsv(
    table(
      ['Long', 'String', 'String'],
      [
        ['-9007199254740993', '=SUM(A1)', null],
        [1, '-1', ''],
      ],
    ),
  );
  expect(lines(csv)).toEqual(['x,x,x', `-9007199254740993,"'=SUM(A1)",`, `1,"'-1","'"`]);
});

test('CSV spreads an entity over columns, with its associations as ids', () => {
  const attributes = { id: 1, name: '@a', home: { embeddable: { city: 'Oslo' } }, boss: { entity: 'E', id: 2 } };
  const csv = resultsToCsv(table(['E'], [[null], [{ entity: 'E', id: 1, attributes }]]));
  expect(lines(csv)).toEqual(['x.id,x.name,x.home.city,x.boss', ',,,', `1,"'@a",Oslo,2`]);
});

test('a header that looks like a formula stays text', () => {
  expect(lines(resultsToCsv({ columns: [{ name: '-e.age', type: 'Integer' }], rows: [] }))).toEqual([`"'-e.age"`]);
});

test('JSON keeps columns that share a name apart', () => {
  expect(JSON.parse(resultsToJson(table(['Long', 'Long'], [['9007199254740993', null]])))).toEqual([
    { x: '9007199254740993', 'x (2)': null },
  ]);
});

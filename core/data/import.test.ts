import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SAMPLES } from '../samples/index.ts';
import { metamodelOf } from '../schema/metamodel.ts';
import { readDataset } from './check.ts';
import { entityToCsv } from './csv/write.ts';
import { generateDataset } from './generate/generate.ts';
import { importData } from './import.ts';
import { datasetToJson } from './json.ts';
import { MAX_FILE_BYTES } from './limits.ts';
import { anySchema, itemModel } from './testing.ts';

const item = itemModel([
  { name: 'fullName', type: 'String' },
  { name: 'price', type: 'BigDecimal' },
  { name: 'sold', type: 'LocalDate', column: { name: 'sold_on' } },
  { name: 'seen', type: 'LocalDateTime' },
  { name: 'ok', type: 'Boolean' },
  { name: 'status', type: 'Status' },
  { name: 'parent', type: 'Item', relation: 'manyToOne' },
  { name: 'tags', type: 'String', collection: 'set' },
]);
const read = (content, conventions = {}, { metamodel, entity } = item) =>
  importData(metamodel, {}, { content, entity, mode: 'replace', conventions });
const rowsIn = (...args) => {
  const result = read(...args);
  return result.ok ? result.data.Item : result.problems.map(({ message }) => message);
};

describe('CSV as it is really saved', () => {
  const clean = 'id,fullName,price,sold\n1,Émile,1234.5,2024-01-31\n2,"Berg, A",3,2024-02-01\n';
  const expected = [
    { id: 1, fullName: 'Émile', price: 1234.5, sold: '2024-01-31' },
    { id: 2, fullName: 'Berg, A', price: 3, sold: '2024-02-01' },
  ];
  test.each([
    ['clean', clean],
    ['a BOM and CRLF', Buffer.from(`\uFEFF${clean.replaceAll('\n', '\r\n')}`)],
    ['mixed line ends', clean.replace('\n', '\r').replace('\n', '\r\n')],
    ['UTF-16', Buffer.from(`\uFEFF${clean}`, 'utf16le')],
    ['Windows-1252', Buffer.from(clean, 'latin1')],
    ['a title and empty rows', `Items, January\n,,,\n\n${clean.replace('\n2', '\n,,,\n2')}\n\n`],
    ['other headers', clean.replace(/.*/, ' ID , Full Name,PRICE,sold_on')],
    ['spaces after commas', clean.replaceAll(/,(?! )/g, ', ')],
    ['empty columns', clean.replaceAll('\n', ',,\n')],
    ['German', 'sep=;\nid;full name;price;sold\n1;Émile;1.234,50 €;31.01.2024\n2;Berg, A;3;01.02.2024'],
    ['American', 'id\tfull name\tprice\tsold\n1\tÉmile\t$1,234.50\t1/31/2024\n2\tBerg, A\t3\t2/1/2024'],
    ['British', 'id|full name|price|sold\n1|Émile|1 234.5|31/01/2024\n2|Berg, A|3|01/02/2024'],
  ])('%s', (_, content) => {
    expect(rowsIn(content)).toEqual(expected);
  });

  test.each([
    ['sold', '31 Jan 2024', '2024-01-31'],
    ['sold', 'Wednesday, January 31st, 2024', '2024-01-31'],
    ['sold', '2024/1/31', '2024-01-31'],
    ['sold', '20240131', '2024-01-31'],
    ['sold', '1/31/2024 0:00', '2024-01-31'],
    ['seen', '1/31/2024 12:05 AM', '2024-01-31T00:05:00'],
    ['seen', '31.01.2024 1:05:09 pm', '2024-01-31T13:05:09'],
    ['price', '(12.50)', -12.5],
    ['price', '−0,5', -0.5],
    ['price', "1'234.5", 1234.5],
    ['price', '12345678901234567890.123456789', '12345678901234567890.123456789'],
    ['price', 'N/A', undefined],
    ['ok', 'WAHR', true],
    ['ok', 'no', false],
    ['status', 'On leave', 'ON_LEAVE'],
    ['fullName', '=""007""', '007'],
    ['fullName', 'N/A', 'N/A'],
    ['tags', 'a; b', ['a', 'b']],
  ])('%s spelled %s', (name, cell, value) => {
    expect(rowsIn(`id;${name}\n1;"${cell}"`)).toEqual([{ id: 1, [name]: value }]);
  });

  test.each([
    ['id;price\n1;1.234', 'Row 2, column B (price)', 'price', [1.234, 1234]],
    ['id,sold\n\n1,01/02/2024\n2,03/04/2024', 'Row 3, column B (sold)', 'sold', ['2024-02-01', '2024-01-02']],
    ['id,sold\n1,31-Jan-24', 'Row 2, column B (sold)', 'sold', ['2024-01-31', '1924-01-31', '2024-01-31']],
    ['id,sold\n1,45322', 'Row 2, column B (sold)', 'sold', ['2024-01-31', '2028-02-01']],
    ['id,fullName\n1,NULL', 'Row 2, column B (fullName)', 'fullName', [undefined, 'NULL']],
    ['id,colour\n1,red', 'Row 1, column B (colour)', 'id', [1]],
    ['id,price,sold\n1,2', 'Row 2, column C (sold)', 'price', [2]],
    ['id,parent_id\n1,9', 'Row 2, column B (parent_id)', 'parent', [undefined]],
  ])('%j is asked about once, and each choice settles it', (content, place, name, values) => {
    const [problem, ...more] = read(content).problems;
    expect([problem.message.split(':')[0], more]).toEqual([place, []]);
    expect(problem.choices.map(({ conventions }) => rowsIn(content, conventions)[0][name])).toEqual(values);
  });

  test.each([
    ['', 'The file is empty'],
    ['1,a\n2,b', 'No row names the attributes of Item'],
    ['id,price', 'no rows below'],
    ['PK\x03\x04\0\0', 'Save a workbook as CSV'],
    ['id,price\n1,abc', 'Row 2, column B (price): "abc" is not a number.'],
    ['id,price\n1,2,5', 'Row 2, column C: The row has more cells'],
    ['id,price\n1,10%', 'percentage'],
    ['id,price\n1.23457E+15,1', 'may have lost digits'],
    ['id,price,Price\n1,2,3', 'Row 1, column C (Price): Column B is price too.'],
    ['id,fullName\n1,a\n2,"cut', 'Row 3: A quoted cell is not closed'],
    ['title\nid,price\n1,2\n1,3', 'Row 4, column A (id): Another row of Item already has the id 1.'],
    ['price\n2', 'Row 2, id (no column has it): It needs a value.'],
    ['id,sold\n1,13/01/2024\n2,01/13/2024\n3,02/03/2024', 'Row 4, column B (sold): 02/03/2024 could'],
  ])('%j is refused', (content, message) => {
    expect(rowsIn(content)).toEqual([expect.stringContaining(message)]);
  });

  test.each([
    ['Cyrillic', [0xcc, 0xe8, 0xf0], 'windows-1251', 'Мир'],
    ['UTF-8 with a stray byte', [0xc3, 0xa9, 0xff], 'utf-8', 'é\uFFFD'],
  ])('%s is not taken for Windows-1252', (_, bytes, encoding, fullName) => {
    const content = Buffer.from([...Buffer.from('id,fullName\n1,'), ...bytes]);
    const [{ message, choices }] = read(content).problems;
    expect(message).toMatch(/^Line 2 /);
    expect(choices).toContainEqual({ label: expect.stringContaining(fullName), conventions: { encoding } });
    expect(rowsIn(content, { encoding })).toEqual([{ id: 1, fullName }]);
  });

  test('a file past the limit is not read', () => {
    expect(rowsIn(new Uint8Array(MAX_FILE_BYTES + 1))).toEqual(['The file is larger than the limit of 20 MB.']);
  });

  test('appended rows get the next generated ids', () => {
    const metamodel = metamodelOf(SAMPLES.company.schema);
    const request = { content: 'Name\nDesign', entity: metamodel.entities.get('Department'), mode: 'append' };
    expect(importData(metamodel, SAMPLES.company.data, request).data.Department.at(-1)).toEqual({
      id: 51,
      name: 'Design',
    });
  });

  test('unless told, a file replaces the rows only if it repeats an id', () => {
    const after = (content) => importData(item.metamodel, { Item: [{ id: 1 }] }, { content, entity: item.entity });
    expect(after('id\n2')).toMatchObject({ mode: 'append', data: { Item: [{ id: 1 }, { id: 2 }] } });
    expect(after('id\n2\n1')).toMatchObject({ mode: 'replace', data: { Item: [{ id: 2 }, { id: 1 }] } });
  });

  test('a damaged file is read or refused', () => {
    const junk = fc.string({ unit: fc.constantFrom(...'",;\n\r\'=.-/ 019e[\t') });
    fc.assert(
      fc.property(fc.nat(clean.length), fc.nat(5), junk, (at, cut, text) => {
        const result = read(clean.slice(0, at) + text + clean.slice(at + cut));
        if (result.ok) expect(readDataset(item.metamodel, result.data).problems).toEqual([]);
        else expect(result.problems).not.toEqual([]);
      }),
      { seed: 4, numRuns: 500 },
    );
  });
});

describe('JSON', () => {
  test('keeps every digit', () => {
    expect(rowsIn('\uFEFF{"Item": [{"id": 9007199254740993, "price": 0.10000000000000000001},]}')).toEqual([
      { id: '9007199254740993', price: '0.10000000000000000001' },
    ]);
  });

  test.each([
    ['[{"id": 1}\n {"id": 2}]', 'Line 2, column 2: A comma is missing'],
    ['[{"id": 1, "id": 2}]', 'given twice'],
    ['[{"id": 1, "price": "x"}]', 'Item, row 1, price: "x" is not a number.'],
    ['[{"id": 1, "__proto__": {}}]', 'no attribute "__proto__"'],
    ['['.repeat(100_000), 'nest at most'],
    ['{"id": 1}', 'is not an array of rows'],
  ])('case %# is refused', (content, message) => {
    expect(rowsIn(content)).toEqual([expect.stringContaining(message)]);
  });
});

describe('export', () => {
  test('text that looks like a formula stays text, and a negative number a number', () => {
    const rows = ['=1+1', '@x', '-2', 'a;=b'].map((fullName, id) => ({
      id,
      fullName,
      price: '-1.00000000000000000001',
    }));
    const cells = entityToCsv(item.entity, rows)
      .trim()
      .split('\r\n')
      .slice(1)
      .map((line) => line.split(',').slice(1, 3).join(' '));
    expect(cells).toEqual([`"'=1+1"`, `"'@x"`, `"'-2"`, '"a;=b"'].map((text) => `${text} -1.00000000000000000001`));
  });

  test('any text imports back the same', () => {
    const text = fc.string({ unit: fc.constantFrom(...'\'"=+-@ ,;\t\r\n\uFEFFaé', 'NULL'), maxLength: 6 });
    fc.assert(
      fc.property(fc.array(text, { minLength: 1 }), (texts) => {
        const rows = texts.map((fullName, id) => ({ id, fullName, price: 1.234, tags: [fullName] }));
        expect(rowsIn(entityToCsv(item.entity, rows))).toEqual(rows);
      }),
      { seed: 4, numRuns: 500 },
    );
  });

  test('the rows of any schema import back the same, as CSV and as JSON', () => {
    fc.assert(
      fc.property(anySchema, (schema) => {
        const metamodel = metamodelOf(schema);
        const { data } = readDataset(metamodel, generateDataset(metamodel, { rows: 4 }));
        for (const [name, rows] of Object.entries(data)) {
          const entity = metamodel.entities.get(name);
          for (const content of [entityToCsv(entity, rows), datasetToJson(data)]) {
            expect(importData(metamodel, data, { content, entity, mode: 'replace' })).toMatchObject({ data });
          }
        }
      }),
      { seed: 4, numRuns: 60 },
    );
  });
});

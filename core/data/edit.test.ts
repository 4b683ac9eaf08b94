import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SAMPLES } from '../samples/index.ts';
import { metamodelOf } from '../schema/metamodel.ts';
import { readDataset } from './check.ts';
import { editableText, editCell, editorColumns } from './edit.ts';
import { generateDataset } from './generate/generate.ts';
import { anySchema } from './testing.ts';

/** The first row after the edit, or the refusal. */
function edit({ schema, data }, entityName, name, text) {
  const metamodel = metamodelOf(schema);
  const entity = metamodel.entities.get(entityName);
  const column = editorColumns(entity).find((each) => each.name === name);
  const result = editCell(metamodel, data, { entity, row: 0, column }, text);
  return result.reason ?? result[entityName][0];
}

test.each([
  ['salary', '1,250.5', { salary: 1250.5 }],
  ['hired', '31 Jan 2024', { hired: '2024-01-31' }],
  ['address.city', "'", { address: { city: '' } }],
  ['projects', '101, 102', { projects: [101, 102] }],
])('%s takes %j', (name, text, expected) => {
  expect(edit(SAMPLES.company, 'Employee', name, text)).toMatchObject(expected);
});

test('an empty text is null', () => {
  expect(edit(SAMPLES.company, 'Employee', 'email', '')).not.toHaveProperty('email');
});

test.each([
  ['age', '', 'A primitive int needs a value.'],
  ['name', '', 'It needs a value.'],
  ['hired', '01/02/2024', 'could have the day or the month first'],
  ['department', '99', 'No Department has the id 99.'],
  ['email', 'bruno@example.com', 'must be unique'],
  ['id', '99', 'Other rows refer to this id, such as row 2 of Employee.'],
])('%s refuses %j', (name, text, reason) => {
  expect(edit(SAMPLES.company, 'Employee', name, text)).toContain(reason);
});

test('an id that derives from an association follows it', () => {
  const book = SAMPLES.bookshop.data.Ebook[0].id;
  expect(edit(SAMPLES.bookshop, 'Stock', 'book', String(book))).toMatchObject({ book, id: { bookId: book } });
});

test('the text of any cell reads back as the same value', () => {
  fc.assert(
    fc.property(anySchema, (schema) => {
      const metamodel = metamodelOf(schema);
      const { data } = readDataset(metamodel, generateDataset(metamodel, { rows: 2 }));
      for (const [name, [row]] of Object.entries(data)) {
        const entity = metamodel.entities.get(name);
        for (const column of editorColumns(entity)) {
          if (column.field.attribute.primitive && editableText(column, row) === '') continue;
          expect(editCell(metamodel, data, { entity, row: 0, column }, editableText(column, row))).toEqual(data);
        }
      }
    }),
    { seed: 4, numRuns: 30 },
  );
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SAMPLES } from '../samples/index.ts';
import { metamodelOf } from '../schema/metamodel.ts';
import { parameterText, readParameter } from './parameter-text.ts';
import { shapeOfType } from './shape.ts';

const shapeOf = (type) => shapeOfType(metamodelOf(SAMPLES.bookshop.schema).resolve(type));

test.each([
  ['Long', false, '9007199254740993', '9007199254740993'],
  ['String', false, ' 007 ', ' 007 '],
  ['LocalDateTime', false, '2024-01-31T09:30', '2024-01-31T09:30:00'],
  ['Book', false, '3', { entity: 'Book', id: 3 }],
  ['Parcel', false, '{"order": 1, "parcelNo": 2}', { entity: 'Parcel', id: { order: 1, parcelNo: 2 } }],
  ['Address', false, '{"city": "Oslo"}', { embeddable: { street: null, city: 'Oslo' } }],
  ['Object', false, '12', 12],
  ['Object', false, "'12'", '12'],
  ['Integer', true, '1, 2,null,', [1, 2, null]],
  ['String', true, `Oslo, 'a, b', O'Neill, "null"`, ['Oslo', 'a, b', "O'Neill", 'null']],
])('%s reads %#, and writes it back', (type, isMany, text, value) => {
  const shape = shapeOf(type);
  expect(readParameter(shape, isMany, text)).toEqual(value);
  expect(readParameter(shape, isMany, parameterText(shape, value))).toEqual(value);
});

test('a value that does not fit is refused with the reason', () => {
  expect(readParameter(shapeOf('Integer'), true, '1, x').reason).toBe('"x" is not a number.');
});

test('any list of texts reads back the same', () => {
  const text = fc.string({ unit: fc.constantFrom(...`'", a1`, 'null') });
  fc.assert(
    fc.property(fc.constantFrom('String', 'Object'), fc.array(text), (type, texts) => {
      expect(readParameter(shapeOf(type), true, parameterText(shapeOf(type), texts))).toEqual(texts);
    }),
    { seed: 4, numRuns: 500 },
  );
});

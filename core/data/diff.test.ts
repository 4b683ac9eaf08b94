import { expect, test } from 'vitest';
import { diffDatasets } from './diff.ts';
import { itemModel } from './testing.ts';

const { metamodel } = itemModel([
  { name: 'name', type: 'String' },
  { name: 'tags', type: 'String', collection: 'set' },
  { name: 'steps', type: 'String', collection: 'list', orderColumn: '' },
]);
const diff = (before, after) => diffDatasets(metamodel, { Item: before }, { Item: after });

test('finds updated, deleted and inserted rows by id', () => {
  expect(diff([{ id: 1, name: 'a' }, { id: 2 }, { id: 3 }], [{ id: 4 }, { id: 3 }, { id: 1, name: 'b' }])).toEqual([
    { entity: 'Item', before: { id: 1, name: 'a' }, after: { id: 1, name: 'b' }, changed: ['name'] },
    { entity: 'Item', before: { id: 2 }, changed: [] },
    { entity: 'Item', after: { id: 4 }, changed: [] },
  ]);
});

test('order counts only where it is stored, and absent is null or empty', () => {
  const [ab, ba] = [
    ['a', 'b'],
    ['b', 'a'],
  ];
  expect(diff([{ id: 1, tags: ab, steps: ab }], [{ id: 1, tags: ba, steps: ba }])[0].changed).toEqual(['steps']);
  expect(diff([{ id: 1 }], [{ id: '1', name: null, tags: [] }])).toEqual([]);
});

import { expect, test } from 'vitest';
import { SAMPLES } from '../samples/index.ts';
import { metamodelOf } from '../schema/metamodel.ts';
import { captionOf, cellText, entityResolver } from './cells.ts';

const resolve = entityResolver(metamodelOf(SAMPLES.company.schema), SAMPLES.company.data);

test.each([
  [{ entity: 'Parcel', id: { order: 1, parcelNo: 2 } }, 'Parcel #(1, 2)'],
  [{ new: 'com.example.Summary', args: ['a', null] }, 'Summary(a, null)'],
  [{ key: 'k', value: { embeddable: { city: 'Oslo', zip: 1 } } }, 'k = (Oslo, 1)'],
  [{ type: 'Ebook' }, 'Ebook'],
])('%j reads as %s', (cell, text) => {
  expect(cellText(cell)).toBe(text);
});

test('a reference gets its concrete type, its caption and both sides of its associations', () => {
  const project = resolve({ entity: 'Project', id: 101 });
  expect([project.entity, captionOf(project)]).toEqual(['LargeProject', SAMPLES.company.data.LargeProject[0].name]);
  expect(cellText(project.attributes.members)).toMatch(/^\[Employee #1, Employee #2, Employee #3/);
  expect(cellText(resolve({ entity: 'Department', id: 50 }).attributes.employees)).toBe('[]');
});

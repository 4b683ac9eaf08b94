import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SAMPLES } from '../../samples/index.ts';
import { metamodelOf } from '../../schema/metamodel.ts';
import { readDataset } from '../check.ts';
import { anySchema, ID, itemModel } from '../testing.ts';
import { addGeneratedRows, generateDataset } from './generate.ts';

const company = metamodelOf(SAMPLES.company.schema);

test.each(Object.values(SAMPLES))('every entity of $id gets its rows', ({ schema }) => {
  const metamodel = metamodelOf(schema);
  const data = generateDataset(metamodel, { rows: 30 });
  expect(readDataset(metamodel, data).problems).toEqual([]);
  expect(schema.entities.map(({ name }) => data[name].length)).toEqual(schema.entities.map(() => 30));
});

test('the seed decides the rows', () => {
  expect(generateDataset(company, { seed: 7 })).toEqual(generateDataset(company, { seed: 7 }));
  expect(generateDataset(company, { seed: 7 })).not.toEqual(generateDataset(company, { seed: 8 }));
});

test('values suit their names, some are null, and managers form a tree', () => {
  const { Employee } = generateDataset(company, { rows: 40 });
  expect(Employee[0]).toMatchObject({ id: 1, version: 0, name: 'Ada Berg' });
  expect(Employee.filter(({ age }) => age < 18 || age > 67)).toEqual([]);
  expect(Employee.filter(({ email }) => email && !email.endsWith('@example.com'))).toEqual([]);
  expect(Employee.filter(({ id, manager }) => manager >= id)).toEqual([]);
  expect(new Set(Employee.map(({ department }) => typeof department))).toEqual(new Set(['number', 'undefined']));
});

test('added rows leave the others alone, and take the next ids', () => {
  const { data } = readDataset(company, SAMPLES.company.data);
  const more = addGeneratedRows(company, data, [company.entities.get('Department')], { rows: 2 });
  expect(more.Department.slice(-2).map(({ id }) => id)).toEqual([51, 52]);
  expect({ ...more, Department: more.Department.slice(0, -2) }).toEqual(data);
});

test('entities that require each other one to one all get rows', () => {
  const needs = (type) => ({ name: 'other', type, relation: 'oneToOne', optional: false });
  const { metamodel } = itemModel([needs('Twin')], { entities: [{ name: 'Twin', attributes: [ID, needs('Item')] }] });
  const { Item, Twin } = generateDataset(metamodel, { rows: 200 });
  expect([Item.length, Twin.length]).toEqual([200, 200]);
});

test('a read-only reference agrees with the column that it mirrors', () => {
  const { metamodel } = itemModel([
    { name: 'parentId', type: 'long', column: { name: 'parent_id' } },
    { name: 'parent', type: 'Item', relation: 'manyToOne', joinColumns: [{ name: 'parent_id', insertable: false }] },
  ]);
  const { Item } = generateDataset(metamodel);
  expect(Item).toHaveLength(10);
  expect(Item.map(({ parent }) => parent)).toEqual(Item.map(({ parentId }) => parentId));
});

test('a one-to-many over the column of a many-to-one gets no members of its own', () => {
  const over = (name, relation) => ({ name, relation, type: 'Item', joinColumns: [{ name: 'parent_id' }] });
  const { Item } = generateDataset(itemModel([over('parent', 'manyToOne'), over('children', 'oneToMany')]).metamodel);
  expect([Item.some(({ parent }) => parent), Item.some(({ children }) => children)]).toEqual([true, false]);
});

test('an entity gets only as many rows as its keys allow', () => {
  const { metamodel } = itemModel([{ name: 'status', type: 'Status', column: { unique: true, nullable: false } }]);
  expect(
    generateDataset(metamodel)
      .Item.map(({ status }) => status)
      .sort(),
  ).toEqual(['ACTIVE', 'ON_LEAVE']);
});

test('the rows for any schema satisfy it, and hardly any entity goes without', () => {
  const counts = [];
  fc.assert(
    fc.property(anySchema, fc.nat(), (schema, seed) => {
      const metamodel = metamodelOf(schema);
      const data = generateDataset(metamodel, { seed, rows: 6 });
      expect(readDataset(metamodel, data).problems).toEqual([]);
      counts.push(...schema.entities.map(({ name }) => data[name]?.length ?? 0));
    }),
    { seed: 4, numRuns: 100 },
  );
  expect(counts.filter((count) => count === 0).length / counts.length).toBeLessThan(0.02);
});

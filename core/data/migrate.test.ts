import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SAMPLES } from '../samples/index.ts';
import { metamodelOf } from '../schema/metamodel.ts';
import { renameDefinition } from '../schema/rename.ts';
import { readDataset } from './check.ts';
import { generateDataset } from './generate/generate.ts';
import { migrateDataset } from './migrate.ts';
import { guessRenames } from './renames.ts';
import { removeRows } from './repair.ts';
import { anySchema, itemModel } from './testing.ts';

const { schema, data } = SAMPLES.company;
const messages = ({ losses }) => losses.map(({ message }) => message);
const change = (from, to, rows) => migrateDataset({ Item: rows }, itemModel(from).schema, itemModel(to).schema, []);

test('renames lose nothing, each in the names that the one before left', () => {
  const renames = [
    { kind: 'type', name: 'Employee', to: 'Person' },
    { kind: 'attribute', owner: 'Person', name: 'id', to: 'key' },
    { kind: 'attribute', owner: 'Address', name: 'city', to: 'town' },
    { kind: 'attribute', owner: 'Project', name: 'leader', to: 'lead' },
    { kind: 'constant', owner: 'PhoneType', name: 'WORK', to: 'OFFICE' },
  ];
  const result = migrateDataset(data, schema, renames.reduce(renameDefinition, schema), renames);
  expect(result.losses).toEqual([]);
  expect(result.data.Person[0]).toMatchObject({
    key: 1,
    address: { town: 'Lyon' },
    phones: [
      ['OFFICE', '555-0101'],
      ['MOBILE', '555-0102'],
    ],
  });
  expect(result.data.LargeProject.map(({ lead }) => lead)).toEqual(data.LargeProject.map(({ leader }) => leader));
});

test.each([
  { kind: 'type', name: 'Department', to: 'Unit' },
  { kind: 'attribute', owner: 'Employee', name: 'age', to: 'years' },
  { kind: 'constant', owner: 'Status', name: 'ACTIVE', to: 'AT_WORK' },
])('a rename of $name that was typed into the text is recognised', (rename) => {
  const renamed = renameDefinition(schema, rename);
  expect(migrateDataset(data, schema, renamed)).toEqual({
    ...migrateDataset(data, schema, renamed, [rename]),
    losses: [],
  });
});

test('an enum is recognised under a new name, and a name that was taken is no rename', () => {
  const rename = { kind: 'type', name: 'Status', to: 'State' };
  expect(guessRenames(schema, renameDefinition(schema, rename))).toEqual([rename]);
  expect(guessRenames(schema, renameDefinition(schema, { ...rename, to: 'PhoneType' }))).toEqual([]);
});

test('a new type keeps the values that fit it', () => {
  const result = change(
    [{ name: 'x', type: 'String' }],
    [{ name: 'x', type: 'Integer' }],
    [
      { id: 1, x: '12' },
      { id: 2, x: 'a' },
    ],
  );
  expect(result.data.Item).toEqual([{ id: 1, x: 12 }, { id: 2 }]);
  expect(messages(result)).toEqual(['Item.x loses 1 value. "a" is not a number.']);
});

test('one value becomes a collection, and a collection of one a value', () => {
  const [one, many] = [[{ name: 'x', type: 'String' }], [{ name: 'x', type: 'String', collection: 'list' }]];
  expect(change(one, many, [{ id: 1, x: 'a' }]).data.Item).toEqual([{ id: 1, x: ['a'] }]);
  expect(
    change(many, one, [
      { id: 1, x: ['a'] },
      { id: 2, x: ['a', 'b'] },
    ]).data.Item,
  ).toEqual([{ id: 1, x: 'a' }, { id: 2 }]);
});

test('a new required attribute costs no row', () => {
  const result = change([], [{ name: 'title', type: 'String', column: { nullable: false } }], [{ id: 1 }]);
  expect(result.data.Item).toEqual([{ id: 1, title: expect.any(String) }]);
  expect(messages(result)).toEqual(['Item.title needs a value, so one is made up for 1 row.']);
});

test('references follow an id that gains a part', () => {
  const parent = { name: 'parent', type: 'Item', relation: 'manyToOne' };
  const { Item } = change(
    [parent],
    [parent, { name: 'code', type: 'String', id: true }],
    [{ id: 1 }, { id: 2, parent: 1 }],
  ).data;
  expect(Item[1].parent).toEqual({ id: 1, code: Item[0].code });
});

test('an association keeps its data when its other side comes to own it', () => {
  const side = (name, mappedBy) => ({ name, mappedBy, type: 'Item', relation: 'manyToMany' });
  const rows = [{ id: 1, follows: [3] }, { id: 2, follows: [3] }, { id: 3 }];
  expect(change([side('follows'), side('fans', 'follows')], [side('follows', 'fans'), side('fans')], rows)).toEqual({
    data: { Item: [{ id: 1 }, { id: 2 }, { id: 3, fans: [1, 2] }] },
    losses: [],
  });
});

test('references to an entity that loses its id are told as lost', () => {
  const parent = { name: 'parent', type: 'Item', relation: 'manyToOne' };
  const from = itemModel([parent]).schema;
  const to = { ...from, entities: [{ name: 'Item', attributes: [{ name: 'id', type: 'Long' }, parent] }] };
  expect(messages(migrateDataset({ Item: [{ id: 1, parent: 1 }] }, from, to))).toEqual([
    'Item.parent loses 1 value. Item has no id to refer to.',
  ]);
});

test('no edit of an attribute drops a value without telling', () => {
  const edits = [
    { id: true },
    { id: false },
    { type: 'Integer' },
    { type: 'Place' },
    { collection: 'set' },
    { collection: undefined },
  ];
  fc.assert(
    fc.property(anySchema, fc.nat(), fc.constantFrom(...edits), (from, pick, edit) => {
      const all = from.entities.flatMap(({ attributes }) => attributes);
      const edited = (attribute) => (attribute === all[pick % all.length] ? { ...attribute, ...edit } : attribute);
      const to = {
        ...from,
        entities: from.entities.map((entity) => ({ ...entity, attributes: entity.attributes.map(edited) })),
      };
      const before = generateDataset(metamodelOf(from), { rows: 3 });
      const { data: after, losses } = migrateDataset(before, from, to);
      const vanished = Object.entries(before).flatMap(([entity, rows]) =>
        rows.flatMap((row, index) =>
          Object.keys(row)
            .filter((name) => after[entity]?.[index]?.[name] === undefined)
            .map((name) => ({ entity, name })),
        ),
      );
      const isTold = ({ entity, name }) =>
        losses.some((loss) => loss.entity === entity && (loss.attribute ?? name).startsWith(name));
      expect(vanished.filter((value) => !isTold(value))).toEqual([]);
      expect(readDataset(metamodelOf(to), after).problems).toEqual([]);
    }),
    { seed: 4, numRuns: 60 },
  );
});

test('a removed entity takes the references to it', () => {
  const result = migrateDataset(data, schema, {
    ...schema,
    entities: schema.entities.filter(({ name }) => name !== 'SmallProject'),
  });
  expect(messages(result)).toEqual([
    expect.stringMatching(/^SmallProject loses \d rows\. The entity is gone/),
    expect.stringMatching(/^Employee\.projects loses \d values\. No Project has the id/),
  ]);
  expect(result.data.Employee).toHaveLength(data.Employee.length);
});

test('removing a row takes the rows that cannot be without it', () => {
  const shop = SAMPLES.bookshop;
  const index = shop.data.Order.findIndex(({ id }) => id === shop.data.Parcel[0].order);
  const { losses } = removeRows(metamodelOf(shop.schema), shop.data, 'Order', new Set([index]));
  expect(losses.map(({ entity, attribute }) => [entity, attribute])).toEqual([
    ['Parcel', undefined],
    ['OrderLine', 'order'],
  ]);
});

test('from any schema to any other the data fits, and to the same one it is unchanged', () => {
  fc.assert(
    fc.property(anySchema, anySchema, (from, to) => {
      const rows = generateDataset(metamodelOf(from), { rows: 4 });
      expect(readDataset(metamodelOf(to), migrateDataset(rows, from, to).data).problems).toEqual([]);
      expect(migrateDataset(rows, from, { ...from })).toEqual({
        data: readDataset(metamodelOf(from), rows).data,
        losses: [],
      });
    }),
    { seed: 4, numRuns: 40 },
  );
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generateDataset } from '../../data/generate/generate.ts';
import { anySchema } from '../../data/testing.ts';
import { SAMPLES } from '../../samples/index.ts';
import { metamodelOf } from '../../schema/metamodel.ts';
import { labOn } from '../script/testing.ts';
import { createEntityManagerFactory } from './create-factory.ts';

const { database } = labOn(SAMPLES.company);

async function loadEverything(em, schema) {
  const all = new Set();
  for (const { name } of schema.entities)
    for (const entity of await em.createQuery(`SELECT e FROM ${name} e`).getResultList()) all.add(entity);
  const objects = [...all];
  for (const object of objects) {
    for (const { name, type } of object.type.attributes.values()) {
      const value = await object.load(name);
      if (value && type.kind === 'embeddable') objects.push(value);
    }
  }
  return [...all];
}

/** Reads every entity, deletes them all and persists them again, which has to give back the very same rows. */
async function expectRoundTrip(model) {
  await database().load(model);
  const before = await database().snapshot();
  const sent = [];
  const factory = createEntityManagerFactory(database(), { onStatement: ({ sql }) => sent.push(sql) });
  try {
    const em = factory.createEntityManager();
    const transaction = em.getTransaction();
    transaction.begin();
    const detached = await loadEverything(em, model.schema);
    em.clear();
    const all = [];
    for (const entity of detached) all.push(await em.merge(entity));
    await transaction.commit();
    expect(sent.filter((sql) => /^(INSERT|UPDATE|DELETE)/.test(sql))).toEqual([]);

    transaction.begin();
    for (const entity of all) await em.remove(entity);
    await transaction.commit();
    expect(Object.values(await database().snapshot()).flat()).toEqual([]);

    transaction.begin();
    for (const entity of all) await em.persist(entity);
    await transaction.commit();
  } finally {
    await factory.close();
  }
  expect(comparable(await database().snapshot())).toEqual(comparable(before));
}

/** Without versions, and with the entries of each map in one order. */
function comparable(data) {
  const tidy = (key, value) => (key === 'version' ? undefined : Array.isArray(value?.[0]) ? value.toSorted() : value);
  return JSON.parse(JSON.stringify(data, tidy));
}

test.each(Object.values(SAMPLES))('$title survives a round trip', expectRoundTrip);

test('any schema survives a round trip', async () => {
  // No provider can insert or delete rows whose required references form a circle.
  const relaxed = anySchema.map((schema) =>
    JSON.parse(JSON.stringify(schema, (key, value) => (key === 'optional' ? undefined : value))),
  );
  for (const schema of fc.sample(relaxed, { seed: 7, numRuns: 12 }))
    await expectRoundTrip({ schema, data: generateDataset(metamodelOf(schema), { rows: 3 }) });
}, 180_000);

test('what the samples do not map survives a round trip', async () => {
  const id = { name: 'id', type: 'Long', id: true };
  const schema = {
    version: 1,
    entities: [
      {
        name: 'Shelf',
        attributes: [
          id,
          { name: 'boxes', type: 'Box', relation: 'oneToMany', joinColumns: [{ name: 'shelf_id' }], orderColumn: '' },
          {
            name: 'byCode',
            type: 'Box',
            relation: 'manyToMany',
            collection: 'map',
            key: { type: 'String', attribute: 'code' },
          },
          { name: 'favourite', type: 'Box', relation: 'manyToOne', joinTable: { name: 'favourites' } },
          { name: 'constructor', type: 'Label' },
          { name: 'notes', type: 'String', collection: 'list', fetch: 'eager' },
        ],
      },
      { name: 'Box', attributes: [id, { name: 'code', type: 'String' }] },
    ],
    embeddables: [
      {
        name: 'Label',
        attributes: [
          { name: 'box', type: 'Box', relation: 'manyToOne' },
          { name: 'words', type: 'String', collection: 'set' },
        ],
      },
    ],
  };
  const data = {
    Box: [1, 2, 3].map((id) => ({ id, code: `c${id}` })),
    Shelf: [
      {
        id: 1,
        boxes: [3, 1],
        byCode: [['c2', 2]],
        favourite: 2,
        constructor: { box: 1, words: ['w'] },
        notes: ['n', 'n'],
      },
      { id: 2 },
    ],
  };
  await expectRoundTrip({ schema, data });
});

import fc from 'fast-check';
import { BASIC } from '../schema/basic-types.ts';
import type { AttributeDefinition, EntityDefinition, Schema } from '../schema/format.ts';
import { metamodelOf } from '../schema/metamodel.ts';

export const ID: AttributeDefinition = { name: 'id', type: 'Long', id: true };

/** A model whose first entity is `Item`, with an id and the given attributes. */
export function itemModel(attributes: readonly AttributeDefinition[], rest: Partial<Schema> = {}) {
  const schema: Schema = {
    version: 1,
    enums: [{ name: 'Status', constants: ['ACTIVE', 'ON_LEAVE'] }],
    ...rest,
    entities: [{ name: 'Item', attributes: [ID, ...attributes] }, ...(rest.entities ?? [])],
  };
  const metamodel = metamodelOf(schema);
  const entity = metamodel.entities.get('Item');
  if (!entity) throw new Error('Item is not an entity.');
  return { schema, metamodel, entity };
}

const ENTITY_COUNT = 4;
const entityName = fc.nat(ENTITY_COUNT - 1).map((index) => `E${index}`);
const rarely = fc.nat(4).map((number) => number === 0);

type Unnamed = Omit<AttributeDefinition, 'name'>;

const basicAttribute: fc.Arbitrary<Unnamed> = fc.record({
  type: fc.constantFrom(...Object.keys(BASIC), 'int', 'char', 'boolean', 'Status'),
  column: fc.record(
    { nullable: fc.boolean(), unique: rarely, length: fc.integer({ min: 8, max: 20 }) },
    { requiredKeys: [] },
  ),
});

const anyAttribute = fc.oneof<fc.Arbitrary<Unnamed>[]>(
  basicAttribute,
  basicAttribute,
  fc.constantFrom<Unnamed[]>(
    { type: 'Place' },
    { type: 'BigDecimal', column: { precision: 3, scale: 2 } },
    { type: 'String', column: { length: 2, unique: true } },
    { type: 'String', collection: 'set' },
    { type: 'Place', collection: 'list', orderColumn: '' },
    { type: 'Integer', collection: 'map', key: { type: 'Status' } },
  ),
  fc.record({ type: entityName, relation: fc.constantFrom('manyToOne', 'oneToOne'), optional: fc.boolean() }),
  fc.record({ type: entityName, relation: fc.constantFrom('oneToMany', 'manyToMany') }),
  entityName.map((type) => ({ type: 'String', collection: 'map', key: { type } })),
);

/** Ids of every kind. One that derives from another entity takes it from an earlier one, as any valid schema must. */
function anyId(index: number): fc.Arbitrary<AttributeDefinition[]> {
  const own: AttributeDefinition[][] = [
    ...['Long', 'int', 'String', 'UUID'].map((type) => [{ ...ID, type }]),
    [{ ...ID, type: 'Key' }],
    [ID, { name: 'code', type: 'String', id: true }],
  ];
  const derived = Array.from({ length: index }, (_, parent): AttributeDefinition[][] => [
    [{ name: 'parent', type: `E${parent}`, relation: 'oneToOne', id: true }],
    [
      { name: 'parent', type: `E${parent}`, relation: 'manyToOne', id: true },
      { name: 'line', type: 'int', id: true },
    ],
  ]);
  return fc.constantFrom(...own, ...derived.flat());
}

function anyEntity(index: number): fc.Arbitrary<EntityDefinition> {
  const attributes = fc.array(anyAttribute, { maxLength: 6 });
  return fc.tuple(anyId(index), attributes).map(([id, more]) => ({
    name: `E${index}`,
    attributes: [...id, ...more.map((attribute, at) => ({ ...attribute, name: `a${at}` }))],
  }));
}

/** Schemas with composite and derived ids, required cycles, unique columns and a subtype. */
export const anySchema: fc.Arbitrary<Schema> = fc
  .tuple(
    fc.tuple(...Array.from({ length: ENTITY_COUNT }, (_, index) => anyEntity(index))),
    anyAttribute,
    fc.constantFrom('singleTable', 'joined', 'tablePerClass'),
  )
  .map(([entities, extra, inheritance]) => ({
    version: 1,
    entities: [
      ...entities.map((entity) => (entity.name === 'E0' ? { ...entity, inheritance } : entity)),
      { name: 'Sub', extends: 'E0', attributes: [{ ...extra, name: 'extra' }] },
    ],
    enums: [{ name: 'Status', constants: ['ACTIVE', 'ON_LEAVE', 'RETIRED'] }],
    embeddables: [
      {
        name: 'Place',
        attributes: [
          { name: 'city', type: 'String' },
          { name: 'floor', type: 'int' },
        ],
      },
      {
        name: 'Key',
        attributes: [
          { name: 'region', type: 'String' },
          { name: 'number', type: 'int' },
        ],
      },
    ],
  }));

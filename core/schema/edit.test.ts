import { describe, expect, test } from 'vitest';
import { bookshopSchema } from '../samples/bookshop.ts';
import { companySchema } from '../samples/company.ts';
import { catalogOf } from './catalog.ts';
import { checkSchema } from './check.ts';
import {
  addConstant,
  putAssociation,
  putFunction,
  removeAttribute,
  removeConstant,
  removeFunction,
  removeType,
  updateType,
} from './edit.ts';
import { mergeSchemas } from './merge.ts';
import { renameDefinition } from './rename.ts';

const typeIn = (schema, name) => catalogOf(schema).find(name)?.definition;
const attributeIn = (schema, label) => catalogOf(schema).findAttribute(...label.split('.'))?.attribute;
const renameAttribute = (schema, owner, name, to) => renameDefinition(schema, { kind: 'attribute', owner, name, to });

function* renamesOf(schema) {
  for (const { definition } of catalogOf(schema).entries) {
    const owner = definition.name;
    yield { kind: 'type', name: owner, to: 'Renamed' };
    for (const { name } of definition.attributes ?? []) yield { kind: 'attribute', owner, name, to: 'renamed' };
    for (const name of definition.constants ?? []) yield { kind: 'constant', owner, name, to: 'RENAMED' };
  }
}

describe('renaming', () => {
  test.each([companySchema, bookshopSchema])(
    'anything in $package leaves no loose end, and can be reversed',
    (schema) => {
      for (const rename of renamesOf(schema)) {
        const renamed = renameDefinition(schema, rename);
        expect(renamed).not.toEqual(schema);
        expect(checkSchema(renamed)).toEqual([]);
        expect(renameDefinition(renamed, { ...rename, name: rename.to, to: rename.name })).toEqual(schema);
      }
    },
  );

  test('what a rename leaves alone is shared', () => {
    const renamed = renameAttribute(companySchema, 'Department', 'budget', 'funds');
    expect(typeIn(renamed, 'LargeProject')).toBe(typeIn(companySchema, 'LargeProject'));
    expect(renamed.enums).toBe(companySchema.enums);
  });

  test('an id attribute takes the field of its id class along', () => {
    const renamed = renameAttribute(bookshopSchema, 'Parcel', 'parcelNo', 'position');
    expect(typeIn(renamed, 'ParcelId').constructors[0][1].name).toBe('position');
  });

  const schema = {
    version: 1,
    entities: [
      {
        name: 'Shop',
        className: 'a.b.Shop',
        extends: 'Base',
        overrides: [{ path: 'site.city', column: { name: 'town' } }],
        uniqueConstraints: [['CODE', 'other']],
        constructors: [
          [
            { name: 'code', type: 'String' },
            { name: 'site', type: 'Site' },
          ],
        ],
        attributes: [
          { name: 'code', type: 'String' },
          { name: 'parent', type: 'Shop', relation: 'manyToOne', joinColumns: [{ referencedColumn: 'code' }] },
          {
            name: 'near',
            type: 'Shop',
            relation: 'manyToMany',
            collection: 'map',
            key: { type: 'String', attribute: 'code' },
            orderBy: 'site.city DESC, code',
          },
          {
            name: 'routes',
            type: 'Site',
            collection: 'map',
            key: { type: 'Site' },
            overrides: [{ path: 'key.city' }, { path: 'value.city' }],
          },
        ],
      },
    ],
    mappedSuperclasses: [
      {
        name: 'Base',
        typeParameters: ['Shop'],
        attributes: [
          { name: 'id', type: 'Shop' },
          { name: 'site', type: 'Site' },
        ],
      },
    ],
    embeddables: [{ name: 'Site', attributes: [{ name: 'city', type: 'String' }] }],
  };

  test('paths through an embeddable follow', () => {
    expect(typeIn(renameAttribute(schema, 'Site', 'city', '$&'), 'Shop')).toMatchObject({
      overrides: [{ path: 'site.$&' }],
      attributes: [
        {},
        {},
        { orderBy: 'site.$& DESC, code' },
        { overrides: [{ path: 'key.$&' }, { path: 'value.$&' }] },
      ],
    });
  });

  test('map keys, constructors and default column names follow', () => {
    expect(typeIn(renameAttribute(schema, 'Shop', 'code', 'sign'), 'Shop')).toMatchObject({
      uniqueConstraints: [['sign', 'other']],
      constructors: [[{ name: 'sign' }, { name: 'site' }]],
      attributes: [
        { name: 'sign' },
        { joinColumns: [{ referencedColumn: 'sign' }] },
        { key: { attribute: 'sign' } },
        {},
      ],
    });
  });

  test('a type takes its class name along, but not a type variable of the same name', () => {
    const renamed = renameDefinition(schema, { kind: 'type', name: 'Shop', to: 'Store' });
    expect(typeIn(renamed, 'Store').className).toBe('a.b.Store');
    expect(attributeIn(renamed, 'Base.id').type).toBe('Shop');
  });

  test('removing an attribute drops what named it', () => {
    const shop = typeIn(removeAttribute(schema, 'Shop', 'code'), 'Shop');
    expect(shop.uniqueConstraints).toEqual([]);
    expect(shop.attributes[1].key).toEqual({ type: 'String' });
    expect(shop.attributes[1].orderBy).toBe('site.city DESC');
  });
});

describe('removing', () => {
  test.each([companySchema, bookshopSchema])('any type of $package leaves at most a composite id to mend', (schema) => {
    for (const { definition } of catalogOf(schema).entries) {
      const removed = removeType(schema, definition.name);
      expect(typeIn(removed, definition.name)).toBeUndefined();
      expect(checkSchema(removed).filter(({ code }) => code !== 'schema-missing-id')).toEqual([]);
    }
  });

  test('subclasses move up, and keep what they inherited', () => {
    expect(attributeIn(removeType(bookshopSchema, 'BaseEntity'), 'Ebook.id').id).toBe(true);
    expect(typeIn(removeType(bookshopSchema, 'Book'), 'Ebook').extends).toBe('BaseEntity');
  });

  test('an owning side takes its inverse along, but not the other way round', () => {
    expect(
      attributeIn(removeAttribute(companySchema, 'Employee', 'department'), 'Department.employees'),
    ).toBeUndefined();
    expect(attributeIn(removeAttribute(companySchema, 'Department', 'employees'), 'Employee.department')).toBeDefined();
  });

  test('constants, functions and properties come and go', () => {
    expect(
      typeIn(removeConstant(addConstant(companySchema, 'Status', 'NEW'), 'Status', 'ACTIVE'), 'Status').constants,
    ).toEqual(['ON_LEAVE', 'RETIRED', 'NEW']);
    const declared = putFunction(companySchema, { name: 'f', parameters: [], returns: 'int' });
    const renamed = putFunction(declared, { name: 'g', parameters: [], returns: 'int' }, 'f');
    expect(removeFunction(renamed, 'g')).toStrictEqual(companySchema);
    expect(typeIn(updateType(companySchema, 'Employee', { table: undefined }), 'Employee')).not.toHaveProperty('table');
  });
});

describe('associations', () => {
  test.each([
    ['manyToOne', undefined, { relation: 'oneToMany', mappedBy: 'link' }],
    ['oneToMany', 'back', { relation: 'manyToOne' }],
    ['oneToOne', undefined, { relation: 'oneToOne', mappedBy: 'link' }],
    ['manyToMany', undefined, { relation: 'manyToMany', mappedBy: 'link' }],
  ])('%s is created with its other side', (relation, mappedBy, other) => {
    const edited = putAssociation(companySchema, 'Project', { name: 'link', type: 'Department', relation }, 'back');
    expect(attributeIn(edited, 'Project.link').mappedBy).toBe(mappedBy);
    expect(attributeIn(edited, 'Department.back')).toEqual({ name: 'back', type: 'Project', ...other });
    expect(checkSchema(edited)).toEqual([]);
  });

  test('saving either side as it is changes nothing', () => {
    expect(putAssociation(companySchema, 'Project', attributeIn(companySchema, 'Project.members'), 'projects')).toEqual(
      companySchema,
    );
    expect(
      putAssociation(companySchema, 'Employee', attributeIn(companySchema, 'Employee.projects'), 'members'),
    ).toEqual(companySchema);
  });

  test('the other side follows a change of relation, target or direction', () => {
    const department = attributeIn(companySchema, 'Employee.department');
    const put = (changes, other) => putAssociation(companySchema, 'Employee', { ...department, ...changes }, other);
    expect(attributeIn(put({ relation: 'oneToOne' }, 'employees'), 'Department.employees').relation).toBe('oneToOne');
    expect(attributeIn(put({}, undefined), 'Department.employees')).toBeUndefined();
    const moved = put({ type: 'Project' }, 'employees');
    expect(attributeIn(moved, 'Department.employees')).toBeUndefined();
    expect(attributeIn(moved, 'Project.employees').mappedBy).toBe('department');
  });
});

describe('merging', () => {
  const schemaOf = (name, ...entities) => ({ version: 1, package: name, entities });

  test('a type is replaced where it stands, and others keep their package', () => {
    const merged = mergeSchemas(companySchema, bookshopSchema);
    expect(merged.embeddables.map(({ name }) => name)).toEqual(['Address', 'StockId']);
    expect(typeIn(merged, 'Address').className).toBe('com.example.bookshop.Address');
    expect(typeIn(merged, 'Employee')).toBe(typeIn(companySchema, 'Employee'));
    expect(checkSchema(merged)).toEqual([]);
  });

  test('merging a schema into itself or into nothing gives that schema', () => {
    expect(mergeSchemas(companySchema, companySchema)).toEqual(companySchema);
    expect(mergeSchemas({ version: 1, entities: [] }, companySchema)).toEqual(companySchema);
  });

  test('a type that changes its kind is not kept twice', () => {
    const merged = mergeSchemas(companySchema, schemaOf('p', { name: 'Address', attributes: [] }));
    expect(merged.embeddables).toBeUndefined();
    expect(catalogOf(merged).find('Address').section).toBe('entities');
  });

  test('the same class under a new entity name replaces the old one', () => {
    const unit = { ...typeIn(companySchema, 'Department'), name: 'Unit', className: 'com.example.company.Department' };
    const merged = mergeSchemas(companySchema, schemaOf(undefined, unit));
    expect(merged.entities[1].name).toBe('Unit');
    expect(attributeIn(merged, 'Employee.department').type).toBe('Unit');
  });

  test('an unknown type is found by its Java name', () => {
    const attributes = ['q.Person', 'Person'].map((type, at) => ({ name: `a${at}`, type, relation: 'manyToOne' }));
    const merged = mergeSchemas(
      schemaOf('p', { name: 'A', attributes }),
      schemaOf('q', { name: 'User', className: 'q.Person', attributes: [] }),
    );
    expect(typeIn(merged, 'A').attributes.map(({ type }) => type)).toEqual(['User', 'User']);
  });
});

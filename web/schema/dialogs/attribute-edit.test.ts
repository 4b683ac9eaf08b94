import { describe, expect, test } from 'vitest';
import { bookshopSchema } from '../../../core/samples/bookshop.ts';
import { companySchema } from '../../../core/samples/company.ts';
import { otherSideOf } from '../../../core/schema/associations.ts';
import { catalogOf } from '../../../core/schema/catalog.ts';
import { checkSchema } from '../../../core/schema/check.ts';
import { putAttribute } from '../../../core/schema/edit.ts';
import { renameDefinition } from '../../../core/schema/rename.ts';
import { editOf, faultsOf, tidy } from './attribute-edit.ts';
import { printConstructors, readConstructors } from './signatures.ts';

const find = (schema, label) => catalogOf(schema).findAttribute(...label.split('.'))?.attribute;

/** The dialog of `Owner.name`, after the user has made some changes. */
function formOf(label, changes = {}, other = undefined, schema = companySchema) {
  const catalog = catalogOf(schema);
  const [owner, name] = label.split('.');
  const original = find(schema, label);
  const otherName = other ?? (original && otherSideOf(catalog, original)?.attribute.name) ?? '';
  return { schema, owner, original, otherName, attribute: tidy(catalog, { name, ...original, ...changes }, original) };
}

function save(form) {
  expect(Object.values(faultsOf(form)).filter(Boolean)).toEqual([]);
  const { renames, change } = editOf(form);
  const schema = change(renames.reduce(renameDefinition, form.schema));
  expect(checkSchema(schema).filter(({ severity }) => severity !== 'info')).toEqual([]);
  return schema;
}

describe('the attribute dialog', () => {
  test.each([companySchema, bookshopSchema])('changes nothing in $package when saved as it opened', (schema) => {
    for (const { definition } of catalogOf(schema).managed) {
      for (const { name } of definition.attributes)
        expect(save(formOf(`${definition.name}.${name}`, {}, undefined, schema))).toEqual(schema);
    }
  });

  test('leaves an unusual pair as it was written', () => {
    const odd = putAttribute(companySchema, 'Employee', {
      ...find(companySchema, 'Employee.department'),
      relation: 'oneToOne',
    });
    expect(save(formOf('Department.employees', {}, undefined, odd))).toEqual(odd);
    expect(
      find(save(formOf('Employee.department', { name: 'unit' }, undefined, odd)), 'Department.employees'),
    ).toMatchObject({ relation: 'oneToMany', mappedBy: 'unit' });
  });

  test('renames both sides at once', () => {
    const schema = save(formOf('Employee.manager', { name: 'boss' }, 'reports'));
    expect(find(schema, 'Employee.reports').mappedBy).toBe('boss');
    expect(find(schema, 'Employee.managedEmployees')).toBeUndefined();
  });

  test('choosing an entity makes an association, and a basic type unmakes it', () => {
    expect(find(save(formOf('Employee.email', { type: 'Department' })), 'Employee.email')).toEqual({
      name: 'email',
      type: 'Department',
      relation: 'manyToOne',
    });
    const schema = save(formOf('Employee.department', { type: 'String' }));
    expect(find(schema, 'Employee.department').relation).toBeUndefined();
    expect(find(schema, 'Department.employees')).toBeUndefined();
  });

  test('any association can become any other', () => {
    for (const label of [
      'Employee.department',
      'Department.employees',
      'Employee.projects',
      'Project.members',
      'Employee.manager',
    ]) {
      for (const relation of ['oneToOne', 'manyToOne', 'oneToMany', 'manyToMany']) {
        expect(find(save(formOf(label, { relation })), label).relation).toBe(relation);
      }
    }
  });

  test('a new side pairs with an association that already leads back', () => {
    const schema = save(formOf('Employee.led', { type: 'Project', relation: 'oneToMany' }, 'leader'));
    expect(find(schema, 'Employee.led').mappedBy).toBe('leader');
    expect(find(schema, 'Project.leader')).toEqual(find(companySchema, 'Project.leader'));
  });

  test('a map gets a key, and loses it with the map', () => {
    expect(formOf('Employee.skills', { collection: 'map' }).attribute.key).toEqual({ type: 'String' });
    expect(formOf('Employee.phones', { collection: 'set' }).attribute).not.toHaveProperty('key');
  });

  test('refuses names that are taken, also in a subclass or the target', () => {
    expect(faultsOf(formOf('Project.name', { name: 'budget' })).name).toContain('taken');
    expect(faultsOf(formOf('Project.name', { name: '1st' })).name).toContain('digit');
    expect(faultsOf(formOf('Project.leader', {}, 'projects')).otherName).toContain('taken');
    expect(faultsOf(formOf('Employee.mentor', { type: 'Employee' }, 'mentor')).otherName).toContain('taken');
  });
});

describe('constructors as text', () => {
  test('read back as they were printed', () => {
    const constructors = [
      [],
      [
        { name: 'bytes', type: 'byte[]' },
        { name: 'day', type: 'java.sql.Date' },
      ],
    ];
    expect(readConstructors(printConstructors(constructors))).toEqual({ constructors });
  });

  test('need no parentheses, and may have type arguments', () => {
    expect(readConstructors('Map<String, List<Long>> ids').constructors).toEqual([[{ name: 'ids', type: 'Map' }]]);
  });

  test('name the parameter that is wrong', () => {
    expect(readConstructors('(String name, int)').fault).toContain('"int"');
  });
});

import { describe, expect, test } from 'vitest';
import { checkSchema } from './check.ts';
import { pathText } from './schema-problem.ts';

const id = { name: 'id', type: 'Long', id: true };
const entity = (name, ...attributes) => ({ name, attributes: [id, ...attributes] });
const problemsOf = (content) => checkSchema({ version: 1, entities: [], ...content });
const summaryOf = (content) => problemsOf(content).map((p) => `${p.severity} ${p.code} ${pathText(p.path)}`);

describe('types', () => {
  test('names are unique across all lists', () => {
    expect(summaryOf({ entities: [entity('A')], enums: [{ name: 'A', constants: [] }] })).toEqual([
      'error schema-duplicate-name enums[0].name',
    ]);
  });

  test('constants and functions are unique', () => {
    const declared = (name) => ({ name, parameters: [], returns: 'int' });
    expect(
      summaryOf({ enums: [{ name: 'E', constants: ['X', 'X'] }], functions: [declared('f'), declared('F')] }),
    ).toEqual(['error schema-duplicate-name enums[0].constants[1]', 'error schema-duplicate-name functions[1].name']);
  });

  test('an id may be inherited, or come from an unknown superclass', () => {
    const bare = (name, superclass) => ({ name, extends: superclass, attributes: [] });
    expect(
      summaryOf({
        entities: [bare('A'), bare('B', 'Base'), bare('C', 'Absent')],
        mappedSuperclasses: [entity('Base')],
      }),
    ).toEqual(['warning schema-missing-id entities[0].name', 'info schema-unknown-type entities[2].extends']);
  });

  test('cyclic inheritance is reported on the cycle only', () => {
    const entities = [
      ['A', 'B'],
      ['B', 'A'],
      ['C', 'A'],
    ].map(([name, parent]) => ({ ...entity(name), extends: parent }));
    expect(problemsOf({ entities }).map((p) => p.message)).toEqual([
      'A inherits from itself: A extends B extends A.',
      'B inherits from itself: B extends A extends B.',
    ]);
  });

  test('cyclic embedding', () => {
    const embeddables = [
      ['A', 'B'],
      ['B', 'A'],
      ['C', 'A'],
    ].map(([name, type]) => ({ name, attributes: [{ name: 'x', type }] }));
    expect(problemsOf({ embeddables }).map((p) => p.message)).toEqual([
      'A embeds itself, through B.x.',
      'B embeds itself, through A.x.',
    ]);
  });

  test('an enum is no superclass', () => {
    expect(summaryOf({ entities: [{ ...entity('A'), extends: 'E' }], enums: [{ name: 'E', constants: [] }] })).toEqual([
      'error schema-superclass entities[0].extends',
    ]);
  });

  test('the SQL of a function uses only its parameters', () => {
    const withSql = (sql) => ({ functions: [{ name: 'f', parameters: ['String'], returns: 'int', sql }] });
    expect(summaryOf(withSql("g(?1, '?7')"))).toEqual([]);
    expect(summaryOf(withSql('g(?1, ?2)'))).toEqual(['error schema-function-sql functions[0].sql']);
  });
});

describe('attributes', () => {
  const child = entity(
    'Child',
    { name: 'parent', type: 'Parent', relation: 'manyToOne' },
    { name: 'sibling', type: 'Child', relation: 'manyToOne' },
  );
  const check = (attribute) => problemsOf({ entities: [entity('Parent', { name: 'x', ...attribute }), child] });
  const children = { type: 'Child', relation: 'oneToMany' };

  test.each([
    { ...children, mappedBy: 'parent', orderBy: 'sibling.id DESC, id' },
    { ...children, collection: 'map', key: { type: 'Long', attribute: '' } },
    { type: 'String', collection: 'list', orderBy: 'DESC' },
  ])('accepts %j', (attribute) => expect(check(attribute)).toEqual([]));

  test.each([
    [{ type: 'Strng' }, 'info', 'Did you mean "String"?'],
    [{ type: 'Absent', relation: 'oneToMany', mappedBy: 'any' }, 'info', 'Absent is not defined'],
    [{ name: 'first name', type: 'int' }, 'warning', 'not a Java name'],
    [{ type: 'Child' }, 'warning', 'needs a "relation"'],
    [{ type: 'String', relation: 'manyToOne' }, 'error', 'needs an entity'],
    [{ type: 'Child', relation: 'manyToOne', collection: 'set' }, 'error', 'cannot be a set'],
    [{ type: 'String', collection: 'set', id: true }, 'error', 'cannot be the id'],
    [{ type: 'String', collection: 'map' }, 'warning', 'needs a "key"'],
    [{ ...children, mappedBy: 'parnt' }, 'error', 'Did you mean "parent"?'],
    [{ ...children, mappedBy: 'id' }, 'error', 'must then be many-to-one'],
    [{ ...children, mappedBy: 'sibling' }, 'error', 'refers to Child, not to Parent'],
    [{ type: 'Child', relation: 'manyToOne', mappedBy: 'parent' }, 'error', 'cannot have "mappedBy"'],
    [{ type: 'Parent', relation: 'manyToMany', mappedBy: 'x' }, 'error', 'One side must own'],
    [{ ...children, orderBy: 'id, age DESC' }, 'warning', 'Child has no attribute "age"'],
  ])('reports %j', (attribute, severity, message) => {
    expect(check(attribute)).toMatchObject([{ severity, message: expect.stringContaining(message) }]);
  });

  test('a type variable is not an unknown type', () => {
    const base = { name: 'Base', typeParameters: ['ID'], attributes: [{ ...id, type: 'ID' }] };
    expect(summaryOf({ mappedSuperclasses: [base] })).toEqual([]);
  });
});

import { test } from 'vitest';
import { reports, select, valid } from '../testing.ts';

const hibernate = { grammar: 'hibernate' } as const;

test('an entity is found by its name or by its class', () => {
  valid('SELECT d FROM Department d');
  valid('SELECT d FROM com.example.company.Department d', hibernate);
});

test('a misspelt, miscased or plural name gets the right one', () => {
  reports('SELECT e FROM «Emplyoee» e', 'unknown-entity', { fixed: select('e') });
  reports('SELECT e FROM «employee» e', 'unknown-entity', { message: /case-sensitive/, fixed: select('e') });
  reports('SELECT p FROM «LargeProjects» p', 'unknown-entity', { fixed: 'SELECT p FROM LargeProject p' });
});

test('a table is told from its entity', () => {
  reports('SELECT e FROM «employees» e', 'unknown-entity', { message: /is a table/, fixed: select('e') });
});

test('an embeddable is no entity', () => {
  reports('SELECT a FROM «Address» a', 'unknown-entity', { message: /embeddable/ });
});

test('names in TREAT and beside TYPE are checked too', () => {
  reports('SELECT p FROM Project p WHERE TYPE(p) = «HugeProjekt»', 'unknown-entity');
  reports('SELECT p FROM Project p WHERE TREAT(p AS «Huge»).budget > 1', 'unknown-entity');
});

test('an unknown entity causes no further problem', () => {
  reports('SELECT x.a.b FROM «Nothing» x JOIN x.c y WHERE y.d > SIZE(x.e)', 'unknown-entity');
});

test('without a schema any entity passes', () => {
  valid('SELECT x.a FROM Nothing x WHERE TYPE(x) = Other', { schema: undefined });
});

test('Hibernate takes an interface for the entity that implements it', () => {
  const schema = {
    version: 1,
    entities: [{ name: 'CartImpl', interfaces: ['shop.Cart'], attributes: [{ name: 'id', type: 'long', id: true }] }],
  } as const;
  valid('SELECT c.id FROM shop.Cart c', { ...hibernate, schema });
  reports('SELECT c.«nr» FROM shop.Cart c', 'unknown-attribute', { ...hibernate, schema });
});

test('an entity that an association refers to is no error, although its source was not given', () => {
  const attributes = [{ name: 'customer', type: 'shop.Customer', relation: 'manyToOne' }];
  const schema = { version: 1, entities: [{ name: 'Sale', attributes }] };
  reports('SELECT c.name FROM «Customer» c', 'unknown-entity', { schema, severity: 'info' });
  reports('SELECT c.name FROM «Client» c', 'unknown-entity', { schema });
});

test('a table is known with its schema, and a join table by its attribute', () => {
  reports('SELECT e FROM «public.employees» e', 'unknown-entity', { grammar: 'eclipselink', fixed: select('e') });
  reports('SELECT s FROM «employee_skills» s', 'unknown-entity', { message: /Employee\.skills/ });
});

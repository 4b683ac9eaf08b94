import { test } from 'vitest';
import { reports, select, valid, where } from '../testing.ts';

const hibernate = { grammar: 'hibernate' } as const;

test('own, inherited and embedded attributes resolve', () => {
  valid(select('e.name, e.address.city, e.department.name'));
  valid('SELECT p.name, p.budget FROM LargeProject p');
});

test('a near miss is offered', () => {
  reports(select('e.«salry»'), 'unknown-attribute', { fixed: select('e.salary') });
  reports(select('e.«nmae»'), 'unknown-attribute', { fixed: select('e.name') });
  reports(select('e.«lastlogin»'), 'unknown-attribute', { message: /case-sensitive/ });
});

test('a column leads to its attribute', () => {
  reports(select('e.«hired_on»'), 'unknown-attribute', { message: /is a column/, fixed: select('e.hired') });
  reports(where('e.«department_id» = 1'), 'unknown-attribute', { fixed: where('e.department.id = 1') });
});

test('an attribute of an embeddable needs the embeddable before it', () => {
  reports(select('e.«city»'), 'unknown-attribute', { fixed: select('e.address.city') });
});

test('a bare column only warns under Hibernate, where version 5 runs it', () => {
  reports(where('«hired_on» IS NULL'), 'unknown-attribute', {
    ...hibernate,
    severity: 'warning',
    fixed: where('e.hired IS NULL'),
  });
});

test('an unknown superclass may hold any attribute, and a transient one is named as such', () => {
  const entity = { name: 'Note', transient: ['preview'], attributes: [] };
  valid('SELECT n.anything FROM Note n', { schema: { version: 1, entities: [{ ...entity, extends: 'Elsewhere' }] } });
  reports('SELECT n.«preview» FROM Note n', 'unknown-attribute', {
    schema: { version: 1, entities: [entity] },
    message: /transient/,
  });
});

test("the names of Object's own properties are nothing special", () => {
  reports(select('e.«constructor»'), 'unknown-attribute');
  reports(select('e.«__proto__»'), 'unknown-attribute');
});

test('the columns of a subquery in FROM are its attributes', () => {
  valid('SELECT s.pay FROM (SELECT e.salary AS pay, e.age AS age FROM Employee e) s', hibernate);
  reports(
    'SELECT s.«pya» FROM (SELECT e.salary AS pay, e.age AS age FROM Employee e) s',
    'unknown-attribute',
    hibernate,
  );
});

test('an association is found by its type, and the discriminator is explained', () => {
  reports('SELECT p FROM Project p JOIN p.«Employee» e', 'unknown-attribute', { message: /"(leader|members)"/ });
  reports("SELECT p FROM Project p WHERE p.«project_type» = 'L'", 'unknown-attribute', { message: /TYPE/ });
});

test('an id with another name, and a longer name, are suggested', () => {
  const attributes = [
    { name: 'serial', type: 'Long', id: true },
    { name: 'holderName', type: 'String' },
  ];
  const schema = { version: 1, entities: [{ name: 'Card', attributes }] };
  reports('SELECT c.«id» FROM Card c', 'unknown-attribute', { schema, fixed: 'SELECT c.serial FROM Card c' });
  reports('SELECT c.«name» FROM Card c', 'unknown-attribute', { schema, fixed: 'SELECT c.holderName FROM Card c' });
});

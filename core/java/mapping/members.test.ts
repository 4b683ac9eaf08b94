import { expect, it } from 'vitest';
import { attributesOfA, definitionOf } from '../testing.ts';

const namesInA = async (...texts) => (await attributesOfA(...texts)).map(({ name }) => name);
const property = (type, name, annotations = '') =>
  `${annotations} ${type} get${name}() { return null; } void set${name}(${type} value) {}`;

it('stores fields that are neither static nor transient', async () => {
  const type = await definitionOf(
    'A',
    '@Entity class A { @Id int id; static int count; transient int a; @Transient int b; @Transient int getC() {} }',
  );
  expect(type).toMatchObject({ attributes: [{ name: 'id' }], transient: ['a', 'b', 'c'] });
});

it('uses properties when the id is on a getter', async () => {
  const text = `@Entity class A { long key; ${property('long', 'Id', '@Id')} ${property('String', 'URL')}
    boolean isOpen() {} void setOpen(boolean open) {} String getDerived() {} String getItem(int index) {} }`;
  expect(await namesInA(text)).toEqual(['id', 'URL', 'open']);
});

it('takes the access type from a superclass, a subclass or the owner', async () => {
  const plain = `String field; ${property('String', 'Name')}`;
  const id = property('long', 'Id', '@Id');
  expect(await namesInA(`@MappedSuperclass class B { ${id} } @Entity class A extends B { ${plain} }`)).toEqual([
    'name',
  ]);
  expect(await namesInA(`@MappedSuperclass class A { ${plain} } @Entity class B extends A { ${id} }`)).toEqual([
    'name',
  ]);
  expect(await namesInA(`@Embeddable class A { ${plain} } @Entity class B { ${id} ${property('A', 'A')} }`)).toEqual([
    'name',
  ]);
});

it('follows @Access on a class and on a member', async () => {
  expect(
    await namesInA(`@Entity class A { @Id int id; @Transient int x; ${property('long', 'Y', '@Access(PROPERTY)')} }`),
  ).toEqual(['id', 'y']);
  expect(
    await namesInA(
      `@Entity @Access(AccessType.PROPERTY) class A { @Id @Access(FIELD) int id; int x; ${property('int', 'Y')} }`,
    ),
  ).toEqual(['y', 'id']);
});

it("counts Lombok's getters as properties", async () => {
  expect(await namesInA('@Entity @Data class A { long id; String name; @Id long getId() {} }')).toEqual(['id', 'name']);
});

it('reads a mapping from the getter of a stored field', async () => {
  const attributes = await attributesOfA('@Entity class A { @Id int id; B b; @ManyToOne B getB() {} }');
  expect(attributes[1]).toEqual({ name: 'b', type: 'B', relation: 'manyToOne' });
});

it('reads the components of a record', async () => {
  expect(await attributesOfA('@Embeddable record A(@Column(name = "c") String city, int zip) { A {} }')).toEqual([
    { name: 'city', type: 'String', column: { name: 'c' } },
    { name: 'zip', type: 'int' },
  ]);
});

it('leaves an inherited id its mapping when a getter overrides it', async () => {
  const base = `@MappedSuperclass class B { ${property('long', 'Id', '@Id')} }`;
  expect(await namesInA(base, `@Entity class A extends B { ${property('long', 'Id', '@Override')} }`)).toEqual([]);
});

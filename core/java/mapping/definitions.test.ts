import { describe, expect, it } from 'vitest';
import { metamodelOf } from '../../schema/metamodel.ts';
import { typeName } from '../../schema/types.ts';
import { definitionOf, imported } from '../testing.ts';
import { MAX_UNUSED_TYPES } from './selection.ts';

async function resolvedA(...texts) {
  const { attributes, open } = metamodelOf((await imported(...texts)).schema).entities.get('A');
  return [...[...attributes.values()].map(({ name, type }) => `${typeName(type)} ${name}`), ...(open ? ['...'] : [])];
}

describe('entities', () => {
  it('keeps what running needs', async () => {
    const entity = await definitionOf(
      'Sale',
      `package shop;
      @javax.persistence.Entity(name = "Sale")
      @Table(name = "sales", uniqueConstraints = @UniqueConstraint(columnNames = {"a", "b"}),
        indexes = {@Index(columnList = "c DESC, d", unique = true), @Index(columnList = "e")})
      @Inheritance(strategy = InheritanceType.JOINED) @DiscriminatorColumn(name = "kind") @DiscriminatorValue("S")
      @IdClass(Order.Key.class)
      @NamedQuery(name = "all", query = "SELECT s " + "FROM Sale s", lockMode = LockModeType.OPTIMISTIC)
      @NamedNativeQuery(name = "raw", query = "SELECT * FROM sales", resultClass = Order.class)
      abstract class Order { @NaturalId String code; static class Key { @Id String code; } }`,
    );
    expect(entity).toEqual({
      name: 'Sale',
      className: 'shop.Order',
      table: 'sales',
      uniqueConstraints: [['a', 'b'], ['c', 'd'], ['code']],
      inheritance: 'joined',
      discriminatorColumn: 'kind',
      discriminatorValue: 'S',
      abstract: true,
      idClass: 'Key',
      attributes: [{ name: 'code', type: 'String' }],
      namedQueries: [
        { name: 'all', query: 'SELECT s FROM Sale s', lockMode: 'OPTIMISTIC' },
        { name: 'raw', query: 'SELECT * FROM sales', native: true, resultType: 'Sale' },
      ],
    });
  });

  it("ignores other libraries' annotations of the same name", async () => {
    const { schema } = await imported(
      'import dev.morphia.annotations.Entity; @Entity class Document {}',
      'import java.beans.Transient; @Entity @org.hibernate.annotations.Table(name = "x") class A { @Transient int x; }',
    );
    expect(schema.entities).toEqual([{ name: 'A', attributes: [{ name: 'x', type: 'int' }] }]);
  });

  it('embeds a class without @Embeddable when an attribute asks for it', async () => {
    const { schema } = await imported('@Entity class A { @Embedded P p; } class P { int x; }');
    expect(schema.embeddables).toEqual([{ name: 'P', attributes: [{ name: 'x', type: 'int' }] }]);
  });
});

describe('superclasses', () => {
  it("keeps the project's interfaces, inherited ones too", async () => {
    const parents =
      'package p; interface Named {} interface Part extends Named {} @MappedSuperclass class B implements Part {}';
    const entity = await definitionOf('A', 'package p; @Entity class A extends B implements Serializable {}', parents);
    expect(entity.interfaces).toEqual(['p.Named', 'p.Part']);
  });

  it('warns of a superclass that lacks @MappedSuperclass', async () => {
    const { problems } = await imported('class B { @Id long id; } @Entity class A extends B {}');
    expect(problems).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('B has mapped attributes but no') },
    ]);
  });

  const BASE = '@MappedSuperclass class Base<K extends Number, T> { @Id K id; @OneToMany List<T> parts; }';

  it('passes type arguments through a class that is not mapped', async () => {
    const between = 'class Between<X> extends Base<Long, X> { int unstored; }';
    expect(await resolvedA(BASE, between, '@Entity class A extends Between<A> {}')).toEqual([
      'Long id',
      'List<A> parts',
    ]);
  });

  it('erases a raw superclass and the type variables of an entity', async () => {
    expect(await resolvedA(BASE, '@Entity class A<T extends A> extends Base { @ManyToOne T next; }')).toEqual([
      'Number id',
      'List<Object> parts',
      'A next',
    ]);
  });

  it.each([
    ['import org.springframework.data.jpa.domain.*;', 'AbstractPersistable<UUID>', ['UUID id']],
    [
      '',
      'AbstractAuditable<A, Long>',
      ['Long id', 'A createdBy', 'Date createdDate', 'A lastModifiedBy', 'Date lastModifiedDate'],
    ],
    ['import io.quarkus.hibernate.orm.panache.PanacheEntity;', 'PanacheEntity', ['Long id']],
    ['', 'PanacheEntity', ['Long id']],
    ['', 'AbstractAggregateRoot<A>', []],
    ['', 'java.util.Observable', []],
    ['', 'Elsewhere', ['...']],
  ])('%s extends %s', async (imports, parent, attributes) => {
    expect(await resolvedA(`${imports} @Entity class A extends ${parent} {}`)).toEqual(attributes);
  });

  it('survives cycles', async () => {
    expect(await resolvedA('@Entity class A extends B { int x; } class B extends C {} class C extends B {}')).toEqual([
      'Integer x',
    ]);
    expect(await resolvedA('@Entity class A extends A.B { int x; }')).toEqual(['Integer x', '...']);
  });
});

describe('constructors', () => {
  const FIELDS = '{ static int s; final int a; final int b = 1; @NonNull String c; long d; }';

  it.each([
    ['record A(int a, String b) { A(int a) { this(a, ""); } A(int a, String b) {} }', ['int a, String b', 'int a']],
    ['class A { int a; }', ['']],
    ['class A { A(Object... values) {} }', undefined],
    [`@AllArgsConstructor @NoArgsConstructor class A ${FIELDS}`, ['', 'int a, String c, long d']],
    [`@Data class A ${FIELDS}`, ['int a, String c']],
    [`@Data @Builder class A ${FIELDS}`, ['int a, String c, long d']],
    ['@lombok.Value class A { int a; int b = 1; @Builder.Default int c = 2; }', ['int a, int c']],
    ['@Value class A { int a; A(long other) {} }', ['long other']],
  ])('%s', async (text, expected) => {
    const { constructors } = await definitionOf('A', text);
    expect(constructors?.map((list) => list.map(({ type, name }) => `${type} ${name}`).join(', '))).toEqual(expected);
  });
});

describe('plain classes and enums', () => {
  it('leaves out services, exceptions and holders of constants', async () => {
    const { schema } = await imported(
      'record Row(int x) {} @Service class Rows { int x; } class Oops extends RuntimeException { int x; }',
      'final class Names { static int x; private Names() {} }',
    );
    expect(schema.classes.map(({ name }) => name)).toEqual(['Row']);
  });

  it('keeps only those in use when the others are too many', async () => {
    const spare = Array.from({ length: MAX_UNUSED_TYPES + 1 }, (_, index) => `enum Spare${index} {}`).join('');
    const { schema, problems } = await imported(
      `package p; @Entity @NamedQuery(name = "q", query = "SELECT NEW p.Row(p.Literal.X) FROM A a") class A { Kind k; }
      enum Kind {} enum Literal { X } record Row(Literal x) {} ${spare}`,
    );
    expect([...schema.enums, ...schema.classes].map(({ name }) => name)).toEqual(['Kind', 'Literal', 'Row']);
    expect(problems).toMatchObject([{ code: 'java-left-out' }]);
  });
});

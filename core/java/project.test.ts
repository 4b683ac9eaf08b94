import { describe, expect, it } from 'vitest';
import { mergeSchemas } from '../schema/merge.ts';
import { metamodelOf } from '../schema/metamodel.ts';
import { importJava } from './import.ts';
import { attributesOfA, definitionOf, imported, notesOn } from './testing.ts';

const classOfX = (schema) => metamodelOf(schema).entities.get('A').attributes.get('x').type.className;

describe('type names', () => {
  const NAMESAKES = [
    'package a; enum Status {} class Parent { enum Status {} }',
    'package b; public enum Status {}',
    'package c; public interface Holder { enum Status {} }',
  ];

  it.each([
    ['a nested type first', 'import b.Status; @Entity class A { Status x; enum Status {} }', 'a.A.Status'],
    ['an inherited one', 'import b.Status; @Entity class A extends Parent { Status x; }', 'a.Parent.Status'],
    ["an interface's", '@Entity class A implements c.Holder { Status x; }', 'c.Holder.Status'],
    ['an import before the package', 'import b.Status; @Entity class A { Status x; }', 'b.Status'],
    ['the package before a wildcard', 'import b.*; @Entity class A { Status x; }', 'a.Status'],
    ['a static import', 'import static c.Holder.Status; @Entity class A { Status x; }', 'c.Holder.Status'],
    ['a name through its outer class', 'import c.*; @Entity class A { Holder.Status x; }', 'c.Holder.Status'],
    ['a qualified name', '@Entity class A { b.Status x; }', 'b.Status'],
    ['an import that was not given', 'import z.Status; @Entity class A { Status x; }', undefined],
    ["the JDK's class by wildcard", 'import java.sql.*; @Entity class A { Date x; }', 'java.sql.Date'],
    [
      "a library's namesake of a basic type",
      'import org.joda.time.LocalDate; @Entity class A { LocalDate x; }',
      undefined,
    ],
    [
      'a basic type beside an entity of its name',
      '@Entity class Calendar {} @Entity class A { java.util.Calendar x; }',
      'java.util.Calendar',
    ],
  ])('finds %s', async (_, text, className) => {
    expect(classOfX((await imported(`package a; ${text}`, ...NAMESAKES)).schema)).toBe(className);
  });

  it('connects a snippet without a package to files with one', async () => {
    expect(classOfX((await imported('@Entity class A { Kind x; }', 'package p; enum Kind {}')).schema)).toBe('p.Kind');
    expect(
      classOfX((await imported('package p; import q.Kind; @Entity class A { Kind x; }', 'enum Kind {}')).schema),
    ).toBe('Kind');
  });

  it('gives namesakes a prefix, whatever the order of the files', async () => {
    const texts = [
      'package p; @Entity class Order { enum Status {} }',
      'package p; @Entity class User { enum Status {} }',
    ];
    const { schema } = await imported(...texts);
    expect(schema.enums.map(({ name }) => name)).toEqual(['OrderStatus', 'UserStatus']);
    expect((await imported(...texts.toReversed())).schema).toEqual(schema);
  });

  it('warns of two entities with one name, and of a class declared twice', async () => {
    expect(
      await notesOn('package a; @Entity class A {}', 'package b; @Entity class A {}', 'package a; @Entity class A {}'),
    ).toEqual([
      'warning File3.java:1 A is also declared in File1.java, which was used.',
      expect.stringMatching(/^warning File2.java:1 .* became BA\./),
    ]);
  });

  it('takes names that JavaScript treats specially', async () => {
    const attributes = await attributesOfA('@Entity class A { constructor __proto__; } enum constructor { toString }');
    expect(attributes).toEqual([{ name: '__proto__', type: 'constructor' }]);
  });
});

describe('sources that were not given', () => {
  const USER =
    'package p;\nimport q.Outer.Kind;\n@Entity class A {\n@ManyToOne Team x;\n@ManyToOne Team y;\nKind kind; java.net.URL url; }';

  it('names each file to add, once', async () => {
    expect(await notesOn(USER)).toEqual([
      'info File1.java:4 Team is not known, so what queries do with it is not checked. Add Team.java.',
      'info File1.java:6 Outer.Kind is not known, so what queries do with it is not checked. Add Outer.java.',
    ]);
  });

  it('resolves once the file is merged in, in either order', async () => {
    const team = 'package p; @Entity(name = "Squad") class Team {}';
    for (const [first, second] of [
      [USER, team],
      [team, USER],
    ]) {
      const base = (await imported(first)).schema;
      const { schema, problems } = await importJava([{ name: 'Second.java', text: second }], { base });
      expect(classOfX(mergeSchemas(base, schema))).toBe('p.Team');
      expect(problems.filter(({ message }) => message.includes('Team'))).toEqual([]);
    }
  });

  it('does not let a nested enum replace its namesake in a merge', async () => {
    const base = (await imported('package p; @Entity class A { Status x; enum Status {} }')).schema;
    const { schema } = await importJava([{ name: 'B.java', text: 'package p; @Entity class B { enum Status {} }' }], {
      base,
    });
    expect(classOfX(mergeSchemas(base, schema))).toBe('p.A.Status');
  });
});

describe('constants', () => {
  const NAMES = 'package n; public interface Names { String PREFIX = "app_"; String TABLE = PREFIX + "a" + (1 + 1); }';

  it.each([
    ['import n.Names;', 'Names.TABLE', ''],
    ['import static n.Names.TABLE;', 'TABLE', ''],
    ['import static n.Names.*;', "PREFIX + 'a' + 2", ''],
    ['', 'n.Names.TABLE', ''],
    ['', 'A.TABLE', 'implements n.Names'],
  ])('%s %s %s', async (imports, name, parents) => {
    const entity = await definitionOf(
      'A',
      `package p; ${imports} @Entity @Table(name = ${name}) class A ${parents} {}`,
      NAMES,
    );
    expect(entity.table).toBe('app_a2');
  });

  it('skips one whose file is missing, and names the file', async () => {
    const { schema, problems } = await imported('@Entity @Table(name = Tables.A + "x") class A {}');
    expect(schema.entities[0]).not.toHaveProperty('table');
    expect(problems).toMatchObject([{ message: expect.stringContaining('Add Tables.java') }]);
  });

  it('survives cycles and constants that double each other', async () => {
    const doubling = Array.from(
      { length: 60 },
      (_, index) => `static final String C${index} = C${index + 1} + C${index + 1};`,
    );
    const text = `@Entity(name = A.X) @Table(name = A.C0) class A { static final String X = X + "", C60 = "x"; ${doubling.join('')} }`;
    expect(await definitionOf('A', text)).toEqual({ name: 'A', attributes: [] });
  });
});

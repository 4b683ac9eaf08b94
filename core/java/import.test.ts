import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { importJava } from './import.ts';
import { MAX_FILE_LENGTH } from './limits.ts';
import { attributesOfA, imported, notesOn } from './testing.ts';

const CLEAN = `package shop;

import jakarta.persistence.*;

// An article on sale.
@Entity
@NamedQuery(name = "cheap", query = """
    SELECT a FROM A a
    WHERE a.größe < 5""")
public class A extends Base<Long> {
    @Column(name = "größe", length = 10) private int größe;
    @OneToMany(mappedBy = "a") private List<A> parts = new ArrayList<>();
    enum Kind { NEW, USED }
    public A(int größe) { this.größe = größe; }
    List<A> all(EntityManager em) { String q = "FROM A"; return em.createQuery(q).getResultList(); }
}
`;

describe('files as people save them', () => {
  it.each([
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['no-break spaces', CLEAN.replaceAll('private ', 'private\u00A0')],
    ['typographic quotes', CLEAN.replace('"cheap"', '“cheap”')],
    ['a Markdown fence', `\`\`\`java\n${CLEAN}\`\`\``],
  ])('reads one with %s as the clean one', async (_, text) => {
    const [clean, saved] = [await imported(CLEAN), await imported(text)];
    expect(saved.schema).toEqual(clean.schema);
    expect(saved.problems.map(({ code }) => code)).toEqual(['java-missing-source']);
  });
});

describe('snippets', () => {
  it.each([
    '@Entity class A { @Id Long id; ... String name; ... }',
    '@Entity class A { @Id Long id; … String name; ..... }',
    '@Entity ... class A { @Id Long id = ...; A(...) {...} String name; String getName() { return ...; } }',
    '@Entity @Table(...) class A { @Id @Column(..., unique = true, ...) Long id; String name; void f(int... all) {} ... }',
    'package p; import ... @Entity class A { @Id Long id; String name; // getters...\n }',
    'package ...; import ...; @Entity class A implements ... { @Id Long id; String name; }',
  ])('%s', async (text) => {
    expect((await attributesOfA(text)).map(({ name }) => name)).toEqual(['id', 'name']);
    expect(await notesOn(text)).toEqual([]);
  });

  it('reads one that is cut short, and says so', async () => {
    const text = '@Entity class A {\n@Id Long id;\nvoid f() { if (id > 1) {';
    expect(await attributesOfA(text)).toHaveLength(1);
    expect(await notesOn(text)).toEqual([expect.stringMatching(/^warning File1.java:3 A "}" is missing/)]);
  });

  it('says that fields need a class around them', async () => {
    expect(await notesOn('@Id private Long id; private String name;')).toEqual([expect.stringContaining('no class')]);
  });
});

describe('broken files', () => {
  it('costs only the broken one', async () => {
    const { schema, problems } = await imported(
      '%%% <html> ###',
      '@Entity class A { int x; }',
      '@Entity class B {\nint y\nint z; }',
    );
    expect(schema.entities.map(({ name, attributes }) => [name, attributes.length])).toEqual([
      ['A', 1],
      ['B', 2],
    ]);
    expect(problems).toMatchObject([
      { file: 'File1.java', severity: 'error' },
      { file: 'File3.java', severity: 'warning', line: 2 },
    ]);
  });

  it('only mentions a statement that the Java grammar lacks', async () => {
    const text = '@Entity class A { void f(Object o) { if (o instanceof Outer.Point(int x)) {} } int after; }';
    expect(await notesOn(text)).toEqual([expect.stringMatching(/^info .* This statement could not be read/)]);
    expect(await attributesOfA(text)).toHaveLength(1);
  });

  it.each([
    ['A.class', '\u00CA\u00FE\u00BA\u00BE\0\0\0A', 'not a text file'],
    ['A.java', '', 'empty'],
    ['A.kt', '@Entity class A(val id: Long)', 'not Kotlin'],
    ['A.java', ' '.repeat(MAX_FILE_LENGTH + 1), 'larger than 2 MB'],
  ])('names the cause for %s', async (name, text, cause) => {
    expect((await importJava([{ name, text }])).problems).toMatchObject([
      { file: name, message: expect.stringContaining(cause) },
    ]);
  });

  it('survives deep nesting and long chains', async () => {
    const deep = (open, core, close) => open.repeat(5000) + core + close.repeat(5000);
    const { schema, queries } = await imported(
      `@Entity class A { ${deep('List<', 'A', '>')} x; int y = ${deep('(', '1', ')')}; }`,
      deep('class B {', '', '}'),
      `interface R { @Query(${deep('"a" + ', '""', '')}) A find(); }`,
    );
    expect(schema.entities[0].attributes).toHaveLength(2);
    expect(queries[0].text).toHaveLength(5000);
  });

  it('gives a schema that can be stored, whatever is cut from or put into a file', async () => {
    const place = fc.nat(CLEAN.length);
    const insertion = fc.constantFrom(
      '',
      '{',
      '}',
      '(',
      ')',
      '"',
      '"""',
      '@',
      '<',
      '...',
      ';',
      ',',
      '.',
      '/*',
      ' class ',
    );
    const mutation = fc.tuple(place, fc.nat(25), insertion);
    const property = fc.asyncProperty(fc.array(mutation, { minLength: 1, maxLength: 4 }), async (mutations) => {
      const text = mutations.reduce((whole, [at, cut, put]) => whole.slice(0, at) + put + whole.slice(at + cut), CLEAN);
      for (const { start, end } of (await imported(text)).problems)
        expect(start <= end && end <= text.length).toBe(true);
    });
    await fc.assert(property, { seed: 3, numRuns: 300 });
  });
});

it('reports progress by file', async () => {
  const reports = [];
  await importJava(
    [
      { name: 'A.java', text: 'enum E {}' },
      { name: 'B.java', text: 'enum E {}' },
    ],
    { onProgress: (...report) => reports.push(report) },
  );
  expect(reports).toEqual([
    [1, 2],
    [2, 2],
  ]);
});

it('stops when it is aborted', async () => {
  const controller = new AbortController();
  const files = ['A.java', 'B.java'].map((name) => ({ name, text: 'enum E {}' }));
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(importJava(files, options)).rejects.toThrow(/aborted/);
});

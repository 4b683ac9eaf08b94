import { describe, expect, it } from 'vitest';
import { importJava } from '../import.ts';
import { imported } from '../testing.ts';
import { guessGrammar } from './grammar.ts';

const summary = ({ text, setAside }) => (setAside ? `${setAside}: ${text}` : text);
const found = async (...texts) => (await imported(...texts)).queries.map(summary);

describe('annotations', () => {
  it('gives a named query with its place', async () => {
    const text =
      '@Entity\n@NamedQueries({ @NamedQuery(name = "A.all",\n query = "SELECT a " + "FROM A a") }) class A {}';
    const [{ start, end, ...query }] = (await imported(text)).queries;
    expect(query).toEqual({
      name: 'A.all',
      text: 'SELECT a FROM A a',
      origin: 'named',
      spring: false,
      file: 'File1.java',
      line: 3,
    });
    expect(text.slice(start, end)).toBe('"SELECT a " + "FROM A a"');
  });

  it("gives a repository's queries and count queries, and sets native ones aside", async () => {
    const { queries } = await imported(`interface R {
      @Query(value = "FROM A", countQuery = "SELECT COUNT(*) FROM A") Page<A> page();
      @Query(value = "SELECT * FROM a", nativeQuery = true) A raw();
      @Query(name = "A.all") A named();
    }`);
    expect(queries).toMatchObject([
      { name: 'R.page', spring: true },
      { name: 'R.page (count)', text: 'SELECT COUNT(*) FROM A' },
      { name: 'R.raw', setAside: 'native' },
    ]);
  });

  it("puts the repository's entity for #{#entityName}, also through a base repository", async () => {
    const query = '@Query("FROM #{#entityName} e") void all();';
    const base = `interface Base<K, T> extends JpaRepository<T, K> { ${query} }`;
    expect(
      await found('@Entity(name = "Sale") class A {}', base, `interface R extends Base<Long, A> { ${query} }`),
    ).toEqual(['FROM Sale e', 'FROM Sale e']);
    expect(await found(base)).toEqual(['FROM #{#entityName} e']);
  });

  it.each([
    'org.springframework.data.mongodb.repository.Query',
    'org.springframework.data.r2dbc.repository.*',
    'androidx.room.Query',
  ])('ignores the @Query of %s', async (name) => {
    expect(await found(`import ${name}; interface R { @Query("SELECT * FROM a") A find(); }`)).toEqual([]);
  });

  it("names the file of a repository's entity that was not given", async () => {
    const { problems } = await imported(
      'interface R extends JpaRepository<Sale, Long> { @Query("FROM Sale") Sale f(); }',
    );
    expect(problems).toMatchObject([{ message: expect.stringContaining('Add Sale.java') }]);
  });

  it('sets aside the queries of an entity that lost its name to another', async () => {
    const module = (name) =>
      `package ${name}; @Entity class A {} interface R extends CrudRepository<A, Long> { @Query("FROM A") A f(); }`;
    expect(await found(module('a'), module('b'))).toEqual(['FROM A', 'ambiguous: FROM A']);
  });

  it.each([
    '@Query("FROM A") List<A> all();',
    '@Query("FROM A")',
    '@NamedQuery(name = "q", query = "FROM A")',
    'String q = "FROM A"; em.createQuery(q);',
  ])('finds the query of the snippet %s', async (text) => {
    const { queries, problems } = await imported(text);
    expect([queries.map(summary), problems]).toEqual([['FROM A'], []]);
  });
});

describe('createQuery', () => {
  const inMethod = (statements) => `import jakarta.persistence.*;
    class Dao { static final String ALL = "FROM A a"; String field = "FROM B"; void find(String given) { ${statements} } }`;

  it.each([
    ['em.createQuery(ALL + " WHERE a.x = " + 1, A.class);', ['FROM A a WHERE a.x = 1']],
    ['var q = ALL + " ORDER BY a.x"; run(() -> session.createSelectionQuery(q));', ['FROM A a ORDER BY a.x']],
    ['{ String q = "FROM A"; em.createQuery(q); } { String q = "FROM B"; em.createQuery(q); }', ['FROM A', 'FROM B']],
    ['em.createQuery("FROM " + Dao.class.getSimpleName());', ['FROM Dao']],
    ['em.createNativeQuery("SELECT 1");', ['native: SELECT 1']],
    ['em.createQuery(ALL + " ORDER BY " + given);', ['dynamic: FROM A a ORDER BY {given}']],
    ['String q = "FROM A a WHERE"; if (x) q += " a.x = 1"; em.createQuery(q);', ['dynamic: FROM A a WHERE{q}']],
    ['String ALL = given; em.createQuery(ALL);', ['dynamic: {ALL}']],
    ['for (String ALL : list) em.createQuery(ALL);', ['dynamic: {ALL}']],
    ['em.createQuery(x ? "FROM A" : ALL);', ['dynamic: {x ? "FROM A" : ALL}']],
    ['em.createQuery(field);', ['dynamic: {field}']],
    ['em.createQuery(builder.toString());', ['dynamic: {builder.toString()}']],
    ['em.createQuery("FROM %s".formatted(given));', ['dynamic: {"FROM %s".formatted(given)}']],
    ['CriteriaQuery<A> c = cb.createQuery(A.class); em.createQuery(c); em.createQuery(c.select(root));', []],
  ])('%s', async (statements, expected) => {
    expect(await found(inMethod(statements))).toEqual(expected);
  });

  it('ignores the createQuery of a SQL library', async () => {
    expect(
      await found('import org.jdbi.v3.core.Handle; class D { void f() { h.createQuery("select * from a"); } }'),
    ).toEqual([]);
  });
});

it('finds the named queries of an orm.xml', async () => {
  const text = `<entity-mappings>
    <!-- <named-query name="old"><query>gone</query></named-query> -->
    <named-query name="small"><query>FROM A a
        WHERE a.x &lt; 5 <![CDATA[AND a.y <> '&amp;']]></query></named-query>
    <named-native-query name='raw'><query>SELECT 1</query></named-native-query>
  </entity-mappings>`;
  expect((await importJava([{ name: 'orm.xml', text }])).queries).toMatchObject([
    { name: 'small', text: "FROM A a\nWHERE a.x < 5 AND a.y <> '&amp;'", line: 3 },
    { name: 'raw', setAside: 'native' },
  ]);
});

it.each([
  [['import org.springframework.data.jpa.repository.Query;'], 'hibernate'],
  [['import org.springframework.data.jpa.repository.Query;', '<provider>org.eclipse.persistence.jpa'], 'eclipselink'],
  [['import org.hibernate.annotations.Type;', 'import jakarta.persistence.Id;'], 'hibernate'],
  [['import org.hibernate.validator.constraints.Length;', 'import jakarta.persistence.Id;'], 'jpa-3.2'],
  [['import javax.persistence.Id;'], 'jpa-2.2'],
  [['@Entity class A {}'], undefined],
])('guesses the grammar of %j', (texts, grammar) => {
  expect(guessGrammar(texts.map((text) => ({ name: '', text })))).toBe(grammar);
});

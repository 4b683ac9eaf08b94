import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { queryToJava } from './copy.ts';
import { isJavaSource, queryFromJava } from './paste.ts';

const QUERY = 'SELECT e FROM Employee e';

describe('queryFromJava', () => {
  it.each([
    `"${QUERY}"`,
    `  "${QUERY}";\r\n`,
    '"SELECT e " + // all of them\n  "FROM " /* and */\n + "Employee e",',
    '+ "SELECT e " +\n "FROM Employee e" +',
    'SELECT e " +\n "FROM Employee e',
    'SELECT e "\n + "FROM Employee e"',
    `"""\n    ${QUERY}\n    """`,
    `private static final String ALL = "${QUERY}";`,
    `query = "${QUERY}"`,
    `@Query("${QUERY}")\nList<Employee> all(@Param("x") String x);`,
    `@Modifying @org.springframework.data.jpa.repository.Query(countQuery = "FROM X", value = "${QUERY}")`,
    `@NamedQuery(name = "Select all", hints = @QueryHint(name = "a", value = "b"), query = "${QUERY}")`,
    `List<Employee> all = em.createQuery("${QUERY}", Employee.class).setParameter("a", 'b').getResultList();`,
    `var query = em.createQuery("${QUERY}");`,
    'String a = "SELECT e"; String b = a + " FROM " + Employee.class.getSimpleName() + " e"; em.createQuery(b);',
    'String start = "SELECT e FROM"; String all = start + " Employee e";',
    'String q = "SELECT e "; q += "FROM "; q = q + "Employee e";',
    'StringBuilder sb = new StringBuilder("SELECT e ");\nsb.append("FROM ").append("Employee e");',
    'var sb = new StringBuilder(); sb.append("SELECT e FROM Employee e"); em.createQuery(sb.toString());',
    'String q = new StringBuilder().append("SELECT e ").append("FROM Employee e").toString();',
  ])('finds the query in %s', (text) => {
    expect(queryFromJava(text)?.query).toBe(QUERY);
  });

  it.each([
    QUERY,
    'SELECT e FROM Employee e WHERE e.note = "select a from b"',
    'select "a" +\n "b" from Employee e',
    '/* "SELECT a FROM B b" */ FROM Employee e WHERE query = "select a from b"',
    'e.note = "select a from b"',
    'note = "select a from b"',
    `'"SELECT a FROM B b"'`,
    '"Smith"',
    '"Greetings from Oslo"',
    '"from here" = e.note',
    '"SELECT e FROM',
  ])('leaves %s alone', (text) => {
    expect(queryFromJava(text)).toBeUndefined();
  });

  it('keeps a space that was lost between strings lost', () => {
    expect(queryFromJava('"FROM Employee e"\n + "WHERE e.id = 1"').query).toBe('FROM Employee eWHERE e.id = 1');
  });

  it('turns variables into parameters', () => {
    const text = `"FROM E e WHERE e.id = " + user.getId() + " AND e.a = '" + a + "' AND e.b LIKE '%" + b + "%'"`;
    expect(queryFromJava(text)).toMatchObject({
      query: "FROM E e WHERE e.id = :id AND e.a = :a AND e.b LIKE CONCAT('%', :b, '%')",
      variables: ['id', 'a', 'b'],
    });
  });

  it('tells where the query stood', () => {
    expect(queryFromJava('@Query("FROM A")')).toMatchObject({ spring: true, native: false, others: 0 });
    expect(queryFromJava('@Query(nativeQuery = true, value = "SELECT 1")')).toMatchObject({ native: true });
    const several =
      '@NamedQueries({@NamedQuery(name = "a", query = "FROM A"), @NamedQuery(name = "b", query = "FROM B")})';
    expect(queryFromJava(several)).toMatchObject({ query: 'FROM A', spring: false, others: 1 });
  });

  it('leaves a whole class to the import', () => {
    const text = `@Entity @NamedQuery(name = "a", query = "${QUERY}") public class Employee {}`;
    expect([queryFromJava(text), isJavaSource(text)]).toEqual([undefined, true]);
    expect(isJavaSource("SELECT e.class FROM Employee e WHERE e.record IN {d '2020-01-01'}")).toBe(false);
  });
});

describe('queryToJava', () => {
  const LINES = 'SELECT e\nFROM Employee e\n  JOIN e.team t';

  it.each([
    [LINES, 'string', '"SELECT e "\n    + "FROM Employee e "\n    + "JOIN e.team t"'],
    ['FROM A -- all\nWHERE x', 'string', '"FROM A -- all\\n"\n    + "WHERE x"'],
    [LINES, 'textBlock', '"""\n    SELECT e\n    FROM Employee e\n      JOIN e.team t\n    """'],
    [QUERY, 'annotation', `@Query("${QUERY}")`],
  ])('writes %j as %s', (query, form, java) => {
    expect(queryToJava(query, form)).toBe(java);
  });

  it('writes what pastes back, to the last character of a string literal', () => {
    const content = fc.string({ unit: fc.constantFrom('a', ' ', '\n', '\t', '"', '\\', "''", 'é', 'u', '+') });
    const property = fc.property(content, fc.constantFrom('string', 'textBlock', 'annotation'), (text, form) => {
      const query = `SELECT e FROM E e WHERE e.x = '${text}'`;
      expect(queryFromJava(queryToJava(query, form)).query).toBe(query);
    });
    fc.assert(property, { seed: 2, numRuns: 500 });
  });
});

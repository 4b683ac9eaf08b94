// Queries on the Company sample that grow in one direction, for tests and benchmarks.

type Shapes = Readonly<Record<string, (count: number) => string>>;

const repeat = (count: number, piece: (index: number) => string, separator: string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join(separator);

const list = (count: number, piece: (index: number) => string) => repeat(count, piece, ', ');
const employees = (rest: string) => `SELECT e FROM Employee e ${rest}`;
const anyOf = (count: number, piece: (index: number) => string) => `WHERE ${repeat(count, piece, ' OR ')}`;
const joins = (count: number, piece = (index: number) => `JOIN e.manager m${index}`) => repeat(count, piece, ' ');

/** These are valid. */
export const LONG_QUERIES: Shapes = {
  'OR terms': (n) => employees(anyOf(n, (i) => `e.age = ${i}`)),
  'IN items': (n) => employees(`WHERE e.age IN (${list(n, String)})`),
  '+ operands': (n) => `SELECT ${repeat(n, () => 'e.age', ' + ')} FROM Employee e`,
  joins: (n) => `SELECT e0 FROM Employee e0 ${joins(n, (i) => `JOIN e${i}.manager e${i + 1}`)}`,
};

/** Most are faulty. Each makes some part of the checker do its work, or word a problem, again and again. */
export const AWKWARD_QUERIES: Shapes = {
  'select items': (n) => `SELECT ${list(n, (i) => `e.age AS a${i}`)} FROM Employee e`,
  'computed sort keys': (n) =>
    `SELECT ${list(n, (i) => `e.age + ${i}`)} FROM Employee e ORDER BY ${list(n, (i) => `e.id - ${i}`)}`,
  'computed groups': (n) =>
    `SELECT ${list(n, (i) => `e.age + ${i}`)} FROM Employee e GROUP BY ${list(n, (i) => `e.id + ${i}`)}`,
  'constructor arguments': (n) => `SELECT NEW a.B(${list(n, () => 'e.age')}) FROM Employee e`,
  constructors: (n) => `SELECT ${list(n, (i) => `NEW a.B${i}(e.age)`)} FROM Employee e`,
  'CASE branches': (n) => `SELECT CASE ${repeat(n, (i) => `WHEN e.age = ${i} THEN ${i}`, ' ')} END FROM Employee e`,
  subqueries: (n) => employees(anyOf(n, () => 'EXISTS (SELECT d FROM Department d)')),
  unions: (n) => repeat(n, () => 'SELECT e.age FROM Employee e', ' UNION '),
  'unions after a wide query': (n) =>
    `SELECT ${list(n, () => 'e.age')} FROM Employee e${' UNION SELECT e.age FROM Employee e'.repeat(n)}`,
  'common tables': (n) => `WITH ${list(n, (i) => `t${i} AS (SELECT e.age a FROM Employee e)`)} ${employees('')}`,
  'columns of a subquery': (n) =>
    `SELECT ${list(n, (i) => `t.a${i}`)} FROM (SELECT ${list(n, (i) => `e.age a${i}`)} FROM Employee e) t`,
  assignments: (n) => `UPDATE Employee e SET ${list(n, (i) => `e.age = ${i}`)}`,
  'named parameters': (n) => employees(anyOf(n, (i) => `e.age = :p${i}`)),
  'numbered parameters with gaps': (n) => employees(anyOf(n, (i) => `e.age = ?${2 * i + 2}`)),
  'steps of a path': (n) => `SELECT e${'.manager'.repeat(n)} FROM Employee e`,
  comments: (n) => employees(anyOf(n, (i) => `/* ${i} */ e.active`)),
  'unknown entities': (n) => `SELECT e0 FROM ${list(n, (i) => `Employe${i} e${i}`)}`,
  'unknown attributes': (n) => employees(anyOf(n, (i) => `e.nothing${i} = 1`)),
  'unknown functions': (n) => employees(anyOf(n, (i) => `LOWR${i}(e.age) = 1`)),
  'unknown constants': (n) => employees(anyOf(n, (i) => `e.status = a.b.Status.X${i}`)),
  'undeclared variables': (n) => employees(anyOf(n, () => 'x.a = y')),
  'undeclared variables after joins': (n) => employees(`${joins(n)} ${anyOf(n, () => 'x.a = y')}`),
  'undeclared variables in ON': (n) => employees(joins(n, (i) => `JOIN e.manager m${i} ON x.a = 1`)),
  'undeclared variables without FROM': (n) => `SELECT ${list(n, () => 'x.a')}`,
  'undeclared variables in a broken query': (n) => employees(`${anyOf(n, () => 'x.a = y')} AND ) x y`),
  'unqualified names after joins': (n) => employees(`${joins(n)} ${anyOf(n, () => 'age = 1')}`),
  'needless fetch joins': (n) => `SELECT e.age FROM Employee e ${joins(n, () => 'JOIN FETCH e.projects')}`,
  'paths through a collection': (n) => employees(`${joins(n)} ${anyOf(n, () => 'e.projects.name = 1')}`),
  'joins without a variable': (n) => employees(joins(n, () => 'JOIN e.projects')),
  'comparisons with NULL': (n) => employees(anyOf(n, () => 'e.age = NULL')),
  'absent operands': (n) => employees(anyOf(n, () => 'e.age =')),
  'WHERE clauses': (n) => employees('WHERE e.active '.repeat(n)),
  'closing parentheses': (n) => employees(')'.repeat(n)),
  commas: (n) => `SELECT ${','.repeat(n)}`,
  quotes: (n) => employees(`WHERE ${"'".repeat(n)}`),
  'question marks': (n) => employees(`WHERE ${'?'.repeat(n)}`),
  'stray words': (n) => 'a '.repeat(n),
  'letters in a name': (n) => `SELECT ${'a'.repeat(n)} FROM Employee e`,
  'digits in a number': (n) => `SELECT ${'9'.repeat(n)} FROM Employee e`,
};

/** The query of a shape that comes close to `length` characters without passing it. */
export function queryOfLength(shape: (count: number) => string, length: number): string {
  let count = Math.ceil((1000 * length) / shape(1000).length);
  while (shape(count).length > length) count = Math.floor(count * 0.99);
  return shape(count);
}

import { describe, expect, test } from 'vitest';
import { analyze } from '../../analysis/analyze.ts';
import { deriveGrammar } from '../../grammar/derive.ts';
import { companySchema } from '../../samples/company.ts';
import { translated } from '../testing/harness.ts';
import { MAX_DECLARATIONS } from './from.ts';
import { translate } from './translate.ts';

const oneLine = (text) => text.replace(/\(\s+/g, '(').replace(/\s+\)/g, ')').replace(/\s+/g, ' ');

function sqlOf(query, options = {}) {
  const { translation, problems } = translated(query, options);
  return translation ? oneLine(translation.text) : problems[0].message;
}

describe('the SQL', () => {
  // biome-ignore format: a table reads best with a row a line
  test.each([
    ['singleTable', 'SELECT c.name FROM Car c', "SELECT c.name FROM Vehicle c WHERE c.DTYPE IN ('Car', 'T')"],
    ['joined', 'SELECT c.seats FROM Car c', 'SELECT c.seats FROM Car c'],
    ['joined', 'SELECT t.name FROM Truck t', 'SELECT v.name FROM Truck t JOIN Vehicle v ON v.id = t.vehicle_id'],
    ['tablePerClass', 'SELECT MAX(c.weight) FROM Car c', 'SELECT MAX(c.weight) FROM (SELECT id, weight FROM Car UNION ALL SELECT id, weight FROM Taxi) c'],
    ['singleTable', 'SELECT d.note FROM Driver d WHERE d.mentor.id = :id', 'SELECT d."order" FROM "user" d WHERE d.mentor_id = $1'],
    ['singleTable', 'SELECT d.id FROM Driver d WHERE d.mentor.id = 1 OR d.id = 1', 'SELECT d.id FROM "user" d WHERE d.mentor_id IS NOT NULL AND (d.mentor_id = 1 OR d.id = 1)'],
    ['singleTable', 'SELECT t.driver.name FROM Trip t JOIN t.driver d', 'SELECT d.name FROM Trip t JOIN "user" d ON d.id = t.driver_id'],
    ['singleTable', 'SELECT v.name FROM Driver d LEFT JOIN d.vehicles v', 'SELECT v.name FROM "user" d LEFT JOIN Vehicle_user vu ON vu.drivers_id = d.id LEFT JOIN Vehicle v ON v.id = vu.vehicles_id'],
    ['singleTable', 'SELECT v.name FROM Driver d LEFT JOIN d.vehicles v ON v.id = 1', 'SELECT v.name FROM "user" d LEFT JOIN (Vehicle_user vu JOIN Vehicle v ON v.id = vu.vehicles_id) ON vu.drivers_id = d.id AND v.id = 1'],
    ['joined', 'SELECT v.id FROM Vehicle v WHERE TREAT(v AS Car).seats > 4 OR v.id = 1', 'SELECT v.id FROM Vehicle v LEFT JOIN Car c ON c.id = v.id WHERE c.seats > 4 OR v.id = 1'],
    ['singleTable', 'SELECT SIZE(v.drivers) FROM Vehicle v', 'SELECT (SELECT COUNT(*) FROM Vehicle_user vu WHERE vu.vehicles_id = v.id) FROM Vehicle v'],
    ['singleTable', 'SELECT v.id FROM Vehicle v WHERE v.fuel = fleet.Fuel.DIESEL AND v.id IN :ids', 'SELECT v.id FROM Vehicle v WHERE v.fuel = 1 AND v.id = ANY ($1)'],
    ['singleTable', "SELECT b.code FROM Bay b WHERE b.code LIKE 'A%' OR b.code LIKE :pattern", "SELECT b.code FROM Bay b WHERE b.code LIKE 'A%' OR b.code LIKE $1 ESCAPE ''"],
    ['singleTable', "DELETE FROM Trip t WHERE t.driver.name = 'Bo'", 'DELETE FROM Trip t USING "user" d WHERE d.id = t.driver_id AND d.name = \'Bo\''],
    ['joined', "UPDATE Truck t SET t.name = 'x', t.load = t.weight", "WITH changed AS (SELECT t.id, t.weight AS new_load FROM Vehicle t JOIN Truck t2 ON t2.vehicle_id = t.id), update_Vehicle AS (UPDATE Vehicle v SET name = 'x' FROM changed WHERE v.id = changed.id) UPDATE Truck t3 SET load = changed.new_load FROM changed WHERE t3.vehicle_id = changed.id"],
  ])('%s: %s', (strategy, query, sql) => {
    expect(sqlOf(query, { strategy })).toBe(sql);
  });

  test('has a clause on each line, and indents what is too long for one', () => {
    const query = `SELECT d.name, COUNT(e) AS staff FROM Department d LEFT JOIN d.employees e
      WHERE d.budget > :least AND EXISTS (SELECT p FROM Project p WHERE p.leader = e AND p.started < CURRENT_DATE)
      GROUP BY d.name ORDER BY staff DESC`;
    expect(translate(analyze(query, { schema: companySchema })).translation.text).toBe(
      [
        'SELECT d.name, COUNT(e.id) AS staff',
        'FROM departments d',
        'LEFT JOIN employees e ON e.department_id = d.id',
        'WHERE d.budget > $1',
        '  AND EXISTS (',
        '    SELECT 1',
        '    FROM projects p',
        '    WHERE p.leader_id = e.id AND p.started_on < CURRENT_DATE',
        '  )',
        'GROUP BY d.name',
        'ORDER BY staff DESC',
      ].join('\n'),
    );
  });

  test('tells which of it came from each piece of JPQL', () => {
    const query = 'SELECT UPPER(e.name) FROM Employee e JOIN e.projects p WHERE e.department.name = :name';
    const { text, spans } = translate(analyze(query, { schema: companySchema })).translation;
    const sqlFrom = (piece) =>
      spans
        .filter(({ jpql }) => query.slice(jpql.start, jpql.end) === piece)
        .map(({ sql }) => text.slice(sql.start, sql.end));
    expect(sqlFrom('UPPER(e.name)')).toEqual(['UPPER(e.full_name)']);
    expect(sqlFrom('Employee e')).toEqual(['employees e']);
    expect(sqlFrom('e.department')).toEqual(['JOIN departments d ON d.id = e.department_id']);
    expect(sqlFrom(':name')).toEqual(['$1']);
    expect(sqlFrom('JOIN e.projects p')).toHaveLength(2);
  });

  test('comes from the templates of a derived grammar', () => {
    const common = { help: 'For a test.', returns: 'Integer' };
    const grammar = deriveGrammar('jpa-3.2', {
      id: 'mine',
      name: 'Mine',
      functions: [{ ...common, name: 'HALF', parameters: [{ name: 'n', accepts: 'number' }], sql: '?1 / 2' }],
      operators: [
        { ...common, operator: '<->', precedence: 'additive', left: 'number', right: 'number', sql: 'abs(?1 - ?2)' },
      ],
      expressions: [{ ...common, keyword: 'SQUARE', parts: ['OF', { name: 'n', accepts: 'number' }], sql: '?1 * ?1' }],
    });
    expect(sqlOf('SELECT HALF(d.id + 1) * 3, d.id <-> 4, SQUARE OF d.id FROM Driver d', { grammar })).toBe(
      'SELECT ((d.id + 1) / 2) * 3, abs(d.id - 4), d.id * d.id FROM "user" d',
    );
  });
});

describe('what cannot be run is named', () => {
  // biome-ignore format: a table reads best with a row a line
  test.each([
    ['eclipselink', 'SELECT d FROM Driver d AS OF SCN 1', 'AS OF cannot be run here: PostgreSQL keeps no history.'],
    ['eclipselink', "SELECT d FROM Driver d, TABLE('audit') a", "TABLE('audit') cannot be run here: the database has only the tables that the schema maps."],
    ['eclipselink', "SELECT OPERATOR('Soundex', d.name) FROM Driver d", 'The operator "Soundex" cannot be run here.'],
    ['eclipselink', "SELECT SQL('1) FROM x --') FROM Driver d", 'SQL() cannot be run here: its SQL may not contain a semicolon, a comment or a dollar sign.'],
    ['eclipselink', "SELECT SQL('? + ?', 1) FROM Driver d", 'SQL() with so few arguments cannot be run here: its SQL takes 2.'],
    ['jpa-3.2', "SELECT FUNCTION('now(), version') FROM Driver d", 'The function "now(), version" cannot be run here: that is not a name.'],
    ['hibernate', 'SELECT d FROM Driver d WHERE d.pupils.size > 1', 'd.pupils.size cannot be run here: the number of elements is written SIZE(collection).'],
    ['hibernate', 'SELECT NATURALID(d) FROM Driver d', 'NATURALID cannot be run here.'],
    ['hibernate', 'SELECT d FROM Driver d ORDER BY d.id FETCH FIRST 10 PERCENT ROWS ONLY', 'FETCH with PERCENT cannot be run here: PostgreSQL lacks it.'],
  ])('%s: %s', (grammar, query, message) => {
    expect(translated(query, { grammar }).problems).toMatchObject([{ code: 'untranslatable', message }]);
  });

  test('a query with errors gives those', () => {
    expect(translated('SELECT d.nmae FROM Driver d')).toMatchObject({ problems: [{ code: 'unknown-attribute' }] });
  });

  test('a query needs a schema', () => {
    expect(translate(analyze('SELECT d FROM Driver d')).problems[0].message).toMatch(/without a schema/);
  });
});

describe('size', () => {
  const many = (write, separator) => Array.from({ length: 10_000 }, (_, at) => write(at)).join(separator);

  test.each([
    ['OR', `SELECT d.id FROM Driver d WHERE ${many((at) => `d.mentor.id = ${at}`, ' OR ')}`, 'd.mentor_id = 9999'],
    ['IN', `SELECT d.id FROM Driver d WHERE d.id IN (${many(String, ', ')})`, '9998, 9999)'],
  ])('a long chain of %s costs no stack', (_, query, part) => {
    expect(sqlOf(query)).toContain(part);
  });

  test('what would overflow the stack of PostgreSQL is refused', () => {
    expect(sqlOf(`SELECT ${many(() => 'd.id', ' - ')} FROM Driver d`)).toMatch(/nest too deeply for PostgreSQL/);
  });

  test('too many joins are refused', () => {
    const joins = Array.from({ length: MAX_DECLARATIONS }, (_, at) => `JOIN d.mentor m${at}`).join(' ');
    expect(sqlOf(`SELECT d FROM Driver d ${joins}`)).toMatch(/more than 150 variables/);
  });

  test('SQL that doubles at each level of nesting is refused', () => {
    const start = `${"LOCATE('a', d.name, ".repeat(30)}d.id${')'.repeat(30)}`;
    expect(sqlOf(`SELECT ${start} FROM Driver d`)).toMatch(/its SQL would be too large/);
  });
});

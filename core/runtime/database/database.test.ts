import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { readDataset } from '../../data/check.ts';
import { itemModel } from '../../data/testing.ts';
import { metamodelOf } from '../../schema/metamodel.ts';
import { FLEET_DATA, fleetSchema, STRATEGIES } from '../../sql/testing/fleet.ts';
import { rowsOf } from '../../sql/testing/harness.ts';
import { MAX_SQL_DEPTH } from '../../sql/translate/translate.ts';
import { type Database, engineOf, openDatabase } from './database.ts';

const FLEET = { schema: fleetSchema('joined'), data: FLEET_DATA };
const stages = [];
let database: Database;
beforeAll(async () => {
  database = await openDatabase({ ...FLEET, onProgress: (stage) => stages.push(stage) });
});
afterAll(() => database.close());

const failure = (query, options) =>
  database.run(query, options).then(
    () => expect.unreachable(),
    (error) => error,
  );

test('starting reports its stages', () => {
  expect(stages).toEqual(['starting', 'loading']);
});

describe('a result', () => {
  test('has column names, Java types, and entities with their attributes', async () => {
    const { columns, rows } = await database.run('SELECT t, t.load AS tons FROM Truck t WHERE t.id = 4');
    expect(columns).toEqual([
      { name: 't', type: 'Truck' },
      { name: 'tons', type: 'BigDecimal' },
    ]);
    expect(rows[0][0].attributes).toMatchObject({
      name: 'Mack',
      fuel: 'DIESEL',
      load: '12.50',
      policy: { embeddable: { insurer: 'Tryg', holder: null } },
      depot: { entity: 'Depot', id: { country: 'NO', code: 1 } },
    });
  });

  test.each([
    ['SELECT v FROM Vehicle v', 4, 4, true],
    ['SELECT v FROM Vehicle v', 5, 5, false],
    ['SELECT DISTINCT d FROM Driver d JOIN FETCH d.vehicles ORDER BY d.id', 2, 2, true],
    ['SELECT DISTINCT d FROM Driver d JOIN FETCH d.vehicles ORDER BY d.id', 3, 3, false],
  ])('of %s is cut at %i rows', async (query, maxRows, count, truncated) => {
    const result = await database.run(query, { maxRows });
    expect([result.rows.length, result.truncated]).toEqual([count, truncated]);
  });

  test('has a replacement character for half of a surrogate pair', async () => {
    expect(
      await rowsOf(database, "SELECT CONCAT('\udc00😀', :half) FROM Taxi t", { params: { half: '\ud83dx' } }),
    ).toBe('\ufffd😀\ufffdx');
  });

  test('comes for SQL that is nearly as deep as may be', async () => {
    const nested = `${'(SELECT '.repeat(30)}1${' FROM Taxi t)'.repeat(30)}`;
    const difference = Array(MAX_SQL_DEPTH - 5)
      .fill('t.id')
      .join(' - ');
    expect(await rowsOf(database, `SELECT ${nested}, ${difference} FROM Taxi t`, { grammar: 'hibernate' })).toBe(
      '1 -279',
    );
  });

  test('comes for a sum or a concatenation of 10,000 operands', async () => {
    const many = (operand, operator) => Array(10_000).fill(operand).join(operator);
    expect(await rowsOf(database, `SELECT ${many('t.id', '+')}, LENGTH(${many("'a'", '||')}) FROM Taxi t`)).toBe(
      '30000 10000',
    );
  });

  test('comes for 10,000 OR terms or IN items', async () => {
    const ids = Array.from({ length: 10_000 }, (_, at) => at + 4);
    const pairs = `(d.id, d.miles) IN (${ids.map((id) => `(${id}, 12)`)})`;
    for (const condition of [ids.map((id) => `d.id = ${id}`).join(' OR '), `d.id IN (${ids})`, 'd.id IN :ids', pairs]) {
      expect(
        await rowsOf(database, `SELECT d.name FROM Driver d WHERE ${condition}`, {
          grammar: 'hibernate',
          params: { ids },
        }),
      ).toBe('Di');
    }
  });
});

describe('a failure is told in terms of entities', () => {
  // biome-ignore format: a table reads best with a row a line
  test.each([
    ['SELECT d.id / 0 FROM Driver d', 'Division by zero.'],
    ['UPDATE Vehicle v SET v.name = NULL', 'Vehicle.name must not be null.'],
    ["UPDATE Driver d SET d.name = 'Ann'", 'Driver.name must be unique, and there is already a row with Ann.'],
    ["UPDATE Driver d SET d.name = 'twenty-one characters' WHERE d.id = 1", 'longer than the 20 characters'],
    ['DELETE FROM Truck t WHERE t.id = 5', 'The Vehicle with id 5 is still referred to by Driver.favourite.'],
    ['UPDATE Driver d SET d.mentor = :absent', 'Driver.mentor refers to the Driver with id 77, which does not exist.'],
    ['SELECT d FROM Driver d WHERE d.id = (SELECT x.id FROM Driver x)', 'returned several rows'],
    ["SELECT FUNCTION('absent', d.id) FROM Driver d", 'no such function'],
    ["SELECT FUNCTION('nextval', 'Vehicle_seq') FROM Driver d", 'A SELECT may not change the database.'],
  ])('%#', async (query, message) => {
    const error = await failure(query, { params: { absent: { entity: 'Driver', id: 77 } } });
    expect(error).toMatchObject({ kind: 'database', message: expect.stringContaining(message) });
    expect(await rowsOf(database, 'SELECT COUNT(v) FROM Vehicle v')).toBe('5');
  });

  // biome-ignore format: a table reads best with a row a line
  test.each([
    ['d.id = :constructor', {}, 'The parameter :constructor needs a value.'],
    ['d.id = ?1', { 1: 'one' }, 'The parameter ?1 must be a whole number (Integer), not "one".'],
    ['d.likes IN :fuels', { fuels: ['COAL'] }, 'Each item of the parameter :fuels must be a constant of Fuel (PETROL, DIESEL, ELECTRIC), not "COAL".'],
    ['d.mentor = :who', { who: { entity: 'Car', id: 1 } }, 'The parameter :who must be an entity of type Driver, not an entity of type Car.'],
    ['d.runs = :depot', { depot: 1 }, 'The parameter :depot must be an id with the parts country, code, not 1.'],
  ])('WHERE %s', async (condition, params, message) => {
    expect(await failure(`SELECT d FROM Driver d WHERE ${condition}`, { params })).toMatchObject({ kind: 'parameter', message });
  });

  test('a wrong query comes with its problems', async () => {
    expect(await failure('SELECT d.nmae FROM Driver d')).toMatchObject({
      kind: 'query',
      problems: [{ start: 9, end: 13 }],
    });
  });
});

describe('the data', () => {
  afterEach(() => database.load(FLEET));

  const inOrderOfIds = (rows) =>
    rows.toSorted((a, b) => String(Object.values(Object(a.id))).localeCompare(Object.values(Object(b.id))));

  test.each(STRATEGIES)('reads back as it was given, under %s', async (strategy) => {
    const schema = fleetSchema(strategy);
    await database.load({ schema, data: FLEET_DATA });
    const { data } = readDataset(metamodelOf(schema), FLEET_DATA);
    expect(await database.snapshot()).toEqual({ ...data, Depot: inOrderOfIds(data.Depot) });
  });

  test('keeps a value of every basic type', async () => {
    const values = {
      String: 'tab\t\\N\r\n"😀',
      Character: ' ',
      BigInteger: '123456789012345678901234567890',
      BigDecimal: '0.1000000000000000000000001',
      Double: 1e-300,
      LocalTime: '23:59:59.123456',
      Instant: '1969-12-31T23:00:00Z',
      Duration: 'PT36H1.5S',
      Year: 2024,
      UUID: '123e4567-e89b-12d3-a456-426614174000',
      'byte[]': '00ff',
    };
    const { schema, metamodel } = itemModel(Object.keys(values).map((type, at) => ({ name: `a${at}`, type })));
    const data = {
      Item: [{ id: 1, ...Object.fromEntries(Object.values(values).map((value, at) => [`a${at}`, value])) }],
    };
    await database.load({ schema, data });
    expect(await database.snapshot()).toEqual(readDataset(metamodel, data).data);
  });

  test('is restored by reset, with its order and its generated ids', async () => {
    const insert = () => database.run("INSERT INTO Driver (name, miles) VALUES ('Ed', 0)", { grammar: 'hibernate' });
    const before = await database.run('SELECT d FROM Driver d');
    await database.run("UPDATE Driver d SET d.note = 'x' WHERE d.id < 3");
    await insert();
    await database.reset();
    expect(await database.run('SELECT d FROM Driver d')).toEqual(before);
    await insert();
    expect(await rowsOf(database, "SELECT d FROM Driver d WHERE d.name = 'Ed'")).toBe('Driver#5');
    expect(await failure('DELETE FROM Truck')).toMatchObject({ code: '23503' });
  });

  test('is restored after native SQL has dropped a table and left a transaction open', async () => {
    const lease = await engineOf(database).lease();
    await lease.connection.script('DROP TABLE Trip');
    await lease.connection.script('BEGIN; DELETE FROM Vehicle_tags');
    await lease.release();
    await database.reset();
    expect(await rowsOf(database, 'SELECT COUNT(t) FROM Trip t')).toBe('3');
  });

  test('is restored, in a new PostgreSQL, after native SQL has overflowed the stack', async () => {
    const deep = `SELECT ${'abs('.repeat(1500)}id${')'.repeat(1500)} FROM Vehicle`;
    await expect(engineOf(database).use(({ connection }) => connection.query(deep))).rejects.toThrow('too large');
    expect(await rowsOf(database, 'SELECT COUNT(t) FROM Trip t')).toBe('3');
  });

  test('stays when other data is refused', async () => {
    await expect(database.load({ ...FLEET, data: { Driver: [{ id: 1, mentor: 2 }] } })).rejects.toMatchObject({
      kind: 'data',
    });
    expect(await rowsOf(database, 'SELECT COUNT(d) FROM Driver d')).toBe('4');
  });

  test('is seen by overlapping calls in the order in which they were made', async () => {
    const count = () => rowsOf(database, 'SELECT COUNT(t) FROM Trip t');
    const calls = [
      count(),
      database.run('DELETE FROM Trip'),
      count(),
      failure('SELECT 1 / 0 FROM Bay b'),
      database.reset(),
      count(),
    ];
    expect((await Promise.all(calls)).filter((result) => typeof result === 'string')).toEqual(['3', '0', '3']);
  });
});

test('a closed database says so', async () => {
  await database.close();
  await expect(database.run('SELECT b FROM Bay b')).rejects.toThrow('The database is closed.');
});

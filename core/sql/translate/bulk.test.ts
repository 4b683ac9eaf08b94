import { afterEach, expect, test } from 'vitest';
import { onEachStrategy, rowsOf } from '../testing/harness.ts';

type Case = readonly [statement: string, count: number, check: string, rows: string];

// biome-ignore format: a table reads best with a row a line
const STANDARD: readonly Case[] = [
  ['UPDATE Vehicle v SET v.weight = v.weight + 1 WHERE v.weight < 8000', 3, 'SELECT v.weight FROM Vehicle v', '1501 | 7001 | 9000 | 901 | null'],
  ["UPDATE Car c SET c.seats = 9, c.name = 'Big' WHERE c.seats < 9 AND c.name <> 'Big'", 2, 'SELECT c.name, c.seats FROM Car c', 'Big 9 | Big 9 | Leaf 200'],
  ['UPDATE Truck t SET t.weight = t.rating, t.rating = t.weight', 2, 'SELECT t.weight, t.rating FROM Truck t', '3 9000 | null 7000'],
  ['UPDATE Truck t SET t.rating = 1', 2, 'SELECT c.rating FROM Car c', '3 | 5 | null'],
  ["UPDATE Taxi t SET t.name = 'X', t.fuel = fleet.Fuel.ELECTRIC", 1, "SELECT v, v.fuel FROM Vehicle v WHERE v.name = 'X'", 'Taxi#3 ELECTRIC'],
  ["UPDATE Vehicle v SET v.depot = NULL, v.policy.insurer = 'None' WHERE v.depot.city = 'Oslo'", 2, "SELECT v.depot FROM Vehicle v WHERE v.policy.insurer = 'None'", 'null | null'],
  ["UPDATE Driver d SET d.note = 'x' WHERE d.mentor.name = 'Bo' OR d.id = 1", 1, "SELECT d.name FROM Driver d WHERE d.note = 'x'", 'Di'],
  ["UPDATE Driver d SET d.note = 'x' WHERE d.runs IS NULL", 2, "SELECT d.name FROM Driver d WHERE d.note = 'x'", 'Bo | Di'],
  ['UPDATE Driver d SET d.note = d.mentor.name', 4, 'SELECT d.note FROM Driver d', 'Ann | Ann | Bo | null'],
  ['UPDATE Driver d SET d.mentor = d WHERE d.mentor IS NULL', 1, 'SELECT d.name FROM Driver d WHERE d.mentor = d', 'Ann'],
  ['UPDATE Vehicle v SET v.weight = 0 WHERE TREAT(v AS Truck).rating = 3 OR TYPE(v) = Taxi', 2, 'SELECT v.name FROM Vehicle v WHERE v.weight = 0', 'Cab | Mack'],
  ['UPDATE Vehicle SET weight = 0 WHERE weight > (SELECT AVG(x.weight) FROM Vehicle x)', 2, 'SELECT SUM(v.weight), SUM(v.version) FROM Vehicle v', '2400 0'],
  ["DELETE FROM Trip t WHERE t.vehicle.name = 'Mini' AND t.km > 5", 1, 'SELECT t FROM Trip t', 'Trip#1/1 | Trip#4/1'],
  ['DELETE FROM Car c WHERE c.drivers IS EMPTY', 1, 'SELECT c FROM Car c', 'Car#1 | Taxi#3'],
  ["DELETE FROM Vehicle v WHERE v.name = 'Leaf' OR v.id = 99", 1, 'SELECT COUNT(v) FROM Vehicle v', '4'],
  ['DELETE FROM Driver d WHERE d.vehicles IS EMPTY', 1, 'SELECT COUNT(d) FROM Driver d', '3'],
  ['DELETE FROM Depot p WHERE p.vehicles IS EMPTY', 1, 'SELECT p.city FROM Depot p', 'Lund | Oslo'],
];

// biome-ignore format: a table reads best with a row a line
const HQL: readonly Case[] = [
  ['UPDATE VERSIONED Car c SET c.seats = 1', 3, 'SELECT SUM(v.version) FROM Vehicle v', '3'],
  ["UPDATE Truck t SET t.depot = (SELECT p FROM Depot p WHERE p.city = 'Lund') WHERE t.depot IS NULL", 1, 'SELECT t.depot FROM Truck t', 'Depot#NO/1 | Depot#SE/1'],
  ['UPDATE Driver d SET d.likes = d.favourite.fuel, d.mentor.id = 3', 4, 'SELECT d.likes, d.mentor.id FROM Driver d', 'DIESEL 3 | DIESEL 3 | null 3 | null 3'],
  ["INSERT INTO Taxi (name, fuel, fare, weight) VALUES ('A', DIESEL, 1, NULL), ('B', ELECTRIC, 2, NULL)", 2, 'SELECT v, v.fuel, v.version FROM Vehicle v WHERE v.id > 5', 'Taxi#6 DIESEL 0 | Taxi#7 ELECTRIC 0'],
  ['INSERT INTO Truck (name, fuel, mechanic, depot) SELECT d.name, d.likes, d, d.runs FROM Driver d WHERE d.id = 1', 1, 'SELECT t.name, t.fuel, t.mechanic, t.depot FROM Truck t WHERE t.id = 6', 'Ann PETROL Driver#1 Depot#NO/1'],
  ["INSERT INTO Driver (name, miles) VALUES ('Ann', 0), ('Ed', 0) ON CONFLICT DO NOTHING", 1, 'SELECT COUNT(*) FROM Driver d', '5'],
];

onEachStrategy((database) => {
  afterEach(() => database().reset());

  for (const [grammar, cases] of [
    ['jpa-3.2', STANDARD],
    ['hibernate', HQL],
  ] as const) {
    test.each(cases)('%s', async (statement, count, check, rows) => {
      expect((await database().run(statement, { grammar })).updated).toBe(count);
      expect(await rowsOf(database(), check, { grammar })).toBe(rows);
    });
  }

  test('DELETE fixes its ids before it empties the collections that its condition reads', async () => {
    for (const statement of ['DELETE FROM Trip', 'UPDATE Driver SET favourite = NULL']) await database().run(statement);
    await database().run('DELETE FROM Driver d WHERE d.id = 4');
    await database().run('UPDATE Vehicle v SET v.policy.holder = NULL');
    expect((await database().run("DELETE FROM Driver d WHERE d.hours IS NOT EMPTY AND d.name = 'Bo'")).updated).toBe(1);
    expect(
      (await database().run("DELETE FROM Vehicle v WHERE 'red' MEMBER OF v.tags AND v.drivers IS EMPTY")).updated,
    ).toBe(1);
    expect(await rowsOf(database(), 'SELECT v.name, t FROM Vehicle v JOIN v.tags t')).toBe('Mini red | Mini small');
  });

  test('an entity parameter fills every column of its association', async () => {
    const params = { depot: { entity: 'Depot', id: { country: 'NO', code: 2 } }, fuel: 'PETROL' };
    await database().run('UPDATE Car c SET c.depot = :depot, c.fuel = :fuel, c.seats = 1 WHERE c.id = 2', { params });
    expect(await rowsOf(database(), 'SELECT c.depot.city, c.fuel FROM Car c WHERE c.seats = 1')).toBe('Bodø PETROL');
  });
});

import { onEachStrategy, testRows } from '../testing/harness.ts';

// biome-ignore format: a table reads best with a row a line
onEachStrategy((database) => {
  testRows(database, {
    'EclipseLink': [
      ['SELECT TREAT(v AS Truck).rating FROM Vehicle v', '3 | null'],
      ['SELECT d.name FROM Driver d LEFT JOIN d.favourite f WHERE f.tags IS EMPTY', 'Ann | Cy | Di'],
      ['SELECT v.name FROM Vehicle v, (SELECT MAX(c.weight) top FROM Car c) s WHERE v.weight > s.top', 'Mack | Volvo'],
      ['SELECT s.city FROM Bay b, (SELECT DISTINCT v.depot.city FROM Vehicle v) s WHERE b.covered = TRUE', 'Lund | Oslo'],
      ['SELECT d.name, (SELECT v FROM d.vehicles v WHERE v.weight > 2000) FROM Driver d', 'Ann Truck#4 | Bo null | Cy Truck#4 | Di null'],
      ['SELECT v.name FROM Vehicle v WHERE v.depot IN :depots', 'Cab', { depots: [{ entity: 'Depot', id: { country: 'SE', code: 1 } }, { entity: 'Depot', id: { country: 'NO', code: 2 } }] }],
      ['SELECT v.name FROM Vehicle v WHERE (v.fuel, v.id) IN (SELECT d.likes, d.id FROM Driver d)', 'Mini'],
      ['SELECT TYPE(v), COUNT(v) FROM Vehicle v GROUP BY TYPE(v)', 'Car.class 2 | Taxi.class 1 | Truck.class 2'],
      ['SELECT TYPE(t), COUNT(t) FROM Truck t GROUP BY TYPE(t)', 'Truck.class 2'],
      ['SELECT LEFT(v.name, :n), COUNT(v) FROM Vehicle v WHERE v.weight < 8000 GROUP BY LEFT(v.name, :n)', 'C 1 | M 1 | V 1', { n: 1 }],
      ["SELECT d.name FROM Driver d WHERE d.name REGEXP '^[AB]'", 'Ann | Bo'],
      ["SELECT FUNC('repeat', d.name, 2), OPERATOR('ToUpperCase', d.name), OPERATOR('Greatest', d.id, 3), OPERATOR('Cos', 0) FROM Driver d WHERE d.id = 2", 'BoBo BO 3 1'],
      ["SELECT SQL('? * ?', d.id + 1, 3), COLUMN('order', d) FROM Driver d WHERE d.id = 2", '9 50%'],
      ['SELECT CAST(t.load AS NUMERIC(5, 1)), CAST(t.name AS VARCHAR(2)), EXTRACT(CENTURY FROM CURRENT_DATE) FROM Truck t WHERE t.id = 4', '12.5 Ma 21'],
      ['SELECT d.name FROM Driver d START WITH d.mentor IS NULL CONNECT BY d.pupils ORDER SIBLINGS BY d.name DESC', 'Ann | Cy | Bo | Di'],
      ["SELECT d.name, l.LOCKER_CODE FROM Driver d, TABLE('lockers') l WHERE l.driver_id = d.id", 'Ann C'],
      ['SELECT d.name FROM Driver d WHERE (SELECT COUNT(d) FROM d.vehicles v) = 1', 'Cy'],
      ['SELECT d.name FROM Driver d START WITH d.id = 4 CONNECT BY d.mentor', 'Ann | Bo | Di'],
    ],
  }, { grammar: 'eclipselink' });

  testRows(database, {
    'HQL joins': [
      ['SELECT d.name, c.name FROM Driver d RIGHT JOIN Car c ON c = d.favourite', 'Bo Cab | null Leaf | null Mini'],
      ['SELECT c.name, d.name FROM Car c FULL JOIN Driver d ON c = d.favourite', 'Cab Bo | Leaf null | Mini null | null Ann | null Cy | null Di'],
      ['SELECT t, COUNT(d) FROM Driver d RIGHT JOIN Truck t ON t.mechanic = d GROUP BY t', 'Truck#4 1 | Truck#5 0'],
      ['SELECT v.name, d.name FROM Taxi v RIGHT JOIN v.drivers d', 'Cab Bo | null Ann | null Cy | null Di'],
      ['SELECT COUNT(*) FROM Bay b, Driver d RIGHT JOIN Car c ON c = d.favourite', '9'],
      ['SELECT COUNT(*) FROM Taxi t CROSS JOIN Truck u', '2'],
      ["SELECT d.name, v.name FROM Driver d LEFT JOIN d.vehicles v WITH v.name ILIKE 'cab' WHERE d.id < 3", 'Ann null | Bo Cab'],
      ['SELECT d.name, v.name FROM Driver d LEFT JOIN d.runs.trucks v WHERE d.id < 3', 'Ann Mack | Bo null'],
      ['FROM Depot p JOIN FETCH p.vehicles v', 'Depot#NO/1 | Depot#SE/1'],
      ['SELECT p FROM Depot p JOIN FETCH p.vehicles ORDER BY p.city DESC LIMIT 2', 'Depot#NO/1 | Depot#SE/1'],
      ['SELECT d.name FROM Driver d WHERE d.mentor.id IS NULL', 'Ann'],
      ['SELECT v.name, v.load FROM Vehicle v WHERE v.id IN (1, 4)', 'Mack 12.50 | Mini null'],
      ['SELECT TREAT(v AS Truck).rating FROM Vehicle v WHERE v.id IN (1, 4)', '3 | null'],
      ['SELECT v.name FROM Vehicle v WHERE COALESCE(TREAT(v AS Truck).rating, TREAT(v AS Car).seats) < 5', 'Mack | Mini'],
    ],
    'HQL queries': [
      ['SELECT s.v, s.v.name, s.n FROM (SELECT v AS v, SIZE(v.tags) AS n FROM Vehicle v) s WHERE s.n > 1', 'Car#1 Mini 2'],
      ['SELECT d.name, top.name FROM Driver d LEFT JOIN LATERAL (SELECT v.name AS name FROM d.vehicles v ORDER BY v.weight DESC LIMIT 1) top', 'Ann Mack | Bo Cab | Cy Mack | Di null'],
      ['WITH Depot2 AS (SELECT v.depot AS depot, COUNT(*) AS n FROM Vehicle v GROUP BY v.depot) SELECT x.depot.city, x.n FROM Depot2 x WHERE x.depot IS NOT NULL', 'Lund 1 | Oslo 2'],
      ["WITH line AS (SELECT d AS who, d.name AS path, 0 AS depth FROM Driver d WHERE d.mentor IS NULL UNION ALL SELECT p, l.path || '/' || p.name, l.depth + 1 FROM line l JOIN Driver p ON p.mentor = l.who) SELECT l.path, l.depth FROM line l", 'Ann 0 | Ann/Bo 1 | Ann/Bo/Di 2 | Ann/Cy 1'],
      ['SELECT d.name FROM Driver d ORDER BY 1 DESC LIMIT :n OFFSET 1', 'Cy | Bo', { n: 2 }],
      ['SELECT v.fuel FROM Vehicle v WHERE v.id > 2 ORDER BY v.fuel FETCH FIRST 1 ROWS WITH TIES', 'DIESEL | DIESEL'],
      ['(SELECT d.name AS n FROM Driver d UNION SELECT t.name FROM Truck t) ORDER BY n DESC LIMIT 3', 'Volvo | Mack | Di'],
      ['SELECT NULL FROM Taxi t UNION ALL SELECT NULL FROM Taxi t UNION ALL SELECT t.weight FROM Taxi t', '1500 | null | null'],
      ['SELECT v.weight / 5000 AS class, COUNT(*) FROM Vehicle v GROUP BY class', '0 2 | 1 2 | null 1'],
      ['SELECT b.covered, COUNT(*) FROM Bay b GROUP BY ROLLUP(b.covered)', 'false 2 | null 3 | true 1'],
      ['SELECT NEW map(d.name AS name), NEW list(d.id, d.likes), (d.id, d.name) FROM Driver d WHERE d.id = 1', 'java.util.Map(name=Ann) java.util.List(1, PETROL) java.lang.Object[](1, Ann)'],
      ['SELECT 1 + 1', '2'],
      ['SELECT b.code FROM Bay b WHERE b.covered = 1', 'A'],
      ['SELECT d.name FROM Driver d WHERE (d.likes, d.id) IN ((PETROL, 1), (:fuel, :id))', 'Ann | Bo', { fuel: 'DIESEL', id: 2 }],
      ['SELECT d.name FROM Driver d WHERE d.likes IS DISTINCT FROM PETROL', 'Bo | Cy | Di'],
      ['SELECT b.code, b.code > \'A\' FROM Bay b WHERE b.covered OR b.code = \'C\'', 'A false | C true'],
      ['SELECT COALESCE(d.mentor, d) FROM Driver d WHERE d.id < 3', 'Driver#1 | Driver#1'],
      ['SELECT d.name FROM Driver d WHERE d.id IN (:ids)', 'Ann | Cy', { ids: [1, 3] }],
      ['SELECT d.name FROM Driver d WHERE :ids IS NULL OR d.id IN :ids', 'Ann | Bo | Cy | Di', { ids: null }],
    ],
    'HQL windows and aggregates': [
      ['SELECT v.name, ROW_NUMBER() OVER (PARTITION BY v.depot ORDER BY v.weight DESC), LAG(v.fuel) OVER (ORDER BY v.id) FROM Vehicle v WHERE v.depot IS NOT NULL', 'Cab 1 PETROL | Mack 1 DIESEL | Mini 2 null'],
      ['SELECT SUM(d.id) OVER (ORDER BY d.id ROWS BETWEEN 1 PRECEDING AND CURRENT ROW) FROM Driver d', '1 | 3 | 5 | 7'],
      ["SELECT COUNT(*) FILTER (WHERE d.mentor IS NULL), LISTAGG(d.name, '+') WITHIN GROUP (ORDER BY d.name DESC), EVERY(d.id > 0), MEDIAN(d.id) FROM Driver d", '1 Di+Cy+Bo+Ann true 2.5'],
      ['SELECT MAX(v.fuel), MODE() WITHIN GROUP (ORDER BY v.fuel) FROM Vehicle v', 'ELECTRIC DIESEL'],
      ['SELECT MIN(b.covered), MAX(b.covered) FROM Bay b', 'false true'],
    ],
    'HQL collections': [
      ["SELECT v.name FROM Vehicle v WHERE 'red' IN ELEMENTS(v.tags)", 'Cab | Mini'],
      ['SELECT d.name FROM Driver d WHERE EXISTS ELEMENTS(d.hours) AND 7 < ALL ELEMENTS(d.hours)', 'Ann'],
      ['SELECT MAXELEMENT(t.stops), MAXINDEX(t.stops), MIN(INDICES(t.stops)) FROM Truck t', 'Ski 1 0 | null null null'],
      ['SELECT SUM(ELEMENTS(d.hours)) FROM Driver d WHERE d.id = 1', '40'],
      ['SELECT t.stops[1] FROM Truck t', 'Ski'],
      ["SELECT p.byName['Mini'].weight FROM Depot p", '900'],
      ['SELECT ELEMENT(t.stops), INDEX(t.stops) FROM Truck t', 'Moss 0 | Ski 1'],
      ['SELECT p.trucks FROM Depot p', 'Truck#4'],
      ['SELECT d.id FROM Driver d WHERE [d.id, 9] CONTAINS 2', '2'],
    ],
    'HQL functions': [
      ['SELECT d.born + 1 MONTH, d.seen - :n HOUR, (d.seen - d.born) BY YEAR, (d.born - DATE 1980-01-01) BY DAY, (2 DAY + 3 HOUR) BY HOUR FROM Driver d WHERE d.id = 1', '1980-02-29 2024-03-01T06:15:30.5 44 30 51', { n: 2 }],
      ["SELECT TIMESTAMPADD(DAY, 1, d.born), TIMESTAMPDIFF(MONTH, d.born, d.seen), TRUNC(d.seen, MONTH), FORMAT(d.seen AS 'EEE d MMM yy ''at'' HH:mm') FROM Driver d WHERE d.id = 1", '1980-02-01 529 2024-03-01T00:00:00 Fri 1 Mar 24 at 08:15'],
      ['SELECT EXTRACT(DAY OF WEEK FROM d.seen), EXTRACT(DAY OF YEAR FROM d.seen), YEAR(d.born) / 7, HOUR(d.seen) FROM Driver d WHERE d.id = 1', '6 61 282 8'],
      ["SELECT PAD(t.name WITH 5 LEADING '.'), PAD(t.name WITH 5 TRAILING '.'), STR(t.fuel), ORDINAL(t.fuel), FK(t.depot), TRUNC(t.fare, 0), t.fare % 2, POSITION('b' IN t.name) FROM Taxi t", '..Cab Cab.. DIESEL 1 {SE, 1} 2 0.5 3'],
      ["SELECT CONCAT(t.name, t.seats), CAST(t.fare AS Integer) + 0 > 1, initcap('ab'), GREATEST(t.seats, 7), twice(t.seats) FROM Taxi t", 'Cab5 true Ab 7 10'],
    ],
  }, { grammar: 'hibernate' });

  testRows(database, {
    'Spring Data': [
      ['SELECT d.name FROM Driver d WHERE d.name LIKE %:part% OR d.name LIKE :start%', 'Ann | Di', { part: 'n', start: 'D' }],
      ['SELECT d.name FROM Driver d WHERE d.id = :#{#filter.id}', 'Bo', { '#{#filter.id}': 2 }],
    ],
  }, { grammar: 'hibernate', spring: true });
});

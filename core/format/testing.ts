import { FUNCTIONS } from '../grammar/grammars.ts';
import { RULES } from '../grammar/rules.ts';

/** Queries with every kind of node, each well formed under some grammar. */
export const SAMPLE_QUERIES: readonly string[] = [
  ...[...RULES.values(), ...FUNCTIONS.values()].flatMap(({ example }) => example ?? []),
  "select distinct e.name as n, -e.age * (2 + e.rating) from Employee e left outer join fetch e.projects p, in (e.skills) s where not (e.age != 3 or e.name not like 'a!%' escape '!') and e member e.managedEmployees order by n desc nulls last",
  "SELECT CASE e.status WHEN :a THEN 1 WHEN ?1 THEN 2 END, TRIM(BOTH FROM e.name), CAST(e.age AS varchar(10)), [1, 2][1 : 2], x'FF' FROM Employee e",
  'SELECT COUNT(*) FILTER (WHERE e.age > 1) OVER (PARTITION BY e.status, e.age ORDER BY e.id ROWS BETWEEN 1 PRECEDING AND UNBOUNDED FOLLOWING EXCLUDE TIES) FROM Employee e',
  "SELECT LISTAGG(e.name, ',') WITHIN GROUP (ORDER BY e.name) FROM Employee e WHERE e.hired > {d '2020-01-31'} AND e.skills NOT CONTAINS 'x' AND (e.hired - e.hired) BY DAY > 1",
  'INSERT INTO A (id) SELECT b.id FROM B b ON CONFLICT DO NOTHING',
  '(SELECT a FROM A a INTERSECT SELECT b FROM B b UNION ALL SELECT c FROM C c) ORDER BY 1 LIMIT 3',
  '/* first */ FROM Order o /* after */ JOIN LATERAL (SELECT l.value AS v FROM Line l) x ON x.v IS NOT NULL\n/* alone */\nWHERE o.order = 1 SELECT o',
  "UPDATE VERSIONED Employee SET name = name || 'a' || 'b', age = age - 1 + 2 WHERE id IN (SELECT KEY(p).id FROM phones p)",
];

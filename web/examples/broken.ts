import type { ExampleGroup } from './example.ts';

export const BROKEN: ExampleGroup = {
  title: 'Broken on purpose',
  examples: [
    {
      title: 'A misspelt attribute',
      description: 'The fix is one click away',
      problem: 'unknown-attribute',
      query: `SELECT d.name, AVG(e.salry)
FROM Employee e
JOIN e.department d
GROUP BY d.name`,
    },
    {
      title: 'A table’s name',
      description: 'JPQL knows entities, not tables',
      problem: 'unknown-entity',
      query: `SELECT e.name
FROM employees e`,
    },
    {
      title: 'Through a collection',
      description: 'A path cannot go on after a collection',
      problem: 'path-through-collection',
      query: `SELECT e.name
FROM Employee e
WHERE e.projects.name = 'Atlas'`,
    },
    {
      title: '= NULL',
      description: 'It runs, and never finds a row',
      problem: 'null-comparison',
      query: `SELECT e.name
FROM Employee e
WHERE e.email = NULL`,
    },
    {
      title: 'An enum as a string',
      description: 'The column holds text, but the attribute does not',
      problem: 'enum-as-string',
      query: `SELECT e.name
FROM Employee e
WHERE e.status = 'ACTIVE'`,
    },
    {
      title: 'An ungrouped column',
      description: 'Selected, but neither grouped nor aggregated',
      problem: 'not-grouped',
      query: `SELECT d.name, e.name, MAX(e.salary)
FROM Employee e
JOIN e.department d
GROUP BY d.name`,
    },
    {
      title: 'Half a BETWEEN',
      description: 'The tree marks what is missing, and reads on',
      problem: 'missing-part',
      query: `SELECT e.name
FROM Employee e
WHERE e.age NOT BETWEEN 30 AND
ORDER BY e.name`,
    },
    {
      title: 'Too new for the grammar',
      description: 'TREAT under JPA 2.0',
      grammar: 'jpa-2.0',
      problem: 'needs-grammar',
      query: `SELECT p.name
FROM Project p
WHERE TREAT(p AS LargeProject).budget > 500000`,
    },
  ],
};

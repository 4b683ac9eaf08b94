import type { ExampleGroup } from './example.ts';

export const BASICS: ExampleGroup = {
  title: 'Basics',
  examples: [
    {
      title: 'Filter and sort',
      description: 'WHERE and ORDER BY on an entity’s attributes',
      query: `SELECT e.name, e.salary
FROM Employee e
WHERE e.salary > 70000 AND e.active = TRUE
ORDER BY e.salary DESC, e.name`,
    },
    {
      title: 'Parameters',
      description: 'A date, an enum and a list, each with its inferred type',
      query: `SELECT e.name, e.hired, e.address.city
FROM Employee e
WHERE e.hired >= :since
  AND e.status = :status
  AND e.address.city IN :cities
ORDER BY e.hired`,
      params: { since: '2019-01-01', status: 'ACTIVE', cities: ['Berlin', 'Porto'] },
    },
    {
      title: 'Patterns',
      description: 'LIKE, with an escaped underscore',
      query: `SELECT e.name, e.email
FROM Employee e
WHERE LOWER(e.name) LIKE 'a%'
   OR e.email LIKE '%!_%' ESCAPE '!'`,
    },
    {
      title: 'Nulls',
      description: 'IS NULL, COALESCE and NULLS FIRST',
      query: `SELECT e.name, COALESCE(e.email, 'no email'), e.salary
FROM Employee e
WHERE e.rating IS NULL
ORDER BY e.salary NULLS FIRST`,
    },
    {
      title: 'CASE and functions',
      description: 'Computed columns, named with AS',
      query: `SELECT UPPER(e.name) AS employee,
       EXTRACT(YEAR FROM e.hired) AS since,
       CASE WHEN e.rating >= 4 THEN 'strong'
            WHEN e.rating IS NULL THEN 'not rated'
            ELSE 'steady' END AS review
FROM Employee e
ORDER BY since, employee`,
    },
    {
      title: 'Constructor results',
      description: 'NEW fills a plain class, with an enum literal as filter',
      query: `SELECT NEW com.example.company.EmployeeSummary(e.name, e.salary)
FROM Employee e
WHERE e.status = com.example.company.Status.ON_LEAVE`,
    },
  ],
};

export const JOINS: ExampleGroup = {
  title: 'Joins',
  examples: [
    {
      title: 'A path is an inner join',
      description: 'Maya has no department, so she is left out',
      query: `SELECT e.name, e.department.name
FROM Employee e
ORDER BY e.name`,
    },
    {
      title: 'Join a collection',
      description: 'A row for each employee and project',
      query: `SELECT e.name, p.name
FROM Employee e
JOIN e.projects p
ORDER BY e.name, p.name`,
    },
    {
      title: 'LEFT JOIN with ON',
      description: 'Every department stays, with or without a match',
      query: `SELECT d.name, e.name
FROM Department d
LEFT JOIN d.employees e ON e.rating = 5
ORDER BY d.name, e.name`,
    },
    {
      title: 'Self join',
      description: 'Who earns more than their manager',
      query: `SELECT e.name, e.salary, m.name, m.salary
FROM Employee e
JOIN e.manager m
WHERE e.salary > m.salary`,
    },
    {
      title: 'Fetch join',
      description: 'Departments and their employees in one statement',
      query: `SELECT DISTINCT d
FROM Department d
LEFT JOIN FETCH d.employees
ORDER BY d.name`,
    },
  ],
};

export const GROUPING: ExampleGroup = {
  title: 'Grouping and subqueries',
  examples: [
    {
      title: 'GROUP BY and HAVING',
      description: 'Head count and average pay of the larger departments',
      query: `SELECT d.name, COUNT(e) AS people, AVG(e.salary) AS average
FROM Employee e
JOIN e.department d
GROUP BY d.name
HAVING COUNT(e) >= 3
ORDER BY average DESC`,
    },
    {
      title: 'Correlated subquery',
      description: 'Paid above the average of their own department',
      query: `SELECT e.name, e.salary
FROM Employee e
WHERE e.salary > (
  SELECT AVG(c.salary)
  FROM Employee c
  WHERE c.department = e.department
)`,
    },
    {
      title: 'NOT EXISTS',
      description: 'Employees who are on a project but lead none',
      query: `SELECT e.name
FROM Employee e
WHERE e.projects IS NOT EMPTY
  AND NOT EXISTS (SELECT p FROM Project p WHERE p.leader = e)`,
    },
    {
      title: 'ALL',
      description: 'Older than everyone in Sales',
      query: `SELECT e.name, e.age
FROM Employee e
WHERE e.age > ALL (SELECT s.age FROM Employee s WHERE s.department.name = 'Sales')`,
    },
    {
      title: 'Set operations',
      description: 'EXCEPT, new in JPA 3.2: managers who lead no project',
      query: `SELECT m.name FROM Employee e JOIN e.manager m
EXCEPT
SELECT p.leader.name FROM Project p`,
    },
  ],
};

export const COLLECTIONS: ExampleGroup = {
  title: 'Collections and inheritance',
  examples: [
    {
      title: 'MEMBER OF and SIZE',
      description: 'Test and count a collection without joining it',
      query: `SELECT e.name, SIZE(e.projects)
FROM Employee e
WHERE :skill MEMBER OF e.skills`,
      params: { skill: 'sql' },
    },
    {
      title: 'Maps',
      description: 'KEY and VALUE of each phone entry',
      query: `SELECT e.name, KEY(p), VALUE(p)
FROM Employee e
JOIN e.phones p
WHERE KEY(p) <> com.example.company.PhoneType.HOME
ORDER BY e.name`,
    },
    {
      title: 'Ordered lists',
      description: 'INDEX gives the position, from 0',
      query: `SELECT p.name, INDEX(m), m
FROM Project p
JOIN p.milestones m
WHERE INDEX(m) < 2`,
    },
    {
      title: 'TYPE',
      description: 'The concrete entity of each row',
      query: `SELECT p.name, TYPE(p)
FROM Project p
WHERE TYPE(p) IN (LargeProject, SmallProject)
ORDER BY p.name`,
    },
    {
      title: 'TREAT',
      description: 'Reach an attribute that only a subclass has',
      query: `SELECT e.name, p.name, p.budget
FROM Employee e
JOIN TREAT(e.projects AS LargeProject) p
WHERE p.budget > 500000`,
    },
  ],
};

export const BULK: ExampleGroup = {
  title: 'Update and delete',
  examples: [
    {
      title: 'A raise for the best',
      description: 'UPDATE with a parameter',
      query: `UPDATE Employee e
SET e.salary = e.salary * 1.05
WHERE e.rating >= :rating`,
      params: { rating: 5 },
    },
    {
      title: 'Delete the empty departments',
      description: 'DELETE with a test on a collection',
      query: `DELETE FROM Department d
WHERE d.employees IS EMPTY`,
    },
    {
      title: 'No variable',
      description: 'Attributes stand alone, and embedded ones can be set',
      query: `UPDATE Employee
SET address.country = 'DE'
WHERE address.country = 'Germany'`,
    },
  ],
};

export const BOOKSHOP: ExampleGroup = {
  title: 'Bookshop',
  examples: [
    {
      title: 'Books in each order',
      description: 'An entity may be named like a keyword',
      model: 'bookshop',
      query: `SELECT o.id, c.name, SUM(l.quantity) AS books
FROM Order o
JOIN o.customer c
JOIN o.lines l
GROUP BY o.id, c.name
ORDER BY books DESC`,
    },
    {
      title: 'Composite ids',
      description: 'A part of an embedded id is a path like any other',
      model: 'bookshop',
      query: `SELECT s.id.store, s.book.title, s.copies
FROM Stock s
WHERE s.id.store = :store`,
      params: { store: 'York' },
    },
    {
      title: 'A table for each subclass',
      description: 'See the joins that TREAT adds to the SQL',
      model: 'bookshop',
      query: `SELECT b.title, TYPE(b)
FROM Book b
WHERE TREAT(b AS Audiobook).minutes > 600
   OR TREAT(b AS Ebook).sizeKb < 1000`,
    },
  ],
};

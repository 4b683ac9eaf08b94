import type { ExampleGroup } from './example.ts';

export const HIBERNATE: ExampleGroup = {
  title: 'Hibernate and Spring Data',
  examples: [
    {
      title: 'Everyday HQL',
      description: 'No SELECT, with ILIKE and LIMIT',
      grammar: 'hibernate',
      query: `from Employee e
where e.name ilike '%AR%'
order by e.hired desc
limit 3`,
    },
    {
      title: 'Window functions',
      description: 'Rank salaries within each department',
      grammar: 'hibernate',
      query: `select d.name, e.name, e.salary,
       rank() over (partition by d.name order by e.salary desc) as place
from Employee e
join e.department d
order by d.name, place`,
    },
    {
      title: 'Common table expressions',
      description: 'Name a subquery with WITH, then select from it',
      grammar: 'hibernate',
      query: `with payroll as (
  select d.name as department, count(*) as people, sum(e.salary) as total
  from Employee e
  join e.department d
  group by d.name
)
select p.department, p.people, p.total
from payroll p
where p.total > 200000`,
    },
    {
      title: 'Spring Data’s LIKE',
      description: 'Wildcards around a parameter, as @Query allows',
      grammar: 'hibernate',
      spring: true,
      query: `select e.name, e.email
from Employee e
where e.name like %:part%`,
      params: { part: 'ar' },
    },
    {
      title: 'Spring Data’s expressions',
      description: 'A parameter taken from a method argument',
      grammar: 'hibernate',
      spring: true,
      query: `select e.name, e.age
from Employee e
where e.age >= :#{#filter.minimumAge}`,
      params: { '#{#filter.minimumAge}': 45 },
    },
  ],
};

export const ECLIPSELINK: ExampleGroup = {
  title: 'EclipseLink',
  examples: [
    {
      title: 'FUNC and REGEXP',
      description: 'A database function, and a regular expression',
      grammar: 'eclipselink',
      query: `SELECT e.name, FUNC('REVERSE', e.name)
FROM Employee e
WHERE e.name REGEXP '^[A-D]' AND e.age != 41`,
    },
    {
      title: 'SQL and COLUMN',
      description: 'A piece of SQL, and a column by its own name',
      grammar: 'eclipselink',
      query: `SELECT e.name, COLUMN('hired_on', e)
FROM Employee e
WHERE SQL('? % 2 = 0', e.age)`,
    },
    {
      title: 'Tuples in IN',
      description: 'The best paid of each age',
      grammar: 'eclipselink',
      query: `SELECT e.name, e.age, e.salary
FROM Employee e
WHERE (e.age, e.salary) IN (SELECT o.age, MAX(o.salary) FROM Employee o GROUP BY o.age)
ORDER BY e.age`,
    },
  ],
};

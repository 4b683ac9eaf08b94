import type { Availability, JpaVersion, KeywordDefinition } from './definitions.ts';

const always = { since: '1.0' } as const;
const hibernate = { dialects: ['hibernate'] } as const;
const eclipselink = { dialects: ['eclipselink'] } as const;

type Row = readonly [keyword: string, availability: Availability, help: string];

const BY_ROLE: Record<KeywordDefinition['role'], readonly Row[]> = {
  statement: [
    ['SELECT', always, 'Says what the query returns.'],
    ['UPDATE', always, 'Changes many entities at once, directly in the database.'],
    ['DELETE', always, 'Removes many entities at once, directly in the database and without cascading.'],
    ['INSERT', hibernate, 'Adds rows from a list of values or from a query.'],
    ['WITH', hibernate, 'Names a subquery for later use or, in a join, adds a condition.'],
    ['UNION', { since: '3.2' }, 'The rows of either query; with ALL, duplicates too.'],
    ['INTERSECT', { since: '3.2' }, 'The rows that both queries return.'],
    ['EXCEPT', { since: '3.2' }, 'The rows of the first query that the second does not return.'],
  ],
  clause: [
    ['FROM', always, 'Declares the entities that the query ranges over, each with a variable.'],
    ['WHERE', always, 'Keeps the rows for which a condition is true.'],
    ['GROUP BY', always, 'Makes one row of all those that share the listed values.'],
    ['HAVING', always, 'Keeps the groups for which a condition is true.'],
    ['ORDER BY', always, 'Sorts the result.'],
    ['SET', always, 'Lists the attributes that UPDATE changes, with their new values.'],
    ['VALUES', hibernate, 'Lists the rows that INSERT adds.'],
    ['LIMIT', hibernate, 'Returns at most this many rows.'],
    ['OFFSET', hibernate, 'Skips this many rows.'],
    ['FETCH FIRST', hibernate, 'Returns at most this many rows: FETCH FIRST 10 ROWS ONLY.'],
    ['START WITH', eclipselink, 'Picks the roots of a hierarchical query.'],
    ['CONNECT BY', eclipselink, 'Names the association that leads from parent to child.'],
    ['ORDER SIBLINGS BY', eclipselink, 'Sorts the children of each parent in a hierarchical query.'],
    ['AS OF', eclipselink, 'Reads the data as it was at an earlier time or change number.'],
  ],
  join: [
    ['JOIN', always, 'Gives a variable to each associated entity or element, and drops the rows that have none.'],
    ['JOIN FETCH', always, 'Joins an association and loads it with its owner.'],
    ['LEFT JOIN', always, 'Joins, and keeps the rows that have no match, with null.'],
    ['LEFT JOIN FETCH', always, 'Loads an association with its owner, and keeps the owners that have none.'],
    ['INNER JOIN', always, 'The same as JOIN.'],
    ['RIGHT JOIN', hibernate, 'Joins, and keeps the joined rows that have no match.'],
    ['FULL JOIN', hibernate, 'Joins, and keeps the rows of both sides that have no match.'],
    ['CROSS JOIN', hibernate, 'Pairs each row with every instance of an entity.'],
    ['ON', { since: '2.1' }, 'Adds a condition to a join. In a left join it keeps the rows that WHERE would drop.'],
  ],
  operator: [
    ['AND', always, 'True when both conditions are.'],
    ['OR', always, 'True when either condition is.'],
    ['NOT', always, 'Turns true to false and false to true. Unknown stays unknown.'],
    ['IS NULL', always, 'True when there is no value.'],
    ['IS NOT NULL', always, 'True when there is a value.'],
    ['IS EMPTY', always, 'True when a collection has no elements.'],
    ['IS NOT EMPTY', always, 'True when a collection has elements.'],
    ['IS DISTINCT FROM', hibernate, 'Like <>, but takes two nulls as equal and is never unknown.'],
    ['IS', always, 'Starts a test for NULL or EMPTY.'],
    ['LIKE', always, 'Matches a string with a pattern: % stands for any text and _ for one character.'],
    ['ILIKE', hibernate, 'LIKE, ignoring letter case.'],
    ['REGEXP', eclipselink, 'Matches a string with a regular expression.'],
    ['IN', always, 'True when a value is in a list or subquery. In FROM, ranges over a collection.'],
    ['BETWEEN', always, 'True when a value lies between two bounds, both included.'],
    ['MEMBER OF', always, 'True when a collection holds a value.'],
    ['EXISTS', always, 'True when a subquery returns a row.'],
    ['ALL', always, 'Compares with every row of a subquery. After UNION, keeps duplicates.'],
    ['ANY', always, 'True when the comparison holds for some row of a subquery.'],
    ['SOME', always, 'The same as ANY.'],
  ],
  expression: [
    ['NEW', always, 'Builds an object of a Java class from each row.'],
    ['CASE', { since: '2.0' }, 'Chooses a value by conditions.'],
    ['WHEN', { since: '2.0' }, 'Starts a branch of CASE.'],
    ['THEN', { since: '2.0' }, 'Gives the value of a branch of CASE.'],
    ['ELSE', { since: '2.0' }, 'Gives the value of CASE when no branch matches.'],
    ['END', { since: '2.0' }, 'Closes CASE.'],
  ],
  literal: [
    ['TRUE', always, 'The boolean true.'],
    ['FALSE', always, 'The boolean false.'],
    ['NULL', always, 'No value. Test for it with IS NULL.'],
  ],
  modifier: [
    ['DISTINCT', always, 'Drops duplicates.'],
    ['AS', always, 'Comes before a variable or a type.'],
    ['ASC', always, 'Sorts the smallest first. This is the default.'],
    ['DESC', always, 'Sorts the largest first.'],
    ['NULLS FIRST', { since: '3.2' }, 'Sorts nulls before all values.'],
    ['NULLS LAST', { since: '3.2' }, 'Sorts nulls after all values.'],
    ['FIRST', { since: '3.2' }, 'After NULLS, sorts nulls before all values.'],
    ['LAST', { since: '3.2' }, 'After NULLS, sorts nulls after all values.'],
    ['BY', always, 'Follows GROUP and ORDER.'],
    ['OF', always, 'May follow MEMBER.'],
    ['EMPTY', always, 'After IS, tests that a collection has no elements.'],
    ['FETCH', always, 'After JOIN, loads the association with its owner.'],
    ['OUTER', always, 'May stand between LEFT and JOIN, and changes nothing.'],
    ['ESCAPE', always, 'Names the character that makes the next % or _ of a pattern plain.'],
    ['LEADING', always, 'Trims at the start only.'],
    ['TRAILING', always, 'Trims at the end only.'],
    ['BOTH', always, 'Trims at both ends. This is the default.'],
    ['INTO', hibernate, 'May follow INSERT.'],
    ['VERSIONED', hibernate, 'After UPDATE, raises the version of each changed entity.'],
    ['LATERAL', hibernate, 'Lets a subquery in FROM use the variables before it.'],
    ['OVER', hibernate, 'Computes a function over a window of rows, without grouping them.'],
    ['PARTITION BY', hibernate, 'Splits the rows of a window.'],
    ['FILTER', hibernate, 'Limits the rows that an aggregate sees.'],
    ['WITHIN GROUP', hibernate, 'Sorts the values that an aggregate sees.'],
  ],
};

/** Keywords and keyword phrases, the most used first within each role. Functions have their own entries. */
export const KEYWORDS: readonly KeywordDefinition[] = (Object.keys(BY_ROLE) as KeywordDefinition['role'][]).flatMap(
  (role) => BY_ROLE[role].map(([keyword, availability, help]) => ({ keyword, role, help, ...availability })),
);

const RESERVED_BY_VERSION: readonly (readonly [JpaVersion, string])[] = [
  [
    '1.0',
    `ABS ALL AND ANY AS ASC AVG BETWEEN BIT_LENGTH BY CHAR_LENGTH CHARACTER_LENGTH COUNT CURRENT_DATE CURRENT_TIME
     CURRENT_TIMESTAMP DELETE DESC DISTINCT EMPTY EXISTS FALSE FETCH FROM GROUP HAVING IN INNER IS JOIN LEFT LIKE LOWER
     MAX MEMBER MIN MOD NEW NOT NULL OBJECT OF OR ORDER OUTER POSITION SELECT SOME SUM TRIM TRUE UNKNOWN UPDATE UPPER WHERE`,
  ],
  [
    '2.0',
    `BOTH CASE CLASS COALESCE CONCAT ELSE END ENTRY ESCAPE INDEX KEY LEADING LENGTH LOCATE NULLIF SET SIZE SQRT SUBSTRING
     THEN TRAILING TYPE VALUE WHEN`,
  ],
  ['2.1', 'FUNCTION ON TREAT'],
  ['3.1', 'CEILING EXP EXTRACT FLOOR LN LOCAL POWER ROUND SIGN'],
  ['3.2', 'FIRST LAST NULLS REPLACE RIGHT'],
];

/** The words that cannot name a variable (4.4.1), each with the version that reserved it. */
export const RESERVED_WORDS: ReadonlyMap<string, JpaVersion> = new Map(
  RESERVED_BY_VERSION.flatMap(([version, words]) => words.split(/\s+/).map((word) => [word, version] as const)),
);

import type { NodeKind } from '../syntax/nodes.ts';
import type { Availability } from './definitions.ts';

export interface RuleDefinition extends Availability {
  readonly name: RuleName;
  readonly syntax: string;
  readonly help: string;
  /** The nodes that it gives. Empty for a rule that is a choice among many others. */
  readonly kinds: readonly NodeKind[];
  /** A fragment that follows the rule, on the Company sample model. */
  readonly fragment: string;
  /** A whole query with that fragment. */
  readonly example: string;
}

type Row = readonly [
  kinds: readonly NodeKind[],
  availability: Availability,
  syntax: string,
  help: string,
  example: string,
];

const v1 = { since: '1.0' } as const;
const hibernate = { dialects: ['hibernate'] } as const;
const eclipselink = { dialects: ['eclipselink'] } as const;

// In an example, «» mark the fragment.
const select = (item: string) => `SELECT «${item}» FROM Employee e`;
const where = (condition: string) =>
  `SELECT e FROM Employee e WHERE ${condition.includes('«') ? condition : `«${condition}»`}`;
const after = (clause: string) => `SELECT e FROM Employee e ${clause.includes('«') ? clause : `«${clause}»`}`;

// biome-ignore format: a table reads best with a row a line
const ROWS = {
  statement: [['Root'], v1, 'query | update_statement | delete_statement | insert_statement', 'Any whole query.', '«SELECT e FROM Employee e»'],
  query: [[], v1, 'select_query | set_operation | with_query | (query)', 'A statement that returns rows.', '«SELECT d FROM Department d»'],
  select_query: [['SelectQuery'], v1, '[select_clause] from_clause [where_clause] [groupby_clause] [having_clause] [orderby_clause]', 'Finds entities or values.', '«SELECT e.name FROM Employee e WHERE e.age > 30»'],
  set_operation: [['SetOperation', 'ParenthesizedQuery'], { since: '3.2' }, 'query {UNION | INTERSECT | EXCEPT} [ALL] query', 'Combines the rows of queries. INTERSECT binds tightest.', '«SELECT e.name FROM Employee e UNION SELECT d.name FROM Department d»'],
  with_query: [['WithQuery'], hibernate, 'WITH common_table {, common_table}* query', 'Names subqueries for the query that follows.', '«WITH pay AS (SELECT e.salary AS amount FROM Employee e) SELECT p.amount FROM pay p»'],
  common_table: [['CommonTable'], hibernate, 'name AS (query)', 'One named subquery.', 'WITH «pay AS (SELECT e.salary AS amount FROM Employee e)» SELECT p.amount FROM pay p'],
  update_statement: [['UpdateStatement'], v1, 'UPDATE Entity [[AS] variable] set_clause [where_clause]', 'Changes many entities at once.', '«UPDATE Employee e SET e.active = FALSE WHERE e.age > 65»'],
  delete_statement: [['DeleteStatement'], v1, 'DELETE FROM Entity [[AS] variable] [where_clause]', 'Removes many entities at once.', '«DELETE FROM Department d WHERE d.employees IS EMPTY»'],
  insert_statement: [['InsertStatement'], hibernate, 'INSERT [INTO] Entity (attribute {, attribute}*) {values_clause | query}', 'Adds rows.', "«INSERT INTO Department (id, name) VALUES (99, 'Legal')»"],

  select_clause: [['SelectClause'], v1, 'SELECT [DISTINCT] select_item {, select_item}*', 'What the query returns.', '«SELECT DISTINCT e.status» FROM Employee e'],
  select_item: [['SelectItem'], v1, '{scalar_expression | constructor_expression} [[AS] result_variable]', 'One column of the result.', select('e.salary AS pay')],
  from_clause: [['FromClause'], v1, 'FROM declaration {, declaration}*', 'What the query ranges over.', 'SELECT e «FROM Employee e JOIN e.projects p»'],
  declaration: [[], v1, 'range_variable_declaration | collection_member_declaration', 'One item of FROM.', 'SELECT d FROM «Department d»'],
  range_variable_declaration: [['RangeDeclaration', 'ImplicitVariable'], v1, 'Entity [[AS] variable] {join}*', 'Lets a variable range over all instances of an entity. Without one, the variable is "this".', 'SELECT e FROM «Employee AS e»'],
  collection_member_declaration: [['MemberDeclaration'], v1, 'IN (path_expression) [AS] variable', 'An older way to write an inner join.', 'SELECT p FROM Employee e, «IN (e.projects) p»'],
  join: [['Join'], v1, '[INNER | LEFT [OUTER]] JOIN [FETCH] {path_expression | Entity} [[AS] variable] [join_condition]', 'Follows an association.', after('LEFT JOIN e.department d')],
  join_condition: [['OnClause'], { since: '2.1' }, 'ON conditional_expression', 'Limits what a join matches.', after("LEFT JOIN e.projects p «ON p.name LIKE 'A%'»")],
  where_clause: [['WhereClause'], v1, 'WHERE conditional_expression', 'Keeps the rows for which the condition is true.', after('WHERE e.age > 30')],
  groupby_clause: [['GroupByClause'], v1, 'GROUP BY path_expression {, path_expression}*', 'Makes one row of each group.', 'SELECT e.status, COUNT(e) FROM Employee e «GROUP BY e.status»'],
  having_clause: [['HavingClause'], v1, 'HAVING conditional_expression', 'Keeps the groups for which the condition is true.', 'SELECT e.status FROM Employee e GROUP BY e.status «HAVING COUNT(e) > 1»'],
  orderby_clause: [['OrderByClause'], v1, 'ORDER BY orderby_item {, orderby_item}*', 'Sorts the result.', after('ORDER BY e.salary DESC, e.name')],
  orderby_item: [['OrderItem'], v1, 'scalar_expression [ASC | DESC] [NULLS {FIRST | LAST}]', 'One key of the sort.', after('ORDER BY «e.hired DESC»')],
  set_clause: [['SetClause'], v1, 'SET update_item {, update_item}*', 'What UPDATE changes.', 'UPDATE Employee e «SET e.rating = 3, e.active = TRUE»'],
  update_item: [['Assignment'], v1, 'path_expression = {scalar_expression | NULL}', 'One attribute and its new value.', 'UPDATE Employee e SET «e.salary = e.salary * 1.1»'],
  values_clause: [['ValuesClause'], hibernate, 'VALUES (scalar_expression {, scalar_expression}*) {, (...)}*', 'The rows that INSERT adds.', "INSERT INTO Department (id, name) «VALUES (99, 'Legal')»"],
  limit_clause: [['LimitClause'], hibernate, 'LIMIT count', 'Returns at most so many rows.', after('ORDER BY e.name «LIMIT 3»')],
  offset_clause: [['OffsetClause'], hibernate, 'OFFSET count [ROWS]', 'Skips rows.', after('ORDER BY e.name «OFFSET 3»')],
  fetch_clause: [['FetchClause'], hibernate, 'FETCH {FIRST | NEXT} count [PERCENT] ROWS {ONLY | WITH TIES}', 'Returns at most so many rows.', after('ORDER BY e.name «FETCH FIRST 3 ROWS ONLY»')],
  start_with_clause: [['StartWithClause'], eclipselink, 'START WITH conditional_expression', 'The roots of a hierarchy.', after('«START WITH e.manager IS NULL» CONNECT BY e.managedEmployees')],
  connect_by_clause: [['ConnectByClause'], eclipselink, 'CONNECT BY path_expression', 'The association from parent to child.', after('CONNECT BY e.managedEmployees')],
  as_of_clause: [['AsOfClause'], eclipselink, 'AS OF [SCN | TIMESTAMP] scalar_expression', 'Reads earlier data, on databases that keep it.', after('AS OF TIMESTAMP :moment')],

  conditional_expression: [[], v1, 'logical_expression | not_expression | comparison_expression | between_expression | in_expression | like_expression | is_expression | collection_member_expression | exists_expression', 'Something that is true, false or unknown.', where('e.age > 30')],
  logical_expression: [['Logical'], v1, 'conditional_expression {AND | OR} conditional_expression', 'Combines conditions. AND binds tighter than OR.', where('e.active = TRUE AND e.age > 30')],
  not_expression: [['Not'], v1, 'NOT conditional_expression', 'The opposite of a condition.', where('NOT e.age > 30')],
  comparison_expression: [['Comparison'], v1, 'scalar_expression {= | <> | < | <= | > | >=} {scalar_expression | all_or_any_expression}', 'Compares two values of like type.', where('e.salary >= 5000')],
  between_expression: [['Between'], v1, 'scalar_expression [NOT] BETWEEN scalar_expression AND scalar_expression', 'Tests a range, both bounds included.', where('e.age BETWEEN 30 AND 40')],
  in_expression: [['In', 'ValueList'], v1, 'scalar_expression [NOT] IN {(item {, item}*) | subquery | input_parameter}', 'Tests against a list.', where('e.rating IN (4, 5)')],
  like_expression: [['Like'], v1, 'scalar_expression [NOT] LIKE pattern [ESCAPE character]', 'Matches a pattern: % is any text, _ is one character.', where("e.name LIKE 'A%'")],
  is_expression: [['Is'], v1, 'path_expression IS [NOT] {NULL | EMPTY}', 'Tests for no value, or for an empty collection.', where('e.manager IS NULL')],
  distinct_from_expression: [['DistinctFrom'], hibernate, 'scalar_expression IS [NOT] DISTINCT FROM scalar_expression', 'Compares, taking two nulls as equal.', where('e.rating IS DISTINCT FROM 3')],
  collection_member_expression: [['MemberOf'], v1, 'scalar_expression [NOT] MEMBER [OF] path_expression', 'Tests whether a collection holds a value.', where("'Java' MEMBER OF e.skills")],
  exists_expression: [['Exists'], v1, 'EXISTS subquery', 'Tests whether a subquery returns a row.', where('EXISTS (SELECT p FROM Project p WHERE p.leader = e)')],
  all_or_any_expression: [['Quantified'], v1, '{ALL | ANY | SOME} subquery', 'Compares with every row, or with some row.', where('e.age >= «ALL (SELECT o.age FROM Employee o)»')],

  scalar_expression: [['Parenthesized', 'Infix', 'KeywordExpression'], v1, 'path_expression | literal | input_parameter | arithmetic_expression | concatenation | function_call | aggregate_expression | case_expression | subquery | (scalar_expression)', 'A single value.', where('«(e.age + 1)» > 40')],
  path_expression: [['Path', 'Identifier'], v1, '[variable | KEY(variable) | VALUE(variable) | treat_expression] {.attribute}*', 'Navigates from a variable. Each association on the way is an inner join.', select('e.department.name')],
  literal: [['Literal'], v1, "'text' | number | TRUE | FALSE | NULL | {d 'date'} | {t 'time'} | {ts 'timestamp'}", 'A fixed value.', where('e.age = «42»')],
  input_parameter: [['Parameter'], v1, ':name | ?number', 'A value that the program sets.', where('e.name = «:name»')],
  arithmetic_expression: [['Arithmetic', 'Unary'], v1, '[+ | -] scalar_expression {{+ | - | * | /} scalar_expression}*', 'Computes with numbers.', where('«e.salary * 12» > 60000')],
  concatenation: [['Concatenation'], { since: '3.2' }, 'scalar_expression || scalar_expression', 'Joins strings.', select("e.name || '!'")],
  function_call: [['FunctionCall', 'Trim', 'Cast', 'Extract'], v1, 'name([scalar_expression {, scalar_expression}*])', 'Calls a function.', where("«LOWER(e.name)» LIKE 'a%'")],
  aggregate_expression: [['Aggregate'], v1, '{COUNT | SUM | AVG | MIN | MAX}([DISTINCT] path_expression)', 'One value for a group of rows.', select('AVG(e.salary)')],
  case_expression: [['Case'], { since: '2.0' }, 'CASE [scalar_expression] when_clause {when_clause}* ELSE scalar_expression END', 'Chooses a value.', select("CASE WHEN e.age < 30 THEN 'young' ELSE 'other' END")],
  when_clause: [['When'], { since: '2.0' }, 'WHEN {conditional_expression | scalar_expression} THEN scalar_expression', 'One branch of CASE.', "SELECT CASE «WHEN e.age < 30 THEN 'young'» ELSE 'other' END FROM Employee e"],
  treat_expression: [['Treat'], { since: '2.1' }, 'TREAT(path_expression AS Subtype)', 'Takes an entity as one of its subtypes.', after('JOIN «TREAT(e.projects AS LargeProject)» p')],
  constructor_expression: [['Constructor'], v1, 'NEW qualified.Class(scalar_expression {, scalar_expression}*)', 'Builds an object from each row.', select('NEW com.example.company.EmployeeSummary(e.name, e.salary)')],
  subquery: [['Subquery'], v1, '(select_query)', 'A query inside another, which may use the outer variables.', where('e.salary > «(SELECT AVG(o.salary) FROM Employee o)»')],
  tuple: [['Tuple'], { dialects: ['eclipselink', 'hibernate'] }, '(scalar_expression, scalar_expression {, scalar_expression}*)', 'Several values that are compared at once.', where('«(e.age, e.rating)» IN (SELECT o.age, o.rating FROM Employee o)')],
  duration: [['Duration'], hibernate, 'scalar_expression [BY] {YEAR | MONTH | DAY | HOUR | ...}', 'Makes a duration, or with BY measures one.', where('e.hired + «30 DAY» < LOCAL DATE')],
  subscript: [['Subscript'], hibernate, 'path_expression[scalar_expression]', 'An element of a list or map.', 'SELECT «p.milestones[0]» FROM Project p'],
  window_function: [['Window', 'Frame', 'FrameBound'], hibernate, 'function_call OVER ([PARTITION BY scalar_expression {, scalar_expression}*] [orderby_clause] [frame])', 'Computes over related rows without grouping them.', select('RANK() OVER (PARTITION BY e.status ORDER BY e.salary DESC)')],
} as const satisfies Record<string, Row>;

export type RuleName = keyof typeof ROWS;

/** The productions of the language, named after the specification's where it has them. */
export const RULES: ReadonlyMap<RuleName, RuleDefinition> = new Map(
  (Object.entries(ROWS) as [RuleName, Row][]).map(([name, [kinds, availability, syntax, help, marked]]) => {
    const fragment = marked.slice(marked.indexOf('«') + 1, marked.indexOf('»'));
    return [name, { name, kinds, syntax, help, fragment, example: marked.replace(/[«»]/g, ''), ...availability }];
  }),
);

/** The rule that gives nodes of a kind. */
export function ruleOfKind(kind: NodeKind): RuleDefinition | undefined {
  return [...RULES.values()].find(({ kinds }) => kinds.includes(kind));
}

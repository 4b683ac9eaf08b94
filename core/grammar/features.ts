import type { FeatureDefinition } from './definitions.ts';

const hibernate = { dialects: ['hibernate'] } as const;
const eclipselink = { dialects: ['eclipselink'] } as const;
const dialects = { dialects: ['eclipselink', 'hibernate'] } as const;
/** Every provider runs it, but the specification does not promise so. */
const tolerated = { ...dialects, toleratedSince: '1.0' } as const;

const PAGING = 'In JPQL, call setFirstResult and setMaxResults on the Query instead.';

const definitions = {
  // JPA 2.0
  case: { label: 'CASE', since: '2.0' },
  resultVariable: { label: 'A result variable', since: '2.0' },
  scalarSelect: { label: 'An expression in SELECT', since: '2.0' },
  dateLiteral: { label: 'A date or time literal', since: '2.0' },
  collectionParameter: { label: 'A parameter that holds the list of IN', since: '2.0' },
  shortSubstring: { label: 'SUBSTRING without a length', since: '2.0' },
  longConcat: { label: 'CONCAT with more than two arguments', since: '2.0' },

  // JPA 2.1
  on: { label: 'ON', since: '2.1' },

  // JPA 3.2
  setOperation: { label: 'UNION, INTERSECT or EXCEPT', since: '3.2' },
  parenthesizedQuery: { label: 'A query in parentheses', since: '3.2' },
  concatenation: { label: 'The || operator', since: '3.2', advice: 'CONCAT does the same.' },
  nullsOrder: { label: 'NULLS FIRST or LAST', since: '3.2' },
  scalarOrder: { label: 'An expression in ORDER BY', since: '3.2', advice: 'Select it AS a name, and order by that.' },
  implicitVariable: { label: 'An entity without a variable', since: '3.2' },
  implicitSelect: { label: 'A query without SELECT', since: '3.2' },
  entityJoin: { label: 'A join to an entity', since: '3.2', advice: 'Join a path, such as e.department.' },
  bigNumber: { label: 'The suffix BI or BD', since: '3.2' },

  // What providers run all the same
  bangEquals: { label: 'The != operator', ...tolerated, advice: 'JPQL writes <>.' },
  doubleQuotes: { label: 'A string in double quotes', ...tolerated, advice: 'JPQL uses single quotes.' },
  fetchVariable: { label: 'A variable on a fetch join', ...tolerated, advice: 'Filtering on it loads only a part.' },
  caseWithoutElse: { label: 'CASE without ELSE', ...tolerated },
  aggregateExpression: { label: 'An aggregate of an expression', ...tolerated },
  groupExpression: { label: 'An expression in GROUP BY', ...tolerated },
  patternExpression: { label: 'An expression as the pattern of LIKE', ...tolerated },
  patternFunction: { label: 'A function as the pattern of LIKE', ...tolerated, customary: true },
  inExpression: { label: 'An expression on either side of IN', ...tolerated },
  nullTestExpression: { label: 'IS NULL on an expression', ...tolerated },
  caseExpression: { label: 'An expression after CASE', ...tolerated },
  memberExpression: { label: 'An expression before MEMBER OF', ...tolerated },
  joinInMemberDeclaration: { label: 'A join directly after IN (...)', ...tolerated },
  reservedResultVariable: { label: 'A reserved word as a result variable', ...tolerated },
  trimWithoutFrom: { label: 'Leaving out FROM in TRIM', ...tolerated },
  hexadecimal: { label: 'A hexadecimal number', ...tolerated },
  omittedSelect: { label: 'Leaving out SELECT when FROM declares variables', ...dialects, toleratedSince: '3.2' },
  implicitSubqueryVariable: { label: 'An entity without a variable in a subquery', ...dialects, toleratedSince: '3.2' },
  subquerySetOperation: { label: 'A set operation in a subquery', ...dialects, toleratedSince: '3.2' },
  otherCastType: {
    label: 'CAST to this type',
    ...dialects,
    toleratedSince: '3.2',
    advice: 'JPQL casts to STRING, INTEGER, LONG, FLOAT and DOUBLE.',
  },
  otherExtractField: { label: 'EXTRACT of this field', ...dialects, toleratedSince: '3.1' },

  // Both dialects
  tuple: { label: 'A tuple', ...dialects },
  fromSubquery: { label: 'A subquery in FROM', ...dialects },
  className: { label: 'A class name or a path in place of an entity name', ...tolerated },
  wideSubquery: { label: 'A subquery with several items', ...dialects, advice: 'Select one value.' },
  localDateFunction: { label: 'This spelling', ...dialects, advice: 'JPQL writes a space after LOCAL.' },
  // Hibernate parses it and then refuses it. The reference shows a feature under its last dialect.
  fetchCondition: { label: 'A condition on a fetch join', dialects: ['hibernate', 'eclipselink'] },

  // EclipseLink
  regexp: { label: 'REGEXP', ...eclipselink },
  hierarchy: { label: 'A hierarchical query', ...eclipselink },
  asOf: { label: 'AS OF', ...eclipselink },
  omittedAs: { label: 'Leaving out AS', ...eclipselink },
  omittedExtractFrom: { label: 'EXTRACT without FROM', ...eclipselink },

  // Hibernate
  countStar: { code: 'count-star', label: 'COUNT(*)', ...hibernate, advice: 'JPQL counts a variable or a path.' },
  limit: { code: 'no-limit', label: 'LIMIT', ...hibernate, advice: PAGING },
  offset: { code: 'no-limit', label: 'OFFSET', ...hibernate, advice: PAGING },
  fetchRows: { code: 'no-limit', label: 'FETCH FIRST', ...hibernate, advice: PAGING },
  inCollection: { code: 'in-collection', label: 'IN with a collection', ...hibernate, advice: 'JPQL uses MEMBER OF.' },
  unknownFunction: { code: 'unknown-function', label: 'Calling a database function by name', ...hibernate },
  reservedVariable: { code: 'reserved-word', label: 'A reserved word as a variable', ...hibernate },
  comment: { label: 'A comment', ...hibernate },
  backticks: { label: 'A name in backticks', ...hibernate },
  caretEquals: { label: 'The ^= operator', ...hibernate, advice: 'JPQL writes <>.' },
  remainder: { label: 'The % operator', ...hibernate, advice: 'JPQL has MOD(a, b).' },
  ilike: { label: 'ILIKE', ...hibernate, advice: 'In JPQL, put LOWER around both sides of LIKE.' },
  likeRegexp: { label: 'LIKE REGEXP', ...hibernate },
  isBoolean: { label: 'IS TRUE or IS FALSE', ...hibernate, advice: 'JPQL writes = TRUE.' },
  distinctFrom: { label: 'IS DISTINCT FROM', ...hibernate },
  every: { label: 'EVERY', ...hibernate, advice: 'JPQL writes ALL.' },
  emptyParameter: { label: 'IS EMPTY on a parameter', ...hibernate },
  emptyList: { label: 'An empty list after IN', ...hibernate },
  quantifiedCollection: { label: 'EXISTS, ALL or ANY on a collection', ...hibernate, advice: 'Use a subquery.' },
  conditionAsValue: { label: 'A condition used as a value', ...hibernate, advice: 'In JPQL, put it in CASE WHEN.' },
  omittedFrom: {
    code: 'missing-part',
    label: 'A query without FROM',
    ...hibernate,
    message: 'FROM is missing: name the entity to select from. Only Hibernate runs a query without it.',
  },
  trailingSelect: { label: 'SELECT after FROM', ...hibernate },
  subqueryWithoutSelect: { label: 'A subquery without SELECT', ...hibernate },
  subqueryOrder: { label: 'ORDER BY in a subquery', ...hibernate },
  unionOrder: { label: 'ORDER BY after a query in parentheses', ...hibernate },
  omittedVariable: {
    code: 'missing-part',
    label: 'A join, or one of several entities, without a variable',
    ...hibernate,
    message: 'A variable is missing here. Only Hibernate lets a join, or one of several entities, go without.',
  },
  outerJoin: { label: 'A right or full join', ...hibernate, advice: 'JPQL has inner and left joins.' },
  crossJoin: { label: 'CROSS JOIN', ...hibernate, advice: 'In JPQL, list the entities with commas.' },
  bareOuterJoin: { label: 'OUTER JOIN without LEFT', ...hibernate },
  joinWith: { label: 'WITH in a join', ...hibernate, advice: 'JPQL writes ON.' },
  joinSubquery: { label: 'A join to a subquery', ...hibernate },
  lateral: { label: 'LATERAL', ...hibernate },
  fromFunction: { label: 'A function in FROM', ...hibernate },
  commonTable: { label: 'A common table expression', ...hibernate },
  insert: { label: 'INSERT', ...hibernate, advice: 'In JPA, call EntityManager.persist.' },
  versioned: { label: 'UPDATE VERSIONED', ...hibernate },
  bulkJoin: { label: 'A join in UPDATE or DELETE', ...hibernate, advice: 'In JPQL, use a subquery in WHERE.' },
  deleteWithoutFrom: { label: 'DELETE without FROM', ...hibernate },
  typedFunction: { label: 'A result type in FUNCTION', ...hibernate },
  compoundExtractField: { label: 'EXTRACT of this field', ...hibernate },
  namedArgument: { label: 'A name on a constructor argument', ...hibernate },
  nestedConstructor: { label: 'NEW inside NEW or inside a subquery', ...hibernate },
  window: { label: 'OVER', ...hibernate },
  filter: { label: 'FILTER', ...hibernate },
  withinGroup: { label: 'WITHIN GROUP', ...hibernate },
  separator: { label: 'A keyword between arguments', ...hibernate, advice: 'JPQL uses commas.' },
  shortCall: { label: 'A call with so few arguments', ...hibernate },
  emptyParentheses: { label: 'Writing () here', ...hibernate },
  dateFunction: { label: 'This spelling', ...hibernate, advice: 'JPQL has CURRENT_DATE and LOCAL DATE.' },
  unquotedDate: { label: 'This date or time literal', ...hibernate, advice: "JPQL writes {d '2020-01-31'}." },
  binaryLiteral: { label: 'A binary literal', ...hibernate },
  duration: { label: 'A duration', ...hibernate },
  subscript: { label: 'Indexing with [ ]', ...hibernate },
  array: { label: 'An array literal', ...hibernate },
  callNavigation: { label: 'A path after this function', ...hibernate },
  pathArgument: {
    label: 'A path in place of a variable',
    ...hibernate,
    advice: 'Join the path, and use its variable.',
  },
  spacedParameter: { label: 'A space after the colon of a parameter', ...hibernate },

  // Spring Data rewrites these before any provider sees them
  springWildcard: {
    code: 'spring-syntax',
    label: 'A % beside a parameter',
    spring: true,
    advice: "Without it, put the % in the value, or use CONCAT('%', :name, '%').",
  },
  springExpression: { code: 'spring-syntax', label: 'A #{...} expression', spring: true },

  // In no grammar; read so that the rest of the query can be checked
  limitWithOffset: {
    code: 'no-limit',
    label: 'LIMIT with two numbers',
    advice: `Hibernate takes LIMIT 10 OFFSET 5. ${PAGING}`,
  },
  selectStar: { code: 'select-star', label: 'SELECT *', advice: 'Select the variable to get whole entities.' },
  javaMethod: {
    code: 'foreign-syntax',
    label: 'A call of a Java method',
    message: 'JPQL cannot call Java methods. It reads attributes, and has functions of its own.',
  },
  top: { code: 'no-limit', label: 'TOP', advice: PAGING },
} as const satisfies Record<string, FeatureDefinition>;

export type FeatureId = keyof typeof definitions;

/** The syntax that only some grammars have. The parser reads all of it and notes where each is used. */
export const FEATURES: Readonly<Record<FeatureId, FeatureDefinition>> = definitions;

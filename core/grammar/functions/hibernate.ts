import { BASIC } from '../../schema/basic-types.ts';
import { commonType } from '../../schema/promotion.ts';
import { elementOf, type Type, UNKNOWN } from '../../schema/types.ts';
import type { FunctionDefinition, OperatorDefinition } from '../definitions.ts';
import { declare, numberLikeFirst, type Row, sameAsFirst } from './declare.ts';

const hibernate = { dialects: ['hibernate'] } as const;

/** An example that selects the items, and the function's SQL where a template says it all. */
const use = (items: string, sql?: string) => ({ example: `SELECT ${items} FROM Employee e`, sql });
const ofProject = (items: string) => ({ example: `SELECT ${items} FROM Project p` });

const elementType = ([collection = UNKNOWN]: readonly Type[]) => elementOf(collection);
const indexType = ([collection]: readonly Type[]) =>
  (collection?.kind === 'collection' && collection.key) || BASIC.Integer;
const allOf = (element: Type): Type => ({ kind: 'collection', collection: 'collection', element });
const lastOperand = (operands: readonly Type[]) => operands.at(-1) ?? UNKNOWN;

function real(name: string, help: string): Row {
  return [
    `${name}(value: number)`,
    'Double',
    help,
    use(`${name}(0.5)`, `${name.toLowerCase()}(CAST(?1 AS double precision))`),
  ];
}

function field(name: string): Row {
  const sql = `CAST(EXTRACT(${name} FROM ?1) AS integer)`;
  return [
    `${name}(datetime: temporal)`,
    'Integer',
    `Short for EXTRACT(${name} FROM datetime).`,
    use(`${name}(e.lastLogin)`, sql),
  ];
}

function statistic(name: string, help: string): Row {
  return [`${name}(value: number)`, 'Double', help, use(`${name}(e.age)`, `${name.toLowerCase()}(?1)`)];
}

function windowed(signature: string, returns: Row[1], help: string, args = ''): Row {
  const name = signature.slice(0, signature.indexOf('('));
  return [signature, returns, help, use(`${name}(${args}) OVER (ORDER BY e.salary)`, `${name.toLowerCase()}(?*)`)];
}

// biome-ignore format: a table reads best with a row a line
export const HIBERNATE_FUNCTIONS: readonly FunctionDefinition[] = [
  ...declare(hibernate, [
    ['STR(value: scalar, ...format: integer)', 'String', 'Short for CAST(value AS String).', use('STR(e.age)', 'CAST(?1 AS text)')],
    ['SUBSTR(text: string, start: integer, length?: integer)', 'String', 'The same as SUBSTRING.', use('SUBSTR(e.name, 1, 3)', 'substr(?*)')],
    ['POSITION(search: string, text: string)', 'Integer', 'Where a string first occurs in another, from 1; or 0.', { ...use("POSITION('@' IN e.email)", 'strpos(?2, ?1)'), separators: ['IN'], syntax: 'POSITION(search IN text)' }],
    ['OVERLAY(text: string, replacement: string, start: integer, length?: integer)', 'String', 'Replaces a part of a string.', { ...use("OVERLAY(e.name PLACING '*' FROM 2)", '"overlay"(?*)'), separators: ['PLACING', 'FROM', 'FOR'], syntax: 'OVERLAY(text PLACING replacement FROM start [FOR length])' }],
    ['PAD(text: string, length: integer, character?: string)', 'String', 'Fills a string to a length.', { ...use("PAD(e.name WITH 20 LEADING '.')"), separators: ['WITH', 'LEADING', 'TRAILING'], syntax: 'PAD(text WITH length LEADING | TRAILING [character])' }],
    ['LPAD(text: string, length: integer, fill?: string)', 'String', 'Fills a string to a length, on the left.', use("LPAD(e.name, 20, '.')", 'lpad(?*)')],
    ['RPAD(text: string, length: integer, fill?: string)', 'String', 'Fills a string to a length, on the right.', use("RPAD(e.name, 20, '.')", 'rpad(?*)')],
    ['REPEAT(text: string, times: integer)', 'String', 'A string several times over.', use("REPEAT('*', e.rating)", 'repeat(?*)')],
    ['CHARACTER_LENGTH(text: string)', 'Integer', 'The same as LENGTH.', use('CHARACTER_LENGTH(e.name)', 'length(?1)')],
    ['BIT_LENGTH(value: scalar)', 'Integer', 'The number of bits in a string.', use('BIT_LENGTH(e.name)', 'bit_length(?1)')],
    ['ASCII(character: string)', 'Integer', 'The code of a character.', use("ASCII('a')", 'ascii(?1)')],
    ['CHR(code: integer)', 'Character', 'The character with a code.', use('CHR(97)', 'chr(?1)')],
    ['COLLATE(text: string, collation: unit)', 'String', 'Compares and sorts a string by a collation.', { ...use('COLLATE(e.name AS ucs_basic)'), separators: ['AS'], syntax: 'COLLATE(text AS collation)' }],
    ['FORMAT(datetime: temporal, pattern: string)', 'String', 'A date or time as text, by a DateTimeFormatter pattern.', { ...use("FORMAT(e.hired AS 'yyyy-MM')"), separators: ['AS'], syntax: 'FORMAT(datetime AS pattern)' }],
    ['IFNULL(value: scalar, otherwise: scalar)', commonType, 'COALESCE with two arguments.', use('IFNULL(e.rating, 0)', 'COALESCE(?*)')],
    ['GREATEST(first: orderable, ...more: orderable)', commonType, 'The largest of its arguments.', use('GREATEST(e.age, 40)', 'GREATEST(?*)')],
    ['LEAST(first: orderable, ...more: orderable)', commonType, 'The smallest of its arguments.', use('LEAST(e.age, 40)', 'LEAST(?*)')],
    ['ORDINAL(value: any)', 'Integer', 'The position of an enum constant, from 0.', use('ORDINAL(e.status)')],
    ['STRING(value: any)', 'String', 'The name of an enum constant.', use('STRING(e.status)')],
    ['FK(association: any)', 'Object', 'The foreign key of an association, without a join.', use('FK(e.department)')],
    ['NATURALID(entity: entity)', 'Object', 'The natural id of an entity.', { ...use('NATURALID(e)'), navigable: true }],

    ['TRUNC(value: scalar, precision?: unit)', sameAsFirst, 'Cuts a number to some decimal places, or a datetime to a field.', use('TRUNC(e.salary, 0)')],
    ['TRUNCATE(value: scalar, precision?: unit)', sameAsFirst, 'The same as TRUNC.', use('TRUNCATE(e.lastLogin, DAY)')],
    ['CEIL(value: number)', numberLikeFirst, 'The same as CEILING.', use('CEIL(e.salary)', 'ceil(?1)')],
    ['LOG(base: number, value?: number)', 'Double', 'The logarithm to a base.', use('LOG(2, e.age)', 'log(CAST(?1 AS numeric), CAST(?2 AS numeric))')],
    ['ATAN2(y: number, x: number)', 'Double', 'The angle of a point.', use('ATAN2(1, e.age)', 'atan2(?*)')],
    ['PI()', 'Double', 'The number π.', use('PI()', 'pi()')],
    ['BITAND(a: integer, b: integer)', numberLikeFirst, 'Bitwise and.', use('BITAND(e.age, 1)', '(?1 & ?2)')],
    ['BITOR(a: integer, b: integer)', numberLikeFirst, 'Bitwise or.', use('BITOR(e.age, 1)', '(?1 | ?2)')],
    ['BITXOR(a: integer, b: integer)', numberLikeFirst, 'Bitwise exclusive or.', use('BITXOR(e.age, 1)', '(?1 # ?2)')],
    real('LOG10', 'The logarithm to base 10.'), real('RADIANS', 'Degrees as radians.'), real('DEGREES', 'Radians as degrees.'),
    real('SIN', 'The sine.'), real('COS', 'The cosine.'), real('TAN', 'The tangent.'),
    real('ASIN', 'The inverse sine.'), real('ACOS', 'The inverse cosine.'), real('ATAN', 'The inverse tangent.'),
    real('SINH', 'The hyperbolic sine.'), real('COSH', 'The hyperbolic cosine.'), real('TANH', 'The hyperbolic tangent.'),

    field('YEAR'), field('MONTH'), field('DAY'), field('HOUR'), field('MINUTE'),
    ['SECOND(datetime: temporal)', 'Float', 'Short for EXTRACT(SECOND FROM datetime).', use('SECOND(e.lastLogin)', 'EXTRACT(SECOND FROM ?1)')],
    ['TIMESTAMPADD(unit: unit, amount: number, datetime: temporal)', lastOperand, 'A datetime moved by some units.', use('TIMESTAMPADD(DAY, 7, e.lastLogin)')],
    ['TIMESTAMPDIFF(unit: unit, from: temporal, to: temporal)', 'Long', 'The number of units between two datetimes.', use('TIMESTAMPDIFF(DAY, e.hired, LOCAL DATE)')],
    ['DATEADD(unit: unit, amount: any, datetime?: any)', lastOperand, 'The same as TIMESTAMPADD.', use('DATEADD(DAY, 7, e.hired)')],
    ['DATEDIFF(unit: unit, from: any, to?: any)', 'Long', 'The same as TIMESTAMPDIFF.', use('DATEDIFF(DAY, e.hired, LOCAL DATE)')],
    ['OFFSET DATETIME', 'OffsetDateTime', "The database's date and time, with its offset.", use('OFFSET DATETIME', 'CURRENT_TIMESTAMP')],
    ['CURRENT_INSTANT', 'Instant', "The database's date and time, as an Instant.", use('CURRENT_INSTANT', 'CURRENT_TIMESTAMP')],

    ['ELEMENTS(collection: collection)', (types) => allOf(elementType(types)), 'The elements of a collection, for IN, EXISTS, ALL, ANY or an aggregate.', { example: "SELECT e FROM Employee e WHERE 'Java' IN ELEMENTS(e.skills)" }],
    ['INDICES(collection: collection)', (types) => allOf(indexType(types)), 'The positions of a list or the keys of a map.', ofProject('MAX(INDICES(p.milestones))')],
    ['VALUES(map: collection)', (types) => allOf(elementType(types)), 'The same as ELEMENTS.', use('MAX(VALUES(e.phones))')],
    ['KEYS(map: collection)', (types) => allOf(indexType(types)), 'The same as INDICES.', ofProject('MAX(KEYS(p.milestones))')],
    ['ELEMENT(collection: variable)', elementType, 'Joins a collection and stands for its element.', { ...use('ELEMENT(e.skills)'), navigable: true }],
    ['MAXELEMENT(collection: collection)', elementType, 'The largest element of a collection.', use('MAXELEMENT(e.skills)')],
    ['MINELEMENT(collection: collection)', elementType, 'The smallest element of a collection.', use('MINELEMENT(e.skills)')],
    ['MAXINDEX(collection: collection)', indexType, 'The largest position or key of a collection.', ofProject('MAXINDEX(p.milestones)')],
    ['MININDEX(collection: collection)', indexType, 'The smallest position or key of a collection.', ofProject('MININDEX(p.milestones)')],

    ['ROLLUP(...items: any)', 'Object', 'In GROUP BY, adds a subtotal at each level.', { example: 'SELECT e.active, COUNT(e) FROM Employee e GROUP BY ROLLUP(e.active)', sql: 'ROLLUP(?*)' }],
    ['CUBE(...items: any)', 'Object', 'In GROUP BY, adds a subtotal for each combination.', { example: 'SELECT e.active, e.rating, COUNT(e) FROM Employee e GROUP BY CUBE(e.active, e.rating)', sql: 'CUBE(?*)' }],
    windowed('ROW_NUMBER()', 'Long', 'The number of the row in its window, from 1.'),
    windowed('RANK(...values: scalar)', 'Long', 'The rank of the row in its window, with gaps after ties.'),
    windowed('DENSE_RANK(...values: scalar)', 'Long', 'The rank of the row in its window, without gaps.'),
    windowed('PERCENT_RANK(...values: scalar)', 'Double', 'The rank of the row in its window, from 0 to 1.'),
    windowed('CUME_DIST(...values: scalar)', 'Double', 'The share of the window up to this row.'),
    windowed('NTILE(buckets: integer)', 'Integer', 'Which of some equal buckets the row is in.', '4'),
    windowed('LAG(value: any, offset?: integer, otherwise?: any)', sameAsFirst, 'The value of an earlier row in the window.', 'e.name'),
    windowed('LEAD(value: any, offset?: integer, otherwise?: any)', sameAsFirst, 'The value of a later row in the window.', 'e.name'),
    windowed('FIRST_VALUE(value: any)', sameAsFirst, 'The value of the first row in the window.', 'e.name'),
    windowed('LAST_VALUE(value: any)', sameAsFirst, 'The value of the last row in the window.', 'e.name'),
    windowed('NTH_VALUE(value: any, position: integer)', sameAsFirst, 'The value of a given row in the window.', 'e.name, 2'),
  ]),
  ...declare({ ...hibernate, aggregate: true }, [
    ['LISTAGG(value: text, separator: string)', 'String', 'Joins the values of a group into one string.', use("LISTAGG(e.name, ', ') WITHIN GROUP (ORDER BY e.name)", 'string_agg(?*)')],
    ['EVERY(condition: boolean)', 'Boolean', 'True when the condition holds for each row of the group.', use('EVERY(e.age > 20)', 'bool_and(?1)')],
    ['ANY(condition: boolean)', 'Boolean', 'True when the condition holds for some row of the group.', use('ANY(e.age > 60)', 'bool_or(?1)')],
    ['MEDIAN(value: number)', 'Double', 'The middle value.', use('MEDIAN(e.age)', 'percentile_cont(0.5) WITHIN GROUP (ORDER BY ?1)')],
    ['MODE()', 'Object', 'The most frequent value.', use('MODE() WITHIN GROUP (ORDER BY e.rating)', 'mode()')],
    ['PERCENTILE_CONT(fraction: number)', 'Double', 'A percentile, between values if need be.', use('PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY e.age)', 'percentile_cont(?1)')],
    ['PERCENTILE_DISC(fraction: number)', 'Object', 'The first value at or above a percentile.', use('PERCENTILE_DISC(0.5) WITHIN GROUP (ORDER BY e.age)', 'percentile_disc(?1)')],
    statistic('STDDEV_POP', 'The standard deviation of a population.'), statistic('STDDEV_SAMP', 'The standard deviation of a sample.'),
    statistic('VAR_POP', 'The variance of a population.'), statistic('VAR_SAMP', 'The variance of a sample.'),
  ]),
];

function arrayOperator(operator: string, help: string, right: string): OperatorDefinition {
  const example = `SELECT e FROM Employee e WHERE [e.age, e.rating] ${operator} ${right}`;
  return {
    operator,
    precedence: 'comparison',
    left: 'any',
    right: 'any',
    returns: 'Boolean',
    help,
    example,
    ...hibernate,
  };
}

export const HIBERNATE_OPERATORS: readonly OperatorDefinition[] = [
  arrayOperator('CONTAINS', 'True when an array holds a value.', '5'),
  arrayOperator('INCLUDES', 'True when an array holds all the elements of another.', '[4, 5]'),
  arrayOperator('INTERSECTS', 'True when two arrays share an element.', '[4, 5]'),
];

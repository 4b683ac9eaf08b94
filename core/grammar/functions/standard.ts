import { idAttributes, versionAttribute } from '../../schema/hierarchy.ts';
import { commonType } from '../../schema/promotion.ts';
import { type Type, UNKNOWN } from '../../schema/types.ts';
import type { FunctionDefinition } from '../definitions.ts';
import { declare, numberLikeFirst, sameAsFirst, sumType } from './declare.ts';

const select = (items: string) => ({ example: `SELECT ${items} FROM Employee e` });
const where = (condition: string) => ({ example: `SELECT e FROM Employee e WHERE ${condition}` });
const ofPhones = (items: string) => ({ example: `SELECT ${items} FROM Employee e JOIN e.phones p` });

// KEY, VALUE and ENTRY receive the type of the whole map, of which their variable is one entry.
const keyType = ([map]: readonly Type[]): Type => (map?.kind === 'collection' && map.key) || UNKNOWN;
const valueType = ([map = UNKNOWN]: readonly Type[]): Type => (map.kind === 'collection' ? map.element : map);
const entryType = (operands: readonly Type[]): Type => ({
  kind: 'entry',
  key: keyType(operands),
  value: valueType(operands),
});

function classType([entity]: readonly Type[]): Type {
  return { kind: 'entityClass', entity: entity?.kind === 'entity' ? entity : undefined };
}

function idType([entity]: readonly Type[]): Type {
  if (entity?.kind !== 'entity') return UNKNOWN;
  const [id, ...others] = idAttributes(entity);
  const idClass = entity.lineage.find((definition) => definition.idClass)?.idClass;
  // A derived id (`@Id @OneToOne`) has the type of its parent's id, which may in turn be derived.
  if (!id || others.length > 0 || id.type.kind === 'entity') return { kind: 'unknown', name: idClass };
  return id.type;
}

function versionType([entity]: readonly Type[]): Type {
  return (entity?.kind === 'entity' && versionAttribute(entity)?.type) || UNKNOWN;
}

// biome-ignore format: a table reads best with a row a line
export const STANDARD_FUNCTIONS: readonly FunctionDefinition[] = [
  ...declare({ since: '1.0', aggregate: true }, [
    ['COUNT(value: any)', 'Long', 'The number of rows where the value is not null.', select('COUNT(e)')],
    ['SUM(value: number)', sumType, 'The sum, or null when there are no values.', select('SUM(e.salary)')],
    ['AVG(value: number)', 'Double', 'The mean, or null when there are no values.', select('AVG(e.age)')],
    ['MIN(value: orderable)', sameAsFirst, 'The smallest value.', select('MIN(e.hired)')],
    ['MAX(value: orderable)', sameAsFirst, 'The largest value.', select('MAX(e.salary)')],
  ]),
  ...declare({ since: '1.0' }, [
    ['LOWER(text: string)', 'String', 'The string in lower case.', where("LOWER(e.name) LIKE 'a%'")],
    ['UPPER(text: string)', 'String', 'The string in upper case.', select('UPPER(e.name)')],
    ['CONCAT(first: text, second: text, ...more: text)', 'String', 'Joins strings. Null if any of them is null.', select("CONCAT(e.name, ' <', e.email, '>')")],
    ['SUBSTRING(text: string, start: integer, length?: integer)', 'String', 'A part of a string. The first character is at 1.', { ...select('SUBSTRING(e.name, 1, 3)'), separators: ['FROM', 'FOR'] }],
    ['TRIM(text: string)', 'String', 'Removes spaces, or another character, from the ends of a string.', { ...select("TRIM(LEADING 'A' FROM e.name)"), syntax: 'TRIM([[LEADING | TRAILING | BOTH] [character] FROM] text)' }],
    ['LENGTH(text: string)', 'Integer', 'The number of characters in a string.', where('LENGTH(e.name) > 10')],
    ['LOCATE(search: string, text: string, start?: integer)', 'Integer', 'Where a string first occurs in another, from 1; or 0.', select("LOCATE('@', e.email)")],
    ['SIZE(collection: collection)', 'Integer', 'The number of elements in a collection.', where('SIZE(e.projects) > 1')],
    ['ABS(value: number)', numberLikeFirst, 'The number without its sign.', select('ABS(e.age - 40)')],
    ['SQRT(value: number)', 'Double', 'The square root.', select('SQRT(e.age)')],
    ['MOD(dividend: integer, divisor: integer)', 'Integer', 'The remainder of a division.', where('MOD(e.age, 2) = 0')],
    ['CURRENT_DATE', 'java.sql.Date', "The database's date, as a java.sql.Date.", where('e.hired < CURRENT_DATE')],
    ['CURRENT_TIME', 'Time', "The database's time, as a java.sql.Time.", select('CURRENT_TIME')],
    ['CURRENT_TIMESTAMP', 'Timestamp', "The database's date and time, as a java.sql.Timestamp.", where('e.lastLogin < CURRENT_TIMESTAMP')],
    ['OBJECT(variable: variable)', sameAsFirst, 'An old way to select a variable. The variable alone does the same.', select('OBJECT(e)')],
  ]),
  ...declare({ since: '2.0' }, [
    ['COALESCE(first: scalar, second: scalar, ...more: scalar)', commonType, 'The first value that is not null.', select('COALESCE(e.rating, 0)')],
    ['NULLIF(value: scalar, other: scalar)', commonType, 'Null when the two values are equal, otherwise the first.', select('NULLIF(e.rating, 1)')],
    ['TYPE(entity: entity)', classType, 'The exact class of an entity.', { example: 'SELECT p FROM Project p WHERE TYPE(p) = LargeProject' }],
    ['KEY(variable: variable)', keyType, 'The key of a joined map entry.', { ...ofPhones('KEY(p)'), navigable: true }],
    ['VALUE(variable: variable)', valueType, 'The value of a joined map entry.', { ...ofPhones('VALUE(p)'), navigable: true }],
    ['ENTRY(variable: variable)', entryType, 'The key and value of a joined map entry, as a Map.Entry.', ofPhones('ENTRY(p)')],
    ['INDEX(variable: variable)', 'Integer', 'The position, from 0, in a list that has an order column.', { example: 'SELECT m FROM Project p JOIN p.milestones m WHERE INDEX(m) = 0' }],
  ]),
  ...declare({ since: '2.1' }, [
    ['TREAT(path: entity)', sameAsFirst, 'Takes an entity as one of its subtypes, to reach their attributes.', { example: 'SELECT p FROM Project p WHERE TREAT(p AS LargeProject).budget > 100000', syntax: 'TREAT(path AS Subtype)' }],
    ['FUNCTION(name: string, ...arguments: any)', 'Object', 'Calls a function of the database.', select("FUNCTION('initcap', e.email)")],
  ]),
  ...declare({ since: '3.1' }, [
    ['CEILING(value: number)', numberLikeFirst, 'Rounds up to a whole number.', select('CEILING(e.salary)')],
    ['FLOOR(value: number)', numberLikeFirst, 'Rounds down to a whole number.', select('FLOOR(e.salary)')],
    ['ROUND(value: number, digits: integer)', numberLikeFirst, 'Rounds to a number of decimal places.', select('ROUND(e.salary / 12, 2)')],
    ['SIGN(value: number)', 'Integer', '-1, 0 or 1, as the number is negative, zero or positive.', select('SIGN(e.age - 40)')],
    ['POWER(base: number, exponent: number)', 'Double', 'A number raised to a power.', select('POWER(e.age, 2)')],
    ['EXP(value: number)', 'Double', 'The number e raised to a power.', select('EXP(e.rating)')],
    ['LN(value: number)', 'Double', 'The natural logarithm.', select('LN(e.age)')],
    ['EXTRACT(datetime: temporal)', 'Integer', 'A field of a date or time, such as its YEAR, MONTH, DAY or HOUR.', { ...select('EXTRACT(YEAR FROM e.hired)'), syntax: 'EXTRACT(field FROM datetime)' }],
    ['LOCAL DATE', 'LocalDate', "The database's date, as a LocalDate.", where('e.hired < LOCAL DATE')],
    ['LOCAL TIME', 'LocalTime', "The database's time, as a LocalTime.", select('LOCAL TIME')],
    ['LOCAL DATETIME', 'LocalDateTime', "The database's date and time, as a LocalDateTime.", where('e.lastLogin < LOCAL DATETIME')],
  ]),
  ...declare({ since: '3.2' }, [
    ['LEFT(text: string, length: integer)', 'String', 'The first characters of a string.', select('LEFT(e.name, 2)')],
    ['RIGHT(text: string, length: integer)', 'String', 'The last characters of a string.', select('RIGHT(e.name, 2)')],
    ['REPLACE(text: string, search: string, replacement: string)', 'String', 'Replaces each occurrence of one string with another.', select("REPLACE(e.name, ' ', '_')")],
    ['CAST(value: scalar)', 'Object', 'Converts to STRING, or from a string to INTEGER, LONG, FLOAT or DOUBLE.', { ...select('CAST(e.age AS STRING)'), syntax: 'CAST(value AS type)' }],
    ['ID(entity: entity)', idType, 'The id of an entity, whatever its name.', { ...select('ID(e)'), navigable: true }],
    ['VERSION(entity: entity)', versionType, 'The version of an entity, whatever its name.', select('VERSION(e)')],
  ]),
];

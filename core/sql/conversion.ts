import type { Scalar as BasicCell } from '../data/dataset.ts';
import { field } from '../data/untrusted.ts';
import { BASIC } from '../schema/basic-types.ts';
import { type Type, typeName } from '../schema/types.ts';
import { isSqlNumber, isWhole, type Scalar, type SqlTypeName } from './scalars.ts';

/** A value as it travels to and from PostgreSQL. */
export type SqlText = string | null;

/** A value that does not fit its Java type. The message continues a sentence that starts with the value's place. */
export class ValueError extends Error {
  constructor(expected: string, value: unknown) {
    super(`must be ${expected}, not ${show(value)}`);
  }
}

const SHOWN_LENGTH = 60;

function show(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  const entity = field(value, 'entity');
  if (typeof entity === 'string') return `an entity of type ${entity}`;
  if (typeof value === 'object' && value !== null) return 'an object';
  const text = String(value).length > SHOWN_LENGTH ? `${String(value).slice(0, SHOWN_LENGTH)}…` : String(value);
  return typeof value === 'string' ? `"${text}"` : text;
}

/** Checks a cell against its type and spells it for PostgreSQL. A string takes the type that is asked for. */
export function toSqlText(scalar: Scalar, value: unknown): SqlText {
  if (value === null || value === undefined) return null;
  if (scalar.codes) return codeOf(scalar.type, scalar.codes, value);
  if (scalar.type.kind !== 'basic' || !scalar.sql) return checkedText(anyText(value));
  const plain = value instanceof Date && !Number.isNaN(value.getTime()) ? value.toISOString() : value;
  const text = typeof plain === 'object' ? undefined : String(plain);
  if (isSqlNumber(scalar.sql)) return numberText(scalar.type, text?.trim() ?? '', value);
  const format = FORMATS[scalar.sql];
  if (!format) return stringText(scalar.type, text, value);
  if (text === undefined || !format.pattern.test(text) || !isRealDay(text))
    throw new ValueError(format.expected, value);
  return scalar.sql === 'bytea' ? `\\x${text}` : text;
}

function codeOf(type: Type, codes: ReadonlyMap<string, string>, value: unknown): string {
  const name = field(value, 'type') ?? value;
  const code = typeof name === 'string' ? codes.get(name) : undefined;
  if (code !== undefined) return code;
  const names = [...codes.keys()];
  const kind = type.kind === 'enum' ? `a constant of ${type.name}` : 'an entity type';
  throw new ValueError(`${kind} (${names.slice(0, 8).join(', ')}${names.length > 8 ? ', …' : ''})`, name);
}

function anyText(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? '';
  if (typeof value !== 'object') return String(value);
  return JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
}

function checkedText(text: string): string {
  if (text.includes('\0'))
    throw new ValueError('text without the character U+0000, which PostgreSQL cannot store', text);
  return text;
}

function stringText(type: Type, text: string | undefined, value: unknown): string {
  if (text === undefined) throw new ValueError('a string', value);
  if (type === BASIC.Character && [...text].length !== 1) throw new ValueError('one character', value);
  return checkedText(text);
}

const BITS = new Map<Type, number>([
  [BASIC.Byte, 8],
  [BASIC.Short, 16],
  [BASIC.Integer, 32],
  [BASIC.Year, 32],
  [BASIC.Long, 64],
]);

export function isNumeral(text: string): boolean {
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d{1,4})?$/i.test(text);
}

function numberText(type: Type, text: string, value: unknown): string {
  if (!isWhole(type)) {
    if (isNumeral(text) || (type !== BASIC.BigDecimal && /^(NaN|-?Infinity)$/.test(text))) return text;
    throw new ValueError(`a number (${typeName(type)})`, value);
  }
  const digits = /^([-+]?\d+)(\.0*)?$/.exec(text)?.[1];
  if (digits === undefined) throw new ValueError(`a whole number (${typeName(type)})`, value);
  const bits = BITS.get(type);
  if (bits && digits.length > 2 && BigInt.asIntN(bits, BigInt(digits)) !== BigInt(digits)) {
    const limit = 2n ** BigInt(bits - 1);
    throw new ValueError(`a whole number from ${-limit} to ${limit - 1n} (${typeName(type)})`, value);
  }
  return digits;
}

const DAY = String.raw`\d{4}-\d\d-\d\d`;
const TIME = String.raw`([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d{1,9})?)?`;
const OFFSET = String.raw`(Z|[-+]\d\d(:?\d\d)?)?`;
const format = (pattern: string, expected: string) => ({ pattern: new RegExp(`^(${pattern})$`, 'i'), expected });

const FORMATS: Partial<Record<SqlTypeName, { pattern: RegExp; expected: string }>> = {
  boolean: format('true|false', 'true or false'),
  date: format(DAY, 'a date such as 2024-01-31'),
  time: format(TIME, 'a time such as 08:30:00'),
  timetz: format(TIME + OFFSET, 'a time such as 08:30:00+01:00'),
  timestamp: format(`${DAY}([T ]${TIME}Z?)?`, 'a date and time such as 2024-01-31T08:30:00'),
  timestamptz: format(`${DAY}([T ]${TIME}${OFFSET})?`, 'a date and time such as 2024-01-31T08:30:00Z'),
  interval: format(String.raw`P(?=.*\d)(-?\d+D)?(T(-?\d+H)?(-?\d+M)?(-?\d+(\.\d+)?S)?)?`, 'a duration such as PT1H30M'),
  uuid: format(String.raw`[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}`, 'a UUID'),
  bytea: format(String.raw`([\da-f]{2})*`, 'bytes as pairs of hexadecimal digits'),
};

/** Refuses 30 February and the like; passes text that does not start with a date. */
function isRealDay(text: string): boolean {
  const day = /^\d{4}-\d\d-\d\d/.exec(text)?.[0];
  return day === undefined || (!day.startsWith('0000') && new Date(day).toJSON()?.startsWith(day) === true);
}

/** Reads what PostgreSQL returned. `sql` is the type that it really has, where that may differ from the scalar's. */
export function fromSqlText(scalar: Scalar, text: SqlText, sql: SqlTypeName | undefined = scalar.sql): BasicCell {
  if (text === null) return null;
  if (scalar.codes) return nameOf(scalar.codes, text);
  switch (sql) {
    case 'boolean':
      return text === 't' || text === 'true';
    case 'smallint':
    case 'integer':
    case 'bigint':
    case 'numeric':
    case 'double precision':
      return numberOf(scalar.type, text, sql);
    case 'timestamp':
      return text.replace(' ', 'T');
    case 'timestamptz':
    case 'timetz':
      return text
        .replace(' ', 'T')
        .replace(/\+00$/, 'Z')
        .replace(/([-+]\d\d)$/, '$1:00');
    case 'bytea':
      return text.slice(2);
    default:
      return text;
  }
}

const namesByCode = new WeakMap<ReadonlyMap<string, string>, Map<string, string>>();

function nameOf(codes: ReadonlyMap<string, string>, code: string): string {
  const names = namesByCode.get(codes) ?? new Map([...codes].map(([name, stored]) => [stored, name]));
  namesByCode.set(codes, names);
  return names.get(code) ?? code;
}

function numberOf(type: Type, text: string, sql: SqlTypeName): number | string {
  const number = Number(text);
  // JSON has no NaN or Infinity.
  if (type === BASIC.BigDecimal || !Number.isFinite(number)) return text;
  if (type === BASIC.Float) return asFloat(number);
  if (type === BASIC.Double || sql === 'double precision') return number;
  const digits = text.includes('.') ? text.replace(/\.?0*$/, '') : text;
  return String(number) === digits && Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : digits;
}

/** The shortest decimal that stands for the same Java `float`. */
function asFloat(number: number): number {
  const float = Math.fround(number);
  for (let digits = 6; digits < 10; digits++) {
    const short = Number(float.toPrecision(digits));
    if (Number.isFinite(short) && Math.fround(short) === float) return short;
  }
  return number;
}

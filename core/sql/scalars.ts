import { BASIC } from '../schema/basic-types.ts';
import type { EnumStorage, Temporal } from '../schema/format.ts';
import { type BasicType, type EnumType, type Family, type Type, UNKNOWN } from '../schema/types.ts';

export type SqlTypeName =
  | 'boolean'
  | 'smallint'
  | 'integer'
  | 'bigint'
  | 'numeric'
  | 'double precision'
  | 'varchar'
  | 'text'
  | 'date'
  | 'time'
  | 'timetz'
  | 'timestamp'
  | 'timestamptz'
  | 'interval'
  | 'uuid'
  | 'bytea';

export interface SqlType {
  readonly name: SqlTypeName;
  /** A length, or a precision and a scale. */
  readonly sizes?: readonly number[];
}

/** A Java value that fits one column, and how PostgreSQL holds it. */
export interface Scalar {
  readonly type: Type;
  /** Undefined where only PostgreSQL can tell, as for the result of an unknown function. */
  readonly sql: SqlTypeName | undefined;
  /** For an enum or an entity type: what is stored for each constant or entity name. */
  readonly codes?: ReadonlyMap<string, string>;
}

export const UNKNOWN_SCALAR: Scalar = { type: UNKNOWN, sql: undefined };

const BY_FAMILY: Record<Family, SqlTypeName> = {
  string: 'varchar',
  // Float too: as a `real`, 4.1 would not equal the literal 4.1.
  number: 'double precision',
  boolean: 'boolean',
  date: 'date',
  time: 'time',
  timestamp: 'timestamp',
  duration: 'interval',
  binary: 'bytea',
  other: 'uuid',
};

const BY_TYPE = new Map<BasicType, SqlTypeName>([
  [BASIC.Byte, 'smallint'],
  [BASIC.Short, 'smallint'],
  [BASIC.Integer, 'integer'],
  [BASIC.Year, 'integer'],
  [BASIC.Long, 'bigint'],
  [BASIC.BigInteger, 'numeric'],
  [BASIC.BigDecimal, 'numeric'],
  [BASIC.OffsetTime, 'timetz'],
  [BASIC.OffsetDateTime, 'timestamptz'],
  [BASIC.ZonedDateTime, 'timestamptz'],
  [BASIC.Instant, 'timestamptz'],
]);

export function sqlTypeOf(type: BasicType): SqlTypeName {
  return BY_TYPE.get(type) ?? BY_FAMILY[type.family];
}

export interface Storage {
  readonly enumerated?: EnumStorage;
  readonly temporal?: Temporal;
}

/** An enum goes by name unless `storage` says otherwise. */
export function scalarOf(type: Type, storage: Storage = {}): Scalar {
  if (type.kind === 'enum') return enumScalars(type)[storage.enumerated ?? 'string'];
  if (type.kind !== 'basic') return { type, sql: undefined };
  const legacyDate = type === BASIC.Date || type === BASIC.Calendar;
  return { type, sql: (legacyDate && storage.temporal) || sqlTypeOf(type) };
}

const enums = new WeakMap<EnumType, Record<EnumStorage, Scalar>>();

/** Shared, so that two values are coded alike exactly when their `codes` are the same object. */
function enumScalars(type: EnumType): Record<EnumStorage, Scalar> {
  const { constants } = type.definition;
  const scalars = enums.get(type) ?? {
    ordinal: { type, sql: 'integer', codes: new Map(constants.map((name, at) => [name, String(at)])) },
    string: { type, sql: 'varchar', codes: new Map(constants.map((name) => [name, name])) },
  };
  enums.set(type, scalars);
  return scalars;
}

const WHOLE = new Set<Type>([BASIC.Byte, BASIC.Short, BASIC.Integer, BASIC.Year, BASIC.Long, BASIC.BigInteger]);

export function isWhole(type: Type): boolean {
  return WHOLE.has(type);
}

export function isSqlInteger(sql: SqlTypeName | undefined): boolean {
  return sql === 'smallint' || sql === 'integer' || sql === 'bigint';
}

export function isSqlNumber(sql: SqlTypeName | undefined): boolean {
  return isSqlInteger(sql) || sql === 'numeric' || sql === 'double precision';
}

export function isSqlText(sql: SqlTypeName | undefined): boolean {
  return sql === 'varchar' || sql === 'text';
}

import { type BasicType, type Family, simpleName } from './types.ts';

function basic(className: string, family: Family): BasicType {
  return { kind: 'basic', name: simpleName(className), className, family };
}

/** Java's basic types, keyed by the name that a schema stores. */
export const BASIC = {
  String: basic('java.lang.String', 'string'),
  Character: basic('java.lang.Character', 'string'),
  Boolean: basic('java.lang.Boolean', 'boolean'),
  Byte: basic('java.lang.Byte', 'number'),
  Short: basic('java.lang.Short', 'number'),
  Integer: basic('java.lang.Integer', 'number'),
  Long: basic('java.lang.Long', 'number'),
  Float: basic('java.lang.Float', 'number'),
  Double: basic('java.lang.Double', 'number'),
  BigInteger: basic('java.math.BigInteger', 'number'),
  BigDecimal: basic('java.math.BigDecimal', 'number'),
  LocalDate: basic('java.time.LocalDate', 'date'),
  LocalTime: basic('java.time.LocalTime', 'time'),
  LocalDateTime: basic('java.time.LocalDateTime', 'timestamp'),
  OffsetTime: basic('java.time.OffsetTime', 'time'),
  OffsetDateTime: basic('java.time.OffsetDateTime', 'timestamp'),
  ZonedDateTime: basic('java.time.ZonedDateTime', 'timestamp'),
  Instant: basic('java.time.Instant', 'timestamp'),
  Year: basic('java.time.Year', 'number'),
  Duration: basic('java.time.Duration', 'duration'),
  Date: basic('java.util.Date', 'timestamp'),
  Calendar: basic('java.util.Calendar', 'timestamp'),
  'java.sql.Date': basic('java.sql.Date', 'date'),
  Time: basic('java.sql.Time', 'time'),
  Timestamp: basic('java.sql.Timestamp', 'timestamp'),
  UUID: basic('java.util.UUID', 'other'),
  'byte[]': basic('byte[]', 'binary'),
  'char[]': basic('char[]', 'string'),
} as const;

export const PRIMITIVES: ReadonlyMap<string, BasicType> = new Map([
  ['boolean', BASIC.Boolean],
  ['char', BASIC.Character],
  ['byte', BASIC.Byte],
  ['short', BASIC.Short],
  ['int', BASIC.Integer],
  ['long', BASIC.Long],
  ['float', BASIC.Float],
  ['double', BASIC.Double],
]);

const BY_NAME: ReadonlyMap<string, BasicType> = new Map([
  ...Object.values(BASIC).map((type) => [type.className, type] as const),
  ...Object.entries(BASIC),
  ...PRIMITIVES,
  ['Byte[]', BASIC['byte[]']],
  ['Character[]', BASIC['char[]']],
]);

/** Finds a basic type by its primitive, simple or qualified name. */
export function basicType(name: string): BasicType | undefined {
  return BY_NAME.get(name);
}

/** The characters that a String's column holds unless it states a length. */
export const DEFAULT_LENGTH = 255;

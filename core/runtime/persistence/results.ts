import type { Scalar } from '../../data/dataset.ts';
import { BASIC } from '../../schema/basic-types.ts';
import type { Type } from '../../schema/types.ts';
import { fromSqlText } from '../../sql/conversion.ts';
import { keyParts } from '../../sql/mapping/columns.ts';
import type { Key } from '../../sql/mapping/types.ts';
import { type SqlTypeName, scalarOf } from '../../sql/scalars.ts';
import { type ColumnReader, columnReader, type Shape, type SqlRow } from '../../sql/shapes.ts';
import type { SqlResult } from '../database/connection.ts';
import type { Loader } from './loading.ts';
import { type Embeddable, Entity } from './objects.ts';

/** A scalar that still knows its Java type, which tells a Long from an Integer and a date from a string. */
export class TypedScalar {
  constructor(
    readonly type: Type,
    readonly value: NonNullable<Scalar>,
  ) {}
}

/** What `SELECT NEW` makes, and whatever else is built from several values. */
export class Constructed {
  constructor(
    readonly className: string,
    readonly args: readonly Result[],
    readonly names: readonly (string | undefined)[] = [],
  ) {}
}

export type Result = null | TypedScalar | Entity | Embeddable | Constructed;

export const ENTRY_CLASS = 'java.util.Map.Entry';
export const ARRAY_CLASS = 'java.lang.Object[]';

const TYPES_BY_SQL: Readonly<Record<SqlTypeName, Type>> = {
  boolean: BASIC.Boolean,
  smallint: BASIC.Integer,
  integer: BASIC.Integer,
  bigint: BASIC.Long,
  numeric: BASIC.BigDecimal,
  'double precision': BASIC.Double,
  varchar: BASIC.String,
  text: BASIC.String,
  date: BASIC.LocalDate,
  time: BASIC.LocalTime,
  timetz: BASIC.OffsetTime,
  timestamp: BASIC.LocalDateTime,
  timestamptz: BASIC.Instant,
  interval: BASIC.Duration,
  uuid: BASIC.UUID,
  bytea: BASIC['byte[]'],
};

/** For a column whose type only PostgreSQL knows. */
export function columnShape({ columns }: SqlResult, at: number): Shape {
  return { kind: 'scalar', at, scalar: scalarOf(TYPES_BY_SQL[columns[at]?.type ?? 'text']) };
}

export function readResult(loader: Loader, shape: Shape, row: SqlRow, table: SqlResult): Result {
  const read = (part: Shape) => readResult(loader, part, row, table);
  switch (shape.kind) {
    case 'scalar': {
      if (shape.scalar.type.kind === 'unknown') return read(columnShape(table, shape.at));
      const value = fromSqlText(shape.scalar, row[shape.at] ?? null, table.columns[shape.at]?.type);
      return value === null ? null : new TypedScalar(shape.scalar.type, value);
    }
    case 'entity':
    case 'embedded':
      return loader.single(shape, row) as Result;
    case 'id':
      return readKey(shape.key, columnReader(shape.columns, row));
    case 'entry': {
      const parts = [read(shape.key), read(shape.value)];
      return parts.every((part) => part === null) ? null : new Constructed(ENTRY_CLASS, parts);
    }
    case 'tuple':
      return new Constructed(ARRAY_CLASS, shape.items.map(read));
    case 'new':
      return new Constructed(shape.className, shape.args.map(read));
  }
}

function readKey(key: Key, text: ColumnReader): Result {
  if (keyParts(key).some(({ column }) => text(column) === null)) return null;
  if (key.kind === 'simple') return new TypedScalar(key.scalar.type, fromSqlText(key.scalar, text(key.column)) ?? '');
  return new Constructed(
    'id',
    [...key.parts.values()].map((part) => readKey(part, text)),
    [...key.parts.keys()],
  );
}

export function entitiesIn(result: Result): Entity[] {
  return result instanceof Constructed ? result.args.flatMap(entitiesIn) : result instanceof Entity ? [result] : [];
}

/** A result as a program gets it. */
export function plain(result: Result): unknown {
  if (result instanceof TypedScalar) return result.value;
  if (!(result instanceof Constructed)) return result;
  const args = result.args.map(plain);
  return result.className === ARRAY_CLASS || result.className === ENTRY_CLASS ? args : { new: result.className, args };
}

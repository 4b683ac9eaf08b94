import { BASIC, basicType } from '../schema/basic-types.ts';
import type { BasicType } from '../schema/types.ts';

export const STANDARD_CAST_TYPES: readonly string[] = ['STRING', 'INTEGER', 'LONG', 'FLOAT', 'DOUBLE'];

const SQL_NAMES: readonly (readonly [BasicType, string])[] = [
  [BASIC.String, 'CHAR VARCHAR VARCHAR2 NVARCHAR TEXT'],
  [BASIC.Integer, 'INT'],
  [BASIC.Short, 'SMALLINT'],
  [BASIC.Long, 'BIGINT'],
  [BASIC.Float, 'REAL'],
  [BASIC.BigDecimal, 'DECIMAL NUMERIC BIG_DECIMAL'],
  [BASIC.BigInteger, 'BIG_INTEGER'],
  [BASIC['java.sql.Date'], 'DATE'],
  [BASIC['byte[]'], 'BINARY'],
];

const BY_NAME: ReadonlyMap<string, BasicType> = new Map([
  ...Object.entries(BASIC).map(([name, type]) => [name.toUpperCase(), type] as const),
  ...SQL_NAMES.flatMap(([type, names]) => names.split(' ').map((name) => [name, type] as const)),
]);

/** The type that CAST gives: JPQL's five, Java's names as in HQL, or the database's as in EclipseLink. */
export function castType(name: string): BasicType | undefined {
  return BY_NAME.get(name.toUpperCase()) ?? basicType(name);
}

import { BASIC } from './basic-types.ts';
import { commonSupertype } from './hierarchy.ts';
import { type Family, NULL, type Type, UNKNOWN } from './types.ts';

const WIDEST_FIRST: readonly Type[] = [BASIC.Double, BASIC.Float, BASIC.BigDecimal, BASIC.BigInteger, BASIC.Long];

export function familyOf(type: Type): Family | undefined {
  return type.kind === 'basic' ? type.family : undefined;
}

export function isTemporal(type: Type): boolean {
  const family = familyOf(type);
  return family === 'date' || family === 'time' || family === 'timestamp';
}

export function isIntegral(type: Type): boolean {
  return familyOf(type) === 'number' && type !== BASIC.Double && type !== BASIC.Float && type !== BASIC.BigDecimal;
}

/** Numeric promotion (4.7.13). Operands of unknown type follow the others. */
export function promote(operands: readonly Type[]): Type {
  if (!operands.some((type) => familyOf(type) === 'number')) return UNKNOWN;
  return WIDEST_FIRST.find((type) => operands.includes(type)) ?? BASIC.Integer;
}

/** The type of an expression whose value is one of the alternatives, as in CASE and COALESCE. */
export function commonType(alternatives: readonly Type[]): Type {
  const known = alternatives.filter((type) => type.kind !== 'unknown' && type.kind !== 'null');
  const [first] = known;
  if (!first) return alternatives.every((type) => type === NULL) ? NULL : UNKNOWN;
  if (known.every((type) => familyOf(type) === 'number')) return promote(known);
  if (known.every((type) => familyOf(type) === 'string')) return known.every((t) => t === first) ? first : BASIC.String;
  return known.reduce<Type>((common, type) => {
    if (common.kind === 'entity' && type.kind === 'entity') return commonSupertype(common, type) ?? UNKNOWN;
    if (familyOf(common) === 'date' && familyOf(type) === 'timestamp') return type;
    if (isTemporal(common) && isTemporal(type)) return common;
    return common.kind === type.kind && familyOf(common) === familyOf(type) ? common : UNKNOWN;
  }, first);
}

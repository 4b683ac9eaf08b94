import type { ResultType } from '../../grammar/definitions.ts';
import { BASIC, basicType } from '../../schema/basic-types.ts';
import { familyOf, isTemporal, promote } from '../../schema/promotion.ts';
import { NULL, type Type, UNKNOWN } from '../../schema/types.ts';
import type { Literal } from '../../syntax/nodes.ts';
import type { ResultColumn } from '../binding.ts';

const INTEGER_LIMIT = 2 ** 31;

/** 4.7.1 */
function numberType(text: string): Type {
  if (/^[\d_]+$/.test(text))
    return text.length < 10 || Number(text.replaceAll('_', '')) < INTEGER_LIMIT ? BASIC.Integer : BASIC.Long;
  if (/l$/i.test(text)) return BASIC.Long;
  if (/^0x[^p]*$/i.test(text)) return BASIC.Integer;
  if (/bi$/i.test(text)) return BASIC.BigInteger;
  if (/bd$/i.test(text)) return BASIC.BigDecimal;
  return /f$/i.test(text) ? BASIC.Float : BASIC.Double;
}

export function literalType({ type, value }: Literal): Type {
  switch (type) {
    case 'string':
      return BASIC.String;
    case 'number':
      return numberType(value);
    case 'boolean':
      return BASIC.Boolean;
    case 'null':
      return NULL;
    case 'date':
      return BASIC['java.sql.Date'];
    case 'time':
      return BASIC.Time;
    case 'timestamp':
      return BASIC.Timestamp;
    case 'binary':
      return BASIC['byte[]'];
  }
}

/** Numbers promote. In HQL, a date moved by a duration is a date, and two dates differ by a duration. */
export function arithmeticType(operands: readonly Type[]): Type {
  const dates = operands.filter(isTemporal);
  if (dates.length > 0) return dates.length % 2 === 1 ? (dates[0] as Type) : BASIC.Duration;
  if (operands.includes(BASIC.Duration)) return BASIC.Duration;
  return operands.every((type) => familyOf(type) === 'number') ? promote(operands) : UNKNOWN;
}

export function resultType(returns: ResultType, operands: readonly Type[]): Type {
  return typeof returns === 'string' ? (basicType(returns) ?? UNKNOWN) : returns(operands);
}

/** The type of a subquery as a value: that of its one column, or a tuple. */
export function rowType(columns: readonly ResultColumn[]): Type {
  if (columns.length > 1) return { kind: 'tuple', items: columns.map((column) => column.type) };
  return columns[0]?.type ?? UNKNOWN;
}

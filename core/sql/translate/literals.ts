import { BASIC } from '../../schema/basic-types.ts';
import { NULL as NULL_TYPE } from '../../schema/types.ts';
import type { Literal } from '../../syntax/nodes.ts';
import type { SqlTypeName } from '../scalars.ts';
import { FALSE, NULL, number, string, TRUE } from '../tree/build.ts';
import { refuse } from './refusal.ts';
import { computed, type ScalarValue } from './values.ts';

export function literalValue(node: Literal): ScalarValue {
  const { value } = node;
  if (value.includes('\0')) refuse(node, 'The character U+0000', 'PostgreSQL cannot store it');
  switch (node.type) {
    case 'string':
      return { ...computed(string(value), BASIC.String), constant: value };
    case 'number':
      return numberValue(node);
    case 'boolean':
      return computed(value === 'TRUE' ? TRUE : FALSE, BASIC.Boolean);
    case 'null':
      return computed(NULL, NULL_TYPE);
    case 'date':
      return computed(string(value.trim(), 'date'), BASIC.LocalDate);
    case 'time':
      return computed(string(value.trim(), 'time'), BASIC.LocalTime);
    case 'timestamp': {
      const zoned = /:\d\d(\.\d+)?\s*([-+]\d|[A-Z])/i.test(value);
      return computed(
        string(value.trim(), zoned ? 'timestamptz' : 'timestamp'),
        zoned ? BASIC.OffsetDateTime : BASIC.LocalDateTime,
      );
    }
    case 'binary':
      return computed(string(`\\x${value}`, 'bytea'), BASIC['byte[]']);
  }
}

const SUFFIXES = new Map([
  ['L', BASIC.Long],
  ['F', BASIC.Float],
  ['D', BASIC.Double],
  ['BD', BASIC.BigDecimal],
  ['BI', BASIC.BigInteger],
]);

const NUMBER = /^(?:(0X[\dA-F]+)|((?:\d+(?:\.\d*)?|\.\d+)(?:E[-+]?\d+)?))(BD|BI|[LFD])?$/;

function numberValue(node: Literal): ScalarValue {
  const [, hexadecimal, decimal, suffix = ''] = NUMBER.exec(node.value.toUpperCase().replaceAll('_', '')) ?? [];
  const digits = hexadecimal ? String(BigInt(hexadecimal)) : (decimal ?? refuse(node, `The number ${node.value}`));
  const whole = /^\d+$/.test(digits);
  const sql = whole ? integerType(digits) : 'numeric';
  const plain = !whole
    ? BASIC.Double
    : sql === 'integer'
      ? BASIC.Integer
      : sql === 'bigint'
        ? BASIC.Long
        : BASIC.BigInteger;
  const type = SUFFIXES.get(suffix) ?? plain;
  const floating = whole && (type === BASIC.Double || type === BASIC.Float);
  return floating ? computed(number(`${digits}.0`), type, 'numeric') : computed(number(digits), type, sql);
}

/** The type that PostgreSQL gives to these digits. */
function integerType(digits: string): SqlTypeName {
  if (Number(digits) < 2 ** 31) return 'integer';
  return digits.length < 30 && BigInt(digits) < 2n ** 63n ? 'bigint' : 'numeric';
}

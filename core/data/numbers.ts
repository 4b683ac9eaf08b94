import { Decimal } from 'decimal.js';
import type { Column } from '../schema/format.ts';
import type { BasicType } from '../schema/types.ts';
import { countOf } from '../wording.ts';
import { describeValue } from './keys.ts';
import { MAX_DIGITS } from './limits.ts';
import { Refusal } from './problem.ts';

const INTEGER_RANGES = new Map<string, readonly [bigint, bigint]>([
  ['Byte', [-128n, 127n]],
  ['Short', [-32_768n, 32_767n]],
  ['Integer', [-(2n ** 31n), 2n ** 31n - 1n]],
  ['Long', [-(2n ** 63n), 2n ** 63n - 1n]],
  ['Year', [-999_999_999n, 999_999_999n]],
]);

const DECIMAL_TEXT = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,9})?$/i;

export function isIntegral(type: BasicType): boolean {
  return INTEGER_RANGES.has(type.name) || type.name === 'BigInteger';
}

export function isDecimalText(text: string): boolean {
  return DECIMAL_TEXT.test(text);
}

/** A number where a double holds every digit of the decimal text, and else the text. */
export function exactNumber(text: string): number | string {
  const number = Number(text);
  return String(number) === text || new Decimal(text).eq(number) ? number + 0 : text;
}

export function readNumber(
  type: BasicType,
  column: Column | undefined,
  value: number | string,
): number | string | Refusal {
  const range = INTEGER_RANGES.get(type.name);
  if (range && Number.isSafeInteger(value) && Number(value) >= range[0] && Number(value) <= range[1])
    return Number(value) + 0;

  const text = String(value);
  if (!isDecimalText(text)) return new Refusal(`${describeValue(value)} is not a number.`);
  const shown = describeValue(text).slice(1, -1);
  if (type.name === 'Double' || type.name === 'Float') {
    const rounded = type.name === 'Float' ? Math.fround(Number(text)) : Number(text);
    const fits = Number.isFinite(rounded) && (rounded !== 0 || new Decimal(text).isZero());
    return fits ? Number(text) + 0 : new Refusal(`${shown} is outside the range of a ${type.name}.`);
  }

  const decimal = new Decimal(text);
  if (decimal.e >= MAX_DIGITS || decimal.decimalPlaces() > MAX_DIGITS) {
    return new Refusal(`${shown} has more than ${countOf(MAX_DIGITS, 'digit')}.`);
  }
  if (isIntegral(type) && !decimal.isInteger())
    return new Refusal(`${shown} is not a whole number, as ${type.name} needs.`);
  const plain = decimal.toFixed();
  if (range && (BigInt(plain) < range[0] || BigInt(plain) > range[1])) {
    return new Refusal(`${shown} is outside the range of ${type.name}, ${range[0]} to ${range[1]}.`);
  }
  const misfit = range ? undefined : columnMisfit(decimal, column ?? {});
  return misfit ? new Refusal(`${shown} has more than the ${misfit} that its column keeps.`) : exactNumber(plain);
}

function columnMisfit(decimal: Decimal, { precision, scale }: Column): string | undefined {
  if (!precision && !scale) return undefined;
  const places = scale ?? 0;
  if (decimal.decimalPlaces() > places) return countOf(places, 'decimal place');
  if (!precision || decimal.isZero() || decimal.e < precision - places) return undefined;
  return `${countOf(precision - places, 'digit')} before the point`;
}

import { raise } from '../../persistence/exceptions.ts';
import { checkDigits } from '../limits.ts';

export const ROUNDINGS = [
  'UP',
  'DOWN',
  'CEILING',
  'FLOOR',
  'HALF_UP',
  'HALF_DOWN',
  'HALF_EVEN',
  'UNNECESSARY',
] as const;
export type Rounding = (typeof ROUNDINGS)[number];

const abs = (value: bigint) => (value < 0n ? -value : value);

function tenTo(exponent: number): bigint {
  checkDigits(exponent);
  return 10n ** BigInt(exponent);
}

/** A number with a scale, as Java's BigDecimal has it: 2.5 and 2.50 differ. */
export class Decimal {
  readonly precision: number;

  constructor(
    readonly unscaled: bigint,
    readonly scale = 0,
  ) {
    this.precision = String(abs(unscaled)).length;
    checkDigits(Math.max(this.precision, Math.abs(scale)));
  }

  static parse(text: string): Decimal {
    checkDigits(text.length);
    const [, sign, whole = '', fraction = '', exponent = '0'] =
      /^([-+]?)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i.exec(text) ?? [];
    if (whole + fraction === '') return raise('NumberFormatException', `"${text}" is not a decimal number`);
    return new Decimal(BigInt(sign + whole + fraction), fraction.length - Number(exponent));
  }

  /** Every binary digit, as `new BigDecimal(0.1)` keeps them. */
  static exactly(value: number): Decimal {
    if (!Number.isFinite(value)) return raise('NumberFormatException', 'Infinite or NaN');
    let scale = 0;
    let whole = value;
    for (; !Number.isInteger(whole); scale++) whole *= 2;
    return new Decimal(BigInt(whole) * 5n ** BigInt(scale), scale);
  }

  get sign(): number {
    return Math.sign(Number(this.unscaled));
  }

  negate(): Decimal {
    return new Decimal(-this.unscaled, this.scale);
  }

  abs(): Decimal {
    return new Decimal(abs(this.unscaled), this.scale);
  }

  add(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.withScale(scale).unscaled + other.withScale(scale).unscaled, scale);
  }

  subtract(other: Decimal): Decimal {
    return this.add(other.negate());
  }

  multiply(other: Decimal): Decimal {
    return new Decimal(this.unscaled * other.unscaled, this.scale + other.scale);
  }

  pow(exponent: number): Decimal {
    if (exponent < 0) return raise('ArithmeticException', 'Invalid operation');
    checkDigits(abs(this.unscaled) > 1n ? Math.max(this.precision - 1, 0.3) * exponent : 0);
    return new Decimal(this.unscaled ** BigInt(exponent), this.scale * exponent);
  }

  divide(divisor: Decimal, scale: number, rounding: Rounding): Decimal {
    if (divisor.sign === 0) return raise('ArithmeticException', '/ by zero');
    const shift = scale - this.scale + divisor.scale;
    const numerator = this.unscaled * tenTo(Math.max(shift, 0));
    return new Decimal(divideRounded(numerator, divisor.unscaled * tenTo(Math.max(-shift, 0)), rounding), scale);
  }

  divideExactly(divisor: Decimal): Decimal {
    if (divisor.sign === 0)
      return raise('ArithmeticException', this.sign === 0 ? 'Division undefined' : 'Division by zero');
    const preferred = this.scale - divisor.scale;
    // A quotient that ends has at most as many more decimals as the divisor has factors of two.
    const quotient = this.divide(divisor, preferred + 4 * divisor.precision, 'DOWN');
    if (quotient.multiply(divisor).compare(this) === 0) return quotient.stripZeros(preferred);
    return raise('ArithmeticException', 'Non-terminating decimal expansion; no exact representable decimal result.');
  }

  divideToDigits(divisor: Decimal, digits: number, rounding: Rounding): Decimal {
    if (digits === 0) return this.divideExactly(divisor);
    const preferred = this.scale - divisor.scale;
    const guess = preferred + digits - this.precision + divisor.precision;
    const scale = this.divide(divisor, guess, 'DOWN').precision > digits ? guess - 1 : guess;
    const quotient = this.divide(divisor, scale, rounding).round(digits, rounding);
    return quotient.multiply(divisor).compare(this) === 0 ? quotient.stripZeros(preferred) : quotient;
  }

  remainder(divisor: Decimal): Decimal {
    const quotient = this.divide(divisor, 0, 'DOWN');
    return this.subtract(quotient.multiply(divisor)).stripZeros(this.scale);
  }

  withScale(scale: number, rounding: Rounding = 'UNNECESSARY'): Decimal {
    return scale === this.scale ? this : this.divide(new Decimal(1n), scale, rounding);
  }

  round(digits: number, rounding: Rounding): Decimal {
    if (digits === 0 || this.precision <= digits) return this;
    // Rounding 99.9 up gains a digit, which the second round drops.
    return this.withScale(this.scale - this.precision + digits, rounding).round(digits, rounding);
  }

  stripZeros(leastScale = Number.NEGATIVE_INFINITY): Decimal {
    if (this.sign === 0) return new Decimal(0n, Number.isFinite(leastScale) ? leastScale : 0);
    let { unscaled, scale } = this as Decimal;
    for (; scale > leastScale && unscaled % 10n === 0n; scale--) unscaled /= 10n;
    return new Decimal(unscaled, scale);
  }

  compare(other: Decimal): number {
    return this.subtract(other).sign;
  }

  toBigInt(): bigint {
    return this.withScale(0, 'DOWN').unscaled;
  }

  toPlainString(): string {
    if (this.scale <= 0) return String(this.toBigInt());
    const digits = String(abs(this.unscaled)).padStart(this.scale + 1, '0');
    return `${this.sign < 0 ? '-' : ''}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  toString(): string {
    const exponent = this.precision - 1 - this.scale;
    if (this.scale >= 0 && exponent >= -6) return this.toPlainString();
    return `${new Decimal(this.unscaled, this.precision - 1).toPlainString()}E${exponent < 0 ? '' : '+'}${exponent}`;
  }
}

function divideRounded(numerator: bigint, denominator: bigint, rounding: Rounding): bigint {
  const quotient = numerator / denominator;
  const remainder = numerator % denominator;
  if (remainder === 0n) return quotient;
  if (rounding === 'UNNECESSARY') return raise('ArithmeticException', 'Rounding necessary');
  const negative = numerator < 0n !== denominator < 0n;
  const pastHalf = 2n * abs(remainder) - abs(denominator);
  const awayFromZero = {
    UP: true,
    DOWN: false,
    CEILING: !negative,
    FLOOR: negative,
    HALF_UP: pastHalf >= 0n,
    HALF_DOWN: pastHalf > 0n,
    HALF_EVEN: pastHalf > 0n || (pastHalf === 0n && quotient % 2n !== 0n),
  }[rounding];
  return awayFromZero ? quotient + (negative ? -1n : 1n) : quotient;
}

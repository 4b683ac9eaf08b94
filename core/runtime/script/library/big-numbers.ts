import { raise } from '../../persistence/exceptions.ts';
import { COMPARABLE, JavaClass, NUMBER, type Parameter, STRING } from '../language/classes.ts';
import { convert, double, fromBigInt, int, numberText } from '../language/numbers.ts';
import { DOUBLE, INT, LONG } from '../language/parameters.ts';
import { Decimal, ROUNDINGS, type Rounding } from './decimal.ts';
import { EnumClass } from './enums.ts';

export const ROUNDING_MODE = new EnumClass('java.math.RoundingMode', ROUNDINGS);

export const MATH_CONTEXT = new JavaClass<{ digits: number; rounding: Rounding }>('java.math.MathContext');
const context = (digits: number, rounding: Rounding = 'HALF_UP') =>
  digits < 0 ? raise('IllegalArgumentException', 'Digits < 0') : MATH_CONTEXT.wrap({ digits, rounding });
MATH_CONTEXT.creator([INT], context)
  .creator([INT, ROUNDING_MODE], context)
  .constant('DECIMAL32', context(7, 'HALF_EVEN'))
  .constant('DECIMAL64', context(16, 'HALF_EVEN'))
  .constant('DECIMAL128', context(34, 'HALF_EVEN'));

/** The members that BigDecimal and BigInteger share. */
function bigNumber(name: string, hash: (number: Decimal) => number): JavaClass<Decimal> {
  const type: JavaClass<Decimal> = new JavaClass<Decimal>(`java.math.${name}`, [NUMBER, COMPARABLE], {
    text: String,
    key: (number) => `${name} ${number}`,
    compare: (a, b) => a.compare(b),
    hash,
  });
  for (const [constant, value] of Object.entries({ ZERO: 0n, ONE: 1n, TWO: 2n, TEN: 10n }))
    type.constant(constant, type.wrap(new Decimal(value)));
  for (const kind of ['short', 'int', 'long'] as const) {
    type.method(`${kind}Value`, [], (self) => fromBigInt(self.toBigInt(), kind));
    type.method(`${kind}ValueExact`, [], (self) => {
      const result = fromBigInt(self.withScale(0).unscaled, kind);
      return BigInt(result.value) === self.toBigInt() ? result : raise('ArithmeticException', 'Overflow');
    });
  }
  return type
    .static('valueOf', [LONG], (value) => type.wrap(new Decimal(value)))
    .method('add', [type], (a, b) => type.wrap(a.add(b)))
    .method('subtract', [type], (a, b) => type.wrap(a.subtract(b)))
    .method('multiply', [type], (a, b) => type.wrap(a.multiply(b)))
    .method('remainder', [type], (a, b) => type.wrap(a.remainder(b)))
    .method('pow', [INT], (self, exponent) => type.wrap(self.pow(exponent)))
    .method('min', [type], (a, b) => type.wrap(a.compare(b) <= 0 ? a : b))
    .method('max', [type], (a, b) => type.wrap(a.compare(b) >= 0 ? a : b))
    .method('negate', [], (self) => type.wrap(self.negate()))
    .method('abs', [], (self) => type.wrap(self.abs()))
    .method('signum', [], (self) => int(self.sign))
    .method('doubleValue', [], (self) => double(Number(String(self))))
    .method('floatValue', [], (self) => convert(double(Number(String(self))), 'float'));
}

function magnitudeHash(number: Decimal): number {
  const rest = number.abs().unscaled;
  const words = (value: bigint): number =>
    value === 0n ? 0 : (Math.imul(words(value >> 32n), 31) + Number(BigInt.asIntN(32, value))) | 0;
  return Math.imul(words(rest), number.sign);
}

export const BIG_INTEGER = bigNumber('BigInteger', magnitudeHash);
export const BIG_DECIMAL = bigNumber(
  'BigDecimal',
  (number) => (Math.imul(magnitudeHash(number), 31) + number.scale) | 0,
);

const whole = (number: Decimal) => BIG_INTEGER.wrap(new Decimal(number.toBigInt()));
const decimal = (number: Decimal) => BIG_DECIMAL.wrap(number);
const movePoint = ({ unscaled, scale }: Decimal, left: number) =>
  decimal(new Decimal(unscaled, scale + left).withScale(Math.max(scale + left, 0)));

BIG_INTEGER.creator([STRING], (text) =>
  /^[-+]?\d+$/.test(text) ? whole(Decimal.parse(text)) : raise('NumberFormatException', `For input string: "${text}"`),
)
  .method('divide', [BIG_INTEGER], (a, b) => whole(a.divide(b, 0, 'DOWN')))
  .method('mod', [BIG_INTEGER], (a, b) => whole(a.subtract(a.divide(b, 0, 'FLOOR').multiply(b))));

/** Older code names a rounding by an int such as `BigDecimal.ROUND_HALF_UP`, which stands for the enum constant here. */
const ROUNDING: Parameter<Rounding> = ROUNDING_MODE;
for (const rounding of ROUNDINGS) BIG_DECIMAL.constant(`ROUND_${rounding}`, ROUNDING_MODE.named(rounding));

BIG_DECIMAL.creator([STRING], (text) => decimal(Decimal.parse(text)))
  .creator([LONG], (value) => decimal(new Decimal(value)))
  .creator([DOUBLE], (value) => decimal(Decimal.exactly(value)))
  .creator([BIG_INTEGER], decimal)
  .static('valueOf', [DOUBLE], (value) => decimal(Decimal.parse(numberText(double(value)))))
  .static('valueOf', [LONG, INT], (unscaled, scale) => decimal(new Decimal(unscaled, scale)))
  .method('divide', [BIG_DECIMAL], (a, b) => decimal(a.divideExactly(b)))
  .method('divide', [BIG_DECIMAL, ROUNDING], (a, b, rounding) => decimal(a.divide(b, a.scale, rounding)))
  .method('divide', [BIG_DECIMAL, INT, ROUNDING], (a, b, scale, rounding) => decimal(a.divide(b, scale, rounding)))
  .method('divide', [BIG_DECIMAL, MATH_CONTEXT], (a, b, to) => decimal(a.divideToDigits(b, to.digits, to.rounding)))
  .method('add', [BIG_DECIMAL, MATH_CONTEXT], (a, b, to) => decimal(a.add(b).round(to.digits, to.rounding)))
  .method('subtract', [BIG_DECIMAL, MATH_CONTEXT], (a, b, to) => decimal(a.subtract(b).round(to.digits, to.rounding)))
  .method('multiply', [BIG_DECIMAL, MATH_CONTEXT], (a, b, to) => decimal(a.multiply(b).round(to.digits, to.rounding)))
  .method('divideToIntegralValue', [BIG_DECIMAL], (a, b) =>
    decimal(a.divide(b, 0, 'DOWN').withScale(Math.max(a.scale - b.scale, 0))),
  )
  .method('round', [MATH_CONTEXT], (self, to) => decimal(self.round(to.digits, to.rounding)))
  .method('setScale', [INT], (self, scale) => decimal(self.withScale(scale)))
  .method('setScale', [INT, ROUNDING], (self, scale, rounding) => decimal(self.withScale(scale, rounding)))
  .method('stripTrailingZeros', [], (self) => decimal(self.stripZeros()))
  .method('movePointLeft', [INT], movePoint)
  .method('movePointRight', [INT], (self, places) => movePoint(self, -places))
  .method('scale', [], (self) => int(self.scale))
  .method('precision', [], (self) => int(self.precision))
  .method('unscaledValue', [], (self) => whole(new Decimal(self.unscaled)))
  .method('toBigInteger', [], whole)
  .method('toPlainString', [], (self) => self.toPlainString());

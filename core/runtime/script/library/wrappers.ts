import { capitalize } from '../../../wording.ts';
import { raise } from '../../persistence/exceptions.ts';
import { BOOLEAN, JavaClass, STRING, WRAPPERS } from '../language/classes.ts';
import {
  char,
  compareNumbers,
  convert,
  double,
  fromBigInt,
  int,
  KINDS,
  type Kind,
  long,
  Num,
  numberText,
} from '../language/numbers.ts';
import { box } from '../language/objects.ts';
import { applyBinary, applyUnary } from '../language/operators.ts';
import { BOOL, CHAR, DOUBLE, INT, nullable, primitive } from '../language/parameters.ts';

const RANGES: Record<Kind, readonly [number | bigint, number | bigint]> = {
  byte: [-128, 127],
  short: [-32_768, 32_767],
  char: [0, 65_535],
  int: [-(2 ** 31), 2 ** 31 - 1],
  long: [-(2n ** 63n), 2n ** 63n - 1n],
  float: [2 ** -149, (2 - 2 ** -23) * 2 ** 127],
  double: [Number.MIN_VALUE, Number.MAX_VALUE],
};
const ARITHMETIC_KINDS = ['int', 'long', 'float', 'double'] as const;

function parse(text: string | null, kind: Kind): Num {
  if (kind === 'float' || kind === 'double') {
    const numeral = /^([-+]?(?:NaN|Infinity|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?))[dDfF]?$/.exec(
      text?.trim() ?? '',
    );
    if (numeral) return convert(double(Number(numeral[1])), kind);
  } else if (text !== null && /^[-+]?\d{1,100}$/.test(text)) {
    const number = fromBigInt(BigInt(text), kind);
    if (BigInt(number.value) === BigInt(text)) return number;
  }
  return raise('NumberFormatException', `For input string: "${text}"`);
}

const least = (a: Num, b: Num) =>
  Number.isNaN(a.value) || (!Number.isNaN(b.value) && compareNumbers(a, b) <= 0) ? a : b;
const greatest = (a: Num, b: Num) => (compareNumbers(a, b) >= 0 ? a : b);

for (const kind of KINDS) {
  const number = primitive(kind);
  const type = WRAPPERS[kind]
    .constant('MIN_VALUE', new Num(kind, RANGES[kind][0]))
    .constant('MAX_VALUE', new Num(kind, RANGES[kind][1]))
    .static('valueOf', [number], box)
    .static('toString', [number], numberText)
    .static('compare', [number, number], (a, b) => int(compareNumbers(a, b)))
    .creator([number], box);
  if (kind === 'char') continue;
  type
    .static(`parse${capitalize(kind)}`, [nullable(STRING)], (text) => parse(text, kind))
    .static('valueOf', [nullable(STRING)], (text) => box(parse(text, kind)))
    .static('sum', [number, number], (a, b) => applyBinary('+', a, b))
    .static('min', [number, number], least)
    .static('max', [number, number], greatest);
  for (const target of KINDS) if (target !== 'char') type.method(`${target}Value`, [], (self) => convert(self, target));
}

for (const [kind, bits] of [
  ['int', 32],
  ['long', 64],
] as const) {
  const inBase = (base: number) => (number: Num) => BigInt.asUintN(bits, BigInt(number.value)).toString(base);
  WRAPPERS[kind]
    .static('toHexString', [primitive(kind)], inBase(16))
    .static('toBinaryString', [primitive(kind)], inBase(2))
    .static('signum', [primitive(kind)], ({ value }) => int(Math.sign(Number(value))));
}

for (const kind of ['float', 'double'] as const)
  WRAPPERS[kind]
    .constant('NaN', new Num(kind, Number.NaN))
    .constant('POSITIVE_INFINITY', new Num(kind, Number.POSITIVE_INFINITY))
    .constant('NEGATIVE_INFINITY', new Num(kind, Number.NEGATIVE_INFINITY))
    .static('isNaN', [DOUBLE], Number.isNaN)
    .static('isFinite', [DOUBLE], Number.isFinite)
    .static('isInfinite', [DOUBLE], (value) => Math.abs(value) === Number.POSITIVE_INFINITY)
    .method('isNaN', [], ({ value }) => Number.isNaN(value));

const CHARACTER_TESTS = {
  isDigit: /\p{Nd}/u,
  isLetter: /\p{L}/u,
  isAlphabetic: /\p{Alphabetic}/u,
  isLetterOrDigit: /[\p{L}\p{Nd}]/u,
  isUpperCase: /\p{Uppercase}/u,
  isLowerCase: /\p{Lowercase}/u,
  isWhitespace: /[^\S\u00a0\u2007\u202f\ufeff]/,
};
for (const [name, pattern] of Object.entries(CHARACTER_TESTS))
  WRAPPERS.char.static(name, [INT], (code) => pattern.test(String.fromCharCode(code)));

const recased = (original: string, changed: string) => char((changed.length === 1 ? changed : original).charCodeAt(0));
WRAPPERS.char
  .static('toUpperCase', [CHAR], (letter) => recased(letter, letter.toUpperCase()))
  .static('toLowerCase', [CHAR], (letter) => recased(letter, letter.toLowerCase()))
  .static('getNumericValue', [CHAR], (digit) => int(/[\da-z]/i.test(digit) ? Number.parseInt(digit, 36) : -1))
  .method('charValue', [], (self) => convert(self, 'char'));

BOOLEAN.constant('TRUE', true)
  .constant('FALSE', false)
  .static('valueOf', [BOOL], (value) => value)
  .static('valueOf parseBoolean', [nullable(STRING)], (text) => text?.toLowerCase() === 'true')
  .static('toString', [BOOL], String)
  .static('compare', [BOOL, BOOL], (a, b) => int(Number(a) - Number(b)))
  .method('booleanValue', [], (self) => self);

export const MATH = new JavaClass('java.lang.Math').constant('PI', double(Math.PI)).constant('E', double(Math.E));

function exact(result: bigint, kind: Kind): Num {
  const number = fromBigInt(result, kind);
  if (BigInt(number.value) === result) return number;
  return raise('ArithmeticException', `${kind === 'int' ? 'integer' : 'long'} overflow`);
}

function floorMod(a: bigint, b: bigint): bigint {
  return b === 0n ? raise('ArithmeticException', '/ by zero') : ((a % b) + b) % b;
}

for (const kind of ARITHMETIC_KINDS) {
  const number = primitive(kind);
  MATH.static('min', [number, number], least)
    .static('max', [number, number], greatest)
    .static('abs', [number], (self) => (self.value < 0 || Object.is(self.value, -0) ? applyUnary('-', self) : self));
  if (kind !== 'int' && kind !== 'long') continue;
  const whole = (name: string, operation: (a: bigint, b: bigint) => bigint) =>
    MATH.static(name, [number, number], (a, b) => exact(operation(BigInt(a.value), BigInt(b.value)), kind));
  whole('addExact', (a, b) => a + b);
  whole('subtractExact', (a, b) => a - b);
  whole('multiplyExact', (a, b) => a * b);
  whole('floorMod', floorMod);
  whole('floorDiv', (a, b) => (a - floorMod(a, b)) / b);
}

const { sqrt, cbrt, floor, ceil, exp, log, log10, sin, cos, tan, sign: signum } = Math;
for (const [name, operation] of Object.entries({ sqrt, cbrt, floor, ceil, exp, log, log10, sin, cos, tan, signum }))
  MATH.static(name, [DOUBLE], (value) => double(operation(value)));

MATH.static('round', [primitive('float')], ({ value }) => convert(double(Math.round(Number(value))), 'int'))
  .static('round', [DOUBLE], (value) => convert(double(Math.round(value)), 'long'))
  .static('pow', [DOUBLE, DOUBLE], (base, exponent) => double(base ** exponent))
  .static('hypot', [DOUBLE, DOUBLE], (a, b) => double(Math.hypot(a, b)))
  .static('toIntExact', [primitive('long')], ({ value }) => exact(BigInt(value), 'int'))
  .static('random', [], () => double(Math.random()));

export const SYSTEM = new JavaClass('java.lang.System')
  .static('currentTimeMillis', [], () => long(Date.now()))
  .static('nanoTime', [], () => long(Math.round(performance.now() * 1e6)))
  .static('lineSeparator', [], () => '\n');

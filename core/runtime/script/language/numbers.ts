/** Java's numeric primitives, each after all that widen to it. */
export const KINDS = ['byte', 'short', 'char', 'int', 'long', 'float', 'double'] as const;
export type Kind = (typeof KINDS)[number];

/** A primitive number or char, or its wrapper object. A long is held as a bigint. */
export class Num {
  constructor(
    readonly kind: Kind,
    readonly value: number | bigint,
    readonly boxed = false,
  ) {}

  get integral(): boolean {
    return this.kind !== 'float' && this.kind !== 'double';
  }
}

export const int = (value: number): Num => new Num('int', value | 0);
export const long = (value: number | bigint): Num => new Num('long', BigInt.asIntN(64, BigInt(value)));
export const double = (value: number): Num => new Num('double', value);
export const char = (code: number): Num => new Num('char', code & 0xffff);

export function widensTo(from: Kind, to: Kind): boolean {
  return from === to || (to !== 'char' && KINDS.indexOf(from) < KINDS.indexOf(to));
}

/** The type in which an operator works on these operands. */
export function promote(a: Kind, b: Kind = 'int'): Kind {
  const wider = widensTo(a, b) ? b : a;
  return widensTo(wider, 'int') ? 'int' : wider;
}

/** A primitive cast. */
export function convert(number: Num, kind: Kind): Num {
  if (number.kind === kind) return number.boxed ? new Num(kind, number.value) : number;
  if (kind === 'double') return double(Number(number.value));
  if (kind === 'float') return new Num(kind, Math.fround(Number(number.value)));
  const whole = number.integral ? BigInt(number.value) : saturate(Number(number.value), kind === 'long' ? 64 : 32);
  return fromBigInt(whole, kind);
}

/** Keeps the low bits, as a narrowing cast does. */
export function fromBigInt(whole: bigint, kind: Kind): Num {
  if (kind === 'long') return long(whole);
  if (kind === 'char') return char(Number(BigInt.asUintN(16, whole)));
  return new Num(kind, Number(BigInt.asIntN(kind === 'byte' ? 8 : kind === 'short' ? 16 : 32, whole)));
}

function saturate(value: number, bits: number): bigint {
  if (Number.isNaN(value)) return 0n;
  const bound = 2 ** (bits - 1);
  return value >= bound ? BigInt(bound) - 1n : BigInt(Math.trunc(Math.max(value, -bound)));
}

export function numberText({ kind, value }: Num): string {
  if (kind === 'char') return String.fromCharCode(Number(value));
  return kind === 'float' || kind === 'double' ? floatingText(Number(value), kind) : String(value);
}

function floatingText(value: number, kind: 'float' | 'double'): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const shortest = kind === 'float' ? shortestFloat(value) : value;
  const withPoint = (digits: string) => (digits.includes('.') ? digits : `${digits}.0`);
  if (Math.abs(shortest) >= 1e-3 && Math.abs(shortest) < 1e7) return withPoint(String(shortest));
  const [digits = '', exponent] = shortest.toExponential().split('e');
  return `${withPoint(digits)}E${Number(exponent)}`;
}

/** The double with the fewest digits that still reads back as this float. */
function shortestFloat(value: number): number {
  for (let digits = 2; digits < 9; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return Number(value.toPrecision(9));
}

export function longHash(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (BigInt.asUintN(64, value) >> 32n)));
}

export function numberHash({ kind, value }: Num): number {
  if (typeof value === 'bigint') return longHash(value);
  if (kind === 'double') return longHash(new BigInt64Array(Float64Array.of(value).buffer)[0] ?? 0n);
  return kind === 'float' ? (new Int32Array(Float32Array.of(value).buffer)[0] ?? 0) : value;
}

/** The order of `compareTo`, in which -0.0 comes before 0.0 and NaN last. */
export function compareNumbers(a: Num, b: Num): number {
  if (!widensTo('int', a.kind)) return Number(a.value) - Number(b.value);
  if (a.value < b.value) return -1;
  if (a.value > b.value) return 1;
  const rank = ({ value }: Num) => (Number.isNaN(value) ? 1 : Object.is(value, -0) ? -1 : 0);
  return Math.sign(rank(a) - rank(b));
}

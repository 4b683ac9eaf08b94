import { raise, refuse } from '../../persistence/exceptions.ts';
import { typeNameOf, type Value } from './classes.ts';
import { convert, fromBigInt, int, type Kind, long, Num, promote } from './numbers.ts';

/** Every binary operator but `&&`, `||` and the `+` of strings. */
export function applyBinary(operator: string, left: Value, right: Value): Value {
  if (operator === '==' || operator === '!=') return isSame(left, right) === (operator === '==');
  if (left === null || right === null) return raise('NullPointerException', `An operand of ${operator} is null`);
  const result =
    left instanceof Num && right instanceof Num
      ? onNumbers(operator, left, right)
      : typeof left === 'boolean' && typeof right === 'boolean'
        ? onBooleans(operator, left, right)
        : undefined;
  return result ?? refuse(`The operator ${operator} does not work on ${typeNameOf(left)} and ${typeNameOf(right)}.`);
}

export function applyUnary(operator: string, operand: Value): Value {
  if (operand === null) return raise('NullPointerException', `The operand of ${operator} is null`);
  if (operator === '!' && typeof operand === 'boolean') return !operand;
  if (operand instanceof Num) {
    const number = convert(operand, promote(operand.kind));
    if (operator === '+') return number;
    if (operator === '-') return applyBinary('*', number, int(-1));
    if (operator === '~' && number.integral) return applyBinary('^', number, int(-1));
  }
  return refuse(`The operator ${operator} does not work on ${typeNameOf(operand)}.`);
}

function isSame(left: Value, right: Value): boolean {
  if (left instanceof Num && right instanceof Num) {
    if (!left.boxed || !right.boxed) {
      const kind = promote(left.kind, right.kind);
      return convert(left, kind).value === convert(right, kind).value;
    }
    // Two wrappers compare as objects, and Java keeps one object for each small whole number.
    const cached = left.integral && left.value >= -128 && left.value <= 127;
    return left === right || (cached && left.kind === right.kind && left.value === right.value);
  }
  const isPrimitive = (value: Value) => value instanceof Num && !value.boxed;
  if (!isPrimitive(left) && !isPrimitive(right)) return left === right;
  if (left === null || right === null) return raise('NullPointerException', 'null cannot be compared with a number');
  return refuse(`${typeNameOf(left)} and ${typeNameOf(right)} cannot be compared with == or !=.`);
}

function onBooleans(operator: string, left: boolean, right: boolean): boolean | undefined {
  if (operator === '&') return left && right;
  if (operator === '|') return left || right;
  return operator === '^' ? left !== right : undefined;
}

function onNumbers(operator: string, left: Num, right: Num): Value | undefined {
  if (operator === '<<' || operator === '>>' || operator === '>>>')
    return left.integral && right.integral ? shift(operator, left, BigInt(right.value)) : undefined;
  const kind = promote(left.kind, right.kind);
  const [a, b] = [convert(left, kind).value, convert(right, kind).value];
  if (operator === '<') return a < b;
  if (operator === '<=') return a <= b;
  if (operator === '>') return a > b;
  if (operator === '>=') return a >= b;
  if (kind === 'int' && (operator === '+' || operator === '-'))
    return int(operator === '+' ? Number(a) + Number(b) : Number(a) - Number(b));
  if (kind === 'float' || kind === 'double') return onFloating(operator, Number(a), Number(b), kind);
  const result = WHOLE.get(operator)?.(BigInt(a), BigInt(b));
  return result === undefined ? undefined : fromBigInt(result, kind);
}

const divisor = (value: bigint) => (value === 0n ? raise('ArithmeticException', '/ by zero') : value);

const WHOLE = new Map<string, (a: bigint, b: bigint) => bigint>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / divisor(b)],
  ['%', (a, b) => a % divisor(b)],
  ['&', (a, b) => a & b],
  ['|', (a, b) => a | b],
  ['^', (a, b) => a ^ b],
]);

const FLOATING = new Map<string, (a: number, b: number) => number>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['%', (a, b) => a % b],
]);

function onFloating(operator: string, a: number, b: number, kind: Kind): Num | undefined {
  const result = FLOATING.get(operator)?.(a, b);
  return result === undefined ? undefined : new Num(kind, kind === 'float' ? Math.fround(result) : result);
}

function shift(operator: string, { kind, value }: Num, distance: bigint): Num {
  const bits = kind === 'long' ? 64 : 32;
  const by = distance & BigInt(bits - 1);
  const operand = operator === '>>>' ? BigInt.asUintN(bits, BigInt(value)) : BigInt(value);
  const result = operator === '<<' ? operand << by : operand >> by;
  return kind === 'long' ? long(result) : fromBigInt(result, 'int');
}

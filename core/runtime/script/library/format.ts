import { raise, refuse } from '../../persistence/exceptions.ts';
import { classOf, type Value } from '../language/classes.ts';
import { convert, Num, numberText } from '../language/numbers.ts';
import { textOf } from '../language/objects.ts';
import { checkLength } from '../limits.ts';
import { BIG_DECIMAL, BIG_INTEGER } from './big-numbers.ts';
import { Decimal } from './decimal.ts';

const SPECIFIER = /%(?:(\d+)\$)?([-+ 0,(]*)(\d+)?(?:\.(\d+))?(.?)/gs;

interface Specifier {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly conversion: string;
}

/** `String.format`, with the decimal point and grouping of English. */
export async function formatText(pattern: string, args: readonly Value[]): Promise<string> {
  let result = '';
  let position = 0;
  let next = 0;
  for (const match of pattern.matchAll(SPECIFIER)) {
    const [whole, index, flags = '', width = '0', precision, conversion = ''] = match;
    result += pattern.slice(position, match.index);
    position = match.index + whole.length;
    if (conversion === 'n' || conversion === '%') {
      result += conversion === 'n' ? '\n' : '%';
      continue;
    }
    if (!/[abcdefghostx]/i.test(conversion))
      raise('UnknownFormatConversionException', `Conversion = '${conversion || '%'}'`);
    const value = args[index ? Number(index) - 1 : next++];
    if (value === undefined) return raise('MissingFormatArgumentException', `Format specifier '${whole}'`);
    checkLength(result.length + Number(width));
    const specifier = { flags, width: Number(width), precision: precision ? Number(precision) : undefined };
    const text = await formatValue(value, { ...specifier, conversion: conversion.toLowerCase() });
    const cased = /[A-Z]/.test(conversion) ? text.toUpperCase() : text;
    result += flags.includes('-') ? cased.padEnd(specifier.width) : cased.padStart(specifier.width);
  }
  return result + pattern.slice(position);
}

async function formatValue(value: Value, specifier: Specifier): Promise<string> {
  const { conversion, precision } = specifier;
  if (conversion === 'b') return String(value !== null && value !== false);
  if (conversion === 's' || value === null) return (await textOf(value)).slice(0, precision);
  if (!'cdefox'.includes(conversion)) return refuse(`The Lab does not know the format %${conversion}.`);
  const text = 'ef'.includes(conversion) ? formatFraction(value, specifier) : formatWhole(value, specifier);
  return text ?? raise('IllegalFormatConversionException', `${conversion} != ${classOf(value).qualifiedName}`);
}

function formatWhole(value: Value, specifier: Specifier): string | undefined {
  const { conversion } = specifier;
  const primitive = value instanceof Num && value.integral ? value : undefined;
  if (conversion === 'c') return primitive && numberText(convert(primitive, 'char'));
  const whole = primitive && primitive.kind !== 'char' ? BigInt(primitive.value) : BIG_INTEGER.unwrap(value)?.unscaled;
  if (whole === undefined) return undefined;
  if (conversion === 'd') return withFlags(String(whole), specifier);
  const unsigned = primitive ? BigInt.asUintN(primitive.kind === 'long' ? 64 : 32, whole) : whole;
  return withFlags(unsigned.toString(conversion === 'x' ? 16 : 8), specifier);
}

function formatFraction(value: Value, specifier: Specifier): string | undefined {
  const floating = value instanceof Num && !value.integral ? convert(value, 'double') : undefined;
  if (floating && !Number.isFinite(floating.value)) return numberText(floating);
  const number = floating ? Decimal.parse(numberText(floating)) : BIG_DECIMAL.unwrap(value);
  if (!number) return undefined;
  const { precision = 6, conversion } = specifier;
  const sign = number.sign < 0 ? '-' : '';
  if (conversion === 'f')
    return withFlags(sign + number.abs().withScale(precision, 'HALF_UP').toPlainString(), specifier);
  const rounded = number.round(precision + 1, 'HALF_UP');
  const exponent = rounded.sign === 0 ? 0 : rounded.precision - 1 - rounded.scale;
  const mantissa = new Decimal(rounded.unscaled, rounded.precision - 1).withScale(precision).toPlainString();
  return withFlags(`${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`, specifier);
}

function withFlags(numeral: string, { flags, width }: Specifier): string {
  const negative = numeral.startsWith('-');
  const plain = negative ? numeral.slice(1) : numeral;
  const digits = flags.includes(',') ? plain.replace(/^\d+/, (whole) => BigInt(whole).toLocaleString('en-US')) : plain;
  const positiveSign = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const [before, after] = !negative ? [positiveSign, ''] : flags.includes('(') ? ['(', ')'] : ['-', ''];
  return before + digits.padStart(flags.includes('0') ? width - before.length - after.length : 0, '0') + after;
}

import type { BasicType } from '../../schema/types.ts';
import type { Scalar } from '../dataset.ts';
import { isIntegral } from '../numbers.ts';
import { Refusal } from '../problem.ts';
import { maxLengthOf, readScalar } from '../scalars.ts';
import type { ScalarShape } from '../shape.ts';
import { type TemporalKind, temporalKindOf } from '../temporal.ts';
import { type Hint, plausibleText } from './text.ts';

type Ranges = readonly (readonly [RegExp, low: number, high: number])[];

const NUMBER_RANGES: Ranges = [
  [/\bage\b/, 18, 67],
  [/\byear\b/, 1995, 2025],
  [/\b(salary|income|wage)\b/, 30_000, 120_000],
  [/\b(budget|revenue)\b/, 10_000, 900_000],
  [/\b(price|amount|cost|total|fee|balance)\b/, 5, 500],
  [/\b(rating|stars|level|priority|grade|rank)\b/, 1, 5],
  [/\b(quantity|qty|count|credits)\b/, 1, 12],
  [/\b(lat|latitude|lon|lng|longitude)\b/, -60, 60],
];

/** What ends comes after what starts. */
const YEAR_RANGES: Ranges = [
  [/birth|born|\bdob\b/, 1960, 2004],
  [/\b(end|until|to$|expir|due|updated|modified|last|closed|finish|complet|shipped|deliver)/, 2024, 2025],
];

/** A value that suits an attribute's name and fits its column; null if this attempt found none. */
export function plausibleScalar(shape: ScalarShape, hint: Hint): Scalar {
  const made = madeUp(shape, hint);
  const value = made === null ? null : readScalar(shape, made);
  return value instanceof Refusal ? null : value;
}

function madeUp(shape: ScalarShape, hint: Hint): Scalar {
  const { type } = shape;
  const { random, attempt } = hint;
  if (type.kind === 'enum') return random.pick(type.definition.constants) ?? null;
  if (type.kind !== 'basic') return plausibleText(hint, 40);
  const temporal = temporalKindOf(shape);
  if (temporal) return plausibleTime(temporal, hint);
  switch (type.family) {
    case 'number':
      return plausibleNumber(type, shape, hint);
    case 'boolean':
      return random.chance(0.65);
    case 'duration':
      return `PT${random.between(1, 8 + attempt ** 3) * 15}M`;
    case 'binary':
      return random.digits(8, 16);
    case 'other':
      return `${random.digits(8, 16)}-${random.digits(4, 16)}-4${random.digits(3, 16)}-a${random.digits(3, 16)}-${random.digits(12, 16)}`;
    default:
      return plausibleText(hint, maxLengthOf(shape));
  }
}

function plausibleNumber(type: BasicType, { column = {} }: ScalarShape, hint: Hint): number {
  const { role, serial, attempt, random } = hint;
  if (role === 'version') return 0;
  if (role === 'id' && attempt === 0) return serial;
  const exact = type.name === 'BigDecimal' || type.name === 'BigInteger';
  const scale = exact ? (column.scale ?? (column.precision ? 0 : 2)) : 2;
  const places = isIntegral(type) || role !== 'plain' ? 0 : Math.min(scale, 2);
  const typeLimit = type.name === 'Byte' ? 127 : type.name === 'Short' ? 32_767 : 999_999_999;
  const limit = exact && column.precision ? Math.min(typeLimit, 10 ** (column.precision - scale) - 1) : typeLimit;

  const usual = role === 'plain' ? rangeFor(NUMBER_RANGES, type.name === 'Year' ? 'year' : hint.words, 1, 100) : [1, 1];
  const high = Math.min((usual[1] ?? 1) + attempt ** 4, limit);
  const whole = random.between(Math.min(usual[0] ?? 1, Math.ceil(high / 2)), high);
  const rounded = whole >= 10_000 && attempt === 0 ? whole - (whole % 500) : whole;
  return places > 0 && rounded < 10_000 ? Number(`${rounded}.${random.digits(places, 10)}`) : rounded;
}

function plausibleTime(kind: TemporalKind, { words, random, attempt }: Hint): string {
  const [first, last] = rangeFor(YEAR_RANGES, words, 2019, 2023);
  const day = Date.UTC(random.between(first - attempt, last), 0, random.between(1, 365));
  const seconds = attempt === 0 ? random.between(8 * 4, 18 * 4) * 900 : random.between(0, 86_399);
  const iso = new Date(day + seconds * 1000).toISOString();
  return kind === 'time' ? iso.slice(11, 19) : iso.slice(0, kind === 'date' ? 10 : 19);
}

function rangeFor(ranges: Ranges, words: string, low: number, high: number): [number, number] {
  const found = ranges.find(([pattern]) => pattern.test(words));
  return found ? [found[1], found[2]] : [low, high];
}

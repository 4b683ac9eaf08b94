import type { Scalar } from '../../../data/dataset.ts';
import { BASIC } from '../../../schema/basic-types.ts';
import type { BasicType } from '../../../schema/types.ts';
import { raise } from '../../persistence/exceptions.ts';
import {
  arrayOf,
  BOOLEAN,
  COMPARABLE,
  compareStrings,
  JavaClass,
  PRIMITIVES,
  STRING,
  type Value,
  WRAPPERS,
} from '../language/classes.ts';
import { char, convert, double, fromBigInt, type Kind, long, type Num, numberText } from '../language/numbers.ts';
import { AMOUNT, INT } from '../language/parameters.ts';
import { BIG_DECIMAL, BIG_INTEGER } from '../library/big-numbers.ts';
import { dateText, type Moment, NANOS, parseMoment, timeText } from '../library/calendar.ts';
import { Decimal } from '../library/decimal.ts';
import {
  DURATION,
  durationText,
  INSTANT,
  LOCAL_DATE,
  LOCAL_DATE_TIME,
  LOCAL_TIME,
  parseDuration,
} from '../library/time.ts';

type Present = NonNullable<Scalar>;

/** Takes the values of one basic type between a script and an entity. */
interface Codec<State = unknown> {
  readonly type: BasicType;
  readonly javaClass: JavaClass<State>;
  /** A number comes unboxed. */
  toJava(scalar: Present): Value;
  toScalar(state: State): Present;
}

function codec<State>(
  type: BasicType,
  javaClass: JavaClass<State>,
  read: (text: string) => State,
  toScalar: (state: State) => Present,
): Codec {
  return { type, javaClass, toJava: (scalar) => javaClass.wrap(read(String(scalar))), toScalar } as Codec;
}

function wholeScalar(value: number | bigint): Present {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

function numeric(type: BasicType, kind: Kind): Codec<Num> {
  const isFloating = kind === 'float' || kind === 'double';
  return {
    type,
    javaClass: WRAPPERS[kind],
    toJava: (scalar) =>
      isFloating ? convert(double(Number(scalar)), kind) : fromBigInt(Decimal.parse(String(scalar)).toBigInt(), kind),
    toScalar: (number) => (isFloating ? Number(numberText(number)) : wholeScalar(number.value)),
  };
}

const moment = (text: string) => parseMoment(text, /./);
/** PostgreSQL keeps microseconds, and writes no zeros at the end of them. */
const clockText = (time: Moment) => timeText(time - (time % NANOS.MICROS), true).replace(/(\.\d*?)0+$/, '$1');
const timestampText = (time: Moment) => `${dateText(time)}T${clockText(time)}`;
const instantText = (millis: number) => timestampText(BigInt(millis) * NANOS.MILLIS);

/** A type that a script can read, print, compare and pass on, and little more. Its state is the dataset's text. */
function opaque(type: BasicType, parser?: string): JavaClass<string> {
  const javaClass: JavaClass<string> = new JavaClass<string>(type.className, [COMPARABLE], {
    text: (text) => (type === BASIC.Timestamp ? text.replace('T', ' ') + (text.includes('.') ? '' : '.0') : text),
    key: (text) => `${type.className} ${text}`,
    compare: compareStrings,
  });
  const parse = (given: string) => {
    const text = given.replace(' ', 'T');
    parseMoment(text.replace(/\[.*\]$/, ''), /\d/);
    return javaClass.wrap(text);
  };
  if (parser) javaClass.static(parser, [STRING], parse);
  return javaClass;
}

const UUID = opaque(BASIC.UUID);
UUID.static('randomUUID', [], () => UUID.wrap(crypto.randomUUID())).static('fromString', [STRING], (text) =>
  /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text)
    ? UUID.wrap(text.toLowerCase())
    : raise('IllegalArgumentException', `Invalid UUID string: ${text}`),
);
const DATE = opaque(BASIC.Date);
DATE.creator([], () => DATE.wrap(instantText(Date.now())))
  .creator([AMOUNT], (millis) => DATE.wrap(instantText(millis)))
  .method('getTime', [], (text) => long(moment(text) / NANOS.MILLIS));
const YEAR = opaque(BASIC.Year);
YEAR.static('of', [INT], (year) => YEAR.wrap(String(year))).method('getValue', [], (text) =>
  fromBigInt(BigInt(text), 'int'),
);
const ZONED = [BASIC.OffsetDateTime, BASIC.ZonedDateTime].map((type) => {
  const javaClass = opaque(type, 'parse');
  return javaClass
    .static('now', [], () => javaClass.wrap(`${instantText(Date.now())}Z`))
    .method('toInstant', [], (text) => INSTANT.wrap(moment(text)));
});

/** java.util.Date comes after java.sql.Date, and so keeps the simple name. */
export const OPAQUE_CLASSES: readonly JavaClass<string>[] = [
  ...[BASIC['java.sql.Date'], BASIC.Time, BASIC.Timestamp].map((type) => opaque(type, 'valueOf')),
  ...[opaque(BASIC.OffsetTime, 'parse'), opaque(BASIC.Calendar), ...ZONED, UUID, DATE, YEAR],
];

const units = (text: string) => text.split('').map((unit) => char(unit.charCodeAt(0)));
const bytes = (hex: string) => (hex.match(/../g) ?? []).map((pair) => fromBigInt(BigInt(`0x${pair}`), 'byte'));
const hexOf = (byte: Value) => (Number((byte as Num).value) & 0xff).toString(16).padStart(2, '0');

const CODECS: readonly Codec[] = [
  { type: BASIC.String, javaClass: STRING, toJava: String, toScalar: String },
  { type: BASIC.Boolean, javaClass: BOOLEAN, toJava: (scalar) => String(scalar) === 'true', toScalar: Boolean },
  {
    type: BASIC.Character,
    javaClass: WRAPPERS.char,
    toJava: (text) => units(`${text}\0`)[0] ?? null,
    toScalar: numberText,
  },
  numeric(BASIC.Byte, 'byte'),
  numeric(BASIC.Short, 'short'),
  numeric(BASIC.Integer, 'int'),
  numeric(BASIC.Long, 'long'),
  numeric(BASIC.Float, 'float'),
  numeric(BASIC.Double, 'double'),
  codec(BASIC.BigInteger, BIG_INTEGER, Decimal.parse, (number) => wholeScalar(number.unscaled)),
  codec(BASIC.BigDecimal, BIG_DECIMAL, Decimal.parse, (number) => number.toPlainString()),
  codec(BASIC.LocalDate, LOCAL_DATE, (text) => moment(text.replace(/T.*/, '')), dateText),
  codec(BASIC.LocalTime, LOCAL_TIME, moment, clockText),
  codec(BASIC.LocalDateTime, LOCAL_DATE_TIME, moment, timestampText),
  codec(BASIC.Instant, INSTANT, moment, (instant) => `${timestampText(instant)}Z`),
  codec(BASIC.Duration, DURATION, parseDuration, durationText),
  codec(BASIC['char[]'], arrayOf(PRIMITIVES.char), units, (items) =>
    items.map((unit) => numberText(unit as Num)).join(''),
  ),
  codec(BASIC['byte[]'], arrayOf(PRIMITIVES.byte), bytes, (items) => items.map(hexOf).join('')),
  ...OPAQUE_CLASSES.flatMap((javaClass) =>
    Object.values(BASIC)
      .filter(({ className }) => className === javaClass.qualifiedName)
      .map((type) => codec(type, javaClass, String, String)),
  ),
];

export const CODEC_OF_TYPE: ReadonlyMap<BasicType, Codec> = new Map(CODECS.map((each) => [each.type, each]));
export const CODEC_OF_CLASS: ReadonlyMap<JavaClass, Codec> = new Map(CODECS.map((each) => [each.javaClass, each]));

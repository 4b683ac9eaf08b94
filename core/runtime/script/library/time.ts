import { raise } from '../../persistence/exceptions.ts';
import { COMPARABLE, JavaClass, STRING, type Traits } from '../language/classes.ts';
import { int, long, longHash } from '../language/numbers.ts';
import { AMOUNT, INT, variadic } from '../language/parameters.ts';
import {
  between,
  dateOf,
  dateText,
  epochDay,
  fieldsOf,
  isLeapYear,
  lengthOfMonth,
  MONTHS,
  type Moment,
  NANOS,
  parseMoment,
  plus,
  timeOf,
  timeOfDay,
  timeText,
  titleCase,
  type Unit,
  WEEKDAYS,
} from './calendar.ts';
import { formatMoment, parseWithPattern } from './date-patterns.ts';
import { EnumClass } from './enums.ts';
import { LOCALE } from './strings.ts';

const DATE_UNITS: Unit[] = ['DAYS', 'WEEKS', 'MONTHS', 'YEARS'];
const TIME_UNITS: Unit[] = ['NANOS', 'MICROS', 'MILLIS', 'SECONDS', 'MINUTES', 'HOURS'];

const TEMPORAL = new JavaClass<Moment>('java.time.temporal.Temporal', [COMPARABLE]);
export const CHRONO_UNIT = new EnumClass('java.time.temporal.ChronoUnit', [...TIME_UNITS, ...DATE_UNITS]);
export const MONTH = new EnumClass('java.time.Month', MONTHS);
export const DAY_OF_WEEK = new EnumClass('java.time.DayOfWeek', WEEKDAYS);
export const FORMATTER = new JavaClass<string>('java.time.format.DateTimeFormatter');
export const PERIOD = new JavaClass<{ months: number; days: number }>('java.time.Period', [], {
  text: ({ months, days }) =>
    `P${[`${Math.trunc(months / 12)}Y`, `${months % 12}M`, `${days}D`].filter((part) => part[0] !== '0').join('') || '0D'}`,
  key: ({ months, days }) => `Period ${months} ${days}`,
});
export const DURATION = new JavaClass<bigint>('java.time.Duration', [COMPARABLE], {
  text: durationText,
  key: (nanos) => `Duration ${nanos}`,
  compare: (a, b) => Math.sign(Number(a - b)),
});

export function durationText(nanos: bigint): string {
  const [hours, minutes] = [nanos / NANOS.HOURS, (nanos / NANOS.MINUTES) % 60n];
  const seconds = (Number(nanos % NANOS.MINUTES) / 1e9).toFixed(9).replace(/\.?0+$/, '');
  return `PT${hours ? `${hours}H` : ''}${minutes ? `${minutes}M` : ''}${seconds !== '0' || nanos === 0n ? `${seconds}S` : ''}`;
}

export function parseDuration(text: string): bigint {
  const match = /^P(?=.)(?:(-?\d{1,9})D)?(?:T(?:(-?\d{1,9})H)?(?:(-?\d{1,9})M)?(?:(-?\d{1,9}(?:\.\d{1,9})?)S)?)?$/.exec(
    text,
  );
  if (!match) return raise('DateTimeParseException', 'Text cannot be parsed to a Duration');
  const [, days = 0, hours = 0, minutes = 0, seconds = 0] = match;
  const whole = BigInt(days) * NANOS.DAYS + BigInt(hours) * NANOS.HOURS + BigInt(minutes) * NANOS.MINUTES;
  return whole + BigInt(Math.round(Number(seconds) * 1e9));
}

interface TemporalOptions extends Traits<Moment> {
  readonly shape: RegExp;
  readonly units: readonly Unit[];
  /** Drops the part of a moment that the class does not have. */
  readonly trim?: (moment: Moment) => Moment;
}

function temporal(name: string, { shape, units, trim = (moment) => moment, ...traits }: TemporalOptions) {
  const type = new JavaClass<Moment>(`java.time.${name}`, [TEMPORAL], {
    key: (moment) => `${name} ${moment}`,
    compare: (a, b) => Math.sign(Number(a - b)),
    ...traits,
  });
  const wrap = (moment: Moment) => type.wrap(trim(moment));
  const offset = name === 'Instant' ? () => 0 : () => new Date().getTimezoneOffset();
  for (const [verb, sign] of [
    ['plus', 1],
    ['minus', -1],
  ] as const) {
    const move = (self: Moment, amount: number, unit: Unit) =>
      units.includes(unit)
        ? wrap(plus(self, sign * amount, unit))
        : raise('DateTimeException', `Unsupported unit: ${titleCase(unit)}`);
    for (const unit of units) type.method(verb + titleCase(unit), [AMOUNT], (self, amount) => move(self, amount, unit));
    type
      .method(verb, [AMOUNT, CHRONO_UNIT], move)
      .method(verb, [DURATION], (self, nanos) => wrap(self + BigInt(sign) * nanos))
      .method(verb, [PERIOD], (self, { months, days }) =>
        wrap(plus(plus(self, sign * months, 'MONTHS'), sign * days, 'DAYS')),
      );
  }
  return type
    .static('now', [], () => wrap(plus(BigInt(Date.now()) * NANOS.MILLIS, -offset(), 'MINUTES')))
    .static('parse', [STRING], (text) => wrap(parseMoment(text, shape)))
    .static('parse', [STRING, FORMATTER], (text, pattern) => wrap(parseWithPattern(text, pattern)))
    .method('isBefore', [type], (a, b) => a < b)
    .method('isAfter', [type], (a, b) => a > b)
    .method('isEqual', [type], (a, b) => a === b)
    .method('until', [type, CHRONO_UNIT], (from, to, unit) => long(between(from, to, unit)))
    .method('format', [FORMATTER], formatMoment);
}

const midnight = (moment: Moment) => moment - timeOfDay(moment);

export const LOCAL_DATE = temporal('LocalDate', {
  shape: /^[^T:]+-\d\d$/,
  units: DATE_UNITS,
  trim: midnight,
  text: dateText,
  compare: (a, b) => {
    const [x, y] = [fieldsOf(a), fieldsOf(b)];
    return x.year - y.year || x.month - y.month || x.day - y.day;
  },
  hash: (moment) => {
    const { year, month, day } = fieldsOf(moment);
    return (year & 0xfffff800) ^ ((year << 11) + (month << 6) + day);
  },
});
export const LOCAL_TIME = temporal('LocalTime', {
  shape: /^\d\d:[\d:.]+$/,
  units: TIME_UNITS,
  trim: timeOfDay,
  text: timeText,
  hash: longHash,
});
export const LOCAL_DATE_TIME = temporal('LocalDateTime', {
  shape: /^.+T[\d:.]+$/,
  units: [...TIME_UNITS, ...DATE_UNITS],
  text: (moment) => `${dateText(moment)}T${timeText(moment)}`,
});
export const INSTANT = temporal('Instant', {
  shape: /^.+T[\d:.]+[-+Z]/,
  units: [...TIME_UNITS, 'DAYS'],
  text: (moment) => `${dateText(moment)}T${timeText(moment, true)}Z`,
});

const monthNumber = (name: string) => MONTHS.indexOf(name) + 1;

for (const type of [LOCAL_DATE, LOCAL_DATE_TIME])
  type
    .method('getYear', [], (self) => int(fieldsOf(self).year))
    .method('getMonthValue', [], (self) => int(fieldsOf(self).month))
    .method('getMonth', [], (self) => MONTH.named(MONTHS[fieldsOf(self).month - 1] ?? ''))
    .method('getDayOfMonth', [], (self) => int(fieldsOf(self).day))
    .method('getDayOfWeek', [], (self) => DAY_OF_WEEK.named(WEEKDAYS[fieldsOf(self).weekday - 1] ?? ''))
    .method('getDayOfYear', [], (self) => int(epochDay(self) - epochDay(dateOf(fieldsOf(self).year, 1, 1)) + 1))
    .method('withYear', [INT], (self, year) => type.wrap(plus(self, year - fieldsOf(self).year, 'YEARS')))
    .method('withMonth', [INT], (self, month) =>
      type.wrap(plus(self, fieldsOf(dateOf(1970, month, 1)).month - fieldsOf(self).month, 'MONTHS')),
    )
    .method('withDayOfMonth', [INT], (self, day) =>
      type.wrap(dateOf(fieldsOf(self).year, fieldsOf(self).month, day) + timeOfDay(self)),
    );

for (const type of [LOCAL_TIME, LOCAL_DATE_TIME])
  for (const field of ['hour', 'minute', 'second', 'nano'] as const) {
    const name = titleCase(field.toUpperCase());
    type
      .method(`get${name}`, [], (self) => int(fieldsOf(self)[field]))
      .method(`with${name}`, [INT], (self, value) => {
        const time = fieldsOf(self);
        time[field] = value;
        return type.wrap(midnight(self) + timeOf(time.hour, time.minute, time.second, time.nano));
      });
  }

LOCAL_DATE.static('of', [INT, INT, INT], (...fields) => LOCAL_DATE.wrap(dateOf(...fields)))
  .static('of', [INT, MONTH, INT], (year, month, day) => LOCAL_DATE.wrap(dateOf(year, monthNumber(month), day)))
  .static('ofEpochDay', [AMOUNT], (day) => LOCAL_DATE.wrap(plus(0n, day, 'DAYS')))
  .method('toEpochDay', [], (self) => long(epochDay(self)))
  .method('isLeapYear', [], (self) => isLeapYear(fieldsOf(self).year))
  .method('lengthOfMonth', [], (self) => int(lengthOfMonth(fieldsOf(self).year, fieldsOf(self).month)))
  .method('lengthOfYear', [], (self) => int(isLeapYear(fieldsOf(self).year) ? 366 : 365))
  .method('until', [LOCAL_DATE], periodBetween)
  .method('atStartOfDay', [], (self) => LOCAL_DATE_TIME.wrap(self))
  .method('atTime', [LOCAL_TIME], (date, time) => LOCAL_DATE_TIME.wrap(date + time))
  .method('atTime', [INT, INT, variadic(INT)], (date, hour, minute, rest) =>
    LOCAL_DATE_TIME.wrap(date + timeOf(hour, minute, ...rest)),
  );

LOCAL_TIME.static('of', [INT, INT, variadic(INT)], (hour, minute, rest) =>
  LOCAL_TIME.wrap(timeOf(hour, minute, ...rest)),
)
  .constant('MIDNIGHT', LOCAL_TIME.wrap(0n))
  .constant('NOON', LOCAL_TIME.wrap(timeOf(12, 0)));

LOCAL_DATE_TIME.static('of', [LOCAL_DATE, LOCAL_TIME], (date, time) => LOCAL_DATE_TIME.wrap(date + time))
  .static('of', [INT, INT, INT, INT, INT, variadic(INT)], (year, month, day, hour, minute, rest) =>
    LOCAL_DATE_TIME.wrap(dateOf(year, month, day) + timeOf(hour, minute, ...rest)),
  )
  .method('toLocalDate', [], (self) => LOCAL_DATE.wrap(midnight(self)))
  .method('toLocalTime', [], (self) => LOCAL_TIME.wrap(timeOfDay(self)));

INSTANT.constant('EPOCH', INSTANT.wrap(0n))
  .static('ofEpochMilli', [AMOUNT], (millis) => INSTANT.wrap(plus(0n, millis, 'MILLIS')))
  .static('ofEpochSecond', [AMOUNT], (seconds) => INSTANT.wrap(plus(0n, seconds, 'SECONDS')))
  .method('toEpochMilli', [], (self) => long(self / NANOS.MILLIS))
  .method('getEpochSecond', [], (self) => long(self / NANOS.SECONDS));

CHRONO_UNIT.method('between', [TEMPORAL, TEMPORAL], (unit, from, to) => long(between(from, to, unit)));
MONTH.method('getValue', [], (name) => int(monthNumber(name)));
DAY_OF_WEEK.method('getValue', [], (name) => int(WEEKDAYS.indexOf(name) + 1));

function periodBetween(from: Moment, to: Moment) {
  const months = Number(between(from, to, 'MONTHS'));
  return PERIOD.wrap({ months, days: epochDay(to) - epochDay(plus(from, months, 'MONTHS')) });
}

PERIOD.static('between', [LOCAL_DATE, LOCAL_DATE], periodBetween)
  .static('ofYears', [INT], (years) => PERIOD.wrap({ months: years * 12, days: 0 }))
  .static('ofMonths', [INT], (months) => PERIOD.wrap({ months, days: 0 }))
  .static('ofDays', [INT], (days) => PERIOD.wrap({ months: 0, days }))
  .method('getYears', [], ({ months }) => int(months / 12))
  .method('getMonths', [], ({ months }) => int(months % 12))
  .method('getDays', [], ({ days }) => int(days));

DURATION.constant('ZERO', DURATION.wrap(0n))
  .static('between', [TEMPORAL, TEMPORAL], (from, to) => DURATION.wrap(to - from))
  .static('parse', [STRING], (text) => DURATION.wrap(parseDuration(text)))
  .method('plus', [DURATION], (a, b) => DURATION.wrap(a + b))
  .method('minus', [DURATION], (a, b) => DURATION.wrap(a - b))
  .method('getSeconds', [], (self) => long(self / NANOS.SECONDS));
for (const unit of ['MILLIS', 'SECONDS', 'MINUTES', 'HOURS', 'DAYS'] as const)
  DURATION.static(`of${titleCase(unit)}`, [AMOUNT], (amount) => DURATION.wrap(plus(0n, amount, unit))).method(
    `to${titleCase(unit)}`,
    [],
    (self) => long(self / NANOS[unit]),
  );

FORMATTER.constant('ISO_LOCAL_DATE', FORMATTER.wrap('yyyy-MM-dd'))
  .constant('ISO_DATE', FORMATTER.wrap('yyyy-MM-dd'))
  .static('ofPattern', [STRING, variadic(LOCALE)], (pattern) => FORMATTER.wrap(pattern))
  .method('format', [TEMPORAL], (pattern, moment) => formatMoment(moment, pattern));

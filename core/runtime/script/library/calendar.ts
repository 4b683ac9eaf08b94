import { raise } from '../../persistence/exceptions.ts';

/** A date and time without a zone, as nanoseconds since 1970. A date is its midnight, and a time lies on the first day. */
export type Moment = bigint;

export const NANOS = {
  NANOS: 1n,
  MICROS: 1_000n,
  MILLIS: 1_000_000n,
  SECONDS: 1_000_000_000n,
  MINUTES: 60_000_000_000n,
  HOURS: 3_600_000_000_000n,
  DAYS: 86_400_000_000_000n,
  WEEKS: 604_800_000_000_000n,
} as const;

export type Unit = keyof typeof NANOS | 'MONTHS' | 'YEARS';

export const MONTHS = 'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER'.split(
  ' ',
);
export const WEEKDAYS = 'MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY'.split(' ');

/** JavaScript's dates end a little later. */
const MAX_YEAR = 200_000;
const MILLIS_A_DAY = 86_400_000;

export function timeOfDay(moment: Moment): bigint {
  return ((moment % NANOS.DAYS) + NANOS.DAYS) % NANOS.DAYS;
}

export function epochDay(moment: Moment): number {
  return Number((moment - timeOfDay(moment)) / NANOS.DAYS);
}

export function fieldsOf(moment: Moment) {
  const date = new Date(epochDay(moment) * MILLIS_A_DAY);
  const time = timeOfDay(moment);
  return {
    year: checked('Year', date.getUTCFullYear(), -MAX_YEAR, MAX_YEAR),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    weekday: ((date.getUTCDay() + 6) % 7) + 1,
    hour: Number(time / NANOS.HOURS),
    minute: Number((time / NANOS.MINUTES) % 60n),
    second: Number((time / NANOS.SECONDS) % 60n),
    nano: Number(time % NANOS.SECONDS),
  };
}

function checked(field: string, value: number, least: number, most: number): number {
  if (value >= least && value <= most) return value;
  return raise('DateTimeException', `Invalid value for ${field} (valid values ${least} - ${most}): ${value}`);
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function lengthOfMonth(year: number, month: number): number {
  return month === 2 ? (isLeapYear(year) ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31;
}

export function dateOf(year: number, month: number, day: number): Moment {
  checked('Year', year, -MAX_YEAR, MAX_YEAR);
  checked('MonthOfYear', month, 1, 12);
  if (checked('DayOfMonth', day, 1, 31) > lengthOfMonth(year, month))
    raise('DateTimeException', `Invalid date '${MONTHS[month - 1]} ${day}'`);
  return BigInt(new Date(0).setUTCFullYear(year, month - 1, day)) * NANOS.MILLIS;
}

export function timeOf(hour: number, minute: number, second = 0, nano = 0): Moment {
  const minutes = checked('HourOfDay', hour, 0, 23) * 60 + checked('MinuteOfHour', minute, 0, 59);
  const seconds = minutes * 60 + checked('SecondOfMinute', second, 0, 59);
  return BigInt(seconds) * NANOS.SECONDS + BigInt(checked('NanoOfSecond', nano, 0, 999_999_999));
}

export function plus(moment: Moment, amount: number, unit: Unit): Moment {
  if (unit !== 'MONTHS' && unit !== 'YEARS') return moment + BigInt(amount) * NANOS[unit];
  const from = fieldsOf(moment);
  const months = from.year * 12 + from.month - 1 + amount * (unit === 'YEARS' ? 12 : 1);
  const year = Math.floor(months / 12);
  const month = months - year * 12 + 1;
  return dateOf(year, month, Math.min(from.day, lengthOfMonth(year, month))) + timeOfDay(moment);
}

/** Whole units, counted towards zero. */
export function between(from: Moment, to: Moment, unit: Unit): bigint {
  if (unit !== 'MONTHS' && unit !== 'YEARS') return (to - from) / NANOS[unit];
  const packed = (moment: Moment) => {
    const { year, month, day } = fieldsOf(moment);
    return BigInt((year * 12 + month) * 32 + day) * NANOS.DAYS + timeOfDay(moment);
  };
  return (packed(to) - packed(from)) / (NANOS.DAYS * 32n * (unit === 'YEARS' ? 12n : 1n));
}

export const titleCase = (name = '') => name.slice(0, 1) + name.slice(1).toLowerCase();
export const padded = (value: number, width = 2) => String(value).padStart(width, '0');

export function dateText(moment: Moment): string {
  const { year, month, day } = fieldsOf(moment);
  return `${year < 0 ? '-' : year > 9999 ? '+' : ''}${padded(Math.abs(year), 4)}-${padded(month)}-${padded(day)}`;
}

export function timeText(moment: Moment, alwaysSeconds = false): string {
  const { hour, minute, second, nano } = fieldsOf(moment);
  const fraction = nano === 0 ? '' : `.${padded(nano, 9).replace(/(000)+$/, '')}`;
  return `${padded(hour)}:${padded(minute)}${alwaysSeconds || second + nano > 0 ? `:${padded(second)}${fraction}` : ''}`;
}

const ISO =
  /^(?:([-+]?\d{4,6})-(\d\d)-(\d\d))?T?(?:(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?)?(Z|[-+]\d\d(?::\d\d)?)?$/;

/** Reads a date, a time or both; an offset moves it to UTC. `shape` is what the text has to look like. */
export function parseMoment(text: string, shape: RegExp): Moment {
  const match = shape.test(text) ? ISO.exec(text) : null;
  if (!match) return raise('DateTimeParseException', `Text '${text}' could not be parsed`);
  const [, year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0, fraction = '', offset = 'Z'] = match;
  const east = offset === 'Z' ? 0 : Number(offset.slice(1, 3)) * 60 + Number(offset.slice(4));
  try {
    const date = dateOf(Number(year), Number(month), Number(day));
    const time = timeOf(Number(hour), Number(minute), Number(second), Number(fraction.padEnd(9, '0')));
    return plus(date + time, offset.startsWith('-') ? east : -east, 'MINUTES');
  } catch (error) {
    return raise('DateTimeParseException', `Text '${text}' could not be parsed: ${(error as Error).message}`);
  }
}

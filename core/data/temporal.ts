import { describeValue } from './keys.ts';
import { Refusal } from './problem.ts';
import type { ScalarShape } from './shape.ts';

export type TemporalKind = 'date' | 'time' | 'timestamp';

const ZONED = new Set(['OffsetTime', 'OffsetDateTime', 'ZonedDateTime', 'Instant']);

const EXAMPLES: Record<TemporalKind, string> = {
  date: 'a date such as 2024-01-31',
  time: 'a time such as 09:30:00',
  timestamp: 'a date and time such as 2024-01-31T09:30:00',
};

const DATE = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](.+))?$/;
const TIME =
  /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?(Z|[+-](?:0\d|1[0-5])(?::?[0-5]\d)?)?(?:\[[\w/+:-]+\])?$/;
const DURATION =
  /^P(?=.)(?:(-?\d{1,8})D)?(?:T(?=.)(?:(-?\d{1,9})H)?(?:(-?\d{1,9})M)?(?:(-?\d{1,12})(?:\.(\d{1,9}))?S)?)?$/;
const MIDNIGHT = '00:00:00';

export function temporalKindOf({ type, temporal }: ScalarShape): TemporalKind | undefined {
  if (type.kind !== 'basic') return undefined;
  const { family } = type;
  return family === 'date' || family === 'time' || family === 'timestamp' ? (temporal ?? family) : undefined;
}

export function isZoned({ type }: ScalarShape): boolean {
  return type.kind === 'basic' && ZONED.has(type.name);
}

/** Reads ISO 8601, and gives it back with seconds and without trailing zeros. A zoned value with no offset is in UTC. */
export function readTemporal(kind: TemporalKind, zoned: boolean, text: string): string | Refusal {
  const malformed = () => new Refusal(`${describeValue(text)} is not ${EXAMPLES[kind]}.`);
  if (kind === 'time') return readTime(text, zoned) ?? malformed();

  const [, year, month, day, clock] = DATE.exec(text) ?? [];
  if (!year) return malformed();
  const date = `${year}-${month}-${day}`;
  if (!isCalendarDay(Number(year), Number(month), Number(day)))
    return new Refusal(`${date} is not a day of the calendar.`);
  const time = readTime(clock ?? MIDNIGHT, zoned) ?? malformed();
  if (time instanceof Refusal) return time;
  if (kind === 'timestamp') return `${date}T${time}`;
  return time === MIDNIGHT ? date : new Refusal(`${describeValue(text)} has a time of day, which a date cannot keep.`);
}

function readTime(text: string, zoned: boolean): string | Refusal | undefined {
  const [, hours, minutes, seconds = '00', fraction = '', offset] = TIME.exec(text) ?? [];
  if (!hours) return undefined;
  if (offset && !zoned) return new Refusal(`It has the time zone ${offset}, which a local time cannot keep.`);
  const digits = fraction.replace(/0+$/, '');
  return `${hours}:${minutes}:${seconds}${digits && `.${digits}`}${zoned ? canonicalOffset(offset) : ''}`;
}

function canonicalOffset(offset = 'Z'): string {
  if (!/[1-9]/.test(offset)) return 'Z';
  return `${offset.slice(0, 3)}:${offset.length > 3 ? offset.slice(-2) : '00'}`;
}

function isCalendarDay(year: number, month: number, day: number): boolean {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  return year > 0 && day >= 1 && day <= days;
}

/** Gives a duration back as Java spells it, in hours, minutes and seconds. */
export function readDuration(text: string): string | undefined {
  const match = DURATION.exec(text);
  if (!match) return undefined;
  const [, days = 0, hours = 0, minutes = 0, seconds = '0', fraction = ''] = match;
  const second = 1_000_000_000n;
  const total =
    ((BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes)) * 60n * second +
    BigInt(seconds + fraction.padEnd(9, '0'));
  const size = total < 0n ? -total : total;
  const nanos = String(size % second).padStart(9, '0');
  const parts = [
    `${size / (3600n * second)}H`,
    `${(size / (60n * second)) % 60n}M`,
    `${(size / second) % 60n}${`.${nanos}`.replace(/\.?0*$/, '')}S`,
  ];
  const written = parts.filter((part) => !/^0[HMS]$/.test(part)).map((part) => (total < 0n ? `-${part}` : part));
  return `PT${written.join('') || '0S'}`;
}

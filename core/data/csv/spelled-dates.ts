import type { TemporalKind } from '../temporal.ts';
import { Ambiguity, type Conventions } from './conventions.ts';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');

const CLOCK =
  /(?:^|T|[\s,]+(?:at )?)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?m\.?)?\s*(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.年]\s?(\d{1,2})[-/.月]\s?(\d{1,2})[.日]?|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d{1,2})([-/.])\s?(\d{1,2})\2\s?(\d{4}|\d\d)$/;
const NAMED_MONTH =
  /^(?:(\d{1,2})(?:st|nd|rd|th|\.)?[-/\s]?([a-z]{3,})\.?|([a-z]{3,})\.?[-/\s](\d{1,2})(?:st|nd|rd|th)?),?[-/\s]?(\d{4}|(?<=\D)\d\d)$/i;
const DAY_NUMBER = /^\d{5}(?:[.,]\d+)?$/;

const MAX_SPELLED_LENGTH = 100;
const DAY_MS = 86_400_000;

/** The order that a date gives away, by a day above 12. */
export function dateOrderOf(text: string): Conventions['dateOrder'] {
  const [, first, , second] = YEAR_LAST.exec(splitClock(text.slice(0, MAX_SPELLED_LENGTH)).date) ?? [];
  if (Number(first) > 12 && Number(second) <= 12) return 'dayFirst';
  return Number(second) > 12 && Number(first) <= 12 ? 'monthFirst' : undefined;
}

/** Turns `31.01.2024 9:30` or `Jan 31, 2024` into ISO 8601. What is no date or time comes back as it is. */
export function isoTemporal(text: string, kind: TemporalKind, conventions: Conventions): string | Ambiguity {
  if (text.length > MAX_SPELLED_LENGTH) return text;
  const { date, clock } = splitClock(text);
  if (kind === 'time') return date === '' && clock ? clock : text;
  const day = DAY_NUMBER.test(text) ? fromDayNumber(text, conventions) : isoDate(date, conventions);
  if (day === undefined) return text;
  return day instanceof Ambiguity || !clock ? day : `${day}T${clock}`;
}

function splitClock(text: string): { date: string; clock?: string } {
  const match = CLOCK.exec(text);
  if (!match) return { date: text.replace(WEEKDAY, '') };
  const [, hour, minutes, seconds = '00', fraction, half, zone = ''] = match;
  const hours = half && Number(hour) <= 12 ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  const clock = `${two(hours)}:${minutes}:${seconds}${fraction ? `.${fraction}` : ''}${zone.replace(/^[a-z]+$/i, 'Z')}`;
  return { date: text.slice(0, match.index).replace(WEEKDAY, ''), clock };
}

function isoDate(text: string, conventions: Conventions): string | Ambiguity | undefined {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) return `${yearFirst[1]}-${two(yearFirst[2] ?? yearFirst[4])}-${two(yearFirst[3] ?? yearFirst[5])}`;

  const named = NAMED_MONTH.exec(text);
  if (named) {
    const month = MONTHS.findIndex((name) => name.startsWith((named[2] ?? named[3] ?? '').toLowerCase())) + 1;
    return month > 0 ? withYear(named[5] ?? '', month, Number(named[1] ?? named[4]), conventions) : undefined;
  }

  const [, a, separator, b, year] = YEAR_LAST.exec(text) ?? [];
  if (!year) return undefined;
  const [first, second] = [Number(a), Number(b)];
  // Nobody who writes dots puts the month first, unless their file shows so.
  const order =
    conventions.dateOrder ?? dateOrderOf(text) ?? (separator === '.' || first === second ? 'dayFirst' : undefined);
  if (order)
    return order === 'dayFirst'
      ? withYear(year, second, first, conventions)
      : withYear(year, first, second, conventions);
  if (Math.min(first, second) < 1 || first > 12) return undefined;
  return new Ambiguity(`${text} could have the day or the month first.`, [
    { label: `Day first: ${first} ${monthName(second)}`, conventions: { dateOrder: 'dayFirst' } },
    { label: `Month first: ${second} ${monthName(first)}`, conventions: { dateOrder: 'monthFirst' } },
  ]);
}

function withYear(year: string, month: number, day: number, { centuryStart }: Conventions): string | Ambiguity {
  const rest = `-${two(month)}-${two(day)}`;
  if (year.length === 4) return year + rest;
  if (centuryStart !== undefined) return centuryStart + ((Number(year) - (centuryStart % 100) + 100) % 100) + rest;
  const choices = [1930, 1900, 2000].map((start) => ({
    label: `${start} to ${start + 99}`,
    conventions: { centuryStart: start },
  }));
  return new Ambiguity(`The year ${year} has no century.`, choices);
}

function fromDayNumber(text: string, { dayNumbers }: Conventions): string | Ambiguity {
  const dateIn = (system: 1900 | 1904) => {
    const epoch = system === 1900 ? Date.UTC(1899, 11, 30) : Date.UTC(1904, 0, 1);
    const elapsed = Math.round((Number(text.replace(',', '.')) * DAY_MS) / 1000) * 1000;
    return new Date(epoch + elapsed).toISOString().slice(0, 19);
  };
  if (dayNumbers) return dateIn(dayNumbers);
  return new Ambiguity(`${text} looks like a spreadsheet's day number, which has two systems.`, [
    { label: `Usual: ${dateIn(1900).slice(0, 10)}`, conventions: { dayNumbers: 1900 } },
    { label: `From 1904: ${dateIn(1904).slice(0, 10)}`, conventions: { dayNumbers: 1904 } },
  ]);
}

function monthName(month: number): string {
  return (MONTHS[month - 1] ?? '').replace(/^./, (letter) => letter.toUpperCase());
}

function two(part: string | number | undefined): string {
  return String(part).padStart(2, '0');
}

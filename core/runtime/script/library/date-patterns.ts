import { raise, refuse } from '../../persistence/exceptions.ts';
import { dateOf, fieldsOf, MONTHS, type Moment, padded, timeOf, titleCase, WEEKDAYS } from './calendar.ts';

/** Quoted text, or a run of one letter. */
const PART = /'([^']*)'|([a-zA-Z])\2*/g;

export function formatMoment(moment: Moment, pattern: string): string {
  const { year, month, day, weekday, hour, minute, second, nano } = fieldsOf(moment);
  const numbers = new Map(
    Object.entries({ y: year, u: year, M: month, d: day, H: hour, h: hour % 12 || 12, m: minute, s: second }),
  );
  return pattern.replace(PART, (run, quoted: string | undefined, letter: string) => {
    const name = (text = '') => titleCase(text).slice(0, run.length > 3 ? undefined : 3);
    if (quoted !== undefined) return quoted || "'";
    if (letter === 'E') return name(WEEKDAYS[weekday - 1]);
    if (letter === 'M' && run.length > 2) return name(MONTHS[month - 1]);
    if (letter === 'a') return hour < 12 ? 'AM' : 'PM';
    if (letter === 'S') return padded(nano, 9).slice(0, run.length);
    const value = numbers.get(letter) ?? refuse(`The Lab does not know the date pattern "${run}".`);
    return padded(run === 'yy' ? value % 100 : value, run.length);
  });
}

/** Reads patterns whose fields are numbers. */
export function parseWithPattern(text: string, pattern: string): Moment {
  const letters: string[] = [];
  const literal = (piece: string) => piece.replace(/[^\w']/g, '\\$&');
  const source = literal(pattern).replace(PART, (run, quoted: string | undefined, letter: string) => {
    if (quoted !== undefined) return quoted;
    if (!/^(y{4}|u{4}|([MdHms])\2?)$/.test(run)) refuse(`The Lab cannot parse the date pattern "${run}".`);
    letters.push(letter === 'u' ? 'y' : letter);
    return run.length === 1 ? '(\\d\\d?)' : `(\\d{${run.length}})`;
  });
  const match =
    new RegExp(`^${source}$`).exec(text) ?? raise('DateTimeParseException', `Text '${text}' could not be parsed`);
  const field = (letter: string, absent: number) =>
    letters.includes(letter) ? Number(match[letters.indexOf(letter) + 1]) : absent;
  return dateOf(field('y', 1970), field('M', 1), field('d', 1)) + timeOf(field('H', 0), field('m', 0), field('s', 0));
}

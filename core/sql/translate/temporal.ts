import { DATE_FIELDS } from '../../grammar/date-fields.ts';
import type { Span } from '../../problem.ts';
import { BASIC } from '../../schema/basic-types.ts';
import { familyOf } from '../../schema/promotion.ts';
import type { Duration, Expression, Extract } from '../../syntax/nodes.ts';
import { withoutParentheses } from '../../syntax/tree.ts';
import { binary, call, cast, NULL, number, string } from '../tree/build.ts';
import type { Sql } from '../tree/nodes.ts';
import { template } from '../tree/template.ts';
import type { Context } from './context.ts';
import { refuse } from './refusal.ts';
import { computed, type ScalarValue, scalarValue } from './values.ts';

const A_TIMESTAMP = computed(NULL, BASIC.LocalDateTime);

/** An operand that must be a date or a time. A parameter of no known type is taken as both. */
export function momentOf(context: Context, node: Expression): ScalarValue {
  const known = context.binding.typeOf(node).kind === 'basic';
  const value = context.scalar(node, known ? undefined : A_TIMESTAMP);
  const untyped = value.constant !== undefined || value.scalar.type.kind === 'null' || value.scalar.sql === 'text';
  return untyped ? computed(cast(value.sql, 'timestamp'), BASIC.LocalDateTime) : value;
}

/** The fields that are not PostgreSQL's field of the same name. */
const FIELDS = new Map([
  ['DAY OF MONTH', 'EXTRACT(DAY FROM ?1)'],
  ['DAY OF YEAR', 'EXTRACT(DOY FROM ?1)'],
  ['DAY OF WEEK', 'EXTRACT(DOW FROM ?1) + 1'],
  // Hibernate's weeks of a month or year start on Sunday, and the first one may be short.
  ['WEEK OF MONTH', 'CEILING((EXTRACT(DAY FROM ?1) - EXTRACT(DOW FROM ?1) - 1) / 7 + 1)'],
  ['WEEK OF YEAR', 'CEILING((EXTRACT(DOY FROM ?1) - EXTRACT(DOW FROM ?1) - 1) / 7 + 1)'],
  ['NANOSECOND', 'EXTRACT(MICROSECOND FROM ?1) * 1000'],
  ['EPOCH', 'FLOOR(EXTRACT(EPOCH FROM ?1))'],
  ['TIMEZONE HOUR', 'EXTRACT(TIMEZONE_HOUR FROM ?1)'],
  ['TIMEZONE MINUTE', 'EXTRACT(TIMEZONE_MINUTE FROM ?1)'],
  ['OFFSET HOUR', 'EXTRACT(TIMEZONE_HOUR FROM ?1)'],
  ['OFFSET MINUTE', 'EXTRACT(TIMEZONE_MINUTE FROM ?1)'],
]);

const POSTGRES_FIELDS =
  /^(YEAR|QUARTER|MONTH|WEEK|DAY|HOUR|MINUTE|SECOND|CENTURY|DECADE|MILLENNIUM|DOW|DOY|ISODOW|ISOYEAR|JULIAN|M(ILLI|ICRO)SECONDS?|TIMEZONE(_HOUR|_MINUTE)?)$/;

export function extractValue(context: Context, node: Extract): ScalarValue {
  return extracted(
    context.shared.text.slice(node.field.start, node.field.end),
    momentOf(context, node.expression),
    node.field,
  );
}

export function extracted(fieldName: string, { sql, scalar }: ScalarValue, span: Span): ScalarValue {
  const name = fieldName.toUpperCase().replace(/\s+/g, ' ');
  const field = DATE_FIELDS.get(name);
  const moment = field?.of === 'time' && scalar.sql === 'date' ? cast(sql, 'timestamp') : sql;
  if (name === 'DATE' || name === 'TIME')
    return computed(cast(moment, name === 'DATE' ? 'date' : 'time'), field?.type ?? BASIC.LocalDate);
  const text =
    FIELDS.get(name) ?? (POSTGRES_FIELDS.test(name) ? `EXTRACT(${name} FROM ?1)` : refuse(span, `The field ${name}`));
  return computed(template(text, moment), field?.type ?? BASIC.Integer, 'numeric');
}

interface Unit {
  readonly interval: string;
  /** Its length, in one of the two measures that do not convert into each other. */
  readonly seconds?: number;
  readonly months?: number;
}

const UNITS = new Map<string, Unit>([
  ['YEAR', { interval: '1 year', months: 12 }],
  ['QUARTER', { interval: '3 months', months: 3 }],
  ['MONTH', { interval: '1 month', months: 1 }],
  ['WEEK', { interval: '1 week', seconds: 604_800 }],
  ['DAY', { interval: '1 day', seconds: 86_400 }],
  ['HOUR', { interval: '1 hour', seconds: 3600 }],
  ['MINUTE', { interval: '1 minute', seconds: 60 }],
  ['SECOND', { interval: '1 second', seconds: 1 }],
  ['EPOCH', { interval: '1 second', seconds: 1 }],
  ['NANOSECOND', { interval: '1 microsecond', seconds: 1e-9 }],
]);

/** The name of a unit, which the parser reads as a path or a string. */
export function unitName(context: Context, node: Expression): string {
  return (node.kind === 'Literal' ? node.value : context.shared.text.slice(node.start, node.end)).toUpperCase();
}

function unitOf(name: string, span: Span): Unit {
  return UNITS.get(name) ?? refuse(span, `The unit ${name}`);
}

export function intervalOf(context: Context, amount: Expression, name: string, span: Span): Sql {
  const { interval } = unitOf(name, span);
  const { sql } = context.scalar(amount, computed(number(0), BASIC.Integer));
  if (name === 'NANOSECOND') return binary(binary(sql, '/', number('1000.0')), '*', string(interval, 'interval'));
  const simple = sql.kind === 'number' && /^-?\d+$/.test(sql.digits) && interval.startsWith('1 ');
  return simple
    ? string(interval.replace('1', sql.digits), 'interval')
    : binary(sql, '*', string(interval, 'interval'));
}

export function shifted(moment: ScalarValue, interval: Sql, unit: string): ScalarValue {
  const sum = binary(moment.sql, '+', interval);
  if (moment.scalar.sql !== 'date') return scalarValue(sum, moment.scalar);
  const wholeDays = (UNITS.get(unit)?.seconds ?? 86_400) >= 86_400;
  return wholeDays ? scalarValue(cast(sum, 'date'), moment.scalar) : computed(sum, BASIC.LocalDateTime);
}

/** The whole units from one moment to another. */
export function unitsBetween(name: string, from: ScalarValue, to: ScalarValue, span: Span): ScalarValue {
  const { months, seconds } = unitOf(name, span);
  if (months) {
    const age = call('AGE', to.sql, from.sql);
    return wholeUnits(template('EXTRACT(YEAR FROM ?1) * 12 + EXTRACT(MONTH FROM ?1)', age), months);
  }
  const dates = from.scalar.sql === 'date' && to.scalar.sql === 'date';
  if (dates && name === 'DAY') return computed(binary(to.sql, '-', from.sql), BASIC.Long, 'integer');
  return wholeUnits(secondsIn(binary(dates ? cast(to.sql, 'timestamp') : to.sql, '-', from.sql)), seconds ?? 1);
}

function secondsIn(interval: Sql): Sql {
  return template('EXTRACT(EPOCH FROM ?1)', interval);
}

function wholeUnits(amount: Sql, size: number): ScalarValue {
  return computed(call('TRUNC', size === 1 ? amount : binary(amount, '/', number(size))), BASIC.Long, 'numeric');
}

export function durationValue(context: Context, node: Duration): ScalarValue {
  if (!node.by) return computed(intervalOf(context, node.expression, node.unit, node), BASIC.Duration);
  const inner = withoutParentheses(node.expression);
  if (inner.kind === 'Arithmetic' && inner.operators.join() === '-') {
    const [to, from] = inner.operands;
    const isMoment = (operand: Expression) => familyOf(context.binding.typeOf(operand)) !== 'duration';
    if (to && from && isMoment(to) && isMoment(from))
      return unitsBetween(node.unit, momentOf(context, from), momentOf(context, to), node);
  }
  const { sql } = context.scalar(inner, computed(NULL, BASIC.Duration));
  const { months, seconds = 1 } = unitOf(node.unit, node);
  if (!months) return wholeUnits(secondsIn(sql), seconds);
  if (inner.kind !== 'Duration' || !UNITS.get(inner.unit)?.months)
    refuse(node, `BY ${node.unit} of this duration`, 'months differ in length');
  return wholeUnits(template('EXTRACT(YEAR FROM ?1) * 12 + EXTRACT(MONTH FROM ?1)', sql), months);
}

export function truncated({ sql, scalar }: ScalarValue, name: string, span: Span): ScalarValue {
  unitOf(name, span);
  return scalarValue(cast(call('DATE_TRUNC', string(name.toLowerCase()), sql), scalar.sql ?? 'timestamp'), scalar);
}

/** The letters of Java's DateTimeFormatter, as the patterns of TO_CHAR. */
const PATTERNS = new Map(
  `yyyy:YYYY yyy:FMYYYY yy:YY y:FMYYYY uuuu:YYYY YYYY:IYYY MMMM:FMMonth MMM:Mon MM:MM M:FMMM ww:IW w:FMIW dd:DD d:FMDD DDD:DDD
  D:FMDDD EEEE:FMDay EEE:Dy EE:Dy E:Dy e:ID a:AM HH:HH24 H:FMHH24 hh:HH12 h:FMHH12 mm:MI m:FMMI ss:SS s:FMSS S:FF1 SS:FF2
  SSS:MS SSSS:FF4 SSSSS:FF5 SSSSSS:US Q:Q G:AD z:TZ zz:TZ zzz:TZ Z:TZHTZM xx:TZHTZM x:TZH`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]),
);

export function formatted({ sql }: ScalarValue, pattern: Expression): ScalarValue {
  if (pattern.kind !== 'Literal') return refuse(pattern, 'FORMAT with a pattern that is not a literal');
  const converted = pattern.value.replace(
    /'((?:[^']|'')*)'|([A-Za-z])\2*|["\\]/g,
    (piece, quoted: string | undefined, letter: string | undefined) => {
      if (letter) return PATTERNS.get(piece) ?? refuse(pattern, `The pattern letters "${piece}"`);
      const text = quoted === '' ? "'" : (quoted?.replaceAll("''", "'") ?? piece);
      return `"${text.replace(/["\\]/g, '\\$&')}"`;
    },
  );
  return computed(call('TO_CHAR', sql, string(converted)), BASIC.String);
}

import { BASIC } from '../schema/basic-types.ts';
import type { BasicType } from '../schema/types.ts';

export interface DateField {
  /** The half of a timestamp that it comes from. */
  readonly of: 'date' | 'time' | 'either';
  readonly type: BasicType;
  readonly standard: boolean;
}

const standard = (of: DateField['of'], type: BasicType = BASIC.Integer): DateField => ({ of, type, standard: true });
const dialect = (of: DateField['of'], type: BasicType = BASIC.Integer): DateField => ({ of, type, standard: false });

/** The fields of EXTRACT (4.7.7.3). EclipseLink passes any other name on to the database. */
export const DATE_FIELDS: ReadonlyMap<string, DateField> = new Map([
  ['YEAR', standard('date')],
  ['QUARTER', standard('date')],
  ['MONTH', standard('date')],
  ['WEEK', standard('date')],
  ['DAY', standard('date')],
  ['HOUR', standard('time')],
  ['MINUTE', standard('time')],
  ['SECOND', standard('time', BASIC.Double)],
  ['DATE', standard('date', BASIC.LocalDate)],
  ['TIME', standard('time', BASIC.LocalTime)],
  ['DAY OF WEEK', dialect('date')],
  ['DAY OF MONTH', dialect('date')],
  ['DAY OF YEAR', dialect('date')],
  ['WEEK OF MONTH', dialect('date')],
  ['WEEK OF YEAR', dialect('date')],
  ['NANOSECOND', dialect('time', BASIC.Long)],
  ['EPOCH', dialect('either', BASIC.Long)],
]);

export const DURATION_UNITS: ReadonlySet<string> = new Set(
  'YEAR QUARTER MONTH WEEK DAY HOUR MINUTE SECOND NANOSECOND EPOCH'.split(' '),
);

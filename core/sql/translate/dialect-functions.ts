import { BASIC } from '../../schema/basic-types.ts';
import { isTemporal } from '../../schema/promotion.ts';
import { familyTables } from '../mapping/columns.ts';
import { undelimited } from '../names.ts';
import { scalarOf, UNKNOWN_SCALAR } from '../scalars.ts';
import { call } from '../tree/build.ts';
import { template } from '../tree/template.ts';
import { aggregated, listAggregate } from './aggregates.ts';
import { choiceValue } from './alternatives.ts';
import type { Arguments, Translators } from './arguments.ts';
import { asText, conformScalar } from './coercion.ts';
import { aggregateOver, indexOf, memberAt } from './collections.ts';
import { idValue } from './members.ts';
import { locate } from './navigation.ts';
import { asEntity } from './paths.ts';
import { refuse } from './refusal.ts';
import { rounding, substring, toDigits } from './standard-functions.ts';
import { extracted, formatted, intervalOf, momentOf, shifted, truncated, unitName, unitsBetween } from './temporal.ts';
import { computed, scalarValue, type Value } from './values.ts';

const choice =
  (name: string) =>
  ({ context, call, like }: Arguments) =>
    choiceValue(context, name, call.args, like);
const field = (args: Arguments) => extracted(args.call.name, momentOf(args.context, args.node(0)), args.call);
const element = (args: Arguments) => memberAt(args.context, args.node(0)).value;
const index = (args: Arguments) => indexOf(memberAt(args.context, args.node(0)), args.call);
const name = (args: Arguments) => computed(asText(args.context.scalar(args.node(0))), BASIC.String);

function extreme(aggregate: string, indices: boolean) {
  return (args: Arguments) =>
    aggregateOver(args.context, args.node(0), indices, (value) =>
      aggregated(args.context, args.call, aggregate, value),
    );
}

function truncate(args: Arguments): Value {
  const value = args.number(0);
  if (!isTemporal(value.scalar.type)) return toDigits('TRUNC', args, value);
  return truncated(value, args.count > 1 ? unitName(args.context, args.node(1)) : 'DAY', args.call);
}

function add(args: Arguments): Value {
  const { context, call } = args;
  const unit = unitName(context, args.node(0));
  return shifted(momentOf(context, args.node(2)), intervalOf(context, args.node(1), unit, call), unit);
}

function difference(args: Arguments): Value {
  const moment = (at: number) => momentOf(args.context, args.node(at));
  // With two arguments it is MySQL's function, which counts the days from the second to the first.
  if (args.count === 2)
    return unitsBetween(
      'DAY',
      extracted('DATE', moment(1), args.call),
      extracted('DATE', moment(0), args.call),
      args.call,
    );
  return unitsBetween(unitName(args.context, args.node(0)), moment(1), moment(2), args.call);
}

function pad(args: Arguments): Value {
  const { context, call: node } = args;
  const side = context.shared.text.slice(args.node(1).end, node.args[2]?.start ?? node.end);
  const fill = args.count > 2 ? [args.text(2)] : [];
  return computed(call(/leading/i.test(side) ? 'LPAD' : 'RPAD', args.text(0), args.integer(1), ...fill), BASIC.String);
}

function collate(args: Arguments): Value {
  const collation = unitName(args.context, args.node(1));
  const known = ['ucs_basic', 'unicode', 'C', 'POSIX'].find((each) => each.toUpperCase() === collation);
  if (!known)
    return refuse(
      args.node(1),
      `The collation ${args.context.textOf(args.node(1))}`,
      'there are only ucs_basic, unicode, C and POSIX',
    );
  return computed(template(`?1 COLLATE "${known}"`, args.text(0)), BASIC.String);
}

/** EclipseLink's `COLUMN('name', e)`, and HQL's `COLUMN(e.name)`. */
function rawColumn(args: Arguments): Value {
  const { context } = args;
  const first = args.node(0);
  if (first.kind !== 'Literal' || args.count < 2)
    return refuse(args.call, 'This form of COLUMN', "write COLUMN('name', variable)");
  const { row } = locate(context, asEntity(context, context.value(args.node(1)), args.node(1)), true, args.node(1));
  const wanted = undelimited(first.value).toLowerCase();
  const found = familyTables(row.entity)
    .flatMap(({ columns }) => columns)
    .find((each) => each.name.toLowerCase() === wanted);
  if (!found)
    return refuse(
      first,
      `The column ${first.value}`,
      `the tables of ${row.entity.type.name} have only the columns that it maps`,
    );
  return scalarValue(row.column(found), UNKNOWN_SCALAR);
}

function ordinal(args: Arguments): Value {
  const value = args.context.scalar(args.node(0));
  const { type } = value.scalar;
  if (type.kind !== 'enum') return refuse(args.call, 'ORDINAL of what is not an enum');
  return computed(conformScalar(value, scalarOf(type, { enumerated: 'ordinal' })).sql, BASIC.Integer);
}

/** The functions of EclipseLink and HQL that a template in the registry cannot express. */
export const DIALECT_FUNCTIONS: Translators = {
  COLUMN: rawColumn,
  SUBSTR: substring,
  STR: name,
  STRING: name,
  ORDINAL: ordinal,
  PAD: pad,
  COLLATE: collate,
  FORMAT: (args) => formatted(momentOf(args.context, args.node(0)), args.node(1)),
  FK: (args) => idValue(args.entity(0)),
  IFNULL: choice('COALESCE'),
  GREATEST: choice('GREATEST'),
  LEAST: choice('LEAST'),
  CEIL: rounding('CEILING'),
  TRUNC: truncate,
  TRUNCATE: truncate,
  YEAR: field,
  MONTH: field,
  DAY: field,
  HOUR: field,
  MINUTE: field,
  SECOND: field,
  TIMESTAMPADD: add,
  DATEADD: add,
  TIMESTAMPDIFF: difference,
  DATEDIFF: difference,
  ELEMENT: element,
  ELEMENTS: element,
  VALUES: element,
  INDICES: index,
  KEYS: index,
  MAXELEMENT: extreme('MAX', false),
  MINELEMENT: extreme('MIN', false),
  MAXINDEX: extreme('MAX', true),
  MININDEX: extreme('MIN', true),
  LISTAGG: ({ context, call }) => listAggregate(context, call),
};

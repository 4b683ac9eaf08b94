import { castType } from '../../grammar/cast-types.ts';
import { BASIC } from '../../schema/basic-types.ts';
import { versionAttribute } from '../../schema/hierarchy.ts';
import { isIntegral, promote } from '../../schema/promotion.ts';
import type { Type } from '../../schema/types.ts';
import type { Cast, Expression, Trim } from '../../syntax/nodes.ts';
import { isSqlInteger, isSqlText, sqlTypeOf } from '../scalars.ts';
import { binary, call, cast, number, shallowChain, when } from '../tree/build.ts';
import type { Keyword, Sql } from '../tree/nodes.ts';
import { template } from '../tree/template.ts';
import { countValue, standardAggregate } from './aggregates.ts';
import { choiceValue } from './alternatives.ts';
import type { Arguments, Translators } from './arguments.ts';
import { A_STRING, asExact, asText, widest } from './coercion.ts';
import { indexOf, memberAt, sizeOf } from './collections.ts';
import type { Context } from './context.ts';
import { parameterType } from './inputs.ts';
import { attributeOf } from './navigation.ts';
import { idOf, typeOf } from './paths.ts';
import { refuse } from './refusal.ts';
import { computed, type ScalarValue, scalarValue, type Value } from './values.ts';

const text = (sql: Sql) => computed(sql, BASIC.String);
const now = (word: Keyword, type: Type) => () => computed({ kind: 'keyword', word }, type);
const aggregate = ({ context, call }: Arguments) => standardAggregate(context, call);
const choice = ({ context, call, like }: Arguments) => choiceValue(context, call.name, call.args, like);
const cut = (args: Arguments) => text(call(args.call.name, args.text(0), args.integer(1)));

/** Computed in `double precision`, as in Java, and not in PostgreSQL's exact numbers with their fixed scale. */
function real(args: Arguments): ScalarValue {
  const operands = args.call.args.map((_, at) => args.number(at));
  const exact = widest(operands.map(({ scalar }) => scalar.sql)) === 'numeric';
  const sql = operands.map(({ sql }, at) => (exact && at === 0 ? cast(sql, 'double precision') : sql));
  return computed(call(args.call.name, ...sql), BASIC.Double);
}

/** A whole number is its own floor and ceiling, while PostgreSQL would make it a floating one. */
export function rounding(name: string) {
  return (args: Arguments): ScalarValue => {
    const value = args.number(0);
    return isSqlInteger(value.scalar.sql) ? value : scalarValue(call(name, value.sql), value.scalar);
  };
}

/** ROUND and TRUNC, which PostgreSQL has with digits only for exact numbers. */
export function toDigits(name: string, args: Arguments, value = args.number(0)): ScalarValue {
  const sql = call(name, asExact(value), args.count > 1 ? args.integer(1) : number(0));
  return computed(sql, value.scalar.type, 'numeric');
}

export function substring(args: Arguments): ScalarValue {
  return text(call('SUBSTRING', args.text(0), args.integer(1), ...(args.count > 2 ? [args.integer(2)] : [])));
}

function locate(args: Arguments): ScalarValue {
  const [search, within] = [args.text(0), args.text(1)];
  if (args.count < 3) return computed(call('STRPOS', within, search), BASIC.Integer);
  const start = args.integer(2);
  const found = call('STRPOS', call('SUBSTRING', within, start), search);
  const skipped =
    start.kind === 'number'
      ? number(Math.max(Number(start.digits), 1) - 1)
      : binary(call('GREATEST', start, number(1)), '-', number(1));
  return computed(when(binary(found, '=', number(0)), number(0), binary(found, '+', skipped)), BASIC.Integer);
}

function remainder(args: Arguments): ScalarValue {
  const model = computed(number(0), BASIC.Integer);
  const operands = [args.number(0, model), args.number(1, model)];
  const sql = widest(operands.map(({ scalar }) => scalar.sql));
  const type = promote(operands.map(({ scalar }) => scalar.type));
  return computed(call('MOD', ...operands.map(asExact)), type, isSqlInteger(sql) ? sql : 'numeric');
}

function mapKey(args: Arguments): Value {
  const member = memberAt(args.context, args.node(0));
  return member.key?.() ?? indexOf(member, args.call);
}

function version(args: Arguments): Value {
  const value = args.entity(0);
  const attribute =
    versionAttribute(value.entity.type) ?? refuse(args.call, 'VERSION', `${value.entity.type.name} has no version`);
  return attributeOf(args.context, value, attribute, args.node(0));
}

export const STANDARD_FUNCTIONS: Translators = {
  COUNT: ({ context, call }) => countValue(context, call),
  SUM: aggregate,
  AVG: aggregate,
  MIN: aggregate,
  MAX: aggregate,
  COALESCE: choice,
  NULLIF: choice,

  LOWER: (args) => text(call('LOWER', args.text(0))),
  UPPER: (args) => text(call('UPPER', args.text(0))),
  CONCAT: ({ context, call }) => concatenation(context, call.args),
  SUBSTRING: substring,
  LEFT: cut,
  RIGHT: cut,
  REPLACE: (args) => text(call('REPLACE', args.text(0), args.text(1), args.text(2))),
  LENGTH: (args) => computed(call('LENGTH', args.text(0)), BASIC.Integer),
  LOCATE: locate,

  ABS: (args) => {
    const { sql, scalar } = args.number(0);
    return scalarValue(call('ABS', sql), scalar);
  },
  SIGN: (args) => {
    const { sql, scalar } = args.number(0);
    return computed(call('SIGN', sql), BASIC.Integer, scalar.sql === 'numeric' ? 'numeric' : 'double precision');
  },
  CEILING: rounding('CEILING'),
  FLOOR: rounding('FLOOR'),
  ROUND: (args) => toDigits('ROUND', args),
  MOD: remainder,
  SQRT: real,
  POWER: real,
  EXP: real,
  LN: real,

  CURRENT_DATE: now('CURRENT_DATE', BASIC['java.sql.Date']),
  CURRENT_TIME: now('LOCALTIME', BASIC.Time),
  CURRENT_TIMESTAMP: now('LOCALTIMESTAMP', BASIC.Timestamp),
  'LOCAL DATE': now('CURRENT_DATE', BASIC.LocalDate),
  'LOCAL TIME': now('LOCALTIME', BASIC.LocalTime),
  'LOCAL DATETIME': now('LOCALTIMESTAMP', BASIC.LocalDateTime),

  OBJECT: (args) => args.context.value(args.node(0)),
  SIZE: (args) => sizeOf(args.context, args.node(0)),
  KEY: mapKey,
  VALUE: (args) => memberAt(args.context, args.node(0)).value,
  ENTRY: (args) => ({ kind: 'entry', items: [mapKey(args), memberAt(args.context, args.node(0)).value] }),
  INDEX: (args) => indexOf(memberAt(args.context, args.node(0)), args.call),
  TYPE: (args) => {
    const node = args.node(0);
    return node.kind === 'Parameter' ? parameterType(args.context, node) : typeOf(args.context, args.entity(0), node);
  },
  ID: (args) => idOf(args.context, args.entity(0), args.node(0)),
  VERSION: version,
};

/** With `||`, since PostgreSQL's CONCAT skips a null where JPQL's gives null. */
export function concatenation(context: Context, operands: readonly Expression[]): ScalarValue {
  return text(
    shallowChain(
      '||',
      operands.map((operand) => asText(context.scalar(operand, A_STRING))),
    ),
  );
}

export function trimValue(context: Context, { side, character, expression }: Trim): ScalarValue {
  const operands = [expression, ...(character ? [character] : [])].map((operand) =>
    asText(context.scalar(operand, A_STRING)),
  );
  if (!side && !character) return text(call('TRIM', ...operands));
  return text(template(`TRIM(${side ?? 'BOTH'}${character ? ' ?2' : ''} FROM ?1)`, ...operands));
}

export function castValue(context: Context, node: Cast): ScalarValue {
  const { target } = node;
  const type = target.kind === 'TypeName' ? castType(target.name) : undefined;
  if (!type || target.kind !== 'TypeName')
    return refuse(target, `CAST to ${context.textOf(target)}`, 'it is not a basic type');
  const name = sqlTypeOf(type);
  const value = context.scalar(node.expression);
  const sizes =
    name === 'varchar'
      ? type === BASIC.Character
        ? [1]
        : target.sizes.slice(0, 1)
      : name === 'numeric'
        ? target.sizes.slice(0, 2)
        : [];
  if (sizes.some((size) => !Number.isSafeInteger(size))) refuse(target, `The size in ${context.textOf(target)}`);
  if (name === 'varchar')
    return computed(sizes.length > 0 ? cast(asText(value), { name, sizes }) : asText(value), type);
  const { sql, scalar } = value;
  // PostgreSQL converts only `integer` to and from `boolean`.
  const viaInteger =
    (scalar.sql === 'boolean') !== (name === 'boolean') &&
    !isSqlText(scalar.sql) &&
    scalar.sql !== 'integer' &&
    name !== 'integer';
  const scaleless = isIntegral(type) && name === 'numeric';
  return computed(
    cast(viaInteger ? cast(sql, 'integer') : sql, { name, sizes: scaleless ? [MAX_PRECISION] : sizes }),
    type,
  );
}

const MAX_PRECISION = 1000;

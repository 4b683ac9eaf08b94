import { BASIC } from '../../schema/basic-types.ts';
import { familyOf, isIntegral, isTemporal, promote } from '../../schema/promotion.ts';
import type { Arithmetic, ArithmeticOperator, Unary } from '../../syntax/nodes.ts';
import { isSqlInteger, type Scalar, sqlTypeOf } from '../scalars.ts';
import { call, cast, number, shallowChain } from '../tree/build.ts';
import type { Operator, Sql } from '../tree/nodes.ts';
import { asExact, conformScalar, isOpen, widest } from './coercion.ts';
import type { Context } from './context.ts';
import { computed, type ScalarValue, scalarValue, type Value } from './values.ts';

/** One step of a chain. `left` and `result` wrap what has been computed before and after it. */
interface Step {
  readonly right: Sql;
  readonly scalar: Scalar;
  readonly left?: (sql: Sql) => Sql;
  readonly result?: (sql: Sql) => Sql;
  /** Stands in for the operator. */
  readonly call?: string;
}

export function arithmeticValue(context: Context, node: Arithmetic, like?: Value): ScalarValue {
  const [first, ...rest] = operandsOf(context, node, like);
  let scalar = first?.scalar ?? computed(number(0), BASIC.Integer).scalar;
  let operands = [first?.sql ?? number(0)];
  let operators: Operator[] = [];
  // The chain stays flat until a step has to wrap it, so that a long one costs no stack.
  const sofar = (): Sql => (operators.length === 0 && operands[0]) || { kind: 'chain', operands, operators };
  const restart = (sql: Sql) => {
    [operands, operators] = [[sql], []];
  };
  for (const [at, right] of rest.entries()) {
    const operator = node.operators[at] ?? '+';
    const step = (isNumeric(scalar) && isNumeric(right.scalar) ? numericStep : temporalStep)(scalar, operator, right);
    if (step.left) restart(step.left(sofar()));
    if (step.call) restart(call(step.call, sofar(), step.right));
    else {
      operands.push(step.right);
      operators.push(operator);
    }
    if (step.result) restart(step.result(sofar()));
    scalar = step.scalar;
  }
  const isSum = isNumeric(scalar) && operators.every((operator) => operator === '+');
  return scalarValue(isSum ? shallowChain('+', operands) : sofar(), scalar);
}

function isNumeric({ type }: Scalar): boolean {
  return !isTemporal(type) && familyOf(type) !== 'duration';
}

function operandsOf(context: Context, { operands }: Arithmetic, like: Value | undefined): ScalarValue[] {
  const fixed = operands.map((operand) => (isOpen(operand) ? undefined : context.scalar(operand)));
  const known = [...fixed, like].flatMap((value) => (value?.kind === 'scalar' ? [value.scalar] : []));
  if (!known.every(isNumeric)) return operands.map((operand, at) => fixed[at] ?? context.scalar(operand));
  const type = promote(known.map((scalar) => scalar.type));
  const model = computed(number(0), type.kind === 'basic' ? type : BASIC.Integer);
  return operands.map((operand, at) => {
    const value = fixed[at] ?? context.scalar(operand, model);
    if (value.scalar.type.kind === 'null') return computed(cast(value.sql, 'integer'), BASIC.Integer);
    return value.scalar.type.kind === 'unknown'
      ? conformScalar(value, { type: BASIC.BigDecimal, sql: 'numeric' })
      : value;
  });
}

/** PostgreSQL computes in the operands' types and Java in the promoted one, which shows in overflow and in division. */
function numericStep(left: Scalar, operator: ArithmeticOperator, right: ScalarValue): Step {
  const type = promote([left.type, right.scalar.type]);
  const sql = widest([left.sql, right.scalar.sql]);
  if (type.kind !== 'basic' || left.type.kind === 'unknown' || right.scalar.type.kind === 'unknown') {
    return { right: right.sql, scalar: { type: { kind: 'unknown' }, sql } };
  }
  const wanted = sqlTypeOf(type);
  const to = (operand: Sql) => cast(operand, wanted);
  const scalar = { type, sql: wanted };
  if (isIntegral(type) && operator === '/' && !(isSqlInteger(sql) && isSqlInteger(wanted))) {
    if (wanted === 'numeric')
      return { call: 'DIV', left: (sql) => asExact(scalarValue(sql, left)), right: asExact(right), scalar };
    return {
      left: isSqlInteger(left.sql) ? undefined : to,
      right: right.scalar.sql === wanted ? right.sql : to(right.sql),
      scalar,
    };
  }
  if (operator === '%' && (sql === 'double precision' || !sql)) {
    return { left: (sql) => asExact(scalarValue(sql, left)), right: asExact(right), scalar: { type, sql: 'numeric' } };
  }
  const tooNarrow = sql ? isSqlInteger(sql) && widest([sql, wanted]) !== sql : operator === '/';
  return tooNarrow ? { right: to(right.sql), scalar } : { right: right.sql, scalar: { type, sql } };
}

function temporalStep(left: Scalar, operator: ArithmeticOperator, right: ScalarValue): Step {
  if (operator === '-' && isTemporal(left.type) && isTemporal(right.scalar.type)) {
    // Between two dates PostgreSQL counts days, where HQL gives a duration.
    const asMoment = left.sql === 'date' ? (sql: Sql) => cast(sql, 'timestamp') : undefined;
    return { left: asMoment, right: right.sql, scalar: { type: BASIC.Duration, sql: 'interval' } };
  }
  const moment = [left, right.scalar].find(({ type }) => isTemporal(type));
  if (!moment) return { right: right.sql, scalar: { type: BASIC.Duration, sql: 'interval' } };
  const byDuration = left.sql === 'interval' || right.scalar.sql === 'interval';
  if (byDuration)
    return { right: right.sql, scalar: moment, result: moment.sql === 'date' ? (sql) => cast(sql, 'date') : undefined };
  // A plain number counts days.
  const days =
    moment.sql === 'date'
      ? cast(right.sql, 'integer')
      : ({ kind: 'chain', operands: [right.sql, ONE_DAY], operators: ['*'] } as const);
  return {
    right: moment === left && !(moment.sql === 'date' && right.scalar.sql === 'integer') ? days : right.sql,
    scalar: moment,
  };
}

const ONE_DAY: Sql = { kind: 'string', type: 'interval', text: '1 day' };

export function unaryValue(context: Context, { operator, operand }: Unary, like?: Value): ScalarValue {
  const { sql, scalar } = context.scalar(operand, like);
  if (operator === '+' || scalar.type.kind === 'null') return scalarValue(sql, scalar);
  const negated: Sql =
    sql.kind === 'number' && !sql.digits.startsWith('-')
      ? number(`-${sql.digits}`)
      : { kind: 'prefix', operator: '-', operand: sql };
  return scalarValue(negated, scalar);
}

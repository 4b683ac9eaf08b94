import { BASIC } from '../../schema/basic-types.ts';
import { familyOf, isIntegral } from '../../schema/promotion.ts';
import type { Aggregate, Expression, FrameBound, FunctionCall, Window as WindowNode } from '../../syntax/nodes.ts';
import { isSqlInteger, type Scalar } from '../scalars.ts';
import { allOf, call, cast, isNull, row, STAR } from '../tree/build.ts';
import type { Sql, Window } from '../tree/nodes.ts';
import { A_DOUBLE, AN_INTEGER, asText, conformScalar } from './coercion.ts';
import { aggregateOver, isCollectionCall, takesIndices } from './collections.ts';
import type { Context } from './context.ts';
import { orderingsOf } from './ordering.ts';
import { refuse } from './refusal.ts';
import { selectable } from './subqueries.ts';
import { columnsOfValue, computed, type ScalarValue, scalarValue, sqlOf, type Value } from './values.ts';

type Call = FunctionCall | Aggregate;

export function withDistinct({ distinct }: Call, [first, ...rest]: readonly Sql[]): Sql[] {
  return first ? [distinct ? { kind: 'distinct', operand: first } : first, ...rest] : [];
}

/** Adds the call's WITHIN GROUP, FILTER and OVER. */
export function withClauses(context: Context, node: Call, sql: Sql, alsoFilter?: Sql): Sql {
  const filter = allOf([alsoFilter, node.filter && context.with({ positive: true }).condition(node.filter.condition)]);
  const withinGroup = node.withinGroup && orderingsOf(context, node.withinGroup);
  const over = node.over && windowOf(context, node.over);
  return filter || withinGroup || over ? { kind: 'windowed', call: sql, withinGroup, filter, over } : sql;
}

function windowOf(context: Context, { partitionBy, orderBy, frame }: WindowNode): Window {
  const bound = ({ distance, side }: FrameBound) => ({
    side,
    distance: distance && context.scalar(distance, AN_INTEGER).sql,
  });
  return {
    partitionBy: partitionBy.flatMap((expression) => sqlOf(context.value(expression))),
    orderBy: orderBy ? orderingsOf(context, orderBy) : [],
    frame: frame && {
      unit: frame.unit,
      from: bound(frame.from),
      to: frame.to && bound(frame.to),
      exclude: frame.exclude,
    },
  };
}

function onlyArgument(node: Call): Expression {
  return node.args[0] ?? refuse(node, `${node.name} without an argument`);
}

export function countValue(context: Context, node: Call): ScalarValue {
  const argument = onlyArgument(node);
  if (argument.kind === 'Star') return computed(withClauses(context, node, call('COUNT', STAR)), BASIC.Long);
  if (isCollectionCall(argument)) return standardAggregate(context, node);
  const value = selectable(context, context.value(argument), argument);
  const columns = sqlOf(value);
  // A row of nulls is itself not null, so it would be counted.
  const present =
    value.kind === 'entity'
      ? isNull(row(columns), true)
      : ({ kind: 'prefix', operator: 'NOT', operand: isNull(row(columns)) } as const);
  const mayBeAbsent = columns.length > 1 && (value.kind === 'embedded' || (value.kind === 'entity' && value.nullable));
  const everyRow = columns.length > 1 || (value.kind === 'entity' && !value.nullable);
  const counted = everyRow && !node.distinct ? STAR : row(columns);
  return computed(
    withClauses(context, node, call('COUNT', ...withDistinct(node, [counted])), mayBeAbsent ? present : undefined),
    BASIC.Long,
  );
}

/** SUM, AVG, MIN and MAX. */
export function standardAggregate(context: Context, node: Call): ScalarValue {
  const argument = onlyArgument(node);
  const apply = (value: Value) => aggregated(context, node, node.name, value);
  if (isCollectionCall(argument)) return aggregateOver(context, onlyArgument(argument), takesIndices(argument), apply);
  const numeric = node.name === 'SUM' || node.name === 'AVG';
  return apply(selectable(context, context.value(argument, numeric ? A_DOUBLE : undefined), argument));
}

export function aggregated(context: Context, node: Call, name: string, value: Value): ScalarValue {
  const [only, ...more] = columnsOfValue(value);
  if (!only || (more.length > 0 && name !== 'COUNT')) return refuse(node, `${name} of several columns`);
  const over = (aggregate: string, sql: Sql) =>
    withClauses(context, node, call(aggregate, ...withDistinct(node, [sql])));
  if (name === 'COUNT') return computed(over(name, only.sql), BASIC.Long);
  if (name === 'SUM' || name === 'AVG') {
    const { sql, scalar } = only.scalar.type.kind === 'unknown' ? conformScalar(only, A_DOUBLE.scalar) : only;
    return scalarValue(
      over(name, scalar.type.kind === 'null' ? cast(sql, 'integer') : sql),
      name === 'SUM' ? sumOf(scalar) : averageOf(scalar),
    );
  }
  const { sql, scalar } = only;
  // PostgreSQL has no MIN and MAX of these two types.
  if (scalar.sql === 'boolean') return scalarValue(over(name === 'MIN' ? 'BOOL_AND' : 'BOOL_OR', sql), scalar);
  return scalarValue(scalar.sql === 'uuid' ? cast(over(name, cast(sql, 'text')), 'uuid') : over(name, sql), scalar);
}

function sumOf({ type, sql }: Scalar): Scalar {
  const summed = sql === 'bigint' ? 'numeric' : isSqlInteger(sql) ? 'bigint' : sql;
  if (familyOf(type) !== 'number' || type === BASIC.BigInteger || type === BASIC.BigDecimal)
    return { type, sql: summed };
  return { type: isIntegral(type) ? BASIC.Long : BASIC.Double, sql: summed };
}

function averageOf({ type, sql }: Scalar): Scalar {
  return sql === 'interval' ? { type, sql } : { type: BASIC.Double, sql: isSqlInteger(sql) ? 'numeric' : sql };
}

/** PostgreSQL puts the order inside the parentheses. */
export function listAggregate(context: Context, node: Call): ScalarValue {
  const [value, separator, overflow] = node.args;
  if (overflow || !value || !separator) return refuse(overflow ?? node, 'LISTAGG with ON OVERFLOW');
  const [text, between] = [value, separator].map((operand) => asText(context.scalar(operand)));
  const orderBy = node.withinGroup && orderingsOf(context, node.withinGroup);
  const last = between && orderBy ? ({ kind: 'sorted', operand: between, orderBy } as const) : between;
  const sql = call(
    'STRING_AGG',
    ...withDistinct(
      node,
      [text, last].filter((operand) => operand !== undefined),
    ),
  );
  return computed(withClauses(context, { ...node, withinGroup: undefined }, sql), BASIC.String);
}

import type { Span } from '../../problem.ts';
import type {
  Between,
  Comparison,
  DistinctFrom,
  Exists,
  Expression,
  In,
  Is,
  Like,
  MemberOf,
  Parameter,
} from '../../syntax/nodes.ts';
import { withoutParentheses } from '../../syntax/tree.ts';
import {
  and,
  binary,
  call,
  chain,
  FALSE,
  inList,
  isNull,
  NULL,
  not,
  number,
  row,
  STAR,
  select,
  string,
  subquery,
  TRUE,
} from '../tree/build.ts';
import type { ComparisonOperator, Sql } from '../tree/nodes.ts';
import { A_BOOLEAN, A_STRING, asText, conform, isOpen, modelOf, unify } from './coercion.ts';
import { collectionRows, hasMembers, isCollectionCall, sourceRows, unknownWithoutOwner } from './collections.ts';
import type { Context } from './context.ts';
import { parameterList, parameterPresence } from './inputs.ts';
import { collectionOf } from './paths.ts';
import { refuse } from './refusal.ts';
import type { Rows } from './subqueries.ts';
import { sqlOf, type Value } from './values.ts';

/** The values as one SQL expression each, which for an embeddable or a composite id is a row. */
function comparable(context: Context, values: readonly Value[], span: Span): Sql[] {
  const columns = values.map(sqlOf);
  const width = columns[0]?.length ?? 0;
  if (width === 0 || columns.some(({ length }) => length !== width))
    refuse(span, context.textOf(span), 'its operands are not of one kind');
  return columns.map(row);
}

export function comparison(context: Context, node: Comparison): Sql {
  const { left, operator, right } = node;
  if (right.kind === 'Quantified') {
    const quantifier = right.quantifier === 'ALL' ? 'ALL' : 'ANY';
    const source = withoutParentheses(right.source);
    if (source.kind === 'Parameter') return overList(context, left, operator, quantifier, source);
    const [operand, rows] = againstRows(context, left, (likes) => sourceRows(context, source, likes));
    return binary(operand, operator, { kind: 'quantified', quantifier, operand: rows });
  }
  const [a = NULL, b = NULL] = comparable(context, unify(context, [left, right]), node);
  return binary(a, operator, b);
}

/** An operand and the subquery that it is compared with, coded alike. */
function againstRows(context: Context, node: Expression, rowsLike: (likes: readonly Value[]) => Rows): [Sql, Sql] {
  const fixed = isOpen(node) ? undefined : context.value(node);
  const rows = rowsLike(fixed?.kind === 'tuple' ? fixed.items : fixed ? [fixed] : []);
  const operand = fixed ?? context.value(node, rows.model);
  const model = modelOf([rows.model, operand]) ?? operand;
  const [sql = NULL] = comparable(context, [conform(operand, model), conform(rows.model, model)], node);
  return [sql, subquery(rows.build(model))];
}

/** A list is bound as one array, so that the SQL is the same for any number of items, none included. */
function overList(
  context: Context,
  node: Expression,
  operator: ComparisonOperator,
  quantifier: 'ALL' | 'ANY',
  list: Parameter,
): Sql {
  const operand = context.value(node);
  const arrays = sqlOf(parameterList(context, list, operand));
  const [only] = arrays;
  if (only && arrays.length === 1)
    return binary(row(sqlOf(operand)), operator, { kind: 'quantified', quantifier, operand: only });
  const items = select([STAR], {
    from: { kind: 'derived', rows: call('UNNEST', ...arrays), alias: context.shared.aliases.claim('item') },
  });
  return binary(row(sqlOf(operand)), operator, { kind: 'quantified', quantifier, operand: subquery(items) });
}

export function inTest(context: Context, node: In): Sql {
  const { expression, negated } = node;
  const [only] = node.source.kind === 'ValueList' && node.source.items.length === 1 ? node.source.items : [];
  const unwraps =
    only &&
    (only.kind === 'Parameter' ||
      only.kind === 'Subquery' ||
      isCollectionCall(only) ||
      context.binding.typeOf(only).kind === 'collection');
  const source = unwraps ? only : node.source;
  if (source.kind === 'Parameter')
    return overList(context, expression, negated ? '<>' : '=', negated ? 'ALL' : 'ANY', source);
  if (source.kind !== 'ValueList') {
    const [operand, list] = againstRows(context, expression, (likes) => sourceRows(context, source, likes));
    return { kind: 'in', operand, negated, list };
  }
  if (source.items.length === 0) return negated ? TRUE : FALSE;
  const [operand = NULL, ...items] = comparable(context, unify(context, [expression, ...source.items]), node);
  return { kind: 'in', operand, negated, list: inList(items) };
}

export function between(context: Context, node: Between): Sql {
  const [operand = NULL, lower = NULL, upper = NULL] = comparable(
    context,
    unify(context, [node.expression, node.lower, node.upper]),
    node,
  );
  return { kind: 'between', operand, negated: node.negated, lower, upper };
}

export function like(context: Context, node: Like): Sql {
  const { operator, negated } = node;
  const text = (operand: Expression) => asText(context.scalar(operand, A_STRING));
  const [operand, pattern] = [text(node.expression), text(node.pattern)];
  if (operator !== 'LIKE' && operator !== 'ILIKE') {
    return binary(operand, `${negated ? '!' : ''}~${operator === 'ILIKE REGEXP' ? '*' : ''}`, pattern);
  }
  // PostgreSQL takes a backslash as an escape unless it is told not to; JPQL has no default escape.
  const harmless = pattern.kind === 'string' && !pattern.text.includes('\\');
  return {
    kind: 'like',
    operand,
    negated,
    operator,
    pattern,
    escape: node.escape ? text(node.escape) : harmless ? undefined : string(''),
  };
}

export function isTest(context: Context, node: Is): Sql {
  const { expression, negated, test } = node;
  if (test === 'EMPTY') {
    const collection = collectionOf(context, expression);
    const exists = hasMembers(context, collection);
    return unknownWithoutOwner(context, collection, negated ? exists : not(exists), !negated);
  }
  if (test === 'TRUE' || test === 'FALSE')
    return { kind: 'is', operand: context.scalar(expression, A_BOOLEAN).sql, negated, test };
  const inner = withoutParentheses(expression);
  if (inner.kind === 'Parameter') return isNull(parameterPresence(context, inner), negated);
  const value = context.value(expression);
  if (value.kind === 'link') return negated ? hasMembers(context, value) : not(hasMembers(context, value));
  // An association is null when any of its columns is, and an embeddable when all are.
  const tests = sqlOf(value).map((column) => isNull(column, negated));
  return tests.length > 0 && (value.kind === 'entity') !== negated ? chain('OR', tests) : and(...tests);
}

export function distinctFrom(context: Context, node: DistinctFrom): Sql {
  const [a = NULL, b = NULL] = comparable(context, unify(context, [node.expression, node.other]), node);
  return binary(a, node.negated ? 'IS NOT DISTINCT FROM' : 'IS DISTINCT FROM', b);
}

/** IN over a subquery has the rules of 4.6.9: false for an empty collection, and otherwise unknown for null. */
export function memberTest(context: Context, node: MemberOf): Sql {
  const source = withoutParentheses(node.collection);
  const { negated } = node;
  if (source.kind === 'Parameter')
    return overList(context, node.expression, negated ? '<>' : '=', negated ? 'ALL' : 'ANY', source);
  const collection = collectionOf(context, source);
  const [operand, list] = againstRows(context, node.expression, () => collectionRows(context, collection));
  return unknownWithoutOwner(context, collection, { kind: 'in', operand, negated, list }, negated);
}

export function exists(context: Context, node: Exists): Sql {
  const source = withoutParentheses(node.source);
  if (source.kind !== 'Subquery') return { kind: 'exists', query: sourceRows(context, source).build() };
  const plan = context.query(source.query);
  const select = source.query.kind === 'SelectQuery' ? source.query : undefined;
  // What a plain subquery selects does not matter; an aggregate does, since it makes one row out of none.
  const plain =
    select &&
    !select.select?.distinct &&
    !select.orderBy &&
    select.select?.items.every(({ expression }) => expression.kind === 'Path');
  const query = plan.build((_, values) => ({
    items: (plain ? [number(1)] : values.flatMap(sqlOf)).map((value) => ({ value })),
    positions: values.map((_, at) => at),
  }));
  return { kind: 'exists', query };
}

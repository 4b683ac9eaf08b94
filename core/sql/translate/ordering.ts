import type { Expression, OrderByClause, Ordered } from '../../syntax/nodes.ts';
import { withoutParentheses } from '../../syntax/tree.ts';
import { number } from '../tree/build.ts';
import { isConstant } from '../tree/inspect.ts';
import type { Ordering, Paging } from '../tree/nodes.ts';
import { AN_INTEGER } from './coercion.ts';
import type { Context } from './context.ts';
import { refuse } from './refusal.ts';
import { sqlOf, type Value } from './values.ts';

/** In ORDER BY and GROUP BY, a whole number is the position of a select item. */
export function positionIn(node: Expression): number | undefined {
  return node.kind === 'Literal' && node.type === 'number' && /^\d+$/.test(node.value)
    ? Number(node.value) - 1
    : undefined;
}

export function itemValue(context: Context, node: Expression, selected: readonly Value[] | undefined): Value {
  const position = selected && positionIn(node);
  if (position === undefined) return context.value(node);
  return selected?.[position] ?? refuse(node, `The position ${position + 1}`, 'the query selects fewer items');
}

/** A constant orders nothing, and PostgreSQL would read it as a position. */
export function orderingsOf(context: Context, { items }: OrderByClause, selected?: readonly Value[]): Ordering[] {
  return items.flatMap(({ expression, direction, nulls }) =>
    sqlOf(itemValue(context, withoutParentheses(expression), selected))
      .filter((value) => !isConstant(value))
      .map((value) => ({ value, direction, nulls })),
  );
}

export function pagingOf(context: Context, { limit, offset, fetch }: Ordered): Paging {
  if (fetch?.percent) refuse(fetch, 'FETCH with PERCENT', 'PostgreSQL lacks it');
  const count = (node: Expression | undefined) => node && context.scalar(node, AN_INTEGER).sql;
  const rows = fetch?.count.kind === 'Missing' ? number(1) : count(limit?.count ?? fetch?.count);
  return { limit: rows, withTies: fetch?.withTies, offset: count(offset?.count) };
}

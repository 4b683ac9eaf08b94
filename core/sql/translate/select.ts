import type { Ordered, SelectQuery } from '../../syntax/nodes.ts';
import { cast, column, from, STAR } from '../tree/build.ts';
import { isConstant, signatureOf, visitSql } from '../tree/inspect.ts';
import type { Ordering, Select, SelectItem, Sql } from '../tree/nodes.ts';
import { Block } from './block.ts';
import { Context, type Plan } from './context.ts';
import { declareAll, hasRightJoin } from './from.ts';
import { connectBy } from './hierarchical.ts';
import { itemValue, orderingsOf, pagingOf } from './ordering.ts';
import { memberOf } from './paths.ts';
import { refuse } from './refusal.ts';
import { selectable } from './subqueries.ts';
import { columnsOfValue, sqlOf, type Value } from './values.ts';

/** `ordered` holds the clauses after HAVING, which may stand outside the query's parentheses. */
export function planSelect(
  outer: Context,
  node: SelectQuery,
  likes: readonly Value[] = [],
  ordered: Ordered = node,
): Plan {
  if (node.asOf) refuse(node.asOf, 'AS OF', 'PostgreSQL keeps no history');
  const block = new Block(outer.shared.aliases, outer.block, node.from && hasRightJoin(node.from));
  const context = Context.of(outer.shared, block);
  const fetches = node.from ? declareAll(context, node.from) : [];
  const treeOrder = connectBy(context, node);
  const values = selectedValues(context, node, likes);
  const where = node.where && context.condition(node.where.condition);
  const grouping = node.groupBy?.items.flatMap((item) => groupingOf(itemValue(context, item, values)));
  const having = node.having && context.condition(node.having.condition);
  const orderBy = ordered.orderBy ? orderingsOf(context, ordered.orderBy, values) : treeOrder;
  const paging = pagingOf(context, ordered);
  const names = values
    .map((_, at) => node.select?.items[at]?.alias)
    .map((alias) => (alias?.kind === 'Identifier' ? alias.name : undefined));
  // Paging must count entities and not the rows of their collections, so the collections are then left unfetched.
  const paged =
    (paging.limit ?? paging.offset) !== undefined &&
    fetches.some(({ property }) => property.kind === 'link' && property.many);

  function build(project: Parameters<Plan['build']>[0]): Select {
    const projected = project(context, values, grouping || paged ? [] : fetches);
    const wantsDistinct = node.select?.distinct || (paged && context.shared.dialect === 'hibernate');
    const distinct = wantsDistinct && !projected.deduplicated;
    const hidden =
      distinct && ordered.orderBy ? hiddenItems(context, projected.items, values, orderBy, ordered.orderBy) : [];
    const items = [...projected.items, ...hidden];
    const groupBy = grouping && completeGrouping(block, grouping, [items, having, orderBy]);
    const select: Select = {
      kind: 'select',
      distinct,
      items,
      ...block.finish(where),
      groupBy,
      having,
      orderBy: [...byAlias(orderBy, items), ...(projected.thenBy ?? [])],
      ...paging,
    };
    return from(node, select);
  }
  return { values, names, single: true, build };
}

function selectedValues(context: Context, node: SelectQuery, likes: readonly Value[]): Value[] {
  if (!node.select) {
    return context.binding
      .columnsOf(node)
      .map(({ variable }) => (variable ? memberOf(context, variable, node).value : refuse(node, 'This query')));
  }
  return node.select.items.map((item, at) => {
    const value = selectable(context, context.value(item.expression, likes[at]), item.expression);
    context.shared.results.set(item, value);
    return value;
  });
}

/** PostgreSQL would read a constant as a position. */
function groupingOf(value: Value): Sql[] {
  return columnsOfValue(value).map(({ sql, scalar }) => (isConstant(sql) ? cast(sql, scalar.sql ?? 'text') : sql));
}

const AGGREGATES = new Set(['COUNT', 'SUM', 'AVG', 'MIN', 'MAX']);

function isAggregate(sql: Sql): boolean {
  return sql.kind === 'call' && AGGREGATES.has(sql.name.join());
}

/** Grouping by an entity lets all of it be used, in whichever tables it lies, and so too what it refers to. */
function completeGrouping(block: Block, grouping: readonly Sql[], uses: object): Sql[] {
  const rows = block.rowsDeterminedBy(grouping);
  const columns = new Map(grouping.map((sql) => [signatureOf(sql), sql]));
  for (const used of block.ownColumnsIn(uses, (sql) => !isAggregate(sql))) {
    const row = columns.has(signatureOf(used)) ? undefined : rows.find((each) => each.holds(used.table));
    for (const sql of row?.groupingFor(used) ?? [])
      if (!columns.has(signatureOf(sql))) columns.set(signatureOf(sql), sql);
  }
  return [...columns.values()];
}

/** Under DISTINCT, PostgreSQL orders only by what is selected. What follows from that can be added without harm. */
function hiddenItems(
  context: Context,
  items: readonly SelectItem[],
  values: readonly Value[],
  orderBy: readonly Ordering[],
  clause: { start: number; end: number },
): SelectItem[] {
  const selected = new Set(items.map(({ value }) => signatureOf(value)));
  const known = [...items.map(({ value }) => value), ...values.flatMap(sqlOf)];
  const signatures = new Set(known.map(signatureOf));
  const rows = context.block.rowsDeterminedBy(known);
  return orderBy.flatMap(({ value }) => {
    if (selected.has(signatureOf(value))) return [];
    const isUnknown = (sql: Sql) => !signatures.has(signatureOf(sql));
    let follows = context.block
      .ownColumnsIn(value, isUnknown)
      .every((used) => !isUnknown(used) || rows.some((row) => row.holds(used.table)));
    visitSql(value, (sql) => {
      follows &&= sql !== STAR;
      return sql.kind !== 'subquery' && isUnknown(sql);
    });
    if (!follows)
      refuse(
        value.source ?? clause,
        'With DISTINCT, ordering by what is not selected',
        'one result could have several places',
      );
    return [{ value }];
  });
}

function byAlias(orderBy: readonly Ordering[], items: readonly SelectItem[]): Ordering[] {
  const aliases = new Map(
    items.flatMap(({ value, alias }) => (alias === undefined ? [] : [[signatureOf(value), alias] as const])),
  );
  return orderBy.map((ordering) => {
    const alias = aliases.size > 0 ? aliases.get(signatureOf(ordering.value)) : undefined;
    return alias === undefined
      ? ordering
      : { ...ordering, value: { ...column(undefined, alias), source: ordering.value.source } };
  });
}

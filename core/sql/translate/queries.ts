import type {
  CommonTable as CommonTableNode,
  OrderByClause,
  ParenthesizedQuery,
  Query as QueryNode,
  SetOperation as SetOperationNode,
  WithQuery,
} from '../../syntax/nodes.ts';
import { isSqlText } from '../scalars.ts';
import { cast, from, number, STAR, select, subquery } from '../tree/build.ts';
import type { CommonTable, Ordering, Paging, Query } from '../tree/nodes.ts';
import { commonModel, conform, isNullValue } from './coercion.ts';
import { type Context, commonTableName, type Plan, type Projector, type Relation } from './context.ts';
import { pagingOf, positionIn } from './ordering.ts';
import { refuse } from './refusal.ts';
import { planSelect } from './select.ts';
import { columnNames, keyColumns } from './subqueries.ts';
import { rebuilt, scalarValue, sqlOf, type Value } from './values.ts';

export function planQuery(context: Context, node: QueryNode, likes?: readonly Value[]): Plan {
  switch (node.kind) {
    case 'SelectQuery':
      return planSelect(context, node, likes);
    case 'SetOperation':
      return planSetOperation(context, node, likes);
    case 'ParenthesizedQuery':
      return planParenthesized(context, node, likes);
    case 'WithQuery':
      return planWith(context, node, likes);
    case 'Missing':
      return refuse(node, 'An absent query');
  }
}

function planSetOperation(
  context: Context,
  node: SetOperationNode,
  likes?: readonly Value[],
  afterFirst?: (first: Plan) => void,
): Plan {
  const { operands, order } = liftOrder(context, node);
  const plans: Plan[] = [];
  for (const operand of operands) {
    const plan = operand(plans[0]?.values ?? likes);
    if (plans.push(plan) === 1) afterFirst?.(plan);
  }
  const [{ names, values: firstValues } = refuse(node, 'An absent query')] = plans;
  const values = firstValues.map((first, at) =>
    commonModel(
      context,
      plans.map((plan) => plan.values[at] ?? first),
    ),
  );
  const build = (project: Projector): Query => {
    let positions: readonly number[] = [];
    const alike: Projector = (inner, own) => {
      const aligned = own.map((value, at) => alignedWith(value, values[at] ?? value));
      if (aligned.flatMap(sqlOf).length !== values.flatMap(sqlOf).length)
        refuse(node, 'A set operation whose queries select different things');
      const projected = project(inner, aligned, []);
      positions = projected.positions;
      return projected;
    };
    const queries = plans.map((plan) => plan.build(alike));
    return from<Query>(node, {
      kind: 'setOperation',
      operands: queries,
      operators: node.operators,
      orderBy: byPosition(order, positions),
    });
  };
  return { values, names, single: false, build };
}

function alignedWith(value: Value, model: Value): Value {
  // PostgreSQL makes text of two nulls before it looks at the third query.
  if (isNullValue(value) && model.kind === 'scalar' && model.scalar.sql)
    return scalarValue(cast(sqlOf(value)[0] ?? STAR, model.scalar.sql), model.scalar);
  const aligned = conform(value, model);
  if (aligned.kind === 'scalar' && model.kind === 'scalar') return { ...aligned, scalar: model.scalar };
  if (aligned.kind === 'entity' && model.kind === 'entity') return { ...aligned, selectedAs: model.entity };
  return 'items' in aligned && 'items' in model
    ? { ...aligned, items: aligned.items.map((item, at) => alignedWith(item, model.items[at] ?? item)) }
    : aligned;
}

/** An ordering whose `value` is the index of a selected value. */
type ResultOrder = readonly (Omit<Ordering, 'value'> & { readonly index: number })[];

/** By the grammar an ORDER BY at the end belongs to the last query, where it would do nothing. It is meant for the whole. */
function liftOrder(context: Context, node: SetOperationNode) {
  const last = node.operands.at(-1);
  const paged = last?.kind !== 'SelectQuery' || last.limit || last.offset || last.fetch;
  const order = !paged && last.orderBy ? resultOrder(context, last.orderBy, node) : undefined;
  const operands = node.operands.map(
    (operand) => (likes: readonly Value[] | undefined) =>
      order && operand === last && operand.kind === 'SelectQuery'
        ? planSelect(context, operand, likes, { ...operand, orderBy: undefined })
        : planQuery(context, operand, likes),
  );
  return { operands, order: order ?? [] };
}

/** Undefined unless each item is one of the selected basic values: by position, by result variable or by the same text. */
function resultOrder(context: Context, { items }: OrderByClause, query: QueryNode): ResultOrder | undefined {
  const plain = (span: { start: number; end: number }) =>
    context.shared.text.slice(span.start, span.end).replace(/\s+/g, '');
  const lists = selectsIn(query).map((select) => context.binding.columnsOf(select));
  const order = items.map(({ expression, direction, nulls }) => {
    const text = plain(expression);
    const found = lists.map((columns) =>
      columns.findIndex(
        ({ name, item }) => name.toLowerCase() === text.toLowerCase() || (item && plain(item.expression) === text),
      ),
    );
    return { index: positionIn(expression) ?? found.findLast((index) => index >= 0) ?? -1, direction, nulls };
  });
  const isBasic = ({ index }: { index: number }) =>
    ['basic', 'enum', 'unknown', 'null'].includes(lists[0]?.[index]?.type.kind ?? '');
  return order.every(isBasic) ? order : undefined;
}

function selectsIn(query: QueryNode): QueryNode[] {
  if (query.kind === 'SetOperation') return query.operands.flatMap(selectsIn);
  return query.kind === 'ParenthesizedQuery' || query.kind === 'WithQuery' ? selectsIn(query.query) : [query];
}

function byPosition(order: ResultOrder, positions: readonly number[]): Ordering[] {
  return order.map(({ index, ...rest }) => ({ ...rest, value: number((positions[index] ?? 0) + 1) }));
}

function isOrdered({
  orderBy,
  limit,
  offset,
  fetch,
}: ParenthesizedQuery | (QueryNode & { kind: 'SelectQuery' })): boolean {
  return (orderBy ?? limit ?? offset ?? fetch) !== undefined;
}

function planParenthesized(context: Context, node: ParenthesizedQuery, likes?: readonly Value[]): Plan {
  const { query, orderBy } = node;
  if (!isOrdered(node)) return planQuery(context, query, likes);
  if (query.kind === 'SelectQuery' && !isOrdered(query)) return planSelect(context, query, likes, node);
  const order = orderBy
    ? (resultOrder(context, orderBy, query) ??
      refuse(orderBy, 'Ordering this query by anything but its selected values'))
    : [];
  const plan = planQuery(context, query, likes);
  const build = (project: Projector): Query => {
    let positions: readonly number[] = [];
    const rows = plan.build((inner, values) => {
      const projected = project(inner, values, []);
      positions = projected.positions;
      return projected;
    });
    return paged(context, rows, { ...pagingOf(context, node), orderBy: byPosition(order, positions) });
  };
  return { ...plan, single: false, build };
}

/** Pages a query, from outside if it is paged already. */
export function paged(context: Context, query: Query, paging: Paging): Query {
  if (query.kind === 'with') return { ...query, body: paged(context, query.body, paging) };
  if (query.kind !== 'values' && !query.limit && !query.offset) {
    return { ...query, ...paging, orderBy: paging.orderBy?.length ? paging.orderBy : query.orderBy };
  }
  return select([STAR], {
    from: { kind: 'derived', rows: subquery(query), alias: context.shared.aliases.claim('page') },
    ...paging,
  });
}

function planWith(context: Context, node: WithQuery, likes?: readonly Value[]): Plan {
  const tables = node.tables.map((table) => commonTable(context, table));
  const plan = planQuery(context, node.query, likes);
  const recursive = tables.some((table) => table.recursive);
  return { ...plan, build: (project) => ({ kind: 'with', recursive, tables, body: plan.build(project) }) };
}

function commonTable(context: Context, node: CommonTableNode): CommonTable & { recursive: boolean } {
  const { shared } = context;
  if (node.options) refuse(node.options, 'SEARCH or CYCLE');
  if (node.subquery.kind === 'Missing') return refuse(node, 'An absent query');
  const name = commonTableName(shared, context.textOf(node.name));
  const register = (plan: Plan): Relation => {
    const relation = { name, values: plan.values, columns: columnNames(plan), used: false };
    shared.commonTables.set(node, relation);
    return relation;
  };
  const { query } = node.subquery;
  // A recursive table is known by its first query before the others, which may use it, are translated.
  const plan =
    query.kind === 'SetOperation' ? planSetOperation(context, query, undefined, register) : planQuery(context, query);
  const early = shared.commonTables.get(node);
  const recursive = early?.used ?? false;
  const { columns } = recursive && early ? early : register(plan);
  const body = plan.build((_, values) => keyColumns(recursive ? values.map(inExactType) : values, columns));
  return { name, body, recursive };
}

/** PostgreSQL wants the very same type at every level of a recursion. */
function inExactType(value: Value): Value {
  return rebuilt(value, ({ sql, scalar }) => {
    const plain = value.kind === 'entity' && !isSqlText(scalar.sql);
    return scalar.sql && !plain ? cast(sql, isSqlText(scalar.sql) ? 'text' : scalar.sql) : sql;
  });
}

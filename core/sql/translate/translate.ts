import type { Binding } from '../../analysis/binding.ts';
import { isError, type Problem } from '../../problem.ts';
import type { Node, Query as QueryNode, Root } from '../../syntax/nodes.ts';
import { mappingOf } from '../mapping/mapping.ts';
import type { Mapping, Table } from '../mapping/types.ts';
import type { Shape } from '../shapes.ts';
import { number } from '../tree/build.ts';
import { depthOf } from '../tree/inspect.ts';
import type { Ordering, Query, Statement } from '../tree/nodes.ts';
import { type PrintedSql, printSql } from '../tree/print.ts';
import { Aliases } from './aliases.ts';
import { Block } from './block.ts';
import { type Bulk, translateDelete, translateUpdate } from './bulk.ts';
import { conditionOf } from './conditions.ts';
import { Context, type Shared } from './context.ts';
import { expressionValue } from './expressions.ts';
import { translateInsert } from './insert.ts';
import { mappedOrder } from './mapped-order.ts';
import { type Fetch, Projection } from './projection.ts';
import { paged, planQuery } from './queries.ts';
import { Refusal, refuse } from './refusal.ts';

/** PostgreSQL runs on JavaScript's stack here, and does not survive its overflow. On a stack of 480 KB that comes at a depth of 110 to 150. */
export const MAX_SQL_DEPTH = 100;

/** What `analyze` gives. */
interface Analyzed {
  readonly text: string;
  readonly root: Root;
  readonly problems: readonly Problem[];
  readonly binding: Binding;
}

/** What an EntityManager's query may add to its JPQL. */
export interface TranslateOptions {
  readonly firstResult?: number;
  readonly maxResults?: number;
  readonly lock?: 'UPDATE' | 'SHARE';
}

export interface RowsResult {
  readonly kind: 'rows';
  /** One for each select item. */
  readonly shapes: readonly Shape[];
  readonly fetches: readonly Fetch[];
  /** Whether equal results are to be dropped as they are read, which SQL cannot do when a collection is fetched. */
  readonly distinct: boolean;
}

interface CountResult {
  readonly kind: 'count';
  /** Whether the count is the statement's one row, and not the number of rows that it wrote. */
  readonly selected: boolean;
  readonly tables: readonly Table[];
}

export interface Translation extends PrintedSql {
  readonly statement: Statement;
  readonly result: RowsResult | CountResult;
}

/** Without a translation, `problems` say why: the query's errors, or the construct that PostgreSQL cannot run. */
export function translate(
  analysis: Analyzed,
  options: TranslateOptions = {},
): { translation?: Translation; problems: readonly Problem[] } {
  const errors = analysis.problems.filter(isError);
  if (errors.length > 0) return { problems: errors };
  try {
    const { metamodel } = analysis.binding;
    if (!metamodel) return refuse(analysis.root, 'A query without a schema');
    const { statement, result } = translateStatement(
      rootContext(analysis, mappingOf(metamodel)),
      analysis.root.body,
      options,
    );
    if (depthOf(statement) > MAX_SQL_DEPTH)
      refuse(analysis.root, 'This query', 'its operators and subqueries nest too deeply for PostgreSQL');
    return { translation: { ...printSql(statement), statement, result }, problems: [] };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { start, end } = error.span;
    return { problems: [{ code: 'untranslatable', severity: 'error', message: error.message, start, end, fixes: [] }] };
  }
}

function rootContext({ text, binding }: Analyzed, mapping: Mapping): Context {
  const { base } = binding.grammar;
  const aliases = new Aliases(binding.scopes.flatMap(({ variables }) => variables.map(({ name }) => name)));
  const shared: Shared = {
    text,
    binding,
    mapping,
    aliases,
    dialect: base === 'eclipselink' || base === 'hibernate' ? base : undefined,
    variables: new Map(),
    results: new Map(),
    commonTables: new Map(),
    slots: new Map(),
    steps: { value: expressionValue, condition: conditionOf, query: planQuery },
  };
  return Context.of(shared, new Block(aliases));
}

function translateStatement(
  context: Context,
  node: Node,
  options: TranslateOptions,
): Pick<Translation, 'statement' | 'result'> {
  const counted = ({ statement, ...result }: Bulk) => ({ statement, result: { kind: 'count', ...result } as const });
  switch (node.kind) {
    case 'UpdateStatement':
      return counted(translateUpdate(context, node));
    case 'DeleteStatement':
      return counted(translateDelete(context, node));
    case 'InsertStatement':
      return counted(translateInsert(context, node));
    case 'SelectQuery':
    case 'SetOperation':
    case 'ParenthesizedQuery':
    case 'WithQuery':
      return translateQuery(context, node, options);
    default:
      return refuse(node, 'A part of a statement');
  }
}

function translateQuery(context: Context, node: QueryNode, { firstResult, maxResults, lock }: TranslateOptions) {
  const plan = context.query(node);
  const results: RowsResult[] = [];
  const lockable: string[] = [];
  let query = plan.build((inner, values, fetchJoins) => {
    const projection = new Projection(inner, plan.single);
    const positions: number[] = [];
    const shapes = values.map((value, at) => {
      positions.push(projection.items.length);
      return projection.add(value, results.length === 0 ? plan.names[at] : undefined);
    });
    const fetches: Fetch[] = [];
    const thenBy: Ordering[] = [];
    for (const fetchJoin of fetchJoins) {
      const fetch = projection.fetch(fetchJoin);
      if (!fetch) continue;
      fetches.push(fetch);
      const order = mappedOrder(fetchJoin.property, fetchJoin.member);
      if (order.length > 0) thenBy.push(...fetchJoin.owner.key.map((value) => ({ value })), ...order);
    }
    // Hibernate never repeats a result for the sake of a fetched collection.
    const once =
      (node.kind === 'SelectQuery' && node.select?.distinct) ||
      (inner.shared.dialect === 'hibernate' && values.length === 1);
    const distinct = once && fetches.some(({ property }) => property.kind === 'link' && property.many);
    results.push({ kind: 'rows', shapes, fetches, distinct });
    lockable.push(
      ...inner.block.rows.flatMap(({ row }) =>
        row.table && inner.block.joins[0] === row.join ? [row.join.alias] : [],
      ),
    );
    return { items: projection.items, positions, deduplicated: distinct, thenBy };
  });
  if (firstResult || maxResults !== undefined) {
    query = paged(context, query, {
      offset: firstResult ? number(firstResult) : undefined,
      limit: maxResults === undefined ? undefined : number(maxResults),
    });
  }
  return {
    statement: lock ? locked(query, lock, lockable) : query,
    result: results[0] ?? refuse(node, 'An absent query'),
  };
}

/** PostgreSQL locks only rows that it returns as they are stored. */
function locked(query: Query, mode: 'UPDATE' | 'SHARE', aliases: readonly string[]): Query {
  if (query.kind !== 'select' || query.distinct || query.groupBy || aliases.length === 0) return query;
  const plain = query.items.every(({ value }) => value.kind === 'column');
  return plain ? { ...query, lock: { mode, of: query.from?.kind === 'table' ? undefined : aliases } } : query;
}

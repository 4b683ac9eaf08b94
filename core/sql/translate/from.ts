import type { Declaration, Expression, FromClause, FunctionCall, Join } from '../../syntax/nodes.ts';
import { withoutParentheses } from '../../syntax/tree.ts';
import { targetOf } from '../mapping/columns.ts';
import type { EntityMapping, Property } from '../mapping/types.ts';
import { undelimited } from '../names.ts';
import { UNKNOWN_SCALAR } from '../scalars.ts';
import { and, column, subquery, table } from '../tree/build.ts';
import type { FromItem, JoinType, Sql } from '../tree/nodes.ts';
import type { Context, FetchJoin, Relation } from './context.ts';
import { guarded } from './guards.ts';
import { isInner, JoinNode, joined } from './joins.ts';
import { type JoinOptions, joinById, joinLink, joinRange } from './members.ts';
import { idSignature, propertyOf } from './navigation.ts';
import { navigate, treatTarget } from './paths.ts';
import { refuse } from './refusal.ts';
import { columnNames, keyColumns } from './subqueries.ts';
import { type Member, rebuilt, scalarValue, type Value } from './values.ts';

/** Many more would overflow PostgreSQL's stack. */
export const MAX_DECLARATIONS = 150;

interface Declared {
  /** Undefined for an embeddable, which lies in a row that is there already. */
  readonly join?: JoinNode;
  readonly member: Member;
  /** The association that it joins, under which a path may find this join. */
  readonly signature?: string;
  readonly fetch?: Omit<FetchJoin, 'member'>;
}

export function hasRightJoin({ declarations }: FromClause): boolean {
  return declarations.some(({ joins }) => joins.some(keepsRightSide));
}

function keepsRightSide({ type }: Join): boolean {
  return type === 'RIGHT' || type === 'FULL';
}

/** Fills the block's FROM, and returns its fetch joins. */
export function declareAll(context: Context, clause: FromClause): FetchJoin[] {
  const count = clause.declarations.reduce((sum, { joins }) => sum + 1 + joins.length, 0);
  if (count > MAX_DECLARATIONS) refuse(clause, `A FROM clause with more than ${MAX_DECLARATIONS} variables`);
  const { joins } = context.block;
  return clause.declarations.flatMap((root) => {
    const before = joins.length;
    const fetches = [root, ...root.joins].flatMap((declaration) => declare(context, declaration));
    // A comma binds more loosely than JOIN, which only a right or full join can show.
    if (before > 0 && root.joins.some(keepsRightSide)) joins.push(enclosed(joins.splice(before)));
    return fetches;
  });
}

function enclosed(nodes: readonly JoinNode[]): JoinNode {
  const group = new JoinNode('CROSS', '', () => {
    const [first, ...rest] = nodes.flatMap((node) => node.flatten());
    if (!first) throw new Error('A group of joins is empty.');
    return joined(first.item, rest);
  });
  group.holds = (alias) => nodes.some((node) => node.holds(alias));
  return group;
}

function declare(context: Context, node: Declaration): FetchJoin[] {
  const { block, shared, binding } = context;
  const variable = binding.variableOf(node);
  const type: JoinType = node.kind === 'Join' ? node.type : 'INNER';
  const guards: Sql[] = [];
  // An outer join keeps the rows whose path has no value, so what the path requires belongs in its ON.
  const sourceContext = context.with({ absent: isInner(type) ? 'drop' : 'null', mismatch: guards });
  const { join, member, signature, fetch } = sourceOf(sourceContext, node, {
    type,
    variable: variable.name || undefined,
  });
  shared.variables.set(variable, member);
  const on = node.kind === 'Join' ? node.on : undefined;
  if (!join) {
    if (on && !isInner(type)) refuse(on, 'ON in an outer join to an embeddable');
    block.guards.push(...(isInner(type) ? guards : []), ...(on ? [context.condition(on.condition)] : []));
    return [];
  }
  join.source = { start: node.start, end: node.kind === 'Join' ? node.end : (node.alias ?? node.source).end };
  join.link.push(...guarded(guards, undefined, join.link));
  if (on) join.setCondition(onCondition(context, join, on.condition));
  const plain = !on && guards.length === 0 && isInner(type) && !block.hasRightJoin;
  if (signature && plain) block.share(signature, { join, member, block });
  const isRoot = node.kind !== 'Join' && block.joins.length > 0 && !signature && !variable.attribute;
  if (isRoot) block.guards.push(...join.link.splice(0));
  block.joins.push(join);
  return fetch && node.kind === 'Join' && node.fetch ? [{ ...fetch, member }] : [];
}

/** A path in ON that has no value fails the condition, and never drops a row that an outer join must keep. */
function onCondition(context: Context, join: JoinNode, node: Expression): Sql {
  const guards: Sql[] = [];
  const absent = isInner(join.type) && !context.block.hasRightJoin ? 'drop' : guards;
  const condition = context.with({ joining: join, absent }).condition(node);
  return and(...guarded(guards, condition, []));
}

function sourceOf(context: Context, node: Declaration, options: JoinOptions): Declared {
  let source = withoutParentheses(node.source);
  let subtype: EntityMapping | undefined;
  for (; source.kind === 'Treat'; source = source.expression) subtype ??= treatTarget(context, source);
  if (source.kind === 'Subquery') {
    const plan = context.query(source.query);
    const columns = columnNames(plan);
    const rows = subquery(plan.build((_, values) => keyColumns(values, columns)));
    const lateral = 'lateral' in node && node.lateral;
    return derived(context, { values: plan.values, columns }, options, (alias) => ({
      kind: 'derived',
      rows,
      alias,
      lateral,
    }));
  }
  if (source.kind === 'FunctionCall' && source.name === 'TABLE') return rawTable(context, source, options);
  if (source.kind === 'FunctionCall' && !context.binding.functionOf(source)?.navigable)
    return refuse(source, `${source.name} in FROM`);
  if (source.kind !== 'Path') return associated(context, context.value(source), { ...options, subtype }, source);
  const reference = context.binding.referenceOf(source);
  if (reference.kind === 'entity')
    return joinRange(context.block, subtype ?? context.shared.mapping.entity(reference.entity), options);
  const relation = reference.kind === 'commonTable' ? context.shared.commonTables.get(reference.table) : undefined;
  if (relation) {
    relation.used = true;
    return derived(context, relation, options, (alias) => table(relation.name, alias));
  }
  if (reference.kind !== 'navigation')
    return refuse(source, context.textOf(source), 'the schema does not say what it is');
  const { value, parent } = navigate(context, source, reference);
  const fullByTable =
    node.kind === 'Join' && node.type === 'FULL' && value.kind === 'link' && value.link.table && targetOf(value.link);
  if (fullByTable && node.on) refuse(node.on, 'ON in a full join through a join table');
  const last = reference.attributes.at(-1);
  const property = parent && last && propertyOf(context, parent, last);
  const owner = parent?.kind === 'embedded' ? parent.place.owner : parent?.kind === 'entity' ? parent : undefined;
  const path = owner && property && pathTo(property, owner.entity.family);
  return {
    ...associated(context, value, { ...options, subtype }, source),
    fetch: path && { owner, property, path },
  };
}

function rawTable(context: Context, node: FunctionCall, options: JoinOptions): Declared {
  const wanted = node.args[0]?.kind === 'Literal' ? undelimited(node.args[0].value).toLowerCase() : undefined;
  const found = context.shared.mapping.tables.find(({ name }) => name.toLowerCase() === wanted);
  if (!found) return refuse(node, context.textOf(node), 'the database has only the tables that the schema maps');
  const alias = context.shared.aliases.forVariable(options.variable, found.name);
  const columns = new Map(
    found.columns.map(({ name }) => [name.toLowerCase(), scalarValue(column(alias, name), UNKNOWN_SCALAR)]),
  );
  const join = new JoinNode(options.type, alias, () => table(found.name, alias));
  return { join, member: { value: { kind: 'tuple', items: [...columns.values()] }, columns } };
}

function associated(context: Context, value: Value, options: JoinOptions, source: Expression): Declared {
  const { block } = context;
  if (value.kind === 'link') return joinLink(block, value.link, value.owner.key, options);
  if (value.kind === 'embedded') return { member: { value } };
  if (value.kind !== 'entity')
    return refuse(source, `A join to ${context.textOf(source)}`, 'it is not an association of the schema');
  return {
    ...joinById(block, value.entity, value.key, options),
    signature: options.subtype ? undefined : idSignature(value),
  };
}

function derived(
  context: Context,
  { values, columns }: Pick<Relation, 'values' | 'columns'>,
  options: JoinOptions,
  item: (alias: string) => FromItem,
): Declared {
  const alias = context.shared.aliases.forVariable(options.variable, 'subquery');
  let next = 0;
  const items = values.map((value) => rebuilt(value, () => column(alias, columns[next++] ?? '')));
  return { join: new JoinNode(options.type, alias, () => item(alias)), member: { value: { kind: 'tuple', items } } };
}

/** The names that lead to a property from whichever of the entities has it. */
function pathTo(
  wanted: Property,
  holders: readonly { properties: ReadonlyMap<string, Property> }[],
): string[] | undefined {
  for (const [name, property] of holders.flatMap(({ properties }) => [...properties])) {
    const rest = property === wanted ? [] : property.kind === 'embedded' ? pathTo(wanted, [property]) : undefined;
    if (rest) return [name, ...rest];
  }
  return undefined;
}

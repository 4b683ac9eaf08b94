import type { Navigation, Variable } from '../../analysis/binding.ts';
import type { Path, SelectQuery } from '../../syntax/nodes.ts';
import type { EntityMapping } from '../mapping/types.ts';
import { binary, call, cast, column, pairwiseEqual, row, select, subquery, table } from '../tree/build.ts';
import type { Ordering, Query, Sql } from '../tree/nodes.ts';
import { Block } from './block.ts';
import { Context, commonTableName } from './context.ts';
import { JoinNode } from './joins.ts';
import { type Joined, joinById, joinLink, joinRange } from './members.ts';
import { orderingsOf } from './ordering.ts';
import { navigate } from './paths.ts';
import { refuse } from './refusal.ts';
import { sqlOf } from './values.ts';

/** EclipseLink's CONNECT BY, over the entities of one variable. */
interface Walk {
  readonly context: Context;
  readonly node: SelectQuery;
  readonly path: Path;
  readonly reference: Navigation;
  readonly variable: Variable;
  readonly entity: EntityMapping;
  /** The recursive query. Beside the id, it has each row's `place` in the order and the `trail` of ids that led to it. */
  readonly name: string;
  readonly ids: readonly string[];
}

/** Joins a recursive query with a row for each entity that is reached, and returns the order of ORDER SIBLINGS BY. */
export function connectBy(context: Context, node: SelectQuery): Ordering[] {
  if (!node.connectBy) return node.startWith ? refuse(node.startWith, 'START WITH without CONNECT BY') : [];
  const { shared } = context;
  const path = node.connectBy.expression;
  const reference = path.kind === 'Path' ? context.binding.referenceOf(path) : undefined;
  const variable = reference?.kind === 'navigation' ? reference.variable : undefined;
  const member = variable && shared.variables.get(variable);
  if (path.kind !== 'Path' || reference?.kind !== 'navigation' || !variable || member?.value.kind !== 'entity') {
    return refuse(path, 'CONNECT BY with anything but an association');
  }
  const { entity, key } = member.value;
  const [name, alias] = [commonTableName(shared, 'tree'), shared.aliases.claim('walk')];
  const ids = key.map((_, at) => (at === 0 ? 'id' : `id${at + 1}`));
  const walk = { context, node, path, reference, variable, entity, name, ids };
  const body: Query = { kind: 'setOperation', operands: [firstLevel(walk), nextLevel(walk)], operators: ['UNION ALL'] };
  shared.variables.set(variable, member);

  const all = select(columnsOf(name, [...ids, 'place']), { from: table(name) });
  const rows = subquery({
    kind: 'with',
    recursive: true,
    tables: [{ name, columns: [...ids, 'place', 'trail'], body }],
    body: all,
  });
  const join = new JoinNode('INNER', alias, () => ({ kind: 'derived', rows, alias }));
  join.link.push(...pairwiseEqual(columnsOf(alias, ids), key));
  context.block.joins.push(join);
  return node.orderSiblingsBy && !node.groupBy && !node.select?.distinct ? [{ value: column(alias, 'place') }] : [];
}

function columnsOf(alias: string, names: readonly string[]): Sql[] {
  return names.map((name) => column(alias, name));
}

function levelContext({ context: { shared, block } }: Walk): Context {
  return Context.of(shared, new Block(shared.aliases, block.parent));
}

/** Lets the variable stand for this level's entity. */
function enter({ node, variable }: Walk, level: Context, { join, member }: Joined) {
  level.block.joins.push(join);
  level.shared.variables.set(variable, member);
  const id = sqlOf(member.value);
  const orderBy = [
    ...(node.orderSiblingsBy ? orderingsOf(level, node.orderSiblingsBy) : []),
    ...id.map((value) => ({ value })),
  ];
  const rank: Sql = { kind: 'windowed', call: call('ROW_NUMBER'), over: { partitionBy: [], orderBy } };
  return { id, rank, mark: cast(row(id), 'text') };
}

function firstLevel(walk: Walk): Query {
  const level = levelContext(walk);
  const { id, rank, mark } = enter(walk, level, joinRange(level.block, walk.entity, { type: 'INNER' }));
  const start = walk.node.startWith && level.condition(walk.node.startWith.condition);
  return select([...id, { kind: 'array', items: [rank] }, { kind: 'array', items: [mark] }], level.block.finish(start));
}

function nextLevel(walk: Walk): Query {
  const level = levelContext(walk);
  const above = level.shared.aliases.claim('parent');
  level.block.joins.push(new JoinNode('INNER', above, () => table(walk.name, above)));
  const key = columnsOf(above, walk.ids);
  level.shared.variables.set(walk.variable, { value: { kind: 'entity', entity: walk.entity, key, nullable: false } });
  const { id, rank, mark } = enter(walk, level, childrenOf(walk, level));
  const trail = column(above, 'trail');
  // A walk that comes back to an entity ends there.
  const isNew = binary(mark, '<>', { kind: 'quantified', quantifier: 'ALL', operand: trail });
  return select(
    [...id, binary(column(above, 'place'), '||', rank), binary(trail, '||', mark)],
    level.block.finish(isNew),
  );
}

function childrenOf({ path, reference, entity }: Walk, level: Context): Joined {
  const { value } = navigate(level, path, reference);
  const options = { type: 'INNER' } as const;
  const byLink = value.kind === 'link' ? joinLink(level.block, value.link, value.owner.key, options) : undefined;
  const joined = value.kind === 'entity' ? joinById(level.block, value.entity, value.key, options) : byLink;
  const child = joined?.member.value;
  return joined && child?.kind === 'entity' && child.entity.root === entity.root
    ? joined
    : refuse(path, 'CONNECT BY with an association to another entity');
}

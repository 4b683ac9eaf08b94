import type { SelectQuery } from '../../syntax/nodes.ts';
import { binary, call, column, not, pairwiseEqual, select, subquery, table } from '../tree/build.ts';
import { CYCLE_MARK, type Ordering, type Query, type Sql } from '../tree/nodes.ts';
import { Block } from './block.ts';
import { Context, commonTableName } from './context.ts';
import { JoinNode } from './joins.ts';
import { joinById, joinLink, joinRange } from './members.ts';
import { orderingsOf } from './ordering.ts';
import { navigate } from './paths.ts';
import { refuse } from './refusal.ts';
import { type EntityValue, sqlOf, type Value } from './values.ts';

/**
 * EclipseLink's CONNECT BY, as a join to a recursive query with a row for each entity that is reached. Returns the
 * order of a walk in depth. A walk that comes back to an entity ends there.
 */
export function connectBy(context: Context, node: SelectQuery): Ordering[] {
  const { shared, binding } = context;
  if (!node.connectBy) return node.startWith ? refuse(node.startWith, 'START WITH without CONNECT BY') : [];
  const path = node.connectBy.expression;
  const reference = path.kind === 'Path' ? binding.referenceOf(path) : undefined;
  const variable = reference?.kind === 'navigation' ? reference.variable : undefined;
  const member = variable && shared.variables.get(variable);
  if (path.kind !== 'Path' || reference?.kind !== 'navigation' || !variable || member?.value.kind !== 'entity') {
    return refuse(path, 'CONNECT BY with anything but an association');
  }
  const { entity, key } = member.value;
  const name = commonTableName(shared, 'tree');
  const ids = key.map((_, at) => (at === 0 ? 'id' : `id${at + 1}`));
  const idsIn = (alias: string) => ids.map((id) => column(alias, id));

  /** One level: the ids, and the place among all the rows. */
  const level = (
    block: Block,
    value: Value,
    above: string | undefined,
    where: (context: Context) => Sql | undefined,
  ): Query => {
    const inner = Context.of(shared, block);
    shared.variables.set(variable, { value });
    const condition = where(inner);
    const siblings = node.orderSiblingsBy ? orderingsOf(inner, node.orderSiblingsBy) : [];
    const orderBy = [...siblings, ...sqlOf(value).map((id) => ({ value: id }))];
    const rank: Sql = { kind: 'windowed', call: call('ROW_NUMBER'), over: { partitionBy: [], orderBy } };
    const place = above ? binary(column(above, 'place'), '||', rank) : ({ kind: 'array', items: [rank] } as const);
    return select([...sqlOf(value), place], block.finish(condition));
  };

  const top = new Block(shared.aliases, context.block.parent);
  const start = joinRange(top, entity, { type: 'INNER' });
  top.joins.push(start.join);
  const first = level(
    top,
    start.member.value,
    undefined,
    (inner) => node.startWith && inner.condition(node.startWith.condition),
  );

  const below = new Block(shared.aliases, context.block.parent);
  const above = shared.aliases.claim('parent');
  below.joins.push(new JoinNode('INNER', above, () => table(name, above)));
  const parent: EntityValue = { kind: 'entity', entity, key: idsIn(above), nullable: false };
  shared.variables.set(variable, { value: parent });
  const { value: step } = navigate(Context.of(shared, below), path, reference);
  const child =
    step.kind === 'link'
      ? joinLink(below, step.link, step.owner.key, { type: 'INNER' })
      : step.kind === 'entity'
        ? joinById(below, step.entity, step.key, { type: 'INNER' })
        : undefined;
  if (child?.member.value.kind !== 'entity' || child.member.value.entity.root !== entity.root)
    return refuse(path, 'CONNECT BY with an association to another entity');
  below.joins.push(child.join);
  const next = level(below, child.member.value, above, () => undefined);

  shared.variables.set(variable, member);
  const body: Query = { kind: 'setOperation', operands: [first, next], operators: ['UNION ALL'] };
  const all = select([...idsIn(name), column(name, 'place')], {
    from: table(name),
    where: not(column(name, CYCLE_MARK)),
  });
  const rows = subquery({
    kind: 'with',
    recursive: true,
    tables: [{ name, columns: [...ids, 'place'], body, cycle: ids }],
    body: all,
  });
  const alias = shared.aliases.claim('walk');
  const join = new JoinNode('INNER', alias, () => ({ kind: 'derived', rows, alias }));
  join.link.push(...pairwiseEqual(idsIn(alias), key));
  context.block.joins.push(join);
  return node.groupBy || node.select?.distinct || !node.orderSiblingsBy ? [] : [{ value: column(alias, 'place') }];
}

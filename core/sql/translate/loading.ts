import type { SqlText } from '../conversion.ts';
import { keyParts } from '../mapping/columns.ts';
import type { EntityMapping, Link, Property } from '../mapping/types.ts';
import type { EntityShape, Shape } from '../shapes.ts';
import { bound, isIn, row } from '../tree/build.ts';
import type { Ordering, Select, Sql } from '../tree/nodes.ts';
import { Aliases } from './aliases.ts';
import { Block } from './block.ts';
import { mappedOrder } from './mapped-order.ts';
import { joinLink, joinRange } from './members.ts';
import { Projection } from './projection.ts';
import { rowValue } from './values.ts';

/** The statements with which an EntityManager loads entities and their collections. */

function newSelect() {
  const block = new Block(new Aliases());
  const projection = new Projection({ block, absent: 'drop', mismatch: 'drop' }, true);
  const finish = (where?: Sql, orderBy?: Ordering[]): Select => ({
    kind: 'select',
    items: projection.items,
    ...block.finish(where),
    orderBy,
  });
  return { block, projection, finish };
}

/** The instances with these ids, of whichever subtype. */
export function selectEntities(
  entity: EntityMapping,
  ids: readonly (readonly SqlText[])[],
): { statement: Select; shape: EntityShape } {
  const { block, projection, finish } = newSelect();
  const range = joinRange(block, entity, { type: 'INNER' });
  block.joins.push(range.join);
  const shape = projection.entity(rowValue(range.row, false));
  const wanted = ids.map((id) =>
    row(keyParts(entity.key).map(({ column }, at) => bound(id[at] ?? null, column.type.name))),
  );
  return { statement: finish(isIn(row(range.row.key), wanted)), shape };
}

/** The members of one owner's collection, in the order that its mapping gives. */
export function selectLink(
  link: Link & Property,
  ownerId: readonly SqlText[],
): { statement: Select; element: Shape; key?: Shape } {
  const { block, projection, finish } = newSelect();
  const id = link.ownerColumns.map(({ type }, at) => bound(ownerId[at] ?? null, type.name));
  const { join, member } = joinLink(block, link, id, { type: 'INNER' });
  block.joins.push(join);
  const [element, key] = [projection.add(member.value), member.key && projection.add(member.key())];
  return { statement: finish(undefined, mappedOrder(link, member)), element, key };
}

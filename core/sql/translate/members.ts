import type { Column, EntityMapping, Link, TableLink, TargetLink } from '../mapping/types.ts';
import { column, pairwiseEqual, table } from '../tree/build.ts';
import type { JoinType, Sql } from '../tree/nodes.ts';
import type { Block } from './block.ts';
import { EntityRow } from './entity-row.ts';
import { isInner, JoinNode } from './joins.ts';
import { type EntityValue, type Member, type Place, rowValue, scalarValue, storedValue, type Value } from './values.ts';

export interface JoinOptions {
  readonly type: JoinType;
  /** The JPQL variable that it gets. */
  readonly variable?: string;
  /** The subtype that TREAT narrows it to. */
  readonly subtype?: EntityMapping;
  /** Whether the ids in a join table are enough for now. */
  readonly idsOnly?: boolean;
}

/** A join that is not yet in its block's FROM. */
export interface Joined {
  readonly join: JoinNode;
  readonly member: Member;
}

function isNullable(block: Block, type: JoinType): boolean {
  return block.hasRightJoin || !isInner(type);
}

function newRow(
  block: Block,
  entity: EntityMapping,
  options: JoinOptions & { anchor?: Column; via?: readonly Sql[] },
): EntityRow {
  const { type, variable, anchor, via } = options;
  const alias = block.aliases.forVariable(variable, entity.type.name);
  const row = new EntityRow(entity, block.aliases, { alias, type, anchor, selfContained: block.hasRightJoin });
  block.rows.push({ row, via });
  return row;
}

/** All instances of an entity. */
export function joinRange(
  block: Block,
  entity: EntityMapping,
  options: JoinOptions & { anchor?: Column },
): Joined & { row: EntityRow } {
  const row = newRow(block, entity, options);
  row.join.link.push(...row.restriction);
  return { row, join: row.join, member: { value: rowValue(row, isNullable(block, options.type)) } };
}

/** The entity with an id. */
export function joinById(
  block: Block,
  entity: EntityMapping,
  id: readonly Sql[],
  options: JoinOptions,
): Joined & { row: EntityRow } {
  const row = newRow(block, options.subtype ?? entity, { ...options, via: id });
  row.join.link.push(...pairwiseEqual(row.key, id), ...(options.subtype ? row.restriction : []));
  return { row, join: row.join, member: { value: rowValue(row, isNullable(block, options.type)) } };
}

/** The members of a collection, or the target of a to-one association that has no column in its owner's row. */
export function joinLink(block: Block, link: Link, ownerId: readonly Sql[], options: JoinOptions): Joined {
  const { join, place, value } = link.table
    ? throughTable(block, link, ownerId, options)
    : throughTarget(block, link, ownerId, options);
  const { key, order } = link;
  const keyValue = () => {
    if (key?.kind === 'attribute') return keyAttribute(value, key.name);
    const stored = key ? storedValue(key, place) : value;
    return stored.kind === 'entity' ? { ...stored, nullable: place.nullable, associated: false } : stored;
  };
  return { join, member: { value, key: key && keyValue, index: order && place.column(order) } };
}

function throughTarget(block: Block, link: TargetLink, ownerId: readonly Sql[], options: JoinOptions) {
  const entity = options.subtype ?? link.target;
  const row = newRow(block, entity, { ...options, anchor: link.ownerColumns[0], via: link.many ? undefined : ownerId });
  row.join.link.push(
    ...pairwiseEqual(
      link.ownerColumns.map((owner) => row.column(owner)),
      ownerId,
    ),
    ...row.restriction,
  );
  const value = rowValue(row, isNullable(block, options.type));
  return { join: row.join, place: placeOf(value, row), value };
}

function throughTable(
  block: Block,
  link: TableLink,
  ownerId: readonly Sql[],
  options: JoinOptions,
): { join: JoinNode; place: Place; value: Value } {
  const {
    element,
    table: { name },
    partial,
  } = link;
  const alias = block.aliases.forVariable(element.kind === 'reference' ? undefined : options.variable, name);
  const join = new JoinNode(options.type, alias, () => table(name, alias));
  const place: Place = { column: (wanted) => column(alias, wanted.name), nullable: isNullable(block, options.type) };
  join.link.push(...pairwiseEqual(link.ownerColumns.map(place.column), ownerId));
  const value = storedValue(element, place);
  if (value.kind !== 'entity') return { join, place, value };
  const narrowed = options.subtype ?? (partial ? value.entity : undefined);
  const needsRow = !options.idsOnly || narrowed || link.key?.kind === 'attribute';
  if (!needsRow) return { join, place, value: { ...value, associated: false } };
  const { row } = joinById(block, value.entity, value.key, {
    type: 'INNER',
    variable: options.variable,
    subtype: narrowed,
  });
  const target = { place, value: rowValue(row, place.nullable) };
  if (options.type === 'RIGHT' || options.type === 'FULL') {
    // It is the targets that are all kept, and not the rows of the join table.
    [join.type, row.join.type] = [options.type === 'RIGHT' ? 'INNER' : 'LEFT', options.type];
    block.joins.push(join);
    return { ...target, join: row.join };
  }
  row.join.total = !narrowed;
  join.children.push(row.join);
  return { ...target, join };
}

export function placeOf(owner: EntityValue, row: EntityRow): Place {
  const { only, nullable } = owner;
  const read = (wanted: Column): Sql =>
    only ? { kind: 'case', branches: [{ when: only, result: row.column(wanted) }] } : row.column(wanted);
  return { column: read, nullable, owner };
}

/** The id of an entity as a value of its own, without the entity's row. */
export function idValue(value: EntityValue): Value {
  const { entity, key, nullable } = value;
  const [sql] = key;
  if (entity.key.kind === 'simple' && sql) return scalarValue(sql, entity.key.scalar);
  const ids = [...entity.properties.values()].filter(({ attribute }) => attribute.definition.id);
  const [only] = ids;
  if (only?.kind === 'reference' && ids.length === 1)
    return idValue({ kind: 'entity', entity: only.target, key, nullable });
  return only?.kind === 'embedded' && ids.length === 1
    ? storedValue(only, keyPlace(value))
    : { ...value, idOnly: true };
}

/** Has only the columns of the id. */
export function keyPlace(owner: EntityValue): Place {
  const { entity, key, nullable } = owner;
  return {
    column: (wanted) => key[entity.keyColumns.indexOf(wanted)] ?? column(undefined, wanted.name),
    nullable,
    owner,
  };
}

function keyAttribute(element: Value, name: string): Value {
  if (element.kind !== 'entity' || !element.row) return element;
  const property = element.entity.properties.get(name);
  if (!property || property.kind === 'link' || property.kind === 'unmapped') return idValue(element);
  const key = storedValue(property, placeOf(element, element.row));
  return key.kind === 'entity' ? { ...key, associated: false } : key;
}

import type { Span } from '../../problem.ts';
import type { Attribute } from '../../schema/types.ts';
import { columnsOf } from '../mapping/columns.ts';
import type { EntityMapping, Property } from '../mapping/types.ts';
import { isNull, row as rowOf, when } from '../tree/build.ts';
import { columnsIn, signatureOf } from '../tree/inspect.ts';
import type { Sql } from '../tree/nodes.ts';
import type { PathJoin } from './block.ts';
import { type Context, type Fallback, type Position, requireFor } from './context.ts';
import type { EntityRow } from './entity-row.ts';
import { isPresent } from './guards.ts';
import { isInner } from './joins.ts';
import { type Joined, joinById, joinLink, keyPlace, placeOf } from './members.ts';
import { refuse } from './refusal.ts';
import { type EntityValue, type LinkValue, type Member, type Place, sqlOf, storedValue, type Value } from './values.ts';

/** An entity whose row is in FROM. */
type Located = EntityValue & { readonly row: EntityRow };

export function idSignature({ entity, key }: EntityValue): string {
  return `${entity.type.name} ${signatureOf(key)}`;
}

function linkSignature({ link, owner }: LinkValue): string {
  const columns = link.ownerColumns.map(({ label, name }) => `${label} ${name}`);
  return `${link.attribute.name} ${link.table?.name} ${columns} ${signatureOf(owner.key)}`;
}

/** The join for a step of a path, which starts as an outer join. Paths with the same step share it. */
function pathJoin(
  context: Position,
  signature: string,
  from: readonly Sql[],
  span: Span | undefined,
  make: () => Joined,
): PathJoin {
  const { block, joining } = context;
  const known = block.shared(signature);
  if (known) return known;
  const { join, member } = make();
  join.source = span && { start: span.start, end: span.end };
  const hangsOnJoin = joining && columnsIn(from).some(({ table }) => joining.holds(table));
  (hangsOnJoin ? joining.children : block.joins).push(join);
  const made = { join, member, block: hangsOnJoin ? undefined : block };
  block.share(signature, made);
  return made;
}

/** Sees to it that the join finds a row, and tells whether later steps can count on that. */
function demand(context: Position, { join, block }: PathJoin, fallback: Fallback, key: readonly Sql[]): boolean {
  const certain = block !== undefined && !block.hasRightJoin;
  if (certain && isInner(join.type)) return true;
  if (fallback === 'drop' && block === context.block && certain) join.type = 'INNER';
  else requireFor(context, fallback, isPresent(key));
  return fallback === 'drop';
}

/** What happens to a row for which a path goes on from this value and finds it null. */
function fallbackAt(context: Position, { associated, treated }: EntityValue): Fallback {
  if (!associated) return 'null';
  return treated ? context.mismatch : context.absent;
}

const pathJoins = new WeakMap<EntityRow, PathJoin>();

/** Brings an entity's row into FROM. A path that goes `through` it loses the rows where it is null; one that ends keeps them. */
export function locate(context: Position, value: EntityValue, through: boolean, span?: Span): Located {
  const { entity, key, nullable } = value;
  const make = () => joinById(context.block, entity, key, { type: nullable ? 'LEFT' : 'INNER' });
  const step = value.row ? pathJoins.get(value.row) : pathJoin(context, idSignature(value), key, span, make);
  const row = value.row ?? (step?.member.value.kind === 'entity' ? step.member.value.row : undefined);
  if (!row) throw new Error(`No row was joined for ${entity.type.name}.`);
  const fallback = through && nullable ? fallbackAt(context, value) : 'null';
  const present = step ? demand(context, step, fallback, row.key) : false;
  return {
    ...value,
    row,
    key: value.row ? key : row.key,
    nullable: nullable && !present,
    associated: !through && value.associated,
  };
}

/** Goes through an entity for its id alone, which needs no join. */
export function passThrough(context: Context, value: EntityValue, span: Span): EntityValue {
  if (!value.nullable || !value.associated) return value;
  if (value.row) return locate(context, value, true, span);
  const fallback = fallbackAt(context, value);
  requireFor(context, fallback, isNull(rowOf(value.key), true));
  return { ...value, nullable: fallback !== 'drop', associated: false };
}

/** The target of a to-one association that lies in other rows. Any other value stays as it is. */
export function settle(context: Context, value: Value, span: Span): Value {
  if (value.kind !== 'link' || value.link.many) return value;
  const { link, owner } = value;
  const step = pathJoin(context, linkSignature(value), owner.key, span, () =>
    joinLink(context.block, link, owner.key, { type: 'LEFT' }),
  );
  const target = step.member.value;
  if (target.kind !== 'entity' || !target.row) return target;
  pathJoins.set(target.row, step);
  return { ...target, associated: true, treated: owner.treated };
}

/** Joins a collection that a dialect lets stand for its members. `narrow` picks some of them, and makes a join of its own. */
export function implicitMember(
  context: Context,
  value: LinkValue,
  span: Span,
  narrow?: (member: Member) => Sql,
): Member {
  const { link, owner } = value;
  const signature = `${linkSignature(value)} ${narrow ? context.shared.text.slice(span.start, span.end) : ''}`;
  const step = pathJoin(context, signature, owner.key, span, () => {
    const joined = joinLink(context.block, link, owner.key, { type: 'LEFT' });
    if (narrow) joined.join.setCondition(narrow(joined.member));
    return joined;
  });
  const [ownerColumn] = step.join.link.flatMap((condition) => columnsIn(condition));
  demand(context, step, context.absent, ownerColumn ? [ownerColumn] : sqlOf(step.member.value));
  return step.member;
}

/** One step of a path. `span` is the path up to `value`. A to-one link is left for `settle`, or for a JOIN. */
export function attributeOf(context: Context, value: Value, attribute: Attribute, span: Span): Value {
  const from =
    value.kind === 'link' && value.link.many
      ? implicitMember(context, value, span).value
      : settle(context, value, span);
  const property = propertyOf(context, from, attribute);
  if (!property || (from.kind !== 'embedded' && from.kind !== 'entity'))
    return refuse(span, `The attribute ${attribute.name} of ${context.textOf(span)}`);
  if (property.kind === 'unmapped')
    return refuse(span, `${attribute.owner.name}.${attribute.name}`, `it ${property.reason}`);
  const place = from.kind === 'embedded' ? from.place : entityPlace(context, from, property, span);
  if (property.kind !== 'link') return storedValue(property, place);
  return place.owner
    ? { kind: 'link', link: property, owner: place.owner }
    : refuse(span, `A collection in ${context.textOf(span)}`);
}

export function propertyOf(context: Context, value: Value, { name, owner }: Attribute): Property | undefined {
  if (value.kind === 'embedded') return value.properties.get(name);
  // The owner may be a subtype, where the dialect downcasts by itself.
  return value.kind === 'entity' && owner.kind === 'entity'
    ? context.shared.mapping.entity(owner).properties.get(name)
    : undefined;
}

function entityPlace(context: Context, value: EntityValue, property: Property, span: Span): Place {
  const columns = columnsOf(property);
  const inId = columns.length > 0 && columns.every((column) => value.entity.keyColumns.includes(column));
  const inherited = value.entity.properties.get(property.attribute.name) === property;
  // Hibernate reads `e.manager.id` from the foreign key, null or not.
  if (inId && inherited && context.shared.dialect === 'hibernate' && !value.row) return keyPlace(value);
  if ((inId || property.kind === 'link') && inherited) return keyPlace(passThrough(context, value, span));
  const located = locate(context, value, true, span);
  if (inherited || property.attribute.owner.kind !== 'entity') return placeOf(located, located.row);
  // Sibling subtypes may share a column, so that of a subtype is read only from its own instances.
  const subtype = context.shared.mapping.entity(property.attribute.owner);
  const isShared = value.entity.family.some((other) => !subtype.family.includes(other) && usesAny(other, columns));
  const only = isShared ? located.row.isA(subtype) : undefined;
  return placeOf({ ...located, nullable: true, only }, located.row);
}

function usesAny({ properties }: EntityMapping, columns: readonly object[]): boolean {
  return [...properties.values()].some((property) => columnsOf(property).some((column) => columns.includes(column)));
}

export function treat(context: Context, value: EntityValue, subtype: EntityMapping, span: Span): EntityValue {
  if (subtype.family.includes(value.entity)) return value;
  const located = locate(context, value, true, span);
  const test = located.row.isA(subtype);
  const narrowed = {
    ...located,
    entity: subtype,
    treated: true,
    nullable: located.nullable || context.mismatch !== 'drop',
  };
  if (!test) return narrowed;
  if (context.mismatch === 'null') return { ...narrowed, only: test, key: located.key.map((sql) => when(test, sql)) };
  requireFor(context, context.mismatch, test);
  return narrowed;
}

import { field, isRecord } from '../../data/untrusted.ts';
import { BASIC } from '../../schema/basic-types.ts';
import { elementOf, type Type, UNKNOWN } from '../../schema/types.ts';
import type { Parameter } from '../../syntax/nodes.ts';
import { ValueError } from '../conversion.ts';
import { splitId } from '../mapping/columns.ts';
import type { EntityMapping, Property } from '../mapping/types.ts';
import { isSqlNumber, type Scalar, scalarOf } from '../scalars.ts';
import { chain, NULL, string } from '../tree/build.ts';
import type { Sql } from '../tree/nodes.ts';
import type { Context } from './context.ts';
import { computed, rebuiltFrom, type ScalarValue, scalarValue, type Value } from './values.ts';

type Pick = (cell: unknown) => unknown;

/** Takes any value, for a parameter of which only null or not null matters. */
const ANYTHING: Scalar = { type: UNKNOWN, sql: 'text' };

export function parameterValue(context: Context, node: Parameter, like?: Value): Value {
  if (!node.wildcardBefore && !node.wildcardAfter)
    return input(context, node, modelFor(context, node, like, false), false);
  const text = slot(context, node, scalarOf(BASIC.String), {
    part: 0,
    list: false,
    widens: false,
    pick: (cell) => cell,
  });
  const parts = [...(node.wildcardBefore ? [string('%')] : []), text, ...(node.wildcardAfter ? [string('%')] : [])];
  return computed(chain('||', parts), BASIC.String);
}

/** A collection-valued parameter: a value like its elements, with an array in each column. */
export function parameterList(context: Context, node: Parameter, like: Value): Value {
  return input(context, node, modelFor(context, node, like, true), true);
}

/** The parameter as `IS NULL` sees it. */
export function parameterPresence(context: Context, node: Parameter): Sql {
  const type = declaredType(context, node);
  const scalar = type.kind === 'basic' ? scalarOf(type) : ANYTHING;
  return slot(context, node, scalar, { part: 0, list: false, widens: false, pick: (cell) => cell });
}

/** `TYPE(:entity)` */
export function parameterType(context: Context, node: Parameter): ScalarValue {
  const pick: Pick = (cell) => field(cell, 'entity') ?? cell;
  const type = declaredType(context, node);
  const scalar = type.kind === 'entity' ? context.shared.mapping.entity(type).typeScalar : anyType(context);
  return scalarValue(slot(context, node, scalar, { part: -1, list: false, widens: false, pick }), scalar);
}

function anyType({ shared }: Context): Scalar {
  const codes = new Map(shared.mapping.entities.map(({ type }) => [type.name, type.name]));
  return { type: { kind: 'entityClass', entity: undefined }, sql: 'varchar', codes };
}

function declaredType({ binding }: Context, node: Parameter): Type {
  return binding.parameters.find(({ name }) => name === node.name)?.type ?? binding.typeOf(node);
}

function modelFor(context: Context, node: Parameter, like: Value | undefined, list: boolean): Value {
  const typeless = like?.kind === 'scalar' && (like.scalar.type.kind === 'null' || !like.scalar.sql);
  if (like && like.kind !== 'link' && !typeless) return like;
  const type = list ? elementOf(declaredType(context, node)) : declaredType(context, node);
  const { mapping } = context.shared;
  if (type.kind === 'entity') return { kind: 'entity', entity: mapping.entity(type), key: [], nullable: true };
  if (type.kind === 'entityClass')
    return scalarValue(NULL, type.entity ? mapping.entity(type.entity).typeScalar : anyType(context));
  return scalarValue(NULL, type.kind === 'collection' ? ANYTHING : scalarOf(type));
}

function input(context: Context, node: Parameter, model: Value, list: boolean): Value {
  if (model.kind === 'scalar') {
    const { type, sql, codes } = model.scalar;
    const scalar = isSqlNumber(sql) && !codes && type.kind === 'basic' ? scalarOf(type) : model.scalar;
    // Only an attribute, or a place that takes nothing else, fixes the type of a number.
    const widens = model.sql.kind !== 'column' && model.sql !== NULL;
    return scalarValue(slot(context, node, scalar, { part: 0, list, widens, pick: (cell) => cell }), scalar);
  }
  const picks = picksOf(model, (cell) => cell);
  return rebuiltFrom(model, (part, { scalar }) =>
    slot(context, node, scalar, { part: part + 1, list, widens: false, pick: picks[part] ?? (() => null) }),
  );
}

/** How to find the value of each column in a cell. */
function picksOf(model: Value, outer: Pick): Pick[] {
  switch (model.kind) {
    case 'scalar':
      return [outer];
    case 'entity':
      return idPicks(model.entity, outer);
    case 'embedded':
      return propertyPicks(model.type.name, model.properties, outer);
    case 'link':
      return [];
    default:
      return model.items.flatMap((item, at) => picksOf(item, (cell) => itemAt(outer(cell), at)));
  }
}

function itemAt(cell: unknown, at: number): unknown {
  if (cell !== null && !Array.isArray(cell))
    throw new ValueError('a list with a value for each part of the tuple', cell);
  return cell?.[at];
}

function idPicks({ key, keyColumns, root, type }: EntityMapping, outer: Pick): Pick[] {
  return keyColumns.map((_, at) => (cell) => {
    const entity = outer(cell);
    const name = field(entity, 'entity');
    if (name !== undefined && !root.family.some((member) => member.type.name === name)) {
      throw new ValueError(`an entity of type ${type.name}`, entity);
    }
    return splitId(key, entity)[at];
  });
}

function propertyPicks(typeName: string, properties: ReadonlyMap<string, Property>, outer: Pick): Pick[] {
  return [...properties].flatMap(([name, property]) => {
    const pick: Pick = (cell) => {
      const whole = outer(cell) ?? {};
      if (!isRecord(whole)) throw new ValueError(`an embeddable of type ${typeName}`, whole);
      return field(field(whole, 'embeddable') ?? whole, name);
    };
    if (property.kind === 'embedded') return propertyPicks(property.type.name, property.properties, pick);
    return property.kind === 'reference' ? idPicks(property.target, pick) : property.kind === 'basic' ? [pick] : [];
  });
}

interface Use {
  /** Tells the columns of one parameter apart. */
  readonly part: number;
  readonly list: boolean;
  readonly widens: boolean;
  readonly pick: Pick;
}

/** Uses of a parameter that want the same value share a slot, which PostgreSQL needs to see that two expressions are the same. */
function slot({ shared }: Context, node: Parameter, scalar: Scalar, { part, list, widens, pick }: Use): Sql {
  const { name } = node;
  const key = JSON.stringify([
    name,
    part,
    list,
    scalar.sql,
    scalar.type.kind === 'basic' ? scalar.type.name : [...(scalar.codes ?? [])],
  ]);
  const label = `${shared.text.slice(node.start, node.end).replace('%', '')[0] ?? ':'}${name}`;
  const known = shared.slots.get(key) ?? { kind: 'input', name, label, scalar, list, pick, widens };
  known.widens ||= widens;
  shared.slots.set(key, known);
  return { kind: 'parameter', slot: known };
}

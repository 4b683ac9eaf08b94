import { idAttributes, rootOf } from '../schema/hierarchy.ts';
import type { Metamodel } from '../schema/metamodel.ts';
import type { EntityType } from '../schema/types.ts';
import { type Dataset, isList, isRow, type Row, rowsOf, type Value, valueAt } from './dataset.ts';

const idNames = new WeakMap<EntityType, readonly string[]>();

/** The value by which other rows refer to this one; null if the entity has no id. */
export function idOf(entity: EntityType, row: Row): Value {
  let names = idNames.get(entity);
  if (!names) {
    names = idAttributes(entity).map(({ name }) => name);
    idNames.set(entity, names);
  }
  if (names.length > 1) return Object.fromEntries(names.map((name) => [name, valueAt(row, name)]));
  return names[0] === undefined ? null : valueAt(row, names[0]);
}

/** A text that is equal for equal values, whatever the order of their attributes, and whether 7 is written `7` or `"7"`. */
export function keyOf(value: Value): string {
  if (typeof value === 'number') return `"${value}"`;
  if (isList(value)) return `[${value.map(keyOf).join()}]`;
  if (!isRow(value)) return value === null ? 'null' : JSON.stringify(String(value));
  const names = Object.keys(value).filter((name) => valueAt(value, name) !== null);
  return `{${names.sort().map((name) => `${name}:${keyOf(valueAt(value, name))}`)}}`;
}

/** A value as a message shows it. */
export function describeValue(value: Value): string {
  if (isList(value)) return `[${value.slice(0, 5).map(describeValue).join(', ')}${value.length > 5 ? ', …' : ''}]`;
  if (isRow(value))
    return `(${Object.keys(value)
      .map((name) => describeValue(valueAt(value, name)))
      .join(', ')})`;
  if (typeof value !== 'string') return String(value);
  return `"${value.length > 40 ? `${value.slice(0, 40)}…` : value}"`;
}

export interface LocatedRow {
  /** The concrete entity. */
  readonly entity: EntityType;
  readonly index: number;
  readonly row: Row;
}

/** Finds the row with an id among all those of an entity's hierarchy; the first, if there are several. */
export type RowFinder = (entity: EntityType, id: Value) => LocatedRow | undefined;

/** Each hierarchy is indexed when it is first asked for. */
export function rowFinder(metamodel: Metamodel, data: Dataset): RowFinder {
  const indexes = new Map<EntityType, Map<string, LocatedRow>>();
  const indexOf = (root: EntityType) => {
    const rows = new Map<string, LocatedRow>();
    for (const entity of metamodel.entities.values()) {
      if (rootOf(entity) !== root) continue;
      for (const [index, row] of rowsOf(data, entity.name).entries()) {
        const key = keyOf(idOf(entity, row));
        if (!rows.has(key)) rows.set(key, { entity, index, row });
      }
    }
    indexes.set(root, rows);
    return rows;
  };
  return (entity, id) => (indexes.get(rootOf(entity)) ?? indexOf(rootOf(entity))).get(keyOf(id));
}

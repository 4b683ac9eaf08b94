import { isList, isRow, type Row, type Value, valueAt } from '../data/dataset.ts';
import { fromSqlText, type SqlText, toSqlText } from './conversion.ts';
import { discriminatorValue, keyIn, keyParts, splitId } from './mapping/columns.ts';
import type { Column, EntityMapping, Key, Link, Property, Stored } from './mapping/types.ts';
import { type ColumnReader, readId } from './shapes.ts';

/** Values by column, for one row of a table or for all the rows of one entity. An absent column is null. */
export type ColumnValues = Map<Column, SqlText>;

/** Of two attributes that share a column, the one with a value wins, and of two with values the one that may write. */
function put(values: ColumnValues, column: Column, text: SqlText, readOnly: boolean): void {
  if (!values.has(column) || (text !== null && (!readOnly || values.get(column) === null))) values.set(column, text);
}

function writeId(values: ColumnValues, key: Key, id: unknown, readOnly = false): void {
  const parts = splitId(key, id);
  for (const [at, { column, scalar }] of keyParts(key).entries())
    put(values, column, toSqlText(scalar, parts[at]), readOnly);
}

/** Spreads a dataset's value over its columns. */
export function writeValue(values: ColumnValues, stored: Stored, value: Value, readOnly = false): void {
  if (stored.kind === 'basic') put(values, stored.column, toSqlText(stored.scalar, value), readOnly);
  else if (stored.kind === 'reference') writeId(values, keyIn(stored.target.key, stored.columns), value, readOnly);
  else writeProperties(values, stored.properties, isRow(value) ? value : {}, readOnly);
}

function writeProperties(
  values: ColumnValues,
  properties: ReadonlyMap<string, Property>,
  row: Row,
  readOnly: boolean,
): void {
  for (const [name, property] of properties) {
    if (property.kind === 'link' || property.kind === 'unmapped') continue;
    writeValue(values, property, valueAt(row, name), readOnly || property.readOnly);
  }
}

/** The values of an entity's rows in all its tables. `hiddenId` serves where the entity declares no id. */
export function entityValues(entity: EntityMapping, row: Row, hiddenId: SqlText = null): ColumnValues {
  const values: ColumnValues = new Map();
  writeProperties(values, entity.properties, row, false);
  for (const column of entity.keyColumns) if (!values.has(column)) values.set(column, hiddenId);
  if (entity.discriminator) values.set(entity.discriminator, discriminatorValue(entity));
  for (const table of entity.tables.slice(1)) {
    for (const [at, column] of table.primaryKey.entries())
      values.set(column, values.get(entity.keyColumns[at] ?? column) ?? null);
  }
  return values;
}

/**
 * One row for each element of a link's value: the owner's id, the position, the key and the element. Without a table
 * of its own, the element's id stands in the target's `keyColumns`, and the rest belongs in that target's row.
 */
export function linkValues(link: Link, ownerId: readonly SqlText[], value: Value): ColumnValues[] {
  const items = link.many ? (isList(value) ? value : []) : value === null ? [] : [value];
  return items.map((item, position) => {
    const values: ColumnValues = new Map(link.ownerColumns.map((column, at) => [column, ownerId[at] ?? null]));
    const [key = null, element = null] = link.key && isList(item) ? item : [null, item];
    if (link.table) writeValue(values, link.element, element);
    else writeId(values, link.target.key, element);
    if (link.key && link.key.kind !== 'attribute') writeValue(values, link.key, key);
    if (link.order) values.set(link.order, String(position));
    return values;
  });
}

/** The reverse of `writeValue`. */
export function readValue(stored: Stored, text: ColumnReader): Value {
  if (stored.kind === 'basic') return fromSqlText(stored.scalar, text(stored.column));
  if (stored.kind === 'reference') {
    return stored.columns.map(text).includes(null) ? null : readId(keyIn(stored.target.key, stored.columns), text);
  }
  const row = readProperties(stored.properties, text);
  return Object.keys(row).length > 0 ? row : null;
}

/** The attributes that lie in the row itself and are not null. */
export function readProperties(properties: ReadonlyMap<string, Property>, text: ColumnReader): Row {
  const entries: [string, Value][] = [];
  for (const [name, property] of properties) {
    const value = property.kind === 'link' || property.kind === 'unmapped' ? null : readValue(property, text);
    if (value !== null) entries.push([name, value]);
  }
  return Object.fromEntries(entries);
}

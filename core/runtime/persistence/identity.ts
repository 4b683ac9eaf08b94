import type { Value } from '../../data/dataset.ts';
import { describeValue } from '../../data/keys.ts';
import { fromSqlText, type SqlText, toSqlText } from '../../sql/conversion.ts';
import { keyParts, splitId } from '../../sql/mapping/columns.ts';
import type { Column, EntityMapping, Mapping } from '../../sql/mapping/types.ts';
import { type ColumnReader, readId } from '../../sql/shapes.ts';
import { type ColumnValues, writeValue } from '../../sql/table-rows.ts';
import { fieldAt, layoutOf } from './layout.ts';
import { Embeddable, Entity, type Field, type Item, isEntry, PersistentCollection } from './objects.ts';

/** The text of each key column, spelt the one way. */
export type Id = readonly string[];

function complete(entity: EntityMapping, texts: readonly SqlText[]): Id | undefined {
  if (!texts.every((text) => text !== null)) return undefined;
  const parts = keyParts(entity.key);
  return texts.map((text, at) => {
    const sql = parts[at]?.scalar.sql;
    if (sql === 'numeric' && text.includes('.')) return text.replace(/\.?0*$/, '');
    return sql === 'uuid' ? text.toLowerCase() : text;
  });
}

/** From a value that a program gives. Throws a `ValueError` if it is of another type. */
export function idFrom(entity: EntityMapping, value: unknown): Id | undefined {
  const parts = splitId(entity.key, value);
  return complete(
    entity,
    keyParts(entity.key).map(({ scalar }, at) => toSqlText(scalar, parts[at])),
  );
}

/** From columns of a row that was read: the entity's own, or a foreign key. */
export function idIn(entity: EntityMapping, columns: readonly Column[], text: ColumnReader): Id | undefined {
  const texts = keyParts(entity.key).map(({ scalar, column }, at) =>
    toSqlText(scalar, fromSqlText(scalar, text(columns[at] ?? column))),
  );
  return complete(entity, texts);
}

/** What its attributes say now. Undefined while a part is null, or a generated primitive still 0. */
export function idOf(mapping: Mapping, object: Entity): Id | undefined {
  const entity = mapping.entity(object.type);
  const values: ColumnValues = new Map();
  for (const { path, property } of layoutOf(entity).ids) {
    const field = fieldAt(object, path);
    const unset = entity.generator && property.attribute.primitive && field === 0 && object.history === 'unknown';
    writeValue(values, property, unset ? null : dataOf(mapping, field));
  }
  return complete(
    entity,
    entity.keyColumns.map((column) => (values.has(column) ? (values.get(column) ?? null) : object.hiddenId)),
  );
}

export function idReader(entity: EntityMapping, id: Id): ColumnReader {
  return (column) => id[entity.keyColumns.indexOf(column)] ?? null;
}

/** A field as a dataset would hold it, in which an entity is its id. Collections are left out. */
export function dataOf(mapping: Mapping, field: Field | Item): Value {
  if (field instanceof PersistentCollection) return null;
  if (isEntry(field)) return field.map((part) => dataOf(mapping, part));
  if (field instanceof Embeddable)
    return Object.fromEntries([...field.fields].map(([name, inner]) => [name, dataOf(mapping, inner)]));
  if (!(field instanceof Entity)) return field;
  const [entity, id] = [mapping.entity(field.type), idOf(mapping, field)];
  return id ? readId(entity.key, idReader(entity, id)) : null;
}

export function identityKey(entity: EntityMapping, id: Id): string {
  return JSON.stringify([entity.root.type.name, ...id]);
}

/** `Product#7`, for messages. */
export function labelOf(mapping: Mapping, object: Entity): string {
  const id = dataOf(mapping, object);
  return id === null ? `new ${object.type.name}` : `${object.type.name}#${describeValue(id).replaceAll('"', '')}`;
}

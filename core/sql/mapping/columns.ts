import type { Value } from '../../data/dataset.ts';
import { field, isRecord } from '../../data/untrusted.ts';
import { ValueError } from '../conversion.ts';
import type { Column, EntityMapping, Key, Link, Property, Stored, Table } from './types.ts';

type KeyPart = Key & { kind: 'simple' };

/** The parts of an id that have a column each, in the order of the columns. */
export function keyParts(key: Key): KeyPart[] {
  return key.kind === 'simple' ? [key] : [...key.parts.values()].flatMap(keyParts);
}

/** An id of the same shape in other columns: a foreign key. */
export function keyIn(key: Key, columns: readonly Column[]): Key {
  let next = 0;
  const move = (part: Key): Key =>
    part.kind === 'simple'
      ? { ...part, column: columns[next++] ?? part.column }
      : { kind: 'composite', parts: new Map([...part.parts].map(([name, inner]) => [name, move(inner)])) };
  return move(key);
}

/** An id's value for each of its columns. An embeddable or an entity in it may be wrapped as in a cell. */
export function splitId(key: Key, id: unknown): unknown[] {
  const bare = typeof field(id, 'entity') === 'string' ? (field(id, 'id') ?? id) : id;
  if (key.kind === 'simple') return [bare];
  const parts = key.parts.has('embeddable') ? bare : (field(bare, 'embeddable') ?? bare);
  if (parts !== null && parts !== undefined && !isRecord(parts)) {
    throw new ValueError(`an id with the parts ${[...key.parts.keys()].join(', ')}`, id);
  }
  return [...key.parts].flatMap(([name, part]) => splitId(part, field(parts, name)));
}

/** Puts an id together from the value of each part. */
export function joinId(key: Key, read: (part: KeyPart) => Value): Value {
  if (key.kind === 'simple') return read(key);
  return Object.fromEntries([...key.parts].map(([name, part]) => [name, joinId(part, read)]));
}

/** The columns that a value takes in its owner's row. */
export function columnsOf(value: Stored | Property): readonly Column[] {
  switch (value.kind) {
    case 'basic':
      return [value.column];
    case 'reference':
      return value.columns;
    case 'embedded':
      return [...value.properties.values()].flatMap(columnsOf);
    case 'link':
    case 'unmapped':
      return [];
  }
}

/** The id and the attributes of an entity and all its subtypes: what it takes to read any instance. */
export function stateColumns(entity: EntityMapping): Column[] {
  const attributes = entity.family.flatMap((member) => [...member.properties.values()].flatMap(columnsOf));
  return [...new Set([...entity.keyColumns, ...attributes])];
}

/** The links of an entity or embeddable, also those inside its embeddables, each with the names that lead to it. */
export function linksOf(properties: ReadonlyMap<string, Property>): { path: string[]; link: Link & Property }[] {
  return [...properties].flatMap(([name, property]) => {
    if (property.kind === 'link') return [{ path: [name], link: property }];
    const inner = property.kind === 'embedded' ? linksOf(property.properties) : [];
    return inner.map(({ path, link }) => ({ path: [name, ...path], link }));
  });
}

/** The table that holds this column for instances of exactly this entity. */
export function tableOf(entity: EntityMapping, column: Column): Table | undefined {
  return entity.tables.find((table) => table.columns.includes(column));
}

/** Every table in which an instance of the entity or of a subtype may have a row, supertypes first. */
export function familyTables(entity: EntityMapping): Table[] {
  return [...new Set(entity.family.flatMap((member) => member.tables))];
}

export function discriminatorValue(entity: EntityMapping): string {
  return entity.typeScalar.codes?.get(entity.type.name) ?? entity.type.name;
}

/** The entity that a link leads to, unless it is an element collection. */
export function targetOf(link: Link): EntityMapping | undefined {
  if (!link.table) return link.target;
  return link.element.kind === 'reference' ? link.element.target : undefined;
}

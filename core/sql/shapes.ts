import type { Cell, EntityCell, Value } from '../data/dataset.ts';
import type { EmbeddableType } from '../schema/types.ts';
import { fromSqlText, type SqlText } from './conversion.ts';
import { columnsOf, joinId, keyIn } from './mapping/columns.ts';
import type { Column, EntityMapping, Key, Property, Stored } from './mapping/types.ts';
import type { Scalar, SqlTypeName } from './scalars.ts';

/** How one value of a result is read from a row of SQL. Numbers are positions in that row. */
export type Shape =
  | { readonly kind: 'scalar'; readonly at: number; readonly scalar: Scalar }
  | EntityShape
  /** An id that is no embeddable: that of an id class. */
  | { readonly kind: 'id'; readonly key: Key; readonly columns: ReadonlyMap<Column, number> }
  | { readonly kind: 'embedded'; readonly type: EmbeddableType; readonly fields: ReadonlyMap<string, Shape> }
  | { readonly kind: 'entry'; readonly key: Shape; readonly value: Shape }
  | { readonly kind: 'tuple'; readonly items: readonly Shape[] }
  | {
      readonly kind: 'new';
      readonly className: string;
      readonly args: readonly Shape[];
      /** Of HQL's `new map`, whose arguments are read as entries. */
      readonly keys?: readonly string[];
    };

export interface EntityShape {
  readonly kind: 'entity';
  /** The declared type; `entityIn` gives that of a row. */
  readonly entity: EntityMapping;
  /** The discriminator, if the entity has subtypes. */
  readonly typeAt: number | undefined;
  /** All the `stateColumns` of the entity. */
  readonly columns: ReadonlyMap<Column, number>;
}

export type SqlRow = readonly SqlText[];

/** `types` are those that PostgreSQL reports for the row's columns. */
export function readCell(shape: Shape, row: SqlRow, types: readonly (SqlTypeName | undefined)[] = []): Cell {
  const read = (part: Shape) => readCell(part, row, types);
  switch (shape.kind) {
    case 'scalar': {
      const value = fromSqlText(shape.scalar, row[shape.at] ?? null, types[shape.at]);
      return shape.scalar.type.kind === 'entityClass' && value !== null ? { type: String(value) } : value;
    }
    case 'entity':
      return readEntity(shape, row);
    case 'id': {
      const text = columnReader(shape.columns, row);
      return [...shape.columns.keys()].some((column) => text(column) === null) ? null : idCell(shape.key, text);
    }
    case 'embedded':
      return embeddable([...shape.fields].map(([name, part]) => [name, read(part)]));
    case 'entry': {
      const [key, value] = [read(shape.key), read(shape.value)];
      return key === null && value === null ? null : { key, value };
    }
    case 'tuple':
      return { new: 'java.lang.Object[]', args: shape.items.map(read) };
    case 'new': {
      const entry = (value: Cell, at: number): Cell => (shape.keys ? { key: shape.keys[at] ?? null, value } : value);
      return { new: shape.className, args: shape.args.map(read).map(entry) };
    }
  }
}

export type ColumnReader = (column: Column) => SqlText;

export function columnReader(columns: ReadonlyMap<Column, number>, row: SqlRow): ColumnReader {
  return (column) => row[columns.get(column) ?? -1] ?? null;
}

/** The concrete type of the entity in a row; undefined where an outer join found none. */
export function entityIn({ entity, typeAt, columns }: EntityShape, row: SqlRow): EntityMapping | undefined {
  if (entity.keyColumns.map(columnReader(columns, row)).includes(null)) return undefined;
  if (typeAt === undefined) return entity;
  const name = fromSqlText(entity.typeScalar, row[typeAt] ?? null);
  return entity.family.find((member) => member.type.name === name) ?? entity;
}

/** An id as a dataset holds it. */
export function readId(key: Key, text: ColumnReader): Value {
  return joinId(key, ({ scalar, column }) => fromSqlText(scalar, text(column)));
}

function idCell(key: Key, text: ColumnReader): Cell {
  if (key.kind === 'simple') return fromSqlText(key.scalar, text(key.column));
  return embeddable([...key.parts].map(([name, part]) => [name, idCell(part, text)]));
}

function readEntity(shape: EntityShape, row: SqlRow): EntityCell | null {
  const entity = entityIn(shape, row);
  if (!entity) return null;
  const text = columnReader(shape.columns, row);
  const attributes = Object.fromEntries(storedCells(entity.properties, text));
  return { entity: entity.type.name, id: readId(entity.key, text), attributes };
}

function storedCells(properties: ReadonlyMap<string, Property>, text: ColumnReader): [string, Cell][] {
  return [...properties].flatMap(([name, property]): [string, Cell][] =>
    property.kind === 'link' || property.kind === 'unmapped' ? [] : [[name, storedCell(property, text)]],
  );
}

/** The cell of an association names its declared type, since only the target's row knows the real one. */
function storedCell(value: Stored, text: ColumnReader): Cell {
  if (value.kind === 'basic') return fromSqlText(value.scalar, text(value.column));
  if (value.kind === 'embedded') return embeddable(storedCells(value.properties, text));
  if (columnsOf(value).map(text).includes(null)) return null;
  return { entity: value.target.type.name, id: readId(keyIn(value.target.key, value.columns), text) };
}

/** As for providers, an embeddable with nothing in it is null. */
function embeddable(fields: readonly (readonly [string, Cell])[]): Cell {
  return fields.every(([, cell]) => cell === null) ? null : { embeddable: Object.fromEntries(fields) };
}

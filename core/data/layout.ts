import type { Metamodel } from '../schema/metamodel.ts';
import { naturalKeyOf } from '../schema/natural-key.ts';
import type { EntityType } from '../schema/types.ts';
import { isRow, type Row, type Value, valueAt } from './dataset.ts';
import {
  type Field,
  type ListShape,
  type MapShape,
  type RecordShape,
  type ReferenceShape,
  rowShapeOf,
  type ScalarShape,
} from './shape.ts';

/** An entity's rows laid out flat, as a grid or a CSV file shows them. */
export interface Layout {
  readonly entity: EntityType;
  readonly shape: RecordShape;
  /** Those of the id first. */
  readonly slots: readonly Slot[];
  readonly links: readonly Link[];
}

/** One column of a layout: a scalar at any depth, or a whole collection. */
export interface Slot {
  readonly path: readonly string[];
  /** The path with dots. */
  readonly name: string;
  readonly shape: ScalarShape | ListShape | MapShape;
  /** For a part of a reference, the association. */
  readonly field: Field;
  /** The path of `field`. */
  readonly fieldPath: readonly string[];
  /** The likely name of its database column, folded by `foldName`. */
  readonly column: string;
  readonly readOnly: boolean;
}

/** Two slots that share a database column: through `@MapsId`, or because `copy` is mapped read-only. */
interface Link {
  readonly source: Slot;
  readonly copy: Slot;
}

const layouts = new WeakMap<EntityType, Layout>();

export function layoutOf(entity: EntityType): Layout {
  let layout = layouts.get(entity);
  if (!layout) {
    const shape = rowShapeOf(entity);
    const slots = slotsOf(shape, []).sort((a, b) => Number(b.field.id) - Number(a.field.id));
    layout = { entity, shape, slots, links: [...derivedIdLinks(slots), ...sharedColumnLinks(slots)] };
    layouts.set(entity, layout);
  }
  return layout;
}

/** The entities that can have rows. */
export function concreteEntities(metamodel: Metamodel): EntityType[] {
  return [...metamodel.entities.values()].filter((entity) => !entity.definition.abstract);
}

/** Makes `First Name`, `first_name` and `firstName` the same. */
export function foldName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function valueAtPath(row: Row, path: readonly string[]): Value {
  let value: Value = row;
  for (const name of path) value = isRow(value) ? valueAt(value, name) : null;
  return value;
}

/** Null removes the value, and with it an embeddable that holds nothing else. */
export function withValue(row: Row, [name, ...rest]: readonly string[], value: Value): Row {
  if (name === undefined) return row;
  const old = valueAt(row, name);
  const next = rest.length > 0 ? withValue(isRow(old) ? old : {}, rest, value) : value;
  if (next !== null && !(isRow(next) && Object.keys(next).length === 0)) return { ...row, [name]: next };
  return Object.fromEntries(Object.entries(row).filter(([key]) => key !== name));
}

function slotsOf(record: RecordShape, prefix: readonly string[]): Slot[] {
  return [...record.fields.values()].flatMap((field): Slot[] => {
    const { shape } = field;
    const path = [...prefix, field.name];
    if (shape.kind === 'record') return slotsOf(shape, path);
    if (shape.kind === 'reference') return referenceSlots(field, shape, path);
    const column = shape.kind === 'scalar' ? shape.column : undefined;
    const readOnly = column?.insertable === false;
    return [
      {
        path,
        name: path.join('.'),
        shape,
        field,
        fieldPath: path,
        column: foldName(column?.name ?? field.name),
        readOnly,
      },
    ];
  });
}

function referenceSlots(field: Field, { id, target, joinColumns }: ReferenceShape, fieldPath: string[]): Slot[] {
  const idName = [...target.attributes.values()].find((attribute) => attribute.definition.id)?.name ?? 'id';
  const parts =
    id.kind === 'record' ? slotsOf(id, []) : [{ path: [], shape: id, column: foldName(id.column?.name ?? idName) }];
  const onId = naturalKeyOf(target, joinColumns) ? [] : joinColumns;
  return parts.map((part, index) => {
    const join = onId.find(({ referencedColumn }) => foldName(referencedColumn ?? '') === part.column) ?? onId[index];
    const path = [...fieldPath, ...part.path];
    const column = foldName(join?.name ?? field.name + part.column);
    return {
      path,
      name: path.join('.'),
      shape: part.shape,
      field,
      fieldPath,
      column,
      readOnly: join?.insertable === false,
    };
  });
}

function derivedIdLinks(slots: readonly Slot[]): Link[] {
  const ids = slots.filter((slot) => slot.field.id);
  return slots.flatMap((source) => {
    const { mapsId } = source.field.attribute.definition;
    if (mapsId === undefined) return [];
    const inId = [...(mapsId ? [mapsId] : []), ...source.path.slice(source.fieldPath.length)].join('.');
    const copy = ids.find((slot) => slot.path.slice(1).join('.') === inId) ?? ids.find((slot) => slot.name === inId);
    return copy && copy !== source ? [{ source, copy }] : [];
  });
}

function sharedColumnLinks(slots: readonly Slot[]): Link[] {
  const scalars = slots.filter((slot) => slot.shape.kind === 'scalar');
  return scalars.flatMap((copy) => {
    const joinsOnId = (slot: Slot) =>
      slot.field.id &&
      !copy.field.id &&
      copy.field.shape.kind === 'reference' &&
      copy.field.attribute.definition.mapsId === undefined;
    const source = scalars.find(
      (slot) => slot.column === copy.column && slot !== copy && !slot.readOnly && (copy.readOnly || joinsOnId(slot)),
    );
    return source ? [{ source, copy }] : [];
  });
}

/** Fills in whichever end of each link is absent. A reference is filled in only if all its parts can be. */
export function withLinks({ links, slots }: Layout, given: Row): Row {
  let row = given;
  for (const { source, copy } of links) {
    const [a, b] = [valueAtPath(row, source.path), valueAtPath(row, copy.path)];
    if (a === null && b !== null) row = withValue(row, source.path, b);
    if (a !== null && b === null) row = withValue(row, copy.path, a);
  }
  if (row === given) return row;
  for (const { field, fieldPath, path } of slots) {
    const partial = field.shape.kind === 'reference' && valueAtPath(row, path) === null;
    if (partial) row = withValue(row, fieldPath, valueAtPath(given, fieldPath));
  }
  return row;
}

/** Clears what shares a column with the value at `path`, so that the value can change or go. */
export function withoutCopies({ links }: Layout, given: Row, path: readonly string[]): Row {
  const under = (slot: Slot) => path.every((name, index) => slot.path[index] === name);
  let row = given;
  for (const { source, copy } of links) {
    if (under(source)) row = withValue(row, copy.fieldPath, null);
    else if (under(copy) && !source.field.required) row = withValue(row, source.fieldPath, null);
  }
  return row;
}

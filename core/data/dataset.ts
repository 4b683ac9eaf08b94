/**
 * The rows of a model, keyed by concrete entity name: plain JSON, never changed in place. Names come from users, so read
 * them with `rowsOf` and `valueAt`, and build records with `Object.fromEntries`: `constructor` is a fine attribute name.
 */
export type Dataset = { readonly [entity: string]: readonly Row[] };

/** Values by attribute name, for the owning side of associations only. An absent attribute is null or empty. */
export type Row = { readonly [attribute: string]: Value | undefined };

/**
 * A to-one association is its target's id, an embeddable or a composite id a `Row`, a collection an array in order, and
 * a map an array of `[key, value]`.
 */
export type Value = Scalar | Row | readonly Value[];

/**
 * A number that a double cannot hold exactly is decimal text. Enums go by name; dates, times and durations are ISO 8601,
 * and bytes are hexadecimal.
 */
export type Scalar = null | boolean | number | string;

/** A value in a query's result. */
export type Cell = Scalar | EntityCell | EmbeddableCell | TypeCell | EntryCell | ConstructedCell;

export interface EntityCell {
  /** The concrete entity. */
  readonly entity: string;
  /** A composite id is an object, in which an association stands as its target's id. */
  readonly id: Value;
  /** Its single-valued attributes, where they were read. */
  readonly attributes?: { readonly [attribute: string]: Cell };
}

interface EmbeddableCell {
  readonly embeddable: { readonly [attribute: string]: Cell };
}

interface TypeCell {
  readonly type: string;
}

interface EntryCell {
  readonly key: Cell;
  readonly value: Cell;
}

interface ConstructedCell {
  /** The qualified name of the class. */
  readonly new: string;
  readonly args: readonly Cell[];
}

/** A string takes the type that its context asks for. */
export type ParameterValue = Cell | bigint | readonly (Cell | bigint)[];

/** Keyed by name or position, without the `:` or `?`. */
export type ParameterValues = { readonly [name: string]: ParameterValue };

export function rowsOf(data: Dataset, entity: string): readonly Row[] {
  return (Object.hasOwn(data, entity) && data[entity]) || [];
}

/** Null for an absent attribute. */
export function valueAt(row: Row, attribute: string): Value {
  return Object.hasOwn(row, attribute) ? (row[attribute] ?? null) : null;
}

export function isList(value: Value | undefined): value is readonly Value[] {
  return Array.isArray(value);
}

export function isRow(value: Value | undefined): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

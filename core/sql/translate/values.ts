import type { EmbeddableType, Type } from '../../schema/types.ts';
import { columnsOf, keyParts } from '../mapping/columns.ts';
import type { Column, EntityMapping, Link, Property, Stored } from '../mapping/types.ts';
import { type Scalar, type SqlTypeName, scalarOf } from '../scalars.ts';
import { NULL } from '../tree/build.ts';
import type { Sql } from '../tree/nodes.ts';
import type { EntityRow } from './entity-row.ts';

/** What a JPQL expression is in SQL: one expression, or several that belong together. */
export type Value = ScalarValue | EntityValue | EmbeddedValue | LinkValue | CompoundValue;

export interface ScalarValue {
  readonly kind: 'scalar';
  readonly sql: Sql;
  readonly scalar: Scalar;
  /** The name or the string that a literal stands for, so that it can be coded as the value that it meets. */
  readonly constant?: string;
}

/** An entity is its id. Its row is joined only when something needs more. */
export interface EntityValue {
  readonly kind: 'entity';
  readonly entity: EntityMapping;
  readonly key: readonly Sql[];
  readonly nullable: boolean;
  readonly row?: EntityRow;
  /** Whether an association led here, so that going further is an inner join. */
  readonly associated?: boolean;
  /** Whether it lies behind a TREAT, where an absent value falsifies only its own predicate. */
  readonly treated?: boolean;
  /** The condition under which it is not null, after a TREAT that keeps the other rows. */
  readonly only?: Sql;
  /** The supertype that it is selected as, in a set operation. */
  readonly selectedAs?: EntityMapping;
  /** Set when only the id is meant, and that is an id class. */
  readonly idOnly?: boolean;
}

/** The row in which stored values lie. */
export interface Place {
  column(column: Column): Sql;
  readonly nullable: boolean;
  /** The entity that it belongs to, which owns the collections in it. */
  readonly owner?: EntityValue;
}

export interface EmbeddedValue {
  readonly kind: 'embedded';
  readonly type: EmbeddableType;
  readonly properties: ReadonlyMap<string, Property>;
  readonly place: Place;
}

/** A collection, or another association that has no column in its owner's row. */
export interface LinkValue {
  readonly kind: 'link';
  readonly link: Link & Property;
  readonly owner: EntityValue;
}

interface CompoundValue {
  readonly kind: 'tuple' | 'entry' | 'new';
  readonly items: readonly Value[];
  readonly className?: string;
  /** Of HQL's `new map`. */
  readonly keys?: readonly string[];
}

export function scalarValue(sql: Sql, scalar: Scalar): ScalarValue {
  return { kind: 'scalar', sql, scalar };
}

/** A value of a Java type, which PostgreSQL computes in that type's own SQL type unless another is given. */
export function computed(sql: Sql, type: Type, sqlType?: SqlTypeName): ScalarValue {
  return scalarValue(sql, sqlType ? { type, sql: sqlType } : scalarOf(type));
}

export function rowValue(row: EntityRow, nullable: boolean): EntityValue {
  return { kind: 'entity', entity: row.entity, key: row.key, nullable, row };
}

export function storedValue(stored: Stored, place: Place): Value {
  switch (stored.kind) {
    case 'basic':
      return scalarValue(place.column(stored.column), stored.scalar);
    case 'embedded':
      return { kind: 'embedded', type: stored.type, properties: stored.properties, place };
    case 'reference':
      return {
        kind: 'entity',
        entity: stored.target,
        key: stored.columns.map((column) => place.column(column)),
        nullable: place.nullable || stored.columns.some(({ nullable }) => nullable),
        associated: true,
        treated: place.owner?.treated,
      };
  }
}

/** The columns that make up a value when it is compared, grouped or passed out of a subquery. */
export function columnsOfValue(value: Value): ScalarValue[] {
  switch (value.kind) {
    case 'scalar':
      return [value];
    case 'entity':
      return keyParts(value.entity.key).map(({ scalar }, at) => scalarValue(value.key[at] ?? NULL, scalar));
    case 'embedded':
      return [...value.properties.values()].flatMap((property) =>
        property.kind === 'link' || property.kind === 'unmapped'
          ? []
          : columnsOfValue(storedValue(property, value.place)),
      );
    case 'link':
      return [];
    default:
      return value.items.flatMap(columnsOfValue);
  }
}

export function sqlOf(value: Value): Sql[] {
  return columnsOfValue(value).map(({ sql }) => sql);
}

/** A value like `model`, with each of its columns replaced in turn. */
export function rebuilt(model: Value, next: (column: ScalarValue) => Sql): Value {
  switch (model.kind) {
    case 'scalar':
      return scalarValue(next(model), model.scalar);
    case 'entity':
      return {
        kind: 'entity',
        entity: model.entity,
        key: columnsOfValue(model).map(next),
        nullable: true,
        idOnly: model.idOnly,
      };
    case 'embedded': {
      const replacements = columnsOfValue(model).map(next);
      const columns = new Map(columnsOf(model).map((column, at) => [column, replacements[at]]));
      return { ...model, place: { column: (column) => columns.get(column) ?? NULL, nullable: true } };
    }
    case 'link':
      return model;
    default:
      return { ...model, items: model.items.map((item) => rebuilt(item, next)) };
  }
}

/** As `rebuilt`, by the position of each column. */
export function rebuiltFrom(model: Value, columnAt: (at: number, column: ScalarValue) => Sql | undefined): Value {
  let at = 0;
  return rebuilt(model, (column) => columnAt(at++, column) ?? NULL);
}

/** What a variable stands for. */
export interface Member {
  readonly value: Value;
  /** Of a map's entry. */
  readonly key?: () => Value;
  /** Of a list's element. */
  readonly index?: Sql;
  /** Of a row of EclipseLink's `TABLE('name')`, by lower-case name. */
  readonly columns?: ReadonlyMap<string, Value>;
}

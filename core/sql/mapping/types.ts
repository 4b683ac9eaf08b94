import type { InheritanceStrategy } from '../../schema/format.ts';
import type { Metamodel } from '../../schema/metamodel.ts';
import type { Attribute, EmbeddableType, EntityType } from '../../schema/types.ts';
import type { Scalar, SqlType } from '../scalars.ts';

/** Where each attribute of a metamodel lies in the database. */
export interface Mapping {
  readonly metamodel: Metamodel;
  readonly tables: readonly Table[];
  /** Supertypes before their subtypes. */
  readonly entities: readonly EntityMapping[];
  /** Where the mapping had to depart from what the schema says. */
  readonly notes: readonly string[];
  entity(type: EntityType): EntityMapping;
}

export interface Table {
  readonly name: string;
  /** The entity or attribute that it stores: `Employee`, `Employee.projects`. */
  readonly label: string;
  readonly columns: readonly Column[];
  /** Empty for a collection that may hold the same row twice. */
  readonly primaryKey: readonly Column[];
  readonly uniques: readonly (readonly Column[])[];
  readonly foreignKeys: readonly ForeignKey[];
}

/** Compared by identity. Attributes may share one, and under `tablePerClass` so do the tables of a hierarchy. */
export interface Column {
  readonly name: string;
  /** The attribute that it stores: `Employee.address.city`. */
  readonly label: string;
  readonly type: SqlType;
  readonly nullable: boolean;
}

export interface ForeignKey {
  readonly name: string;
  readonly label: string;
  readonly columns: readonly Column[];
  /** Its primary key is what is referred to. */
  readonly target: Table;
}

export interface EntityMapping {
  readonly type: EntityType;
  readonly root: EntityMapping;
  readonly supertype: EntityMapping | undefined;
  /** Itself, then all its subtypes. */
  readonly family: readonly EntityMapping[];
  readonly strategy: InheritanceStrategy;
  /**
   * The tables with a row for an instance of exactly this type, the root's first. Each has the id as its primary key.
   * Empty for an abstract entity under `tablePerClass`.
   */
  readonly tables: readonly Table[];
  readonly key: Key;
  /** The columns of `key`, which lie in the first table. */
  readonly keyColumns: readonly Column[];
  readonly generator: Generator | undefined;
  /** In the first table. Undefined without subtypes, and under `tablePerClass`. */
  readonly discriminator: Column | undefined;
  /** What `TYPE` gives. Its codes are the discriminator values of the whole hierarchy. */
  readonly typeScalar: Scalar;
  /** Inherited ones too. */
  readonly properties: ReadonlyMap<string, Property>;
}

/** How an id spreads over columns. An entity that declares no id gets a hidden, generated one. */
export type Key =
  | { readonly kind: 'simple'; readonly column: Column; readonly scalar: Scalar }
  | { readonly kind: 'composite'; readonly parts: ReadonlyMap<string, Key> };

export type Generator = { readonly kind: 'identity' | 'uuid' } | { readonly kind: 'sequence'; readonly name: string };

export interface Basic {
  readonly kind: 'basic';
  readonly column: Column;
  readonly scalar: Scalar;
}

export interface Embedded {
  readonly kind: 'embedded';
  readonly type: EmbeddableType;
  readonly properties: ReadonlyMap<string, Property>;
}

/** A foreign key: its columns pair with the target's `keyColumns`. */
export interface Reference {
  readonly kind: 'reference';
  readonly target: EntityMapping;
  readonly columns: readonly Column[];
}

/** A value that lies in the columns of one row. */
export type Stored = Basic | Embedded | Reference;

/** What lies in other rows than its owner's: a collection, the inverse side of a one-to-one, a to-one by join table. */
export type Link = TableLink | TargetLink;

interface LinkBase {
  readonly kind: 'link';
  readonly many: boolean;
  /** False on the inverse side, which is read but not written. */
  readonly owning: boolean;
  /** They pair with the owner's `keyColumns`, and lie in the same rows as `order` and a stored `key`. */
  readonly ownerColumns: readonly Column[];
  readonly order: Column | undefined;
  /** A map's key: stored, or an attribute of the element (the empty name for its id). */
  readonly key: Stored | { readonly kind: 'attribute'; readonly name: string } | undefined;
}

/** Through a join table or a collection table. */
export interface TableLink extends LinkBase {
  readonly table: Table;
  readonly element: Stored;
  /** Whether the table also holds rows for supertypes of the element, which are not members. */
  readonly partial: boolean;
}

/** Through a foreign key in the target's own rows. */
export interface TargetLink extends LinkBase {
  readonly table: undefined;
  readonly target: EntityMapping;
}

/** An attribute that cannot be stored, such as an embeddable that contains itself. */
export interface Unmapped {
  readonly kind: 'unmapped';
  /** Continues a sentence that starts with the attribute. */
  readonly reason: string;
}

export type Property = (Stored | Link | Unmapped) & {
  readonly attribute: Attribute;
  /** Whether another attribute writes its columns, as with `insertable = false`. */
  readonly readOnly: boolean;
};

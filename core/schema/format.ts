/**
 * The stored schema: plain JSON, never changed in place. Types refer to each other by `name`, which is unique across all
 * lists. A name that nothing defines is an unknown type, which fits everywhere and so causes no false error.
 */
export interface Schema {
  readonly version: typeof SCHEMA_VERSION;
  /** The package of every type that has no `className`. */
  readonly package?: string;
  readonly entities: readonly EntityDefinition[];
  readonly embeddables?: readonly ManagedDefinition[];
  readonly mappedSuperclasses?: readonly ManagedDefinition[];
  readonly enums?: readonly EnumDefinition[];
  /** Plain classes and records: the targets of `SELECT NEW`, and id classes. */
  readonly classes?: readonly ClassDefinition[];
  readonly functions?: readonly DatabaseFunction[];
}

export const SCHEMA_VERSION = 1;

export interface NamedDefinition {
  /** For an entity, the name that queries use. */
  readonly name: string;
  /** The qualified Java name, with dots before nested classes too. Default: the schema's package and `name`. */
  readonly className?: string;
}

export interface EnumDefinition extends NamedDefinition {
  readonly constants: readonly string[];
}

export interface ClassDefinition extends NamedDefinition {
  /** Absent when they are not known, in which case any arguments pass. */
  readonly constructors?: readonly (readonly ConstructorParameter[])[];
}

export interface ConstructorParameter {
  readonly name: string;
  readonly type: string;
}

export interface ManagedDefinition extends ClassDefinition {
  readonly attributes: readonly AttributeDefinition[];
  /** An unknown superclass may hold any attribute, so none is reported as absent. */
  readonly extends?: string;
  readonly abstract?: boolean;
  /** The `ID` of `BaseEntity<ID>`, which attributes may use as their type. */
  readonly typeParameters?: readonly string[];
  /** The `Long` of `extends BaseEntity<Long>`. */
  readonly typeArguments?: readonly string[];
  /** Members of the Java class that are not stored, so that a query that uses one can be told why it fails. */
  readonly transient?: readonly string[];
  readonly idClass?: string;
  /** Mappings for inherited attributes. */
  readonly overrides?: readonly MappingOverride[];
  readonly namedQueries?: readonly NamedQuery[];
  readonly resultSetMappings?: readonly ResultSetMapping[];
}

export interface EntityDefinition extends ManagedDefinition {
  readonly table?: string;
  /** The qualified names of its interfaces, inherited ones too. Hibernate takes one in place of the entity's name. */
  readonly interfaces?: readonly string[];
  /** Column names, a list for each constraint. */
  readonly uniqueConstraints?: readonly (readonly string[])[];
  /** Read from the root of a hierarchy. Default: `singleTable`. */
  readonly inheritance?: InheritanceStrategy;
  readonly discriminatorColumn?: string;
  readonly discriminatorValue?: string;
  /** The key columns of a subclass table under `joined`. */
  readonly primaryKeyJoinColumns?: readonly JoinColumn[];
}

export type InheritanceStrategy = 'singleTable' | 'joined' | 'tablePerClass';
export type Relation = 'oneToOne' | 'manyToOne' | 'oneToMany' | 'manyToMany';
export type CollectionKind = 'list' | 'set' | 'collection' | 'map';
export type Cascade = 'all' | 'persist' | 'merge' | 'remove' | 'refresh' | 'detach';
export type Generation = 'auto' | 'identity' | 'sequence' | 'table' | 'uuid';
export type EnumStorage = 'ordinal' | 'string';
export type Temporal = 'date' | 'time' | 'timestamp';

export interface AttributeDefinition {
  readonly name: string;
  /** A basic Java type (`int`, `LocalDate`, `java.sql.Date`) or a type of the schema. For a collection, its elements. */
  readonly type: string;
  /** Set on associations. */
  readonly relation?: Relation;
  /** Without `relation`, an element collection. A to-many relation defaults to `list`. */
  readonly collection?: CollectionKind;
  /** On an embeddable, an embedded id; on several attributes, a composite id. */
  readonly id?: boolean;
  readonly generated?: Generation;
  readonly version?: boolean;
  readonly column?: Column;
  /** Default: `ordinal`. */
  readonly enumerated?: EnumStorage;
  readonly temporal?: Temporal;
  /** The converter's class. What it stores is not known, so comparisons with other types are let through. */
  readonly converter?: string;
  readonly lob?: boolean;
  /** Mappings for the attributes of an embeddable. */
  readonly overrides?: readonly MappingOverride[];

  /** Set on the inverse side: the owning attribute, with dots when it lies in an embeddable. */
  readonly mappedBy?: string;
  /** The part of the id that this association supplies; the empty string for the whole id. */
  readonly mapsId?: string;
  readonly joinColumns?: readonly JoinColumn[];
  /** The join table of an association, or the table of an element collection. */
  readonly joinTable?: JoinTable;
  readonly optional?: boolean;
  readonly fetch?: 'lazy' | 'eager';
  readonly cascade?: readonly Cascade[];
  readonly orphanRemoval?: boolean;

  /** The column that keeps a list's order; the empty string for the default name. */
  readonly orderColumn?: string;
  /** The text of `@OrderBy`; the empty string for the id. */
  readonly orderBy?: string;
  readonly key?: MapKey;
}

export interface MapKey {
  readonly type: string;
  /** The attribute of the element that serves as key (`@MapKey`); the empty string for its id. */
  readonly attribute?: string;
  readonly column?: Column;
  readonly joinColumns?: readonly JoinColumn[];
  readonly enumerated?: EnumStorage;
  readonly temporal?: Temporal;
}

export interface Column {
  readonly name?: string;
  readonly nullable?: boolean;
  readonly unique?: boolean;
  readonly insertable?: boolean;
  readonly updatable?: boolean;
  readonly length?: number;
  readonly precision?: number;
  readonly scale?: number;
}

export interface JoinColumn extends Pick<Column, 'name' | 'nullable' | 'unique' | 'insertable' | 'updatable'> {
  readonly referencedColumn?: string;
}

export interface JoinTable {
  readonly name?: string;
  readonly joinColumns?: readonly JoinColumn[];
  readonly inverseJoinColumns?: readonly JoinColumn[];
}

export interface MappingOverride {
  /** The overridden attribute, with dots through embeddables. */
  readonly path: string;
  readonly column?: Column;
  readonly joinColumns?: readonly JoinColumn[];
}

export interface NamedQuery {
  readonly name: string;
  readonly query: string;
  readonly native?: boolean;
  /** The entity that a native query returns. */
  readonly resultType?: string;
  readonly resultSetMapping?: string;
  /** A constant of `LockModeType`. */
  readonly lockMode?: string;
}

/** How the rows of a native query become objects (`@SqlResultSetMapping`). */
export interface ResultSetMapping {
  readonly name: string;
  readonly entities?: readonly {
    readonly type: string;
    readonly fields?: readonly { readonly name: string; readonly column: string }[];
  }[];
  readonly classes?: readonly { readonly type: string; readonly columns: readonly string[] }[];
  readonly columns?: readonly string[];
}

/** A function of the user's database, callable by name and through `FUNCTION('name', ...)`. */
export interface DatabaseFunction {
  readonly name: string;
  /** Basic Java types; `Object` takes anything. */
  readonly parameters: readonly string[];
  readonly returns: string;
  readonly aggregate?: boolean;
  readonly help?: string;
  /** PostgreSQL with `?1`, `?2` for the arguments. Default: a call of the same name. */
  readonly sql?: string;
}

import type {
  AttributeDefinition,
  ClassDefinition,
  CollectionKind,
  EntityDefinition,
  EnumDefinition,
  ManagedDefinition,
} from './format.ts';

/** The type of an attribute or an expression. Basic, enum and managed types are shared, so `===` compares them. */
export type Type =
  | UnknownType
  | NullType
  | BasicType
  | EnumType
  | EntityType
  | EmbeddableType
  | ClassType
  | CollectionType
  | EntityClassType
  | EntryType
  | TupleType;

/** Fits everywhere, so that what could not be resolved causes no further error. */
interface UnknownType {
  readonly kind: 'unknown';
  /** The Java name, when there is one but its source was not given. */
  readonly name?: string;
}

interface NullType {
  readonly kind: 'null';
}

/** Values compare within a family. */
export type Family = 'string' | 'number' | 'boolean' | 'date' | 'time' | 'timestamp' | 'duration' | 'binary' | 'other';

export interface BasicType {
  readonly kind: 'basic';
  /** The boxed Java simple name. */
  readonly name: string;
  readonly className: string;
  readonly family: Family;
}

export interface EnumType {
  readonly kind: 'enum';
  readonly name: string;
  readonly className: string;
  readonly definition: EnumDefinition;
}

export interface ClassType {
  readonly kind: 'class';
  readonly name: string;
  readonly className: string;
  readonly definition: ClassDefinition;
}

interface Managed {
  readonly name: string;
  readonly className: string;
  /** Its own and all inherited ones, those of the topmost superclass first. */
  readonly attributes: ReadonlyMap<string, Attribute>;
  /** Its definition, then those of its superclasses, mapped superclasses included. */
  readonly lineage: readonly ManagedDefinition[];
  /** Whether it has an unknown superclass, and so perhaps more attributes. */
  readonly open: boolean;
}

export interface EntityType extends Managed {
  readonly kind: 'entity';
  readonly definition: EntityDefinition;
  /** The nearest superclass that is an entity. */
  readonly supertype: EntityType | undefined;
  /** Direct subtypes only. */
  readonly subtypes: readonly EntityType[];
}

export interface EmbeddableType extends Managed {
  readonly kind: 'embeddable';
  readonly definition: ManagedDefinition;
}

export type ManagedType = EntityType | EmbeddableType;

export interface Attribute {
  readonly name: string;
  readonly definition: AttributeDefinition;
  /** The topmost entity, or the embeddable, that has it. Subtypes share the same `Attribute`. */
  readonly owner: ManagedType;
  readonly type: Type;
  /** Whether its Java type is a primitive, which cannot be null. */
  readonly primitive: boolean;
}

export interface CollectionType {
  readonly kind: 'collection';
  readonly collection: CollectionKind;
  readonly element: Type;
  /** Set on maps. */
  readonly key?: Type;
  /** Whether it has an order column, which INDEX needs. */
  readonly indexed?: boolean;
}

/** What `TYPE(e)` and an entity name in an expression give: a `java.lang.Class`. */
interface EntityClassType {
  readonly kind: 'entityClass';
  readonly entity: EntityType | undefined;
}

interface EntryType {
  readonly kind: 'entry';
  readonly key: Type;
  readonly value: Type;
}

/** A parenthesised list of values, or a row of a subquery. */
interface TupleType {
  readonly kind: 'tuple';
  readonly items: readonly Type[];
}

export const UNKNOWN: UnknownType = { kind: 'unknown' };
export const NULL: NullType = { kind: 'null' };

export function isManaged(type: Type): type is ManagedType {
  return type.kind === 'entity' || type.kind === 'embeddable';
}

/** The type of a collection's elements; any other type as it is. */
export function elementOf(type: Type): Type {
  return type.kind === 'collection' ? type.element : type;
}

export function simpleName(className: string): string {
  return className.slice(className.lastIndexOf('.') + 1);
}

const COLLECTION_NAMES: Record<CollectionKind, string> = {
  list: 'List',
  set: 'Set',
  collection: 'Collection',
  map: 'Map',
};

/** The type as Java spells it, with boxed simple names: `Long`, `List<Employee>`. */
export function typeName(type: Type): string {
  switch (type.kind) {
    case 'unknown':
      return type.name ? simpleName(type.name) : 'Object';
    case 'null':
      return 'Object';
    case 'basic':
      return type.name;
    case 'enum':
    case 'entity':
    case 'embeddable':
    case 'class':
      return simpleName(type.className);
    case 'collection':
      return `${COLLECTION_NAMES[type.collection]}<${type.key ? `${typeName(type.key)}, ` : ''}${typeName(type.element)}>`;
    case 'entityClass':
      return 'Class';
    case 'entry':
      return 'Entry';
    case 'tuple':
      return 'Object[]';
  }
}

import * as z from 'zod/mini';
import {
  type AttributeDefinition,
  type ClassDefinition,
  type Column,
  type ConstructorParameter,
  type DatabaseFunction,
  type EntityDefinition,
  type EnumDefinition,
  type JoinColumn,
  type JoinTable,
  type ManagedDefinition,
  type MapKey,
  type MappingOverride,
  type NamedDefinition,
  type NamedQuery,
  type ResultSetMapping,
  SCHEMA_VERSION,
  type Schema,
} from './format.ts';
import { MAX_MEMBERS, MAX_NAME_LENGTH, MAX_QUERY_TEXT_LENGTH, MAX_TYPES } from './limits.ts';

/** A check for each property, so that a property added to the format fails to compile until it is read here. */
type Fields<T> = { readonly [K in keyof Required<T>]: z.ZodMiniType<T[K]> };

const object = <T>(fields: Fields<T>) => z.strictObject(fields as z.core.$ZodShape) as unknown as z.ZodMiniType<T>;
const list = <T>(item: z.ZodMiniType<T>, limit = MAX_MEMBERS) => z.array(item).check(z.maxLength(limit));
const optionalList = <T>(item: z.ZodMiniType<T>, limit?: number) => z.optional(list(item, limit));
const choice = <const T extends string>(...values: T[]) => z.optional(z.enum(values));

const name = z.string().check(z.minLength(1), z.maxLength(MAX_NAME_LENGTH));
const optionalName = z.optional(name);
/** Where the empty string stands for a default. */
const nameOrEmpty = z.optional(z.string().check(z.maxLength(MAX_NAME_LENGTH)));
const longText = z.string().check(z.maxLength(MAX_QUERY_TEXT_LENGTH));
const flag = z.optional(z.boolean());
const size = z.optional(z.int());
const enumerated = choice('ordinal', 'string');
const temporal = choice('date', 'time', 'timestamp');

const columnFields = { name: nameOrEmpty, nullable: flag, unique: flag, insertable: flag, updatable: flag };
const column = z.optional(object<Column>({ ...columnFields, length: size, precision: size, scale: size }));
const joinColumns = optionalList(object<JoinColumn>({ ...columnFields, referencedColumn: nameOrEmpty }));
const overrides = optionalList(object<MappingOverride>({ path: name, column, joinColumns }));

const attribute = object<AttributeDefinition>({
  name,
  type: name,
  relation: choice('oneToOne', 'manyToOne', 'oneToMany', 'manyToMany'),
  collection: choice('list', 'set', 'collection', 'map'),
  id: flag,
  generated: choice('auto', 'identity', 'sequence', 'table', 'uuid'),
  version: flag,
  column,
  enumerated,
  temporal,
  converter: nameOrEmpty,
  lob: flag,
  overrides,
  mappedBy: nameOrEmpty,
  mapsId: nameOrEmpty,
  joinColumns,
  joinTable: z.optional(object<JoinTable>({ name: nameOrEmpty, joinColumns, inverseJoinColumns: joinColumns })),
  optional: flag,
  fetch: choice('lazy', 'eager'),
  cascade: optionalList(z.enum(['all', 'persist', 'merge', 'remove', 'refresh', 'detach'])),
  orphanRemoval: flag,
  orderColumn: nameOrEmpty,
  orderBy: nameOrEmpty,
  key: z.optional(object<MapKey>({ type: name, attribute: nameOrEmpty, column, joinColumns, enumerated, temporal })),
});

const resultSetMapping = object<ResultSetMapping>({
  name: longText,
  entities: optionalList(z.strictObject({ type: name, fields: optionalList(z.strictObject({ name, column: name })) })),
  classes: optionalList(z.strictObject({ type: name, columns: list(name) })),
  columns: optionalList(name),
});

const namedFields: Fields<NamedDefinition> = { name, className: optionalName };

const classFields: Fields<ClassDefinition> = {
  ...namedFields,
  constructors: optionalList(list(object<ConstructorParameter>({ name, type: name }))),
};

const managedFields: Fields<ManagedDefinition> = {
  ...namedFields,
  extends: optionalName,
  abstract: flag,
  typeParameters: optionalList(name),
  typeArguments: optionalList(name),
  idClass: optionalName,
  attributes: list(attribute),
  transient: optionalList(name),
  overrides,
  constructors: classFields.constructors,
  resultSetMappings: optionalList(resultSetMapping),
  namedQueries: optionalList(
    object<NamedQuery>({
      name: longText,
      query: longText,
      native: flag,
      resultType: optionalName,
      resultSetMapping: z.optional(longText),
      lockMode: optionalName,
    }),
  ),
};

const entity = object<EntityDefinition>({
  ...namedFields,
  interfaces: optionalList(name),
  table: nameOrEmpty,
  inheritance: choice('singleTable', 'joined', 'tablePerClass'),
  discriminatorColumn: nameOrEmpty,
  discriminatorValue: nameOrEmpty,
  primaryKeyJoinColumns: joinColumns,
  uniqueConstraints: optionalList(list(name)),
  ...(managedFields as Omit<Fields<ManagedDefinition>, keyof NamedDefinition>),
});

const databaseFunction = object<DatabaseFunction>({
  name,
  parameters: list(name),
  returns: name,
  aggregate: flag,
  help: z.optional(longText),
  sql: z.optional(longText),
});

export const schemaShape = object<Schema>({
  version: z.literal(SCHEMA_VERSION),
  package: nameOrEmpty,
  entities: list(entity, MAX_TYPES),
  embeddables: optionalList(object<ManagedDefinition>(managedFields), MAX_TYPES),
  mappedSuperclasses: optionalList(object<ManagedDefinition>(managedFields), MAX_TYPES),
  enums: optionalList(object<EnumDefinition>({ ...namedFields, constants: list(name) }), MAX_TYPES),
  classes: optionalList(object<ClassDefinition>(classFields), MAX_TYPES),
  functions: optionalList(databaseFunction, MAX_TYPES),
});

/** What may stand at a place in a schema: an object's properties, or a choice's values. */
export function allowedAt(path: readonly PropertyKey[]): { properties: string[]; values: string[] } {
  let shape: z.core.$ZodType | undefined = schemaShape;
  for (const step of path) {
    if (shape instanceof z.ZodMiniArray) shape = shape.def.element;
    else
      shape =
        shape instanceof z.ZodMiniObject && Object.hasOwn(shape.shape, step) ? shape.shape[String(step)] : undefined;
    if (shape instanceof z.ZodMiniOptional) shape = shape.def.innerType;
  }
  return {
    properties: shape instanceof z.ZodMiniObject ? Object.keys(shape.shape) : [],
    values: shape instanceof z.ZodMiniEnum ? Object.keys(shape.def.entries) : [],
  };
}

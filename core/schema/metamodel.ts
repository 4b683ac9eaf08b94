import { basicType, PRIMITIVES } from './basic-types.ts';
import type { AttributeDefinition, ManagedDefinition, NamedDefinition, Schema } from './format.ts';
import {
  type Attribute,
  type ClassType,
  type EmbeddableType,
  type EntityType,
  type EnumType,
  type ManagedType,
  simpleName,
  type Type,
} from './types.ts';

export type NamedType = EntityType | EmbeddableType | EnumType | ClassType;

/** A schema with its names resolved and its inheritance applied. */
export interface Metamodel {
  readonly schema: Schema;
  readonly entities: ReadonlyMap<string, EntityType>;
  /** Entities, embeddables, enums and classes, by their name in the schema. */
  readonly types: ReadonlyMap<string, NamedType>;
  /** Finds a type by its qualified Java name, with `.` or `$` before a nested class. */
  byClassName(className: string): NamedType | undefined;
  /** The types whose Java class has this simple name. */
  bySimpleName(name: string): readonly NamedType[];
  /** The topmost entities that implement a Java interface. */
  implementing(interfaceName: string): readonly EntityType[];
  /** Resolves a type name as an attribute would: a type of the schema, a basic type, or unknown. */
  resolve(name: string): Type;
}

const metamodels = new WeakMap<Schema, Metamodel>();

/** Built once for each schema object, so that checking a query costs the same whatever the schema's size. */
export function metamodelOf(schema: Schema): Metamodel {
  let metamodel = metamodels.get(schema);
  if (!metamodel) {
    metamodel = buildMetamodel(schema);
    metamodels.set(schema, metamodel);
  }
  return metamodel;
}

export function classNameOf(schema: Schema, { name, className }: NamedDefinition): string {
  return className ?? (schema.package ? `${schema.package}.${name}` : name);
}

type Draft<T> = { -readonly [K in keyof T]: T[K] };

function buildMetamodel(schema: Schema): Metamodel {
  const { embeddables = [], mappedSuperclasses = [], enums = [], classes = [] } = schema;
  const superclasses = new Map([...mappedSuperclasses, ...embeddables, ...schema.entities].map((d) => [d.name, d]));
  const named = <D extends NamedDefinition>(definition: D) => ({
    name: definition.name,
    className: classNameOf(schema, definition),
    definition,
  });
  const managed = <D extends ManagedDefinition>(definition: D) => ({
    ...named(definition),
    ...lineageOf(definition, superclasses),
    attributes: new Map<string, Attribute>(),
  });

  const entities = new Map<string, Draft<EntityType>>(
    schema.entities.map((d) => [d.name, { kind: 'entity', ...managed(d), supertype: undefined, subtypes: [] }]),
  );
  const all: NamedType[] = [
    ...classes.map((d): ClassType => ({ kind: 'class', ...named(d) })),
    ...enums.map((d): EnumType => ({ kind: 'enum', ...named(d) })),
    ...embeddables.map((d): EmbeddableType => ({ kind: 'embeddable', ...managed(d) })),
    ...entities.values(),
  ];
  const types = new Map(all.map((type) => [type.name, type]));
  const byClassName = new Map(all.map((type) => [type.className.replaceAll('$', '.'), type]));
  const namesakes = new Map<string, NamedType[]>();
  for (const [className, type] of byClassName)
    namesakes.set(simpleName(className), [...(namesakes.get(simpleName(className)) ?? []), type]);
  const resolve = (name: string): Type =>
    types.get(name) ?? basicType(name) ?? byClassName.get(name) ?? { kind: 'unknown', name };

  for (const entity of entities.values()) {
    const parent = entity.lineage
      .slice(1)
      .find((definition) => entities.get(definition.name)?.definition === definition);
    const supertype = parent && entities.get(parent.name);
    if (!supertype) continue;
    entity.supertype = supertype;
    supertype.subtypes = [...supertype.subtypes, entity];
  }
  const supertypesFirst = all
    .filter((type) => type.kind === 'entity' || type.kind === 'embeddable')
    .sort((a, b) => a.lineage.length - b.lineage.length);
  for (const type of supertypesFirst) (type as Draft<ManagedType>).attributes = attributesOf(type, resolve);

  const has = (entity: EntityType | undefined, name: string) => entity?.definition.interfaces?.includes(name);
  return {
    schema,
    entities,
    types,
    resolve,
    byClassName: (name) => byClassName.get(name) ?? byClassName.get(name.replaceAll('$', '.')),
    implementing: (name) =>
      [...entities.values()].filter((entity) => has(entity, name) && !has(entity.supertype, name)),
    bySimpleName: (name) => namesakes.get(name) ?? [],
  };
}

function lineageOf(definition: ManagedDefinition, superclasses: ReadonlyMap<string, ManagedDefinition>) {
  const lineage = new Set([definition]);
  for (let name = definition.extends; name !== undefined; ) {
    const parent = superclasses.get(name);
    if (!parent) return { lineage: [...lineage], open: true };
    // A cycle has no top to inherit from.
    if (lineage.has(parent)) return { lineage: [definition], open: true };
    lineage.add(parent);
    name = parent.extends;
  }
  return { lineage: [...lineage], open: false };
}

function attributesOf(owner: ManagedType, resolve: (name: string) => Type): Map<string, Attribute> {
  const supertype = owner.kind === 'entity' ? owner.supertype : undefined;
  const ownLevels = owner.lineage.length - (supertype?.lineage.length ?? 0);
  const levels: Attribute[][] = [];
  let substitutes = new Map<string, string>();
  for (const [index, level] of owner.lineage.slice(0, ownLevels).entries()) {
    const actual = (name: string) => substitutes.get(name) ?? name;
    levels.unshift(
      level.attributes.map((definition) => ({
        name: definition.name,
        definition,
        owner,
        type: attributeType(definition, (name) => resolve(actual(name))),
        primitive: !definition.collection && PRIMITIVES.has(definition.type),
      })),
    );
    const parameters = owner.lineage[index + 1]?.typeParameters ?? [];
    substitutes = new Map(parameters.map((name, at) => [name, actual(level.typeArguments?.[at] ?? 'Object')]));
  }
  const attributes = new Map(levels.flat().map((attribute) => [attribute.name, attribute]));
  // Inherited attributes come first, and win: an entity cannot map its supertype's attribute anew.
  return new Map([...(supertype?.attributes ?? []), ...attributes, ...(supertype?.attributes ?? [])]);
}

function attributeType(definition: AttributeDefinition, resolve: (name: string) => Type): Type {
  const element = resolve(definition.type);
  const toMany = definition.relation === 'oneToMany' || definition.relation === 'manyToMany';
  const collection = definition.collection ?? (toMany ? 'list' : undefined);
  if (!collection) return element;
  const key = collection === 'map' ? resolve(definition.key?.type ?? 'Object') : undefined;
  return { kind: 'collection', collection, element, key, indexed: definition.orderColumn !== undefined };
}

import { INVERSE_RELATIONS, otherSideOf } from './associations.ts';
import { mapAttributeReferences } from './attribute-references.ts';
import { catalogOf, type Definitions, type Section } from './catalog.ts';
import {
  type AttributeDefinition,
  type DatabaseFunction,
  type ManagedDefinition,
  SCHEMA_VERSION,
  type Schema,
} from './format.ts';
import { type Definition, mapAttributes, mapList, mapManaged, mapTypes, patch, withSection } from './update.ts';

export const EMPTY_SCHEMA: Schema = { version: SCHEMA_VERSION, entities: [] };

export function addType<S extends Section>(schema: Schema, section: S, definition: Definitions[S]): Schema {
  return withSection<Section>(schema, section, [...(schema[section] ?? []), definition]);
}

/** Changes properties of a type. Its name changes through a rename, which carries the references along. */
export function updateType(schema: Schema, name: string, changes: Partial<Definition>): Schema {
  return mapTypes(schema, ({ definition }) => (definition.name === name ? patch(definition, changes) : definition));
}

/** Attributes of that type go with it. Its subclasses take over its other attributes, and so keep their ids and data. */
export function removeType(schema: Schema, name: string): Schema {
  let result = schema;
  for (const { definition: owner } of catalogOf(schema).managed) {
    if (owner.typeParameters?.includes(name)) continue;
    for (const attribute of owner.attributes) {
      if (attribute.type === name || attribute.key?.type === name)
        result = removeAttribute(result, owner.name, attribute.name);
    }
  }
  const removed = catalogOf(result).findManaged(name);
  result = mapTypes(result, ({ definition }) => (definition.name === name ? undefined : definition));
  return mapManaged(result, (type) => {
    const heir = removed && type.extends === name ? absorb(type, removed) : type;
    return heir.idClass === name ? patch(heir, { idClass: undefined }) : heir;
  });
}

function absorb(heir: ManagedDefinition, superclass: ManagedDefinition): ManagedDefinition {
  const actual = (type: string) => heir.typeArguments?.[superclass.typeParameters?.indexOf(type) ?? -1] ?? type;
  const inherited = superclass.attributes
    .filter(({ name }) => !heir.attributes.some((own) => own.name === name))
    // Several heirs cannot share one join table.
    .map((attribute) => patch(attribute, { type: actual(attribute.type), joinTable: undefined }));
  return patch(heir, {
    extends: superclass.extends === heir.name ? undefined : superclass.extends,
    typeArguments: superclass.typeArguments?.map(actual),
    idClass: heir.idClass ?? superclass.idClass,
    attributes: [...inherited, ...heir.attributes],
  });
}

/** Replaces the attribute of that name, or else adds it at the end. */
export function putAttribute(schema: Schema, owner: string, attribute: AttributeDefinition): Schema {
  return mapManaged(schema, (type) =>
    type.name === owner ? patch(type, { attributes: putByName(type.attributes, attribute.name, attribute) }) : type,
  );
}

/** An inverse side goes with its owning side, as it has nothing stored of its own. */
export function removeAttribute(schema: Schema, owner: string, name: string): Schema {
  return mapAttributes(mapAttributeReferences(schema, owner, name, undefined), (attribute, type) =>
    type.name === owner && attribute.name === name ? undefined : attribute,
  );
}

/**
 * Puts an attribute, and keeps the other side of its association in step: `otherName` is created in the target, adjusted
 * to fit, or (when it is absent) removed. The many-to-one side owns a pair; otherwise ownership stays where it was.
 */
export function putAssociation(
  schema: Schema,
  owner: string,
  attribute: AttributeDefinition,
  otherName?: string,
): Schema {
  const catalog = catalogOf(schema);
  const before = catalog.findManaged(owner)?.attributes.find(({ name }) => name === attribute.name);
  const oldOther = before && otherSideOf(catalog, before);
  const { relation } = attribute;
  const other = relation && otherName ? catalog.findAttribute(attribute.type, otherName) : undefined;

  let result = putAttribute(schema, owner, patch(attribute, { mappedBy: undefined }));
  // An owning side holds data, so it outlives its inverse.
  if (oldOther?.attribute.mappedBy && oldOther.attribute !== other?.attribute) {
    result = removeAttribute(result, oldOther.owner, oldOther.attribute.name);
  }
  if (!relation || !otherName) return result;

  const otherOwns = other !== undefined && !other.attribute.mappedBy;
  const owns = relation === 'manyToOne' || (relation !== 'oneToMany' && !otherOwns);
  const counterpart = withRelation(other?.attribute ?? { name: otherName, type: owner }, INVERSE_RELATIONS[relation]);
  result = putAttribute(result, owner, mappedBy(attribute, owns ? undefined : otherName));
  return putAttribute(result, other?.owner ?? attribute.type, mappedBy(counterpart, owns ? attribute.name : undefined));
}

/** Drops the properties that the new relation has no use for. */
function withRelation(attribute: AttributeDefinition, relation: AttributeDefinition['relation']): AttributeDefinition {
  const toOne = relation === 'oneToOne' || relation === 'manyToOne';
  return patch(attribute, {
    relation,
    ...(toOne && { collection: undefined, key: undefined, orderBy: undefined, orderColumn: undefined }),
    ...(relation?.startsWith('many') && { orphanRemoval: undefined }),
  });
}

/** An inverse side has no columns of its own. */
function mappedBy(attribute: AttributeDefinition, owningSide: string | undefined): AttributeDefinition {
  return patch(attribute, {
    mappedBy: owningSide,
    ...(owningSide && { joinColumns: undefined, joinTable: undefined }),
  });
}

export function addConstant(schema: Schema, owner: string, name: string): Schema {
  return updateConstants(schema, owner, (constants) => [...constants, name]);
}

export function removeConstant(schema: Schema, owner: string, name: string): Schema {
  return updateConstants(schema, owner, (constants) => constants.filter((constant) => constant !== name));
}

function updateConstants(schema: Schema, owner: string, update: (constants: readonly string[]) => string[]): Schema {
  return patch(schema, {
    enums: mapList(schema.enums, (type) =>
      type.name === owner ? { ...type, constants: update(type.constants) } : type,
    ),
  });
}

/** Replaces the function called `replaced`, or else adds it at the end. */
export function putFunction(schema: Schema, declared: DatabaseFunction, replaced = declared.name): Schema {
  return { ...schema, functions: putByName(schema.functions ?? [], replaced, declared) };
}

export function removeFunction(schema: Schema, name: string): Schema {
  const functions = schema.functions?.filter((declared) => declared.name !== name);
  return patch(schema, { functions: functions?.length ? functions : undefined });
}

function putByName<T extends { readonly name: string }>(items: readonly T[], name: string, item: T): readonly T[] {
  const at = items.findIndex((other) => other.name === name);
  if (at < 0) return [...items, item];
  return items[at] === item ? items : items.with(at, item);
}

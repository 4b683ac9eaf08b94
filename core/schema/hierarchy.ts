import type { Attribute, EntityType } from './types.ts';

export function rootOf(entity: EntityType): EntityType {
  let root = entity;
  while (root.supertype) root = root.supertype;
  return root;
}

/** An entity counts as a subtype of itself. */
export function isSubtype(entity: EntityType, of: EntityType): boolean {
  for (let type: EntityType | undefined = entity; type; type = type.supertype) if (type === of) return true;
  return false;
}

/** The entity and all its subtypes, each before its own subtypes. */
export function withSubtypes(entity: EntityType): EntityType[] {
  return [entity, ...entity.subtypes.flatMap(withSubtypes)];
}

export function commonSupertype(a: EntityType, b: EntityType): EntityType | undefined {
  for (let type: EntityType | undefined = a; type; type = type.supertype) if (isSubtype(b, type)) return type;
  return undefined;
}

export function idAttributes(entity: EntityType): Attribute[] {
  return [...entity.attributes.values()].filter((attribute) => attribute.definition.id);
}

export function versionAttribute(entity: EntityType): Attribute | undefined {
  return [...entity.attributes.values()].find((attribute) => attribute.definition.version);
}

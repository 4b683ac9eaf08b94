import { INVERSE_RELATIONS, isToMany, otherSideOf } from '../../../core/schema/associations.ts';
import { basicType } from '../../../core/schema/basic-types.ts';
import { type Catalog, catalogOf } from '../../../core/schema/catalog.ts';
import { putAssociation, putAttribute } from '../../../core/schema/edit.ts';
import type { AttributeDefinition, Schema } from '../../../core/schema/format.ts';
import { nameFault } from '../../../core/schema/names.ts';
import type { SchemaRename } from '../../../core/schema/rename.ts';
import { changesBetween, patch } from '../../../core/schema/update.ts';
import type { SchemaEdit } from '../plan.ts';

/** What the attribute dialog holds. */
export interface AttributeForm {
  readonly schema: Schema;
  readonly owner: string;
  /** Absent for a new attribute. */
  readonly original: AttributeDefinition | undefined;
  /** Tidied. */
  readonly attribute: AttributeDefinition;
  /** The attribute of the target that leads back; empty for none. */
  readonly otherName: string;
}

type Property = keyof AttributeDefinition;

/**
 * Drops the properties that an attribute of its type has no use for. The dialog's draft keeps them, so that nothing is
 * lost while a type's name is half typed.
 */
export function tidy(
  catalog: Catalog,
  draft: AttributeDefinition,
  original?: AttributeDefinition,
): AttributeDefinition {
  const section = catalog.find(draft.type)?.section;
  const isOpaque = section === 'mappedSuperclasses' || section === 'classes' || (!section && !basicType(draft.type));
  const refersToEntity = section === 'entities' && draft.converter === undefined;
  const relation = refersToEntity
    ? (draft.relation ?? (draft.collection ? 'oneToMany' : 'manyToOne'))
    : isOpaque
      ? draft.relation
      : undefined;
  const isMany = relation ? isToMany(relation) : draft.collection !== undefined;
  const collection = isMany ? (draft.collection ?? 'list') : undefined;
  const isRetargeted = original !== undefined && (original.type !== draft.type || original.relation !== relation);

  const unused: [boolean, Property[]][] = [
    [relation !== undefined, ['column', 'generated', 'version', 'enumerated', 'temporal', 'lob']],
    [!relation, ['mappedBy', 'mapsId', 'joinColumns', 'cascade', 'optional', 'orphanRemoval']],
    [isRetargeted && (relation === 'manyToOne' || relation === 'manyToMany'), ['orphanRemoval']],
    [isMany, ['id', 'generated', 'version', 'mapsId']],
    [!isMany, ['collection', 'orderBy']],
    [!isMany && !relation, ['joinTable']],
    [collection !== 'list', ['orderColumn']],
    [collection !== 'map', ['key']],
    [section !== 'enums' && !isOpaque, ['enumerated']],
    [section === 'embeddables', ['column', 'generated', 'version']],
    [isRetargeted, ['mappedBy', 'joinColumns', 'overrides', 'orderBy', 'temporal', 'mapsId']],
    [isRetargeted && (relation !== undefined || original?.relation !== undefined), ['joinTable']],
    [Object.keys(draft.column ?? {}).length === 0, ['column']],
  ];
  const dropped = unused.flatMap(([applies, properties]) => (applies ? properties : []));
  const needed = { relation, key: draft.key ?? { type: 'String' } };
  return patch(draft, { ...needed, ...Object.fromEntries(dropped.map((property) => [property, undefined])) });
}

/** Whether the form can manage the other side. One that lies in an embeddable or an unknown type is left as written. */
export function hasOtherSideField({ schema, owner, attribute }: Omit<AttributeForm, 'otherName'>): boolean {
  const catalog = catalogOf(schema);
  const joinsEntities = [owner, attribute.type].every((name) => catalog.find(name)?.section === 'entities');
  const isResolved = !attribute.mappedBy || catalog.findAttribute(attribute.type, attribute.mappedBy) !== undefined;
  return attribute.relation !== undefined && joinsEntities && isResolved;
}

/** A name for the other side: `employees` for a many-to-one of Employee. */
export function suggestedOtherName({ owner, attribute: { relation = 'manyToOne' } }: AttributeForm): string {
  const name = owner.charAt(0).toLowerCase() + owner.slice(1);
  return isToMany(INVERSE_RELATIONS[relation]) ? `${name}s` : name;
}

export function faultsOf(form: AttributeForm) {
  const { schema, owner, original, attribute, otherName } = form;
  const catalog = catalogOf(schema);
  const taken = namesInHierarchy(catalog, owner).filter((name) => name !== original?.name);
  return {
    name: nameFault(attribute.name, taken),
    type: attribute.type ? undefined : 'Enter a type.',
    key: attribute.key?.type === '' ? 'Enter a type.' : undefined,
    otherName: otherName && hasOtherSideField(form) ? nameFault(otherName, takenInTarget(catalog, form)) : undefined,
  };
}

/** A name may clash with an inherited attribute, or with one of a subclass. */
function namesInHierarchy(catalog: Catalog, type: string): string[] {
  const heirs = catalog.managed.filter(({ definition }) => catalog.inherits(definition.name, type));
  return [...catalog.attributes(type), ...heirs.flatMap(({ definition }) => definition.attributes)].map(
    ({ name }) => name,
  );
}

/** An association that already leads back, and has no other side, is free to be paired. */
function takenInTarget(catalog: Catalog, { owner, original, attribute, otherName }: AttributeForm): string[] {
  const existing = catalog.findAttribute(attribute.type, otherName)?.attribute;
  const partner = existing && otherSideOf(catalog, existing)?.attribute;
  const isPaired = original !== undefined && partner === original;
  const canPair = existing?.relation && existing !== original && !partner && catalog.inherits(owner, existing.type);
  if (isPaired || canPair) return [];
  return [
    ...namesInHierarchy(catalog, attribute.type),
    ...(catalog.inherits(attribute.type, owner) ? [attribute.name] : []),
  ];
}

export function editOf(form: AttributeForm): SchemaEdit {
  const { owner, original, attribute, otherName } = form;
  const renames = renamesOf(form);
  const verb = original ? (renames.length > 0 ? 'rename' : 'change') : 'add';
  const change = (renamed: Schema) => {
    const catalog = catalogOf(renamed);
    const stored = original && catalog.findAttribute(owner, attribute.name)?.attribute;
    const wanted = (hasOtherSideField(form) && otherName) || undefined;
    const isSamePair =
      stored?.type === attribute.type &&
      stored.relation === attribute.relation &&
      (!hasOtherSideField(form) || otherSideOf(catalog, stored)?.attribute.name === wanted);
    // A pair that the user left alone stays as it was written, even where it is unusual.
    if (isSamePair) return putAttribute(renamed, owner, patch(stored, changesBetween(original ?? stored, attribute)));
    return putAssociation(renamed, owner, attribute, wanted);
  };
  return { label: `${verb} ${owner}.${original?.name ?? attribute.name}`, renames, change };
}

/** A name for the other side that the target does not have yet renames the other side. */
function renamesOf(form: AttributeForm): SchemaRename[] {
  const { schema, owner, original, attribute, otherName } = form;
  if (!original) return [];
  const catalog = catalogOf(schema);
  const other = hasOtherSideField(form) && original.type === attribute.type && otherSideOf(catalog, original);
  const renames: SchemaRename[] = [{ kind: 'attribute', owner, name: original.name, to: attribute.name }];
  if (other && otherName && !catalog.findAttribute(attribute.type, otherName)) {
    renames.push({ kind: 'attribute', owner: other.owner, name: other.attribute.name, to: otherName });
  }
  return renames.filter(({ name, to }) => name !== to);
}

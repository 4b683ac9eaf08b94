import type { MapKey, MappingOverride } from '../../schema/format.ts';
import {
  type Attribute,
  type EmbeddableType,
  elementOf,
  type ManagedType,
  type Type,
  UNKNOWN,
} from '../../schema/types.ts';
import { MAX_COLUMNS } from './drafts.ts';
import { type LinkContents, mapCollectionTable, mapInverse, mapJoinColumnLink, mapJoinTable } from './links.ts';
import { labelOf, mapBasic, mapForeignKey, overridden, overridesUnder, type Site } from './stored.ts';
import type { Embedded, Link, Property, Stored, Unmapped } from './types.ts';

/** The overrides that a type and its superclasses declare for inherited attributes. */
export function inheritedOverrides(type: ManagedType): MappingOverride[] {
  return type.lineage.flatMap((definition) => definition.overrides ?? []);
}

function siteOf(parent: Site, { name, definition }: Attribute): Site {
  const overrides = [...overridesUnder(parent.overrides, name), ...(definition.overrides ?? [])];
  return { ...parent, path: [...parent.path, name], overrides };
}

/** Maps an attribute of the entity or embeddable at `parent`, and enters it in `properties`. */
export function mapProperty(parent: Site, attribute: Attribute, properties: Map<string, Property>): void {
  const site = siteOf(parent, attribute);
  const { definition } = attribute;
  const columns = [overridden(site, 'column') ?? definition.column, ...(definition.joinColumns ?? [])].filter(Boolean);
  const readOnly = columns.length > 0 && columns.every((column) => column?.insertable === false);
  const enter = (value: Stored | Link | Unmapped) => {
    if (value.kind === 'unmapped') site.builder.notes.add(`${labelOf(site)} ${value.reason}.`);
    properties.set(attribute.name, { ...value, attribute, readOnly });
  };
  const element = elementOf(attribute.type);
  if (definition.mappedBy && element.kind === 'entity' && !site.inCollection) {
    // Entered now as well, to keep its place among the others.
    properties.set(attribute.name, { kind: 'unmapped', reason: 'has no owning side', attribute, readOnly });
    const target = site.builder.entity(element);
    site.builder.deferred.push(() => enter(mapInverse(site, attribute, target, contentsOf(attribute))));
  } else enter(mapValue(site, attribute));
}

function unmapped(reason: string): Unmapped {
  return { kind: 'unmapped', reason };
}

function mapValue(site: Site, attribute: Attribute): Stored | Link | Unmapped {
  const { type, definition, name } = attribute;
  if (site.home.space.size >= MAX_COLUMNS)
    return unmapped(`is left out, since a table has at most ${MAX_COLUMNS} columns`);
  if (type.kind === 'collection' || definition.mappedBy || (type.kind === 'entity' && definition.joinTable)) {
    return site.inCollection
      ? unmapped('is left out, since a collection cannot lie in an element collection')
      : mapLink(site, attribute);
  }
  if (type.kind === 'embeddable') return mapEmbedded(site, type);
  if (type.kind !== 'entity') {
    const [joinColumn] = definition.joinColumns ?? [];
    if (!definition.relation) return mapBasic(site, type, name, definition);
    return mapBasic(site, type, `${name}_id`, { column: { ...joinColumn, nullable: true } });
  }
  return mapForeignKey(site, site.builder.entity(type), {
    prefix: name,
    joinColumns: overridden(site, 'joinColumns') ?? definition.joinColumns,
    required: definition.optional === false,
    unique: definition.relation === 'oneToOne' && !site.inCollection,
  });
}

function mapEmbedded(site: Site, type: EmbeddableType): Embedded | Unmapped {
  if (site.within.includes(type)) return unmapped(`is left out, since ${type.name} contains itself`);
  site.home.space.size++;
  const inner = {
    ...site,
    within: [...site.within, type],
    overrides: [...site.overrides, ...inheritedOverrides(type)],
  };
  const properties = new Map<string, Property>();
  for (const attribute of type.attributes.values()) mapProperty(inner, attribute, properties);
  return { kind: 'embedded', type, properties };
}

function mapLink(site: Site, attribute: Attribute): Link | Unmapped {
  const { definition } = attribute;
  const element = elementOf(attribute.type);
  site.home.space.size++;
  if (element.kind !== 'entity') return mapCollectionTable(site, attribute, contentsOf(attribute));
  const target = site.builder.entity(element);
  const byJoinColumn = definition.relation === 'oneToMany' && definition.joinColumns && !definition.joinTable;
  return (byJoinColumn ? mapJoinColumnLink : mapJoinTable)(site, attribute, target, contentsOf(attribute));
}

/** How to map what a link's rows hold beside the owner's id, once it is known where those rows are. */
function contentsOf({ type, definition, name }: Attribute): LinkContents {
  return {
    element: (site) => {
      const overrides = [...overridesUnder(site.overrides, 'value'), ...site.overrides];
      return mapElement({ ...site, overrides }, elementOf(type), name, definition);
    },
    key: (site) => {
      if (type.kind !== 'collection' || type.collection !== 'map') return undefined;
      const key = definition.key;
      if (key?.attribute !== undefined && type.element.kind === 'entity')
        return { kind: 'attribute', name: key.attribute };
      const keySite = { ...site, path: [...site.path, 'key'], overrides: overridesUnder(site.overrides, 'key') };
      return mapElement(keySite, type.key ?? UNKNOWN, `${name}_KEY`, key ?? {});
    },
  };
}

function mapElement(site: Site, type: Type, name: string, options: Omit<MapKey, 'type'>): Stored {
  const inner = { ...site, inCollection: true, within: [] };
  if (type.kind === 'entity') {
    const { joinColumns } = options;
    return mapForeignKey(inner, site.builder.entity(type), { prefix: name, joinColumns });
  }
  const embedded = type.kind === 'embeddable' ? mapEmbedded(inner, type) : undefined;
  return embedded?.kind === 'embedded' ? embedded : mapBasic(inner, type, name, options);
}

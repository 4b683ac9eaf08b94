import { BASIC } from '../../schema/basic-types.ts';
import { idAttributes } from '../../schema/hierarchy.ts';
import type { Attribute, Type } from '../../schema/types.ts';
import { isSqlInteger, isSqlText, isWhole } from '../scalars.ts';
import type { Builder } from './builder.ts';
import { keyIn, keyParts } from './columns.ts';
import { type EntityDraft, MAX_KEY_COLUMNS } from './drafts.ts';
import { inheritedOverrides, mapProperty } from './properties.ts';
import { labelOf, mapBasic, pairJoinColumns, type Site } from './stored.ts';
import type { Generator, Key, Property } from './types.ts';

export function entitySite(builder: Builder, owner: EntityDraft): Site {
  return { builder, owner, home: owner.home, path: [], overrides: inheritedOverrides(owner.type), within: [] };
}

/** Gives every entity its key. A derived id needs its parent's first; one that depends on itself gets a hidden key. */
export function mapKeys(builder: Builder): void {
  const started = new Set<EntityDraft>();

  function ensureKey(root: EntityDraft): boolean {
    if (!started.has(root)) {
      started.add(root);
      mapKey(builder, root, widthOf);
    }
    return root.keyColumns.length > 0;
  }

  /** How many columns a part of an id takes; infinite when it cannot be one. */
  function widthOf(type: Type, within: readonly Type[] = []): number {
    if (type.kind === 'collection' || within.includes(type)) return Number.POSITIVE_INFINITY;
    if (type.kind === 'entity') {
      const { root } = builder.entity(type);
      return ensureKey(root) ? root.keyColumns.length : Number.POSITIVE_INFINITY;
    }
    if (type.kind !== 'embeddable') return 1;
    let width = 0;
    for (const attribute of type.attributes.values()) {
      if (width <= MAX_KEY_COLUMNS) width += widthOf(attribute.type, [...within, type]);
    }
    return width || Number.POSITIVE_INFINITY;
  }

  for (const entity of builder.entities.values()) ensureKey(entity.root);
}

function mapKey(builder: Builder, root: EntityDraft, widthOf: (type: Type) => number): void {
  const site = entitySite(builder, root);
  const ids = idAttributes(root.type);
  const usable = ids.reduce((width, id) => width + widthOf(id.type), 0) <= MAX_KEY_COLUMNS;
  const derived = usable ? mapDerivedParts(site, ids, widthOf) : undefined;
  if (usable) for (const id of ids) mapProperty({ ...site, derived }, id, root.properties);
  const declared = compositeKey(ids.map((id) => root.properties.get(id.name)));
  const only = declared?.parts.size === 1 ? [...declared.parts.values()][0] : undefined;
  const key = only ?? declared ?? hiddenKey(site);
  const keyColumns = keyParts(key).map(({ column }) => column);
  const generator = derived?.size ? undefined : generatorOf(site, key, declared ? ids : undefined);
  for (const entity of root.family) {
    Object.assign(entity, { key, keyColumns, generator });
    if (entity.strategy === 'joined' && entity.supertype) mapSubtableKey(entitySite(builder, entity), entity.supertype);
    else for (const table of entity.tables) table.primaryKey = [...new Set(keyColumns)];
  }
}

/** Maps the associations with `@MapsId`, whose columns the id then uses. */
function mapDerivedParts(site: Site, ids: readonly Attribute[], widthOf: (type: Type) => number): Map<string, Key> {
  const derived = new Map<string, Key>();
  const enter = (path: string, key: Key) => {
    derived.set(path, key);
    if (key.kind === 'composite') for (const [name, part] of key.parts) enter(`${path}.${name}`, part);
  };
  const { properties, type } = site.owner;
  for (const attribute of type.attributes.values()) {
    const { mapsId, id } = attribute.definition;
    if (mapsId === undefined || id || widthOf(attribute.type) > MAX_KEY_COLUMNS) continue;
    mapProperty(site, attribute, properties);
    const reference = properties.get(attribute.name);
    if (reference?.kind !== 'reference') continue;
    const key = keyIn(reference.target.key, reference.columns);
    const [single] = ids.length === 1 ? ids : [];
    const whole = mapsId === '' && single && (single.type.kind === 'embeddable') === (key.kind === 'composite');
    const part = whole ? [] : [mapsId || attribute.name];
    enter((single && single.name !== mapsId ? [single.name, ...part] : part).join('.'), key);
  }
  return derived;
}

function compositeKey(properties: readonly (Property | undefined)[]): (Key & { kind: 'composite' }) | undefined {
  const parts = new Map<string, Key>();
  for (const property of properties) {
    const key = property && keyOf(property);
    if (!key) return undefined;
    parts.set(property.attribute.name, key);
  }
  return parts.size > 0 ? { kind: 'composite', parts } : undefined;
}

function keyOf(property: Property): Key | undefined {
  if (property.kind === 'basic') return { kind: 'simple', column: property.column, scalar: property.scalar };
  if (property.kind === 'reference') return keyIn(property.target.key, property.columns);
  return property.kind === 'embedded' ? compositeKey([...property.properties.values()]) : undefined;
}

function hiddenKey(site: Site): Key {
  const name = site.owner.type.attributes.has('id') ? 'row_id' : 'id';
  const { column, scalar } = mapBasic({ ...site, path: [name] }, BASIC.Long, name, {});
  site.builder.notes.add(`${labelOf(site)} has no usable id, so its rows are numbered in the column ${column.name}.`);
  return { kind: 'simple', column, scalar };
}

function generatorOf({ builder, owner }: Site, key: Key, ids: readonly Attribute[] | undefined): Generator | undefined {
  const generated = ids ? ids[0]?.definition.generated : 'identity';
  if (!generated || key.kind !== 'simple') return undefined;
  const sql = key.column.type.name;
  if (sql === 'uuid' || isSqlText(sql)) return { kind: 'uuid' };
  if (!isWhole(key.scalar.type)) return undefined;
  const spread = owner.strategy === 'tablePerClass' && owner.family.length > 1;
  if (generated === 'identity' && isSqlInteger(sql) && !spread) return { kind: 'identity' };
  return { kind: 'sequence', name: builder.names.claim(`${owner.tables[0]?.name ?? owner.type.name}_seq`) };
}

function mapSubtableKey(site: Site, supertype: EntityDraft): void {
  const { owner, home, builder } = site;
  const inherited = supertype.tables.at(-1)?.primaryKey ?? [];
  const joinColumns = pairJoinColumns(site, inherited, owner.type.definition.primaryKeyJoinColumns ?? []);
  const columns = inherited.map(({ name, label, type }, at) =>
    home.claim({
      given: joinColumns[at]?.name,
      defaultName: name,
      fallback: name,
      label,
      type,
      nullable: false,
      shares: false,
    }),
  );
  for (const table of home.tables) table.primaryKey = columns;
  builder.addForeignKey(home, columns, supertype, owner.type.name);
}

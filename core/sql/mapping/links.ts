import { isSubtype } from '../../schema/hierarchy.ts';
import { type Attribute, elementOf } from '../../schema/types.ts';
import { columnsOf } from './columns.ts';
import { type EntityDraft, Home, MAX_KEY_COLUMNS, type TableDraft } from './drafts.ts';
import { labelOf, mapForeignKey, overridden, type Site } from './stored.ts';
import type { Column, Link, Property, Stored, TableLink, Unmapped } from './types.ts';

export interface LinkContents {
  element(site: Site): Stored;
  key(site: Site): Link['key'];
}

const homes = new WeakMap<object, Home>();

function newTableSite(site: Site, wish: string): { table: TableDraft; rows: Site } {
  const table = site.builder.addTable(labelOf(site), wish, [site.owner.type.name, ...site.path].join('_'));
  const home = new Home([table]);
  homes.set(table, home);
  return { table, rows: { ...site, home, shares: undefined } };
}

/** What every link has. `rows` is the place of the rows that hold the owner's id. */
function linkParts(rows: Site, attribute: Attribute, ownerColumns: readonly Column[], contents: LinkContents) {
  const { type, definition } = attribute;
  const many = type.kind === 'collection';
  const owning = !definition.mappedBy;
  return {
    kind: 'link',
    many,
    owning,
    ownerColumns,
    key: contents.key(rows),
    order: orderColumn(rows, attribute),
  } as const;
}

function orderColumn(rows: Site, { name, definition }: Attribute): Column | undefined {
  if (definition.orderColumn === undefined) return undefined;
  return rows.home.claim({
    given: definition.orderColumn,
    defaultName: `${name}_ORDER`,
    fallback: `${name}_ORDER`,
    label: `the order of ${labelOf(rows)}`,
    type: { name: 'integer' },
    nullable: true,
    shares: rows.shares === true,
  });
}

export function mapCollectionTable(site: Site, attribute: Attribute, contents: LinkContents): TableLink {
  const { joinTable } = attribute.definition;
  const entityName = site.owner.type.name;
  const { table, rows } = newTableSite(site, joinTable?.name ?? `${entityName}_${attribute.name}`);
  const owner = mapForeignKey(rows, site.owner, {
    prefix: entityName,
    joinColumns: joinTable?.joinColumns,
    required: true,
  });
  const parts = linkParts(rows, attribute, owner.columns, contents);
  const link = { ...parts, table, element: contents.element(rows), partial: false };
  table.primaryKey = primaryKeyOf(link, false);
  return link;
}

export function mapJoinTable(site: Site, attribute: Attribute, target: EntityDraft, contents: LinkContents): TableLink {
  const { joinTable, relation, collection } = attribute.definition;
  const tableName = (entity: EntityDraft) => entity.tables.at(-1)?.name ?? entity.type.name;
  const { table, rows } = newTableSite(site, joinTable?.name ?? `${tableName(site.owner)}_${tableName(target)}`);
  const owner = mapForeignKey(rows, site.owner, {
    prefix: inverseName(site, target) ?? site.owner.type.name,
    joinColumns: joinTable?.joinColumns,
    required: true,
  });
  const element = mapForeignKey(rows, target, {
    prefix: attribute.name,
    joinColumns: joinTable?.inverseJoinColumns,
    required: true,
    unique: relation === 'oneToMany' || relation === 'oneToOne',
  });
  const link = { ...linkParts(rows, attribute, owner.columns, contents), table, element, partial: false };
  table.primaryKey = primaryKeyOf(link, collection === 'set');
  return link;
}

function inverseName({ owner, path }: Site, target: EntityDraft): string | undefined {
  return [...target.type.attributes.values()].find(({ type, definition }) => {
    const element = elementOf(type);
    return definition.mappedBy === path.join('.') && element.kind === 'entity' && isSubtype(element, owner.type);
  })?.name;
}

/** What tells one row of a link from the others, if anything does. */
function primaryKeyOf(link: TableLink, distinctElements: boolean): readonly Column[] {
  const { many, order, key, element, ownerColumns } = link;
  if (!many) return ownerColumns;
  const storedKey = key?.kind === 'basic' || key?.kind === 'reference' ? key : undefined;
  const rest = order ? [order] : storedKey ? columnsOf(storedKey) : distinctElements ? columnsOf(element) : [];
  const columns = [...new Set([...ownerColumns, ...rest])];
  return rest.length > 0 && columns.length <= MAX_KEY_COLUMNS ? columns : [];
}

/** A unidirectional one-to-many whose foreign key lies in the target's table. */
export function mapJoinColumnLink(site: Site, attribute: Attribute, target: EntityDraft, contents: LinkContents): Link {
  const joinColumns = overridden(site, 'joinColumns') ?? attribute.definition.joinColumns ?? [];
  const named = joinColumns.some(({ name }) => name);
  const { columns } = mapForeignKey({ ...site, home: target.home, shares: named }, site.owner, {
    prefix: attribute.name,
    // The target's row is written before the collection that fills this column.
    joinColumns: joinColumns.map((joinColumn) => ({ ...joinColumn, nullable: true })),
  });
  return targetLink(site, attribute, target, columns, contents);
}

function targetLink(
  site: Site,
  attribute: Attribute,
  target: EntityDraft,
  columns: readonly Column[],
  contents: LinkContents,
): Link {
  const rows = { ...site, home: target.home, shares: true };
  return { ...linkParts(rows, attribute, columns, contents), table: undefined, target };
}

export function mapInverse(
  site: Site,
  attribute: Attribute,
  target: EntityDraft,
  contents: LinkContents,
): Link | Unmapped {
  const mappedBy = attribute.definition.mappedBy ?? '';
  const owning = findProperty(target, mappedBy.split('.'));
  const { root, keyColumns } = site.owner;
  const holdsId =
    owning?.kind === 'basic' && keyColumns.length === 1 && owning.column.type.name === keyColumns[0]?.type.name;
  if (holdsId || (owning?.kind === 'reference' && owning.target.root === root)) {
    return targetLink(site, attribute, target, columnsOf(owning), contents);
  }
  if (owning?.kind === 'link' && owning.owning && owning.table && owning.element.kind === 'reference') {
    const home = homes.get(owning.table);
    if (home && owning.element.target.root === root) {
      const parts = linkParts({ ...site, home, shares: true }, attribute, owning.element.columns, contents);
      const element: Stored = { kind: 'reference', target, columns: owning.ownerColumns };
      const partial = target.supertype?.type.attributes.has(mappedBy.split('.')[0] ?? '') ?? false;
      return { ...parts, table: owning.table, element, partial };
    }
  }
  return {
    kind: 'unmapped',
    reason: `is mapped by ${target.type.name}.${mappedBy}, which does not own an association to it`,
  };
}

function findProperty(entity: EntityDraft, [first = '', ...rest]: readonly string[]): Property | undefined {
  let property: Property | undefined;
  for (let type: EntityDraft | undefined = entity; type && !property; type = type.supertype) {
    property = type.properties.get(first);
  }
  for (const name of rest) property = property?.kind === 'embedded' ? property.properties.get(name) : undefined;
  return property;
}

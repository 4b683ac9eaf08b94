import { readRows } from '../../data/check.ts';
import type { Dataset, Row, Value } from '../../data/dataset.ts';
import { withValue } from '../../data/layout.ts';
import { discriminatorValue, linksOf, targetOf } from '../../sql/mapping/columns.ts';
import type { Column, EntityMapping, Link, Mapping, Stored, Table } from '../../sql/mapping/types.ts';
import { type ColumnReader, readId } from '../../sql/shapes.ts';
import { type ColumnValues, readProperties, readValue } from '../../sql/table-rows.ts';
import { column, select, table as tableNamed } from '../../sql/tree/build.ts';
import type { Connection } from './connection.ts';

interface Instance {
  readonly entity: EntityMapping;
  readonly text: ColumnReader;
}

/** The rows as they are now, each entity's in the order of their ids. */
export async function readSnapshot(connection: Connection, mapping: Mapping): Promise<Dataset> {
  const tables = new Map<Table, ColumnValues[]>();
  const entityTables = new Set(mapping.entities.flatMap((entity) => entity.tables));
  for (const table of mapping.tables) tables.set(table, await readTable(connection, table, entityTables.has(table)));
  const snapshot = new Snapshot(tables);
  const entries = mapping.entities.map((entity) => [entity.type.name, snapshot.rowsOf(entity)] as const);
  // Each value gets the spelling that a checked dataset has, so that the two can be compared.
  return readRows(mapping.metamodel, Object.fromEntries(entries), () => {});
}

async function readTable(connection: Connection, table: Table, byId: boolean): Promise<ColumnValues[]> {
  const references = (columns: readonly Column[]) => columns.map(({ name }) => column(undefined, name));
  const orderBy = byId ? references(table.primaryKey).map((value) => ({ value })) : [];
  const { rows } = await connection.execute(
    select(references(table.columns), { from: tableNamed(table.name), orderBy }),
  );
  return rows.map((row) => new Map(table.columns.map((each, at) => [each, row[at] ?? null])));
}

function readerOf(...rows: readonly (ColumnValues | undefined)[]): ColumnReader {
  return (column) => rows.find((row) => row?.has(column))?.get(column) ?? null;
}

function keyText(text: ColumnReader, columns: readonly Column[]): string {
  return JSON.stringify(columns.map(text));
}

function remembered<Key, Result>(cache: Map<Key, Result>, key: Key, make: () => Result): Result {
  const result = cache.get(key) ?? make();
  cache.set(key, result);
  return result;
}

class Snapshot {
  readonly #instances = new Map<EntityMapping, Instance[]>();
  readonly #elements = new Map<Link, Map<string, ColumnReader[]>>();
  readonly #byId = new Map<EntityMapping, Map<string, Instance>>();

  constructor(readonly tables: ReadonlyMap<Table, readonly ColumnValues[]>) {}

  rowsOf(entity: EntityMapping): Row[] {
    const links = linksOf(entity.properties).filter(({ link }) => link.owning);
    return this.#instancesOf(entity).map(({ text }) => {
      const id = keyText(text, entity.keyColumns);
      const own = readProperties(entity.properties, text);
      return links.reduce((row, { path, link }) => withValue(row, path, this.#linkValue(link, id)), own);
    });
  }

  /** Those of exactly this type. */
  #instancesOf(entity: EntityMapping): Instance[] {
    return remembered(this.#instances, entity, () => {
      const [first, ...below] = entity.tables;
      const subtables = below.map(
        (table) => new Map(this.tables.get(table)?.map((row) => [keyText(readerOf(row), table.primaryKey), row])),
      );
      const { discriminator, keyColumns } = entity;
      return (first ? (this.tables.get(first) ?? []) : [])
        .filter((row) => !discriminator || row.get(discriminator) === discriminatorValue(entity))
        .map((row) => ({
          entity,
          text: readerOf(row, ...subtables.map((rows) => rows.get(keyText(readerOf(row), keyColumns)))),
        }));
    });
  }

  #members(entity: EntityMapping): Instance[] {
    return entity.family.flatMap((member) => this.#instancesOf(member));
  }

  #linkValue(link: Link, ownerId: string): Value {
    const rows = remembered(this.#elements, link, () => this.#rowsByOwner(link)).get(ownerId);
    const items = rows?.map((text) => {
      const element = link.table ? valueOrEmpty(link.element, text) : readId(link.target.key, text);
      return link.key ? [this.#mapKey(link, link.key, text), element] : element;
    });
    return (link.many ? items : items?.[0]) ?? null;
  }

  #rowsByOwner(link: Link): Map<string, ColumnReader[]> {
    const rows = link.table
      ? (this.tables.get(link.table) ?? []).map((row) => readerOf(row))
      : this.#members(link.target).map(({ text }) => text);
    const { order } = link;
    if (order) rows.sort((a, b) => Number(a(order)) - Number(b(order)));
    const byOwner = new Map<string, ColumnReader[]>();
    for (const row of rows) remembered(byOwner, keyText(row, link.ownerColumns), () => []).push(row);
    return byOwner;
  }

  #mapKey(link: Link, key: NonNullable<Link['key']>, text: ColumnReader): Value {
    if (key.kind !== 'attribute') return valueOrEmpty(key, text);
    const target = targetOf(link);
    if (!target) return null;
    const idColumns = link.table && link.element.kind === 'reference' ? link.element.columns : target.keyColumns;
    const index = () =>
      new Map(this.#members(target).map((member) => [keyText(member.text, target.keyColumns), member]));
    const element = remembered(this.#byId, target, index).get(keyText(text, idColumns))?.text ?? readerOf();
    const property = target.properties.get(key.name);
    if (!property || property.kind === 'link' || property.kind === 'unmapped') return readId(target.key, element);
    return readValue(property, element);
  }
}

/** An element that is an embeddable is there even when all its attributes are null. */
function valueOrEmpty(stored: Stored, text: ColumnReader): Value {
  return readValue(stored, text) ?? (stored.kind === 'embedded' ? {} : null);
}

import { type Dataset, type Row, rowsOf } from '../../data/dataset.ts';
import { valueAtPath } from '../../data/layout.ts';
import type { SqlText } from '../../sql/conversion.ts';
import { linksOf } from '../../sql/mapping/columns.ts';
import type { Column, EntityMapping, Mapping, Table, TargetLink } from '../../sql/mapping/types.ts';
import { type ColumnValues, entityValues, linkValues } from '../../sql/table-rows.ts';

/** A table's rows in the text format of COPY. */
export interface TableContent {
  readonly table: Table;
  readonly count: number;
  readonly text: Blob;
}

interface Instance {
  readonly entity: EntityMapping;
  readonly row: Row;
  readonly values: ColumnValues;
}

/** Lays a checked dataset out over the mapping's tables, leaving out the empty ones. */
export function tableContents(mapping: Mapping, data: Dataset): TableContent[] {
  const lines = new Map(mapping.tables.map((table): [Table, string[]] => [table, []]));
  const add = (table: Table, values: ColumnValues) => lines.get(table)?.push(copyLine(table, values));
  const instances = instancesOf(mapping, data);
  const find = instanceFinder(instances);
  for (const [entity, owners] of instances) {
    for (const { path, link } of linksOf(entity.properties)) {
      if (!link.owning) continue;
      for (const { row, values } of owners) {
        for (const element of linkValues(link, valuesOf(values, entity.keyColumns), valueAtPath(row, path))) {
          if (link.table) add(link.table, element);
          else mergeInto(find(link.target, valuesOf(element, link.target.keyColumns)), element);
        }
      }
    }
  }
  for (const link of orderedInverseLinks(mapping)) numberInOrder(link, instances);
  for (const { entity, values } of [...instances.values()].flat())
    for (const table of entity.tables) add(table, values);
  return [...lines].flatMap(([table, rows]) =>
    rows.length > 0 ? [{ table, count: rows.length, text: new Blob([rows.join('')]) }] : [],
  );
}

type Instances = ReadonlyMap<EntityMapping, readonly Instance[]>;

function instancesOf({ entities }: Mapping, data: Dataset): Instances {
  let count = 0;
  return new Map(
    entities.map((entity) => {
      if (entity === entity.root) count = 0;
      const rows = rowsOf(data, entity.type.name);
      return [entity, rows.map((row) => ({ entity, row, values: entityValues(entity, row, String(++count)) }))];
    }),
  );
}

function membersOf(instances: Instances, { family }: EntityMapping): Instance[] {
  return family.flatMap((member) => instances.get(member) ?? []);
}

function instanceFinder(instances: Instances) {
  const indexes = new Map<EntityMapping, Map<string, Instance>>();
  return (entity: EntityMapping, id: readonly SqlText[]): Instance | undefined => {
    const keyOf = ({ values }: Instance) => JSON.stringify(valuesOf(values, entity.keyColumns));
    const index = indexes.get(entity) ?? new Map(membersOf(instances, entity).map((member) => [keyOf(member), member]));
    indexes.set(entity, index);
    return index.get(JSON.stringify(id));
  };
}

function mergeInto(instance: Instance | undefined, values: ColumnValues): void {
  for (const [column, text] of values) instance?.values.set(column, text);
}

function orderedInverseLinks({ entities }: Mapping): Set<TargetLink> {
  const links = entities.flatMap((entity) => linksOf(entity.properties).map(({ link }) => link));
  return new Set(links.flatMap((link) => (!link.table && !link.owning && link.order ? [link] : [])));
}

/** A dataset holds no inverse side, so such a list is in the order of its elements' rows. */
function numberInOrder({ target, ownerColumns, order }: TargetLink, instances: Instances): void {
  const sizes = new Map<string, number>();
  for (const { values } of membersOf(instances, target)) {
    const owner = valuesOf(values, ownerColumns);
    if (!order || owner.includes(null) || (values.get(order) ?? null) !== null) continue;
    const position = sizes.get(JSON.stringify(owner)) ?? 0;
    values.set(order, String(position));
    sizes.set(JSON.stringify(owner), position + 1);
  }
}

function valuesOf(values: ColumnValues, columns: readonly Column[]): SqlText[] {
  return columns.map((column) => values.get(column) ?? null);
}

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

function copyLine({ columns }: Table, values: ColumnValues): string {
  const fields = columns.map(
    (column) => values.get(column)?.replace(/[\\\t\n\r]/g, (found) => ESCAPES[found] ?? found) ?? '\\N',
  );
  return `${fields.join('\t')}\n`;
}

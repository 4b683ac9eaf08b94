import { familyTables } from '../../sql/mapping/columns.ts';
import type { Column, Link, TargetLink } from '../../sql/mapping/types.ts';
import type { ColumnValues } from '../../sql/table-rows.ts';
import type { Statement } from '../../sql/tree/nodes.ts';
import type { Entry } from './context.ts';
import { type LinkLeaf, layoutOf } from './layout.ts';
import type { LinkChange } from './snapshots.ts';
import { deleteRows, insertRow, paired, updateRows } from './statements.ts';

/** The inverse side writes nothing, but for a position or a map key, which the owning side does not know. */
export function isWritten(link: Link): boolean {
  return link.owning || (!link.table && ownColumns(link).length > 0);
}

/** The columns in the target's rows that this link fills. */
function ownColumns(link: TargetLink): Column[] {
  const key = link.key?.kind === 'basic' ? [link.key.column] : link.key?.kind === 'reference' ? link.key.columns : [];
  return [...(link.owning ? link.ownerColumns : []), ...(link.order ? [link.order] : []), ...key];
}

function targetTables(link: TargetLink) {
  return familyTables(link.target).filter(({ columns }) => ownColumns(link).some((column) => columns.includes(column)));
}

function updateTarget(link: TargetLink, row: ColumnValues, values: ColumnValues | undefined): Statement[] {
  const id = link.target.keyColumns.map((column) => row.get(column) ?? null);
  return targetTables(link).map((table) => {
    const cells = ownColumns(link)
      .filter((column) => table.columns.includes(column))
      .map((column) => [column, values?.get(column) ?? null] as const);
    return updateRows(table, cells, paired(table.primaryKey, id));
  });
}

export function unlinking({ leaf: { property }, removed }: LinkChange): Statement[] {
  if (!property.owning) return [];
  return removed.flatMap((row) =>
    property.table ? deleteRows(property.table, row) : updateTarget(property, row, undefined),
  );
}

export function linking({ leaf: { property }, added }: LinkChange): Statement[] {
  return added.flatMap((row) => (property.table ? insertRow(property.table, row) : updateTarget(property, row, row)));
}

/** Clears what an entity owns outside its own rows, before those are deleted. */
export function unlinkingAll(entry: Entry): Statement[] {
  const mayHaveRows = (leaf: LinkLeaf) => leaf.property.owning && entry.links.get(leaf)?.rows?.length !== 0;
  return layoutOf(entry.entity)
    .links.filter(mayHaveRows)
    .flatMap(({ property }) => {
      const owner = paired(property.ownerColumns, entry.id);
      if (property.table) return deleteRows(property.table, owner);
      return targetTables(property).map((table) => updateRows(table, paired(property.ownerColumns, []), owner));
    });
}

import { cellText, isEntityCell, partsOf } from '../../core/data/cells.ts';
import { type Cell, valueAt } from '../../core/data/dataset.ts';
import type { RowChange } from '../../core/data/diff.ts';
import type { ResultTable } from '../../core/data/result-table.ts';

export type Row = readonly Cell[];

/** Digits beyond these are the database's rounding, and no part of an answer. */
const SIGNIFICANT_DIGITS = 12;

/** Equal for equal values, so that 72000, 72000.0 and '72000.00' are one. */
function keyOfCell(cell: Cell): unknown {
  const isNumeric = typeof cell === 'number' || (typeof cell === 'string' && /^-?\d+(\.\d+)?$/.test(cell));
  if (isNumeric) return Number(Number(cell).toPrecision(SIGNIFICANT_DIGITS));
  if (typeof cell !== 'object' || cell === null) return cell;
  if (isEntityCell(cell) || 'type' in cell) return [cellText(cell)];
  return ['new' in cell ? cell.new : '', ...partsOf(cell).map(([, part]) => keyOfCell(part))];
}

export function keyOfRow(row: Row): string {
  return JSON.stringify(row.map(keyOfCell));
}

/** The rows of `rows` that `others` does not match one for one. */
export function unmatched(rows: readonly Row[], others: readonly Row[]): Row[] {
  const counts = new Map<string, number>();
  for (const key of others.map(keyOfRow)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return rows.filter((row) => {
    const key = keyOfRow(row);
    const left = counts.get(key) ?? 0;
    counts.set(key, left - 1);
    return left <= 0;
  });
}

/** The first place where `given` leaves the order of `expected`, whose rows may swap wherever their sort keys tie. */
export function firstOutOfOrder(
  given: readonly Row[],
  expected: readonly Row[],
  sortKeys: readonly Row[],
): number | undefined {
  const keys = sortKeys.map(keyOfRow);
  for (let start = 0; start < expected.length; ) {
    const end = keys.lastIndexOf(keys[start] as string) + 1;
    const tied = given.slice(start, end);
    const [stranger] = unmatched(tied, expected.slice(start, end));
    if (stranger) return start + tied.indexOf(stranger);
    start = end;
  }
  return undefined;
}

function describeChange({ before, after, changed }: RowChange): string {
  if (!before || !after) return after ? 'inserted' : 'deleted';
  const attributes = new Set(changed.map((slot) => slot.split('.')[0] as string));
  return [...attributes].map((name) => `${name} = ${JSON.stringify(valueAt(after, name))}`).join(', ');
}

/** What a bulk statement did, as rows that can be compared like those of a query. */
export function tableOfChanges(changes: readonly RowChange[]): ResultTable {
  return {
    columns: [
      { name: 'Entity', type: 'Object' },
      { name: 'Change', type: 'String' },
    ],
    rows: changes.map((change) => [
      { entity: change.entity, id: valueAt(change.before ?? change.after ?? {}, 'id') },
      describeChange(change),
    ]),
  };
}

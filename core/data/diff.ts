import type { Metamodel } from '../schema/metamodel.ts';
import type { EntityType } from '../schema/types.ts';
import { type Dataset, isList, type Row, rowsOf } from './dataset.ts';
import { idOf, keyOf } from './keys.ts';
import { concreteEntities, layoutOf, type Slot, valueAtPath } from './layout.ts';

export interface RowChange {
  readonly entity: string;
  /** Absent for a row that was inserted. */
  readonly before?: Row;
  /** Absent for a row that was deleted. */
  readonly after?: Row;
  /** For an updated row, the names of the slots that differ. */
  readonly changed: readonly string[];
}

/** Rows are matched by id, so one whose id changed counts as deleted and inserted. */
export function diffDatasets(metamodel: Metamodel, before: Dataset, after: Dataset): RowChange[] {
  return concreteEntities(metamodel).flatMap((entity) =>
    diffRows(entity, rowsOf(before, entity.name), rowsOf(after, entity.name)),
  );
}

function diffRows(entity: EntityType, oldRows: readonly Row[], newRows: readonly Row[]): RowChange[] {
  const identity = (row: Row) => keyOf(idOf(entity, row) ?? row);
  const unmatched = new Map(newRows.map((row) => [identity(row), row]));
  const changes: RowChange[] = [];
  for (const before of oldRows) {
    const after = unmatched.get(identity(before));
    unmatched.delete(identity(before));
    const changed = after ? layoutOf(entity).slots.filter((slot) => differs(slot, before, after)) : [];
    if (!after || changed.length > 0)
      changes.push({ entity: entity.name, before, after, changed: changed.map(({ name }) => name) });
  }
  for (const after of unmatched.values()) changes.push({ entity: entity.name, after, changed: [] });
  return changes;
}

function differs({ path, shape }: Slot, before: Row, after: Row): boolean {
  const [a, b] = [valueAtPath(before, path), valueAtPath(after, path)];
  if (a === b) return false;
  if (shape.kind === 'scalar') return keyOf(a) !== keyOf(b);
  const [first, second] = [a, b].map((value) => {
    const keys = isList(value) ? value.map(keyOf) : [];
    return (shape.kind === 'list' && shape.ordered ? keys : keys.sort()).join();
  });
  return first !== second;
}

import { columnsOf } from '../../sql/mapping/columns.ts';
import type { Table } from '../../sql/mapping/types.ts';
import { type ColumnValues, entityValues, writeValue } from '../../sql/table-rows.ts';
import type { Statement } from '../../sql/tree/nodes.ts';
import { awaitsInsert, type Entry } from './context.ts';
import { raise } from './exceptions.ts';
import { dataOf } from './identity.ts';
import { type ColumnLeaf, layoutOf, setFieldAt } from './layout.ts';
import { Entity, type Single } from './objects.ts';
import type { Session } from './session.ts';
import { columnAt, currentRow } from './snapshots.ts';
import { deleteRows, insertRow, paired, updateRows } from './statements.ts';
import { conflict, nextVersion, unchangedRow, versionTableOf } from './versions.ts';

type Row = ReadonlyMap<ColumnLeaf, Single>;

function cellsOf(session: Session, row: Row, values: ColumnValues = new Map()): ColumnValues {
  for (const [{ property }, value] of row)
    writeValue(values, property, dataOf(session.mapping, value), property.readOnly);
  return values;
}

function referredEntries(session: Session, row: Row | undefined): Edge[] {
  return [...(row ?? [])].flatMap(([leaf, value]): Edge[] => {
    const target = value instanceof Entity ? session.context.entryOf(value) : undefined;
    return target ? [[leaf, target]] : [];
  });
}

/** A reference, and the entry at its other end. */
type Edge = readonly [ColumnLeaf, Entry];

function isRequired([{ isId, property }]: Edge): boolean {
  return isId || columnsOf(property).some(({ nullable }) => !nullable);
}

/** Each after those that its edges lead to, and otherwise in the order given. A cycle gives way where a null is allowed. */
function inDependencyOrder(entries: readonly Entry[], edgesOf: (entry: Entry) => readonly Edge[]): Entry[] {
  const roughly = depthFirst(entries, (entry) => edgesOf(entry).map(([, other]) => other));
  return depthFirst(roughly, (entry) =>
    edgesOf(entry)
      .filter(isRequired)
      .map(([, other]) => other),
  );
}

function depthFirst(entries: readonly Entry[], needs: (entry: Entry) => Entry[]): Entry[] {
  const waiting = new Set(entries);
  const ordered: Entry[] = [];
  for (const first of entries) {
    const stack = waiting.delete(first) ? [{ entry: first, open: needs(first).reverse() }] : [];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = top.open.pop();
      if (!next) ordered.push((stack.pop() ?? top).entry);
      else if (waiting.delete(next)) stack.push({ entry: next, open: needs(next).reverse() });
    }
  }
  return ordered;
}

/** A reference that closes a cycle is left null, which the update that follows mends. */
export async function insertAll(session: Session, entries: readonly Entry[]): Promise<void> {
  for (const entry of inDependencyOrder(entries, (each) => referredEntries(session, currentRow(each)))) {
    const { object, entity, id } = entry;
    const { version } = layoutOf(entity);
    if (version) setFieldAt(object, version.path, nextVersion(version, null));
    if (version && columnAt(entry, version) === 1) session.note('firstVersion');
    const row = currentRow(entry);
    for (const [leaf, target] of referredEntries(session, row))
      if (target !== entry && awaitsInsert(target)) row.set(leaf, null);
    const written = new Map([...row].filter(([{ property }]) => !property.readOnly));
    const values = cellsOf(session, written, entityValues(entity, {}));
    for (const table of entity.tables) {
      for (const [column, text] of paired(table.primaryKey, id)) values.set(column, text);
      const cells = table.columns
        .filter((column) => values.has(column))
        .map((column) => [column, values.get(column) ?? null] as const);
      await session.execute(insertRow(table, cells), 'write');
    }
    entry.row = row;
    session.setHistory(object, 'stored');
  }
}

export async function update(
  session: Session,
  entry: Entry,
  dirty: readonly ColumnLeaf[],
  raisesVersion: boolean,
): Promise<void> {
  const changedId = dirty.find(({ isId }) => isId);
  if (changedId)
    raise(
      'PersistenceException',
      `The id of a managed entity cannot change, but ${entry.object.type.name}.${changedId.name} has.`,
    );
  const changes = new Map(dirty.map((leaf) => [leaf, columnAt(entry, leaf)]));
  const { version } = layoutOf(entry.entity);
  if (version && raisesVersion) changes.set(version, nextVersion(version, entry.row?.get(version) ?? null));
  if (session.hasRunBulk && dirty.length > 0) session.note('changedColumns');
  await writeChanges(session, entry, changes);
  if (!version || !raisesVersion) return;
  setFieldAt(entry.object, version.path, changes.get(version) ?? null);
  entry.owed = undefined;
}

async function writeChanges(session: Session, entry: Entry, changes: Row): Promise<void> {
  const values = cellsOf(session, changes);
  for (const table of entry.entity.tables) {
    const cells = [...values].filter(([column]) => table.columns.includes(column));
    if (cells.length > 0) await expectRow(session, entry, table, updateRows(table, cells, unchangedRow(entry, table)));
  }
  for (const [leaf, value] of changes) entry.row?.set(leaf, value);
}

async function expectRow(session: Session, entry: Entry, table: Table, statement: Statement): Promise<void> {
  const { affected } = await session.execute(statement, 'write');
  if (affected > 0) return;
  if (table === versionTableOf(entry)) conflict(session, entry);
  if (!versionTableOf(entry)) session.note('rowGone');
}

/** A row goes before those that it refers to. A reference that closes a cycle is first set to null. */
export async function deleteAll(session: Session, entries: readonly Entry[]): Promise<void> {
  const referrers = new Map(entries.map((entry) => [entry, [] as Edge[]]));
  for (const entry of entries)
    for (const [leaf, target] of referredEntries(session, entry.row))
      if (target !== entry) referrers.get(target)?.push([leaf, entry]);
  for (const entry of inDependencyOrder(entries, (target) => referrers.get(target) ?? [])) {
    for (const [leaf, from] of referrers.get(entry) ?? [])
      if (from.row) await writeChanges(session, from, new Map([[leaf, null]]));
    for (const table of entry.entity.tables.toReversed())
      await expectRow(session, entry, table, deleteRows(table, unchangedRow(entry, table)));
    entry.row = undefined;
    session.setHistory(entry.object, 'deleted');
    for (const snapshot of entry.links.values()) snapshot.rows = [];
  }
}

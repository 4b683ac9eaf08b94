import { fromSqlText } from '../../sql/conversion.ts';
import { columnReader } from '../../sql/shapes.ts';
import { awaitsInsert, type Entry, type LockMode } from './context.ts';
import { raise } from './exceptions.ts';
import { layoutOf } from './layout.ts';
import { Loader, type RowLock } from './loading.ts';
import type { Session } from './session.ts';
import { sameValue } from './snapshots.ts';
import { selectRows } from './statements.ts';
import { conflict, unchangedRow, versionTableOf } from './versions.ts';
import { update } from './write-rows.ts';

/** Weakest first. A lock is never weakened. */
const STRENGTHS: readonly LockMode[] = [
  'NONE',
  'OPTIMISTIC',
  'OPTIMISTIC_FORCE_INCREMENT',
  'PESSIMISTIC_READ',
  'PESSIMISTIC_WRITE',
  'PESSIMISTIC_FORCE_INCREMENT',
];

export function rowLockOf(mode: LockMode): RowLock | undefined {
  return mode === 'PESSIMISTIC_READ' ? 'SHARE' : mode.startsWith('PESSIMISTIC') ? 'UPDATE' : undefined;
}

/** `rowIsLocked` tells that the statement that has just read the entity took the pessimistic lock. */
export async function lock(session: Session, entry: Entry, asked: LockMode, rowIsLocked = false): Promise<void> {
  const mode = asked === 'READ' ? 'OPTIMISTIC' : asked === 'WRITE' ? 'OPTIMISTIC_FORCE_INCREMENT' : asked;
  if (mode === 'NONE') return;
  await entry.object.initialize();
  const rowLock = rowLockOf(mode);
  if (!layoutOf(entry.entity).version && (!rowLock || mode.endsWith('INCREMENT')))
    raise('PersistenceException', `${mode} needs a version, and ${entry.entity.type.name} has no @Version attribute.`);
  if (rowLock && !rowIsLocked && !awaitsInsert(entry)) await lockRow(session, entry, rowLock);
  if (mode === 'OPTIMISTIC') entry.owed ??= 'check';
  if (mode === 'OPTIMISTIC_FORCE_INCREMENT' && entry.lock !== mode) entry.owed = 'increment';
  if (mode === 'PESSIMISTIC_FORCE_INCREMENT' && entry.lock !== mode && entry.row)
    await update(session, entry, [], true);
  if (STRENGTHS.indexOf(mode) > STRENGTHS.indexOf(entry.lock)) entry.lock = mode;
}

async function lockRow(session: Session, entry: Entry, rowLock: RowLock): Promise<void> {
  const found = await new Loader(session).select(entry.entity, entry.id, rowLock);
  if (!found) raise('EntityNotFoundException', `There is no row for ${session.label(entry.object)} to lock.`);
  const { version } = layoutOf(entry.entity);
  if (!version) return;
  const { scalar, column } = version.property;
  const stored = fromSqlText(scalar, columnReader(found.shape.columns, found.row)(column)) ?? 0;
  if (!sameValue(session.mapping, version, stored, entry.row?.get(version) ?? 0)) conflict(session, entry);
}

/** At commit: an entity under an optimistic lock must still be at the version that was read. */
export async function checkOptimisticLocks(session: Session): Promise<void> {
  for (const entry of session.context.entries()) {
    const table = entry.owed === 'check' && entry.row && versionTableOf(entry);
    if (!table) continue;
    const { rows } = await session.execute(selectRows(table, table.primaryKey, unchangedRow(entry, table)), 'latest');
    if (rows.length === 0) conflict(session, entry);
  }
}

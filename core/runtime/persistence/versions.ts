import { type SqlText, toSqlText } from '../../sql/conversion.ts';
import { tableOf } from '../../sql/mapping/columns.ts';
import type { Basic, Column, Table } from '../../sql/mapping/types.ts';
import type { Entry } from './context.ts';
import { raise } from './exceptions.ts';
import { type Leaf, layoutOf } from './layout.ts';
import type { Single } from './objects.ts';
import type { Session } from './session.ts';
import { paired } from './statements.ts';

/** A number counts up from 1. A timestamp is the time now, and always later than the last. */
export function nextVersion({ property }: Leaf<Basic>, current: Single): Single {
  const { sql } = property.scalar;
  if (sql !== 'timestamp' && sql !== 'timestamptz') return Number(current) + 1;
  const last = Date.parse(sql === 'timestamp' ? `${current}Z` : String(current)) || 0;
  const text = new Date(Math.max(Date.now(), last + 1)).toISOString().replace(/\.?0*Z$/, '');
  return sql === 'timestamp' ? text : `${text}Z`;
}

export function versionTableOf({ entity }: Entry): Table | undefined {
  const { version } = layoutOf(entity);
  return version && tableOf(entity, version.property.column);
}

/** What finds an entity's row in a table, provided that nobody else has changed it. */
export function unchangedRow(entry: Entry, table: Table): [Column, SqlText][] {
  const key = paired(table.primaryKey, entry.id);
  const { version } = layoutOf(entry.entity);
  if (!version || table !== versionTableOf(entry)) return key;
  return [...key, [version.property.column, toSqlText(version.property.scalar, entry.row?.get(version))]];
}

export function conflict(session: Session, entry: Entry): never {
  const { version } = layoutOf(entry.entity);
  const read = version && entry.row?.get(version);
  const label = session.label(entry.object);
  return raise(
    'OptimisticLockException',
    `${label} was read at version ${read}, and has been changed or deleted since.`,
  );
}

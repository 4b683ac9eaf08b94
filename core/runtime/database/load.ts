import { foreignKeyDefinitions, namesOf, script, sequenceOf, tableDefinitions } from '../../sql/ddl.ts';
import { familyTables } from '../../sql/mapping/columns.ts';
import type { Mapping, Table } from '../../sql/mapping/types.ts';
import { quoteName } from '../../sql/names.ts';
import type { SqlTypeName } from '../../sql/scalars.ts';
import { binary, call, cast, column, FALSE, number, select, subquery, table } from '../../sql/tree/build.ts';
import type { Definition, Statement } from '../../sql/tree/nodes.ts';
import type { Connection } from './connection.ts';
import type { TableContent } from './table-contents.ts';

/** A model and the rows that it starts with. */
export interface Loaded {
  readonly mapping: Mapping;
  readonly contents: readonly TableContent[];
}

/** Below this many rows, indexes and statistics cost more time at the start than they save. */
const LARGE_TABLE_ROWS = 500;

/** Replaces all tables and rows. If it fails, the old ones stay. */
export async function createTables(connection: Connection, { mapping, contents }: Loaded): Promise<void> {
  const previous = connection.mapping;
  connection.mapping = mapping;
  try {
    const clearing = previous ? 'RESET ALL; DROP SCHEMA IF EXISTS public CASCADE; CREATE SCHEMA public;' : '';
    await connection.script(`BEGIN; ${clearing} ${script(tableDefinitions(mapping))}`);
    await copyRows(connection, contents);
    // Keys that are added afterwards are checked all at once, which is much faster than row by row.
    const finishing = [...indexes(contents), ...foreignKeyDefinitions(mapping), ...sequenceRestarts(mapping)];
    await connection.script(`${script(finishing)} ${analysis(contents)} COMMIT`);
  } catch (error) {
    connection.mapping = previous;
    await connection.script('ROLLBACK');
    throw error;
  }
  if (previous) await connection.script('VACUUM pg_class, pg_attribute, pg_depend, pg_type, pg_constraint, pg_trigger');
  if (previous || contents.some(isLarge)) await dropLog(connection);
  connection.altered = false;
}

/** Puts the first rows back into tables that are as they were created. */
export async function restoreRows(
  connection: Connection,
  { mapping, contents }: Loaded,
  tables: ReadonlySet<Table>,
): Promise<void> {
  // As a replica, PostgreSQL checks no foreign keys. These rows have passed them before.
  const deletions = script([...tables].map(({ name }) => ({ kind: 'delete', table: table(name) })));
  await connection.script(`SET session_replication_role = replica; ${deletions}`);
  // Without the dead rows, the new ones lie in the same order as at first.
  if (tables.size > 0) await connection.script(`VACUUM ${tableList([...tables])}`);
  const restored = contents.filter((content) => tables.has(content.table));
  await copyRows(connection, restored);
  await connection.script(`${script(sequenceRestarts(mapping))} ${analysis(restored)} RESET session_replication_role`);
  await dropLog(connection);
  connection.altered = false;
}

/** Nothing else ever frees the write-ahead log, which lies in memory. */
function dropLog(connection: Connection): Promise<void> {
  return connection.script('CHECKPOINT');
}

async function copyRows(connection: Connection, contents: readonly TableContent[]): Promise<void> {
  for (const { table, text } of contents) await connection.copy(`COPY ${quoteName(table.name)} FROM '/dev/blob'`, text);
}

function isLarge({ count }: TableContent): boolean {
  return count >= LARGE_TABLE_ROWS;
}

function tableList(tables: readonly Table[]): string {
  return tables.map(({ name }) => quoteName(name)).join(', ');
}

function analysis(contents: readonly TableContent[]): string {
  return contents.some(isLarge) ? `ANALYZE ${tableList(contents.map(({ table }) => table))};` : '';
}

function indexes(contents: readonly TableContent[]): Definition[] {
  return contents
    .filter(isLarge)
    .flatMap(({ table }) =>
      table.foreignKeys
        .filter(({ columns }) => columns[0] !== table.primaryKey[0])
        .map(({ columns }): Definition => ({ kind: 'createIndex', table: table.name, columns: namesOf(columns) })),
    );
}

const SIGNED_BITS: Partial<Record<SqlTypeName, number>> = { smallint: 16, integer: 32 };

/** Generated ids go on above those in the data. */
function sequenceRestarts({ entities }: Mapping): Statement[] {
  return entities.flatMap((entity) => {
    const {
      generator,
      keyColumns: [key],
    } = entity;
    const tables = familyTables(entity).filter(({ columns }) => key && columns.includes(key));
    if (entity !== entity.root || !generator || generator.kind === 'uuid' || !key || !tables[0]) return [];
    const highest = tables.map(({ name }) =>
      subquery(select([call('MAX', column(undefined, key.name))], { from: table(name) })),
    );
    const capped = call(
      'LEAST',
      call('GREATEST', number(0), ...highest),
      number(2n ** BigInt((SIGNED_BITS[key.type.name] ?? 64) - 1) - 2n),
    );
    return [
      select([
        call('setval', sequenceOf(generator, tables[0], key), binary(cast(capped, 'bigint'), '+', number(1)), FALSE),
      ]),
    ];
  });
}

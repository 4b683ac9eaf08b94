import type { PGliteOptions } from '@electric-sql/pglite';

/** An empty PostgreSQL data folder as a gzipped tar. `make-data-folder.ts` writes it before a build or a test run. */
export const DATA_FOLDER_URL = new URL('./data-folder.bin', import.meta.url);

/** Strings sort by code point, as under the C collation, while UPPER and LOWER know all of Unicode, as in Java. */
export const INITDB_OPTIONS: PGliteOptions = {
  initDbStartParams: ['--locale-provider=builtin', '--builtin-locale=C.UTF-8', '--wal-segsize=1'],
};

/** The database lives in memory and is never recovered, so it keeps as little log as it can. */
export const SETTINGS = [
  "timezone = 'UTC'",
  "datestyle = 'iso, ymd'",
  "intervalstyle = 'iso_8601'",
  'shared_buffers = 32MB',
  'work_mem = 32MB',
  'max_connections = 4',
  'max_locks_per_transaction = 4096',
  'wal_level = minimal',
  'max_wal_senders = 0',
  'wal_recycle = off',
  'wal_init_zero = off',
  'full_page_writes = off',
  'synchronous_commit = off',
  'random_page_cost = 1.1',
  'jit = off',
];

/** Undefined when it has not been made, in which case PostgreSQL makes its own, several times more slowly. */
export async function readDataFolder(): Promise<Blob | undefined> {
  const bytes = await readBytes(DATA_FOLDER_URL).catch(() => undefined);
  // A development server answers with its page for a file that it lacks.
  const gzipped = bytes?.[0] === 0x1f && bytes[1] === 0x8b;
  return gzipped ? new Blob([bytes], { type: 'application/gzip' }) : undefined;
}

async function readBytes(url: URL): Promise<Uint8Array<ArrayBuffer>> {
  if (url.protocol === 'file:') return new Uint8Array(await process.getBuiltinModule('node:fs/promises').readFile(url));
  return new Uint8Array(await (await fetch(url)).arrayBuffer());
}

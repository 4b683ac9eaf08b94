import { rename, stat, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { PGlite } from '@electric-sql/pglite';
import { DATA_FOLDER_URL, INITDB_OPTIONS, SETTINGS } from './data-folder.ts';

/** What `initdb` makes and no query here needs. Each runs by itself, since some cannot run in a transaction. */
const TRIMMING = [
  'UPDATE pg_database SET datistemplate = false',
  'DROP DATABASE template0',
  'DROP DATABASE template1',
  'DELETE FROM pg_description',
  'VACUUM (FULL, FREEZE, ANALYZE)',
  'SELECT pg_switch_wal()',
  'CHECKPOINT',
  'CHECKPOINT',
];

/** Writes the data folder, unless it is newer than PGlite and than the settings that it is made with. */
export async function makeDataFolder(): Promise<void> {
  const sources = [
    createRequire(import.meta.url).resolve('@electric-sql/pglite'),
    new URL('./data-folder.ts', DATA_FOLDER_URL),
  ];
  const [made = 0, ...changed] = await Promise.all([DATA_FOLDER_URL, ...sources].map(modifiedAt));
  if (made > Math.max(...changed)) return;

  const pglite = await PGlite.create({ ...INITDB_OPTIONS, postgresqlconf: SETTINGS });
  for (const statement of TRIMMING) await pglite.exec(statement);
  const tar = await (await pglite.dumpDataDir('none')).arrayBuffer();
  await pglite.close();
  // Renamed into place, so that a reader never sees half a file.
  const unfinished = new URL(`${DATA_FOLDER_URL.href}.${process.pid}`);
  await writeFile(unfinished, gzipSync(tar, { level: 9 }));
  await rename(unfinished, DATA_FOLDER_URL);
}

function modifiedAt(file: string | URL): Promise<number> {
  return stat(file).then(
    ({ mtimeMs }) => mtimeMs,
    () => 0,
  );
}

import type { Connection } from '../database/connection.ts';

let lastCopy = 0;

/** Copies every table into a new schema, and gives its name. */
export async function makeCopy(connection: Connection): Promise<string> {
  const schema = `lab_snapshot_${++lastCopy}`;
  await housekeeping(
    connection,
    `CREATE SCHEMA ${schema};
     DO $$ DECLARE name text; BEGIN
       FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = 'public' LOOP
         EXECUTE format('CREATE TABLE ${schema}.%1$I (LIKE public.%1$I INCLUDING INDEXES)', name);
         EXECUTE format('INSERT INTO ${schema}.%1$I TABLE public.%1$I', name);
       END LOOP;
     END $$`,
  );
  return schema;
}

export async function readFromCopy<T>(connection: Connection, schema: string, read: () => Promise<T>): Promise<T> {
  await housekeeping(connection, `BEGIN; SET LOCAL search_path = ${schema}, public`);
  try {
    return await read();
  } finally {
    await connection.script('ROLLBACK');
  }
}

export function dropCopy(connection: Connection, schema: string): Promise<void> {
  return housekeeping(connection, `DROP SCHEMA IF EXISTS ${schema} CASCADE`);
}

/** For statements that leave the model's tables as they are, so that the next reset need not rebuild them. */
async function housekeeping(connection: Connection, sql: string): Promise<void> {
  const { altered } = connection;
  await connection.script(sql);
  connection.altered = altered;
}

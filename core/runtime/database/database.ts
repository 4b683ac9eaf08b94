import type { Dataset } from '../../data/dataset.ts';
import type { Schema } from '../../schema/format.ts';
import { Engine, type Model, type OpenOptions } from './engine.ts';
import { type RunOptions, type RunResult, runQuery } from './run.ts';
import { readSnapshot } from './snapshot.ts';

/** A model's rows in an embedded PostgreSQL. Calls may overlap: they run one after another, in order. */
export interface Database {
  readonly schema: Schema;
  /** Rejects with a `RunError`. A statement that fails changes nothing. */
  run(text: string, options?: RunOptions): Promise<RunResult>;
  /** Back to the data that it was opened or last loaded with. */
  reset(): Promise<void>;
  /** Replaces the schema and the data without a restart. If they are refused, the old ones stay. */
  load(model: Model): Promise<void>;
  /** The rows as they are now. */
  snapshot(): Promise<Dataset>;
  close(): Promise<void>;
}

const engines = new WeakMap<Database, Engine>();

export async function openDatabase(options: OpenOptions): Promise<Database> {
  const engine = await Engine.start(options);
  const database: Database = {
    get schema() {
      return engine.mapping.metamodel.schema;
    },
    run: (text, options = {}) => engine.use((lease, written) => runQuery(lease, written, text, options)),
    reset: () => engine.reset(),
    load: (model) => engine.load(model),
    snapshot: () => engine.use(({ connection, mapping }) => readSnapshot(connection, mapping)),
    close: () => engine.close(),
  };
  engines.set(database, engine);
  return database;
}

/** The inside of a database, for the EntityManager. */
export function engineOf(database: Database): Engine {
  const engine = engines.get(database);
  if (!engine) throw new TypeError('Expected a database from openDatabase.');
  return engine;
}

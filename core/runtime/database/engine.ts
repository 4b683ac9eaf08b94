import { Mutex } from '@electric-sql/pglite';
import { readDataset } from '../../data/check.ts';
import type { Dataset } from '../../data/dataset.ts';
import type { Schema } from '../../schema/format.ts';
import { metamodelOf } from '../../schema/metamodel.ts';
import { mappingOf } from '../../sql/mapping/mapping.ts';
import type { Mapping, Table } from '../../sql/mapping/types.ts';
import { Connection, type DatabaseFiles } from './connection.ts';
import { RunError } from './errors.ts';
import { createTables, type Loaded, restoreRows } from './load.ts';
import { tableContents } from './table-contents.ts';

export interface Model {
  readonly schema: Schema;
  /** Default: no rows. */
  readonly data?: Dataset;
}

type Stage = 'starting' | 'loading';

export interface OpenOptions extends Model {
  /** Called as PostgreSQL starts, and again as it is given the tables and rows. */
  readonly onProgress?: (stage: Stage) => void;
  /** PGlite's files, for a page that downloads them itself. */
  readonly files?: DatabaseFiles;
}

/** The connection, for one user at a time. */
export interface Lease {
  readonly connection: Connection;
  readonly mapping: Mapping;
  /** Rolls back an open transaction. `written` are the tables that may have changed; by default, all. */
  release(written?: readonly Table[]): Promise<void>;
}

/** PostgreSQL with a model in it. Work on it takes turns, in the order in which it was asked for. */
export class Engine {
  readonly #files: DatabaseFiles | undefined;
  #connection: Connection;
  readonly #turns = new Mutex();
  readonly #written = new Set<Table>();
  #loaded: Loaded;
  #closed = false;

  private constructor(connection: Connection, loaded: Loaded, files: DatabaseFiles | undefined) {
    this.#files = files;
    this.#connection = connection;
    this.#loaded = loaded;
  }

  static async start({ onProgress, files, ...model }: OpenOptions): Promise<Engine> {
    onProgress?.('starting');
    const loaded = prepare(model);
    return new Engine(await connect(loaded, files, () => onProgress?.('loading')), loaded, files);
  }

  get mapping(): Mapping {
    return this.#loaded.mapping;
  }

  /** Waits for the connection. Everything else waits in turn until the lease is released. */
  async lease(): Promise<Lease> {
    const endTurn = await this.#turns.acquire();
    if (this.#closed) {
      endTurn();
      throw new RunError('database', 'The database is closed.');
    }
    const connection = this.#connection;
    const { mapping } = this;
    let released = false;
    const release = async (written = mapping.tables) => {
      if (released) return;
      released = true;
      for (const table of written) this.#written.add(table);
      try {
        if (connection.broken) await this.#restart();
        else if (connection.inTransaction) await connection.script('ROLLBACK');
      } finally {
        endTurn();
      }
    };
    return { connection, mapping, release };
  }

  /** The old PostgreSQL is left to the garbage collector, since it may not be able to shut down. */
  async #restart(): Promise<void> {
    this.#connection = await connect(this.#loaded, this.#files);
    this.#written.clear();
  }

  /** For work that changes no rows, or says which tables it changes by adding them to `written`. */
  async use<Result>(work: (lease: Lease, written: Table[]) => Promise<Result>): Promise<Result> {
    const lease = await this.lease();
    const written: Table[] = [];
    try {
      return await work(lease, written);
    } finally {
      await lease.release(written);
    }
  }

  reset(): Promise<void> {
    return this.use(async ({ connection }) => {
      if (connection.altered) await createTables(connection, this.#loaded);
      else if (this.#written.size > 0) await restoreRows(connection, this.#loaded, this.#written);
      this.#written.clear();
    });
  }

  load(model: Model): Promise<void> {
    return this.use(async ({ connection }) => {
      const loaded = prepare(model);
      await createTables(connection, loaded);
      this.#loaded = loaded;
      this.#written.clear();
    });
  }

  close(): Promise<void> {
    return this.#turns.runExclusive(async () => {
      if (this.#closed) return;
      this.#closed = true;
      await this.#connection.close();
    });
  }
}

function prepare({ schema, data = {} }: Model): Loaded {
  const metamodel = metamodelOf(schema);
  const { data: checked, problems } = readDataset(metamodel, data);
  const [first] = problems;
  if (first)
    throw new RunError(
      'data',
      problems.length > 1 ? `${first.message} (and ${problems.length - 1} more)` : first.message,
    );
  const mapping = mappingOf(metamodel);
  return { mapping, contents: tableContents(mapping, checked) };
}

async function connect(loaded: Loaded, files: DatabaseFiles | undefined, onStarted?: () => void): Promise<Connection> {
  const connection = await Connection.start(files);
  try {
    onStarted?.();
    await createTables(connection, loaded);
    return connection;
  } catch (error) {
    await connection.close();
    throw error;
  }
}

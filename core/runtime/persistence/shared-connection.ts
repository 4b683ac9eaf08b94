import type { SqlValue } from '../../sql/parameters.ts';
import type { Connection, SqlResult } from '../database/connection.ts';
import type { Lease } from '../database/engine.ts';
import { RunError } from '../database/errors.ts';
import { refuse } from './exceptions.ts';
import { dropCopy, makeCopy, readFromCopy } from './table-copies.ts';

const MAX_RESULT_ROWS = 100_000;

export interface SqlCommand {
  readonly text: string;
  readonly values: readonly SqlValue[];
}

/** `latest` reads past the transaction's snapshot, and `write` also stands for a read that locks. */
export type Access = 'read' | 'latest' | 'write';

/** A transaction as the database would see it, if it had a connection of its own. */
export class DatabaseTransaction {
  /** False under READ COMMITTED. */
  keepsSnapshot = true;
  hasRead = false;
  /** The schema that holds its snapshot, once another transaction writes. */
  copy: string | undefined;
  /** PostgreSQL takes nothing more in a transaction after an error. */
  aborted = false;
  readonly writes: SqlCommand[] = [];
}

/**
 * Lets several transactions share the one connection. Only one may write, and only that one is a real transaction. While
 * another reads, it is rolled back, and afterwards its statements are sent again.
 */
export class SharedConnection {
  /** Rises whenever what a reader would see may have changed. */
  commits = 0;
  readonly #open = new Set<DatabaseTransaction>();
  #writer: DatabaseTransaction | undefined;
  #lease: Lease | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly acquire: () => Promise<Lease>) {}

  begin(): DatabaseTransaction {
    const transaction = new DatabaseTransaction();
    this.#open.add(transaction);
    return transaction;
  }

  run(command: SqlCommand, access: Access, transaction: DatabaseTransaction | undefined): Promise<SqlResult> {
    return this.#inTurn(async (connection) => {
      if (transaction?.aborted) throw abortedError(command);
      if (transaction && (access === 'write' || transaction === this.#writer))
        return this.#runInWriter(connection, command, access, transaction);
      if (connection.inTransaction) await connection.script('ROLLBACK');
      if (access === 'write') this.commits++;
      const query = () => limited(connection, command);
      return transaction?.copy && access === 'read' ? readFromCopy(connection, transaction.copy, query) : query();
    });
  }

  /** Reads the latest rows that a transaction could see, and leaves it unharmed if that fails. */
  peek({ text, values }: SqlCommand, transaction: DatabaseTransaction | undefined): Promise<SqlResult | undefined> {
    return this.#inTurn(async (connection) => {
      const writes = transaction && transaction === this.#writer;
      if (writes) await this.#resume(connection, transaction);
      if (connection.inTransaction) await connection.script(writes ? 'SAVEPOINT peek' : 'ROLLBACK');
      const result = await connection.query(text, values).catch(() => undefined);
      if (writes) await connection.script('ROLLBACK TO peek; RELEASE peek');
      return result;
    });
  }

  end(transaction: DatabaseTransaction, outcome: 'COMMIT' | 'ROLLBACK'): Promise<void> {
    return this.#inTurn(async (connection) => {
      try {
        if (transaction === this.#writer && outcome === 'COMMIT') await this.#resume(connection, transaction);
        if (transaction === this.#writer && connection.inTransaction) await connection.script(outcome);
      } finally {
        if (transaction === this.#writer) this.#dropWriter();
        this.#open.delete(transaction);
        if (transaction.copy) {
          if (connection.inTransaction) await connection.script('ROLLBACK');
          await dropCopy(connection, transaction.copy);
        }
      }
    });
  }

  async #runInWriter(connection: Connection, command: SqlCommand, access: Access, transaction: DatabaseTransaction) {
    if (this.#writer && this.#writer !== transaction) {
      refuse(
        'Two transactions are writing or locking at once, which the Lab cannot do with its one database connection. ' +
          'Commit or roll back the first before the second writes.',
      );
    }
    this.#writer = transaction;
    try {
      await this.#resume(connection, transaction);
      const result = await limited(connection, command);
      if (access === 'write') transaction.writes.push(command);
      return result;
    } catch (error) {
      transaction.aborted = true;
      this.#dropWriter();
      if (connection.inTransaction) await connection.script('ROLLBACK');
      throw error;
    }
  }

  async #resume(connection: Connection, writer: DatabaseTransaction): Promise<void> {
    if (connection.inTransaction) return;
    // Nothing has changed since their first read, so this is the last moment to take the copy as of then.
    for (const reader of this.#open)
      if (reader !== writer && reader.keepsSnapshot && reader.hasRead) reader.copy ??= await makeCopy(connection);
    await connection.script('BEGIN');
    for (const { text, values } of writer.writes) await connection.query(text, values);
  }

  #dropWriter(): void {
    this.#writer = undefined;
    this.commits++;
  }

  /** The database is kept from its other users only while a transaction is writing. */
  #inTurn<T>(work: (connection: Connection) => Promise<T>): Promise<T> {
    const result = this.#queue.then(async () => {
      const lease = this.#lease ?? (await this.acquire());
      try {
        return await work(lease.connection);
      } finally {
        this.#lease = this.#writer && lease;
        if (!this.#lease) await lease.release();
      }
    });
    this.#queue = result.catch(() => undefined);
    return result;
  }
}

async function limited(connection: Connection, { text, values }: SqlCommand): Promise<SqlResult> {
  const result = await connection.query(text, values, MAX_RESULT_ROWS);
  if (result.truncated)
    refuse(`A query may give at most ${MAX_RESULT_ROWS.toLocaleString('en-US')} rows. Read them in pages.`);
  return result;
}

function abortedError({ text }: SqlCommand): RunError {
  const message = 'An earlier statement failed, so PostgreSQL ignores all others until the transaction is rolled back.';
  return new RunError('database', message, {
    code: '25P02',
    sql: text,
    databaseMessage: 'current transaction is aborted',
  });
}

import { JavaException, raise } from './exceptions.ts';
import { flush } from './flush.ts';
import { checkOptimisticLocks } from './locking.ts';
import { asJavaException, type Session } from './session.ts';
import type { DatabaseTransaction } from './shared-connection.ts';

/** The resource-level transaction of one entity manager. */
export class EntityTransaction {
  readonly #session: Session;

  /** @internal */
  constructor(session: Session) {
    this.#session = session;
  }

  isActive(): boolean {
    return this.#session.transaction !== undefined;
  }

  begin(): void {
    const session = this.#session;
    if (this.isActive()) raise('IllegalStateException', 'The transaction is already active.');
    session.guard(() => {
      session.transaction = session.unit.connection.begin();
      session.rollbackOnly = false;
      session.report({ sql: 'BEGIN', values: [] });
    });
  }

  /** Flushes and commits. If that fails, it rolls back and throws a `RollbackException` with the cause. */
  async commit(): Promise<void> {
    const session = this.#session;
    const transaction = this.#active('commit');
    if (session.rollbackOnly) {
      await this.rollback();
      raise('RollbackException', 'The transaction was marked for rollback only, so it was rolled back.');
    }
    try {
      await flush(session);
      await checkOptimisticLocks(session);
      await this.#end(transaction, 'COMMIT');
    } catch (thrown) {
      await this.#end(transaction, 'ROLLBACK');
      const error = asJavaException(thrown);
      if (!(error instanceof JavaException)) throw error;
      throw new JavaException('RollbackException', `The commit failed, and was rolled back. ${error.message}`, error);
    }
  }

  /** Detaches every entity. */
  async rollback(): Promise<void> {
    await this.#end(this.#active('rollback'), 'ROLLBACK');
  }

  setRollbackOnly(): void {
    this.#active('setRollbackOnly');
    this.#session.rollbackOnly = true;
  }

  getRollbackOnly(): boolean {
    this.#active('getRollbackOnly');
    return this.#session.rollbackOnly;
  }

  #active(method: string): DatabaseTransaction {
    return this.#session.transaction ?? raise('IllegalStateException', `${method}() needs an active transaction.`);
  }

  async #end(transaction: DatabaseTransaction, outcome: 'COMMIT' | 'ROLLBACK'): Promise<void> {
    const session = this.#session;
    await session.unit.connection.end(transaction, outcome);
    session.transaction = undefined;
    if (outcome === 'ROLLBACK') for (const [object, history] of session.histories) object.history = history;
    session.histories.clear();
    if (outcome === 'ROLLBACK' || !session.open) session.context.clear();
    for (const entry of session.context.entries()) {
      if (entry.removed) session.context.delete(entry);
      entry.lock = 'NONE';
      entry.owed = undefined;
    }
    session.report({ sql: outcome, values: [] });
  }
}

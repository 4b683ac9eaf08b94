import type { Options } from '../../options.ts';
import type { NamedQuery } from '../../schema/format.ts';
import { type SqlText, ValueError } from '../../sql/conversion.ts';
import type { EntityMapping, Mapping } from '../../sql/mapping/types.ts';
import { bindSlots } from '../../sql/parameters.ts';
import type { Statement } from '../../sql/tree/nodes.ts';
import { printSql } from '../../sql/tree/print.ts';
import type { SqlResult } from '../database/connection.ts';
import { RunError } from '../database/errors.ts';
import { Context } from './context.ts';
import { type ExceptionType, JavaException, raise } from './exceptions.ts';
import { labelOf } from './identity.ts';
import { NOTES } from './notes.ts';
import { Entity } from './objects.ts';
import type { Access, DatabaseTransaction, SharedConnection, SqlCommand } from './shared-connection.ts';

export type FlushMode = 'AUTO' | 'COMMIT';

export interface SentStatement {
  readonly sql: string;
  readonly values: readonly SqlText[];
  /** The rows that it read or wrote. Undefined if it failed, and for BEGIN, COMMIT and ROLLBACK. */
  readonly rows?: number;
  readonly failed?: boolean;
}

export interface Listener {
  statement?(statement: SentStatement, session: Session): void;
  note?(text: string): void;
}

/** What the entity managers of one factory share. */
export interface Unit {
  readonly mapping: Mapping;
  readonly connection: SharedConnection;
  readonly grammar: Options['grammar'];
  readonly namedQueries: Map<string, NamedQuery>;
  readonly listener: Listener;
}

/** These leave the transaction fit to commit; any other exception marks it for rollback. */
const HARMLESS: readonly ExceptionType[] = ['NoResultException', 'NonUniqueResultException'];

/** The inside of an entity manager: its context, its transaction, and its way to the database. */
export class Session {
  readonly context = new Context();
  readonly mapping: Mapping;
  flushMode: FlushMode = 'AUTO';
  open = true;
  transaction: DatabaseTransaction | undefined;
  rollbackOnly = false;
  hasRunBulk = false;
  /** The entities that this transaction has inserted or deleted, with their history before it. */
  readonly histories = new Map<Entity, Entity['history']>();

  constructor(readonly unit: Unit) {
    this.mapping = unit.mapping;
  }

  /** Runs a method of the API, which needs the manager open and marks the transaction if it fails. */
  guard<T>(work: () => T): T {
    if (!this.open) raise('IllegalStateException', 'The EntityManager is closed.');
    return this.marking(work);
  }

  marking<T>(work: () => T): T {
    const fail = (thrown: unknown): never => {
      const error = asJavaException(thrown);
      if (this.transaction && !(error instanceof JavaException && HARMLESS.includes(error.name)))
        this.rollbackOnly = true;
      throw error;
    };
    try {
      const result = work();
      return result instanceof Promise ? (result.catch(fail) as T) : result;
    } catch (error) {
      return fail(error);
    }
  }

  requireTransaction(what: string): void {
    if (!this.transaction) raise('TransactionRequiredException', `${what} needs an active transaction.`);
  }

  entityNamed(name: string): EntityMapping {
    const type = this.mapping.metamodel.entities.get(name);
    return type ? this.mapping.entity(type) : raise('IllegalArgumentException', `${name} is not an entity.`);
  }

  /** Checks an argument that should be an entity of this model. */
  entityIn(value: unknown): Entity {
    if (value instanceof Entity && this.mapping.metamodel.entities.get(value.type.name) === value.type) return value;
    return raise('IllegalArgumentException', value === null ? 'The entity is null.' : 'The object is not an entity.');
  }

  setHistory(object: Entity, history: Entity['history']): void {
    if (!this.histories.has(object)) this.histories.set(object, object.history);
    object.history = history;
  }

  label(object: Entity): string {
    return labelOf(this.mapping, object);
  }

  note(name: keyof typeof NOTES): void {
    this.unit.listener.note?.(NOTES[name]);
  }

  report(statement: SentStatement): void {
    this.unit.listener.statement?.(statement, this);
  }

  execute(statement: Statement, access: Access): Promise<SqlResult> {
    return this.send(commandOf(statement), access);
  }

  async send(command: SqlCommand, access: Access): Promise<SqlResult> {
    const { transaction } = this;
    const sent = { sql: command.text, values: command.values.map(({ text }) => text) };
    const result = await this.unit.connection.run(command, access, transaction).catch((error: unknown) => {
      if (error instanceof RunError) this.report({ ...sent, failed: true });
      throw error;
    });
    if (transaction && access === 'read') {
      transaction.hasRead = true;
      if (transaction.copy && transaction.writes.length === 0) this.note('snapshot');
    }
    this.report({ ...sent, rows: result.affected || result.rows.length });
    return result;
  }
}

export function commandOf(statement: Statement): SqlCommand {
  const { text, slots } = printSql(statement);
  return { text, values: bindSlots(slots) };
}

export function asJavaException(error: unknown): unknown {
  if (error instanceof ValueError) return new JavaException('PersistenceException', `A value ${error.message}.`);
  if (!(error instanceof RunError)) return error;
  const cause = new JavaException('SQLException', `ERROR: ${error.databaseMessage ?? error.message}`);
  return new JavaException('PersistenceException', error.message, cause);
}

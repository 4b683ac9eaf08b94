import type { Options } from '../../options.ts';
import { type Database, engineOf } from '../database/database.ts';
import type { EntityManagerFactory } from './entity-manager.ts';
import { raise } from './exceptions.ts';
import { Factory } from './factory.ts';
import type { SentStatement } from './session.ts';

export interface FactoryOptions extends Pick<Options, 'grammar'> {
  /** Hears each statement after it was sent, BEGIN, COMMIT and ROLLBACK included. */
  readonly onStatement?: (statement: SentStatement) => void;
}

/** From a transaction's first write to its end, other users of the database wait. */
export function createEntityManagerFactory(
  database: Database,
  { grammar, onStatement }: FactoryOptions = {},
): EntityManagerFactory {
  const engine = engineOf(database);
  const { mapping } = engine;
  const acquire = async () => {
    const lease = await engine.lease();
    if (lease.mapping.metamodel === mapping.metamodel) return lease;
    await lease.release([]);
    return raise('IllegalStateException', 'The database has been given another schema since this factory was made.');
  };
  return new Factory(mapping, acquire, grammar, { statement: (statement) => onStatement?.(statement) });
}

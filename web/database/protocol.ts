import type { Dataset } from '../../core/data/dataset.ts';
import type { Problem } from '../../core/problem.ts';
import type { Database } from '../../core/runtime/database/database.ts';
import type { OpenOptions } from '../../core/runtime/database/engine.ts';
import type { RunErrorKind } from '../../core/runtime/database/errors.ts';
import type { Schema } from '../../core/schema/format.ts';

/** What a call runs on. It crosses to the worker only when either object is another than in the call before. */
export interface Model {
  readonly schema: Schema;
  readonly data: Dataset;
}

/** The first argument of every function that a `database-service.ts` exports. */
export interface DatabaseContext {
  /** Holds exactly the call's model. What the call changes in it is undone before the next. */
  readonly database: Database;
}

export type DatabaseFiles = NonNullable<OpenOptions['files']>;

export interface Failure {
  /** Beyond what a run can get wrong: the caller stopped it, it took too long, the worker died, or it could not load. */
  readonly kind: RunErrorKind | 'stopped' | 'timeLimit' | 'crashed' | 'unavailable';
  readonly message: string;
  readonly problems?: readonly Problem[];
  readonly parameter?: string;
  /** PostgreSQL's own words. */
  readonly databaseMessage?: string;
}

/** An error's fields would not survive the crossing, so a failure comes back as a value. */
export type Answer = { readonly value: unknown } | { readonly failure: Failure };

export interface DatabaseWorkerApi {
  start(files: DatabaseFiles): Promise<Answer>;
  /** Loads a model, or, given none, restores the last one. */
  prepare(model: Model | undefined): Promise<Answer>;
  /** The arguments are spread because Comlink passes a callback only as an argument of its own. */
  call(service: string, name: string, ...args: unknown[]): Promise<Answer>;
}

export class DatabaseError extends Error {
  override readonly name = 'DatabaseError';

  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

/** The failure behind anything that a call rejects with. */
export function failureOf(error: unknown): Failure {
  if (error instanceof DatabaseError) return error.failure;
  return { kind: 'crashed', message: error instanceof Error ? error.message : String(error) };
}

import { create } from 'zustand';
import { createTurns } from '../ui/turns.ts';
import { downloadDatabase } from './files.ts';
import {
  type DatabaseContext,
  DatabaseError,
  type DatabaseFiles,
  type Failure,
  failureOf,
  type Model,
} from './protocol.ts';
import { Session } from './session.ts';

type DatabaseStatus =
  | { readonly phase: 'idle' | 'starting' | 'loading' | 'ready' }
  | { readonly phase: 'downloading'; readonly share: number }
  | { readonly phase: 'failed'; readonly reason: string };

export interface CallOptions {
  /** Aborting drops a call that is waiting, and ends the worker under one that is running. */
  readonly signal?: AbortSignal;
  /** Counted from when the call's model is loaded. */
  readonly timeLimitMs?: number;
}

type Client<Service> = {
  readonly [Name in keyof Service]: Service[Name] extends (
    context: DatabaseContext,
    ...args: infer Args
  ) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

export const TIME_LIMIT_MS = 20_000;

const STOPPED: Failure = { kind: 'stopped', message: 'It was stopped.' };

export const useDatabaseStatus = create<DatabaseStatus>(() => ({ phase: 'idle' }));

let files: DatabaseFiles | undefined;
let session: Session | undefined;
const inTurn = createTurns();

function setStatus(status: DatabaseStatus): void {
  useDatabaseStatus.setState(status, true);
}

async function livingSession(): Promise<Session> {
  if (session?.isAlive) return session;
  try {
    if (!files) setStatus({ phase: 'downloading', share: 0 });
    files ??= await downloadDatabase((share) => setStatus({ phase: 'downloading', share }));
    setStatus({ phase: 'starting' });
    session = new Session();
    await session.start(files);
    setStatus({ phase: 'ready' });
    return session;
  } catch (error) {
    const { message: reason } = failureOf(error);
    const failure: Failure = { kind: 'unavailable', message: `The database could not load. ${reason}` };
    session?.end(failure);
    // The files may be what is wrong.
    files = undefined;
    setStatus({ phase: 'failed', reason });
    throw new DatabaseError(failure);
  }
}

/** Starts the database ahead of the first call, or tries again after a failure. The status tells how it went. */
export function startDatabase(): void {
  inTurn(livingSession).catch(() => undefined);
}

async function perform(model: Model, signal: AbortSignal | undefined, work: (session: Session) => Promise<unknown>) {
  signal?.throwIfAborted();
  const current = await livingSession();
  signal?.throwIfAborted();
  const stop = () => current.end(STOPPED);
  signal?.addEventListener('abort', stop);
  try {
    if (!current.holds(model)) setStatus({ phase: 'loading' });
    await current.prepare(model).finally(() => setStatus({ phase: 'ready' }));
    return await work(current);
  } finally {
    signal?.removeEventListener('abort', stop);
    if (!current.isAlive) startDatabase();
  }
}

/**
 * The page's side of `web/<folder>/database-service.ts`, which runs in the database worker:
 *
 *     const lab = databaseService<typeof import('./database-service.ts')>('lab');
 *     await lab({ schema, data }, { signal }).trace(script);
 *
 * Calls take turns, and each finds the database holding exactly its model, so a worker that was ended loses nothing.
 * A call rejects with a `DatabaseError`. Arguments and results are plain data, except that an argument may be a callback.
 */
export function databaseService<Service>(folder: string): (model: Model, options?: CallOptions) => Client<Service> {
  return (model, { signal, timeLimitMs = TIME_LIMIT_MS } = {}) => {
    const call = (name: string, args: readonly unknown[]) =>
      new Promise((resolve, reject) => {
        const stop = () => reject(new DatabaseError(STOPPED));
        if (signal?.aborted) stop();
        signal?.addEventListener('abort', stop);
        inTurn(() => perform(model, signal, (session) => session.call(folder, name, args, timeLimitMs)))
          .then(resolve, reject)
          .finally(() => signal?.removeEventListener('abort', stop));
      });
    return new Proxy({} as Client<Service>, {
      get:
        (_, name: string) =>
        (...args: unknown[]) =>
          call(name, args),
    });
  };
}

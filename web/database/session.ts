import { proxy, type Remote, wrap } from 'comlink';
import {
  type Answer,
  DatabaseError,
  type DatabaseFiles,
  type DatabaseWorkerApi,
  type Failure,
  type Model,
} from './protocol.ts';

/** For starting PostgreSQL, and for loading the largest dataset, on a slow machine. */
const PREPARATION_LIMIT_MS = 120_000;

/** One life of the database worker. It takes one request at a time. */
export class Session {
  readonly #worker = new Worker(new URL('./database.worker.ts', import.meta.url), { type: 'module', name: 'database' });
  readonly #remote: Remote<DatabaseWorkerApi> = wrap(this.#worker);
  #model: Model | undefined;
  #death: Failure | undefined;
  #interrupt: ((failure: Failure) => void) | undefined;

  constructor() {
    this.#worker.addEventListener('error', ({ message }) =>
      this.end({ kind: 'crashed', message: message || 'The database worker could not be loaded.' }),
    );
  }

  get isAlive(): boolean {
    return this.#death === undefined;
  }

  holds({ schema, data }: Model): boolean {
    return this.#model?.schema === schema && this.#model.data === data;
  }

  async start(files: DatabaseFiles): Promise<void> {
    await this.#request(() => this.#remote.start(files), PREPARATION_LIMIT_MS);
  }

  async prepare(model: Model): Promise<void> {
    const { schema, data } = model;
    await this.#request(
      () => this.#remote.prepare(this.holds(model) ? undefined : { schema, data }),
      PREPARATION_LIMIT_MS,
    );
    this.#model = { schema, data };
  }

  call(service: string, name: string, args: readonly unknown[], timeLimitMs: number): Promise<unknown> {
    const sendable = args.map((argument) => (typeof argument === 'function' ? proxy(argument) : argument));
    return this.#request(() => this.#remote.call(service, name, ...sendable), timeLimitMs);
  }

  /** PostgreSQL cannot be interrupted here, so ending the worker is the only way to stop a statement. */
  end(failure: Failure): void {
    this.#death ??= failure;
    this.#worker.terminate();
    this.#interrupt?.(failure);
  }

  async #request(send: () => Promise<Answer>, timeLimitMs: number): Promise<unknown> {
    if (this.#death) throw new DatabaseError(this.#death);
    const message = `It was stopped at the time limit of ${timeLimitMs / 1000} seconds.`;
    const timer = setTimeout(() => this.end({ kind: 'timeLimit', message }), timeLimitMs);
    const answer = await new Promise<Answer>((resolve, reject) => {
      this.#interrupt = (failure) => resolve({ failure });
      send().then(resolve, reject);
    }).finally(() => clearTimeout(timer));
    if ('value' in answer) return answer.value;
    // After anything unforeseen, such as running out of memory, PostgreSQL cannot be trusted.
    if (answer.failure.kind === 'crashed') this.end(answer.failure);
    throw new DatabaseError(answer.failure);
  }
}

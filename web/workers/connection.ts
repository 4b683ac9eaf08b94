import { proxy, type Remote, wrap } from 'comlink';
import type { Schema } from '../../core/schema/format.ts';
import type { LanguageOptions, WorkerApi } from './protocol.ts';

/** The workspace's schema, a lesson's, and room for an undo. */
const KEPT_SCHEMAS = 4;
/** A worker that owes an answer and says nothing for this long counts as dead. A progress report is a sign of life. */
const SILENCE_LIMIT_MS = 30_000;

export class WorkerDied extends Error {}

/** One life of the language worker. */
export class Connection {
  readonly #worker: Worker;
  readonly #remote: Remote<WorkerApi>;
  readonly #onDeath: () => void;
  /** The least recently used first. */
  readonly #schemaIds = new Map<Schema, number>();
  readonly #waiting = new Set<(error: Error) => void>();
  #lastSchemaId = 0;
  #isDead = false;
  #watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(worker: Worker, onDeath: () => void) {
    this.#worker = worker;
    this.#remote = wrap(worker);
    this.#onDeath = onDeath;
    worker.addEventListener('error', () => this.#die('The checker stopped or could not be loaded.'));
    // Without locks, as on plain HTTP, the watchdog is left to notice.
    this.#watchLock().catch(() => {});
  }

  call(service: string, name: string, { grammar, spring, schema }: LanguageOptions, args: readonly unknown[]) {
    const options = { grammar, spring, schemaId: schema && this.#idOf(schema) };
    return new Promise((resolve, reject) => {
      this.#waiting.add(reject);
      if (this.#waiting.size === 1) this.#restartWatchdog();
      this.#remote
        .call(service, name, options, ...args.map((arg) => this.#sendable(arg)))
        .then(resolve, reject)
        .finally(() => {
          this.#waiting.delete(reject);
          this.#restartWatchdog();
        });
    });
  }

  /** A worker that the browser ends sends no event, but it does let go of its locks. */
  async #watchLock(): Promise<void> {
    const name = `jpql-playground:worker:${crypto.randomUUID()}`;
    await this.#remote.holdLock(name);
    await navigator.locks.request(name, () => this.#die('The checker stopped.'));
  }

  #sendable(argument: unknown): unknown {
    if (typeof argument !== 'function') return argument;
    return proxy((...values: unknown[]) => {
      this.#restartWatchdog();
      return argument(...values);
    });
  }

  #idOf(schema: Schema): number {
    let id = this.#schemaIds.get(schema);
    if (id === undefined) {
      id = ++this.#lastSchemaId;
      void this.#remote.keepSchema(id, schema);
    }
    this.#schemaIds.delete(schema);
    this.#schemaIds.set(schema, id);
    for (const [oldest, oldestId] of [...this.#schemaIds].slice(0, -KEPT_SCHEMAS)) {
      this.#schemaIds.delete(oldest);
      void this.#remote.dropSchema(oldestId);
    }
    return id;
  }

  #restartWatchdog(): void {
    clearTimeout(this.#watchdog);
    if (this.#waiting.size === 0) return;
    this.#watchdog = setTimeout(() => this.#die('The checker stopped answering.'), SILENCE_LIMIT_MS);
  }

  #die(reason: string): void {
    if (this.#isDead) return;
    this.#isDead = true;
    clearTimeout(this.#watchdog);
    this.#worker.terminate();
    this.#onDeath();
    for (const reject of this.#waiting) reject(new WorkerDied(reason));
    this.#waiting.clear();
  }
}

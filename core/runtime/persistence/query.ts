import { simpleName, type Type } from '../../schema/types.ts';
import type { LockMode } from './context.ts';
import { raise } from './exceptions.ts';
import { flush } from './flush.ts';
import { lock, rowLockOf } from './locking.ts';
import type { QuerySource, Rows } from './query-source.ts';
import { ARRAY_CLASS, Constructed, entitiesIn, plain, type Result } from './results.ts';
import type { FlushMode, Session } from './session.ts';

export const TUPLE_CLASS = 'jakarta.persistence.Tuple';
const NO_MAXIMUM = 2 ** 31 - 1;

/** A JPQL or native query. A row of several values is an array, and what `NEW` makes is `{ new, args }`. */
export class Query<T = unknown> {
  readonly #bindings = new Map<string, unknown>();
  readonly #hints = new Map<string, unknown>();
  #firstResult = 0;
  #maxResults = NO_MAXIMUM;
  #flushMode: FlushMode | undefined;
  #lockMode: LockMode = 'NONE';

  /** @internal */
  constructor(
    /** @internal */
    readonly session: Session,
    private readonly source: QuerySource,
    private readonly resultType?: string,
  ) {}

  /** The type of each parameter, by name or position. */
  getParameters(): ReadonlyMap<string, Type> {
    return this.source.parameters;
  }

  setParameter(parameter: string | number, value: unknown): this {
    return this.#configure(() => {
      this.source.check(this.#known(parameter), value);
      this.#bindings.set(String(parameter), value);
    });
  }

  isBound(parameter: string | number): boolean {
    return this.#bindings.has(String(parameter));
  }

  getParameterValue(parameter: string | number): unknown {
    if (!this.isBound(this.#known(parameter)))
      raise('IllegalStateException', `The parameter ${parameter} has no value.`);
    return this.#bindings.get(String(parameter));
  }

  setFirstResult(position: number): this {
    return this.#configure(() => (this.#firstResult = notNegative(position, 'The first result')));
  }

  getFirstResult(): number {
    return this.#firstResult;
  }

  setMaxResults(count: number): this {
    return this.#configure(() => (this.#maxResults = notNegative(count, 'The number of results')));
  }

  getMaxResults(): number {
    return this.#maxResults;
  }

  setFlushMode(mode: FlushMode): this {
    return this.#configure(() => (this.#flushMode = mode));
  }

  getFlushMode(): FlushMode {
    return this.#flushMode ?? this.session.flushMode;
  }

  setLockMode(mode: LockMode): this {
    return this.#configure(() => {
      this.getLockMode();
      this.#lockMode = mode;
    });
  }

  getLockMode(): LockMode {
    return this.source.kind === 'select'
      ? this.#lockMode
      : raise('IllegalStateException', 'Only a JPQL SELECT has a lock mode.');
  }

  /** Hints are kept, and have no effect. */
  setHint(name: string, value: unknown): this {
    return this.#configure(() => this.#hints.set(name, value));
  }

  getHints(): ReadonlyMap<string, unknown> {
    return new Map(this.#hints);
  }

  async getResultList(): Promise<T[]> {
    return (await this.results()).map(plain) as T[];
  }

  async getSingleResult(): Promise<T> {
    return plain(await this.singleResult(true)) as T;
  }

  async getSingleResultOrNull(): Promise<T | null> {
    return plain(await this.singleResult(false)) as T | null;
  }

  /** Gives the number of rows that were updated or deleted. */
  async executeUpdate(): Promise<number> {
    return this.session.guard(async () => {
      if (this.source.kind === 'select')
        raise('IllegalStateException', 'A SELECT is run with getResultList() or getSingleResult().');
      this.session.requireTransaction('executeUpdate()');
      await this.#prepare();
      return this.source.update(this.#bindings);
    });
  }

  /** @internal */
  async results(): Promise<Result[]> {
    const { names, rows } = await this.session.guard(() => this.#select());
    const wanted = simpleName(this.resultType ?? '');
    return rows.map((row) => {
      if (wanted === 'Tuple') return new Constructed(TUPLE_CLASS, row, names);
      return row.length === 1 && wanted !== 'Object[]' ? (row[0] ?? null) : new Constructed(ARRAY_CLASS, row);
    });
  }

  /** @internal */
  async singleResult(required: boolean): Promise<Result> {
    const results = await this.results();
    const [first = null] = results;
    if (required && results.length === 0) raise('NoResultException', 'The query found nothing.');
    if (results.length > 1 && !(this.source.fetchesCollection && results.every((result) => result === first)))
      raise('NonUniqueResultException', `The query found ${results.length} results, not one.`);
    return first;
  }

  async #select(): Promise<Rows> {
    const { session } = this;
    const mode = this.#lockMode;
    if (this.source.kind === 'bulk')
      raise('IllegalStateException', 'An UPDATE or a DELETE is run with executeUpdate().');
    if (mode !== 'NONE') session.requireTransaction('A query with a lock mode');
    await this.#prepare();
    const known = new Set(
      mode === 'NONE' ? [] : [...session.context.entries()].filter(({ object }) => object.isLoaded),
    );
    const found = await this.source.select(this.#bindings, {
      firstResult: this.#firstResult || undefined,
      maxResults: this.#maxResults === NO_MAXIMUM ? undefined : this.#maxResults,
      lock: rowLockOf(mode),
    });
    for (const object of new Set(mode === 'NONE' ? [] : found.rows.flat().flatMap(entitiesIn))) {
      const entry = session.context.entryOf(object);
      if (entry) await lock(session, entry, mode, !known.has(entry));
    }
    return found;
  }

  async #prepare(): Promise<void> {
    const { session, source } = this;
    for (const parameter of source.parameters.keys()) this.getParameterValue(parameter);
    if (!session.transaction || this.getFlushMode() === 'COMMIT') return;
    const before = session.transaction.writes.length;
    await flush(session);
    if (source.kind === 'native' && session.transaction.writes.length > before) session.note('nativeFlush');
  }

  #configure(change: () => unknown): this {
    this.session.guard(change);
    return this;
  }

  #known(parameter: string | number): string {
    const { parameters } = this.source;
    if (parameters.has(String(parameter))) return String(parameter);
    const others = parameters.size > 0 ? `It has ${[...parameters.keys()].join(', ')}.` : 'It has none.';
    return raise('IllegalArgumentException', `The query has no parameter ${parameter}. ${others}`);
  }
}

function notNegative(value: number, what: string): number {
  return Number.isInteger(value) && value >= 0
    ? value
    : raise('IllegalArgumentException', `${what} cannot be ${value}.`);
}

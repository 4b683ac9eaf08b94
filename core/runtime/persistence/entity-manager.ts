import type { NamedQuery } from '../../schema/format.ts';
import type { Metamodel } from '../../schema/metamodel.ts';
import { ValueError } from '../../sql/conversion.ts';
import type { EntityMapping } from '../../sql/mapping/types.ts';
import { LOCK_MODES, type LockMode } from './context.ts';
import { NO_CRITERIA, raise, refuse } from './exceptions.ts';
import { flush } from './flush.ts';
import { dataOf, type Id, idFrom } from './identity.ts';
import { JpqlSource } from './jpql-source.ts';
import { detach, managedEntry, persist, refresh, remove } from './lifecycle.ts';
import { Loader, withLoader } from './loading.ts';
import { lock, rowLockOf } from './locking.ts';
import { merge } from './merge.ts';
import { NativeSource } from './native-source.ts';
import { type Attributes, Embeddable, type Entity } from './objects.ts';
import { Query } from './query.ts';
import type { FlushMode, Session } from './session.ts';
import { EntityTransaction } from './transaction.ts';

/** Makes entity managers and instances for one database. */
export interface EntityManagerFactory {
  createEntityManager(properties?: Iterable<readonly [string, unknown]>): EntityManager;
  /** Java's `new`, for an entity. */
  newEntity<T extends object = Attributes>(name: string, attributes?: Partial<T>): Entity<T>;
  /** Java's `new`, for an embeddable. */
  newEmbeddable<T extends object = Attributes>(name: string, attributes?: Partial<T>): Embeddable<T>;
  getMetamodel(): Metamodel;
  isOpen(): boolean;
  /** Closes its managers, and rolls back what they have left open. */
  close(): Promise<void>;
}

/**
 * An application-managed entity manager with a resource-local transaction, as in chapter 3 of the specification.
 * Entities go by name. Whatever may need the database is asynchronous, and failures are `JavaException`s.
 */
export class EntityManager {
  readonly #transaction: EntityTransaction;
  readonly #factory: EntityManagerFactory;
  readonly #properties: Map<string, unknown>;

  /** @internal */
  constructor(
    /** @internal */
    readonly session: Session,
    factory: EntityManagerFactory,
    properties: Iterable<readonly [string, unknown]>,
  ) {
    this.#transaction = new EntityTransaction(session);
    this.#factory = factory;
    this.#properties = new Map(properties);
  }

  async persist<T extends object>(entity: Entity<T>): Promise<void> {
    return this.#with(entity, (object) => persist(this.session, object));
  }

  /** Gives the managed instance that took the state, which is not the one passed unless that was managed. */
  async merge<T extends object>(entity: Entity<T>): Promise<Entity<T>> {
    return typed(await this.#with(entity, (object) => merge(this.session, object)));
  }

  async remove<T extends object>(entity: Entity<T>): Promise<void> {
    return this.#with(entity, (object) => remove(this.session, object));
  }

  /** A composite id is an object with its parts, or an embeddable. */
  async find<T extends object = Attributes>(
    name: string,
    id: unknown,
    mode: LockMode = 'NONE',
  ): Promise<Entity<T> | null> {
    const { session } = this;
    return session.guard(async () => {
      const entity = session.entityNamed(name);
      const key = this.#idFrom(entity, id);
      if (mode !== 'NONE') session.requireTransaction('find() with a lock mode');
      const wasLoaded = session.context.find(entity, key)?.object.isLoaded;
      const object = await withLoader(session, (loader) => loader.find(entity, key, rowLockOf(mode)));
      const entry = object && session.context.entryOf(object);
      if (!entry || entry.removed) return null;
      await lock(session, entry, mode, !wasLoaded);
      return typed<T>(entry.object);
    });
  }

  /** Sends no SQL. If there is no such row, loading the reference throws an `EntityNotFoundException`. */
  getReference<T extends object = Attributes>(name: string, id: unknown): Entity<T> {
    const { session } = this;
    return session.guard(() => {
      const entity = session.entityNamed(name);
      const object = new Loader(session).reference(entity, this.#idFrom(entity, id));
      if (session.context.entryOf(object)?.removed)
        raise('EntityNotFoundException', `${session.label(object)} is removed.`);
      if (!object.isLoaded) session.note('reference');
      return typed<T>(object);
    });
  }

  async flush(): Promise<void> {
    return this.session.guard(() => {
      this.session.requireTransaction('flush()');
      return flush(this.session);
    });
  }

  setFlushMode(mode: FlushMode): void {
    this.session.guard(() => (this.session.flushMode = mode));
  }

  getFlushMode(): FlushMode {
    return this.session.guard(() => this.session.flushMode);
  }

  async lock<T extends object>(entity: Entity<T>, mode: LockMode): Promise<void> {
    return this.#with(entity, (object) => {
      this.session.requireTransaction('lock()');
      return lock(this.session, managedEntry(this.session, object, 'lock'), mode);
    });
  }

  getLockMode<T extends object>(entity: Entity<T>): LockMode {
    return this.#with(entity, (object) => {
      this.session.requireTransaction('getLockMode()');
      return managedEntry(this.session, object, 'getLockMode').lock;
    });
  }

  async refresh<T extends object>(entity: Entity<T>, mode: LockMode = 'NONE'): Promise<void> {
    const { session } = this;
    return this.#with(entity, async (object) => {
      const entry = managedEntry(session, object, 'refresh');
      if (mode !== 'NONE') session.requireTransaction('refresh() with a lock mode');
      await refresh(session, entry, rowLockOf(mode));
      await lock(session, entry, mode, true);
    });
  }

  clear(): void {
    this.session.guard(() => this.session.context.clear());
  }

  detach<T extends object>(entity: Entity<T>): void {
    this.#with(entity, (object) => detach(this.session, object));
  }

  contains<T extends object>(entity: Entity<T>): boolean {
    return this.#with(entity, (object) => this.session.context.entryOf(object)?.removed === false);
  }

  /** Properties are kept, and have no effect. */
  setProperty(name: string, value: unknown): void {
    this.session.guard(() => this.#properties.set(name, value));
  }

  getProperties(): ReadonlyMap<string, unknown> {
    return new Map(this.#properties);
  }

  /** `resultType` is a Java type such as `Product`, `Long` or `Object[]`, which the query's result must fit. */
  createQuery<T = unknown>(jpql: string, resultType?: string): Query<T> {
    const { session } = this;
    return session.guard(() => new Query(session, new JpqlSource(session, jpql, resultType), resultType));
  }

  createNamedQuery<T = unknown>(name: string, resultType?: string): Query<T> {
    return this.session.guard(() => {
      const named = this.session.unit.namedQueries.get(name);
      return named
        ? this.#fromNamed<T>(named, resultType)
        : raise('IllegalArgumentException', `There is no query named ${name}.`);
    });
  }

  /** `result` names the type of the results, or a result set mapping of the schema. */
  createNativeQuery<T = unknown>(sql: string, result: { type?: string; mapping?: string } = {}): Query<T> {
    const { session } = this;
    return session.guard(() => {
      const mapping = result.mapping === undefined ? undefined : this.#resultSetMapping(result.mapping);
      return new Query(session, new NativeSource(session, sql, { type: result.type, mapping }), result.type);
    });
  }

  getCriteriaBuilder(): never {
    return refuse(NO_CRITERIA);
  }

  /** A resource-local manager is joined to its own transaction, so this only asks for there to be one. */
  joinTransaction(): void {
    this.session.guard(() => this.session.requireTransaction('joinTransaction()'));
  }

  isJoinedToTransaction(): boolean {
    return this.session.guard(() => this.#transaction.isActive());
  }

  getTransaction(): EntityTransaction {
    return this.#transaction;
  }

  getEntityManagerFactory(): EntityManagerFactory {
    return this.session.guard(() => this.#factory);
  }

  getMetamodel(): Metamodel {
    return this.session.guard(() => this.session.mapping.metamodel);
  }

  /** There is no provider's object behind it. */
  getDelegate(): this {
    return this.session.guard(() => this);
  }

  unwrap(type: string): this {
    return this.session.guard(() =>
      type === 'EntityManager' || type === 'Object'
        ? this
        : raise('PersistenceException', `The EntityManager cannot be unwrapped to ${type}.`),
    );
  }

  isOpen(): boolean {
    return this.session.open;
  }

  /** Its entities stay managed until an active transaction has ended. */
  close(): void {
    const { session } = this;
    session.guard(() => (session.open = false));
    if (!session.transaction) session.context.clear();
  }

  #with<R>(entity: unknown, work: (object: Entity) => R): R {
    return this.session.guard(() => work(this.session.entityIn(entity)));
  }

  #idFrom(entity: EntityMapping, id: unknown): Id {
    const subject = `The id of ${entity.type.name}`;
    try {
      const value = id instanceof Embeddable ? dataOf(this.session.mapping, id) : id;
      return idFrom(entity, value) ?? raise('IllegalArgumentException', `${subject} cannot be null.`);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      return raise('IllegalArgumentException', `${subject} ${error.message}.`);
    }
  }

  #fromNamed<T>(
    { query, native, resultType, resultSetMapping, lockMode }: NamedQuery,
    wanted: string | undefined,
  ): Query<T> {
    if (native) return this.createNativeQuery(query, { type: resultType ?? wanted, mapping: resultSetMapping });
    const created = this.createQuery<T>(query, wanted);
    const mode = LOCK_MODES.find((each) => each === lockMode && each !== 'NONE');
    return mode ? created.setLockMode(mode) : created;
  }

  #resultSetMapping(name: string) {
    const { entities, mappedSuperclasses = [] } = this.session.mapping.metamodel.schema;
    const all = [...entities, ...mappedSuperclasses].flatMap(({ resultSetMappings = [] }) => resultSetMappings);
    return (
      all.find((mapping) => mapping.name === name) ??
      raise('IllegalArgumentException', `There is no result set mapping named ${name}.`)
    );
  }
}

/** The attribute types are the caller's word. */
function typed<T extends object>(object: Entity): Entity<T> {
  return object as unknown as Entity<T>;
}

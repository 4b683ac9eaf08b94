import { idAttributes } from '../../../schema/hierarchy.ts';
import type { Metamodel } from '../../../schema/metamodel.ts';
import type { LockMode } from '../../persistence/context.ts';
import type { EntityManager, EntityManagerFactory } from '../../persistence/entity-manager.ts';
import { JavaException, NO_CRITERIA, raise, refuse } from '../../persistence/exceptions.ts';
import { dataOf } from '../../persistence/identity.ts';
import type { Entity } from '../../persistence/objects.ts';
import type { EntityTransaction } from '../../persistence/transaction.ts';
import { classOf, isObject, JavaClass, OBJECT, type Parameter, STRING, type Value } from '../language/classes.ts';
import { isInstance } from '../language/conversions.ts';
import { box, textOf } from '../language/objects.ts';
import { ANY, type Callable, LAMBDA, nullable, variadic } from '../language/parameters.ts';
import { EnumClass } from '../library/enums.ts';
import { AUTO_CLOSEABLE } from '../library/functions.ts';
import { MAP } from '../library/maps.ts';
import { CLASS } from '../library/objects.ts';
import { METAMODEL } from './metamodel-api.ts';
import { bridgeOf, idTypeOf } from './model-classes.ts';
import { FLUSH_MODE, LOCK_MODE, propertyMap, TYPED_QUERY, unwrapAs } from './query-api.ts';
import { UNIT_UTIL } from './unit-util.ts';

export const MANAGER = new JavaClass<EntityManager>('jakarta.persistence.EntityManager', [AUTO_CLOSEABLE]);
export const FACTORY = new JavaClass<EntityManagerFactory>('jakarta.persistence.EntityManagerFactory', [
  AUTO_CLOSEABLE,
]);
const TRANSACTION = new JavaClass<EntityTransaction>('jakarta.persistence.EntityTransaction');
const CACHE = new JavaClass<null>('jakarta.persistence.Cache');

/** Values of hints and options, which change nothing in the Lab. */
const OPTION_CLASSES = [
  new EnumClass('jakarta.persistence.CacheRetrieveMode', ['USE', 'BYPASS']),
  new EnumClass('jakarta.persistence.CacheStoreMode', ['USE', 'BYPASS', 'REFRESH']),
  new EnumClass('jakarta.persistence.PessimisticLockScope', ['NORMAL', 'EXTENDED']),
];

export const MANAGER_CLASSES: readonly JavaClass[] = [
  MANAGER,
  FACTORY,
  TRANSACTION,
  UNIT_UTIL,
  CACHE,
  ...OPTION_CLASSES,
];

const bridgeFor = (em: EntityManager) => bridgeOf(em.session.mapping.metamodel);

/** Whatever a script passes as an entity: the manager is the one to refuse it, so that the transaction is marked. */
const ENTITY: Parameter<Entity> = {
  name: 'entity',
  accepts: () => true,
  convert: (value) => (isObject(value) ? value.state : value) as Entity,
};

/** A lock mode, a map of properties, or another option. Only the lock mode matters. */
const OPTIONS = variadic<LockMode | undefined>({
  name: 'LockModeType or Map',
  accepts: (value) => value === null || [LOCK_MODE, MAP, ...OPTION_CLASSES].some((type) => isInstance(value, type)),
  convert: (value) => LOCK_MODE.unwrap(value),
});
const lockModeIn = (options: readonly (LockMode | undefined)[]) => options.find(Boolean) ?? 'NONE';

/** Java asks for an id of exactly the right class, where the EntityManager would take 1 for a Long. */
function identity(em: EntityManager, javaClass: JavaClass | null, id: Value): [name: string, id: unknown] {
  return em.session.guard(() => {
    const bridge = bridgeFor(em);
    const entity = javaClass && bridge.typeOf(javaClass);
    if (entity?.kind !== 'entity')
      return raise('IllegalArgumentException', `${javaClass?.name ?? 'null'} is not an entity.`);
    const type = idTypeOf(bridge.metamodel, entity);
    const expected = type ? bridge.classOf(type) : OBJECT;
    if (id !== null && !isInstance(id, expected)) {
      const hint = expected.name === 'Long' && classOf(id).name === 'Integer' ? ' A Long literal ends in L.' : '';
      raise(
        'IllegalArgumentException',
        `The id of ${entity.name} is of type ${expected.name}, not ${classOf(id).name}.${hint}`,
      );
    }
    const dataIn = (value: Value): unknown =>
      isObject(value) && value.state instanceof Map
        ? Object.fromEntries([...value.state].map(([name, part]) => [name, dataIn(part)]))
        : dataOf(em.session.mapping, bridge.toField(value));
    const data = dataIn(id);
    // An id class with a single attribute stands for that attribute's value.
    const isWrapped = type?.kind === 'class' && idAttributes(entity).length === 1 && data !== null;
    return [entity.name, isWrapped ? Object.values(data as object)[0] : data];
  });
}

const wrapped = (em: EntityManager, object: Entity | null) => object && bridgeFor(em).object(object);
const queryText = (text: string | null) => text ?? '';
const unavailable = (what: string) => () => refuse(`The Lab does not have ${what}.`);

MANAGER.method('persist', [ENTITY], (em, object) => em.persist(object))
  .method('merge', [ENTITY], async (em, object) => wrapped(em, await em.merge(object)))
  .method('remove', [ENTITY], (em, object) => em.remove(object))
  .method('find', [nullable(CLASS), ANY, OPTIONS], async (em, type, id, options) =>
    wrapped(em, await em.find(...identity(em, type, id), lockModeIn(options))),
  )
  .method('getReference', [nullable(CLASS), ANY], (em, type, id) =>
    wrapped(em, em.getReference(...identity(em, type, id))),
  )
  .method('getReference', [ENTITY], (em, object) => {
    const { entityName } = em.session.guard(() => em.session.entityIn(object));
    return wrapped(em, em.getReference(entityName, dataOf(em.session.mapping, object)));
  })
  .method('flush', [], (em) => em.flush())
  .method('setFlushMode', [FLUSH_MODE], (em, mode) => em.setFlushMode(mode))
  .method('getFlushMode', [], (em) => FLUSH_MODE.named(em.getFlushMode()))
  .method('lock', [ENTITY, LOCK_MODE, OPTIONS], (em, object, mode) => em.lock(object, mode))
  .method('getLockMode', [ENTITY], (em, object) => LOCK_MODE.named(em.getLockMode(object)))
  .method('refresh', [ENTITY, OPTIONS], (em, object, options) => em.refresh(object, lockModeIn(options)))
  .method('clear', [], (em) => em.clear())
  .method('detach', [ENTITY], (em, object) => em.detach(object))
  .method('contains', [ENTITY], (em, object) => em.contains(object))
  .method('setProperty', [STRING, ANY], (em, name, value) => em.setProperty(name, value))
  .method('getProperties', [], (em) => propertyMap(em.getProperties()))
  .method('createQuery', [nullable(STRING)], (em, text) => TYPED_QUERY.wrap(em.createQuery(queryText(text))))
  .method('createQuery', [nullable(STRING), CLASS], (em, text, type) =>
    TYPED_QUERY.wrap(em.createQuery(queryText(text), type.qualifiedName)),
  )
  .method('createNamedQuery', [nullable(STRING)], (em, name) => TYPED_QUERY.wrap(em.createNamedQuery(String(name))))
  .method('createNamedQuery', [nullable(STRING), CLASS], (em, name, type) =>
    TYPED_QUERY.wrap(em.createNamedQuery(String(name), type.qualifiedName)),
  )
  .method('createNativeQuery', [STRING], (em, sql) => TYPED_QUERY.wrap(em.createNativeQuery(sql)))
  .method('createNativeQuery', [STRING, CLASS], (em, sql, type) =>
    TYPED_QUERY.wrap(em.createNativeQuery(sql, { type: type.qualifiedName })),
  )
  .method('createNativeQuery', [STRING, STRING], (em, sql, mapping) =>
    TYPED_QUERY.wrap(em.createNativeQuery(sql, { mapping })),
  )
  .method('joinTransaction', [], (em) => em.joinTransaction())
  .method('isJoinedToTransaction', [], (em) => em.isJoinedToTransaction())
  .method('getTransaction', [], (em) => TRANSACTION.wrap(em.getTransaction()))
  .method('getEntityManagerFactory', [], (em) => FACTORY.wrap(em.getEntityManagerFactory()))
  .method('getMetamodel', [], (em) => metamodelObject(em.getMetamodel()))
  .method('getDelegate', [], (em) => MANAGER.wrap(em.getDelegate()))
  .method('unwrap', [CLASS], (em, type) => MANAGER.wrap(em.unwrap(type.name)))
  .method('isOpen', [], (em) => em.isOpen())
  .method('close', [], (em) => em.close())
  .method('getCriteriaBuilder', [], (em) => em.getCriteriaBuilder())
  .method(
    'createEntityGraph getEntityGraph getEntityGraphs',
    [variadic(ANY)],
    unavailable('entity graphs. Use JOIN FETCH'),
  )
  .method(
    'createStoredProcedureQuery createNamedStoredProcedureQuery',
    [variadic(ANY)],
    unavailable('stored procedures'),
  );

TRANSACTION.method('begin', [], (transaction) => transaction.begin())
  .method('commit', [], (transaction) => transaction.commit())
  .method('rollback', [], (transaction) => transaction.rollback())
  .method('setRollbackOnly', [], (transaction) => transaction.setRollbackOnly())
  .method('getRollbackOnly', [], (transaction) => transaction.getRollbackOnly())
  .method('isActive', [], (transaction) => transaction.isActive());

const metamodelObject = (metamodel: Metamodel) => METAMODEL.wrap(bridgeOf(metamodel));

async function inTransaction(factory: EntityManagerFactory, work: Callable): Promise<Value> {
  const em = factory.createEntityManager();
  const transaction = em.getTransaction();
  transaction.begin();
  try {
    const result = box(await work(MANAGER.wrap(em)));
    await transaction.commit();
    return result;
  } catch (error) {
    if (error instanceof JavaException && transaction.isActive()) await transaction.rollback();
    throw error;
  } finally {
    if (em.isOpen()) em.close();
  }
}

FACTORY.method('createEntityManager', [], (factory) => MANAGER.wrap(factory.createEntityManager()))
  .method('createEntityManager', [nullable(MAP)], async (factory, map) => {
    const properties = (map?.entries() ?? []).map(async ({ key, value }) => [await textOf(key), value] as const);
    return MANAGER.wrap(factory.createEntityManager(await Promise.all(properties)));
  })
  .method('runInTransaction callInTransaction', [LAMBDA], inTransaction)
  .method('getMetamodel', [], (factory) => metamodelObject(factory.getMetamodel()))
  .method('getPersistenceUnitUtil', [], (factory) => UNIT_UTIL.wrap(bridgeOf(factory.getMetamodel())))
  .method('getCache', [], (factory) => factory.getMetamodel() && CACHE.wrap(null))
  .method('getProperties', [], (factory) => factory.getMetamodel() && propertyMap(new Map()))
  .method('getCriteriaBuilder', [], () => refuse(NO_CRITERIA))
  .method('unwrap', [CLASS], (factory, type) => unwrapAs(FACTORY.wrap(factory), type))
  .method('isOpen', [], (factory) => factory.isOpen())
  .method('close', [], (factory) => factory.close());

// There is no second-level cache.
CACHE.method('contains', [CLASS, ANY], () => false).method('evict evictAll', [variadic(ANY)], () => {});

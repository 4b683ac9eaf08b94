import type { Type } from '../../../schema/types.ts';
import { LOCK_MODES } from '../../persistence/context.ts';
import { raise } from '../../persistence/exceptions.ts';
import { Composite } from '../../persistence/objects.ts';
import { type Query, TUPLE_CLASS } from '../../persistence/query.ts';
import { ARRAY_CLASS, type Constructed, ENTRY_CLASS, type Result, TypedScalar } from '../../persistence/results.ts';
import { arrayOf, JavaClass, OBJECT, type Parameter, STRING, type Value } from '../language/classes.ts';
import { isInstance } from '../language/conversions.ts';
import { int } from '../language/numbers.ts';
import { box, loaded } from '../language/objects.ts';
import { callOverload } from '../language/overloads.ts';
import { ANY, INT, TEXT } from '../language/parameters.ts';
import { COLLECTION, frozenSet, listOf } from '../library/collections.ts';
import { EnumClass } from '../library/enums.ts';
import { MAP_ENTRY, mapOf } from '../library/maps.ts';
import { CLASS } from '../library/objects.ts';
import { streamOf } from '../library/streams.ts';
import type { Bridge } from './bridge.ts';
import { bridgeOf, plainClass } from './model-classes.ts';

export const LOCK_MODE = new EnumClass('jakarta.persistence.LockModeType', LOCK_MODES);
export const FLUSH_MODE = new EnumClass('jakarta.persistence.FlushModeType', ['COMMIT', 'AUTO'] as const);
const TEMPORAL_TYPE = new EnumClass('jakarta.persistence.TemporalType', ['DATE', 'TIME', 'TIMESTAMP']);

const QUERY = new JavaClass<Query>('jakarta.persistence.Query');
export const TYPED_QUERY = new JavaClass<Query>('jakarta.persistence.TypedQuery', [QUERY]);
const TUPLE = new JavaClass<{ values: Value[]; names: readonly (string | undefined)[] }>(TUPLE_CLASS);
const PARAMETER = new JavaClass<{ name: string; type: JavaClass }>('jakarta.persistence.Parameter', [], {
  key: ({ name }) => `Parameter ${name}`,
});

export const QUERY_CLASSES: readonly JavaClass[] = [
  LOCK_MODE,
  FLUSH_MODE,
  TEMPORAL_TYPE,
  QUERY,
  TYPED_QUERY,
  TUPLE,
  PARAMETER,
];

const bridgeFor = (query: Query) => bridgeOf(query.session.mapping.metamodel);

async function resultToJava(bridge: Bridge, result: Result): Promise<Value> {
  if (result instanceof TypedScalar) return box(bridge.toJava(result.value, result.type));
  if (result === null || result instanceof Composite) return result && bridge.object(result);
  return construct(bridge, result, await resultsToJava(bridge, result.args));
}

async function resultsToJava(bridge: Bridge, results: readonly Result[]): Promise<Value[]> {
  const values: Value[] = [];
  for (const result of results) values.push(await resultToJava(bridge, result));
  return values;
}

async function construct(bridge: Bridge, { className, names }: Constructed, values: Value[]): Promise<Value> {
  const [key = null, value = null] = values;
  const named = values.map((each, index) => [names[index] ?? String(index), each] as const);
  if (className === ARRAY_CLASS) return arrayOf(OBJECT).wrap(values);
  if (className === TUPLE_CLASS) return TUPLE.wrap({ values, names });
  if (className === ENTRY_CLASS) return MAP_ENTRY.wrap({ key, value });
  if (/^java\.util\.\w*List$/.test(className)) return listOf(values);
  if (/^java\.util\.\w*Map$/.test(className))
    return mapOf(
      named.map(([name, each]) => ({ key: name, value: each })),
      'hash',
    );
  const type = bridge.metamodel.byClassName(className);
  const javaClass = type && bridge.classOf(type);
  if (javaClass?.constructors.length) return callOverload(`new ${javaClass.name}`, javaClass.constructors, values);
  return plainClass(className).wrap(new Map(named));
}

/** The script's own value of each argument, since the query keeps another form of it. */
const givenValues = new WeakMap<Query, Map<string, Value>>();

async function setParameter(query: Query, name: string, value: Value): Promise<Value> {
  await loaded(value);
  const bridge = bridgeFor(query);
  query.setParameter(
    name,
    COLLECTION.unwrap(value)
      ?.values()
      .map((item) => bridge.toTyped(item)) ?? bridge.toTyped(value),
  );
  givenValues.set(query, (givenValues.get(query) ?? new Map<string, Value>()).set(name, value));
  return TYPED_QUERY.wrap(query);
}

function parameterObject(query: Query, name: string, type: Type | undefined): Value {
  if (!type) return raise('IllegalArgumentException', `The query has no parameter ${name}.`);
  return PARAMETER.wrap({ name, type: bridgeFor(query).classOf(type) });
}

/** A parameter's name, its position, or its Parameter object. */
const PARAMETER_NAME: Parameter<string> = {
  name: 'String or int',
  accepts: (value, boxing) => [STRING, INT, PARAMETER].some((form) => form.accepts(value, boxing)),
  convert: (value) => PARAMETER.unwrap(value)?.name ?? TEXT.convert(value),
};

const list = async (query: Query) => resultsToJava(bridgeFor(query), await query.results());

QUERY.method('setParameter', [PARAMETER_NAME, ANY], setParameter)
  .method('setParameter', [PARAMETER_NAME, ANY, TEMPORAL_TYPE], setParameter)
  .method('getParameterValue', [PARAMETER_NAME], (query, name) => {
    query.getParameterValue(name);
    return givenValues.get(query)?.get(name);
  })
  .method('isBound', [PARAMETER_NAME], (query, name) => query.isBound(name))
  .method('getParameter', [PARAMETER_NAME], (query, name) =>
    parameterObject(query, name, query.getParameters().get(name)),
  )
  .method('getParameter', [PARAMETER_NAME, CLASS], (query, name) =>
    parameterObject(query, name, query.getParameters().get(name)),
  )
  .method('getParameters', [], (query) =>
    frozenSet([...query.getParameters()].map(([name, type]) => parameterObject(query, name, type))),
  )
  .method('setFirstResult', [INT], (query, position) => TYPED_QUERY.wrap(query.setFirstResult(position)))
  .method('getFirstResult', [], (query) => int(query.getFirstResult()))
  .method('setMaxResults', [INT], (query, count) => TYPED_QUERY.wrap(query.setMaxResults(count)))
  .method('getMaxResults', [], (query) => int(query.getMaxResults()))
  .method('setFlushMode', [FLUSH_MODE], (query, mode) => TYPED_QUERY.wrap(query.setFlushMode(mode)))
  .method('getFlushMode', [], (query) => FLUSH_MODE.named(query.getFlushMode()))
  .method('setLockMode', [LOCK_MODE], (query, mode) => TYPED_QUERY.wrap(query.setLockMode(mode)))
  .method('getLockMode', [], (query) => LOCK_MODE.named(query.getLockMode()))
  .method('setHint', [STRING, ANY], (query, name, value) => TYPED_QUERY.wrap(query.setHint(name, value)))
  .method('getHints', [], (query) => propertyMap(query.getHints()))
  .method('getResultList', [], async (query) => listOf(await list(query)))
  .method('getResultStream', [], async (query) => streamOf(await list(query)))
  .method('getSingleResult', [], async (query) => resultToJava(bridgeFor(query), await query.singleResult(true)))
  .method('getSingleResultOrNull', [], async (query) => resultToJava(bridgeFor(query), await query.singleResult(false)))
  .method('executeUpdate', [], async (query) => int(await query.executeUpdate()))
  .method('unwrap', [CLASS], (query, type) => unwrapAs(TYPED_QUERY.wrap(query), type));

export function unwrapAs(object: Value, type: JavaClass): Value {
  return isInstance(object, type) ? object : raise('PersistenceException', `It cannot be unwrapped to ${type.name}.`);
}

/** Only a script has set them, so they are its values. */
export function propertyMap(properties: ReadonlyMap<string, unknown>): Value {
  return mapOf(
    [...properties].map(([key, value]) => ({ key, value: value as Value })),
    'hash',
  );
}

const isPosition = (name: string) => /^\d+$/.test(name);

PARAMETER.method('getName', [], ({ name }) => (isPosition(name) ? null : name))
  .method('getPosition', [], ({ name }) => (isPosition(name) ? box(int(Number(name))) : null))
  .method('getParameterType', [], ({ type }) => CLASS.wrap(type));

function tupleElement(
  { values, names }: { values: Value[]; names: readonly (string | undefined)[] },
  key: string,
  type = OBJECT,
): Value {
  const value = values[isPosition(key) ? Number(key) : names.indexOf(key)];
  if (value === undefined) return raise('IllegalArgumentException', `The tuple has no element ${key}.`);
  return value === null || isInstance(value, type)
    ? value
    : raise('IllegalArgumentException', `The element ${key} is no ${type.name}.`);
}

TUPLE.method('get', [PARAMETER_NAME], tupleElement)
  .method('get', [PARAMETER_NAME, CLASS], tupleElement)
  .method('toArray', [], ({ values }) => arrayOf(OBJECT).wrap([...values]));

import { raise } from '../../persistence/exceptions.ts';
import { type Eventually, JavaClass, STRING, type Value } from '../language/classes.ts';
import { zero } from '../language/conversions.ts';
import { convert, double, type Kind, long, Num } from '../language/numbers.ts';
import { box, joinValues, keyOf, textOf } from '../language/objects.ts';
import { applyBinary } from '../language/operators.ts';
import { type Callable, LAMBDA } from '../language/parameters.ts';
import { COLLECTION, listOf, setOf } from './collections.ts';
import { MAP, mapOf, merge } from './maps.ts';

type Collector = (values: Value[]) => Eventually<Value>;

export const COLLECTOR = new JavaClass<Collector>('java.util.stream.Collector');
export const NUMERIC_KINDS = { Int: 'int', Long: 'long', Double: 'double' } as const;

export function asPrimitive(value: Value, kind: Kind): Num {
  if (value instanceof Num) return convert(value, kind);
  return raise(value === null ? 'NullPointerException' : 'ClassCastException', `A ${kind} is needed here`);
}

export function sum(values: readonly Value[], kind: Kind): Value {
  if (kind !== 'double')
    return values.reduce((total, value) => applyBinary('+', total, asPrimitive(value, kind)), zero(kind));
  // Java's streams carry the rounding error along, so ten times 0.1 is 1.0.
  let [total, error] = [0, 0];
  for (const value of values) {
    const term = Number(asPrimitive(value, kind).value) - error;
    const next = total + term;
    [total, error] = [next, Number.isFinite(next) ? next - total - term : 0];
  }
  return double(total - error);
}

export function average(values: readonly Value[]): Value {
  return applyBinary('/', sum(values, 'double'), double(Math.max(values.length, 1)));
}

async function mapAll(values: readonly Value[], change: Callable): Promise<Value[]> {
  const changed: Value[] = [];
  for (const value of values) changed.push(box(await change(value)));
  return changed;
}

const newHashMap: Callable = () => mapOf([], 'hash');
const toList: Collector = (values) => listOf(values);

function grouping(classify: Callable, newMap: Callable, downstream: Collector): Value {
  return COLLECTOR.wrap(async (values) => {
    const map = await newMap();
    const table = MAP.unwrap(map) ?? raise('ClassCastException', 'The lambda must give a Map');
    const groups = new Map<string, { key: Value; members: Value[] }>();
    for (const value of values) {
      const key = box(await classify(value)) ?? raise('NullPointerException', 'element cannot be mapped to a null key');
      const group = groups.get(keyOf(key)) ?? { key, members: [] };
      groups.set(keyOf(key), group);
      group.members.push(value);
    }
    for (const { key, members } of groups.values()) table.put(key, box(await downstream(members)), true);
    return map;
  });
}

function partitioning(test: Callable, downstream: Collector): Value {
  return COLLECTOR.wrap(async (values) => {
    const verdicts = await mapAll(values, test);
    const part = async (key: boolean) => ({
      key,
      value: box(await downstream(values.filter((_, at) => verdicts[at] === key))),
    });
    return mapOf([await part(false), await part(true)], 'insertion');
  });
}

function toMap(toKey: Callable, toValue: Callable, combine?: Callable, newMap = newHashMap): Value {
  return COLLECTOR.wrap(async (values) => {
    const map = await newMap();
    const table = MAP.unwrap(map) ?? raise('ClassCastException', 'The lambda must give a Map');
    for (const item of values) {
      const key = box(await toKey(item));
      const value = box(await toValue(item)) ?? raise('NullPointerException');
      if (combine) await merge(table, key, value, combine);
      else if (table.put(key, value) !== undefined)
        raise('IllegalStateException', `Duplicate key ${await textOf(key)}`);
    }
    return map;
  });
}

function joining(separator = '', prefix = '', suffix = ''): Value {
  return COLLECTOR.wrap(async (values) => prefix + (await joinValues(values, separator)) + suffix);
}

export const COLLECTORS = new JavaClass('java.util.stream.Collectors')
  .static('toList', [], () => COLLECTOR.wrap(toList))
  .static('toSet', [], () => COLLECTOR.wrap((values) => setOf(values, 'hash')))
  .static('toCollection', [LAMBDA], (supply) =>
    COLLECTOR.wrap(async (values) => {
      const collection = await supply();
      for (const value of values) COLLECTION.unwrap(collection)?.add(value);
      return collection;
    }),
  )
  .static('joining', [], joining)
  .static('joining', [STRING], joining)
  .static('joining', [STRING, STRING, STRING], joining)
  .static('counting', [], () => COLLECTOR.wrap((values) => long(values.length)))
  .static('mapping', [LAMBDA, COLLECTOR], (change, next) =>
    COLLECTOR.wrap(async (values) => next(await mapAll(values, change))),
  )
  .static('groupingBy', [LAMBDA], (classify) => grouping(classify, newHashMap, toList))
  .static('groupingBy', [LAMBDA, COLLECTOR], (classify, downstream) => grouping(classify, newHashMap, downstream))
  .static('groupingBy', [LAMBDA, LAMBDA, COLLECTOR], grouping)
  .static('partitioningBy', [LAMBDA], (test) => partitioning(test, toList))
  .static('partitioningBy', [LAMBDA, COLLECTOR], partitioning)
  .static('toMap', [LAMBDA, LAMBDA], toMap)
  .static('toMap', [LAMBDA, LAMBDA, LAMBDA], toMap)
  .static('toMap', [LAMBDA, LAMBDA, LAMBDA, LAMBDA], toMap);

for (const [name, kind] of Object.entries(NUMERIC_KINDS))
  COLLECTORS.static(`summing${name}`, [LAMBDA], (toNumber) =>
    COLLECTOR.wrap(async (values) => sum(await mapAll(values, toNumber), kind)),
  ).static(`averaging${name}`, [LAMBDA], (toNumber) =>
    COLLECTOR.wrap(async (values) => average(await mapAll(values, toNumber))),
  );

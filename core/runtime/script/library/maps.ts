import { raise } from '../../persistence/exceptions.ts';
import { JavaClass, type Value } from '../language/classes.ts';
import { int } from '../language/numbers.ts';
import { box, compareValues, equals, hashOf, joinTexts, joinValues, keyOf } from '../language/objects.ts';
import { ANY, type Callable, INT, LAMBDA, variadic } from '../language/parameters.ts';
import { COLLECTION, COLLECTIONS, SET, withoutNulls } from './collections.ts';
import { Cursor, TableView } from './containers.ts';
import { COMPARATOR, type Comparison, comparator } from './functions.ts';
import { type Entry, HashTable, type Order } from './hash-table.ts';

const entryKey = ({ key, value }: Entry) => `${keyOf(key)}=${keyOf(value)}`;
const entryHash = ({ key, value }: Entry) => hashOf(key) ^ hashOf(value);

export const MAP_ENTRY = new JavaClass<Entry>('java.util.Map.Entry', [], {
  text: ({ key, value }) => joinValues([key, value], '='),
  key: entryKey,
  hash: entryHash,
});

const entriesOf = (table: HashTable) => new TableView(table, (entry) => MAP_ENTRY.wrap(entry));

export const MAP = new JavaClass<HashTable>('java.util.Map', [], {
  text: async (self) => `{${await joinValues(entriesOf(self).values(), ', ')}}`,
  key: (self) => `map{${joinTexts(self.entries().map(entryKey).sort(), ',')}}`,
  hash: (self) => self.entries().reduce((hash, entry) => (hash + entryHash(entry)) | 0, 0),
  size: (self) => self.size,
  load: (self) => self.load?.(),
});

const HASH_MAP = new JavaClass<HashTable>('java.util.HashMap', [MAP]);
export const MAPS: Readonly<Record<Order, JavaClass<HashTable>>> = {
  hash: HASH_MAP,
  insertion: new JavaClass('java.util.LinkedHashMap', [HASH_MAP]),
  sorted: new JavaClass('java.util.TreeMap', [MAP]),
};

function putAll(table: HashTable, entries: readonly Entry[]): HashTable {
  for (const { key, value } of entries) table.put(key, value);
  return table;
}

export function mapOf(entries: readonly Entry[], order: Order, capacity?: number): Value {
  return MAPS[order].wrap(putAll(new HashTable(order, capacity), entries));
}

function frozenMap(entries: readonly Entry[]): Value {
  const table = putAll(new HashTable('insertion'), entries);
  if (table.size < entries.length) raise('IllegalArgumentException', 'duplicate key');
  table.frozen = true;
  return MAP.wrap(table);
}

function pairs(values: readonly Value[]): Entry[] {
  if (values.length % 2 === 1) raise('IllegalArgumentException', 'Map.of takes a value for each key');
  return values.flatMap((key, index) => (index % 2 === 0 ? [{ key, value: values[index + 1] ?? null }] : []));
}

const get = (table: HashTable, key: Value) => table.find(key)?.value ?? null;

/** Stores what a `compute` method or `merge` worked out, where null removes the key. */
function store(table: HashTable, key: Value, value: Value): Value {
  const boxed = box(value);
  if (boxed === null) table.delete(key);
  else table.put(key, boxed, true);
  return boxed;
}

export async function merge(table: HashTable, key: Value, value: Value, combine: Callable): Promise<Value> {
  const previous = get(table, key);
  return store(table, key, previous === null ? value : await combine(previous, value));
}

MAP.static('of', [variadic(ANY)], (values) => frozenMap(pairs(withoutNulls(values))))
  .static('ofEntries', [variadic(MAP_ENTRY)], frozenMap)
  .static('copyOf', [MAP], (other) => frozenMap(other.entries()))
  .static('entry', [ANY, ANY], (key, value) => MAP_ENTRY.wrap({ key, value }))
  .method('size', [], (self) => int(self.size))
  .method('isEmpty', [], (self) => self.size === 0)
  .method('get', [ANY], get)
  .method('getOrDefault', [ANY, ANY], (self, key, fallback) => (self.find(key) ?? { value: fallback }).value)
  .method('containsKey', [ANY], (self, key) => self.find(key) !== undefined)
  .method('containsValue', [ANY], (self, value) => self.entries().some((entry) => equals(value, entry.value)))
  .method('put', [ANY, ANY], (self, key, value) => self.put(key, value))
  .method('putAll', [MAP], (self, other) => void putAll(self, other.entries()))
  .method('putIfAbsent', [ANY, ANY], (self, key, value) => get(self, key) ?? self.put(key, value))
  .method('replace', [ANY, ANY], (self, key, value) => self.find(key) && self.put(key, value))
  .method('remove', [ANY], (self, key) => self.delete(key)?.value)
  .method('clear', [], (self) => self.clear())
  .method('keySet', [], (self) => SET.wrap(new TableView(self, 'keys')))
  .method('values', [], (self) => COLLECTION.wrap(new TableView(self, (entry) => entry.value)))
  .method('entrySet', [], (self) => SET.wrap(entriesOf(self)))
  .method('merge', [ANY, ANY, LAMBDA], merge)
  .method('compute', [ANY, LAMBDA], async (self, key, work) => store(self, key, await work(key, get(self, key))))
  .method(
    'computeIfAbsent',
    [ANY, LAMBDA],
    async (self, key, work) => get(self, key) ?? store(self, key, await work(key)),
  )
  .method('computeIfPresent', [ANY, LAMBDA], async (self, key, work) =>
    get(self, key) === null ? null : store(self, key, await work(key, get(self, key))),
  )
  .method('forEach', [LAMBDA], async (self, action) => {
    for (const key of new Cursor(new TableView(self, 'keys'))) await action(key, get(self, key));
  })
  .method('replaceAll', [LAMBDA], async (self, change) => {
    for (const { key, value } of self.entries()) self.put(key, box(await change(key, value)));
  });

for (const order of ['hash', 'insertion', 'sorted'] as const)
  MAPS[order]
    .creator([], () => mapOf([], order))
    .creator([INT], (capacity) => mapOf([], order, capacity))
    .creator([MAP], (other) => mapOf(other.entries(), order, other.size === 0 ? 16 : Math.ceil(other.size / 0.75)));

for (const [name, index] of [
  ['first', 0],
  ['last', -1],
] as const)
  MAPS.sorted
    .method(`${name}Key`, [], (self) => (self.entries().at(index) ?? raise('NoSuchElementException')).key)
    .method(`${name}Entry`, [], (self) => entriesOf(self).values().at(index));

MAP_ENTRY.method('getKey', [], ({ key }) => key)
  .method('getValue', [], ({ value }) => value)
  .method('setValue', [ANY], (entry, value) => {
    const previous = entry.value;
    entry.value = value;
    return previous;
  });

for (const [name, part] of [
  ['comparingByKey', 'key'],
  ['comparingByValue', 'value'],
] as const) {
  const partOf = (entry: Value) => MAP_ENTRY.unwrap(entry)?.[part] ?? null;
  const by = (compare: Comparison = compareValues) => comparator((a, b) => compare(partOf(a), partOf(b)));
  MAP_ENTRY.static(name, [], by).static(name, [COMPARATOR], by);
}

COLLECTIONS.static('emptyMap', [], () => frozenMap([]))
  .static('singletonMap', [ANY, ANY], (key, value) => frozenMap([{ key, value }]))
  .static('unmodifiableMap', [MAP], (other) => frozenMap(other.entries()));

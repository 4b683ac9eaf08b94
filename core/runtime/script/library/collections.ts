import { raise } from '../../persistence/exceptions.ts';
import { ANY_ARRAY, arrayOf, classOf, JavaClass, OBJECT, type Value } from '../language/classes.ts';
import { int } from '../language/numbers.ts';
import { box, compareValues, equals, hashOf, joinTexts, joinValues, keyOf } from '../language/objects.ts';
import { ANY, holds, INT, LAMBDA, variadic } from '../language/parameters.ts';
import { checkSize } from '../limits.ts';
import { type Container, Cursor, ListStore, type Mutability, TableView } from './containers.ts';
import { COMPARATOR, type Comparison, extreme, REVERSE_ORDER, sorted } from './functions.ts';
import { HashTable, type Order } from './hash-table.ts';

export const ITERATOR = new JavaClass<Cursor>('java.util.Iterator')
  .method('hasNext', [], (self) => self.hasNext())
  .method('next', [], (self) => self.next())
  .method('remove', [], (self) => self.remove());

export const ITERABLE = new JavaClass('java.lang.Iterable');

export const COLLECTION = new JavaClass<Container>('java.util.Collection', [ITERABLE], {
  text: async (self) => `[${await joinValues(self.values(), ', ')}]`,
  size: (self) => self.size,
  load: (self) => self.load?.(),
  elements: (self) => new Cursor(self),
});

export const LIST = new JavaClass<ListStore>('java.util.List', [COLLECTION], {
  key: (self) => `[${joinTexts(self.values().map(keyOf), ',')}]`,
  hash: (self) => orderedHash(self.values()),
});

export const SET = new JavaClass<TableView>('java.util.Set', [COLLECTION], {
  key: (self) => `{${joinTexts(self.values().map(keyOf).sort(), ',')}}`,
  hash: (self) => self.values().reduce<number>((hash, value) => (hash + hashOf(value)) | 0, 0),
});

export const ARRAY_LIST = new JavaClass<ListStore>('java.util.ArrayList', [LIST]);
export const LINKED_LIST = new JavaClass<ListStore>('java.util.LinkedList', [LIST]);
const HASH_SET = new JavaClass<TableView>('java.util.HashSet', [SET]);
export const SETS: Readonly<Record<Order, JavaClass<TableView>>> = {
  hash: HASH_SET,
  insertion: new JavaClass('java.util.LinkedHashSet', [HASH_SET]),
  sorted: new JavaClass('java.util.TreeSet', [SET]),
};

export function orderedHash(values: readonly Value[]): number {
  return values.reduce<number>((hash, value) => (Math.imul(hash, 31) + hashOf(value)) | 0, 1);
}

export function listOf(values: Value[], mutability: Mutability = 'growable'): Value {
  return (mutability === 'growable' ? ARRAY_LIST : LIST).wrap(new ListStore(values, mutability));
}

export function setOf(values: readonly Value[], order: Order, capacity?: number): Value {
  const set = new TableView(new HashTable(order, capacity));
  for (const value of values) set.add(value);
  return SETS[order].wrap(set);
}

export function frozenSet(values: readonly Value[]): Value {
  const table = new HashTable('insertion');
  for (const value of values) table.put(value, true);
  table.frozen = true;
  return SET.wrap(new TableView(table));
}

export function withoutNulls(values: readonly Value[]): Value[] {
  return values.map((value) => value ?? raise('NullPointerException', 'An unmodifiable collection cannot hold null'));
}

/** `model` is an array of the wanted type, or a lambda that makes one. */
export async function arrayLike(model: Value, values: readonly Value[]): Promise<Value> {
  const array = (await LAMBDA.unwrap(model)?.(int(0))) ?? model;
  const type = array !== null && ANY_ARRAY.unwrap(array) ? classOf(array) : arrayOf(OBJECT);
  return type.wrap([...values]);
}

function addAll(self: Container, values: readonly Value[]): boolean {
  return [...values].map((value) => self.add(value)).includes(true);
}

function deleteAll(self: Container, doomed: readonly boolean[]): boolean {
  self.deleteWhere((index) => doomed[index] === true);
  return doomed.includes(true);
}

function membership(values: readonly Value[], among: Container): boolean[] {
  const keys = new Set(among.values().map(keyOf));
  return values.map((value) => keys.has(keyOf(value)));
}

function overwrite(list: ListStore, values: readonly Value[]): void {
  for (const [index, value] of values.entries()) list.set(index, value);
}

const sort = async (list: ListStore, compare: Comparison = compareValues) =>
  overwrite(list, await sorted(list.values(), compare));
const nonEmpty = <T extends Container>(self: T) => (self.size > 0 ? self : raise('NoSuchElementException'));
const first = (self: Container) => nonEmpty(self).values()[0];
const last = (self: Container) => nonEmpty(self).values().at(-1);

COLLECTION.method('size', [], (self) => int(self.size))
  .method('isEmpty', [], (self) => self.size === 0)
  .method('contains', [ANY], (self, value) => self.has(value))
  .method('containsAll', [COLLECTION], (self, other) => !membership(other.values(), self).includes(false))
  .method('add', [ANY], (self, value) => self.add(value))
  .method('addAll', [COLLECTION], (self, other) => addAll(self, other.values()))
  .method('remove', [ANY], (self, value) => self.delete(value))
  .method('removeAll', [COLLECTION], (self, other) => deleteAll(self, membership(self.values(), other)))
  .method('retainAll', [COLLECTION], (self, other) =>
    deleteAll(
      self,
      membership(self.values(), other).map((kept) => !kept),
    ),
  )
  .method('removeIf', [LAMBDA], async (self, test) => {
    const doomed: boolean[] = [];
    for (const value of new Cursor(self)) doomed.push(await holds(test, value));
    return deleteAll(self, doomed);
  })
  .method('clear', [], (self) => self.deleteWhere(() => true))
  .method('forEach', [LAMBDA], async (self, action) => {
    const { changes } = self;
    for (const value of new Cursor(self)) await action(value);
    if (self.changes !== changes) raise('ConcurrentModificationException');
  })
  .method('iterator', [], (self) => ITERATOR.wrap(new Cursor(self)))
  .method('toArray', [], (self) => arrayOf(OBJECT).wrap([...self.values()]))
  .method('toArray', [ANY], (self, model) => arrayLike(model, self.values()));

LIST.static('of', [variadic(ANY)], (values) => listOf(withoutNulls(values), 'frozen'))
  .static('copyOf', [COLLECTION], (other) => listOf(withoutNulls(other.values()), 'frozen'))
  .method('get', [INT], (self, index) => self.get(index))
  .method('set', [INT, ANY], (self, index, value) => self.set(index, value))
  .method('add', [INT, ANY], (self, index, value) => void self.add(value, index))
  .method('addAll', [INT, COLLECTION], (self, index, other) =>
    [...other.values()].map((value, offset) => self.add(value, index + offset)).includes(true),
  )
  .method('remove', [INT], (self, index) => self.removeAt(index))
  .method('indexOf', [ANY], (self, value) => int(self.values().findIndex((item) => equals(value, item))))
  .method('lastIndexOf', [ANY], (self, value) => int(self.values().findLastIndex((item) => equals(value, item))))
  .method('getFirst', [], first)
  .method('getLast', [], last)
  .method('addFirst', [ANY], (self, value) => void self.add(value, 0))
  .method('addLast', [ANY], (self, value) => void self.add(value))
  .method('removeFirst', [], (self) => nonEmpty(self).removeAt(0))
  .method('removeLast', [], (self) => nonEmpty(self).removeAt(self.size - 1))
  .method('reversed', [], (self) => listOf(self.values().toReversed(), 'frozen'))
  .method('subList', [INT, INT], (self, from, to) => LIST.wrap(self.subList(from, to)))
  .method('sort', [COMPARATOR], sort)
  .method('replaceAll', [LAMBDA], async (self, change) => {
    for (const [index, value] of [...self.values()].entries()) self.set(index, box(await change(value)));
  });

for (const type of [ARRAY_LIST, LINKED_LIST])
  type
    .creator([], () => type.wrap(new ListStore()))
    .creator([INT], () => type.wrap(new ListStore()))
    .creator([COLLECTION], (other) => type.wrap(new ListStore([...other.values()])));

SET.static('copyOf', [COLLECTION], (other) => frozenSet(withoutNulls(other.values()))).static(
  'of',
  [variadic(ANY)],
  (values) =>
    new Set(values.map(keyOf)).size < values.length
      ? raise('IllegalArgumentException', 'duplicate element')
      : frozenSet(withoutNulls(values)),
);

for (const order of ['hash', 'insertion', 'sorted'] as const)
  SETS[order]
    .creator([], () => setOf([], order))
    .creator([INT], (capacity) => setOf([], order, capacity))
    .creator([COLLECTION], (other) => setOf(other.values(), order, Math.max(Math.floor(other.size / 0.75) + 1, 16)));

SETS.sorted.method('first getFirst', [], first).method('last getLast', [], last);

export const COLLECTIONS = new JavaClass('java.util.Collections')
  .static('emptyList', [], () => listOf([], 'frozen'))
  .static('emptySet', [], () => frozenSet([]))
  .static('singletonList', [ANY], (value) => listOf([value], 'frozen'))
  .static('singleton', [ANY], (value) => frozenSet([value]))
  .static('unmodifiableList', [COLLECTION], (other) => listOf([...other.values()], 'frozen'))
  .static('unmodifiableSet', [COLLECTION], (other) => frozenSet(other.values()))
  .static('nCopies', [INT, ANY], (count, value) => listOf(filled(count, value), 'frozen'))
  .static('addAll', [COLLECTION, variadic(ANY)], addAll)
  .static('frequency', [COLLECTION, ANY], (self, value) =>
    int(self.values().filter((item) => equals(value, item)).length),
  )
  .static('sort', [LIST], sort)
  .static('sort', [LIST, COMPARATOR], sort)
  .static('reverse', [LIST], (list) => overwrite(list, list.values().toReversed()))
  .static('reverseOrder', [], () => REVERSE_ORDER)
  .static('swap', [LIST, INT, INT], (list, a, b) => void list.set(a, list.set(b, list.get(a))));

for (const [name, direction] of [
  ['min', -1],
  ['max', 1],
] as const) {
  const pick = (self: Container, compare: Comparison = compareValues) =>
    extreme(nonEmpty(self).values(), compare, direction);
  COLLECTIONS.static(name, [COLLECTION], pick).static(name, [COLLECTION, COMPARATOR], pick);
}

export function filled(length: number, value: Value): Value[] {
  if (length < 0) raise('NegativeArraySizeException', String(length));
  checkSize(length);
  return new Array<Value>(length).fill(value);
}

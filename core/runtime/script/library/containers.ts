import { raise } from '../../persistence/exceptions.ts';
import type { Value } from '../language/classes.ts';
import { equals } from '../language/objects.ts';
import { checkSize } from '../limits.ts';
import type { Entry, HashTable } from './hash-table.ts';

/** What lies behind a Collection: a list, a set, or a view of a map. */
export interface Container {
  readonly size: number;
  readonly changes: number;
  readonly load: (() => Promise<void>) | undefined;
  values(): readonly Value[];
  has(value: Value): boolean;
  add(value: Value): boolean;
  /** Removes the first that equals it. */
  delete(value: Value): boolean;
  /** Removes those whose position in `values()` passes the test. */
  deleteWhere(test: (index: number) => boolean): void;
}

export type Mutability = 'growable' | 'fixedSize' | 'frozen';

export class ListStore implements Container {
  changes = 0;
  load: (() => Promise<void>) | undefined;

  constructor(
    private items: Value[] = [],
    private readonly mutability: Mutability = 'growable',
    /** Hears of each change, so that a sublist can pass it on to its list. */
    private readonly onChange?: (items: readonly Value[]) => void,
  ) {}

  get size(): number {
    return this.items.length;
  }

  values(): readonly Value[] {
    return this.items;
  }

  has(value: Value): boolean {
    return this.items.some((item) => equals(value, item));
  }

  get(index: number, size = this.size): Value {
    if (index < 0 || index >= size)
      raise('IndexOutOfBoundsException', `Index ${index} out of bounds for length ${this.size}`);
    return this.items[index] ?? null;
  }

  set(index: number, value: Value): Value {
    if (this.mutability === 'frozen') raise('UnsupportedOperationException');
    const previous = this.get(index);
    this.items[index] = value;
    this.onChange?.(this.items);
    return previous;
  }

  add(value: Value, index = this.size): boolean {
    this.#resize();
    this.get(index, this.size + 1);
    checkSize(this.size + 1);
    this.items.splice(index, 0, value);
    this.onChange?.(this.items);
    return true;
  }

  removeAt(index: number): Value {
    this.#resize();
    const removed = this.get(index);
    this.items.splice(index, 1);
    this.onChange?.(this.items);
    return removed;
  }

  delete(value: Value): boolean {
    const index = this.items.findIndex((item) => equals(value, item));
    if (index >= 0 || this.mutability === 'frozen') this.removeAt(index);
    return index >= 0;
  }

  deleteWhere(test: (index: number) => boolean): void {
    const kept = this.items.filter((_, index) => !test(index));
    if (kept.length === this.size && this.mutability !== 'frozen') return;
    this.#resize();
    this.items = kept;
    this.onChange?.(kept);
  }

  subList(from: number, to: number): ListStore {
    if (from < 0) raise('IndexOutOfBoundsException', `fromIndex = ${from}`);
    if (to > this.size) raise('IndexOutOfBoundsException', `toIndex = ${to}`);
    if (from > to) raise('IllegalArgumentException', `fromIndex(${from}) > toIndex(${to})`);
    const after = this.size - to;
    return new ListStore(this.items.slice(from, to), this.mutability, (part) => {
      this.items = this.items.slice(0, from).concat(part, this.items.slice(this.size - after));
      this.changes++;
      this.onChange?.(this.items);
    });
  }

  #resize(): void {
    if (this.mutability !== 'growable') raise('UnsupportedOperationException');
    this.changes++;
  }
}

/** A live view of a table: its keys, which is also what a Set is, or whatever `project` takes from each entry. */
export class TableView implements Container {
  constructor(
    readonly table: HashTable,
    private readonly role: 'set' | 'keys' | ((entry: Entry) => Value) = 'set',
  ) {}

  get size(): number {
    return this.table.size;
  }

  get changes(): number {
    return this.table.changes;
  }

  get load(): (() => Promise<void>) | undefined {
    return this.table.load;
  }

  values(): Value[] {
    return this.table.entries().map((entry) => this.#project(entry));
  }

  has(value: Value): boolean {
    return this.#find(value) !== undefined;
  }

  add(value: Value): boolean {
    return this.role === 'set' ? this.table.put(value, true) === undefined : raise('UnsupportedOperationException');
  }

  delete(value: Value): boolean {
    const entry = this.#find(value);
    if (entry || this.table.frozen) this.table.delete(entry?.key ?? null);
    return entry !== undefined;
  }

  deleteWhere(test: (index: number) => boolean): void {
    for (const [index, { key }] of this.table.entries().entries()) if (test(index)) this.table.delete(key);
  }

  #project(entry: Entry): Value {
    return typeof this.role === 'function' ? this.role(entry) : entry.key;
  }

  #find(value: Value): Entry | undefined {
    if (typeof this.role !== 'function') return this.table.find(value);
    return this.table.entries().find((entry) => equals(value, this.#project(entry)));
  }
}

/** A fail-fast iterator. Like Java's, it notices a change only when asked for the next element. */
export class Cursor implements Iterable<Value> {
  #values: readonly Value[];
  #changes: number;
  #position = 0;
  #removable = false;

  constructor(private readonly container: Container) {
    this.#values = container.values();
    this.#changes = container.changes;
  }

  hasNext(): boolean {
    return this.#position !== (this.container instanceof ListStore ? this.container.size : this.#values.length);
  }

  next(): Value {
    if (this.#changes !== this.container.changes) raise('ConcurrentModificationException');
    if (!this.hasNext()) raise('NoSuchElementException');
    this.#removable = true;
    return this.#values[this.#position++] ?? null;
  }

  remove(): void {
    if (!this.#removable) raise('IllegalStateException');
    this.#removable = false;
    this.#position--;
    this.container.deleteWhere((index) => index === this.#position);
    this.#values = this.container.values();
    this.#changes = this.container.changes;
  }

  *[Symbol.iterator](): Iterator<Value> {
    while (this.hasNext()) yield this.next();
  }
}

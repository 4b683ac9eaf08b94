import { raise } from '../../persistence/exceptions.ts';
import type { Value } from '../language/classes.ts';
import { compareValues, hashOf, keyOf } from '../language/objects.ts';
import { checkSize } from '../limits.ts';

export type Order = 'hash' | 'insertion' | 'sorted';

export interface Entry {
  readonly key: Value;
  value: Value;
}

interface Slot extends Entry {
  readonly hash: number;
  /** Its place in its bucket. */
  readonly rank: number;
}

/** The store behind every Map and Set. It iterates as Java's would, so that a printed HashMap reads the same. */
export class HashTable {
  /** Counts changes of structure, for `ConcurrentModificationException`. */
  changes = 0;
  frozen = false;
  /** Set while the contents are still in the database. */
  load: (() => Promise<void>) | undefined;
  readonly #slots = new Map<string, Slot>();
  #ordered: Slot[] | undefined;
  #buckets = 1;

  constructor(
    readonly order: Order,
    capacity = 16,
  ) {
    while (this.#buckets < Math.min(capacity, 2 ** 30)) this.#buckets *= 2;
  }

  get size(): number {
    return this.#slots.size;
  }

  find(key: Value): Entry | undefined {
    return this.#slots.get(keyOf(key));
  }

  /** Gives the previous value. `merge` and the `compute` methods put a new key at the front of its bucket. */
  put(key: Value, value: Value, atFront = false): Value | undefined {
    this.#checkWritable();
    const existing = this.find(key);
    if (existing) {
      const previous = existing.value;
      existing.value = value;
      return previous;
    }
    checkSize(this.size + 1);
    if (this.order === 'sorted') compareValues(key, this.#slots.values().next().value?.key ?? key);
    const hash = this.order === 'hash' ? hashOf(key) : 0;
    const rank = this.#changed();
    this.#slots.set(keyOf(key), { key, value, hash: hash ^ (hash >>> 16), rank: atFront ? -rank : rank });
    if (this.size - (atFront ? 1 : 0) > this.#buckets * 0.75) this.#buckets *= 2;
    return undefined;
  }

  delete(key: Value): Entry | undefined {
    this.#checkWritable();
    const entry = this.find(key);
    if (this.#slots.delete(keyOf(key))) this.#changed();
    return entry;
  }

  clear(): void {
    this.#checkWritable();
    this.#slots.clear();
    this.#changed();
  }

  entries(): readonly Entry[] {
    this.#ordered ??= this.#inOrder();
    return this.#ordered;
  }

  #inOrder(): Slot[] {
    const slots = [...this.#slots.values()];
    if (this.order === 'insertion') return slots;
    if (this.order === 'sorted') return slots.sort((a, b) => compareValues(a.key, b.key));
    const mask = this.#buckets - 1;
    return slots.sort((a, b) => (a.hash & mask) - (b.hash & mask) || a.rank - b.rank);
  }

  #changed(): number {
    this.#ordered = undefined;
    return ++this.changes;
  }

  #checkWritable(): void {
    if (this.frozen) raise('UnsupportedOperationException');
  }
}

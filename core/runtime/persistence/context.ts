import type { EntityMapping } from '../../sql/mapping/types.ts';
import type { ColumnValues } from '../../sql/table-rows.ts';
import { type Id, identityKey } from './identity.ts';
import type { ColumnLeaf, LinkLeaf } from './layout.ts';
import type { Entity, Field, Single } from './objects.ts';

export const LOCK_MODES = [
  'READ',
  'WRITE',
  'OPTIMISTIC',
  'OPTIMISTIC_FORCE_INCREMENT',
  'PESSIMISTIC_READ',
  'PESSIMISTIC_WRITE',
  'PESSIMISTIC_FORCE_INCREMENT',
  'NONE',
] as const;
export type LockMode = (typeof LOCK_MODES)[number];

/** What a link held when it was last read or written. */
export interface LinkSnapshot {
  /** The collection that was put in the attribute, to tell whether another has replaced it. */
  readonly field: Field;
  /** Undefined while it is not loaded. */
  rows?: readonly ColumnValues[];
  members?: readonly Entity[];
}

/** What a persistence context knows about one of its entities. */
export interface Entry {
  readonly object: Entity;
  readonly id: Id;
  entity: EntityMapping;
  removed: boolean;
  /** The row as last read or written. Undefined before the INSERT, after the DELETE, and for an unloaded reference. */
  row: Map<ColumnLeaf, Single> | undefined;
  readonly links: Map<LinkLeaf, LinkSnapshot>;
  lock: LockMode;
  /** What its lock still has to do: raise the version at the next flush, or check it at commit. */
  owed: 'increment' | 'check' | undefined;
}

export function awaitsInsert({ removed, row, object }: Entry): boolean {
  return !removed && !row && object.isLoaded;
}

/** One instance for each identity. */
export class Context {
  readonly #byObject = new Map<Entity, Entry>();
  readonly #byIdentity = new Map<string, Entry>();

  /** In the order in which they came. Those added meanwhile are visited too. */
  entries(): IterableIterator<Entry> {
    return this.#byObject.values();
  }

  entryOf(object: Entity): Entry | undefined {
    return this.#byObject.get(object);
  }

  find(entity: EntityMapping, id: Id): Entry | undefined {
    return this.#byIdentity.get(identityKey(entity, id));
  }

  /** It takes the identity over from a removed entity, which stays until it is deleted. */
  add(object: Entity, entity: EntityMapping, id: Id): Entry {
    const entry: Entry = {
      object,
      id,
      entity,
      removed: false,
      row: undefined,
      links: new Map(),
      lock: 'NONE',
      owed: undefined,
    };
    this.#byObject.set(object, entry);
    this.#byIdentity.set(identityKey(entity, id), entry);
    return entry;
  }

  delete(entry: Entry): void {
    this.#byObject.delete(entry.object);
    if (this.find(entry.entity, entry.id) === entry) this.#byIdentity.delete(identityKey(entry.entity, entry.id));
  }

  clear(): void {
    this.#byObject.clear();
    this.#byIdentity.clear();
  }
}

import type { Scalar } from '../../data/dataset.ts';
import { BASIC } from '../../schema/basic-types.ts';
import type { CollectionKind } from '../../schema/format.ts';
import type { Attribute, EmbeddableType, EntityType, ManagedType } from '../../schema/types.ts';
import { raise } from './exceptions.ts';

/** Scalars are spelt as in a dataset, except that a BigDecimal that was read is always text, to keep its scale. */
export type Single = Scalar | Entity | Embeddable;
/** An element of a collection, or an entry of a map. */
export type Item = Single | readonly [key: Single, value: Single];
export type Field = Single | PersistentCollection;

/** The attributes of an entity whose type a program does not declare. */
export type Attributes = Record<string, Single | Iterable<Item>>;

/** The value of a collection attribute. Its items are looked at only when needed, so whoever holds them may change them. */
export class PersistentCollection {
  constructor(
    /** Undefined while they are still in the database. */
    public items: Iterable<Item> | undefined,
    private readonly read?: () => Promise<Iterable<Item>>,
  ) {}

  async load(): Promise<Iterable<Item>> {
    const items = this.items ?? (await this.read?.()) ?? [];
    this.items ??= items;
    return this.items;
  }
}

export function isEntry(item: Item): item is readonly [Single, Single] {
  return Array.isArray(item);
}

export function itemsAs(kind: CollectionKind, items: readonly Item[]): Iterable<Item> {
  return kind === 'map' ? new Map(items.filter(isEntry)) : kind === 'set' ? new Set(items) : [...items];
}

/** What Java's field starts with. Collections are taken to be initialised, as they nearly always are. */
export function initialValue({ type, primitive }: Attribute): Field {
  if (type.kind === 'collection') return new PersistentCollection(itemsAs(type.collection, []));
  if (!primitive) return null;
  return type === BASIC.Boolean ? false : type === BASIC.Character ? '\0' : 0;
}

/** An entity or an embeddable. `T` gives its attributes their TypeScript types. */
export abstract class Composite<T extends object = Attributes> {
  /** @internal */
  abstract type: ManagedType;
  /** @internal */
  readonly fields = new Map<string, Field>();

  /** Throws if the attribute is still in the database: see `load`. */
  get<Name extends keyof T & string>(name: Name): T[Name] {
    const field = this.#field(name);
    if (!(field instanceof PersistentCollection)) return field as T[Name];
    return (field.items ?? this.#notLoaded(name)) as T[Name];
  }

  set<Name extends keyof T & string>(name: Name, value: T[Name]): this {
    this.#field(name);
    const isCollection = this.type.attributes.get(name)?.type.kind === 'collection' && value !== null;
    this.fields.set(name, isCollection ? new PersistentCollection(value as Iterable<Item>) : (value as Single));
    return this;
  }

  /** Like `get`, but first reads whatever is lazy: this object, the collection, or the entity referred to. */
  async load<Name extends keyof T & string>(name: Name): Promise<T[Name]> {
    await this.initialize();
    const field = this.#field(name);
    if (field instanceof PersistentCollection) await field.load();
    if (field instanceof Composite) await field.initialize();
    return this.get(name);
  }

  /** Reads the state of an entity that is only a reference so far. */
  async initialize(): Promise<void> {}

  protected setInitialValues(): void {
    for (const attribute of this.type.attributes.values()) this.fields.set(attribute.name, initialValue(attribute));
  }

  #field(name: string): Field {
    if (!this.type.attributes.has(name))
      raise('IllegalArgumentException', `${this.type.name} has no attribute "${name}".`);
    const field = this.fields.get(name);
    return field === undefined ? this.#notLoaded(name) : field;
  }

  #notLoaded(name: string): never {
    return raise('IllegalStateException', `${this.type.name}.${name} is not loaded. Call load("${name}") first.`);
  }
}

export class Embeddable<T extends object = Attributes> extends Composite<T> {
  /** @internal */
  constructor(readonly type: EmbeddableType) {
    super();
    this.setInitialValues();
  }
}

export class Entity<T extends object = Attributes> extends Composite<T> {
  /** @internal What was last seen of its row, which tells a detached entity from a new one without asking. */
  history: 'unknown' | 'stored' | 'deleted' = 'unknown';
  /** @internal The key of an entity that declares no id. */
  hiddenId: string | null = null;

  /** @internal With `read`, it holds nothing but its id until that has run, and may turn out to be of a subtype. */
  constructor(
    public type: EntityType,
    public read?: () => Promise<void>,
  ) {
    super();
    if (!read) this.setInitialValues();
  }

  get entityName(): string {
    return this.type.name;
  }

  /** False for a reference whose row has not been read. */
  get isLoaded(): boolean {
    return !this.read;
  }

  override async initialize(): Promise<void> {
    await this.read?.();
  }
}

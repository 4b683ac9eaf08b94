import { isSubtype } from '../../schema/hierarchy.ts';
import { fromSqlText } from '../../sql/conversion.ts';
import { columnsOf, linksOf } from '../../sql/mapping/columns.ts';
import type { EntityMapping, Property, Stored } from '../../sql/mapping/types.ts';
import {
  type ColumnReader,
  columnReader,
  type EntityShape,
  entityIn,
  type Shape,
  type SqlRow,
} from '../../sql/shapes.ts';
import { selectEntities, selectLink } from '../../sql/translate/loading.ts';
import type { Select } from '../../sql/tree/nodes.ts';
import type { Entry } from './context.ts';
import { raise } from './exceptions.ts';
import { type Id, idIn, idReader } from './identity.ts';
import { fieldAt, isEager, type LinkLeaf, layoutOf, setFieldAt } from './layout.ts';
import { Embeddable, Entity, type Item, initialValue, itemsAs, PersistentCollection, type Single } from './objects.ts';
import type { Session } from './session.ts';
import { currentRow, linkContents } from './snapshots.ts';

export type RowLock = 'UPDATE' | 'SHARE';

/** Turns rows into managed objects, and afterwards reads whatever they have that is eager. */
export class Loader {
  readonly #eager: (() => Promise<unknown>)[] = [];

  constructor(private readonly session: Session) {}

  /** The instance for an identity, without any SQL. */
  reference(entity: EntityMapping, id: Id): Entity {
    const { session } = this;
    const known = session.context.find(entity, id);
    if (known) return known.object;
    const object: Entity = new Entity(entity.type, () =>
      lazily(session, object, `The state of ${session.label(object)}`, (loader, entry) => loader.#initialize(entry)),
    );
    object.history = 'stored';
    object.hiddenId = id[0] ?? null;
    session.context.add(object, entity, id);
    for (const [name, property] of entity.properties)
      if (property.attribute.definition.id && isStored(property))
        object.fields.set(name, this.#stored(property, idReader(entity, id), false));
    return object;
  }

  /** An entity that is loaded already keeps its state, whatever the row says, unless it is to be refreshed. */
  entity(shape: EntityShape, row: SqlRow, refresh = false): Entity | null {
    const entity = entityIn(shape, row);
    const text = columnReader(shape.columns, row);
    const id = entity && idIn(entity, entity.keyColumns, text);
    if (!entity || !id) return null;
    const object = this.reference(entity, id);
    const entry = this.session.context.entryOf(object);
    if (entry && (refresh || !object.isLoaded)) this.#fill(entry, entity, text);
    return object;
  }

  single(shape: Shape, row: SqlRow): Single {
    if (shape.kind === 'entity') return this.entity(shape, row);
    if (shape.kind === 'scalar') return fromSqlText(shape.scalar, row[shape.at] ?? null);
    if (shape.kind !== 'embedded') return null;
    const values = [...shape.fields].map(([name, part]) => [name, this.single(part, row)] as const);
    if (values.every(([, value]) => value === null)) return null;
    const object = new Embeddable(shape.type);
    for (const [name, value] of values) if (value !== null) object.fields.set(name, value);
    return object;
  }

  /** An element of a link, with its key if the link is a map. */
  item({ property }: LinkLeaf, { element, key }: { element: Shape; key?: Shape | undefined }, row: SqlRow): Item {
    const value = this.single(element, row);
    if (property.key?.kind !== 'attribute' || !(value instanceof Entity)) {
      const keyValue = key ? this.single(key, row) : null;
      return property.key && (keyValue !== null || value !== null) ? [keyValue, value] : value;
    }
    const { name } = property.key;
    const idName = [...value.type.attributes.values()].find(({ definition }) => definition.id)?.name ?? '';
    return [fieldAt(value, (name || idName).split('.')) as Single, value];
  }

  async select(entity: EntityMapping, id: Id, lock?: RowLock) {
    const { statement, shape } = selectEntities(entity, [id]);
    const { rows } = await this.session.execute(lock ? locking(statement, lock) : statement, lock ? 'write' : 'read');
    return rows[0] && { shape, row: rows[0] };
  }

  /** From the context if it is there, and else from the database. A removed entity is given too. */
  async find(entity: EntityMapping, id: Id, lock?: RowLock): Promise<Entity | null> {
    const known = this.session.context.find(entity, id)?.object;
    if (known?.isLoaded) return isSubtype(known.type, entity.type) ? known : null;
    const found = await this.select(entity, id, lock);
    return found ? this.entity(found.shape, found.row) : null;
  }

  async readLink(entry: Entry, leaf: LinkLeaf): Promise<Item[]> {
    const { statement, ...shapes } = selectLink(leaf.property, entry.id);
    const { rows } = await this.session.execute(statement, 'read');
    return rows.map((row) => this.item(leaf, shapes, row));
  }

  /** Gives a link what a query or a SELECT of its own found, unless it has something already. */
  fillLink(entry: Entry, leaf: LinkLeaf, items: readonly Item[]): void {
    const snapshot = entry.links.get(leaf);
    if (!snapshot || snapshot.rows) return;
    Object.assign(snapshot, linkContents(this.session.mapping, entry, leaf, items));
    const { type } = leaf.property.attribute;
    if (type.kind !== 'collection') setFieldAt(entry.object, leaf.path, (items[0] ?? null) as Single);
    else if (snapshot.field instanceof PersistentCollection) snapshot.field.items ??= itemsAs(type.collection, items);
  }

  async loadLink(entry: Entry, leaf: LinkLeaf): Promise<void> {
    if (!entry.links.get(leaf)?.rows) this.fillLink(entry, leaf, await this.readLink(entry, leaf));
  }

  async finish(): Promise<void> {
    // The loop also meets what is pushed while it runs.
    for (const load of this.#eager) await load();
    this.#eager.length = 0;
  }

  async #initialize({ object, entity, id }: Entry): Promise<void> {
    if (!(await this.find(entity, id)))
      raise('EntityNotFoundException', `There is no row for ${this.session.label(object)}.`);
  }

  #fill(entry: Entry, entity: EntityMapping, text: ColumnReader): void {
    const { object } = entry;
    entry.entity = entity;
    object.type = entity.type;
    object.read = undefined;
    for (const [name, property] of entity.properties) {
      const value = isStored(property) ? this.#stored(property, text, isEager(property)) : null;
      object.fields.set(name, value ?? initialValue(property.attribute));
    }
    entry.row = currentRow(entry);
    for (const leaf of layoutOf(entity).links) this.#resetLink(entry, leaf);
  }

  #resetLink(entry: Entry, leaf: LinkLeaf): void {
    const { session } = this;
    const { type } = leaf.property.attribute;
    const read = (kind: Parameters<typeof itemsAs>[0]) => () =>
      lazily(session, entry.object, `${session.label(entry.object)}.${leaf.name}`, async (loader, current) => {
        const items = await loader.readLink(current, leaf);
        loader.fillLink(current, leaf, items);
        return itemsAs(kind, items);
      });
    const field = type.kind === 'collection' ? new PersistentCollection(undefined, read(type.collection)) : null;
    setFieldAt(entry.object, leaf.path, field);
    entry.links.set(leaf, { field });
    // Only its rows can tell whether a to-one without a column here is null, so it cannot be lazy.
    if (!field || isEager(leaf.property)) this.#eager.push(() => this.loadLink(entry, leaf));
  }

  #stored(stored: Stored, text: ColumnReader, eager: boolean): Single {
    if (stored.kind === 'basic') return fromSqlText(stored.scalar, text(stored.column));
    if (stored.kind === 'reference') {
      const id = idIn(stored.target, stored.columns, text);
      const target = id ? this.reference(stored.target, id) : null;
      if (target && eager) this.#eager.push(() => this.#loadEagerly(target));
      return target;
    }
    if (columnsOf(stored).every((column) => text(column) === null) && linksOf(stored.properties).length === 0)
      return null;
    const object = new Embeddable(stored.type);
    for (const [name, property] of stored.properties) {
      const value = isStored(property) ? this.#stored(property, text, eager && isEager(property)) : null;
      if (value !== null) object.fields.set(name, value);
    }
    return object;
  }

  async #loadEagerly(target: Entity): Promise<void> {
    const entry = this.session.context.entryOf(target);
    if (!entry || target.isLoaded) return;
    this.session.note('eagerSelect');
    await this.#initialize(entry);
  }
}

function isStored(property: Property): property is Stored & Property {
  return property.kind !== 'link' && property.kind !== 'unmapped';
}

export async function withLoader<T>(session: Session, load: (loader: Loader) => Promise<T>): Promise<T> {
  const loader = new Loader(session);
  const result = await load(loader);
  await loader.finish();
  return result;
}

/** Loads something of an entity on first use, which only the context that holds the entity can do. */
async function lazily<T>(
  session: Session,
  object: Entity,
  what: string,
  load: (loader: Loader, entry: Entry) => Promise<T>,
) {
  const entry = session.context.entryOf(object);
  if (entry) return session.marking(() => withLoader(session, (loader) => load(loader, entry)));
  session.note('lazyDetached');
  const reason = session.open ? 'the entity is detached' : 'its EntityManager is closed';
  return raise('LazyInitializationException', `${what} was never loaded, and now ${reason}.`);
}

/** PostgreSQL locks neither the far side of an outer join nor a union. */
function locking(statement: Select, mode: RowLock): Select {
  const { from } = statement;
  const first = from?.kind === 'joined' ? from.first : from;
  if (first?.kind !== 'table') return statement;
  return { ...statement, lock: { mode, of: first === from ? undefined : [first.alias ?? first.name] } };
}

import { isSubtype } from '../../schema/hierarchy.ts';
import { raise } from './exceptions.ts';
import { idOf } from './identity.ts';
import { fieldAt, itemsIn, layoutOf, setFieldAt } from './layout.ts';
import { cascading, innerCascade, persist, targetsOf } from './lifecycle.ts';
import { Loader, withLoader } from './loading.ts';
import {
  type Composite,
  Embeddable,
  Entity,
  type Field,
  type Item,
  isEntry,
  itemsAs,
  PersistentCollection,
  type Single,
} from './objects.ts';
import type { Session } from './session.ts';
import { sameValue } from './snapshots.ts';

/** Each merged entity with the managed one that takes its state. */
type Copies = Map<Entity, Entity>;

export async function merge(session: Session, first: Entity): Promise<Entity> {
  const copies: Copies = new Map();
  const sources = new Set([first]);
  for (const source of sources) {
    copies.set(source, await managedCopy(session, source));
    for (const target of mergedWith(session, source)) sources.add(target);
  }
  for (const [source, copy] of copies) {
    if (source === copy) await redirectCascaded(session, source, copies);
    else if (source.isLoaded) await copyState(session, source, copy, copies);
  }
  for (const copy of copies.values()) if (!session.context.entryOf(copy)) await persist(session, copy);
  return copies.get(first) ?? first;
}

/** Like providers, this also takes along the new entities that the copy will cascade PERSIST to, so that they refer to it. */
function mergedWith(session: Session, source: Entity): Entity[] {
  const along = (operation: 'merge' | 'persist') => [
    ...cascading(session, source, operation).flatMap((leaf) => targetsOf(source, leaf)),
    ...innerCascade(session, source, operation),
  ];
  const isNew = (target: Entity) => target.history === 'unknown' && !idOf(session.mapping, target);
  return [...along('merge'), ...(session.context.entryOf(source) ? [] : along('persist').filter(isNew))];
}

async function managedCopy(session: Session, source: Entity): Promise<Entity> {
  const entity = session.mapping.entity(source.type);
  const id = idOf(session.mapping, source);
  const entry = session.context.entryOf(source) ?? (id && session.context.find(entity, id));
  if (entry?.removed && (entry.object === source || entry.row))
    raise('IllegalArgumentException', `${session.label(source)} is removed, so it cannot be merged.`);
  if (entry?.object === source) return source;
  if (id && !source.isLoaded) return new Loader(session).reference(entity, id);
  const found = id && !entry?.removed ? await withLoader(session, (loader) => loader.find(entity.root, id)) : null;
  checkVersion(session, source, found);
  if (!found) return new Entity(source.type);
  if (!isSubtype(found.type, source.type))
    raise('PersistenceException', `${session.label(source)} is stored as ${found.type.name}.`);
  // One SELECT for a collection spares one for each of its elements.
  for (const { path } of layoutOf(entity).links) {
    const field = fieldAt(found, path);
    if (field instanceof PersistentCollection && itemsIn(fieldAt(source, path))) await field.load();
  }
  return found;
}

function checkVersion(session: Session, source: Entity, found: Entity | null): void {
  const { version } = layoutOf(session.mapping.entity(source.type));
  if (!version) return;
  const mine = fieldAt(source, version.path) as Single;
  if (!found) {
    const wasStored = source.history === 'stored' && idOf(session.mapping, source) !== undefined;
    if (wasStored) raise('OptimisticLockException', `${session.label(source)} was deleted after it was read.`);
    return;
  }
  const theirs = fieldAt(found, version.path) as Single;
  if (!sameValue(session.mapping, version, mine, theirs))
    raise(
      'OptimisticLockException',
      `${session.label(source)} has version ${mine}, but its row now has version ${theirs}.`,
    );
}

async function copyState(session: Session, source: Composite, copy: Composite, copies: Copies): Promise<void> {
  for (const [name, field] of source.fields) {
    const attribute = source.type.attributes.get(name);
    const existing = copy.fields.get(name);
    if (field instanceof Embeddable && existing instanceof Embeddable)
      await copyState(session, field, existing, copies);
    else if (!(field instanceof PersistentCollection)) copy.fields.set(name, await counterpart(session, field, copies));
    else if (field.items && attribute?.type.kind === 'collection') {
      const items = await counterparts(session, [...field.items], copies);
      copy.fields.set(name, new PersistentCollection(itemsAs(attribute.type.collection, items)));
    }
  }
}

/** A managed entity keeps its state, but comes to refer to the copies of what was merged through it. */
async function redirectCascaded(session: Session, object: Entity, copies: Copies): Promise<void> {
  for (const leaf of cascading(session, object, 'merge')) {
    if (targetsOf(object, leaf).every((target) => copies.get(target) === target)) continue;
    const { type } = leaf.property.attribute;
    const items = await counterparts(session, itemsIn(fieldAt(object, leaf.path)) ?? [], copies);
    const field = type.kind === 'collection' ? new PersistentCollection(itemsAs(type.collection, items)) : items[0];
    setFieldAt(object, leaf.path, field as Field);
  }
}

async function counterparts(session: Session, items: readonly Item[], copies: Copies): Promise<Item[]> {
  const one = (value: Single) => counterpart(session, value, copies);
  const result: Item[] = [];
  for (const item of items) result.push(isEntry(item) ? [await one(item[0]), await one(item[1])] : await one(item));
  return result;
}

/** A new entity that nothing cascades to stays as it is, for the flush to object to. */
async function counterpart(session: Session, value: Single, copies: Copies): Promise<Single> {
  if (value instanceof Embeddable) {
    const copy = new Embeddable(value.type);
    await copyState(session, value, copy, copies);
    return copy;
  }
  if (!(value instanceof Entity)) return value;
  const known = copies.get(value) ?? session.context.entryOf(value)?.object;
  const id = idOf(session.mapping, value);
  if (known || !id) return known ?? value;
  const entity = session.mapping.entity(value.type);
  if (!value.isLoaded) return new Loader(session).reference(entity, id);
  return (await withLoader(session, (loader) => loader.find(entity, id))) ?? value;
}

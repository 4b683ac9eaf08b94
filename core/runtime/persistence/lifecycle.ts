import { fromSqlText } from '../../sql/conversion.ts';
import { nextId } from '../../sql/ddl.ts';
import type { EntityMapping } from '../../sql/mapping/types.ts';
import { select } from '../../sql/tree/build.ts';
import type { Entry } from './context.ts';
import { raise } from './exceptions.ts';
import { type Id, idOf, idReader } from './identity.ts';
import {
  cascades,
  entitiesAmong,
  fieldAt,
  innerReferences,
  itemsIn,
  type Leaf,
  layoutOf,
  setFieldAt,
} from './layout.ts';
import { Loader, type RowLock, withLoader } from './loading.ts';
import { type Entity, PersistentCollection } from './objects.ts';
import type { Session } from './session.ts';
import { orphansOf } from './snapshots.ts';

type Operation = Parameters<typeof cascades>[1];

export function cascading(session: Session, object: Entity, operation: Operation): Leaf[] {
  const { associations } = layoutOf(session.mapping.entity(object.type));
  return object.isLoaded ? associations.filter((leaf) => cascades(leaf.property.attribute, operation)) : [];
}

/** The entities that an operation cascades to from the embeddables in an entity's collections. */
export function innerCascade(session: Session, object: Entity, operation: Operation): Entity[] {
  const { links } = layoutOf(session.mapping.entity(object.type));
  return (object.isLoaded ? links : [])
    .flatMap((leaf) => innerReferences(object, leaf))
    .flatMap(({ attribute, target }) => (attribute && cascades(attribute, operation) ? [target] : []));
}

/** What an association holds, as far as it is loaded. */
export function targetsOf(object: Entity, { path }: Leaf): Entity[] {
  return entitiesAmong(itemsIn(fieldAt(object, path)));
}

async function loadedTargetsOf(object: Entity, leaf: Leaf): Promise<Entity[]> {
  const field = fieldAt(object, leaf.path);
  if (field instanceof PersistentCollection) await field.load();
  return targetsOf(object, leaf);
}

/** For an entity that is not in the context: whether it has a row, or is new. */
export async function isDetached(session: Session, object: Entity): Promise<boolean> {
  const entity = session.mapping.entity(object.type);
  const id = idOf(session.mapping, object);
  if (!id) return false;
  if (object.history === 'stored' || session.context.find(entity, id)) return true;
  return (await new Loader(session).select(entity.root, id)) !== undefined;
}

export async function persist(session: Session, object: Entity, seen = new Set<Entity>()): Promise<void> {
  if (seen.has(object)) return;
  seen.add(object);
  const entry = session.context.entryOf(object);
  if (entry) revive(session, entry);
  else await generateId(session, object);
  const cascade = async (kind: 'reference' | 'link') => {
    for (const leaf of cascading(session, object, 'persist'))
      if (leaf.property.kind === kind)
        for (const target of targetsOf(object, leaf)) await persist(session, target, seen);
  };
  // A derived id comes from an entity that this one refers to.
  await cascade('reference');
  if (!entry) register(session, object);
  await cascade('link');
  for (const target of innerCascade(session, object, 'persist')) await persist(session, target, seen);
}

function revive(session: Session, entry: Entry): void {
  if (entry.removed && session.context.find(entry.entity, entry.id) !== entry)
    raise('EntityExistsException', `Another instance of ${session.label(entry.object)} has taken its place.`);
  entry.removed = false;
}

async function generateId(session: Session, object: Entity): Promise<void> {
  const entity = session.mapping.entity(object.type);
  const { generator, keyColumns } = entity;
  const hasId = idOf(session.mapping, object) !== undefined;
  if (!object.isLoaded || (generator && hasId && (await isDetached(session, object))))
    raise('EntityExistsException', `${session.label(object)} is detached, and persist takes a new entity. Use merge.`);
  const [table, column] = [entity.tables[0], keyColumns[0]];
  if (hasId || !generator || !table || !column) return;
  if (generator.kind === 'identity') session.note('identity');
  const { rows } = await session.execute(select([nextId(generator, table, column)]), 'latest');
  object.hiddenId = rows[0]?.[0] ?? '';
  assignId(object, entity, [object.hiddenId]);
}

/** Fills the attributes of an id that was generated or derived. */
function assignId(object: Entity, entity: EntityMapping, id: Id): void {
  for (const { path, property } of layoutOf(entity).ids) {
    if (property.kind !== 'basic' || fieldAt(object, path)) continue;
    const text = idReader(entity, id)(property.column);
    if (text !== null) setFieldAt(object, path, fromSqlText(property.scalar, text));
  }
}

function register(session: Session, object: Entity): void {
  const entity = session.mapping.entity(object.type);
  const id =
    idOf(session.mapping, object) ??
    raise('PersistenceException', `The id of ${object.type.name} is not generated, so it must be set before persist.`);
  if (session.context.find(entity, id)?.removed === false)
    raise(
      'EntityExistsException',
      `The persistence context already holds another instance of ${session.label(object)}.`,
    );
  assignId(object, entity, id);
  const entry = session.context.add(object, entity, id);
  for (const leaf of layoutOf(entity).links)
    entry.links.set(leaf, { field: fieldAt(object, leaf.path), rows: [], members: targetsOf(object, leaf) });
}

export async function remove(session: Session, first: Entity): Promise<void> {
  const objects = new Set([first]);
  for (const object of objects) {
    const entry = session.context.entryOf(object);
    if (entry?.removed) continue;
    if (!entry && (await isDetached(session, object)))
      raise(
        'IllegalArgumentException',
        `${session.label(object)} is detached, and remove takes a managed entity. Find or merge it first.`,
      );
    await object.initialize();
    for (const leaf of cascading(session, object, 'remove')) {
      const orphans = entry ? orphansOf(session.mapping, entry, leaf) : [];
      for (const target of [...(await loadedTargetsOf(object, leaf)), ...orphans]) objects.add(target);
    }
    if (entry) entry.removed = true;
  }
}

export function detach(session: Session, first: Entity): void {
  const objects = new Set([first]);
  for (const object of objects) {
    const entry = session.context.entryOf(object);
    if (!entry) continue;
    session.context.delete(entry);
    for (const leaf of cascading(session, object, 'detach'))
      for (const target of targetsOf(object, leaf)) objects.add(target);
    for (const target of innerCascade(session, object, 'detach')) objects.add(target);
  }
}

export function managedEntry(session: Session, object: Entity, operation: string): Entry {
  const entry = session.context.entryOf(object);
  if (entry && !entry.removed) return entry;
  return raise(
    'IllegalArgumentException',
    `${session.label(object)} is not managed, and ${operation} takes a managed entity.`,
  );
}

export async function refresh(session: Session, first: Entry, lock?: RowLock): Promise<void> {
  const entries = new Set([first]);
  for (const entry of entries) {
    const targets = cascading(session, entry.object, 'refresh').flatMap((leaf) => targetsOf(entry.object, leaf));
    for (const target of targets) {
      const next = session.context.entryOf(target);
      if (next?.row && !next.removed) entries.add(next);
    }
    await withLoader(session, async (loader) => {
      const found = await loader.select(entry.entity, entry.id, entry === first ? lock : undefined);
      if (found) loader.entity(found.shape, found.row, true);
      // A child whose row is gone is simply no longer in its parent's collection.
      else if (entry !== first) session.context.delete(entry);
      else raise('EntityNotFoundException', `There is no row for ${session.label(entry.object)}.`);
    });
  }
}

import { awaitsInsert, type Entry } from './context.ts';
import { raise } from './exceptions.ts';
import { cascades, fieldAt, innerReferences, type Leaf, layoutOf } from './layout.ts';
import { isDetached, persist, remove, targetsOf } from './lifecycle.ts';
import { withLoader } from './loading.ts';
import { type Entity, PersistentCollection } from './objects.ts';
import type { Session } from './session.ts';
import { dirtyColumns, type LinkChange, linkChange, orphansOf } from './snapshots.ts';
import { isWritten, linking, unlinking, unlinkingAll } from './write-links.ts';
import { deleteAll, insertAll, update } from './write-rows.ts';

function* managed(session: Session): Iterable<Entry> {
  for (const entry of session.context.entries()) if (!entry.removed && entry.object.isLoaded) yield entry;
}

/** Writes the context's changes to the database (3.3.4). */
export async function flush(session: Session): Promise<void> {
  for (const entry of managed(session)) await loadReplacedLinks(session, entry);
  const removedByHand = [...session.context.entries()].filter(({ removed }) => removed);
  for (const entry of managed(session)) await removeOrphans(session, entry);
  // After the orphans, so that a child that has moved to another parent is kept.
  const seen = new Set<Entity>();
  for (const { object } of managed(session)) await persist(session, object, seen);
  if (removedByHand.some(({ removed }) => !removed)) session.note('revived');
  for (const entry of managed(session)) await checkReferences(session, entry);
  await write(session);
}

/** What a replaced collection used to hold has to be known, to write the difference. */
async function loadReplacedLinks(session: Session, entry: Entry): Promise<void> {
  for (const [leaf, snapshot] of entry.links) {
    const field = fieldAt(entry.object, leaf.path);
    if (field === snapshot.field) continue;
    if (field instanceof PersistentCollection) await field.load();
    if (isWritten(leaf.property) || leaf.property.attribute.definition.orphanRemoval)
      await withLoader(session, (loader) => loader.loadLink(entry, leaf));
  }
}

async function removeOrphans(session: Session, entry: Entry): Promise<void> {
  for (const leaf of layoutOf(entry.entity).associations) {
    for (const orphan of orphansOf(session.mapping, entry, leaf)) {
      if (session.context.entryOf(orphan)) await remove(session, orphan);
      const field = fieldAt(entry.object, leaf.path);
      const isReplaced = [...entry.links].some(
        ([link, snapshot]) => link === leaf && link.property.many && snapshot.field !== field,
      );
      if (isReplaced) session.note('replacedOrphans');
    }
  }
}

async function checkReferences(session: Session, { object, entity }: Entry): Promise<void> {
  const { associations, links } = layoutOf(entity);
  for (const leaf of associations) {
    if (cascades(leaf.property.attribute, 'persist')) continue;
    for (const target of targetsOf(object, leaf)) {
      if (isInverse(leaf) && isRemoved(session, target)) session.note('removedInInverse');
      else await checkReference(session, object, leaf.name, target);
    }
  }
  for (const { name, target } of links.flatMap((leaf) => innerReferences(object, leaf)))
    await checkReference(session, object, name, target);
}

async function checkReference(session: Session, owner: Entity, name: string, target: Entity): Promise<void> {
  const entry = session.context.entryOf(target);
  if (entry ? !entry.removed : await isDetached(session, target)) return;
  const fault = isRemoved(session, target)
    ? 'which is removed. Clear the reference first'
    : 'which was never persisted. Persist it, or cascade PERSIST';
  raise('IllegalStateException', `${session.label(owner)}.${name} refers to ${session.label(target)}, ${fault}.`);
}

function isRemoved(session: Session, object: Entity): boolean {
  return session.context.entryOf(object)?.removed ?? object.history === 'deleted';
}

function isInverse({ property }: Leaf): boolean {
  return property.kind === 'link' && !property.owning;
}

async function write(session: Session): Promise<void> {
  const entries = [...managed(session)];
  const inserts = new Set(entries.filter(awaitsInsert));
  const deletes = [...session.context.entries()].filter(({ removed, row }) => removed && row);
  const changes = entries.flatMap((entry) =>
    [...entry.links.keys()].flatMap((leaf) => linkChange(session.mapping, entry, leaf) ?? []),
  );
  const written = changes.filter(({ leaf }) => isWritten(leaf.property));
  const relinked = new Set(written.filter(({ leaf }) => leaf.property.owning).map(({ entry }) => entry));
  if (changes.some((change) => isIgnored(session, change))) session.note('inverseSide');

  // An entity that makes way for another with its id has to go first.
  const replaced = deletes.filter((entry) => session.context.find(entry.entity, entry.id) !== entry);
  if (replaced.length > 0) session.note('sameId');
  await deleteWithLinks(session, replaced);
  if (inserts.size > 0 && deletes.length > replaced.length) session.note('writeOrder');
  await insertAll(session, [...inserts]);
  for (const entry of entries) {
    const dirty = dirtyColumns(session.mapping, entry);
    const hasChanged = dirty.length > 0 || relinked.has(entry) || entry.owed === 'increment';
    if (hasChanged) await update(session, entry, dirty, !inserts.has(entry));
  }
  for (const statement of [...written.flatMap(unlinking), ...written.flatMap(linking)])
    await session.execute(statement, 'write');
  for (const { entry, leaf, after } of changes) entry.links.set(leaf, after);
  await deleteWithLinks(
    session,
    deletes.filter(({ row }) => row),
  );
}

async function deleteWithLinks(session: Session, entries: readonly Entry[]): Promise<void> {
  for (const statement of entries.flatMap(unlinkingAll)) await session.execute(statement, 'write');
  await deleteAll(session, entries);
}

/** Whether an entity was added to the inverse side of an association without being told so itself. */
function isIgnored(session: Session, { entry, leaf, after }: LinkChange): boolean {
  const { mappedBy } = leaf.property.attribute.definition;
  if (!mappedBy) return false;
  const before = new Set(entry.links.get(leaf)?.members);
  return (after.members ?? []).some((member) => {
    const owningSide = layoutOf(session.mapping.entity(member.type)).associations.find(({ name }) => name === mappedBy);
    return (
      !before.has(member) && member.isLoaded && owningSide && !targetsOf(member, owningSide).includes(entry.object)
    );
  });
}

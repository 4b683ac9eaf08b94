import { awaitsInsert, type Entry } from '../../persistence/context.ts';
import { layoutOf } from '../../persistence/layout.ts';
import { cascading, targetsOf } from '../../persistence/lifecycle.ts';
import type { Entity } from '../../persistence/objects.ts';
import type { Session } from '../../persistence/session.ts';
import { dirtyColumns, hasChangedLink, orphansOf } from '../../persistence/snapshots.ts';
import { isWritten } from '../../persistence/write-links.ts';
import type { PendingAction } from './trace.ts';

interface Pending extends Omit<PendingAction, 'subject'> {
  readonly object: Entity;
}

/** What a flush would write now, in its order. It changes nothing and sends no SQL. */
export function pendingActions(session: Session): Pending[] {
  const entries = [...session.context.entries()].filter(({ object }) => object.isLoaded);
  const managed = entries.filter(({ removed }) => !removed);
  const orphans = new Set(
    managed.flatMap((entry) =>
      layoutOf(entry.entity).associations.flatMap((leaf) => orphansOf(session.mapping, entry, leaf)),
    ),
  );
  const isManaged = (object: Entity) => session.context.entryOf(object)?.removed === false;
  const reached = cascadedTo(
    session,
    managed.map(({ object }) => object).filter((object) => !orphans.has(object)),
  );
  const doomed = [...orphans].filter((object) => !reached.has(object) && isManaged(object));
  return [
    ...managed.filter(awaitsInsert).map(({ object }): Pending => ({ kind: 'INSERT', object })),
    ...[...reached]
      .filter((object) => !session.context.entryOf(object))
      .map((object): Pending => ({ kind: 'INSERT', object, detail: 'by cascade' })),
    ...managed.flatMap((entry) => (entry.row && !doomed.includes(entry.object) ? updateOf(session, entry) : [])),
    ...entries
      .filter(({ removed, row, object }) => removed && row && !reached.has(object))
      .map(({ object }): Pending => ({ kind: 'DELETE', object })),
    ...doomed.map((object): Pending => ({ kind: 'DELETE', object, detail: 'as an orphan' })),
  ];
}

function cascadedTo(session: Session, roots: readonly Entity[]): Set<Entity> {
  const reached = new Set(roots);
  for (const object of reached)
    for (const leaf of cascading(session, object, 'persist'))
      for (const target of targetsOf(object, leaf)) reached.add(target);
  return reached;
}

function updateOf(session: Session, entry: Entry): Pending[] {
  const links = [...entry.links.keys()].filter(
    (leaf) => isWritten(leaf.property) && hasChangedLink(session.mapping, entry, leaf),
  );
  const names = [...dirtyColumns(session.mapping, entry), ...links].map(({ name }) => name);
  if (names.length === 0 && entry.owed === 'increment') names.push(layoutOf(entry.entity).version?.name ?? '');
  return names.length > 0 ? [{ kind: 'UPDATE', object: entry.object, detail: names.join(', ') }] : [];
}

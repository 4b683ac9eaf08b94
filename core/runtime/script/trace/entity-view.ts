import type { Value } from '../../../data/dataset.ts';
import { describeValue, keyOf } from '../../../data/keys.ts';
import { rootOf } from '../../../schema/hierarchy.ts';
import type { ColumnReader } from '../../../sql/shapes.ts';
import { readValue } from '../../../sql/table-rows.ts';
import type { Entry } from '../../persistence/context.ts';
import { dataOf } from '../../persistence/identity.ts';
import { type ColumnLeaf, fieldAt, itemsIn, type LinkLeaf, layoutOf } from '../../persistence/layout.ts';
import { Entity, type Item, isEntry, type Single } from '../../persistence/objects.ts';
import type { Session } from '../../persistence/session.ts';
import { dirtyColumns, hasChangedLink, sameValue } from '../../persistence/snapshots.ts';
import { isWritten } from '../../persistence/write-links.ts';
import type { EntityState, EntityView, FieldView } from './trace.ts';

const SHOWN_ITEMS = 4;

export function entityView(
  session: Session,
  object: Entity,
  row: ColumnReader | undefined,
): Omit<EntityView, 'instance' | 'names'> {
  const entry = session.context.entryOf(object);
  const { columns, links } = layoutOf(session.mapping.entity(object.type));
  const dirty = entry && !entry.removed ? dirtyColumns(session.mapping, entry) : [];
  const fields = [
    ...columns
      .filter(({ isId }) => isId || object.isLoaded)
      .map((leaf) => columnView(session, object, leaf, row, dirty.includes(leaf))),
    ...(object.isLoaded ? links.map((leaf) => linkView(session, object, leaf)) : []),
  ];
  const lock = entry?.lock === 'NONE' ? undefined : entry?.lock;
  return {
    label: session.label(object),
    state: stateOf(session, object, entry),
    loaded: object.isLoaded,
    hasRow: row !== undefined,
    lock,
    fields,
  };
}

function stateOf(session: Session, object: Entity, entry: Entry | undefined): EntityState {
  if (entry) return entry.removed ? 'removed' : 'managed';
  if (object.history === 'deleted') return 'removed';
  return object.history === 'stored' && dataOf(session.mapping, object) !== null ? 'detached' : 'new';
}

function columnView(
  session: Session,
  object: Entity,
  leaf: ColumnLeaf,
  row: ColumnReader | undefined,
  dirty: boolean,
): FieldView {
  const { name, property } = leaf;
  const field = fieldAt(object, leaf.path) as Single;
  const text = (data: Value) => {
    if (data !== null && property.kind === 'reference')
      return `${rootOf(property.target.type).name}#${describeValue(data).replaceAll('"', '')}`;
    const isText = property.attribute.type.kind === 'basic' && property.attribute.type.family === 'string';
    return isText ? describeValue(data) : String(data).slice(0, 60);
  };
  const value = field instanceof Entity ? session.label(field) : text(dataOf(session.mapping, field));
  if (!row) return { name, value };
  const stored = readValue(property, row);
  const isSame =
    property.kind === 'reference'
      ? keyOf(stored) === keyOf(dataOf(session.mapping, field)) && (stored !== null || field === null)
      : sameValue(session.mapping, leaf, field, stored as Single);
  const isManaged = session.context.entryOf(object)?.row !== undefined;
  return {
    name,
    value,
    database: isSame ? value : text(stored),
    status: dirty ? 'dirty' : isSame ? undefined : isManaged ? 'stale' : 'differs',
  };
}

function linkView(session: Session, object: Entity, leaf: LinkLeaf): FieldView {
  const { name, property } = leaf;
  const items = itemsIn(fieldAt(object, leaf.path));
  if (!items) return { name, value: 'not loaded', status: 'lazy' };
  const text = (all: readonly Item[]) => {
    const shown = [
      ...all.slice(0, SHOWN_ITEMS).map((item) => itemText(session, item)),
      ...(all.length > SHOWN_ITEMS ? [`… ${all.length} in all`] : []),
    ];
    return property.many ? `[${shown.join(', ')}]` : (shown[0] ?? 'null');
  };
  const entry = session.context.entryOf(object);
  if (!entry?.row || !hasChangedLink(session.mapping, entry, leaf)) return { name, value: text(items) };
  const { members, rows } = entry.links.get(leaf) ?? {};
  const database =
    rows && (members?.length === rows.length ? text(members) : `${rows.length} ${rows.length === 1 ? 'row' : 'rows'}`);
  return { name, value: text(items), database, status: isWritten(property) ? 'dirty' : 'differs' };
}

function itemText(session: Session, item: Item): string {
  if (isEntry(item)) return item.map((part) => itemText(session, part)).join('=');
  return item instanceof Entity ? session.label(item) : describeValue(dataOf(session.mapping, item));
}

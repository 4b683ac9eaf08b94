import { groupBy } from '../../data/group-by.ts';
import { keyOf } from '../../data/keys.ts';
import { isNumeral } from '../../sql/conversion.ts';
import type { Mapping } from '../../sql/mapping/types.ts';
import { type ColumnValues, linkValues } from '../../sql/table-rows.ts';
import type { Entry, LinkSnapshot } from './context.ts';
import { dataOf } from './identity.ts';
import { type ColumnLeaf, entitiesAmong, fieldAt, itemsIn, type Leaf, type LinkLeaf, layoutOf } from './layout.ts';
import { Entity, type Item, type Single } from './objects.ts';

export function columnAt({ object }: Entry, leaf: ColumnLeaf): Single {
  return fieldAt(object, leaf.path) as Single;
}

export function currentRow(entry: Entry): Map<ColumnLeaf, Single> {
  return new Map(layoutOf(entry.entity).columns.map((leaf) => [leaf, columnAt(entry, leaf)]));
}

/** Whether the database would hold the same for both: 2.5 and 2.50, or two instances of one entity. */
export function sameValue(mapping: Mapping, { property }: ColumnLeaf, a: Single, b: Single): boolean {
  if (Object.is(a, b)) return true;
  if (a === null || b === null) return false;
  if (a instanceof Entity || b instanceof Entity) {
    const id = dataOf(mapping, a);
    return id !== null && keyOf(id) === keyOf(dataOf(mapping, b));
  }
  const isNumeric = property.kind === 'basic' && property.scalar.sql === 'numeric' && isNumeral(String(a));
  return isNumeric ? withoutZeros(String(a)) === withoutZeros(String(b)) : String(a) === String(b);
}

function withoutZeros(numeral: string): string {
  return /^[^e]*\.\d*$/i.test(numeral) ? numeral.replace(/\.?0*$/, '') : numeral;
}

function isUpdatable({ property: { attribute, readOnly } }: ColumnLeaf): boolean {
  const { column, joinColumns = [], version } = attribute.definition;
  const columns = column ? [column] : joinColumns;
  const hasOwnSay = columns.some(({ updatable }) => updatable === true);
  return !version && (hasOwnSay || (!readOnly && !columns.some(({ updatable }) => updatable === false)));
}

/** The attributes that differ from the row as it was last read or written, and that an UPDATE would write. */
export function dirtyColumns(mapping: Mapping, entry: Entry): ColumnLeaf[] {
  const dirty: ColumnLeaf[] = [];
  for (const [leaf, stored] of entry.row ?? [])
    if (!sameValue(mapping, leaf, stored, columnAt(entry, leaf)) && (leaf.isId || isUpdatable(leaf))) dirty.push(leaf);
  return dirty;
}

export function linkContents(mapping: Mapping, entry: Entry, { property }: LinkLeaf, items: readonly Item[]) {
  const data = items.filter((item) => item !== null).map((item) => dataOf(mapping, item));
  return {
    rows: linkValues(property, entry.id, property.many ? data : (data[0] ?? null)),
    members: entitiesAmong(items),
  };
}

export interface LinkChange {
  readonly entry: Entry;
  readonly leaf: LinkLeaf;
  readonly removed: readonly ColumnValues[];
  readonly added: readonly ColumnValues[];
  readonly after: LinkSnapshot;
}

/** Undefined for a link that is as it was, or that is not loaded. */
export function linkChange(mapping: Mapping, entry: Entry, leaf: LinkLeaf): LinkChange | undefined {
  const field = fieldAt(entry.object, leaf.path);
  const items = itemsIn(field);
  const stored = entry.links.get(leaf)?.rows;
  if (!items || !stored) return undefined;
  const contents = linkContents(mapping, entry, leaf, items);
  const [before, after] = [groupRows(stored), groupRows(contents.rows)];
  // A DELETE cannot tell equal rows apart, so where there are fewer of them all go and the rest come back.
  const removed = [...before].flatMap(([key, rows]) =>
    rows.length > (after.get(key)?.length ?? 0) ? rows.slice(0, 1) : [],
  );
  const added = [...after].flatMap(([key, rows]) => {
    const had = before.get(key)?.length ?? 0;
    return had > rows.length ? rows : rows.slice(had);
  });
  return removed.length + added.length > 0 ? { entry, leaf, removed, added, after: { field, ...contents } } : undefined;
}

function groupRows(rows: readonly ColumnValues[]): Map<string, ColumnValues[]> {
  return groupBy(rows, (row) => JSON.stringify([...row.values()]));
}

/** The entities that an association with orphanRemoval held and no longer holds. */
export function orphansOf(mapping: Mapping, entry: Entry, leaf: Leaf): Entity[] {
  const items = leaf.property.attribute.definition.orphanRemoval && itemsIn(fieldAt(entry.object, leaf.path));
  if (!items) return [];
  const before =
    entry.links.get(leaf as LinkLeaf)?.members ?? entitiesAmong([entry.row?.get(leaf as ColumnLeaf) ?? null]);
  const present = new Set(entitiesAmong(items));
  const gone = before.filter((member) => !present.has(member));
  // A detached copy stands for the managed entity with its id.
  const ids = new Set(gone.length > 0 ? [...present].map((member) => keyOf(dataOf(mapping, member))) : []);
  return gone.filter((member) => !ids.has(keyOf(dataOf(mapping, member))));
}

/** Like `linkChange`, but without SQL it also counts a collection that has replaced an unloaded one. */
export function hasChangedLink(mapping: Mapping, entry: Entry, leaf: LinkLeaf): boolean {
  const { rows, field } = entry.links.get(leaf) ?? {};
  return rows ? linkChange(mapping, entry, leaf) !== undefined : field !== fieldAt(entry.object, leaf.path);
}

import type { SqlRow } from '../../sql/shapes.ts';
import type { Fetch } from '../../sql/translate/projection.ts';
import type { SqlResult } from '../database/connection.ts';
import type { Entry } from './context.ts';
import { dataOf } from './identity.ts';
import { type LinkLeaf, layoutOf } from './layout.ts';
import type { Loader } from './loading.ts';
import type { Item } from './objects.ts';
import { Constructed, type Result, TypedScalar } from './results.ts';
import type { Session } from './session.ts';

/** Gives each owner the elements that a fetch join brought along. */
export function fillFetched(session: Session, loader: Loader, fetch: Fetch, table: SqlResult): void {
  const collected = new Map<Entry, { leaf: LinkLeaf; items: Map<string, { item: Item; row: SqlRow }> }>();
  for (const row of table.rows) {
    const owner = loader.entity(fetch.owner, row);
    const entry = owner && session.context.entryOf(owner);
    const leaf = entry && layoutOf(entry.entity).links.find(({ name }) => name === fetch.path.join('.'));
    if (!entry || !leaf) {
      loader.single(fetch.element, row);
      continue;
    }
    const group = collected.get(entry) ?? { leaf, items: new Map() };
    collected.set(entry, group);
    const item = loader.item(leaf, fetch, row);
    // Other joins repeat the rows, so an element is told by its value and position.
    if (item !== null)
      group.items.set(JSON.stringify([dataOf(session.mapping, item), row[fetch.indexAt ?? -1]]), { item, row });
  }
  const position = (row: SqlRow) => Number(row[fetch.indexAt ?? -1] ?? 0);
  for (const [entry, { leaf, items }] of collected) {
    const ordered = [...items.values()].sort((a, b) => position(a.row) - position(b.row));
    loader.fillLink(
      entry,
      leaf,
      ordered.map(({ item }) => item),
    );
  }
}

export function withoutDuplicates(rows: readonly (readonly Result[])[]): (readonly Result[])[] {
  const serials = new Map<object, number>();
  const keyOf = (result: Result): unknown => {
    if (result === null || result instanceof TypedScalar) return [result?.value];
    if (result instanceof Constructed) return result.args.map(keyOf);
    return serials.get(result) ?? serials.set(result, serials.size).get(result);
  };
  return [...new Map(rows.map((row) => [JSON.stringify(row.map(keyOf)), row])).values()];
}

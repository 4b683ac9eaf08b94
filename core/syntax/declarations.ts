import type { Declaration, DeleteStatement, InsertStatement, SelectQuery, UpdateStatement } from './nodes.ts';

type Declaring = SelectQuery | UpdateStatement | DeleteStatement | InsertStatement;

const flattened = new WeakMap<Declaring, readonly Declaration[]>();

/** The declarations of a query or statement and their joins, in the order that they are written. */
export function declarationsOf(owner: Declaring): readonly Declaration[] {
  let all = flattened.get(owner);
  if (!all) {
    const roots = owner.kind === 'SelectQuery' ? (owner.from?.declarations ?? []) : [owner.target];
    all = roots.flatMap((root): Declaration[] => [root, ...root.joins]);
    flattened.set(owner, all);
  }
  return all;
}

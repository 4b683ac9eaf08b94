import type { EntityMapping } from '../../../sql/mapping/types.ts';
import { type ColumnReader, columnReader } from '../../../sql/shapes.ts';
import { selectEntities } from '../../../sql/translate/loading.ts';
import { type Id, identityKey, idIn } from '../../persistence/identity.ts';
import { commandOf, type Session } from '../../persistence/session.ts';

export interface Identity {
  readonly entity: EntityMapping;
  readonly id: Id;
}

/** Looks, unlogged, at what the database holds for one manager. It asks again only after something was written. */
export class RowReader {
  readonly #rows = new Map<string, ColumnReader | undefined>();
  #stamp = '';

  constructor(private readonly session: Session) {}

  async read(identities: readonly Identity[]): Promise<void> {
    const { unit, transaction } = this.session;
    const stamp = `${unit.connection.commits} ${transaction?.writes.length ?? 0}`;
    if (stamp !== this.#stamp) this.#rows.clear();
    this.#stamp = stamp;
    const missing = identities.filter(({ entity, id }) => !this.#rows.has(identityKey(entity, id)));
    for (const root of new Set(missing.map(({ entity }) => entity.root))) {
      const ids = missing.filter(({ entity }) => entity.root === root).map(({ id }) => id);
      for (const id of ids) this.#rows.set(identityKey(root, id), undefined);
      const { statement, shape } = selectEntities(root, ids);
      for (const row of (await unit.connection.peek(commandOf(statement), transaction))?.rows ?? []) {
        const text = columnReader(shape.columns, row);
        this.#rows.set(identityKey(root, idIn(root, root.keyColumns, text) ?? []), text);
      }
    }
  }

  rowOf({ entity, id }: Identity): ColumnReader | undefined {
    return this.#rows.get(identityKey(entity, id));
  }
}

import type { EntityType } from '../../schema/types.ts';
import { Names, undelimited } from '../names.ts';
import { type EntityDraft, type Home, MAX_KEY_COLUMNS, type TableDraft } from './drafts.ts';
import type { Column } from './types.ts';

/** What the steps of mapping a metamodel share. */
export class Builder {
  readonly tables: TableDraft[] = [];
  readonly entities = new Map<EntityType, EntityDraft>();
  readonly notes = new Set<string>();
  /** Steps that wait until every attribute that owns columns is mapped. */
  readonly deferred: (() => void)[] = [];
  /** Tables and sequences share one space of names. */
  readonly names = new Names();
  readonly #constraintNames = new Names();

  entity(type: EntityType): EntityDraft {
    const entity = this.entities.get(type);
    if (!entity) throw new Error(`${type.name} is not an entity of this schema.`);
    return entity;
  }

  addTable(label: string, wish: string, fallback = wish): TableDraft {
    // PostgreSQL looks among its own tables first.
    const usable = (name: string) => undelimited(name).replace(/^pg_/i, '_$&');
    const name = this.names.claim(usable(wish), usable(fallback));
    if (name !== undelimited(wish))
      this.notes.add(`The table of ${label} is named ${name}, since ${wish} is taken or too long.`);
    const table = { name, label, columns: [], primaryKey: [], uniques: [], foreignKeys: [] };
    this.tables.push(table);
    return table;
  }

  /** None is made where the target's instances lie in several tables. */
  addForeignKey(home: Home, columns: readonly Column[], target: EntityDraft, label: string): void {
    const spread = target.strategy === 'tablePerClass' && target.family.length > 1;
    const targetTable = target.tables.at(-1);
    if (spread || !targetTable || columns.length > MAX_KEY_COLUMNS) return;
    for (const table of home.tables) {
      const name = this.#constraintNames.claim(`fk_${table.name}_${columns[0]?.name}`);
      table.foreignKeys.push({ name, label, columns, target: targetTable });
    }
  }
}

import { allOf } from '../tree/build.ts';
import { columnsIn, signatureOf } from '../tree/inspect.ts';
import type { FromItem, Sql } from '../tree/nodes.ts';
import type { Aliases } from './aliases.ts';
import type { EntityRow } from './entity-row.ts';
import { guarded } from './guards.ts';
import { type FlatJoin, fromClause, isInner, type JoinNode } from './joins.ts';
import type { Member } from './values.ts';

/** A join that paths share. */
export interface PathJoin {
  readonly join: JoinNode;
  readonly member: Member;
  /** The block in whose FROM it stands by itself; undefined when it hangs on another join. */
  readonly block: Block | undefined;
}

/** The FROM and WHERE of one SELECT, UPDATE or DELETE, while its expressions are being translated. */
export class Block {
  readonly joins: JoinNode[] = [];
  /** Conditions for WHERE beside the query's own: types, and associations that must not be null. */
  readonly guards: Sql[] = [];
  /** Each entity, with the columns that lead to it if it is the target of a to-one association. */
  readonly rows: { readonly row: EntityRow; readonly via?: readonly Sql[] }[] = [];
  readonly #pathJoins = new Map<string, PathJoin>();

  constructor(
    readonly aliases: Aliases,
    readonly parent?: Block,
    /** With a right or full join, any table's row may be absent, and nothing may move from ON to WHERE. */
    readonly hasRightJoin = false,
  ) {}

  share(signature: string, pathJoin: PathJoin): void {
    this.#pathJoins.set(signature, pathJoin);
  }

  shared(signature: string): PathJoin | undefined {
    return this.#pathJoins.get(signature) ?? this.parent?.shared(signature);
  }

  flatJoins(): FlatJoin[] {
    return this.joins.flatMap((join) => join.flatten());
  }

  /** The query's condition with the guards that it still needs. */
  conditions(condition: Sql | undefined): Sql[] {
    const implied = this.hasRightJoin ? [] : this.joins.flatMap((join) => (isInner(join.type) ? join.link : []));
    return guarded(this.guards, condition, implied);
  }

  finish(condition: Sql | undefined): { from: FromItem | undefined; where: Sql | undefined } {
    const { from, conditions } = fromClause(this.flatJoins(), () => this.aliases.claim('one'));
    return { from, where: allOf([...conditions, ...this.conditions(condition)]) };
  }

  /** The entities that have one row for each combination of the values. */
  rowsDeterminedBy(values: readonly Sql[]): EntityRow[] {
    const known = new Set(values.map(signatureOf));
    const found: EntityRow[] = [];
    const isKnown = (sql: Sql) =>
      known.has(signatureOf(sql)) || (sql.kind === 'column' && found.some((row) => row.holds(sql.table)));
    for (const { row, via } of this.rows) if (row.key.every(isKnown) || via?.every(isKnown)) found.push(row);
    return found;
  }

  /** The columns in an expression that belong to this block, and not to a subquery in it or a query around it. */
  ownColumnsIn(node: object, enters?: (node: Sql) => boolean) {
    return columnsIn(node, enters).filter(({ table }) => this.joins.some((join) => join.holds(table)));
  }
}

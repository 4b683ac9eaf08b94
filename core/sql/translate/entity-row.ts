import { discriminatorValue, familyTables, tableOf } from '../mapping/columns.ts';
import type { Column, EntityMapping, Table } from '../mapping/types.ts';
import { Names } from '../names.ts';
import {
  cast,
  column,
  FALSE,
  isIn,
  NULL,
  pairwiseEqual,
  STAR,
  select,
  string,
  subquery,
  table,
  when,
} from '../tree/build.ts';
import type { FromItem, JoinType, Query, Sql } from '../tree/nodes.ts';
import type { Aliases } from './aliases.ts';
import { isPresent } from './guards.ts';
import { JoinNode } from './joins.ts';

interface RowOptions {
  readonly alias: string;
  readonly type: JoinType;
  /** A column that must lie in the first table, since the join's link refers to it. */
  readonly anchor?: Column;
  /** Whether its type is tested in a subquery, as it must be on the kept side of a right or full join. */
  readonly selfContained?: boolean;
}

/** An entity in a FROM clause. The tables of its supertypes and subtypes are joined only when their columns are used. */
export class EntityRow {
  readonly join: JoinNode;
  readonly key: readonly Sql[];
  /** The first table; undefined for the union of a `tablePerClass` hierarchy. */
  readonly table: Table | undefined;
  readonly #aliases: Aliases;
  readonly #tables: readonly Table[];
  readonly #joined = new Map<Table, string>();
  readonly #selfContained: boolean;
  /** What a union has to select. */
  readonly #used = new Set<Column>();
  #typeAlias: string | undefined;

  constructor(
    readonly entity: EntityMapping,
    aliases: Aliases,
    { alias, type, anchor, selfContained = false }: RowOptions,
  ) {
    this.#aliases = aliases;
    this.#tables = familyTables(entity);
    this.#selfContained = selfContained && this.#typeTest(alias) !== undefined;
    const own = entity.tables.at(-1);
    if (entity.strategy === 'tablePerClass') this.table = this.#tables.length === 1 ? this.#tables[0] : undefined;
    else this.table = (anchor && !entity.keyColumns.includes(anchor) && tableOf(entity, anchor)) || own;
    this.join = new JoinNode(type, alias, () => this.#item());
    if (this.table) this.#joined.set(this.table, alias);
    this.key = entity.keyColumns.map((key) => this.column(key));
    // Only the entity's own table tells that a row is of this type.
    if (entity.strategy === 'joined' && own && own !== this.table) this.#joinTable(own, 'INNER').total = false;
  }

  /** What keeps out the other types of a single table. A row that a foreign key leads to needs none. */
  get restriction(): Sql[] {
    const test = this.#selfContained ? undefined : this.#typeTest(this.join.alias);
    return test ? [test] : [];
  }

  column(wanted: Column): Sql {
    const { entity, table: first } = this;
    const keyAt = entity.strategy === 'joined' ? entity.keyColumns.indexOf(wanted) : -1;
    if (keyAt >= 0) return column(this.join.alias, (first?.primaryKey[keyAt] ?? wanted).name);
    const holder = this.#tables.find(({ columns }) => columns.includes(wanted));
    if (!holder && this.#tables.length > 0) return cast(NULL, wanted.type.name);
    this.#used.add(wanted);
    return column(holder && first ? this.#aliasOf(holder) : this.join.alias, wanted.name);
  }

  /** The discriminator value. */
  type(nullable: boolean): Sql {
    const { entity } = this;
    if (entity.discriminator && (entity.family.length > 1 || entity.strategy === 'singleTable'))
      return this.column(entity.discriminator);
    if (!this.table) {
      this.#typeAlias ??= new Names(this.#tables.flatMap(({ columns }) => columns.map(({ name }) => name))).claim(
        'DTYPE',
      );
      return column(this.join.alias, this.#typeAlias);
    }
    const only = string(discriminatorValue(entity.family.find(({ tables }) => tables.length > 0) ?? entity));
    return nullable ? when(isPresent(this.key), only) : only;
  }

  /** Whether it is an instance of the subtype; undefined when it always is. */
  isA(subtype: EntityMapping): Sql | undefined {
    if (subtype.family.includes(this.entity)) return undefined;
    const own = subtype.tables.at(-1);
    if (!this.entity.family.includes(subtype)) return FALSE;
    if (subtype.strategy !== 'joined' || !own) return isIn(this.type(false), typeValues(subtype));
    return isPresent(own.primaryKey.map(({ name }) => column(this.#aliasOf(own), name)));
  }

  /** The columns to group by so that PostgreSQL lets this one be selected: its table's key, where it knows of one. */
  groupingFor(reference: Sql & { kind: 'column' }): Sql[] {
    const [holder] = [...this.#joined].find(([, alias]) => alias === reference.table) ?? [];
    const derived = !holder || (this.#selfContained && holder === this.table);
    return derived
      ? [column(reference.table, reference.name)]
      : holder.primaryKey.map(({ name }) => column(reference.table, name));
  }

  holds(alias: string | undefined): boolean {
    return alias === this.join.alias || [...this.#joined.values()].some((own) => own === alias);
  }

  #typeTest(alias: string | undefined): Sql | undefined {
    const { strategy, supertype, discriminator } = this.entity;
    if (strategy !== 'singleTable' || !supertype || !discriminator) return undefined;
    return isIn(column(alias, discriminator.name), typeValues(this.entity));
  }

  #aliasOf(holder: Table): string {
    return (
      this.#joined.get(holder) ?? this.#joinTable(holder, this.entity.tables.includes(holder) ? 'INNER' : 'LEFT').alias
    );
  }

  #joinTable(holder: Table, type: JoinType): JoinNode {
    const alias = this.#aliases.initialsOf(holder.name);
    const join = new JoinNode(type, alias, () => table(holder.name, alias));
    join.link.push(
      ...pairwiseEqual(
        holder.primaryKey.map(({ name }) => column(alias, name)),
        this.key,
      ),
    );
    join.total = true;
    this.join.children.push(join);
    this.#joined.set(holder, alias);
    return join;
  }

  #item(): FromItem {
    const { alias } = this.join;
    if (!this.table) return { kind: 'derived', rows: subquery(this.#union()), alias };
    if (!this.#selfContained) return table(this.table.name, alias);
    const rows = select([STAR], { from: table(this.table.name), where: this.#typeTest(undefined) });
    return { kind: 'derived', rows: subquery(rows), alias };
  }

  #union(): Query {
    const branch = (member: EntityMapping, holder: Table | undefined): Query => {
      const items = [...this.#used].map((used) =>
        holder?.columns.includes(used)
          ? { value: column(undefined, used.name) }
          : { value: cast(NULL, used.type.name), alias: used.name },
      );
      if (this.#typeAlias) items.push({ value: string(discriminatorValue(member)), alias: this.#typeAlias });
      return { kind: 'select', items, from: holder && table(holder.name), where: holder ? undefined : FALSE };
    };
    const operands = this.entity.family.flatMap((member) => member.tables.map((holder) => branch(member, holder)));
    if (operands.length === 0) return branch(this.entity, undefined);
    return { kind: 'setOperation', operands, operators: operands.slice(1).map(() => 'UNION ALL') };
  }
}

function typeValues({ family }: EntityMapping): Sql[] {
  return family.filter(({ type }) => !type.definition.abstract).map((member) => string(discriminatorValue(member)));
}

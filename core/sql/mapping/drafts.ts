import { isSubtype } from '../../schema/hierarchy.ts';
import type { EntityType } from '../../schema/types.ts';
import { Names, undelimited } from '../names.ts';
import { isSqlText, type SqlType } from '../scalars.ts';
import type { Column, EntityMapping, ForeignKey, Property, Table } from './types.ts';

type Mutable<T> = { -readonly [K in keyof T]: T[K] };

export interface TableDraft extends Mutable<Table> {
  columns: Column[];
  uniques: (readonly Column[])[];
  foreignKeys: ForeignKey[];
}

export interface EntityDraft extends Mutable<EntityMapping> {
  root: EntityDraft;
  supertype: EntityDraft | undefined;
  family: EntityDraft[];
  tables: TableDraft[];
  /** Until the mapping is finished, only those that the entity declares. */
  properties: Map<string, Property>;
  /** Where the columns of the attributes that it declares go. */
  home: Home;
}

/** PostgreSQL's limits are 1,600 columns in a table and 32 in a key. */
export const MAX_COLUMNS = 1500;
export const MAX_KEY_COLUMNS = 32;

const SYSTEM_COLUMNS = ['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid'];

interface ColumnWish {
  /** The name that an annotation gives. */
  readonly given: string | undefined;
  readonly defaultName: string;
  /** The name to take when the other is in use. */
  readonly fallback: string;
  readonly label: string;
  readonly type: SqlType;
  readonly nullable: boolean;
  /** Whether it is content to share a column of that name with another attribute. */
  readonly shares: boolean;
}

interface Claim {
  readonly column: Mutable<Column>;
  shares: boolean;
  readonly entities: (EntityType | undefined)[];
}

/** The column names of one table, or of all the tables of a hierarchy. */
export class ColumnSpace {
  readonly names = new Names(SYSTEM_COLUMNS);
  readonly claims = new Map<string, Claim>();
  /** Counts embeddables too, so that ones that multiply each other end even when they hold no column. */
  size = 0;
}

/** The tables that receive the columns of an entity or a collection. */
export class Home {
  constructor(
    readonly tables: readonly TableDraft[],
    readonly space = new ColumnSpace(),
    readonly entity?: EntityType,
    /** In a single table, the rows of other types leave a subtype's columns null. */
    readonly alwaysNullable = false,
  ) {}

  claim(wish: ColumnWish): Column {
    const name = wish.given ? undelimited(wish.given) : wish.defaultName;
    const nullable = wish.nullable || this.alwaysNullable;
    const earlier = this.space.claims.get(name.toLowerCase());
    const claim = earlier && this.#mayShare(earlier, wish) ? earlier : this.#newClaim(name, { ...wish, nullable });
    if (claim === earlier) {
      if (claim.entities.includes(this.entity)) claim.column.nullable &&= nullable;
      else claim.column.nullable ||= nullable && this.#isApart(claim);
      claim.shares &&= wish.shares;
    }
    claim.entities.push(this.entity);
    for (const table of this.tables) if (!table.columns.includes(claim.column)) table.columns.push(claim.column);
    return claim.column;
  }

  find(name: string): Column | undefined {
    return this.space.claims.get(undelimited(name).toLowerCase())?.column;
  }

  isShared(column: Column): boolean {
    return [...this.space.claims.values()].some((claim) => claim.column === column && claim.entities.length > 1);
  }

  addUnique(columns: readonly Column[]): void {
    const distinct = [...new Set(columns)];
    if (distinct.length === 0 || distinct.length > MAX_KEY_COLUMNS) return;
    for (const table of this.tables) {
      if (distinct.every((column) => table.columns.includes(column))) table.uniques.push(distinct);
    }
  }

  #newClaim(name: string, { fallback, label, type, nullable, shares }: ColumnWish): Claim {
    const column = { name: this.space.names.claim(name, fallback), label, type, nullable };
    const claim = { column, shares, entities: [] };
    const key = this.space.claims.has(name.toLowerCase()) ? column.name : name;
    this.space.claims.set(key.toLowerCase(), claim);
    this.space.size++;
    return claim;
  }

  #mayShare(claim: Claim, wish: ColumnWish): boolean {
    const [held, wanted] = [claim.column.type, wish.type];
    if (claim.shares || wish.shares)
      return held.name === wanted.name || (isSqlText(held.name) && isSqlText(wanted.name));
    return this.#isApart(claim) && held.name === wanted.name && String(held.sizes) === String(wanted.sizes);
  }

  /** Whether no instance has both this attribute and an earlier one of the column, as with two sibling subtypes. */
  #isApart(claim: Claim): boolean {
    const own = this.entity;
    return claim.entities.every((other) => own && other && !isSubtype(own, other) && !isSubtype(other, own));
  }
}

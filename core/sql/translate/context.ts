import type { Binding, Variable } from '../../analysis/binding.ts';
import type { Dialect } from '../../grammar/definitions.ts';
import type { Span } from '../../problem.ts';
import type { CommonTable, Expression, Query as QueryNode, SelectItem as SelectItemNode } from '../../syntax/nodes.ts';
import type { Mapping, Property } from '../mapping/types.ts';
import type { InputSlot, Ordering, Query, SelectItem, Sql } from '../tree/nodes.ts';
import type { Aliases } from './aliases.ts';
import type { Block } from './block.ts';
import type { JoinNode } from './joins.ts';
import { refuse } from './refusal.ts';
import { columnsOfValue, type EntityValue, type Member, type ScalarValue, type Value } from './values.ts';

/** What all parts of one statement's translation share. */
export interface Shared {
  readonly text: string;
  readonly binding: Binding;
  readonly mapping: Mapping;
  readonly dialect: Dialect | undefined;
  readonly aliases: Aliases;
  readonly variables: Map<Variable, Member>;
  readonly results: Map<SelectItemNode, Value>;
  readonly commonTables: Map<CommonTable, Relation>;
  readonly slots: Map<string, InputSlot & { widens: boolean }>;
  /** The kinds of node refer to each other in circles, which the modules do not: they call each other through here. */
  readonly steps: Steps;
}

interface Steps {
  value(context: Context, node: Expression, like?: Value): Value;
  condition(context: Context, node: Expression): Sql;
  query(context: Context, node: QueryNode, likes?: readonly Value[]): Plan;
}

/** Rows that can stand in FROM under a name: the values of one row, and the name of each of their columns. */
export interface Relation {
  readonly name: string;
  readonly values: readonly Value[];
  readonly columns: readonly string[];
  used: boolean;
}

/** A query that is translated but for its select list, whose form depends on where it stands. */
export interface Plan {
  readonly values: readonly Value[];
  /** The result variable of each value, if it has one. */
  readonly names: readonly (string | undefined)[];
  /** Whether it is a single SELECT. Otherwise the projector is called for each, and must lay them out alike. */
  readonly single: boolean;
  build(project: Projector): Query;
}

export type Projector = (context: Context, values: readonly Value[], fetches: readonly FetchJoin[]) => Projected;

export interface Projected {
  readonly items: readonly SelectItem[];
  /** Where the first column of each value is among the items. */
  readonly positions: readonly number[];
  /** Whether duplicates are removed after the rows are read, so that SQL need not. */
  readonly deduplicated?: boolean;
  /** The order of the fetched collections, which follows the query's own. */
  readonly thenBy?: readonly Ordering[];
}

export interface FetchJoin {
  readonly owner: EntityValue;
  readonly path: readonly string[];
  readonly property: Property;
  readonly member: Member;
}

/** What becomes of a row for which a path has no value: it is dropped, the path is null, or a condition is noted. */
export type Fallback = 'drop' | 'null' | Sql[];

interface Situation {
  readonly block: Block;
  /** For a null association in the middle of a path. */
  readonly absent: Fallback;
  /** For an entity that TREAT finds to be of another type. */
  readonly mismatch: Fallback;
  /** The join whose ON condition is being translated. */
  readonly joining?: JoinNode;
  /** Whether an unknown condition has the same effect here as a false one. */
  readonly positive: boolean;
}

/** As much of a context as it takes to follow an association. */
export type Position = Pick<Situation, 'block' | 'absent' | 'mismatch' | 'joining'>;

/** Notes a condition without which a path has no value. */
export function requireFor({ block }: Position, fallback: Fallback, condition: Sql): void {
  if (fallback !== 'null') (fallback === 'drop' ? block.guards : fallback).push(condition);
}

/** Where in a statement an expression stands. */
export class Context implements Situation {
  readonly block: Block;
  readonly absent: Fallback;
  readonly mismatch: Fallback;
  readonly joining: JoinNode | undefined;
  readonly positive: boolean;

  constructor(
    readonly shared: Shared,
    situation: Situation,
  ) {
    ({
      block: this.block,
      absent: this.absent,
      mismatch: this.mismatch,
      joining: this.joining,
      positive: this.positive,
    } = situation);
  }

  static of(shared: Shared, block: Block): Context {
    // Hibernate selects null for an entity of another type, where the specification leaves the row out.
    return new Context(shared, {
      block,
      absent: 'drop',
      mismatch: shared.dialect === 'hibernate' ? 'null' : 'drop',
      positive: true,
    });
  }

  with(changes: Partial<Situation>): Context {
    return new Context(this.shared, { ...this, ...changes });
  }

  get binding(): Binding {
    return this.shared.binding;
  }

  /** `like` is a value that it meets, from which a parameter takes its type. */
  value(node: Expression, like?: Value): Value {
    return this.shared.steps.value(this, node, like);
  }

  /** An entity counts as its id. */
  scalar(node: Expression, like?: Value): ScalarValue {
    const [only, ...more] = columnsOfValue(this.value(node, like));
    return only && more.length === 0 ? only : refuse(node, this.textOf(node), 'one basic value is needed in its place');
  }

  condition(node: Expression): Sql {
    return this.shared.steps.condition(this, node);
  }

  query(node: QueryNode, likes?: readonly Value[]): Plan {
    return this.shared.steps.query(this, node, likes);
  }

  /** The JPQL, short enough for a message. */
  textOf({ start, end }: Span): string {
    const text = this.shared.text.slice(start, Math.min(end, start + 60)).replace(/\s+/g, ' ');
    return end - start > 60 ? `${text}…` : text;
  }
}

/** A name for a WITH query, which would hide a table of the same name. */
export function commonTableName(shared: Shared, wish: string): string {
  const name = shared.aliases.claim(wish);
  const hides = shared.mapping.tables.some((table) => table.name.toLowerCase() === name.toLowerCase());
  return hides ? commonTableName(shared, wish) : name;
}

import type { Span } from '../../problem.ts';
import type { SqlText } from '../conversion.ts';
import type { Scalar, SqlType, SqlTypeName } from '../scalars.ts';

/** The SQL tree: plain, read-only data. Names and strings are held as they are; only the printer quotes them. */
interface Base<Kind extends string> {
  readonly kind: Kind;
  /** The JPQL that it came from. */
  readonly source?: Span;
}

/** A value that is known already. Without `type`, PostgreSQL infers one. */
interface ValueSlot {
  readonly kind: 'value';
  readonly text: SqlText;
  readonly type?: SqlTypeName;
}

/** One column's worth of a JPQL parameter. */
export interface InputSlot {
  readonly kind: 'input';
  readonly name: string;
  /** As messages show it: `:name` or `?1`. */
  readonly label: string;
  readonly scalar: Scalar;
  /** Whether it is bound as an array. */
  readonly list: boolean;
  /** Finds this column's value in a cell, such as one part of an entity's id. */
  readonly pick: (cell: unknown) => unknown;
  /** Whether a number of a wider type may be given, as in `e.age * :factor`. */
  readonly widens: boolean;
}

/** Uses of the same slot object share one `$n`. */
export type Slot = ValueSlot | InputSlot;

export interface ColumnReference extends Base<'column'> {
  readonly table?: string;
  readonly name: string;
}

export type Keyword = 'NULL' | 'TRUE' | 'FALSE' | '*' | 'CURRENT_DATE' | 'LOCALTIME' | 'LOCALTIMESTAMP';

export type ComparisonOperator = '=' | '<>' | '<' | '<=' | '>' | '>=';
export type Operator =
  | ComparisonOperator
  | 'OR'
  | 'AND'
  | `IS ${'' | 'NOT '}DISTINCT FROM`
  | `${'' | '!'}~${'' | '*'}`
  | '||'
  | '+'
  | '-'
  | '*'
  | '/'
  | '%';

/** A chain at one level of precedence: `operators[i]` stands after `operands[i]`. */
export interface Chain extends Base<'chain'> {
  readonly operands: readonly Sql[];
  readonly operators: readonly Operator[];
}

interface Call extends Base<'call'> {
  /** The function's name, after that of its schema if it has one. */
  readonly name: readonly string[];
  readonly args: readonly Sql[];
}

/** An aggregate or window function: any call, with what may follow it. */
export interface Windowed extends Base<'windowed'> {
  readonly call: Sql;
  readonly withinGroup?: readonly Ordering[];
  readonly filter?: Sql;
  readonly over?: Window;
}

export interface Window {
  readonly partitionBy: readonly Sql[];
  readonly orderBy: readonly Ordering[];
  readonly frame?: Frame;
}

interface Frame {
  readonly unit: 'ROWS' | 'RANGE' | 'GROUPS';
  readonly from: FrameBound;
  readonly to?: FrameBound;
  readonly exclude?: 'CURRENT ROW' | 'GROUP' | 'TIES' | 'NO OTHERS';
}

export interface FrameBound {
  readonly distance?: Sql;
  readonly side: 'PRECEDING' | 'FOLLOWING' | 'CURRENT ROW';
}

interface Test<Kind extends string> extends Base<Kind> {
  readonly operand: Sql;
  readonly negated: boolean;
}

export interface Case extends Base<'case'> {
  readonly operand?: Sql;
  readonly branches: readonly { readonly when: Sql; readonly result: Sql }[];
  readonly otherwise?: Sql;
}

/** An expression. */
export type Sql =
  | ColumnReference
  | Chain
  | Call
  | Windowed
  | Case
  | (Base<'keyword'> & { readonly word: Keyword })
  | (Base<'number'> & { readonly digits: string })
  | (Base<'string'> & { readonly text: string; readonly type?: SqlTypeName })
  | (Base<'parameter'> & { readonly slot: Slot })
  | (Base<'prefix'> & { readonly operator: 'NOT' | '-'; readonly operand: Sql })
  /** The first argument of an aggregate, and the order in which it takes its rows. */
  | (Base<'distinct'> & { readonly operand: Sql })
  | (Base<'sorted'> & { readonly operand: Sql; readonly orderBy: readonly Ordering[] })
  | (Test<'is'> & { readonly test: 'NULL' | 'TRUE' | 'FALSE' })
  | (Test<'between'> & { readonly lower: Sql; readonly upper: Sql })
  | (Test<'in'> & { readonly list: Sql })
  | (Test<'like'> & { readonly operator: 'LIKE' | 'ILIKE'; readonly pattern: Sql; readonly escape?: Sql })
  | (Base<'exists'> & { readonly query: Query })
  /** Over a subquery or an array. */
  | (Base<'quantified'> & { readonly quantifier: 'ALL' | 'ANY'; readonly operand: Sql })
  | (Base<'subquery'> & { readonly query: Query })
  | (Base<'cast'> & { readonly operand: Sql; readonly type: SqlType })
  /** Values in parentheses: a row, or the list of IN. */
  | (Base<'row'> & { readonly items: readonly Sql[] })
  | (Base<'array'> & { readonly items: readonly Sql[] })
  | (Base<'subscript'> & { readonly operand: Sql; readonly index: Sql; readonly upTo?: Sql })
  /** Checked SQL text around operands: see `template`. */
  | (Base<'template'> & { readonly parts: readonly (string | Sql)[] });

export interface Ordering {
  readonly value: Sql;
  readonly direction?: 'ASC' | 'DESC';
  readonly nulls?: 'FIRST' | 'LAST';
}

export interface SelectItem {
  readonly value: Sql;
  readonly alias?: string;
}

export interface TableReference extends Base<'table'> {
  readonly name: string;
  readonly alias?: string;
}

export type JoinType = 'INNER' | 'LEFT' | 'RIGHT' | 'FULL' | 'CROSS';

export interface Join {
  readonly type: JoinType;
  readonly item: FromItem;
  readonly on?: Sql;
  readonly source?: Span;
}

export type FromItem =
  | TableReference
  /** A subquery, or a function that returns rows. */
  | (Base<'derived'> & {
      readonly rows: Sql;
      readonly alias: string;
      readonly columns?: readonly string[];
      readonly lateral?: boolean;
    })
  | (Base<'joined'> & { readonly first: FromItem; readonly joins: readonly Join[] });

export interface Paging {
  readonly orderBy?: readonly Ordering[];
  readonly limit?: Sql;
  readonly withTies?: boolean;
  readonly offset?: Sql;
}

export interface Select extends Base<'select'>, Paging {
  readonly distinct?: boolean;
  readonly items: readonly SelectItem[];
  readonly from?: FromItem;
  readonly where?: Sql;
  readonly groupBy?: readonly Sql[];
  readonly having?: Sql;
  /** `of` names the aliases to lock, which PostgreSQL needs beside an outer join. */
  readonly lock?: { readonly mode: 'UPDATE' | 'SHARE'; readonly of?: readonly string[] };
}

type SetOperator = `${'UNION' | 'INTERSECT' | 'EXCEPT'}${'' | ' ALL'}`;

export interface SetOperation extends Base<'setOperation'>, Paging {
  readonly operands: readonly Query[];
  readonly operators: readonly SetOperator[];
}

interface Values extends Base<'values'> {
  readonly rows: readonly (readonly Sql[])[];
}

export interface CommonTable {
  readonly name: string;
  readonly columns?: readonly string[];
  readonly body: Statement;
}

interface With<Body> extends Base<'with'> {
  readonly recursive?: boolean;
  readonly tables: readonly CommonTable[];
  readonly body: Body;
}

export type Query = Select | SetOperation | Values | With<Query>;

interface Assignment {
  readonly column: string;
  readonly value: Sql;
  readonly source?: Span;
}

export interface Insert extends Base<'insert'> {
  readonly table: string;
  readonly columns: readonly string[];
  readonly rows: Query;
  readonly skipConflicts?: boolean;
  readonly returning?: readonly Sql[];
}

export interface Update extends Base<'update'> {
  readonly table: TableReference;
  readonly set: readonly Assignment[];
  readonly from?: readonly FromItem[];
  readonly where?: Sql;
}

export interface Delete extends Base<'delete'> {
  readonly table: TableReference;
  readonly using?: readonly FromItem[];
  readonly where?: Sql;
}

export type Change = Insert | Update | Delete;

export interface ColumnDefinition {
  readonly name: string;
  readonly type: SqlType;
  readonly notNull: boolean;
  readonly default?: Sql | 'identity';
}

export type Definition =
  | (Base<'createSequence'> & { readonly name: string })
  | (Base<'createTable'> & {
      readonly name: string;
      readonly columns: readonly ColumnDefinition[];
      readonly primaryKey: readonly string[];
      readonly uniques: readonly (readonly string[])[];
    })
  | (Base<'addForeignKey'> & {
      readonly table: string;
      readonly name: string;
      readonly columns: readonly string[];
      readonly target: string;
      readonly referenced: readonly string[];
    })
  | (Base<'createIndex'> & { readonly table: string; readonly columns: readonly string[] });

export type Statement = Query | Change | With<Query | Change> | Definition;

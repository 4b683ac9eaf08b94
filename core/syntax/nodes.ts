import type { Span } from '../problem.ts';

/**
 * Nodes are plain, read-only data. A node's range covers its children and its own tokens (keywords and punctuation),
 * but no space around them. Words in properties are in upper case; names are as typed.
 */
interface Base<Kind extends string> extends Span {
  readonly kind: Kind;
  /** Text inside this node that fits nowhere. */
  readonly stray?: readonly ErrorNode[];
}

/** Stands, with no width, where a part is absent. */
export interface Missing extends Base<'Missing'> {
  /** What belongs here, in words: "an upper bound". */
  readonly expected: string;
}

export interface ErrorNode extends Base<'Error'> {}

/** Text that a dialect allows and whose inside is not read, such as the options of a JSON function. */
export interface Opaque extends Base<'Opaque'> {
  readonly text: string;
}

export interface Identifier extends Base<'Identifier'> {
  /** Without backticks. */
  readonly name: string;
}

/** The variable of a declaration that names none: `this`. It has no width. */
export interface ImplicitVariable extends Base<'ImplicitVariable'> {}

/** A class after NEW, an entity in TREAT, or a type in CAST with its length or precision. */
export interface TypeName extends Base<'TypeName'> {
  readonly name: string;
  readonly sizes: readonly number[];
}

// Statements

/** Covers the whole text. Its body is a statement, or the fragment that was asked for. */
export interface Root extends Base<'Root'> {
  readonly body: Node;
}

export type Query = SelectQuery | SetOperation | ParenthesizedQuery | WithQuery | Missing;
export type Statement = Query | UpdateStatement | DeleteStatement | InsertStatement;

export interface Ordered {
  readonly orderBy: OrderByClause | undefined;
  readonly limit: LimitClause | undefined;
  readonly offset: OffsetClause | undefined;
  readonly fetch: FetchClause | undefined;
}

export interface SelectQuery extends Base<'SelectQuery'>, Ordered {
  readonly select: SelectClause | undefined;
  readonly from: FromClause | undefined;
  readonly startWith: StartWithClause | undefined;
  readonly connectBy: ConnectByClause | undefined;
  readonly orderSiblingsBy: OrderByClause | undefined;
  readonly asOf: AsOfClause | undefined;
  readonly where: WhereClause | undefined;
  readonly groupBy: GroupByClause | undefined;
  readonly having: HavingClause | undefined;
}

export type SetOperator = `${'UNION' | 'INTERSECT' | 'EXCEPT'}${'' | ' ALL'}`;

/** A chain at one level of precedence: `operators[i]` stands after `operands[i]`. */
export interface SetOperation extends Base<'SetOperation'> {
  readonly operands: readonly Query[];
  readonly operators: readonly SetOperator[];
}

export interface ParenthesizedQuery extends Base<'ParenthesizedQuery'>, Ordered {
  readonly query: Query;
}

export interface WithQuery extends Base<'WithQuery'> {
  readonly tables: readonly CommonTable[];
  readonly query: Query;
}

export interface CommonTable extends Base<'CommonTable'> {
  readonly name: Identifier | Missing;
  readonly subquery: Subquery | Missing;
  /** SEARCH and CYCLE. */
  readonly options: Opaque | undefined;
}

export interface UpdateStatement extends Base<'UpdateStatement'> {
  readonly versioned: boolean;
  readonly target: RangeDeclaration;
  readonly set: SetClause | Missing;
  readonly where: WhereClause | undefined;
}

export interface DeleteStatement extends Base<'DeleteStatement'> {
  readonly target: RangeDeclaration;
  readonly where: WhereClause | undefined;
}

export interface InsertStatement extends Base<'InsertStatement'> {
  readonly target: RangeDeclaration;
  readonly fields: ValueList | Missing;
  readonly source: ValuesClause | Query;
  /** ON CONFLICT. */
  readonly conflict: Opaque | undefined;
}

// Clauses

export interface SelectClause extends Base<'SelectClause'> {
  readonly distinct: boolean;
  readonly items: readonly SelectItem[];
}

export interface SelectItem extends Base<'SelectItem'> {
  readonly expression: Expression;
  readonly alias: Identifier | Missing | undefined;
}

export interface FromClause extends Base<'FromClause'> {
  readonly declarations: readonly (RangeDeclaration | MemberDeclaration)[];
}

/** `Employee e`. The source is a path (an entity, a class or an outer query's association), a subquery or a call. */
export interface RangeDeclaration extends Base<'RangeDeclaration'> {
  readonly lateral: boolean;
  readonly source: Expression;
  readonly alias: Identifier | ImplicitVariable | Missing;
  readonly joins: readonly Join[];
}

/** `IN (e.projects) p` */
export interface MemberDeclaration extends Base<'MemberDeclaration'> {
  readonly source: Expression;
  readonly alias: Identifier | Missing | undefined;
  readonly joins: readonly Join[];
}

export interface Join extends Base<'Join'> {
  readonly type: 'INNER' | 'LEFT' | 'RIGHT' | 'FULL' | 'CROSS';
  readonly fetch: boolean;
  readonly lateral: boolean;
  readonly source: Expression;
  readonly alias: Identifier | Missing | undefined;
  readonly on: OnClause | undefined;
}

export type Declaration = RangeDeclaration | MemberDeclaration | Join;

interface ConditionClause<Kind extends string> extends Base<Kind> {
  readonly condition: Expression;
}

/** ON, or HQL's WITH. */
export interface OnClause extends ConditionClause<'OnClause'> {}
export interface WhereClause extends ConditionClause<'WhereClause'> {}
export interface HavingClause extends ConditionClause<'HavingClause'> {}
export interface StartWithClause extends ConditionClause<'StartWithClause'> {}

export interface ConnectByClause extends Base<'ConnectByClause'> {
  readonly expression: Expression;
}

export interface AsOfClause extends Base<'AsOfClause'> {
  readonly unit: 'SCN' | 'TIMESTAMP' | undefined;
  readonly expression: Expression;
}

export interface GroupByClause extends Base<'GroupByClause'> {
  readonly items: readonly Expression[];
}

export interface OrderByClause extends Base<'OrderByClause'> {
  readonly items: readonly OrderItem[];
}

export interface OrderItem extends Base<'OrderItem'> {
  readonly expression: Expression;
  readonly direction: 'ASC' | 'DESC' | undefined;
  readonly nulls: 'FIRST' | 'LAST' | undefined;
}

export interface LimitClause extends Base<'LimitClause'> {
  readonly count: Expression;
}

export interface OffsetClause extends Base<'OffsetClause'> {
  readonly count: Expression;
}

export interface FetchClause extends Base<'FetchClause'> {
  readonly count: Expression;
  readonly percent: boolean;
  readonly withTies: boolean;
}

export interface SetClause extends Base<'SetClause'> {
  readonly assignments: readonly (Assignment | Missing)[];
}

export interface Assignment extends Base<'Assignment'> {
  readonly target: Expression;
  readonly value: Expression;
}

export interface ValuesClause extends Base<'ValuesClause'> {
  readonly rows: readonly (ValueList | Missing)[];
}

// Values

/**
 * Names joined by dots, perhaps after a base such as `TREAT(...)` or `KEY(m)`. Only the binder can tell whether it is a
 * variable, a navigation, an entity name or an enum constant.
 */
export interface Path extends Base<'Path'> {
  readonly base: Expression | undefined;
  readonly segments: readonly (Identifier | Missing)[];
}

export type LiteralType = 'string' | 'number' | 'boolean' | 'null' | 'date' | 'time' | 'timestamp' | 'binary';

export interface Literal extends Base<'Literal'> {
  readonly type: LiteralType;
  /** A string's content, a number as typed with its suffix, `TRUE`, `FALSE`, `NULL`, a date's text or hexadecimal digits. */
  readonly value: string;
}

export interface Parameter extends Base<'Parameter'> {
  /** `:name`, `?1`, a bare `?`, or Spring Data's `:#{...}` and `?#{...}`. */
  readonly style: 'named' | 'positional' | 'anonymous' | 'expression';
  /** Without the leading `:` or `?`. */
  readonly name: string;
  /** Spring Data's `%:name` and `:name%`. */
  readonly wildcardBefore: boolean;
  readonly wildcardAfter: boolean;
}

/** The `*` of `COUNT(*)`. */
export interface Star extends Base<'Star'> {}

export interface Parenthesized extends Base<'Parenthesized'> {
  readonly expression: Expression;
}

/** `(a, b)` as one value. */
export interface Tuple extends Base<'Tuple'> {
  readonly items: readonly Expression[];
}

/** The parenthesised list of IN, or of INSERT. */
export interface ValueList extends Base<'ValueList'> {
  readonly items: readonly Expression[];
}

/** `[a, b]` */
export interface ArrayLiteral extends Base<'ArrayLiteral'> {
  readonly items: readonly Expression[];
}

/** Includes its parentheses, unless they belong to a call around it. */
export interface Subquery extends Base<'Subquery'> {
  readonly query: Query;
}

export interface Unary extends Base<'Unary'> {
  readonly operator: '+' | '-';
  readonly operand: Expression;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%';

/** A chain at one level of precedence: `operators[i]` stands after `operands[i]`. */
export interface Arithmetic extends Base<'Arithmetic'> {
  readonly operands: readonly Expression[];
  readonly operators: readonly ArithmeticOperator[];
}

export interface Concatenation extends Base<'Concatenation'> {
  readonly operands: readonly Expression[];
}

/** HQL's `3 DAY`, which makes a duration, and `d BY DAY`, which measures one. */
export interface Duration extends Base<'Duration'> {
  readonly expression: Expression;
  readonly unit: string;
  readonly by: boolean;
}

/** HQL's `list[0]`, `map['key']` and `array[1:2]`. */
export interface Subscript extends Base<'Subscript'> {
  readonly base: Expression;
  readonly index: Expression;
  readonly upTo: Expression | undefined;
}

export interface Case extends Base<'Case'> {
  readonly operand: Expression | undefined;
  readonly branches: readonly (When | Missing)[];
  readonly otherwise: Expression | undefined;
}

export interface When extends Base<'When'> {
  readonly test: Expression;
  readonly result: Expression;
}

interface Call<Kind extends string> extends Base<Kind> {
  /** In upper case, as the registry knows it: `LOWER`, `KEY`, `LOCAL DATE`. */
  readonly name: string;
  readonly distinct: boolean;
  readonly args: readonly Expression[];
  readonly withinGroup: OrderByClause | undefined;
  readonly filter: WhereClause | undefined;
  readonly over: Window | undefined;
}

export interface FunctionCall extends Call<'FunctionCall'> {}
export interface Aggregate extends Call<'Aggregate'> {}

/** The parentheses after OVER. */
export interface Window extends Base<'Window'> {
  readonly partitionBy: readonly Expression[];
  readonly orderBy: OrderByClause | undefined;
  readonly frame: Frame | undefined;
}

/** `ROWS BETWEEN 1 PRECEDING AND CURRENT ROW` */
export interface Frame extends Base<'Frame'> {
  readonly unit: 'ROWS' | 'RANGE' | 'GROUPS';
  readonly from: FrameBound;
  readonly to: FrameBound | undefined;
  readonly exclude: 'CURRENT ROW' | 'GROUP' | 'TIES' | 'NO OTHERS' | undefined;
}

/** Without a distance, PRECEDING and FOLLOWING are unbounded. */
export interface FrameBound extends Base<'FrameBound'> {
  readonly distance: Expression | undefined;
  readonly side: 'PRECEDING' | 'FOLLOWING' | 'CURRENT ROW';
}

export interface Trim extends Base<'Trim'> {
  readonly side: 'LEADING' | 'TRAILING' | 'BOTH' | undefined;
  readonly character: Expression | undefined;
  readonly expression: Expression;
}

export interface Cast extends Base<'Cast'> {
  readonly expression: Expression;
  readonly target: TypeName | Missing;
}

export interface Extract extends Base<'Extract'> {
  /** Several words, such as `DAY OF WEEK`, are one name with single spaces. */
  readonly field: Identifier | Missing;
  readonly expression: Expression;
}

export interface Treat extends Base<'Treat'> {
  readonly expression: Expression;
  readonly target: TypeName | Missing;
}

export interface Constructor extends Base<'Constructor'> {
  readonly target: TypeName | Missing;
  readonly args: readonly SelectItem[];
}

/** An infix operator from the registry, such as HQL's CONTAINS or one that a derived grammar adds. */
export interface Infix extends Base<'Infix'> {
  readonly left: Expression;
  readonly negated: boolean;
  readonly operator: string;
  readonly right: Expression;
}

/** A keyword-led expression that a derived grammar adds. */
export interface KeywordExpression extends Base<'KeywordExpression'> {
  readonly keyword: string;
  readonly operands: readonly Expression[];
}

// Conditions

export type ComparisonOperator = '=' | '<>' | '<' | '<=' | '>' | '>=';

/** `!=` and `^=` are read as `<>`. */
export interface Comparison extends Base<'Comparison'> {
  readonly left: Expression;
  readonly operator: ComparisonOperator;
  readonly right: Expression;
}

interface Test<Kind extends string> extends Base<Kind> {
  readonly expression: Expression;
  readonly negated: boolean;
}

export interface Between extends Test<'Between'> {
  readonly lower: Expression;
  readonly upper: Expression;
}

export interface In extends Test<'In'> {
  /** A list, a subquery, a parameter or, in HQL, a collection. */
  readonly source: Expression;
}

export interface Like extends Test<'Like'> {
  readonly operator: 'LIKE' | 'ILIKE' | 'REGEXP' | 'LIKE REGEXP' | 'ILIKE REGEXP';
  readonly pattern: Expression;
  readonly escape: Expression | undefined;
}

export interface Is extends Test<'Is'> {
  /** Undefined when the word after IS is absent. */
  readonly test: 'NULL' | 'EMPTY' | 'TRUE' | 'FALSE' | undefined;
}

export interface DistinctFrom extends Test<'DistinctFrom'> {
  readonly other: Expression;
}

export interface MemberOf extends Test<'MemberOf'> {
  readonly collection: Expression;
}

/** NOT EXISTS is a `Not` around this node. */
export interface Exists extends Base<'Exists'> {
  /** A subquery or, in HQL, a collection. */
  readonly source: Expression;
}

/** The right side of `> ALL (...)`. */
export interface Quantified extends Base<'Quantified'> {
  readonly quantifier: 'ALL' | 'ANY' | 'SOME';
  readonly source: Expression;
}

export interface Not extends Base<'Not'> {
  readonly operand: Expression;
}

export interface Logical extends Base<'Logical'> {
  readonly operator: 'AND' | 'OR';
  readonly operands: readonly Expression[];
}

export type Condition = Comparison | Between | In | Like | Is | DistinctFrom | MemberOf | Exists | Not | Logical;

export type Expression =
  | Condition
  | Path
  | Literal
  | Parameter
  | Star
  | Parenthesized
  | Tuple
  | ValueList
  | ArrayLiteral
  | Subquery
  | Unary
  | Arithmetic
  | Concatenation
  | Duration
  | Subscript
  | Case
  | FunctionCall
  | Aggregate
  | Trim
  | Cast
  | Extract
  | Treat
  | Constructor
  | Infix
  | KeywordExpression
  | Quantified
  | Opaque
  | Missing;

export type Clause =
  | SelectClause
  | FromClause
  | OnClause
  | WhereClause
  | HavingClause
  | StartWithClause
  | ConnectByClause
  | AsOfClause
  | GroupByClause
  | OrderByClause
  | LimitClause
  | OffsetClause
  | FetchClause
  | SetClause
  | ValuesClause;

export type Node =
  | Root
  | Statement
  | Clause
  | Declaration
  | Expression
  | CommonTable
  | SelectItem
  | OrderItem
  | Assignment
  | When
  | Window
  | Frame
  | FrameBound
  | Identifier
  | ImplicitVariable
  | TypeName
  | ErrorNode;

export type NodeKind = Node['kind'];
export type NodeOf<Kind extends NodeKind> = Node & { readonly kind: Kind };

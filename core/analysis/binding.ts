import type { FunctionDefinition, Grammar } from '../grammar/definitions.ts';
import type { Metamodel } from '../schema/metamodel.ts';
import type { Attribute, EntityType, EnumType, Type } from '../schema/types.ts';
import type {
  Aggregate,
  CommonTable,
  Declaration,
  DeleteStatement,
  Expression,
  FunctionCall,
  InsertStatement,
  Node,
  Path,
  Query,
  SelectItem,
  SelectQuery,
  UpdateStatement,
} from '../syntax/nodes.ts';

/** What the binder found out about a tree. Rules, assistance and translation read it and resolve nothing themselves. */
export interface Binding {
  readonly grammar: Grammar;
  readonly metamodel: Metamodel | undefined;
  /** Outer scopes before the ones inside them. */
  readonly scopes: readonly Scope[];
  /** In order of first use. */
  readonly parameters: readonly BoundParameter[];
  /** Of an expression, a select item, a declaration, a type name or one name in a path. */
  typeOf(node: Node): Type;
  /** What its place asks of a parameter or of a name that did not resolve. */
  expectedOf(node: Node): Type;
  referenceOf(path: Path): Reference;
  parameterNamed(name: string): BoundParameter | undefined;
  /** Every declaration has a variable, even a fetch join that names none. */
  variableOf(declaration: Declaration): Variable;
  scopeOf(owner: ScopeOwner): Scope;
  columnsOf(query: Query): readonly ResultColumn[];
  /** For `FUNCTION('name', ...)` too, when the schema declares that name. Undefined for an unknown function. */
  functionOf(call: FunctionCall | Aggregate): FunctionDefinition | undefined;
}

export type ScopeOwner = SelectQuery | UpdateStatement | DeleteStatement | InsertStatement;

export interface Scope {
  readonly owner: ScopeOwner;
  readonly parent: Scope | undefined;
  /** In order of declaration. */
  readonly variables: readonly Variable[];
  /** The same by name, in lower case. */
  readonly byName: Pick<ReadonlyMap<string, Variable>, 'get' | 'has'>;
  /** The calls of aggregate functions in its own clauses. */
  readonly aggregates: readonly (Aggregate | FunctionCall)[];
}

export interface Variable {
  /** As declared; `this` when implicit, and empty for a join that names none. */
  readonly name: string;
  readonly implicit: boolean;
  readonly declaration: Declaration;
  readonly scope: Scope;
  /** For a collection, the type of an element; after TREAT, the subtype. */
  readonly type: Type;
  /** The attribute that it ranges over, unless it ranges over an entity or a subquery. */
  readonly attribute: Attribute | undefined;
  /** Set when it ranges over a subquery or a common table. */
  readonly columns: readonly ResultColumn[] | undefined;
}

export interface ResultColumn {
  /** The result variable, or else the expression as typed. */
  readonly name: string;
  readonly type: Type;
  /** Undefined where there is no SELECT clause; `variable` is then what is selected. */
  readonly item: SelectItem | undefined;
  readonly variable?: Variable;
}

export interface BoundParameter {
  /** Without `:` or `?`. */
  readonly name: string;
  /** A collection type for `IN :list`. */
  readonly type: Type;
  /** The attribute that it is compared with or assigned to, if any. */
  readonly attribute: Attribute | undefined;
}

export type Reference = Navigation | EntityReference | EnumReference | ResultReference | TableReference | Unresolved;

/** A variable or the path's base, then any attributes. HQL's and other providers' shorthands resolve to these too. */
export interface Navigation {
  readonly kind: 'navigation';
  /** Undefined when the path starts at its `base`. */
  readonly variable: Variable | undefined;
  /** Whether the variable is left unsaid, so that the first name is already an attribute. */
  readonly implicit: boolean;
  /** The column of a subquery in FROM that comes between the variable and the attributes. */
  readonly column?: ResultColumn;
  /** An attribute may belong to a subtype of the type before it, where the dialect downcasts by itself. */
  readonly attributes: readonly Attribute[];
  /** HQL's `e.class`, and `e.id` for an id with another name: the last name stands for TYPE or ID of the rest. */
  readonly pseudo?: 'class' | 'id';
  /** False when names are left over that could not be resolved. */
  readonly complete: boolean;
  /** The type that the resolved names lead to. */
  readonly reached: Type;
}

/** An entity in a declaration, or as a type literal. */
export interface EntityReference {
  readonly kind: 'entity';
  readonly entity: EntityType;
}

export interface EnumReference {
  readonly kind: 'enumConstant';
  readonly type: EnumType;
  readonly constant: string;
  /** Whether it is written with the enum's full name, as the specification asks. */
  readonly qualified: boolean;
}

export interface ResultReference {
  readonly kind: 'resultVariable';
  readonly item: SelectItem;
  readonly expression: Expression;
}

export interface TableReference {
  readonly kind: 'commonTable';
  readonly table: CommonTable;
}

export interface Unresolved {
  readonly kind: 'unresolved';
  /** What the path was taken for. Undefined when too little is known to call it wrong. */
  readonly sought?: 'entity' | 'variable' | 'laterVariable' | 'constant' | 'class';
  /** With `constant`, the enum that lacks it. */
  readonly owner?: EnumType;
}

/** The index, among a path's names, of the first that is an attribute. */
export function firstAttributeIndex({ variable, implicit, column }: Navigation): number {
  return (variable && !implicit ? 1 : 0) + (column ? 1 : 0);
}

/** Set when the expression is a path whose names all resolve to a variable and attributes. */
export function navigationOf(binding: Binding, expression: Expression): Navigation | undefined {
  const reference = expression.kind === 'Path' ? binding.referenceOf(expression) : undefined;
  return reference?.kind === 'navigation' && reference.complete && !reference.pseudo ? reference : undefined;
}

/** The attribute that a path ends in. */
export function attributeOf(binding: Binding, expression: Expression): Attribute | undefined {
  return navigationOf(binding, expression)?.attributes.at(-1);
}

/** The variable that a path consists of. */
export function variableNamedBy(binding: Binding, expression: Expression): Variable | undefined {
  const navigation = navigationOf(binding, expression);
  return navigation?.attributes.length === 0 && !navigation.column ? navigation.variable : undefined;
}

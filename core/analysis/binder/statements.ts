import type { Grammar } from '../../grammar/definitions.ts';
import { BASIC } from '../../schema/basic-types.ts';
import type { Metamodel } from '../../schema/metamodel.ts';
import { commonType } from '../../schema/promotion.ts';
import { elementOf, type Type } from '../../schema/types.ts';
import type {
  CommonTable,
  DeleteStatement,
  Expression,
  InsertStatement,
  Ordered,
  ParenthesizedQuery,
  Query,
  SelectClause,
  SelectItem,
  SelectQuery,
  SetOperation,
  Statement,
  UpdateStatement,
  WithQuery,
} from '../../syntax/nodes.ts';
import { attributeOf, type Binding, type ResultColumn, type ScopeOwner } from '../binding.ts';
import { SmallMap } from '../small-map.ts';
import { Binder, type OpenScope } from './binder.ts';
import { declareWithJoins } from './declarations.ts';
import { expectType } from './expectations.ts';
import { bind, bindAs } from './expressions.ts';
import { resolveTarget, setReference } from './paths.ts';

/** Resolves every name of a statement and types every expression. It reports nothing: the rules do. */
export function bindStatement(
  text: string,
  statement: Statement,
  grammar: Grammar,
  metamodel: Metamodel | undefined,
): Binding {
  const b = new Binder(text, grammar, metamodel, bindQuery);
  if (statement.kind === 'UpdateStatement' || statement.kind === 'DeleteStatement') bindBulk(b, statement);
  else if (statement.kind === 'InsertStatement') bindInsert(b, statement);
  else bindQuery(b, statement);
  if (b.parameters.length > 1) b.parameters.sort((first, second) => first.start - second.start);
  return b;
}

function openScope(b: Binder, owner: ScopeOwner): OpenScope {
  const scope: OpenScope = {
    owner,
    parent: b.scope,
    variables: [],
    aggregates: [],
    byName: new SmallMap(),
    results: undefined,
    ordering: false,
  };
  b.scopes.push(scope);
  b.scope = scope;
  return scope;
}

function bindQuery(b: Binder, query: Query): readonly ResultColumn[] {
  const columns = columnsAfterBinding(b, query);
  b.columns.set(query, columns);
  return columns;
}

function columnsAfterBinding(b: Binder, query: Query): readonly ResultColumn[] {
  switch (query.kind) {
    case 'SelectQuery':
      return bindSelect(b, query);
    case 'SetOperation':
      return bindSetOperation(b, query);
    case 'ParenthesizedQuery':
      return bindParenthesized(b, query);
    case 'WithQuery':
      return bindWith(b, query);
    case 'Missing':
      return [];
  }
}

function bindSelect(b: Binder, query: SelectQuery): readonly ResultColumn[] {
  const scope = openScope(b, query);
  if (query.from) for (const declaration of query.from.declarations) declareWithJoins(b, scope, declaration);
  const columns = query.select ? selectedColumns(b, scope, query.select) : impliedColumns(scope);
  bindAs(b, query.startWith?.condition, BASIC.Boolean);
  if (query.connectBy) bind(b, query.connectBy.expression);
  bindAs(b, query.asOf?.expression, query.asOf?.unit === 'SCN' ? BASIC.Long : BASIC.Timestamp);
  bindAs(b, query.where?.condition, BASIC.Boolean);
  if (query.groupBy) for (const item of query.groupBy.items) bind(b, item);
  bindAs(b, query.having?.condition, BASIC.Boolean);
  if (query.orderSiblingsBy) for (const item of query.orderSiblingsBy.items) bind(b, item.expression);
  bindOrdering(b, scope, query);
  b.scope = scope.parent;
  return columns;
}

function selectedColumns(b: Binder, scope: OpenScope, { items }: SelectClause): ResultColumn[] {
  const columns = items.map((item): ResultColumn => {
    const { expression, alias } = item;
    const name = alias?.kind === 'Identifier' ? alias.name : b.text.slice(expression.start, expression.end);
    // Providers read a selected collection as a join to its elements.
    return { name, type: b.setType(item, elementOf(bind(b, expression))), item };
  });
  for (const item of items) declareResult(b, scope, item);
  return columns;
}

function declareResult(b: Binder, scope: OpenScope, item: SelectItem): void {
  const { expression, alias } = item;
  if (expression.kind === 'Constructor') for (const argument of expression.args) declareResult(b, scope, argument);
  if (alias?.kind !== 'Identifier') return;
  scope.results ??= new SmallMap();
  scope.results.set(alias.name.toLowerCase(), item);
  b.setType(alias, b.typeOf(item));
}

/** Without SELECT, a query returns the entities that FROM lists. */
function impliedColumns({ variables }: OpenScope): ResultColumn[] {
  return variables
    .filter(({ declaration }) => declaration.kind === 'RangeDeclaration')
    .map((variable) => ({ name: variable.name, type: variable.type, item: undefined, variable }));
}

function bindOrdering(b: Binder, scope: OpenScope | undefined, { orderBy, limit, offset, fetch }: Ordered): void {
  if (orderBy) {
    if (scope) scope.ordering = true;
    for (const item of orderBy.items) bind(b, item.expression);
  }
  bindAs(b, limit?.count, BASIC.Integer);
  bindAs(b, offset?.count, BASIC.Integer);
  bindAs(b, fetch?.count, BASIC.Integer);
}

function bindSetOperation(b: Binder, { operands }: SetOperation): readonly ResultColumn[] {
  const outer = b.leadingResults;
  const firstScope = b.scopes.length;
  const all = operands.map((operand) => {
    b.leadingResults = outer ?? b.scopes[firstScope]?.results;
    return bindQuery(b, operand);
  });
  b.leadingResults = outer;
  const [first = []] = all;
  // The columns of a query with more or fewer of them do not line up with the first's.
  const aligned = all.filter((columns) => columns.length === first.length);
  return first.map((column, index) => {
    const types = aligned.map((columns) => (columns[index] as ResultColumn).type);
    return types.every((type) => type === column.type) ? column : { ...column, type: commonType(types) };
  });
}

/** ORDER BY after parentheses sees the names of the first query inside them. */
function bindParenthesized(b: Binder, query: ParenthesizedQuery): readonly ResultColumn[] {
  const outer = b.scope;
  const firstInside = b.scopes.length;
  const columns = bindQuery(b, query.query);
  b.scope = b.scopes[firstInside] ?? outer;
  bindOrdering(b, b.scopes[firstInside], query);
  b.scope = outer;
  return columns;
}

function bindWith(b: Binder, { tables, query }: WithQuery): readonly ResultColumn[] {
  const outer = b.tables;
  const visible = new Map<string, CommonTable>();
  b.tables = [visible, ...outer];
  for (const table of tables) {
    if (table.name.kind === 'Identifier') visible.set(table.name.name.toLowerCase(), table);
    bind(b, table.subquery);
  }
  const columns = bindQuery(b, query);
  b.tables = outer;
  return columns;
}

function bindTarget(b: Binder, target: Expression): Type {
  return target.kind === 'Path' && !target.base ? setReference(b, target, resolveTarget(b, target)) : bind(b, target);
}

function expectAssignable(b: Binder, target: Expression | undefined, value: Expression | undefined): void {
  if (target && value) expectType(b, value, b.typeOf(target), attributeOf(b, target));
}

function bindBulk(b: Binder, statement: UpdateStatement | DeleteStatement): void {
  declareWithJoins(b, openScope(b, statement), statement.target);
  const assignments =
    statement.kind === 'UpdateStatement' && statement.set.kind === 'SetClause' ? statement.set.assignments : [];
  for (const assignment of assignments) {
    if (assignment.kind === 'Missing') continue;
    bindTarget(b, assignment.target);
    bind(b, assignment.value);
    expectAssignable(b, assignment.target, assignment.value);
  }
  bindAs(b, statement.where?.condition, BASIC.Boolean);
}

function bindInsert(b: Binder, statement: InsertStatement): void {
  const { target, fields, source } = statement;
  declareWithJoins(b, openScope(b, statement), target);
  const targets = fields.kind === 'ValueList' ? fields.items : [];
  for (const field of targets) bindTarget(b, field);
  // The new rows are not visible to their own source.
  b.scope = undefined;
  if (source.kind !== 'ValuesClause') {
    for (const [index, { item }] of bindQuery(b, source).entries())
      expectAssignable(b, targets[index], item?.expression);
    return;
  }
  for (const row of source.rows) {
    bind(b, row);
    if (row.kind === 'ValueList')
      for (const [index, value] of row.items.entries()) expectAssignable(b, targets[index], value);
  }
}

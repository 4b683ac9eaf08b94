import type { Span } from '../../problem.ts';
import type { SqlText } from '../conversion.ts';
import type { SqlType, SqlTypeName } from '../scalars.ts';
import type { Operator, Query, Select, Sql, TableReference } from './nodes.ts';

export const NULL: Sql = { kind: 'keyword', word: 'NULL' };
export const TRUE: Sql = { kind: 'keyword', word: 'TRUE' };
export const FALSE: Sql = { kind: 'keyword', word: 'FALSE' };
export const STAR: Sql = { kind: 'keyword', word: '*' };

export function column(table: string | undefined, name: string): Sql {
  return { kind: 'column', table, name };
}

export function table(name: string, alias?: string): TableReference {
  return { kind: 'table', name, alias };
}

export function number(digits: number | bigint | string): Sql {
  return { kind: 'number', digits: String(digits) };
}

export function string(text: string, type?: SqlTypeName): Sql {
  return { kind: 'string', text, type };
}

/** A value that is sent beside the statement. */
export function bound(text: SqlText, type?: SqlTypeName): Sql {
  return { kind: 'parameter', slot: { kind: 'value', text, type } };
}

export function call(name: string, ...args: Sql[]): Sql {
  return { kind: 'call', name: [name], args };
}

export function cast(operand: Sql, type: SqlType | SqlTypeName): Sql {
  return { kind: 'cast', operand, type: typeof type === 'string' ? { name: type } : type };
}

export function binary(left: Sql, operator: Operator, right: Sql): Sql {
  return { kind: 'chain', operands: [left, right], operators: [operator] };
}

export function chain(operator: Operator, operands: readonly Sql[]): Sql {
  const [only] = operands;
  if (only && operands.length === 1) return only;
  return { kind: 'chain', operands, operators: operands.slice(1).map(() => operator) };
}

const MAX_RUN = 20;

/** For an associative operator. PostgreSQL nests a chain as deep as it is long, so a long one is put in groups. */
export function shallowChain(operator: Operator, operands: readonly Sql[]): Sql {
  if (operands.length <= MAX_RUN) return chain(operator, operands);
  const runs = Array.from({ length: Math.ceil(operands.length / MAX_RUN) }, (_, at) =>
    operands.slice(at * MAX_RUN, (at + 1) * MAX_RUN),
  );
  return shallowChain(
    operator,
    runs.map((run) => chain(operator, run)),
  );
}

/** All of the conditions; undefined when there is none. */
export function allOf(conditions: readonly (Sql | undefined)[]): Sql | undefined {
  const operands = conditions.flatMap((condition) =>
    condition?.kind === 'chain' && condition.operators[0] === 'AND' ? condition.operands : (condition ?? []),
  );
  return operands.length > 0 ? chain('AND', operands) : undefined;
}

export function and(...conditions: (Sql | undefined)[]): Sql {
  return allOf(conditions) ?? TRUE;
}

export function not(operand: Sql): Sql {
  return { kind: 'prefix', operator: 'NOT', operand };
}

export function isNull(operand: Sql, negated = false): Sql {
  return { kind: 'is', operand, test: 'NULL', negated };
}

/** One value as it is, and several as a row. */
export function row(items: readonly Sql[]): Sql {
  const [only] = items;
  return only && items.length === 1 ? only : { kind: 'row', items };
}

/** Each on the left equals the one at its place on the right. */
export function pairwiseEqual(left: readonly Sql[], right: readonly Sql[]): Sql[] {
  return left.map((value, at) => binary(value, '=', right[at] ?? NULL));
}

export function isIn(operand: Sql, items: readonly Sql[]): Sql {
  const [only] = items;
  if (!only) return FALSE;
  if (items.length === 1) return binary(operand, '=', only);
  return { kind: 'in', operand, negated: false, list: inList(items) };
}

const MAX_LISTED_ROWS = 20;

/** PostgreSQL turns a list of rows into nested ORs, so a long one is given as VALUES. */
export function inList(items: readonly Sql[]): Sql {
  const rows = items.length > MAX_LISTED_ROWS ? items.flatMap((item) => (item.kind === 'row' ? [item.items] : [])) : [];
  return rows.length > 0 ? subquery({ kind: 'values', rows }) : { kind: 'row', items };
}

export function subquery(query: Query): Sql {
  return { kind: 'subquery', query };
}

/** `result` where `condition` holds, and null elsewhere. */
export function when(condition: Sql, result: Sql, otherwise?: Sql): Sql {
  return { kind: 'case', branches: [{ when: condition, result }], otherwise };
}

export function select(values: readonly Sql[], rest: Omit<Select, 'kind' | 'items'> = {}): Select {
  return { kind: 'select', items: values.map((value) => ({ value })), ...rest };
}

export function from<Node extends { readonly source?: Span }>({ start, end }: Span, node: Node): Node {
  return { ...node, source: { start, end } };
}

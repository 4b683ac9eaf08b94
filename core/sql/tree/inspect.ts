import type { ColumnReference, FromItem, Query, Sql } from './nodes.ts';

/** The tree is plain data, so the objects inside a node are its parts, except for these. */
const NOT_PARTS = new Set(['source', 'slot']);

function partsOf(node: object): object[] {
  return Object.entries(node).flatMap(([name, part]) =>
    typeof part === 'object' && part && !NOT_PARTS.has(name) ? [part] : [],
  );
}

/** Visits every expression in the node; `false` skips what is inside one. */
export function visitSql(node: object, visit: (node: Sql) => boolean): void {
  if ('kind' in node && !visit(node as Sql)) return;
  for (const part of partsOf(node)) visitSql(part, visit);
}

export function columnsIn(node: object, enters: (node: Sql) => boolean = () => true): ColumnReference[] {
  const columns: ColumnReference[] = [];
  visitSql(node, (inner) => {
    if (inner.kind === 'column') columns.push(inner);
    return enters(inner);
  });
  return columns;
}

const sizes = new WeakMap<object, number>();

/** The number of parts as printed: one that stands in two places counts twice, though it is visited once. */
export function sizeOf(node: object): number {
  const size = sizes.get(node) ?? partsOf(node).reduce((sum: number, part) => sum + sizeOf(part), 1);
  sizes.set(node, size);
  return size;
}

/** A nested query takes about as much of PostgreSQL's stack as this many operators. */
const QUERY_DEPTH = 2;

/** How deep PostgreSQL's own tree of it is. It keeps AND, OR and a plain IN list flat, and nests other chains. */
export function depthOf(node: object): number {
  return (
    partsOf(node).reduce((deepest: number, part) => Math.max(deepest, depthOf(part)), 0) +
    levelsOf(node as Sql | Query | FromItem)
  );
}

function levelsOf(node: Sql | Query | FromItem): number {
  switch (node.kind) {
    case 'chain':
      return node.operators[0] === 'AND' || node.operators[0] === 'OR' ? 1 : node.operators.length;
    case 'setOperation':
      return node.operators.length;
    case 'in':
      return node.operand.kind === 'row' && node.list.kind === 'row' ? node.list.items.length : 1;
    case 'joined':
      return node.joins.length / 2;
    case 'select':
      return QUERY_DEPTH;
    default:
      return node.kind ? 1 : 0;
  }
}

const slotNumbers = new WeakMap<object, number>();
let slotCount = 0;

function slotNumber(slot: object): number {
  if (!slotNumbers.has(slot)) slotNumbers.set(slot, ++slotCount);
  return slotNumbers.get(slot) ?? 0;
}

/** Equal for expressions that print the same. */
export function signatureOf(sql: Sql | readonly Sql[]): string {
  return JSON.stringify(sql, (name, part) =>
    name === 'source' ? undefined : name === 'slot' ? slotNumber(part) : part,
  );
}

export function isConstant({ kind }: Sql): boolean {
  return kind === 'number' || kind === 'string' || kind === 'keyword';
}

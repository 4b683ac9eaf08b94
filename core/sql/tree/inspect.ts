import type { ColumnReference, Sql } from './nodes.ts';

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

import { cell, hasChildren, hasFlag, type Outline, ROOT, rowCount } from './outline.ts';

/** Which nodes are open. It goes by their ids, so it outlives edits. */
export interface Expansion {
  readonly start: 'usual' | 'all' | 'none';
  readonly exceptions: ReadonlyMap<number, boolean>;
}

export function expansionOf(start: Expansion['start']): Expansion {
  return { start, exceptions: new Map() };
}

export function isOpen(outline: Outline, { start, exceptions }: Expansion, row: number): boolean {
  if (!hasChildren(outline, row)) return false;
  const atFirst = start === 'usual' ? !hasFlag(outline, row, 'plain') : start === 'all';
  return exceptions.get(cell(outline, row, 'id')) ?? atFirst;
}

export function withOpen(outline: Outline, expansion: Expansion, rows: readonly number[], open: boolean): Expansion {
  const changed = rows.filter((row) => isOpen(outline, expansion, row) !== open);
  if (changed.length === 0) return expansion;
  const added = changed.map((row) => [cell(outline, row, 'id'), open] as const);
  return { ...expansion, exceptions: new Map([...expansion.exceptions, ...added]) };
}

/** The rows that no closed node hides. The root is not shown. */
export function shownRows(outline: Outline, expansion: Expansion): number[] {
  const rows = [];
  for (let row = ROOT + 1; row < rowCount(outline); ) {
    rows.push(row);
    row = isOpen(outline, expansion, row) ? row + 1 : cell(outline, row, 'next');
  }
  return rows;
}

import type { Span } from '../../core/problem.ts';
import type { NodeKind } from '../../core/syntax/nodes.ts';

/**
 * A syntax tree as the page shows it: a row of numbers for each node, parents before their children, and the root at 0.
 * Thousands of nodes cross from the worker in this form at no cost to the main thread.
 */
export interface Outline {
  readonly cells: Int32Array;
  /** The texts that cells refer to by index. */
  readonly words: readonly string[];
}

export const COLUMNS = {
  /** Stays the same through edits that leave the way from the root to the node alone. */
  id: 0,
  start: 1,
  end: 2,
  parent: 3,
  /** The row after the node's last descendant. */
  next: 4,
  depth: 5,
  /** Its index in `parts(parent)`, or -1 for a node that only the outline has. */
  part: 6,
  /** Its place among the rows of its parent, from 1, and their number. */
  position: 7,
  siblings: 8,
  flags: 9,
  kind: 10,
  role: 11,
  type: 12,
  /** Shown in place of its text, for a node that has none. */
  note: 13,
} as const;

export const ROW_WIDTH = Object.keys(COLUMNS).length;

export const FLAGS = {
  error: 1,
  warning: 2,
  /** An error lies in it or below it. */
  holdsError: 4,
  /** It is implied by the text, not written in it. */
  virtual: 8,
  /** Its children say nothing that its own row does not, so it starts out collapsed. */
  plain: 16,
} as const;

export const ROOT = 0;

/** A node of the syntax tree, as panels under the tree get it. */
export interface SelectedNode extends Span {
  readonly kind: NodeKind;
  /** Its name in its parent. */
  readonly role: string;
  /** Empty where it has none. */
  readonly type: string;
  /** Leads to it from the root: at each step an index into `parts(node)`. */
  readonly path: readonly number[];
}

export function rowCount({ cells }: Outline): number {
  return cells.length / ROW_WIDTH;
}

export function cell({ cells }: Outline, row: number, column: keyof typeof COLUMNS): number {
  return cells[row * ROW_WIDTH + COLUMNS[column]] ?? 0;
}

export function word(outline: Outline, row: number, column: 'kind' | 'role' | 'type' | 'note'): string {
  return outline.words[cell(outline, row, column)] ?? '';
}

export function hasFlag(outline: Outline, row: number, flag: keyof typeof FLAGS): boolean {
  return (cell(outline, row, 'flags') & FLAGS[flag]) !== 0;
}

export function hasChildren(outline: Outline, row: number): boolean {
  return cell(outline, row, 'next') > row + 1;
}

export function spanAt(outline: Outline, row: number): Span {
  return { start: cell(outline, row, 'start'), end: cell(outline, row, 'end') };
}

/** The nearest first, without the root. */
export function ancestorsOf(outline: Outline, row: number): number[] {
  const ancestors = [];
  for (let at = cell(outline, row, 'parent'); at > ROOT; at = cell(outline, at, 'parent')) ancestors.push(at);
  return ancestors;
}

export function findRow(outline: Outline, id: number): number | undefined {
  for (let row = ROOT + 1; row < rowCount(outline); row++) if (cell(outline, row, 'id') === id) return row;
  return undefined;
}

/** The innermost node around a span, or the root. It looks inside only those nodes that `enters` allows. */
export function rowAround(outline: Outline, { start, end }: Span, enters: (row: number) => boolean): number {
  let found = ROOT;
  for (let parent = -1; found !== parent && (found === ROOT || enters(found)); ) {
    parent = found;
    // Of two nodes that meet at a cursor, the later one wins.
    for (let row = parent + 1; row < cell(outline, parent, 'next'); row = cell(outline, row, 'next')) {
      if (cell(outline, row, 'start') > start) break;
      if (end <= cell(outline, row, 'end') && !hasFlag(outline, row, 'virtual')) found = row;
    }
  }
  return found;
}

/** A row that the syntax tree itself does not have stands for its parent. */
export function selectedNodeAt(outline: Outline, row: number): SelectedNode {
  if (cell(outline, row, 'part') < 0) return selectedNodeAt(outline, cell(outline, row, 'parent'));
  return {
    ...spanAt(outline, row),
    kind: word(outline, row, 'kind') as NodeKind,
    role: word(outline, row, 'role'),
    type: word(outline, row, 'type'),
    path: [row, ...ancestorsOf(outline, row)].reverse().map((step) => cell(outline, step, 'part')),
  };
}

export interface Cursor {
  readonly row: number;
  readonly column: number;
  /** The other end of the selected rows. */
  readonly anchor: number;
}

export const FIRST_CELL: Cursor = { row: 0, column: 0, anchor: 0 };

interface Extent {
  readonly rows: number;
  readonly columns: number;
  /** The rows in view. */
  readonly page: number;
}

type Key = Pick<KeyboardEvent, 'key' | 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>;

/** Where a key takes the cursor; undefined for a key that is not for moving. */
export function movedCursor(
  cursor: Cursor,
  { key, shiftKey, ctrlKey, metaKey, altKey }: Key,
  extent: Extent,
): Cursor | undefined {
  const far = Number.POSITIVE_INFINITY;
  const step = ctrlKey || metaKey ? far : 1;
  const moves = new Map([
    ['ArrowUp', [-step, 0]],
    ['ArrowDown', [step, 0]],
    ['ArrowLeft', [0, -step]],
    ['ArrowRight', [0, step]],
    ['PageUp', [-extent.page, 0]],
    ['PageDown', [extent.page, 0]],
    ['Home', [step === far ? -far : 0, -far]],
    ['End', [step === far ? far : 0, far]],
  ]);
  const [down, right] = moves.get(key) ?? [];
  if (down === undefined || right === undefined || altKey) return undefined;
  const moved = within(
    { ...cursor, row: cursor.row + down, column: cursor.column + right },
    extent.rows,
    extent.columns,
  );
  return shiftKey ? moved : { ...moved, anchor: moved.row };
}

/** The nearest cursor in a grid of this size. */
export function within({ row, column, anchor }: Cursor, rows: number, columns: number): Cursor {
  const clamp = (index: number, count: number) => Math.max(0, Math.min(index, count - 1));
  return { row: clamp(row, rows), column: clamp(column, columns), anchor: clamp(anchor, rows) };
}

/** Enough rows to judge how wide a column should be. */
const SAMPLED_ROWS = 200;

/** The longest text among a column's first rows and its last, which has the highest id. */
export function longestText(rowCount: number, textOf: (row: number) => string): number {
  const sampled = Array.from({ length: Math.min(rowCount, SAMPLED_ROWS) }, (_, row) => textOf(row).length);
  return Math.max(0, ...sampled, rowCount > 0 ? textOf(rowCount - 1).length : 0);
}

/** biome-ignore-all lint/a11y: a virtual grid cannot be a table element, and takes the focus and the keys for its cells. */
/** biome-ignore-all lint/suspicious/noArrayIndexKey: a column is its position, and two may share a name. */
import { type KeyboardEvent, type MouseEvent, type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { copyText } from '../ui/transfer.ts';
import { useVisibleRows } from '../ui/useVisibleRows.ts';
import styles from './Grid.module.css';
import { type Cursor, movedCursor } from './grid-cursor.ts';

interface GridColumn {
  readonly name: string;
  readonly type?: string;
  readonly numeric?: boolean;
  /** The length of its longest text. */
  readonly length: number;
}

interface GridProps {
  readonly label: string;
  readonly columns: readonly GridColumn[];
  readonly rowCount: number;
  readonly renderCell: (row: number, column: number) => ReactNode;
  /** What Ctrl+C copies. */
  readonly textOf: (row: number, column: number) => string;
  readonly cursor: Cursor;
  readonly onCursor: (cursor: Cursor) => void;
  /** Whether Shift selects a range of rows. */
  readonly selectsRows?: boolean;
  readonly opensOn?: 'click' | 'doubleClick';
  /** Also called for Enter. */
  readonly onOpen?: (cursor: Cursor, cell: Element) => void;
  /** For the keys that the grid has no use for. */
  readonly onKey?: (event: KeyboardEvent) => void;
}

const ROW_HEIGHT = 24;
const HEADER_HEIGHT = 26;
const COLUMN_LENGTHS = { least: 4, most: 48 };

/** A table that renders only the rows in view. The focus stays on the table, so it survives scrolling. */
export function Grid(props: GridProps) {
  const { label, columns, rowCount, renderCell, textOf, cursor, onCursor, selectsRows, opensOn, onOpen, onKey } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const cursorId = useId();
  const { start, end } = useVisibleRows(scroller, rowCount, ROW_HEIGHT);
  const inView = Array.from({ length: end - start }, (_, index) => start + index);
  const rows =
    cursor.row >= rowCount || inView.includes(cursor.row) ? inView : [...inView, cursor.row].sort((a, b) => a - b);
  const numberLength = String(rowCount).length;

  useLayoutEffect(() => {
    if (scroller.current) reveal(scroller.current, cursor.row, cursor.column);
  }, [cursor.row, cursor.column]);

  const moveTo = (next: Cursor) => onCursor(selectsRows ? next : { ...next, anchor: next.row });
  const handleKey = (event: KeyboardEvent<HTMLElement>) => {
    if (event.target !== event.currentTarget || rowCount === 0) return;
    const page = Math.max(1, Math.floor(event.currentTarget.clientHeight / ROW_HEIGHT) - 2);
    const next = movedCursor(cursor, event, { rows: rowCount, columns: columns.length, page });
    const command = event.ctrlKey || event.metaKey;
    const cell = document.getElementById(cursorId);
    if (next) moveTo(next);
    else if (event.key === 'Enter' && !command && cell) onOpen?.(cursor, cell);
    else if (event.key === 'c' && command && getSelection()?.isCollapsed)
      void copyText(textOf(cursor.row, cursor.column), 'Value');
    else return onKey?.(event);
    event.preventDefault();
  };
  const handlePointer = (event: MouseEvent, row: number, column: number) => {
    if (event.target instanceof HTMLInputElement) return;
    const next = { row, column, anchor: event.shiftKey ? cursor.anchor : row };
    moveTo(next);
    if (event.detail >= (opensOn === 'click' ? 1 : 2)) onOpen?.(next, event.currentTarget);
  };

  return (
    <div
      ref={scroller}
      role="grid"
      aria-label={label}
      aria-rowcount={rowCount + 1}
      aria-multiselectable={selectsRows}
      aria-activedescendant={cursor.row < rowCount ? cursorId : undefined}
      tabIndex={0}
      className={styles.grid}
      onKeyDown={handleKey}
    >
      <div
        role="rowgroup"
        className={styles.sheet}
        style={{
          height: HEADER_HEIGHT + rowCount * ROW_HEIGHT,
          gridTemplateColumns: templateOf(columns, numberLength),
        }}
      >
        <div role="row" aria-rowindex={1} className={styles.header} style={{ height: HEADER_HEIGHT }}>
          <span className={styles.number} aria-hidden />
          {columns.map(({ name, type, numeric }, index) => (
            <div
              key={index}
              role="columnheader"
              data-numeric={numeric || undefined}
              title={type ? `${name}: ${type}` : name}
            >
              <b>{name}</b> {type && <small>{type}</small>}
            </div>
          ))}
        </div>
        {rows.map((row) => (
          <div
            key={row}
            role="row"
            aria-rowindex={row + 2}
            aria-selected={selectsRows && (row - cursor.anchor) * (row - cursor.row) <= 0}
            className={styles.row}
            style={{ height: ROW_HEIGHT, translate: `0 ${row * ROW_HEIGHT}px` }}
          >
            <span className={styles.number} aria-hidden data-number={row + 1} />
            {columns.map(({ numeric }, column) => {
              const current = row === cursor.row && column === cursor.column;
              return (
                <div
                  key={column}
                  id={current ? cursorId : undefined}
                  role="gridcell"
                  data-current={current || undefined}
                  data-numeric={numeric || undefined}
                  onClick={(event) => handlePointer(event, row, column)}
                >
                  {renderCell(row, column)}
                </div>
              );
            })}
          </div>
        ))}
      </div>
    </div>
  );
}

/** The face has a fixed width, so lengths give widths without measuring rows that are not rendered. */
function templateOf(columns: readonly GridColumn[], numberLength: number): string {
  const widths = columns.map(({ name, type = '', length }) => {
    const wanted = Math.max(length, name.length + type.length * 0.85 + 1.6, COLUMN_LENGTHS.least);
    const width = `calc(${Math.min(wanted, COLUMN_LENGTHS.most)}ch + 22px)`;
    return wanted > COLUMN_LENGTHS.most ? `minmax(${width}, 100fr)` : width;
  });
  return `calc(${Math.max(numberLength, 2)}ch + 16px) ${widths.join(' ')} 1fr`;
}

/** Unlike `scrollIntoView`, this never scrolls a page that embeds the grid. */
function reveal(scroller: HTMLElement, row: number, column: number): void {
  const top = row * ROW_HEIGHT;
  const lowest = top + ROW_HEIGHT + HEADER_HEIGHT - scroller.clientHeight;
  scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, lowest));
  const headers = scroller.querySelectorAll<HTMLElement>('[role=columnheader]');
  const [first, header] = [headers[0], headers[column]];
  if (!first || !header) return;
  const rightmost = header.offsetLeft + header.offsetWidth - scroller.clientWidth;
  scroller.scrollLeft = Math.min(header.offsetLeft - first.offsetLeft, Math.max(scroller.scrollLeft, rightmost));
}

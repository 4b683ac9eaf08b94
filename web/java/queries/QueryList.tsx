import { type KeyboardEvent, useId, useRef, useState } from 'react';
import type { FoundQuery } from '../../../core/java/queries/found-query.ts';
import { useVisibleRows } from '../../ui/useVisibleRows.ts';
import styles from './ProjectQueries.module.css';
import { QueryRow, type Row } from './QueryRow.tsx';

const ROW_HEIGHT = 62;

const STEPS = new Map(
  Object.entries({ ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8, End: Infinity, Home: -Infinity }),
);

interface QueryListProps {
  readonly rows: readonly Row[];
  readonly opened: FoundQuery | undefined;
  readonly onOpen: (query: FoundQuery) => void;
}

/** A list box that renders only the rows in view; react-aria's builds a node for each of thousands. */
export function QueryList({ rows, opened, onOpen }: QueryListProps) {
  const idPrefix = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const { start, end } = useVisibleRows(scroller, rows.length, ROW_HEIGHT);
  const [activeQuery, setActiveQuery] = useState<FoundQuery>();
  const active = Math.max(
    0,
    rows.findIndex(({ query }) => query === activeQuery),
  );

  const open = (row: Row | undefined) => {
    setActiveQuery(row?.query);
    if (row) onOpen(row.query);
  };
  const moveTo = (index: number, element: HTMLElement) => {
    setActiveQuery(rows[index]?.query);
    const top = index * ROW_HEIGHT;
    element.scrollTop = Math.min(top, Math.max(top + 1.2 * ROW_HEIGHT - element.clientHeight, element.scrollTop));
  };
  const onKeyDown = (event: KeyboardEvent<HTMLElement>) => {
    const step = STEPS.get(event.key);
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (step) moveTo(Math.max(0, Math.min(rows.length - 1, active + step)), event.currentTarget);
    else if (event.key === 'Enter' || event.key === ' ') open(rows[active]);
    else return;
    event.preventDefault();
  };

  return (
    <div
      ref={scroller}
      role="listbox"
      aria-label="Project queries"
      aria-activedescendant={active >= start && active < end ? idPrefix + active : undefined}
      tabIndex={0}
      className={styles.list}
      onKeyDown={onKeyDown}
    >
      <div className={styles.rows} style={{ height: rows.length * ROW_HEIGHT }}>
        {rows.slice(start, end).map((row, offset) => {
          const index = start + offset;
          return (
            // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the list has the focus and takes the keys
            <div
              key={index}
              id={idPrefix + index}
              role="option"
              aria-selected={row.query === opened}
              aria-posinset={index + 1}
              aria-setsize={rows.length}
              data-active={index === active || undefined}
              className={styles.row}
              style={{ top: index * ROW_HEIGHT, height: ROW_HEIGHT }}
              onClick={() => open(row)}
            >
              <QueryRow {...row} />
            </div>
          );
        })}
      </div>
    </div>
  );
}

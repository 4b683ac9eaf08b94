import { useMemo, useRef, useState } from 'react';
import { Dialog } from 'react-aria-components';
import { cellText, type EntityResolver, entityResolver, isEntityCell, partsOf } from '../../core/data/cells.ts';
import type { Cell } from '../../core/data/dataset.ts';
import { isNumericType, type ResultTable } from '../../core/data/result-table.ts';
import { metamodelOf } from '../../core/schema/metamodel.ts';
import type { Model } from '../database/protocol.ts';
import { Popover } from '../ui/Popover.tsx';
import styles from './CellView.module.css';
import { CellDetails, CellView, Chevron, shownText } from './CellView.tsx';
import { Grid } from './Grid.tsx';
import { type Cursor, FIRST_CELL, longestText, within } from './grid-cursor.ts';

const CHEVRON_LENGTH = 2;

interface ResultGridProps extends ResultTable {
  readonly label: string;
  /** What the query ran on. With it, an entity opens into its collections and its associations too. */
  readonly model?: Model;
}

/** Fills a flex column, and is as high as its rows where it has the room. */
export function ResultGrid({ label, columns, rows, model }: ResultGridProps) {
  const [cursor, setCursor] = useState(FIRST_CELL);
  const [opened, setOpened] = useState<Cell>(null);
  const anchor = useRef<Element>(null);
  const { schema, data } = model ?? {};
  const resolve = useMemo<EntityResolver>(
    () => (schema && data ? entityResolver(metamodelOf(schema), data) : (cell) => cell),
    [schema, data],
  );
  const gridColumns = useMemo(
    () =>
      columns.map(({ name, type }, column) => ({
        name,
        type,
        numeric: isNumericType(type),
        length:
          longestText(rows.length, (row) => shownText(rows[row]?.[column] ?? null)) +
          (partsOf(rows[0]?.[column] ?? null).length > 0 ? CHEVRON_LENGTH : 0),
      })),
    [columns, rows],
  );
  const cellAt = (row: number, column: number) => rows[row]?.[column] ?? null;
  const open = ({ row, column }: Cursor, element: Element) => {
    const given = cellAt(row, column);
    const cell = isEntityCell(given) ? resolve(given) : given;
    const isCut = element.scrollWidth > element.clientWidth || cellText(cell).includes('\n');
    anchor.current = element;
    if (isCut || partsOf(cell).length > 0) setOpened(cell);
  };

  return (
    <>
      <Grid
        label={label}
        columns={gridColumns}
        rowCount={rows.length}
        cursor={within(cursor, rows.length, columns.length)}
        onCursor={setCursor}
        opensOn="click"
        onOpen={open}
        textOf={(row, column) => cellText(cellAt(row, column))}
        renderCell={(row, column) => (
          <>
            {partsOf(cellAt(row, column)).length > 0 && <Chevron />}
            <CellView cell={cellAt(row, column)} />
          </>
        )}
      />
      <Popover
        triggerRef={anchor}
        isOpen={opened !== null}
        onOpenChange={() => setOpened(null)}
        placement="bottom start"
      >
        <Dialog aria-label={isEntityCell(opened) ? cellText(opened) : 'Value'} className={styles.details}>
          {isEntityCell(opened) && <h3 className={styles.entity}>{cellText(opened)}</h3>}
          <CellDetails cell={opened} resolve={resolve} />
        </Dialog>
      </Popover>
    </>
  );
}

import { useMemo, useState } from 'react';
import { attributesOf, cellOf, cellText } from '../../core/data/cells.ts';
import type { Cell, Row } from '../../core/data/dataset.ts';
import type { RowChange } from '../../core/data/diff.ts';
import { idOf } from '../../core/data/keys.ts';
import { layoutOf, valueAtPath } from '../../core/data/layout.ts';
import { type Metamodel, metamodelOf } from '../../core/schema/metamodel.ts';
import type { Model } from '../database/protocol.ts';
import { Badge } from '../ui/Badge.tsx';
import { CellView, shownText } from './CellView.tsx';
import { Grid } from './Grid.tsx';
import { FIRST_CELL, longestText, within } from './grid-cursor.ts';
import styles from './Results.module.css';

const VERDICTS = { updated: 'info', deleted: 'error', inserted: 'success' } as const;
/** The verdict and the row come before the attributes. */
const FIXED_COLUMNS = ['change', 'row'];

/** A row for each entity that a statement changed, and a column for each attribute that it changed in any. */
export function ChangeGrid({ changes, model }: { readonly changes: readonly RowChange[]; readonly model: Model }) {
  const [cursor, setCursor] = useState(FIRST_CELL);
  const metamodel = metamodelOf(model.schema);
  const { names, lines, textOf, columns } = useMemo(() => {
    const names = [...new Set(changes.flatMap(({ changed }) => changed))];
    const lines = changes.map((change) => lineOf(metamodel, change));
    const textOf = (row: number, column: number) => {
      const { verdict = '', subject = null, values } = lines[row] ?? {};
      if (column < FIXED_COLUMNS.length) return column === 0 ? `${verdict} ` : shownText(subject);
      return (
        values
          ?.get(names[column - FIXED_COLUMNS.length] ?? '')
          ?.map(cellText)
          .join(' → ') ?? ''
      );
    };
    const columns = [...FIXED_COLUMNS, ...names].map((name, column) => ({
      name,
      length: longestText(lines.length, (row) => textOf(row, column)) + 1,
    }));
    return { names, lines, textOf, columns };
  }, [changes, metamodel]);

  const renderCell = (row: number, column: number) => {
    const line = lines[row];
    if (!line) return null;
    if (column === 0) return <Badge tone={VERDICTS[line.verdict]}>{line.verdict}</Badge>;
    if (column === 1) return <CellView cell={line.subject} />;
    const pair = line.values.get(names[column - FIXED_COLUMNS.length] ?? '');
    return (
      pair && (
        <>
          <del className={styles.before}>
            <CellView cell={pair[0]} />
          </del>
          {' → '}
          <ins className={styles.after}>
            <CellView cell={pair[1]} />
          </ins>
        </>
      )
    );
  };
  return (
    <Grid
      label="Changed rows"
      {...{ columns, textOf, renderCell }}
      rowCount={lines.length}
      cursor={within(cursor, lines.length, columns.length)}
      onCursor={setCursor}
    />
  );
}

function lineOf(metamodel: Metamodel, { entity: name, before, after, changed }: RowChange) {
  const entity = metamodel.entities.get(name);
  const layout = entity && layoutOf(entity);
  const row = before ?? after ?? {};
  const values = new Map<string, readonly [Cell, Cell]>();
  for (const { name, shape, path } of layout?.slots ?? []) {
    const cellIn = (side: Row = {}) => cellOf(shape, valueAtPath(side, path));
    if (changed.includes(name)) values.set(name, [cellIn(before), cellIn(after)]);
  }
  const subject: Cell = layout
    ? { entity: name, id: idOf(layout.entity, row), attributes: attributesOf(layout.shape, row) }
    : name;
  const verdict: keyof typeof VERDICTS = !before ? 'inserted' : after ? 'updated' : 'deleted';
  return { verdict, subject, values };
}

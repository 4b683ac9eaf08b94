import { type KeyboardEvent, useId, useMemo, useState } from 'react';
import { cellOf, isEntityCell, ownAttributesResolver } from '../../core/data/cells.ts';
import { type Dataset, rowsOf } from '../../core/data/dataset.ts';
import { type EditorColumn, editableText, editCell, editorColumns } from '../../core/data/edit.ts';
import { valueAtPath } from '../../core/data/layout.ts';
import { Refusal } from '../../core/data/problem.ts';
import { isNumericType } from '../../core/data/result-table.ts';
import type { Metamodel } from '../../core/schema/metamodel.ts';
import { type EntityType, typeName } from '../../core/schema/types.ts';
import { CellView, shownText } from '../results/CellView.tsx';
import { Grid } from '../results/Grid.tsx';
import { type Cursor, longestText, within } from '../results/grid-cursor.ts';
import { isShortcut } from '../ui/keys.ts';
import { ToneIcon } from '../ui/ToneIcon.tsx';
import { changeData } from './actions.ts';
import { CellInput } from './CellInput.tsx';
import styles from './DataEditor.module.css';

interface EntityGridProps {
  readonly metamodel: Metamodel;
  readonly entity: EntityType;
  readonly data: Dataset;
  readonly cursor: Cursor;
  readonly onCursor: (cursor: Cursor) => void;
}

export function EntityGrid({ metamodel, entity, data, cursor, onCursor }: EntityGridProps) {
  const rows = rowsOf(data, entity.name);
  const columns = useMemo(() => editorColumns(entity), [entity]);
  const resolve = useMemo(() => ownAttributesResolver(metamodel, data), [metamodel, data]);
  /** The text that the cursor's cell is being edited from. */
  const [opening, setOpening] = useState<string>();
  const [refusal, setRefusal] = useState<string>();
  const statusId = useId();
  const column = columns[cursor.column];

  const cellAt = (row: number, index: number) => {
    const { field, path } = columns[index] ?? {};
    const cell = field && path ? cellOf(field.shape, valueAtPath(rows[row] ?? {}, path)) : null;
    return isEntityCell(cell) ? resolve(cell) : cell;
  };
  const textOf = (row: number, index: number) => (columns[index] ? editableText(columns[index], rows[row] ?? {}) : '');
  const gridColumns = columns.map(({ name, field: { attribute } }, index) => ({
    name,
    type: attribute.primitive ? attribute.definition.type : typeName(attribute.type),
    numeric: isNumericType(typeName(attribute.type)),
    length: longestText(rows.length, (row) => shownText(cellAt(row, index))),
  }));

  /** Gives whether the text was taken. */
  const commit = (text: string): boolean => {
    const unchanged = !column || text === textOf(cursor.row, cursor.column);
    const result = unchanged ? data : editCell(metamodel, data, { entity, row: cursor.row, column }, text);
    setRefusal(result instanceof Refusal ? `Row ${cursor.row + 1}, ${column?.name}: ${result.reason}` : undefined);
    if (result instanceof Refusal) return false;
    if (result !== data) changeData(result);
    return true;
  };
  const close = (move: number) => {
    setOpening(undefined);
    if (move !== 0) onCursor(within({ ...cursor, column: cursor.column + move }, rows.length, columns.length));
  };
  const handleKey = (event: KeyboardEvent) => {
    // The input has the focus by the time that the browser pastes.
    if (isShortcut(event.nativeEvent, 'Mod+V')) setOpening('');
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === 'Delete' || event.key === 'Backspace') commit('');
    else if (event.key === 'F2') setOpening(textOf(cursor.row, cursor.column));
    else if (event.key.length === 1) setOpening(event.key);
    else return;
    event.preventDefault();
  };

  return (
    <>
      <Grid
        label={`Rows of ${entity.name}`}
        columns={gridColumns}
        rowCount={rows.length}
        cursor={cursor}
        onCursor={onCursor}
        selectsRows
        textOf={textOf}
        onOpen={({ row, column }) => setOpening(textOf(row, column))}
        onKey={handleKey}
        renderCell={(row, index) =>
          opening !== undefined && column && row === cursor.row && index === cursor.column ? (
            <CellInput
              {...{ metamodel, data, column, opening, commit, close }}
              errorId={refusal && statusId}
              cancel={() => setRefusal(undefined)}
            />
          ) : (
            <CellView cell={cellAt(row, index)} />
          )
        }
      />
      <p id={statusId} role="status" className={styles.status} data-tone={refusal && 'error'}>
        {refusal && <ToneIcon tone="error" />}
        {refusal ?? hintFor(column, opening !== undefined)}
      </p>
    </>
  );
}

function hintFor(column: EditorColumn | undefined, isEditing: boolean): string {
  if (!isEditing || !column)
    return 'Double-click or press Enter to edit a cell. Delete makes it null, and Shift selects several rows.';
  const { shape } = column.field;
  if (shape.kind === 'reference') return `Type the id of the ${shape.target.name}, or nothing for null.`;
  if (shape.kind === 'map') return 'A map is JSON: [["key", "value"], …].';
  if (shape.kind === 'list') return 'A collection is a JSON array, or its elements with semicolons between them.';
  return 'Enter keeps the value, and Escape leaves it as it was. An empty cell is null.';
}

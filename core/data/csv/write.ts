import Papa from 'papaparse';
import type { EntityType } from '../../schema/types.ts';
import type { Row, Value } from '../dataset.ts';
import { layoutOf, valueAtPath } from '../layout.ts';
import { isDecimalText } from '../numbers.ts';
import { guardText } from './guard.ts';

/** Without a byte-order mark, Excel reads UTF-8 as its local code page. */
const BOM = '\uFEFF';

interface CsvColumn {
  readonly name: string;
  /** Whether its strings are decimal text, so that a minus in front is no formula. */
  readonly numeric: boolean;
}

/** Null is an empty cell, and a collection JSON. */
export function writeCsv(columns: readonly CsvColumn[], rows: readonly (readonly Value[])[]): string {
  const lines = rows.map((row) => row.map((value, index) => csvText(value, columns[index]?.numeric ?? false)));
  // Spreadsheets that split at semicolons or tabs would otherwise find the start of a formula in the middle of a cell.
  const quotes = (text: string) => /[;\t]/.test(text) || text.startsWith("'");
  return `${BOM}${Papa.unparse([columns.map(({ name }) => guardText(name)), ...lines], { quotes })}\r\n`;
}

export function entityToCsv(entity: EntityType, rows: readonly Row[]): string {
  const { slots } = layoutOf(entity);
  const columns = slots.map(({ name, shape }) => ({
    name,
    numeric: shape.kind === 'scalar' && shape.type.kind === 'basic' && shape.type.family === 'number',
  }));
  return writeCsv(
    columns,
    rows.map((row) => slots.map(({ path }) => valueAtPath(row, path))),
  );
}

function csvText(value: Value, numeric: boolean): string {
  if (value === null) return '';
  if (typeof value !== 'string') return JSON.stringify(value);
  return numeric && isDecimalText(value) ? value : guardText(value);
}

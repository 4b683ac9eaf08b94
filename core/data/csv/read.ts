import type { EntityType } from '../../schema/types.ts';
import { countOf } from '../../wording.ts';
import type { Row } from '../dataset.ts';
import { describeValue } from '../keys.ts';
import { foldName, layoutOf, type Slot, withValue } from '../layout.ts';
import { MAX_PROBLEMS, MAX_ROWS } from '../limits.ts';
import { Refusal } from '../problem.ts';
import { readCell } from './cells.ts';
import { Ambiguity, type Choice, type Conventions } from './conventions.ts';
import { evidentConventions } from './evidence.ts';
import { type Line, readTable, type Table } from './table.ts';

export interface ImportProblem {
  readonly message: string;
  /** Importing again with one of these settles it. */
  readonly choices: readonly Choice[];
}

interface CsvReading {
  readonly rows: readonly Row[];
  readonly problems: readonly ImportProblem[];
  /** Where an attribute of one of `rows` stands in the file. */
  placeOf(index: number, attribute: string): string;
}

type Complain = (place: string, fault: Refusal | Ambiguity) => void;

/** Reads the rows of one entity. Keys and references are not checked, since they depend on the other rows. */
export function readCsv(entity: EntityType, text: string, chosen: Conventions): CsvReading {
  const layout = layoutOf(entity);
  const table = readTable(layout, text);
  if (!table) {
    const names = layout.slots
      .slice(0, 6)
      .map(({ name }) => name)
      .join(', ');
    const cause = text.trim() === '' ? 'The file is empty.' : `No row names the attributes of ${entity.name}.`;
    return {
      rows: [],
      problems: [{ message: `${cause} It needs a header such as: ${names}`, choices: [] }],
      placeOf: () => '',
    };
  }

  const problems: ImportProblem[] = [];
  const asked = new Set<string>();
  const complain: Complain = (place, fault) => {
    const choices = fault instanceof Ambiguity ? fault.choices : [];
    // One answer settles every cell with the same doubt.
    const question = Object.keys(choices[0]?.conventions ?? {}).join();
    if (problems.length >= MAX_PROBLEMS || asked.has(question)) return;
    if (question) asked.add(question);
    problems.push({ message: `${place}: ${fault.reason}`, choices });
  };
  checkTable(entity, table, chosen, complain);
  const conventions = evidentConventions(table).map((evident) => ({ ...evident, ...chosen }));
  const readable = table.brokenRow === undefined && table.lines.length <= MAX_ROWS;
  const rows = readable ? table.lines.map((line) => readLine(table, line, conventions, chosen, complain)) : [];
  const placeOf = (index: number, attribute: string) => {
    const column = table.slots.findIndex((slot) => slot && `${slot.name}.`.startsWith(`${attribute}.`));
    const row = table.lines[index]?.row ?? 0;
    return column < 0 ? `Row ${row}, ${attribute} (no column has it)` : cellPlace(table, row, column);
  };
  return { rows, problems, placeOf };
}

function checkTable(entity: EntityType, table: Table, { unknownColumns }: Conventions, complain: Complain): void {
  const { header, slots, lines, brokenRow } = table;
  if (brokenRow !== undefined) {
    complain(
      `Row ${brokenRow}`,
      new Refusal('A quoted cell is not closed, or holds a quote that is not doubled. The file may be cut short.'),
    );
  } else if (lines.length === 0) complain(`Row ${header.row}`, new Refusal('There are no rows below this header.'));
  if (lines.length > MAX_ROWS)
    complain(`Row ${lines[MAX_ROWS]?.row}`, new Refusal(`The limit is ${countOf(MAX_ROWS, 'row')}.`));

  const unknown: number[] = [];
  for (const [column, slot] of slots.entries()) {
    const first = slot ? slots.indexOf(slot) : column;
    if (first < column)
      complain(
        cellPlace(table, header.row, column),
        new Refusal(`Column ${columnLetters(first)} is ${slot?.name} too.`),
      );
    if (!slot && lines.some(({ cells }) => cells[column]?.trim())) unknown.push(column);
  }
  if (unknown[0] === undefined || unknownColumns) return;
  const names = unknown.slice(0, 10).map((column) => header.cells[column]?.trim() ?? '');
  const inverse = [...entity.attributes.values()].find(
    ({ name, definition }) => definition.mappedBy && names.some((each) => foldName(each) === foldName(name)),
  );
  const reason = `${entity.name} stores no attribute ${names.map(describeValue).join(', ')}.${inverse ? ` The inverse side ${inverse.name} takes its data from ${inverse.definition.type}.` : ''}`;
  const label = unknown.length === 1 ? 'Skip this column' : `Skip these ${unknown.length} columns`;
  complain(
    cellPlace(table, header.row, unknown[0]),
    new Ambiguity(reason, [{ label, conventions: { unknownColumns: 'skip' } }]),
  );
}

function readLine(
  table: Table,
  { row, cells }: Line,
  conventions: readonly Conventions[],
  chosen: Conventions,
  complain: Complain,
): Row {
  const width = table.slots.findLastIndex(Boolean) + 1;
  const extra = cells.findIndex((cell, column) => column >= table.slots.length && cell.trim() !== '');
  if (extra >= 0) {
    complain(
      cellPlace(table, row, extra),
      new Refusal(
        `The row has more cells than the header. A value that holds ${table.delimiter === '\t' ? 'a tab' : `"${table.delimiter}"`} needs quotes around it.`,
      ),
    );
    return {};
  }
  if (cells.length < width && !chosen.shortRows) {
    const pad = { label: 'Take the missing cells as empty', conventions: { shortRows: 'pad' } } as const;
    complain(
      cellPlace(table, row, cells.length),
      new Ambiguity(`The row ends after ${cells.length} of its ${width} cells.`, [pad]),
    );
    return {};
  }
  let values: Row = {};
  for (const [column, slot] of table.slots.entries()) {
    if (!slot) continue;
    const value = readCell(slot.shape, cells[column] ?? '', conventions[column] ?? chosen);
    if (value instanceof Refusal || value instanceof Ambiguity) complain(cellPlace(table, row, column), value);
    else if (value !== null) values = withValue(values, slot.path, value);
    else if (needsValue(slot))
      complain(
        cellPlace(table, row, column),
        new Refusal(`A primitive ${slot.field.attribute.definition.type} needs a value.`),
      );
  }
  return values;
}

function needsValue({ path, field: { attribute } }: Slot): boolean {
  return path.length === 1 && attribute.primitive && !attribute.definition.version && !attribute.definition.generated;
}

function cellPlace({ header }: Table, row: number, column: number): string {
  const name = header.cells[column]?.trim().slice(0, 40);
  return `Row ${row}, column ${columnLetters(column)}${name ? ` (${name})` : ''}`;
}

function columnLetters(column: number): string {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

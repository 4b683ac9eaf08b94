import type { Metamodel } from '../schema/metamodel.ts';
import type { EntityType } from '../schema/types.ts';
import { readRow } from './check.ts';
import { readCell } from './csv/cells.ts';
import { Ambiguity, type Conventions } from './csv/conventions.ts';
import { guardText } from './csv/guard.ts';
import { type Dataset, type Row, rowsOf } from './dataset.ts';
import { checkIntegrity, checkRow } from './integrity.ts';
import { rowFinder } from './keys.ts';
import { layoutOf, type Slot, valueAtPath, withoutCopies, withValue } from './layout.ts';
import { type DataProblem, Refusal } from './problem.ts';
import type { Field } from './shape.ts';
import { isConstrained } from './uniqueness.ts';

/** A column of the data editor. Unlike a slot, it holds a reference to a composite id whole, so that it can be changed at once. */
export interface EditorColumn {
  readonly name: string;
  readonly field: Field;
  readonly path: readonly string[];
  readonly slots: readonly Slot[];
}

interface CellAddress {
  readonly entity: EntityType;
  readonly row: number;
  readonly column: EditorColumn;
}

/** The editor shows numbers with a point, so it reads them with one. */
const TYPED: Conventions = { decimalMark: '.', nullWord: 'text' };

export function editorColumns(entity: EntityType): EditorColumn[] {
  const { slots } = layoutOf(entity);
  return [...new Map(slots.map(({ field, fieldPath }) => [field, fieldPath]))].map(([field, path]) => ({
    name: path.join('.'),
    field,
    path,
    slots: slots.filter((slot) => slot.field === field),
  }));
}

/** The text that `editCell` reads back as the same value. */
export function editableText({ slots }: EditorColumn, row: Row): string {
  const texts = slots.flatMap(({ path, shape }) => {
    const value = valueAtPath(row, path);
    if (typeof value !== 'string') return value === null ? [] : [JSON.stringify(value)];
    return [readCell(shape, value, TYPED) === value ? value : guardText(value)];
  });
  return texts.join(', ');
}

/** Sets a cell from typed text, which is null when empty. A change that would break the data is refused. */
export function editCell(
  metamodel: Metamodel,
  data: Dataset,
  { entity, row: index, column }: CellAddress,
  text: string,
): Dataset | Refusal {
  const { slots, path } = column;
  const parts = slots.length > 1 && text.trim() !== '' ? text.split(',') : slots.map(() => text);
  if (parts.length !== slots.length) {
    return new Refusal(
      `Write the parts of the id with commas between them: ${slots.map((slot) => slot.path.at(-1)).join(', ')}.`,
    );
  }
  const rows = rowsOf(data, entity.name);
  let edited = withoutCopies(layoutOf(entity), rows[index] ?? {}, path);
  for (const [at, slot] of slots.entries()) {
    const value = readCell(slot.shape, parts[at] ?? '', TYPED);
    if (value instanceof Refusal) return value;
    if (value instanceof Ambiguity) return new Refusal(`${value.reason} Write dates as 2024-01-31.`);
    if (value === null && slot.field.attribute.primitive) {
      return new Refusal(`A primitive ${slot.field.attribute.definition.type} needs a value.`);
    }
    edited = withValue(edited, slot.path, value);
  }

  let problem: DataProblem | undefined;
  const report = (found: DataProblem) => {
    problem ??= found;
  };
  const changed = readRow(entity, edited, index, report);
  const next = { ...data, [entity.name]: rows.with(index, changed) };
  if (concernsOtherRows(entity, column)) checkIntegrity(metamodel, next, report);
  else checkRow(rowFinder(metamodel, next), entity, changed, index, report);
  if (!problem) return next;
  const { dangling, row = 0, attribute, reason, message } = problem;
  if (dangling && column.field.id && attribute !== column.name) {
    return new Refusal(`Other rows refer to this id, such as row ${row + 1} of ${problem.entity}.`);
  }
  return new Refusal(attribute === column.name ? reason : message);
}

/** Whether a column is in an id or a unique key, or shares a database column that may be. */
function concernsOtherRows(entity: EntityType, { field }: EditorColumn): boolean {
  const isShared = layoutOf(entity).links.some(({ source, copy }) => source.field === field || copy.field === field);
  return isShared || isConstrained(entity, field);
}

import { cellOf, cellText, idText, isEntityCell, partsOf } from './cells.ts';
import { readSpelled } from './csv/cells.ts';
import { Ambiguity } from './csv/conventions.ts';
import type { Cell, ParameterValue, Value } from './dataset.ts';
import { parseExactJson } from './json.ts';
import { exactNumber, isDecimalText } from './numbers.ts';
import { Refusal } from './problem.ts';
import type { Shape } from './shape.ts';
import { readWhole } from './values.ts';

/** An item of a list: in either kind of quotes, or up to the next comma. */
const ITEM = /\s*(?:'((?:[^']|'')*)'|"((?:[^"]|"")*)"|([^,]*?))\s*(?:,|$)/gy;

/** Reads what was typed for a parameter. `shape` is that of the value, or of a list's items. */
export function readParameter(shape: Shape, isMany: boolean, text: string): Cell | Cell[] | Refusal {
  if (!isMany) return readOne(shape, text);
  const cells: Cell[] = [];
  for (const [, single, double, bare] of text.matchAll(ITEM)) {
    const quoted = single?.replaceAll("''", "'") ?? double?.replaceAll('""', '"');
    if (bare === '') continue;
    const cell =
      bare === 'null' ? null : quoted !== undefined && isUntyped(shape) ? quoted : readOne(shape, quoted ?? bare ?? '');
    if (cell instanceof Refusal) return cell;
    cells.push(cell);
  }
  return cells;
}

/** The text that `readParameter` reads back as the value. */
export function parameterText(shape: Shape, value: ParameterValue | undefined): string {
  if (value === undefined || value === null) return '';
  if (!isCells(value))
    return isUntyped(shape) && typeof value === 'string' && guess(value) !== value ? quote(value) : plainText(value);
  return value
    .map((item) => {
      const text = plainText(item);
      const isMistakable =
        /^$|^null$|^['"\s]|\s$|,/.test(text) || (isUntyped(shape) && typeof item === 'string' && guess(item) !== item);
      return item !== null && isMistakable ? quote(text) : text;
    })
    .join(', ');
}

export function isCells(value: ParameterValue | undefined): value is readonly (Cell | bigint)[] {
  return Array.isArray(value);
}

function plainText(cell: Cell | bigint): string {
  if (typeof cell === 'bigint') return String(cell);
  if (isEntityCell(cell)) return typeof cell.id === 'object' ? JSON.stringify(cell.id) : idText(cell.id);
  if (typeof cell !== 'object' || cell === null || !('embeddable' in cell)) return cellText(cell);
  return JSON.stringify(storedForm(cell));
}

function storedForm(cell: Cell): Value {
  if (typeof cell !== 'object' || cell === null) return cell;
  return isEntityCell(cell)
    ? cell.id
    : Object.fromEntries(partsOf(cell).map(([name, part]) => [name, storedForm(part)]));
}

function quote(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

function isUntyped(shape: Shape): boolean {
  return shape.kind === 'scalar' && shape.type.kind !== 'basic' && shape.type.kind !== 'enum';
}

function readOne(shape: Shape, text: string): Cell | Refusal {
  if (isUntyped(shape)) return guess(text);
  const inner = shape.kind === 'reference' ? shape.id : shape;
  const value = inner.kind === 'record' ? readObject(inner, text) : readSpelled(inner, text, { decimalMark: '.' });
  if (value instanceof Ambiguity) return new Refusal(`${value.reason} Write dates as 2024-01-31.`);
  return value instanceof Refusal ? value : cellOf(shape, value);
}

function readObject(shape: Shape, text: string): Value | Refusal {
  const parsed = parseExactJson(text);
  return parsed instanceof Refusal ? new Refusal('Write it as a JSON object.') : readWhole(shape, parsed);
}

/** Where the query doesn't tell the type, the text is read as a literal would be. */
function guess(text: string): Cell {
  const quoted = /^'(.*)'$/s.exec(text)?.[1];
  if (quoted !== undefined) return quoted.replaceAll("''", "'");
  if (text === 'true' || text === 'false') return text === 'true';
  return isDecimalText(text) && !/^0\d/.test(text) ? exactNumber(text) : text;
}

import { cellText, idText, isEntityCell, partsOf } from './cells.ts';
import { writeCsv } from './csv/write.ts';
import type { Cell, Scalar } from './dataset.ts';
import { jsonLines } from './json.ts';
import { isDecimalText } from './numbers.ts';
import { isNumericType, type ResultTable } from './result-table.ts';

/** An entity, an embeddable or a constructed object is spread over a column for each of its parts. */
export function resultsToCsv({ columns, rows }: ResultTable): string {
  const spread = columns.flatMap(({ name, type }, index) => {
    const flat = rows.map((row) => new Map(flatten(row[index] ?? null, '', true)));
    const paths = [...new Set(flat.flatMap((values) => [...values.keys()]))];
    // A null stands at the path of the whole, where other rows have parts.
    const leaves = paths.filter((path) => !paths.some((other) => other.startsWith(`${path}.`)));
    return (leaves.length > 0 ? leaves : ['']).map((path) => {
      const values = flat.map((row) => row.get(path) ?? null);
      const numeric =
        path === '' ? isNumericType(type) : values.every((value) => value === null || isDecimalText(String(value)));
      return { name: name + path, numeric, values };
    });
  });
  return writeCsv(
    spread,
    rows.map((_, row) => spread.map(({ values }) => values[row] ?? null)),
  );
}

function flatten(cell: Cell, path: string, outermost: boolean): [string, Scalar][] {
  if (typeof cell !== 'object' || cell === null) return [[path, cell]];
  const parts = partsOf(cell);
  if (isEntityCell(cell) && (!outermost || parts.length === 0)) return [[path, idText(cell.id)]];
  if (parts.length === 0) return [[path, cellText(cell)]];
  return parts.flatMap(([name, part]) => flatten(part, `${path}.${name}`, outermost && !isEntityCell(cell)));
}

/** An object for each row. A number that a double cannot hold stays decimal text, so that no reader rounds it. */
export function resultsToJson({ columns, rows }: ResultTable): string {
  const names = new Set<string>();
  for (const { name } of columns) {
    let unique = name;
    for (let count = 2; names.has(unique); count++) unique = `${name} (${count})`;
    names.add(unique);
  }
  const objects = rows.map((row) => Object.fromEntries([...names].map((name, index) => [name, row[index] ?? null])));
  return `${jsonLines(
    objects.map((object) => JSON.stringify(object)),
    '',
  )}\n`;
}

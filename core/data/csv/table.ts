import Papa from 'papaparse';
import { withoutBom } from '../../text/decode.ts';
import { foldName, type Layout, type Slot } from '../layout.ts';

/** A CSV file's cells, with the header found. Rows count from 1, as a spreadsheet shows them. */
export interface Table {
  readonly delimiter: string;
  readonly header: Line;
  /** For each cell of the header. */
  readonly slots: readonly (Slot | undefined)[];
  /** Those below the header that are not empty. */
  readonly lines: readonly Line[];
  /** The first row whose quotes don't pair up. */
  readonly brokenRow: number | undefined;
}

export interface Line {
  readonly row: number;
  readonly cells: readonly string[];
}

const DELIMITERS = [',', ';', '\t', '|'];
/** A title, notes and empty rows may come before the header. */
const HEADER_SEARCH_ROWS = 50;

/** The header is the row, and the delimiter the character, that make the most cells name an attribute. */
export function readTable(layout: Layout, source: string): Table | undefined {
  const [declaration = '', declared] = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(withoutBom(source)) ?? [];
  const text = withUnixLineEnds(withoutBom(source).slice(declaration.length));
  const slotFor = slotMatcher(layout);
  let best = { matches: 0, delimiter: ',', index: 0 };
  for (const delimiter of declared ? [declared] : DELIMITERS) {
    for (const [index, cells] of split(text, delimiter, HEADER_SEARCH_ROWS).data.entries()) {
      const matches = new Set(cells.map(slotFor).filter(Boolean)).size;
      if (matches > best.matches) best = { matches, delimiter, index };
    }
  }
  if (best.matches === 0) return undefined;

  const { data, errors } = split(text, best.delimiter);
  const cells = data[best.index] ?? [];
  const isHeader = (line: Line) =>
    best.matches > 1 && cells.every((cell, index) => cell === withoutBom(line.cells[index] ?? ''));
  const lines = data
    .map((cells, index) => ({ row: index + 1, cells }))
    .slice(best.index + 1)
    .filter((line) => line.cells.some((cell) => cell.trim() !== '') && !isHeader(line));
  const broken = errors.find(({ type, row = 0 }) => type === 'Quotes' && row >= best.index)?.row;
  const brokenRow = broken === undefined ? undefined : broken + 1;
  return {
    delimiter: best.delimiter,
    header: { row: best.index + 1, cells },
    slots: cells.map(slotFor),
    lines,
    brokenRow,
  };
}

function split(text: string, delimiter: string, preview = 0) {
  return Papa.parse<string[]>(withQuotesAtCellStart(text, delimiter), { delimiter, newline: '\n', preview });
}

/** In `a, "b, c"` the space would make the quotes part of the text. */
function withQuotesAtCellStart(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  const boundary = `(?<=^|[\\n\\u{${delimiter.charCodeAt(0).toString(16)}}])`;
  return text.replace(new RegExp(`${boundary} *("[^"]*"(?:"[^"]*")*)`, 'gu'), '$1');
}

/** Files may mix their line ends. Text that our export guarded keeps its own; DOS ends a file with Ctrl+Z. */
function withUnixLineEnds(text: string): string {
  const ended = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return ended.replace(/(?<=^|[\n,;\t])"'[^"]*"(?:"[^"]*")*|\r\r\n|\r\n?/g, (match) =>
    match.startsWith('"') ? match : '\n',
  );
}

/** A header may give an attribute's path, its column, its own name inside an embeddable, or `department_id`. */
function slotMatcher({ slots }: Layout): (header: string) => Slot | undefined {
  const spellings: ((slot: Slot) => string)[] = [
    (slot) => foldName(slot.name),
    (slot) => slot.column,
    (slot) => foldName(slot.path.at(-1) ?? ''),
    (slot) => (slot.field.attribute.definition.relation ? `${foldName(slot.name)}id` : ''),
  ];
  const exact = new Map(slots.map((slot) => [slot.name, slot]));
  const folded = new Map<string, Slot>();
  for (const spell of spellings) {
    const unshared = new Map<string, Slot | undefined>();
    for (const slot of slots) unshared.set(spell(slot), unshared.has(spell(slot)) ? undefined : slot);
    for (const [name, slot] of unshared) if (name && slot && !folded.has(name)) folded.set(name, slot);
  }
  return (header) => exact.get(header.trim()) ?? folded.get(foldName(header));
}

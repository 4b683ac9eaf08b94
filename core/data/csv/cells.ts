import type { Scalar, Value } from '../dataset.ts';
import { parseExactJson } from '../json.ts';
import { foldName } from '../layout.ts';
import { isIntegral } from '../numbers.ts';
import { Refusal } from '../problem.ts';
import { readScalar } from '../scalars.ts';
import type { ListShape, MapShape, ScalarShape } from '../shape.ts';
import { temporalKindOf } from '../temporal.ts';
import { readWhole } from '../values.ts';
import { Ambiguity, type Conventions } from './conventions.ts';
import { guardedText } from './guard.ts';
import { isoTemporal } from './spelled-dates.ts';
import { plainNumber } from './spelled-numbers.ts';

type CellShape = ScalarShape | ListShape | MapShape;

const TRUE = /^(true|t|yes|y|1|x|wahr|vrai|verdadero|vero|waar|ja|oui|s[ií])$/i;
const FALSE = /^(false|f|no|n|0|falsch|faux|falso|onwaar|nein|nee|non)$/i;
/** In a column that holds no text, these can only mean that there is no value. */
const NOTHING = /^(null|\(null\)|\\N|n\/a|na|none|nil|[-–—])$/i;

/** Reads a cell of a spreadsheet. An empty one is null. */
export function readCell(shape: CellShape, cell: string, conventions: Conventions): Value | Refusal | Ambiguity {
  const exact = guardedText(cell);
  const text = exact ?? cell.trim();
  if (shape.kind === 'scalar' && holdsText(shape)) {
    if (exact !== undefined) return readScalar(shape, exact);
    if (text === 'NULL' || text === '\\N') return readNullWord(shape, text, conventions);
    return text === '' ? null : readScalar(shape, text);
  }
  if (text === '') return null;
  const value = readSpelled(shape, text.replace(/^'(?=\d)/, ''), conventions);
  return value instanceof Refusal && NOTHING.test(text) ? null : value;
}

/** Reads a value as people spell it: `yes`, `on leave`, `1 234,5`, `31 Jan 2024`, `1; 2; 3`. */
export function readSpelled(shape: CellShape, text: string, conventions: Conventions): Value | Refusal | Ambiguity {
  if (shape.kind !== 'scalar') return readCollection(shape, text, conventions);
  const plain = holdsText(shape) ? text : plainSpelling(shape, text.trim(), conventions);
  return typeof plain === 'string' ? readScalar(shape, plain) : plain;
}

export function holdsText({ type }: ScalarShape): boolean {
  return type.kind === 'basic' ? type.family === 'string' : type.kind !== 'enum';
}

function plainSpelling(shape: ScalarShape, text: string, conventions: Conventions): string | Refusal | Ambiguity {
  const { type } = shape;
  if (type.kind === 'enum') {
    const alike = type.definition.constants.filter((constant) => foldName(constant) === foldName(text));
    return alike.length === 1 ? (alike[0] ?? text) : text;
  }
  const temporal = temporalKindOf(shape);
  if (temporal) return isoTemporal(text, temporal, conventions);
  if (type.kind !== 'basic') return text;
  if (type.family === 'number') return plainNumber(text, isIntegral(type), conventions);
  if (type.family === 'boolean' && (TRUE.test(text) || FALSE.test(text))) return String(TRUE.test(text));
  return text;
}

function readNullWord(shape: ScalarShape, word: string, { nullWord }: Conventions): Scalar | Refusal | Ambiguity {
  if (nullWord) return nullWord === 'null' ? null : readScalar(shape, word);
  return new Ambiguity(`${word} could be text, or mean that there is no value.`, [
    { label: 'No value', conventions: { nullWord: 'null' } },
    { label: `The text "${word}"`, conventions: { nullWord: 'text' } },
  ]);
}

function readCollection(
  shape: ListShape | MapShape,
  text: string,
  conventions: Conventions,
): Value | Refusal | Ambiguity {
  if (NOTHING.test(text)) return null;
  const items = text.trimStart().startsWith('[') ? parseExactJson(text) : listedItems(shape, text, conventions);
  if (items instanceof Refusal || items instanceof Ambiguity) return items;
  return readWhole(shape, items);
}

/** A comma may be part of a text, a date or a decimal, so only between other things does it separate. */
function listedItems(
  shape: ListShape | MapShape,
  text: string,
  conventions: Conventions,
): Value[] | Refusal | Ambiguity {
  if (shape.kind === 'map') return new Refusal('Write a map as JSON: [["key", "value"], …].');
  const element = shape.element.kind === 'reference' ? shape.element.id : shape.element;
  if (element.kind !== 'scalar') return new Refusal('Write this collection as JSON: [{ … }, { … }].');
  const { type } = element;
  const commaSeparates =
    shape.element.kind === 'reference' || type.kind === 'enum' || (type.kind === 'basic' && isIntegral(type));
  if (holdsText(element) && !commaSeparates && text.includes(',') && !/[;|\n]/.test(text)) {
    return new Refusal(
      'It could be one text or several. Put semicolons between the elements, or write JSON: ["a", "b"].',
    );
  }
  const items: Value[] = [];
  for (const part of text.split(commaSeparates ? /[,;|\n]/ : /[;|\n]/)) {
    if (part.trim() === '') continue;
    const item = readSpelled(element, part.trim(), conventions);
    if (item instanceof Refusal || item instanceof Ambiguity) return item;
    items.push(item);
  }
  return items;
}

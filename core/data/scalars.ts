import { DEFAULT_LENGTH } from '../schema/basic-types.ts';
import type { BasicType, EnumType } from '../schema/types.ts';
import { countOf } from '../wording.ts';
import type { Scalar } from './dataset.ts';
import { describeValue } from './keys.ts';
import { readNumber } from './numbers.ts';
import { Refusal } from './problem.ts';
import type { ScalarShape } from './shape.ts';
import { isZoned, readDuration, readTemporal, temporalKindOf } from './temporal.ts';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const HEXADECIMAL = /^[\da-f]*$/i;
/** PostgreSQL's text holds neither a zero character nor half a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;

/** Checks a value against its type and column, and gives it the one spelling that datasets use. */
export function readScalar(shape: ScalarShape, value: NonNullable<Scalar>): Scalar | Refusal {
  const { type } = shape;
  if (type.kind === 'enum') return readConstant(type, value);
  if (type.kind !== 'basic') return typeof value === 'string' ? readText(shape, value) : value;

  const text = String(value);
  const temporal = temporalKindOf(shape);
  if (temporal) return readTemporal(temporal, isZoned(shape), text);
  const refuse = (expected: string) => new Refusal(`${describeValue(value)} is not ${expected}.`);
  switch (type.family) {
    case 'number':
      return readNumber(type, shape.column, typeof value === 'number' ? value : text);
    case 'boolean':
      return text === 'true' || text === 'false' ? text === 'true' : refuse('true or false');
    case 'duration':
      return readDuration(text) ?? refuse('a duration such as PT1H30M');
    case 'binary':
      return HEXADECIMAL.test(text) && text.length % 2 === 0
        ? text.toLowerCase()
        : refuse('bytes in hexadecimal, such as 00ff');
    case 'other':
      return UUID.test(text) ? text.toLowerCase() : refuse('a UUID');
    default:
      return isCharacter(type) && text.length !== 1 ? refuse('a single character') : readText(shape, text);
  }
}

export function maxLengthOf({ type, column, lob }: ScalarShape): number {
  if (type.kind !== 'basic' || lob) return Number.POSITIVE_INFINITY;
  return isCharacter(type) ? 1 : (column?.length ?? DEFAULT_LENGTH);
}

function isCharacter(type: BasicType): boolean {
  return type.name === 'Character';
}

function readText(shape: ScalarShape, text: string): string | Refusal {
  if (UNSTORABLE.test(text)) return new Refusal('It holds a character that the database cannot store.');
  const limit = maxLengthOf(shape);
  if (text.length <= limit || [...text].length <= limit) return text;
  return new Refusal(`${describeValue(text)} is longer than the ${countOf(limit, 'character')} that its column holds.`);
}

function readConstant({ name, definition: { constants } }: EnumType, value: Scalar): string | Refusal {
  if (typeof value === 'string' && constants.includes(value)) return value;
  const some = constants.slice(0, 8).join(', ') + (constants.length > 8 ? ', …' : '');
  return new Refusal(`${describeValue(value)} is not a constant of ${name} (${some}).`);
}

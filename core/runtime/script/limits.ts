import { refuse } from '../persistence/exceptions.ts';

export const MAX_SCRIPT_LENGTH = 100_000;
/** Of statements and expressions inside each other, and of lambdas calling each other. */
export const MAX_NESTING = 300;
/** Statements, turns of a loop and calls of a lambda. */
export const MAX_STEPS = 500_000;
export const MAX_SECONDS = 60;
export const MAX_SQL_STATEMENTS = 25_000;
export const MAX_ROWS_READ = 300_000;
export const MAX_OUTPUT_LINES = 20_000;
/** Of one string, and of all the output. */
export const MAX_TEXT_LENGTH = 2_000_000;
const MAX_ELEMENTS = 500_000;
/** Of a BigDecimal or a BigInteger. */
const MAX_DIGITS = 10_000;
/** Roughly, over the whole run: nothing is given back. */
export const MAX_ALLOCATED_BYTES = 200_000_000;

export function inFigures(count: number): string {
  return count.toLocaleString('en-US');
}

export function checkLength(length: number): void {
  if (length > MAX_TEXT_LENGTH) refuse(`A string may hold at most ${inFigures(MAX_TEXT_LENGTH)} characters.`);
}

export function checkSize(size: number): void {
  if (size > MAX_ELEMENTS) refuse(`A collection or an array may hold at most ${inFigures(MAX_ELEMENTS)} elements.`);
}

export function checkDigits(digits: number): void {
  if (digits > MAX_DIGITS) refuse(`A number may have at most ${inFigures(MAX_DIGITS)} digits.`);
}

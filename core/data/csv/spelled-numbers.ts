import { isDecimalText } from '../numbers.ts';
import { Refusal } from '../problem.ts';
import { Ambiguity, type Conventions } from './conventions.ts';

type Mark = NonNullable<Conventions['decimalMark']>;

/** Groups of three, or the Indian groups of two before the last three. */
const GROUPED = {
  '.': /^[1-9]\d{0,2}(?:(?:[,\s'’]\d{3})+|(?:,\d\d)+,\d{3})(?:\.\d*)?$/,
  ',': /^[1-9]\d{0,2}(?:[.\s'’]\d{3})+(?:,\d*)?$/,
};

/** Longer text is no number that a spreadsheet wrote, and goes to the plain reader as it is. */
const MAX_SPELLED_LENGTH = 100;

/** The decimal mark that a number gives away, if only one of them makes sense of it. */
export function decimalMarkOf(text: string): Mark | undefined {
  const [point, comma] = [readWith('.', text), readWith(',', text)];
  if (point !== undefined && comma === undefined) return '.';
  return comma !== undefined && point === undefined ? ',' : undefined;
}

/** Turns `1.234,50 €` or `(12)` into plain decimal text. What is no number comes back as it is. */
export function plainNumber(
  text: string,
  integral: boolean,
  { decimalMark }: Conventions,
): string | Refusal | Ambiguity {
  const [point, comma] = [readWith('.', text), readWith(',', text)];
  if (integral && /\d[.,]\d+e\+?\d/i.test(text)) {
    return new Refusal(
      `${text} may have lost digits to a spreadsheet's rounding. Format the column as text, and save it again.`,
    );
  }
  if (text.endsWith('%'))
    return new Refusal(`${text} is a percentage. Format the column as a plain number, and save it again.`);
  if (point === undefined || comma === undefined || point === comma) return point ?? comma ?? text;
  if (decimalMark) return decimalMark === '.' ? point : comma;
  return new Ambiguity(`${text} could have a decimal point or a decimal comma.`, [
    { label: `Decimal point: ${point}`, conventions: { decimalMark: '.' } },
    { label: `Decimal comma: ${comma}`, conventions: { decimalMark: ',' } },
  ]);
}

function readWith(mark: Mark, text: string): string | undefined {
  if (text.length > MAX_SPELLED_LENGTH) return undefined;
  const bare = text.replace(/\s*\p{Sc}\s*/u, '').replace('−', '-');
  const [, bracketed, trailing, sign = '', signed] = /^(?:\((.+)\)|(.+)-|([+-]?)(.+))$/.exec(bare) ?? [];
  const digits = (bracketed ?? trailing ?? signed ?? '').trim();
  const ungrouped = GROUPED[mark].test(digits) ? digits.replace(mark === '.' ? /[^\d.]/g : /[^\d,]/g, '') : digits;
  if (/^[+-]/.test(ungrouped) || ungrouped.includes(mark === '.' ? ',' : '.')) return undefined;
  const plain = (signed === undefined ? '-' : sign) + ungrouped.replace(',', '.');
  return isDecimalText(plain) ? plain : undefined;
}

import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import type { Span } from '../problem.ts';

/** People write comments and trailing commas, and neither is ambiguous. */
export const JSON_OPTIONS = { allowTrailingComma: true };

const MAX_JSON_DEPTH = 100;

interface JsonFault extends Span {
  readonly message: string;
}

const MESSAGES: Record<ReturnType<typeof printParseErrorCode>, string> = {
  InvalidSymbol: 'JSON cannot read this. Names and text go in straight double quotes.',
  InvalidNumberFormat: 'This is not a valid number.',
  PropertyNameExpected: 'A property name in double quotes is expected here.',
  ValueExpected: 'A value is expected here.',
  ColonExpected: 'A colon is missing before this.',
  CommaExpected: 'A comma is missing before this.',
  CloseBraceExpected: 'A closing } is missing.',
  CloseBracketExpected: 'A closing ] is missing.',
  EndOfFileExpected: 'The schema has already ended. Look for one } too many before this.',
  InvalidCommentToken: 'This is not a valid comment.',
  UnexpectedEndOfComment: 'This comment has no closing */.',
  UnexpectedEndOfString: 'This text has no closing double quote on its line.',
  UnexpectedEndOfNumber: 'This number is incomplete.',
  InvalidUnicode: 'A \\u must be followed by four hexadecimal digits.',
  InvalidEscapeCharacter: 'A backslash in text must be doubled.',
  InvalidCharacter: 'This text holds a tab or another control character. Write it as an escape, such as \\t.',
  '<unknown ParseErrorCode>': 'This is not valid JSON.',
};

/** Thrown to leave the parser, which would otherwise read on and report the echoes of the first fault. */
class Stop {
  constructor(readonly fault: JsonFault) {}
}

/** The first place where the text is not JSON, repeats a property, or nests deeply enough to overflow the stack. */
export function firstJsonFault(text: string): JsonFault | undefined {
  const open: Set<string>[] = [];
  const stop = (start: number, length: number, message: string) => {
    throw new Stop({ start, end: start + length, message });
  };
  const enter = (start: number, length: number) => {
    if (open.push(new Set()) > MAX_JSON_DEPTH) stop(start, length, `JSON may nest at most ${MAX_JSON_DEPTH} deep.`);
  };
  const leave = () => void open.pop();
  const visitor = {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
    onObjectProperty(name: string, start: number, length: number) {
      if (open.at(-1)?.has(name)) stop(start, length, 'This property is given twice.');
      open.at(-1)?.add(name);
    },
    onError: (code: ParseErrorCode, start: number, length: number) =>
      stop(start, length, MESSAGES[printParseErrorCode(code)]),
  };
  try {
    visit(text, visitor, JSON_OPTIONS);
    return undefined;
  } catch (thrown) {
    if (thrown instanceof Stop) return thrown.fault;
    throw thrown;
  }
}

import type { Problem, Span } from '../problem.ts';
import type { ProblemCode } from '../problem-codes.ts';
import { syntaxError } from '../syntax/token.ts';

/** Thrown by an edit that cannot be made. The query is then as it was. */
export class EditRefused extends Error {
  override readonly name = 'EditRefused';

  constructor(
    readonly problem: Problem,
    /** What the range of the problem refers to: the fragment, or the query as it is or would have become. */
    readonly text: string,
  ) {
    super(problem.message);
  }
}

export function refusal(code: ProblemCode, message: string, text: string, span?: Span): EditRefused {
  return new EditRefused(syntaxError(code, message, span ?? { start: 0, end: text.length }), text);
}

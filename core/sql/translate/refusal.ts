import type { Span } from '../../problem.ts';

/** Ends a translation that could only go on with a wrong answer. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

/** `construct` is the subject of the sentence: "AS OF". */
export function refuse(span: Span, construct: string, reason?: string): never {
  throw new Refusal(`${construct} cannot be run here${reason ? `: ${reason}` : ''}.`, span);
}

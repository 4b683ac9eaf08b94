import type { FunctionDefinition, OperatorDefinition } from '../grammar/definitions.ts';
import type { FeatureId } from '../grammar/features.ts';
import type { Fix, Problem, Span } from '../problem.ts';
import type { ProblemCode } from '../problem-codes.ts';

export type TokenKind =
  | 'word'
  | 'number'
  | 'string'
  | 'parameter'
  /** HQL's unquoted `2020-01-31` after DATE, TIME or a brace. */
  | 'datetime'
  | 'symbol'
  | 'comment'
  | 'end';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** As typed. */
  readonly text: string;
  /**
   * What the parser takes it for: a keyword or function in upper case, or a symbol. Empty for names and other kinds.
   * For a misspelt keyword it is the keyword that was meant.
   */
  readonly word: string;
}

/** A place that uses something which only some grammars have. */
export interface Use extends Span {
  readonly what: FeatureId | FunctionDefinition | OperatorDefinition;
}

export function syntaxError(
  code: ProblemCode,
  message: string,
  { start, end }: Span,
  fixes: readonly Fix[] = [],
): Problem {
  return { code, severity: 'error', message, start, end, fixes };
}

/** The index of the first token that ends after `offset`; the last index when none does. */
export function tokenIndexAt(tokens: readonly Token[], offset: number): number {
  let [low, high] = [0, tokens.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((tokens[middle] as Token).end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

import type { Span } from '../../problem.ts';
import type { Type } from '../../schema/types.ts';

export type CompletionKind =
  | 'keyword'
  | 'function'
  | 'entity'
  | 'class'
  | 'attribute'
  | 'association'
  | 'variable'
  | 'parameter'
  | 'constant'
  | 'type';

/** Replaces the text from `start` to `end` with `text`. */
export interface Completion extends Span {
  readonly label: string;
  readonly kind: CompletionKind;
  readonly text: string;
  /** Where in `text` the cursor belongs afterwards, when that is not at its end. */
  readonly cursor?: number;
  /** A type or a signature. */
  readonly detail?: string;
  readonly help?: string;
}

/** A completion before it is ranked and placed. */
export interface Candidate extends Omit<Completion, keyof Span | 'text'> {
  /** Default: the label. */
  readonly text?: string;
  /** Set where it also replaces what comes before the word being typed. */
  readonly start?: number;
  /** The type that it gives, to be held against the expected one. */
  readonly type?: Type;
}

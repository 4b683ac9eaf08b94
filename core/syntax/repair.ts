import type { Problem } from '../problem.ts';
import type { Token } from './token.ts';

/** A guess at one slip: the `count` tokens from `index` should have been `tokens`. */
export interface Repair {
  readonly index: number;
  readonly count: number;
  readonly tokens: readonly Token[];
  readonly problem: Problem;
  /** Whether the text itself speaks for it, as a near miss of a keyword does. */
  readonly evident: boolean;
}

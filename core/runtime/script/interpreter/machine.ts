import type { Span } from '../../../problem.ts';
import type { Value } from '../language/classes.ts';
import type { Expression, Statement, Variable } from '../syntax/program.ts';
import type { Budget } from './budget.ts';

/** The variables that have a value. A lambda works on a copy. */
export type Frame = Map<Variable, Value>;

/** How a statement ended, unless it simply ran to its end. */
export type Jump =
  | { readonly kind: 'break' | 'continue'; readonly label: string | undefined }
  | { readonly kind: 'return' | 'yield'; readonly value: Value };

/** What the interpreters of statements and of expressions share. */
export interface Machine {
  readonly source: string;
  readonly budget: Budget;
  /** How many lambdas are running inside each other. */
  callDepth: number;
  evaluate(expression: Expression, frame: Frame): Promise<Value>;
  execute(statement: Statement, frame: Frame): Promise<Jump | undefined>;
  /** Runs one step. Those inside it count towards the limit, but are not shown by themselves. */
  step<T>(span: Span, frame: Frame, work: () => Promise<T>, turns?: { count: number }): Promise<T>;
  /** Remembers where an error came from, unless that is known already. */
  locate(error: unknown, span: Span): unknown;
  note(text: string): void;
}

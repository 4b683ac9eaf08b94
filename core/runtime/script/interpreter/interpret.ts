import type { Span } from '../../../problem.ts';
import { JavaException, LabError } from '../../persistence/exceptions.ts';
import type { Value } from '../language/classes.ts';
import type { Program } from '../syntax/program.ts';
import { Budget } from './budget.ts';
import { evaluate } from './expressions.ts';
import type { Frame, Machine } from './machine.ts';
import { execute } from './statements.ts';

export interface Failure {
  readonly error: JavaException | LabError;
  readonly span: Span;
}

export interface FinishedStep {
  readonly span: Span;
  readonly frame: Frame;
  /** How many turns of a loop it stands for, if more than its header. */
  readonly turns: number;
  /** What it threw, whether or not the script goes on to catch it. */
  readonly failure: Failure | undefined;
}

export interface Observer {
  afterStep(step: FinishedStep): Promise<void>;
  note(text: string): void;
}

/** Runs a program to its end, and tells what ended it early. */
export async function interpret(
  source: string,
  program: Program,
  globals: ReadonlyMap<string, Value>,
  observer?: Observer,
): Promise<Failure | undefined> {
  const origins = new WeakMap<Error, Span>();
  const budget = new Budget();
  let depth = 0;

  const failureOf = (thrown: unknown, span: Span): Failure => {
    // JavaScript's own stack ends where Java's would, as on a list that contains itself.
    const error = thrown instanceof RangeError ? new JavaException('StackOverflowError') : thrown;
    if (!(error instanceof JavaException || error instanceof LabError)) throw error;
    origins.set(error, origins.get(error) ?? { start: span.start, end: span.end });
    return { error, span: origins.get(error) ?? span };
  };

  const machine: Machine = {
    source,
    budget,
    callDepth: 0,
    evaluate: (expression, frame) => evaluate(machine, expression, frame),
    execute: (statement, frame) => execute(machine, statement, frame),
    locate: (error, span) => failureOf(error, span).error,
    note: (text) => observer?.note(text),
    async step(span, frame, work, turns) {
      let failure: Failure | undefined;
      depth++;
      try {
        budget.step();
        return await work();
      } catch (error) {
        failure = failureOf(error, span);
        throw failure.error;
      } finally {
        if (--depth === 0 && observer) await observer.afterStep({ span, frame, turns: turns?.count ?? 0, failure });
      }
    },
  };

  const frame: Frame = new Map([...program.globals].map(([name, variable]) => [variable, globals.get(name) ?? null]));
  try {
    await machine.execute(program.body, frame);
    return undefined;
  } catch (error) {
    return failureOf(error, program.body);
  }
}

import type { Database } from '../../database/database.ts';
import type { Factory } from '../../persistence/factory.ts';
import type { SentStatement, Session } from '../../persistence/session.ts';
import { executeScript, lineAt, type ScriptOptions, type Watcher } from '../execute-script.ts';
import type { Failure, FinishedStep } from '../interpreter/interpret.ts';
import type { Console } from '../library/console.ts';
import { Camera } from './camera.ts';
import { thrownView } from './explanations.ts';
import type { StatementView, Step, Trace } from './trace.ts';

export const MAX_RECORDED_STEPS = 500;
/** Of one step's statements, so many are kept from the start and from the end. */
const FIRST_STATEMENTS = 20;
const LAST_STATEMENTS = 4;
const MAX_SHOWN_LENGTH = 4000;

/** Runs a script like `runScript`, and keeps how things stood after each step. */
export async function traceScript(database: Database, script: string, options: ScriptOptions = {}): Promise<Trace> {
  const recorder = new Recorder(script);
  return { ...(await executeScript(database, script, options, recorder)), steps: recorder.steps };
}

class Recorder implements Watcher {
  readonly steps: Step[] = [];
  readonly #camera = new Camera();
  readonly #said = new Set<string>();
  #run: { factory: Factory; console: Console } | undefined;
  #statements: StatementView[] = [];
  #statementCount = 0;
  #notes: string[] = [];
  #skipped: { count: number; last: FinishedStep } | undefined;
  /** The last step that threw. */
  #threwAt = -1;

  constructor(private readonly script: string) {}

  start(factory: Factory, console: Console): void {
    this.#run = { factory, console };
  }

  statement(statement: SentStatement, session: Session): void {
    const isControl = statement.rows === undefined && !statement.failed;
    this.#statements.push({
      ...statement,
      sql: statement.sql.slice(0, MAX_SHOWN_LENGTH),
      values: statement.values.slice(0, 50).map((text) => text?.slice(0, 200) ?? null),
      number: isControl ? undefined : ++this.#statementCount,
      manager: this.#camera.numberOf(session),
    });
    if (this.#statements.length > FIRST_STATEMENTS + LAST_STATEMENTS) this.#statements.splice(FIRST_STATEMENTS, 1);
  }

  /** Each is said once, beside the first step that it applies to. */
  note(text: string): void {
    if (!this.#said.has(text)) this.#notes.push(text);
    this.#said.add(text);
  }

  async afterStep(step: FinishedStep): Promise<void> {
    if (this.steps.length < MAX_RECORDED_STEPS - 1) return this.#record(step, 0);
    this.#skipped = {
      count: this.#skipped ? this.#skipped.count + 1 : 0,
      last: { ...step, frame: new Map(step.frame) },
    };
  }

  async finish(failure: Failure | undefined): Promise<void> {
    if (this.#skipped) await this.#record({ ...this.#skipped.last, failure }, this.#skipped.count);
    if (!failure) return;
    // A script that could not be read has no step yet.
    if (this.#threwAt < 0) await this.#record({ span: failure.span, frame: new Map(), turns: 0, failure }, 0);
    const step = this.steps[this.#threwAt];
    if (step) this.steps[this.#threwAt] = { ...step, thrown: thrownView(failure.error, false) };
  }

  async #record({ span, frame, turns, failure }: FinishedStep, skipped: number): Promise<void> {
    if (!this.#run) return;
    // Inside a folded loop, the place that failed says more than the loop's header.
    const { start, end } =
      failure && (failure.span.start < span.start || failure.span.end > span.end) ? failure.span : span;
    if (failure) this.#threwAt = this.steps.length;
    this.steps.push({
      ...{ start, end, line: lineAt(this.script, { start, end }), turns, skipped },
      ...(await this.#camera.capture(this.#run.factory.managers, frame)),
      statements: this.#statements,
      statementCount: this.#statementCount,
      outputCount: this.#run.console.lineCount,
      notes: this.#notes,
      thrown: failure && thrownView(failure.error, true),
    });
    this.#statements = [];
    this.#notes = [];
  }
}

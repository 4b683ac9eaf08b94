import type { Options } from '../../options.ts';
import type { Span } from '../../problem.ts';
import { type Database, engineOf } from '../database/database.ts';
import { JavaException, LabError, refuse } from '../persistence/exceptions.ts';
import { Factory } from '../persistence/factory.ts';
import type { Listener } from '../persistence/session.ts';
import { type Failure, interpret, type Observer } from './interpreter/interpret.ts';
import type { Value } from './language/classes.ts';
import { Console, PRINT_STREAM } from './library/console.ts';
import { inFigures, MAX_ROWS_READ, MAX_SQL_STATEMENTS } from './limits.ts';
import { FACTORY, MANAGER } from './model/manager-api.ts';
import { type Global, readForModel } from './read-for-model.ts';

export type ScriptOptions = Pick<Options, 'grammar'>;

export interface Thrown {
  /** The exception's simple name, then its superclasses'. Just `LabError` for what the Lab refuses to do. */
  readonly types: string[];
  readonly message: string;
  /** From 1. */
  readonly line: number;
}

export interface ScriptResult {
  readonly output: string[];
  readonly thrown?: Thrown;
}

/** Follows a run from its first step to its last. */
export interface Watcher extends Observer, Listener {
  note(text: string): void;
  start(factory: Factory, console: Console): void;
  /** Called before what the script has left open is rolled back. */
  finish(failure: Failure | undefined): Promise<void>;
}

export function lineAt(script: string, { start }: Span): number {
  return script.slice(0, start).split(/\r\n?|\n/).length;
}

export async function executeScript(
  database: Database,
  script: string,
  options: ScriptOptions,
  watcher?: Watcher,
): Promise<ScriptResult> {
  const lease = await engineOf(database).lease();
  const console = new Console();
  try {
    const held = async () => ({ ...lease, release: async () => {} });
    const factory = new Factory(lease.mapping, held, options.grammar, limiting(watcher));
    watcher?.start(factory, console);
    const failure = await run(script, factory, console, watcher);
    await watcher?.finish(failure);
    if (factory.isOpen()) await factory.close();
    return { output: console.lines(), ...(failure && { thrown: thrownOf(script, failure) }) };
  } finally {
    await lease.release();
  }
}

async function run(
  script: string,
  factory: Factory,
  console: Console,
  observer?: Observer,
): Promise<Failure | undefined> {
  const { program, problems } = await readForModel(script, factory.getMetamodel());
  if (!program) return problems[0] && { error: new LabError(problems[0].message), span: problems[0] };
  const globals = new Map<Global, Value>([
    ['em', MANAGER.wrap(factory.createEntityManager())],
    ['emf', FACTORY.wrap(factory)],
    ['System.out', PRINT_STREAM.wrap(console)],
    ['System.err', PRINT_STREAM.wrap(new Console())],
  ]);
  return interpret(script, program, globals, observer);
}

function limiting(watcher: Watcher | undefined): Listener {
  let [statements, rows] = [0, 0];
  return {
    note: (text) => watcher?.note(text),
    statement(statement, session) {
      watcher?.statement?.(statement, session);
      if (statement.rows === undefined && !statement.failed) return;
      if (/^[\s(]*(select|with)\b/i.test(statement.sql)) rows += statement.rows ?? 0;
      if (++statements > MAX_SQL_STATEMENTS)
        refuse(
          `The script was stopped at the limit of ${inFigures(MAX_SQL_STATEMENTS)} SQL statements. Does a loop never end?`,
        );
      if (rows > MAX_ROWS_READ) refuse(`The script was stopped at the limit of ${inFigures(MAX_ROWS_READ)} rows read.`);
    },
  };
}

function thrownOf(script: string, { error, span }: Failure): Thrown {
  const line = lineAt(script, span);
  if (error instanceof JavaException) return { types: error.types, message: error.message, line };
  return { types: [error.name], message: `Line ${line}: ${error.message}`, line };
}

import { afterAll, beforeAll, beforeEach } from 'vitest';
import { type Database, openDatabase } from '../database/database.ts';
import type { Model } from '../database/engine.ts';
import { interpret } from './interpreter/interpret.ts';
import { ClassPath } from './library/class-path.ts';
import { Console, PRINT_STREAM } from './library/console.ts';
import { runScript } from './run-script.ts';
import { readScript } from './syntax/read-script.ts';

/** Tests write `print(x)`, `begin;`, `commit;` and `one("JPQL")`. */
export function expand(script: string): string {
  return script
    .replace(/(?<![.\w])print\(/g, 'System.out.println(')
    .replace(/(?<![.\w])(begin|commit|rollback);/g, 'em.getTransaction().$1();')
    .replace(/(?<![.\w])one\(("[^"]*")\)/g, 'em.createQuery($1).getSingleResult()');
}

/** Runs Java that needs no database. Gives what it prints, and then what it throws. */
export async function java(script: string): Promise<string[]> {
  const [source, console] = [expand(script), new Console()];
  const { program, problems } = await readScript(source, new ClassPath(), new Map([['System.out', PRINT_STREAM]]));
  if (!program) return problems.map(({ message }) => `LabError: ${message}`);
  const failure = await interpret(source, program, new Map([['System.out', PRINT_STREAM.wrap(console)]]));
  const thrown = failure ? [[failure.error.name, failure.error.message].filter(Boolean).join(': ')] : [];
  return [...console.lines(), ...thrown];
}

/** One database for a test file, with its data restored before each test. */
export function labOn(model: Model) {
  let database: Database;
  beforeAll(async () => {
    database = await openDatabase(model);
  });
  beforeEach(() => database.reset());
  afterAll(() => database.close());
  return {
    database: () => database,
    /** Gives what a script prints, and then the name of what it throws. */
    async run(script: string): Promise<string[]> {
      const { output, thrown } = await runScript(database, expand(script));
      const [type] = thrown?.types ?? [];
      return [...output, ...(type ? [type === 'LabError' ? `${type}: ${thrown?.message}` : type] : [])];
    },
  };
}
